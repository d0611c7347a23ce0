import { formatKind } from "../../../common/grid.ts";
import type { Words } from "../../../messages/index.ts";
import { verifyWords } from "../../../messages/verify.ts";
import { countWaiting, type RoundResult } from "../../../report/round-result.ts";
import { SHEET_KINDS, type Sheet, type SheetKind } from "../../../report/sheet.ts";
import { emptiedSheets, OCCASIONAL } from "../../pipeline/sheets/result-sheets.ts";
import type { Book } from "../../saved/book.ts";
import type { CheckedSheet } from "./surroundings.ts";

// What belongs on each result sheet that verifying vouches for.

/** No stored digest covers a status line, so the wording of each earlier release is kept. */
function earlierStatuses(status: string, waiting: number, words: Words): string[] {
  const { sheets: now } = words;
  const { release1: then } = verifyWords(words);
  const reworded = [
    [now.assignmentWaiting(waiting), then.assignmentWaiting(waiting)],
    [now.assignmentWithOrder, then.assignmentFinal],
    [now.summaryStatus(false), then.summaryStatus],
    [now.outcomesStatus(false), then.outcomesStatus],
    [now.placementStatus, then.placementStatus],
    [now.programmesStatus, then.programmesStatus],
    [now.waitingStatus, then.waitingStatus],
  ];
  return reworded.filter(([today]) => today === status).map(([, earlier]) => earlier);
}

/** Of two `expected` sheets of one kind, the first counts. `words` are those of the sheets. */
export function checkedSheets(book: Book, expected: Sheet[], round: RoundResult, words: Words): CheckedSheet[] {
  const sheets = [...expected, ...emptiedSheets(book, [...OCCASIONAL, ...expected.map(({ kind }) => kind)], words)];
  const waiting = countWaiting(round);
  const checkedOf = (kind: SheetKind): CheckedSheet | [] => {
    const grid = book.results[kind];
    const sheet = sheets.find((one) => one.kind === kind);
    if (!grid || !sheet) return [];
    const { title, status, columns, chart } = sheet;
    return {
      kind,
      grid,
      title,
      statuses: [status, ...earlierStatuses(status, waiting, words)],
      headers: columns.map(({ header }) => header),
      dateHeaders: columns
        .filter(({ format = "General" }) => formatKind(format) === "date")
        .map(({ header }) => header),
      hasChart: chart !== undefined,
    };
  };
  return SHEET_KINDS.flatMap(checkedOf);
}
