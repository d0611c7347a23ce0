import { filledCount, isBlank, textOf, type Grid } from "../../common/grid.ts";
import type { Findings } from "../../intake/findings.ts";
import { readInputs, type Reading } from "../../intake/inputs.ts";
import { withFormat1Columns } from "../../intake/recognise/format-1.ts";
import { regionsOf } from "../../intake/regions.ts";
import { review, type PlanReading, type Review } from "../../intake/review/review.ts";
import { areasIn, rangesIn, roleOf, type Plan } from "../../intake/setup.ts";
import { sourcesOf } from "../../intake/sources.ts";
import { TOPIC_OF } from "../../intake/topics.ts";
import { letterWords, paperWords } from "../../messages/documents.ts";
import { LANGUAGES, wordsFor, type Words } from "../../messages/index.ts";
import { liveWords } from "../../messages/live.ts";
import { criteriaAsRead } from "../../report/criteria.ts";
import type { Book } from "../saved/book.ts";
import { factsOfRange, rangesLeftBehind } from "../saved/recovery/unmoved-ranges.ts";
import { isSampleRound, isSampleSheet } from "./samples/leaving-sample.ts";

// From sheets and a plan to inputs, as every job reads them.

/** What was used for what, what was not used, and how the criteria were read. */
export interface Account extends Omit<Review, "eligibility"> {
  criteria: { programme: string; places: number; asRead: string; applicants: number; qualified: number }[];
}

export function readPlan(
  { grids, saved, unmoved = [] }: Book,
  { setup: stored, areas, lost }: Plan,
  findings: Findings,
): PlanReading {
  for (const range of lost) {
    const role = roleOf(range) ?? "roster";
    findings.about(TOPIC_OF[role], () => findings.problem("rangeDeleted", { role }));
  }
  const sheets = new Set(grids.map(({ sheet }) => sheet));
  for (const [range, { sheet }] of rangesIn(areas)) {
    const role = roleOf(range);
    if (role && !sheets.has(sheet)) findings.about(TOPIC_OF[role], () => findings.problem("sheetGone", { sheet }));
  }
  for (const moved of rangesLeftBehind(unmoved, areas, grids)) {
    findings.about(TOPIC_OF[moved.role], () => findings.problem("rangeMoved", factsOfRange(moved)));
  }
  const regions = regionsOf(grids, areas, findings, stored);
  // Without one of its ranges, the rest would only report that same gap again.
  const hasRanges = !findings.blocked;
  const setup = withFormat1Columns(stored, regions);
  const sources = sourcesOf(regions, setup, findings);
  const reading: Reading = hasRanges ? readInputs(sources, setup, findings) : {};
  findings.markAllAsOfInputs();
  // As the sheets that stand have them, so that those verify. A run takes the workbook's calendar instead.
  const inputs = reading.inputs && { ...reading.inputs, isFrom1904: saved?.last?.isFrom1904 };
  return { ...reading, inputs, setup, areas, regions, sources };
}

function startsWithOurTitle({ cells }: Grid, words: Words): boolean {
  const papers = paperWords(words);
  const { titles } = words;
  const [title = [], status = [], gap = []] = cells;
  const isOurs = [...Object.values(titles), papers.lists.titleOfGroups].some((ours) => textOf(title[0]).endsWith(ours));
  return isOurs && filledCount(title) === 1 && !isBlank(status[0]) && filledCount(gap) === 0;
}

/** Letters has no title to be known by. */
function hasHeadersOfLetters({ cells: [first = []] }: Grid, words: Words): boolean {
  const letters = letterWords(words);
  const { headers } = words;
  const found = first.map(textOf);
  return [headers.id, ...Object.values(letters.headers)].every((header) => found.includes(header));
}

function isLiveSheet({ cells: [first = []] }: Grid, words: Words): boolean {
  return textOf(first[0]) === liveWords(words).title;
}

/** A copy of a result sheet has ids, categories and ranks, but is no roster. Nor is a live sheet. */
export function isCopyOfResult(grid: Grid): boolean {
  const signs = [startsWithOurTitle, hasHeadersOfLetters, isLiveSheet];
  return LANGUAGES.map(wordsFor).some((words) => signs.some((sign) => sign(grid, words)));
}

export function readAndReview(
  book: Book,
  plan: Plan,
  findings: Findings,
  words: Words,
): { read: PlanReading; account: Account } {
  const read = readPlan(book, plan, findings);
  const inUse = new Set(areasIn(plan.areas).map(({ sheet }) => sheet));
  // A sample and the user's own sheets are no part of each other's round.
  const isSample = isSampleRound(book, plan);
  const mayBelong = (grid: Grid): boolean =>
    !isSample && !isSampleSheet(grid) && grid.sheet !== book.repliesSheet && !isCopyOfResult(grid);
  const grids = book.grids.filter((grid) => inUse.has(grid.sheet) || mayBelong(grid));
  const { eligibility, ...account } = review(read, grids, findings);
  findings.markAllAsOfInputs();
  const criteria = eligibility.map(({ terms, applicants, qualified }) => ({
    programme: terms.id,
    places: terms.places,
    asRead: criteriaAsRead(terms, words),
    applicants,
    qualified,
  }));
  return { read, account: { ...account, criteria } };
}
