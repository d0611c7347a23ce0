import { isBlank } from "../../common/grid.ts";
import { canonicalText } from "../../engine/ticket.ts";
import { Findings } from "../../intake/findings.ts";
import { wordsFor } from "../../messages/index.ts";
import { recoveryWords } from "../../messages/recovery.ts";
import { PAPER_KINDS, type Sheet, SHEET_KINDS, STATUS_ROW } from "../../report/sheet.ts";
import { publicationOf } from "../pipeline/publication.ts";
import { readPlan } from "../pipeline/read-plan.ts";
import type { RunOutput } from "../pipeline/run-output.ts";
import type { RunRequest } from "../pipeline/run.ts";
import { emptiedSheets } from "../pipeline/sheets/result-sheets.ts";
import type { Book } from "../saved/book.ts";
import { inputFingerprint } from "../saved/fingerprints.ts";
import type { Publication } from "../saved/publish.ts";
import { factsOfLost } from "../saved/recovery/notices.ts";
import type { Saved } from "../saved/saved.ts";
import { headersOf, resultTable, rowKey } from "../saved/sheets/result-tables.ts";
import { withPlan } from "../saved/transitions.ts";
import type { LostRound } from "../workbook/workbook.ts";
import { runRound } from "./run.ts";

// The first run of a round of which only the sheets are left. It goes on from the history that Record shows.

/** What the workbook would remember of it. Its offers cannot be taken up again, so they are set aside. */
function savedFrom(lost: LostRound, { book, plan, time, language }: RunRequest): Saved {
  const reason = recoveryWords(wordsFor(language)).reasonForReopening;
  const inputs = lost.history.at(-1)?.inputs ?? lost.inputs;
  const reopening: Saved["history"] = lost.hadOffers ? [{ event: "reopen", time, inputs, reason }] : [];
  const standing = SHEET_KINDS.filter((kind) => book.results[kind]);
  return {
    ...withPlan(undefined, plan),
    history: [...lost.history, ...reopening],
    papers: PAPER_KINDS.filter((kind) => resultTable(book, kind)?.rows.length),
    headers: Object.fromEntries(standing.map((kind) => [kind, headersOf(book, kind)])),
  };
}

/** Whether all that stands on a sheet, but for its title and status, is on the one that replaces it. */
function losesNothing(book: Book, { kind, columns, rows }: Sheet): boolean {
  const grid = book.results[kind];
  const table = resultTable(book, kind);
  if (!grid || !table) return true;
  const places = table.headers.map((header) => columns.findIndex((column) => column.header === header));
  const written = new Set(rows.map((row) => rowKey(places.map((place) => row[place] ?? ""))));
  const isInTable = (row: number, column: number): boolean =>
    row < table.headerRow ? column === 0 && row <= STATUS_ROW : column < places.length;
  const hasStrays = grid.cells.some((cells, row) =>
    cells.some((cell, column) => !isBlank(cell) && !isInTable(grid.top + row, grid.left + column)),
  );
  return !hasStrays && !places.includes(-1) && table.rows.every(({ values }) => written.has(rowKey(values)));
}

/** No digest tells whether an old sheet was edited. So each one that would lose anything is kept, with its date. */
function keepingOldSheets(
  { sheets, saved }: Publication,
  { book, language, time }: RunRequest,
  lost: LostRound,
): Publication {
  const emptied = emptiedSheets(
    book,
    sheets.map(({ kind }) => kind),
    wordsFor(language),
  );
  const publication = publicationOf(book, [...sheets, ...emptied], saved);
  const edited = publication.sheets.filter((sheet) => !losesNothing(book, sheet)).map(({ kind }) => kind);
  const [date] = /^\d{4}-\d\d-\d\d/.exec(lost.time) ?? time.split("T");
  return { ...publication, edited, copyLabel: date };
}

/** Undefined if the inputs cannot be read, which the run itself reports. */
function fingerprintOf({ book, plan }: RunRequest): string | undefined {
  const { inputs } = readPlan(book, plan, new Findings());
  return inputs && inputFingerprint(inputs);
}

/** Giving Record's seed keeps its draw, if the inputs are the same. Any other draw needs a reason. */
export function runLostRound(asked: RunRequest, lost: LostRound): RunOutput {
  const request = { ...asked, book: { ...asked.book, saved: savedFrom(lost, asked) } };
  const { draw } = request;
  const isSameSeed = draw !== undefined && canonicalText(draw.seed) === lost.seed;
  const isKept = isSameSeed && (fingerprintOf(request) ?? lost.inputs) === lost.inputs;
  if (lost.seed !== undefined && !isKept && !draw?.reason.trim()) {
    const findings = new Findings();
    findings.problem(isSameSeed ? "lostInputsDiffer" : "lostDrawStands", factsOfLost(lost));
    return { findings: findings.list() };
  }
  const output = runRound({ ...request, draw: isKept && lost.seed !== undefined ? undefined : draw });
  return { ...output, publication: output.publication && keepingOldSheets(output.publication, request, lost) };
}
