import { isBlank, textOf, type Grid } from "../../common/grid.ts";
import type { Participant } from "../../engine/offers/season.ts";
import type { Setup } from "../../intake/setup.ts";
import type { Words } from "../../messages/index.ts";
import type { SeasonResult } from "../../report/offers.ts";
import type { Book } from "../saved/book.ts";
import type { InputGrid } from "../workbook/workbook.ts";

/** The drop-down reaches this far beneath the first offers, for the replies to later ones. */
const SPARE_ROWS = 1000;

function headerOf({ season: { headers } }: Words): string[] {
  return [headers.id, headers.name, headers.offer, headers.reply];
}

function unanswered({ season }: SeasonResult): Participant[] {
  return [...season.participants.values()].filter(
    ({ offer, settled }) => offer !== undefined && settled !== "accepted",
  );
}

function rowsFor(holders: Participant[], { nameOf }: SeasonResult): string[][] {
  return holders.map(({ id, offer = "" }) => [id, nameOf(id), offer, ""]);
}

/** The user's own sheet. Later runs only add rows to it. */
export function repliesSheet(result: SeasonResult, words: Words): InputGrid {
  const { headers, replies, repliesTab } = words.season;
  const header = headerOf(words);
  const rows = rowsFor(unanswered(result), result);
  const dropDown = {
    column: header.indexOf(headers.reply),
    rows: rows.length + SPARE_ROWS,
    options: Object.values(replies),
  };
  return { sheet: repliesTab, top: 0, left: 0, cells: [header, ...rows], dropDown };
}

/** A row for each offer that has none, as long as the sheet still ends in our columns and not in a form's. */
export function rowsForNewOffers(result: SeasonResult, { cells, left }: Grid, words: Words): string[][] {
  const header = headerOf(words);
  const [first = [], ...rows] = cells.filter((row) => !row.every(isBlank));
  if (left !== 0 || header.some((name, column) => textOf(first[column]) !== name)) return [];
  const listed = new Set<Participant>();
  for (const [id, , offer] of rows) {
    const participant = result.season.participants.get(textOf(id));
    if (!participant) return [];
    if (textOf(offer) === participant.offer) listed.add(participant);
  }
  return rowsFor(
    unanswered(result).filter((holder) => !listed.has(holder)),
    result,
  );
}

/** A sheet of replies that is no longer read must not be taken for a forgotten input. */
export function withRepliesSetAside(setup: Setup, { repliesSheet: sheet }: Book): Setup {
  return sheet === undefined ? setup : { ...setup, ignored: [...new Set([...(setup.ignored ?? []), sheet])] };
}
