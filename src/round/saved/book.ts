import type { Plan } from "../../intake/setup.ts";
import type { Language } from "../../messages/index.ts";
import type { PaperKind } from "../../report/sheet.ts";
import type { SheetDisplay } from "../workbook/display-facts.ts";
import { readEverySheet, readSheets, type Sheets, type Wanted } from "../workbook/read-sheets.ts";
import type { OnProgress, Visit } from "../workbook/workbook.ts";
import { savedIn } from "./in-workbook.ts";
import type { Saved } from "./saved.ts";

// What has been read from a workbook, as the plain data that jobs work on.

export interface Book extends Sheets {
  saved?: Saved;
  /** How the result sheets and the inputs show their cells. Read only for verifying. */
  displays?: SheetDisplay[];
}

/** What every job is given. */
export interface Request {
  book: Book;
  plan: Plan;
  language: Language;
  /** The papers to make, besides those that the workbook keeps already. */
  papers?: PaperKind[];
  /** Told at a few points how far the job has come. Not for a job in a worker. */
  onProgress?: OnProgress;
}

/** After offers it has the replies too. */
export async function readBook(visit: Visit, plan: Plan, wanted: Wanted): Promise<Book> {
  const saved = savedIn(visit.survey);
  const { repliesSheet } = visit.survey;
  const replies = saved?.season && repliesSheet !== undefined ? [repliesSheet] : [];
  return { ...(await readSheets(visit, plan, { ...wanted, whole: [...replies, ...(wanted.whole ?? [])] })), saved };
}

export async function readWholeBook(visit: Visit): Promise<Book> {
  const saved = savedIn(visit.survey);
  return { ...(await readEverySheet(visit)), saved };
}
