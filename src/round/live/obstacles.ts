// The parts of a setup that the functions cannot express.

import type { CellRef } from "../../common/address.ts";
import { textOf, type Cell, type Grid } from "../../common/grid.ts";
import { usesSpeeds } from "../../engine/problem.ts";
import { Findings } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import type { RosterRules } from "../../intake/instructions/instructions.ts";
import { readByRules } from "../../intake/instructions/read-by-rules.ts";
import { surveyWeights } from "../../intake/instructions/weights-range.ts";
import type { Regions } from "../../intake/regions.ts";
import type { Entry } from "../../intake/roster/entries.ts";
import type { Roster } from "../../intake/roster/roster.ts";
import { type BoundColumns, boundColumns } from "../../intake/rules/bounds-table.ts";
import { BOUNDS, EMPTY_SETUP, namesBounds, type Setup } from "../../intake/setup.ts";
import type { Obstacle } from "../../messages/kinds.ts";

export function reportOptions(setup: Setup, regions: Regions, findings: Findings): void {
  const report = (obstacle: Obstacle): void => findings.problem("notAsFormulas", obstacle);
  if (regions.roster.length > 1) report({ kind: "parts" });
  if (setup.noHeader) report({ kind: "noHeader" });
  if (setup.struckRows !== undefined && setup.struckRows !== "taking-part") report({ kind: "struck" });
  if (usesSpeeds(setup.protocol)) report({ kind: "speeds" });
  if (setup.cost !== undefined || regions.budget) report({ kind: "budget" });
  if (setup.threshold !== undefined) report({ kind: "threshold" });
  if (setup.tieBreaker) report({ kind: "tieBreaker", column: setup.tieBreaker.header });
  if (setup.seatEveryone && !setup.capacityRule) report({ kind: "seatEveryone" });
  if (setup.capacityRule && setup.statistic) report({ kind: "ruleWithOverlap" });
}

function withoutFormat(cell: Cell): Cell {
  return typeof cell === "object" ? cell.number : cell;
}

export function reportTierWords({ setup, roster: { table, entries } }: Inputs, findings: Findings): void {
  const column = table.find(setup.tier);
  if (column === undefined) return;
  const worded = entries.find(({ row }) => table.retypedText(row, column) !== undefined);
  if (!worded) return;
  findings.problem("notAsFormulas", {
    at: table.ref(worded.row, column),
    kind: "tierWords",
    column: table.names[column],
  });
}

/** The first column that two readings of one table put to different uses. */
function differingUse(one: BoundColumns, other: BoundColumns): number | undefined {
  const uses = ({ category, weight, bounds }: BoundColumns): (number | undefined)[] => [
    ...BOUNDS.map((bound) => new Map(bounds).get(bound)),
    weight,
    category,
  ];
  const [own, others] = [uses(one), uses(other)];
  const use = own.findIndex((column, index) => column !== others[index]);
  return use < 0 ? undefined : (own[use] ?? others[use]);
}

/** The pane reads the bounds that the setup names, and a formula those that the headers name. They must be the same. */
export function reportOtherBounds(region: Grid, setup: Setup, findings: Findings): void {
  const { bounds, unknown, zero } = surveyWeights({
    ...region,
    cells: region.cells.map((row) => row.map(withoutFormat)),
  });
  const inPane = boundColumns(region, setup, new Findings());
  const inFormula = boundColumns(region, { ...EMPTY_SETUP, bounds }, new Findings());
  const column = bounds || namesBounds(setup) ? differingUse(inPane, inFormula) : undefined;
  const { table } = inPane;
  const misread = column === undefined ? unknown : { name: table.names[column], at: table.headerRef(column) };
  if (misread) findings.problem("notAsFormulas", { at: misread.at, kind: "boundsColumn", column: misread.name });
  else if (zero) findings.problem("notAsFormulas", { at: zero.at, kind: "zeroBound", column: zero.column });
}

/** The column in which a formula would read this entry otherwise than the pane does. */
function differingColumn(entry: Entry, twin: Entry | undefined): number | undefined {
  if (entry.id !== twin?.id) return entry.idColumn;
  if (entry.category !== twin.category) return entry.categoryColumn;
  return entry.rank === twin.rank ? undefined : entry.rankColumn;
}

/** Reads the roster as its formula will. A format can make a difference, such as the zeros of the id 00042. */
export function reportOtherReading(roster: Roster, region: Grid, rules: RosterRules, findings: Findings): void {
  const trial = new Findings();
  const cells = region.cells.map((row) => row.map(withoutFormat));
  const twins = readByRules({ sheet: region.sheet, top: region.top, left: 0, cells }, rules, trial)?.entries ?? [];
  if (trial.blocked) {
    const [reason] = trial.list()[0].items;
    const { cell } = reason;
    const at: CellRef | undefined = cell && { ...cell, column: cell.column + region.left };
    findings.problem("notAsFormulas", { at, kind: "cell", reason });
    return;
  }
  const { table, entries } = roster;
  // A date that leaves someone out reaches a formula as a number, which does not.
  const kept = new Set(twins.map(({ id }) => id));
  const missed = roster.leftOut.find(({ id, by }) => by === "column" && kept.has(id));
  if (missed) {
    const at = table.ref(missed.row, table.find(missed.header)!);
    findings.problem("notAsFormulas", { at, kind: "format", shown: missed.text });
    return;
  }
  for (const [index, entry] of entries.entries()) {
    const column = differingColumn(entry, twins[index]);
    if (column === undefined) continue;
    const shown = textOf(table.cell(entry.row, column));
    findings.problem("notAsFormulas", { at: table.ref(entry.row, column), kind: "format", shown });
    return;
  }
}
