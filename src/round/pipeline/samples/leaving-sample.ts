import { isBlank, widthOf, type Grid } from "../../../common/grid.ts";
import type { Plan } from "../../../intake/setup.ts";
import { LANGUAGES, wordsFor } from "../../../messages/index.ts";
import type { Book } from "../../saved/book.ts";
import { afterLeavingSample } from "../../saved/transitions.ts";
import { isInvented } from "./samples.ts";

// A sample is often tried in the workbook of a real round, where neither its tables nor its seed may linger.

/** A sample has a few hundred rows, so it is never most of a longer sheet. */
const MOST_SAMPLE_ROWS = 10_000;

/** By content, since a real roster may have been pasted over the sample's. */
function holdsSample({ cells }: Grid): boolean {
  if (cells.length > MOST_SAMPLE_ROWS) return false;
  const filled = cells.filter((row) => !row.every(isBlank));
  return filled.filter(isInvented).length > filled.length / 2;
}

export function isSampleRound({ grids }: Book, { areas }: Plan): boolean {
  return grids.some((grid) => grid.sheet === areas.roster?.sheet && holdsSample(grid));
}

/** The book as if never run, if it was last run on a sample and now has a roster of the user's. */
export function withoutSampleRound(book: Book, plan: Plan): Book {
  if (!book.saved?.sample || isSampleRound(book, plan)) return book;
  return { ...book, saved: afterLeavingSample(book.saved) };
}

function isCalled(names: string[], { sheet }: Grid): boolean {
  return names.includes(sheet.replace(/ \(\d+\)$/, ""));
}

const SAMPLE_TABS = LANGUAGES.map((language) => wordsFor(language).sample.tabs);

export function isSampleSheet(grid: Grid): boolean {
  return isCalled(SAMPLE_TABS.flatMap(Object.values) as string[], grid);
}

/** Her own sheets, unless she has none or has filled in the sample's as a form. */
export function withoutSampleSheets(grids: Grid[]): Grid[] {
  const rosterTabs = SAMPLE_TABS.map(({ roster }) => roster);
  const own = grids.filter((grid) => !isSampleSheet(grid));
  const filledIn = grids.some((grid) => isCalled(rosterTabs, grid) && widthOf(grid) > 0 && !holdsSample(grid));
  return filledIn || own.every((grid) => widthOf(grid) === 0) ? grids : own;
}
