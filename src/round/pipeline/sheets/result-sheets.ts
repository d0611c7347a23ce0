import type { Findings } from "../../../intake/findings.ts";
import type { Inputs } from "../../../intake/inputs.ts";
import { byGround } from "../../../intake/leave-out.ts";
import { listedMeanings } from "../../../intake/meanings/listed.ts";
import type { Words } from "../../../messages/index.ts";
import { assignmentSheet } from "../../../report/assignment.ts";
import type { ColumnKey } from "../../../report/column-keys.ts";
import { lotterySheets } from "../../../report/lottery.ts";
import { placementSheets } from "../../../report/placement.ts";
import { probabilitiesSheet } from "../../../report/probabilities.ts";
import { recordSheet, type RecordFacts } from "../../../report/record.ts";
import type { RoundResult } from "../../../report/round-result.ts";
import {
  MAX_TABLE_ROWS,
  SHEET_KINDS,
  tabulate,
  TooManyRows,
  type Sheet,
  type SheetKind,
} from "../../../report/sheet.ts";
import { summarySheet } from "../../../report/summary.ts";
import type { Book } from "../../saved/book.ts";
import { headersOf, standingHeaderOf } from "../../saved/sheets/result-tables.ts";
import { ownColumns } from "../../saved/sheets/whose-columns.ts";

// Which sheets a round has. Running and verifying both ask here.

/** Sheets that say something about one moment, and stay as they are when the round is run again. */
export const OCCASIONAL: SheetKind[] = ["changes", "audit", "speeds", "log", "frozen"];

/** A solved round, with what Record says of its making. */
export interface Solved {
  inputs: Inputs;
  round: RoundResult;
  stamp: Pick<RecordFacts, "version" | "time" | "inputs" | "result" | "reading" | "history">;
}

export function leftOutFacts({ roster, placement }: Inputs): Pick<RecordFacts, "notEligible" | "closed"> {
  return { notEligible: byGround(roster.leftOut), closed: byGround(placement?.closed ?? []) };
}

export function recordFacts(inputs: Inputs, stamp: Solved["stamp"]): RecordFacts {
  const { setup, roster } = inputs;
  const order = setup.layout === "rows" ? setup.order : [];
  return {
    ...stamp,
    order,
    withdrawn: roster.withdrawn,
    ...leftOutFacts(inputs),
    capacityRule: setup.capacityRule?.rule,
    meanings: listedMeanings(setup.readAs),
  };
}

/** Each builds the sheets of these kinds that the round has. */
const BUILDERS: [kinds: SheetKind[], build: (solved: Solved, words: Words) => Sheet | Sheet[]][] = [
  [["assignment"], ({ round, inputs }, words) => assignmentSheet(round, inputs.setup.explanations, words)],
  [["probabilities"], ({ round }, words) => probabilitiesSheet(round, words)],
  [["summary"], ({ round }, words) => summarySheet(round, words)],
  [["lottery", "outcomes"], ({ round }, words) => lotterySheets(round, words)],
  [["placement", "programmes", "waiting", "choices"], ({ round }, words) => placementSheets(round, words)],
  [["record"], ({ round, inputs, stamp }, words) => recordSheet(round, recordFacts(inputs, stamp), words)],
];

function buildSheets(solved: Solved, words: Words, wanted: readonly SheetKind[]): Sheet[] {
  const needed = BUILDERS.filter(([kinds]) => kinds.some((kind) => wanted.includes(kind)));
  const sheets = needed.flatMap(([, build]) => build(solved, words));
  const tooLong = sheets.find(({ rows }) => rows.length > MAX_TABLE_ROWS);
  if (tooLong) throw new TooManyRows(tooLong.kind);
  return sheets;
}

/** At least those that are wanted. Undefined, with a problem, if one would not fit on a worksheet. */
export function resultSheets(
  solved: Solved,
  words: Words,
  findings: Findings,
  wanted: readonly SheetKind[] = SHEET_KINDS,
): Sheet[] | undefined {
  try {
    return buildSheets(solved, words, wanted);
  } catch (error) {
    if (!(error instanceof TooManyRows)) throw error;
    findings.problem("resultTooLong", { kind: error.kind });
    return undefined;
  }
}

/** A sheet that a run has no use for is emptied, not deleted: formulas may point at it. */
export function emptiedSheets(book: Book, kept: SheetKind[], words: Words): Sheet[] {
  return SHEET_KINDS.filter((kind) => !kept.includes(kind)).flatMap((kind) => {
    if (!book.results[kind]) return [];
    const own = ownColumns(book, kind);
    const written = headersOf(book, kind).filter((header, column) => header !== "" && !own.includes(column));
    const headers = written.length > 0 ? written : [words.headers.id];
    // Her own cells are held by their ids while the sheet is being emptied.
    const idHeader = standingHeaderOf(book, "id");
    const keyOf = (header: string): ColumnKey | undefined => (header === idHeader ? "id" : undefined);
    const fields = headers.map((header) => ({ key: keyOf(header), header, fromUser: true, value: () => "" }));
    return { kind, title: words.titles[kind], status: words.sheets.unused, ...tabulate([], fields) };
  });
}
