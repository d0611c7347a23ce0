import { extentOf, isBlank, textOf, type Cell, type Grid } from "../common/grid.ts";
import {
  rulesFrom,
  WITHOUT_DETAILS,
  type Instruction,
  type InstructionName,
  type RosterRules,
} from "../intake/instructions/instructions.ts";
import { readByRules } from "../intake/instructions/read-by-rules.ts";
import { unheard } from "../intake/recognise/profile.ts";
import { listWithin } from "../intake/regions.ts";
import { firstPlaces } from "../intake/roster/places.ts";
import { isBlankRow } from "../intake/table.ts";
import { sameName } from "../intake/values/spellings.ts";
import { LANGUAGES, wordsFor } from "../messages/index.ts";
import { liveWords } from "../messages/live.ts";
import { Call, cellsOf, gridOf, zeroAsBlank, type Range } from "./arguments.ts";

/** In any language, since the sheet may be opened in another than it was written in. */
function instructionCalled(label: string): InstructionName | undefined {
  const labels = LANGUAGES.flatMap((language) => Object.entries(liveWords(wordsFor(language)).instructions));
  return labels.find(([, known]) => sameName(known, label))?.[0] as InstructionName | undefined;
}

function readInstructions(call: Call, range: Range): Instruction[] {
  const text = liveWords(call.words);
  const instructions: Instruction[] = [];
  for (const [row, cells] of cellsOf(range).entries()) {
    const [label, first, second] = cells.map((cell) => textOf(zeroAsBlank(cell)));
    if (!label && !first) continue;
    const name = instructionCalled(label);
    if (!name) call.fail("instructions", text.unknownInstruction(label), row);
    if (!first && !WITHOUT_DETAILS.includes(name)) call.fail("instructions", text.needsHeader(label), row);
    if (name === "sameCount" && first !== second) call.fail("instructions", text.changedOutside, row);
    instructions.push([name, first || undefined, second || undefined]);
  }
  return instructions;
}

/** Blanks are known to arrive as blanks only if some have, and no row is all zeros. */
function refuseDoubtfulZeros(call: Call, cells: Cell[][]): void {
  const isZero = (cell: Cell): boolean => cell === 0;
  const hasBlanks = cells.some((row) => row.some(isBlank));
  const row = cells.findIndex((own) => (hasBlanks ? own.every(isZero) : own.some(isZero)));
  if (row >= 0) call.fail("roster", liveWords(call.words).zeroOrBlank, row);
}

function refuseFullRange(call: Call, cells: Cell[][], { hasSpareRow, hasSpareColumn }: RosterRules): void {
  const { rangeFull } = liveWords(call.words);
  if (hasSpareRow && !isBlankRow(cells.at(-1))) call.fail("roster", rangeFull, cells.length - 1);
  const row = hasSpareColumn ? cells.findIndex((own) => !isBlank(own.at(-1))) : -1;
  if (row >= 0) call.fail("roster", rangeFull, row);
}

/** Told which cells were picked, it leaves out what the pane would, such as a remark after a blank row. */
function listIn(range: Grid, instructions: Instruction[]): Grid {
  const [, rows, columns] = instructions.find(([name]) => name === "picked") ?? [];
  if (rows === undefined) return range;
  const picked = { ...extentOf(range), rows: Number(rows) || 1, columns: Number(columns) || 1 };
  return listWithin(range, picked, unheard());
}

/** PRIORITY_ROSTER: a header, then a row for each applicant who takes part, in each of her categories. */
export function rosterOf(range: Range, instructions: Range): unknown[][] {
  const call = new Call();
  call.rosterArguments = ["roster"];
  const given = readInstructions(call, instructions);
  const rules = rulesFrom(given);
  const cells = cellsOf(range);
  refuseDoubtfulZeros(call, cells);
  refuseFullRange(call, cells, rules);
  const roster = readByRules(listIn(gridOf("roster", cells), given), rules, call.findings);
  const shown = rules.setup.carry.flatMap((header) => roster?.table.column(header) ?? []);
  call.check("roster");

  const { table, entries } = roster!;
  const { headers } = call.words;
  const places = firstPlaces(roster!);
  const tierHeaders = rules.setup.tier === undefined ? [] : [rules.setup.tier];
  const rows = entries.map((entry) => [
    entry.id,
    ...shown.map((column) => table.cell(entry.row, column)),
    entry.category,
    places.get(entry),
    // As text, a tier of 0 is not taken for a blank by the formulas that read this one.
    ...tierHeaders.map(() => (entry.tier === 0 ? "0" : entry.tier)),
  ]);
  const shownHeaders = shown.map((column) => table.names[column]);
  return [[headers.id, ...shownHeaders, headers.category, headers.rank, ...tierHeaders], ...rows];
}
