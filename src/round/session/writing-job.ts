import { hasSameCells, type Grid } from "../../common/grid.ts";
import type { Plan } from "../../intake/setup.ts";
import { wordsFor } from "../../messages/index.ts";
import type { Book, Request } from "../saved/book.ts";
import { planOf } from "../saved/in-workbook.ts";
import { publish } from "../saved/publish.ts";
import { lostRoundRefusal } from "../saved/recovery/notices.ts";
import { factsOfRange, rangesLeftBehind } from "../saved/recovery/unmoved-ranges.ts";
import type { Saved } from "../saved/saved.ts";
import type { Uncarried } from "../workbook/own-columns/uncarried.ts";
import { Refusal } from "../workbook/refusals.ts";
import { during } from "../workbook/unexpected.ts";
import type { Survey, Visit, Workbook } from "../workbook/workbook.ts";
import { workOut, type Action, type Surroundings, type WorkedOut } from "./work-out.ts";

// Carries out a job whose output goes into the workbook: read, compute, write.

export interface Outcome extends WorkedOut {
  /** How the workbook stands afterwards. Missing if nothing was written. */
  written?: { survey: Survey; saved: Saved; plan: Plan; copies: string[]; uncarried: Uncarried[] };
}

/** Excel may announce the last run's writes late, with no sign that they were ours. A second look settles it. */
async function dropFalseAlarms(
  workbook: Workbook,
  survey: Survey,
  book: Book,
  editedSheetIds: Set<string>,
): Promise<void> {
  const idOf = ({ sheet }: Grid): string => survey.sheets.get(sheet)?.id ?? "";
  const replies = book.grids.filter(({ sheet }) => sheet === book.repliesSheet);
  const suspects = [...Object.values(book.results), ...replies].filter((grid) => editedSheetIds.has(idOf(grid)));
  if (suspects.length === 0) return;
  // Taken out before the look, so that typing during it counts.
  for (const grid of suspects) editedSheetIds.delete(idOf(grid));
  const requests = suspects.map(({ sheet }) => ({ sheet, asFormulas: sheet !== book.repliesSheet }));
  const now = await workbook.visit((visit) => visit.read(requests));
  for (const [index, grid] of suspects.entries()) {
    if (!hasSameCells(grid, now[index])) editedSheetIds.add(idOf(grid));
  }
}

/** Writing would pass over a lost draw, or mark ranges that may have moved. Not every job reads far enough to notice. */
function checkRecovered(action: Action, { book: { lost, unmoved = [], grids }, plan }: Request): void {
  if (lost && action.name !== "run") throw lostRoundRefusal(lost);
  const moved = rangesLeftBehind(unmoved, plan.areas, grids).at(0);
  if (moved) throw new Refusal((findings) => findings.problem("rangeMoved", factsOfRange(moved)));
}

/** Only edits from here on are noted. Earlier ones are about to be read, and may be the last run's own writes. */
export async function readComputeWrite(
  workbook: Workbook,
  visit: Visit,
  action: Action,
  surroundings: Surroundings,
): Promise<Outcome> {
  const editedSheetIds = new Set<string>();
  const stopListening = workbook.onEvent(({ kind, sheetId }) => {
    if (kind === "edited") editedSheetIds.add(sheetId);
  });
  try {
    const workedOut = await workOut(visit, action, surroundings);
    const { publication } = workedOut.output;
    if (!publication) return workedOut;

    const { survey } = visit;
    const { book, plan, language } = workedOut.request;
    checkRecovered(action, workedOut.request);
    await dropFalseAlarms(workbook, survey, book, editedSheetIds);
    // Auditing a column leaves a saved setup as it is.
    const remembered = action.name === "audit" && book.saved ? undefined : { ...plan, corrections: undefined };
    const { copies, uncarried, resultSheets } = await during("writing", () =>
      publish(visit, publication, {
        plan: remembered,
        grids: book.grids,
        shown: book.results,
        editedSheetIds,
        words: wordsFor(language),
        onProgress: (fraction) => surroundings.advance({ step: "writing", fraction }),
      }),
    );
    const after = {
      survey: { ...survey, resultSheets },
      saved: publication.saved,
      plan: { ...(remembered ?? planOf(survey)), setup: publication.saved.setup },
    };
    return { ...workedOut, written: { ...after, copies, uncarried } };
  } finally {
    stopListening();
  }
}
