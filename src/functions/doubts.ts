// A formula cannot warn. So what the pane would ask or warn about becomes #VALUE!, with a way out.

import type { Finding, FindingGroup } from "../intake/findings.ts";
import { doubtOf } from "../intake/wording.ts";
import type { Doubt, Sign } from "../messages/reading-facts.ts";
import type { Call } from "./arguments.ts";

type WayOut = keyof Call["text"]["waysOut"];

/** For the findings whose own words count on the pane's buttons. */
const WAYS_OUT: Partial<Record<FindingGroup["code"], WayOut>> = {
  allRanks: "direction",
  columnTwice: "columns",
  columnMissing: "columns",
  columnNotChosen: "headers",
  rankColumnsNotChosen: "headers",
  unknownStatus: "status",
  overlap: "statistic",
  rowSkipped: "range",
  titledBlock: "range",
  titleOrApplicant: "range",
  rowsBelowLeftOut: "range",
};

const WAYS_OUT_OF_KIND: Partial<Record<Doubt["kind"] | Sign["kind"], WayOut>> = {
  direction: "direction",
  order: "columns",
  category: "columns",
  list: "columns",
  rankColumn: "columns",
  withdrawal: "status",
  ineligible: "status",
  status: "status",
  table: "range",
};

function wayOutOf({ code, facts }: Finding): WayOut | undefined {
  const { doubt, sign } = facts as { doubt?: Doubt; sign?: Sign };
  const kind = (doubt ?? sign)?.kind;
  return kind ? WAYS_OUT_OF_KIND[kind] : WAYS_OUT[code];
}

/** Fails on the first problem, or else on the first warning. A guess with nothing against it stands, and so does a note. */
export function refuseDoubts(call: Call, mayBeTrueZero: (finding: Finding) => boolean): void {
  const group = call.findings.list().find(({ severity, awaitsCheck }) => severity !== "note" && !awaitsCheck);
  if (!group) return;
  const [first] = group.items;
  const { cell } = first;
  if (cell && mayBeTrueZero(first)) call.failAt(cell, call.text.zeroOrBlank);

  const wayOut = wayOutOf(first) ?? (group.severity === "warning" ? "pane" : undefined);
  // What follows a question says how the pane reads the roster meanwhile, which a formula does not.
  const doubt = doubtOf(first, call.words, call.telling);
  call.failAt(cell ?? call.at("roster"), doubt, wayOut && call.text.waysOut[wayOut]);
}
