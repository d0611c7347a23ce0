import { parseReference } from "../../common/address.ts";
import { roleOf, type Areas, type Plan } from "../../intake/setup.ts";
import { rangeMarker, type DefinedNames } from "../workbook/markers.ts";
import { Refusal } from "../workbook/refusals.ts";
import type { Survey } from "../workbook/workbook.ts";
import { disagreementIn } from "./recovery/disagreement.ts";
import { savedFromXml, type Saved } from "./saved.ts";

// The saved round of a workbook that has been surveyed.

const parsed = new WeakMap<Survey, Saved | undefined>();

/** Throws if the saved setup is damaged or from a newer version, or if its two copies disagree. */
export function savedIn(survey: Survey): Saved | undefined {
  if (survey.copiesDiffer) throw disagreementIn(survey);
  if (!parsed.has(survey)) parsed.set(survey, savedFromXml(survey.roundXml));
  return parsed.get(survey);
}

/** For whoever must get as far as the user's choice between two copies. */
export function savedUnlessDisputed(survey: Survey): Saved | undefined {
  return survey.copiesDiffer ? undefined : savedIn(survey);
}

export function savedPlan({ setup, roles: ranges }: Saved, names: DefinedNames): Plan {
  const areas: Areas = {};
  for (const range of ranges) {
    const area = parseReference(names.get(rangeMarker(range)) ?? "");
    if (area) areas[range] = area;
  }
  // A table that was only set aside is not missed.
  const lost = ranges.filter((range) => !areas[range] && roleOf(range) !== undefined);
  return { setup, areas, lost };
}

export function planOf(survey: Survey): Plan {
  const saved = savedIn(survey);
  if (!saved) throw new Refusal((findings) => findings.problem("notSetUp"));
  return savedPlan(saved, survey.names);
}
