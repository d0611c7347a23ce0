import { firstWhere } from "../../common/collections.ts";
import { Findings } from "../../intake/findings.ts";
import { readInputs } from "../../intake/inputs.ts";
import type { Regions } from "../../intake/regions.ts";
import type { Setup } from "../../intake/setup.ts";
import { sourcesOf } from "../../intake/sources.ts";
import { inputFingerprint } from "../saved/fingerprints.ts";

/** Undefined if they cannot be read. */
function groupInputsOf(regions: Regions, setup: Setup): string | undefined {
  const unheard = new Findings();
  const { inputs } = readInputs(sourcesOf(regions, setup, unheard), { ...setup, placement: undefined }, unheard);
  return inputs && inputFingerprint(inputs);
}

/** A formula reads cells as they are written. Meanings that bear only on placement do not stand in its way. */
export function reportMeanings(regions: Regions, setup: Setup, findings: Findings): void {
  const { readAs = [] } = setup;
  if (readAs.length === 0) return;
  const asMeant = groupInputsOf(regions, setup);
  const differsWithoutFirst = (last: number): boolean =>
    groupInputsOf(regions, { ...setup, readAs: readAs.slice(last + 1) }) !== asMeant;
  const needed = readAs.at(firstWhere(0, readAs.length, differsWithoutFirst));
  if (needed) findings.problem("notAsFormulas", { kind: "meaning", text: needed.text });
}
