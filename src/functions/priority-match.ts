import { isBlank, textOf, type Cell } from "../common/grid.ts";
import { match, type Programme } from "../engine/placement/match.ts";
import { meansNone } from "../intake/programmes/criteria.ts";
import { readName } from "../intake/values/names.ts";
import { NumberReader } from "../intake/values/numbers.ts";
import { fold, NameList } from "../intake/values/spellings.ts";
import { Call, isOmitted, zeroAsBlank, type Range } from "./arguments.ts";

interface MatchArguments {
  order: Range;
  choices: Range;
  programmes: Range;
  places: Range;
  eligible?: Range;
}

interface Applicant {
  /** The index of her row, since this formula takes no ids. */
  id: string;
  turn: number;
  choices: string[];
}

/** PRIORITY_MATCH: each row's programme, or "". */
export function programmesOf(given: MatchArguments): string[] {
  const call = new Call();
  const turns = call.list("order", given.order).map(zeroAsBlank);
  const choices = call.matrix("choices", given.choices, turns.length);
  const programmes = readProgrammes(call, given, turns.length);
  const applicants = readApplicants(call, { turns, choices }, programmes);
  call.check();

  applicants.sort((a, b) => a.turn - b.turn);
  refuseEqualTurns(call, applicants);
  const matching = match({ applicants, programmes });
  return turns.map((turn, row) => (isBlank(turn) ? "" : (matching.programme(String(row)) ?? "")));
}

function readProgrammes(call: Call, given: MatchArguments, applicantRows: number): Programme[] {
  const names = call.list("programmes", given.programmes).map(zeroAsBlank);
  const counts = call.list("places", given.places, names.length);
  const allowed = readEligible(call, given.eligible, { rows: applicantRows, columns: names.length });
  const reader = new NumberReader(() => counts, "places", call.findings);
  const seen = new Set<string>();
  const programmes: Programme[] = [];
  for (const [index, cell] of names.entries()) {
    if (isBlank(cell) && isBlank(zeroAsBlank(counts[index]))) continue;
    const at = call.at("programmes", index);
    const id = readName(cell, at, "programmes", call.findings) ?? "";
    if (seen.has(fold(id))) call.findings.problem("listedTwice", { at, name: id });
    seen.add(fold(id));
    programmes.push({
      id,
      places: reader.count(counts[index], call.at("places", index)) ?? 0,
      eligible: allowed ? (applicant) => allowed[Number(applicant)][index] : undefined,
    });
  }
  return programmes;
}

/** A row per applicant and a column per programme. Undefined if it was left out. */
function readEligible(
  call: Call,
  eligible: Range | undefined,
  size: { rows: number; columns: number },
): boolean[][] | undefined {
  if (!eligible) return undefined;
  // For one applicant and one programme, a single blank cell is an answer: FALSE.
  if (size.rows * size.columns !== 1 && isOmitted(eligible)) return undefined;
  const rows = call.matrix("eligible", eligible, size.rows);
  if (rows[0].length !== size.columns) call.fail("eligible", call.text.columnPerProgramme(size.columns));
  return rows.map((cells, row) => cells.map((cell) => readTruth(call, cell, row)));
}

function readTruth(call: Call, cell: Cell, row: number): boolean {
  const text = textOf(cell).toUpperCase();
  if (["TRUE", "1"].includes(text)) return true;
  if (["FALSE", "0", ""].includes(text)) return false;
  call.fail("eligible", call.text.oneOf(["TRUE", "FALSE"]), row);
}

function readApplicants(call: Call, cells: { turns: Cell[]; choices: Cell[][] }, programmes: Programme[]): Applicant[] {
  const names = new NameList(programmes.map(({ id }) => id));
  const reader = new NumberReader(() => cells.turns, "order", call.findings);
  const readChoices = (row: number): string[] => {
    const chosen: string[] = [];
    for (const cell of cells.choices[row].map(zeroAsBlank)) {
      const name = textOf(cell);
      const programme = names.find(name);
      if (programme) {
        chosen.push(programme);
      } else if (!meansNone(cell)) {
        call.findings.problem("unknownProgramme", { at: call.at("choices", row), name, nearest: names.nearest(name) });
      }
    }
    return chosen;
  };

  const applicants: Applicant[] = [];
  for (const [row, cell] of cells.turns.entries()) {
    if (isBlank(cell)) continue;
    const choices = readChoices(row);
    const turn = reader.number(cell, call.at("order", row), "rank") ?? NaN;
    applicants.push({ id: String(row), turn, choices });
  }
  return applicants;
}

function refuseEqualTurns(call: Call, sorted: Applicant[]): void {
  for (let index = 1; index < sorted.length; index++) {
    const previous = sorted[index - 1];
    const { id, turn } = sorted[index];
    if (turn === previous.turn) call.fail("order", call.text.orderTied(Number(previous.id) + 1), Number(id));
  }
}
