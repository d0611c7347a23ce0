import { parseReference } from "../../common/address.ts";
import type { Plan } from "../../intake/setup.ts";
import { LANGUAGES, wordsFor, type Language } from "../../messages/index.ts";
import type { PaperKind } from "../../report/sheet.ts";
import type { SheetDisplay } from "../workbook/display-facts.ts";
import { REPLIES_MARKER } from "../workbook/markers.ts";
import { readEverySheet, readSheets, type Sheets, type Wanted } from "../workbook/read-sheets.ts";
import type { LostRound, OnProgress, Survey, Visit } from "../workbook/workbook.ts";
import { savedIn } from "./in-workbook.ts";
import { type UnmovedRange, unmovedRanges } from "./recovery/unmoved-ranges.ts";
import type { Saved } from "./saved.ts";

// What has been read from a workbook, as the plain data that jobs work on.

export interface Book extends Sheets {
  saved?: Saved;
  /** The workbook counts its dates from 1904. */
  isFrom1904?: boolean;
  /** In place of `saved`, if only the sheets of a round are left. */
  lost?: LostRound;
  unmoved?: UnmovedRange[];
  /** What the sheet of replies was called, if its marker names a sheet that is not there. */
  unfoundReplies?: string;
  /** How the result sheets and the inputs show their cells. Read only for verifying. */
  displays?: SheetDisplay[];
  /** Whether the beacon's signatures hold. Only for verifying. */
  areDrawsGenuine?: boolean;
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

/** Format 2 only listed the sheets of replies that it had left behind among those that play no part. */
export function earlierRepliesSheets(saved: Saved | undefined): string[] {
  const isNamedForReplies = (sheet: string): boolean =>
    LANGUAGES.some((language) => sheet.replace(/ \(\d+\)$/, "") === wordsFor(language).replies.tab);
  const hasDigest = (sheet: string): boolean => saved?.retired?.some((one) => one.sheet === sheet) === true;
  return (saved?.setup.ignored ?? []).filter((sheet) => isNamedForReplies(sheet) && !hasDigest(sheet));
}

/** Replies, and the sheets that are no longer read but may still be typed on. */
function watchedSheets({ sheets, repliesSheet, resultSheets }: Survey, saved: Saved | undefined): string[] {
  const retired = (saved?.retired ?? []).map(({ sheet }) => sheet);
  const watched = [repliesSheet ?? "", ...retired, ...earlierRepliesSheets(saved)];
  const results = [...resultSheets.values()];
  return watched.filter((sheet) => sheets.has(sheet) && !results.includes(sheet));
}

function remembered(survey: Survey): Pick<Book, "saved" | "lost" | "unmoved" | "unfoundReplies" | "isFrom1904"> {
  const saved = savedIn(survey);
  const marked = parseReference(survey.names.get(REPLIES_MARKER) ?? "") ?? survey.unfound.get(REPLIES_MARKER);
  const unfoundReplies = survey.repliesSheet === undefined ? marked?.sheet : undefined;
  return {
    saved,
    lost: survey.lost,
    unmoved: unmovedRanges(survey, saved),
    unfoundReplies,
    isFrom1904: survey.isFrom1904,
  };
}

export async function readBook(visit: Visit, plan: Plan, wanted: Wanted): Promise<Book> {
  const saved = savedIn(visit.survey);
  const whole = [...watchedSheets(visit.survey, saved), ...(wanted.whole ?? [])];
  return { ...(await readSheets(visit, plan, { ...wanted, whole })), ...remembered(visit.survey) };
}

export async function readWholeBook(visit: Visit): Promise<Book> {
  return { ...remembered(visit.survey), ...(await readEverySheet(visit)) };
}
