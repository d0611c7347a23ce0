// A formula cannot warn. So what the pane would ask or warn about becomes #VALUE!, with a way out.

import type { CellRef } from "../common/address.ts";
import type { FindingGroup } from "../intake/findings.ts";
import { doubtOf } from "../intake/wording.ts";
import type { Call } from "./arguments.ts";

type WayOut = keyof Call["text"]["waysOut"];

/** For the findings whose own words count on the pane's buttons. */
const WAYS_OUT: Partial<Record<FindingGroup["code"], WayOut>> = {
  whichDirection: "direction",
  allRanks: "direction",
  whichOrder: "columns",
  whichCategory: "columns",
  isList: "columns",
  isRankColumn: "columns",
  columnTwice: "columns",
  columnMissing: "columns",
  columnNotChosen: "headers",
  rankColumnsNotChosen: "headers",
  statusUnused: "status",
  statusUnclear: "status",
  unknownStatus: "status",
  overlap: "statistic",
  rowSkipped: "range",
  titledBlock: "range",
  titleOrApplicant: "range",
  rowsBelowLeftOut: "range",
  tableUnused: "range",
};

/** Fails on the first problem, or else on the first warning. Notes only say what was done. */
export function refuseDoubts(call: Call, mayBeTrueZero: (cell: CellRef) => boolean): void {
  const group = call.findings.list().find(({ severity }) => severity !== "note");
  if (!group) return;
  const [first] = group.items;
  const { cell } = first;
  if (group.code === "missingValue" && cell && mayBeTrueZero(cell)) call.failAt(cell, call.text.zeroOrBlank);

  const wayOut = WAYS_OUT[group.code] ?? (group.severity === "warning" ? "pane" : undefined);
  // What follows a question says how the pane reads the roster meanwhile, which a formula does not.
  const doubt = doubtOf(first, call.words, call.telling);
  call.failAt(cell ?? call.at("roster"), doubt, wayOut && call.text.waysOut[wayOut]);
}
