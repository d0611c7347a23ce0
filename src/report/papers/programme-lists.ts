// A list for each partner. It tells who is coming, and nothing of how they were ranked or what else they chose.

import { paperWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { headsIn } from "../column-keys.ts";
import type { PaperSource } from "../paper-source.ts";
import { NOTHING_SINCE } from "../season-facts.ts";
import { tabulate, type Sheet, type Table } from "../sheet.ts";
import { holdingsOf, type Holding } from "./holdings.ts";

interface Row {
  list: string;
  /** Missing in a heading, and in the row that says that a list is empty. */
  holder?: Holding;
  note?: string;
}

/** A programme's list, or with no programmes a group's. */
interface List {
  heading: Row;
  rows: Row[];
}

function listsOf(source: PaperSource, words: Words): List[] {
  const { round } = source;
  const text = paperWords(words).lists;
  const { destinations, awaitsDraw } = holdingsOf(source, words);
  const filled = round.placement ? text.filled : text.seatsFilled;
  // Each row says so, since a list is printed or copied without the sheet's title.
  const undrawnNote = awaitsDraw ? text.undrawn : undefined;
  const caution = round.isTrial ? words.season.trial.status : undrawnNote;
  return destinations.map(({ label, places, holders }) => {
    const rows = holders.map((holder) => ({ list: label, holder, note: caution }));
    return {
      heading: { list: label, note: filled(holders.length, places) },
      rows: rows.length > 0 ? rows : [{ list: label, note: caution ?? text.nobody }],
    };
  });
}

function tableOf(rows: Row[], source: PaperSource, words: Words): Table {
  const { round, season, nameOf, emailOf, known = NOTHING_SINCE } = source;
  const heads = headsIn(words);
  const { statuses } = words.season;
  const replyOf = ({ kind }: Holding): string => (kind === "accepted" ? statuses.accepted : statuses.noReply);
  const anyoneHas = (detailOf: (id: string) => string): boolean => round.ids.some((id) => detailOf(id) !== "");
  return tabulate<Row>(rows, [
    { ...(round.placement ? heads.programme : heads.group), value: ({ list }) => list, width: 32, wrap: true },
    { ...heads.id, value: ({ holder }) => holder && known.idOf(holder.id) },
    anyoneHas(nameOf) && { ...heads.recipient, value: ({ holder }) => holder && nameOf(holder.id) },
    anyoneHas(emailOf) && { ...heads.email, value: ({ holder }) => holder && emailOf(holder.id) },
    season && { ...heads.status, value: ({ holder }) => holder && replyOf(holder) },
    { ...heads.note, value: ({ note }) => note, width: 30, wrap: true, isWording: true },
  ]);
}

export function listsSheet(source: PaperSource, words: Words): Sheet {
  const lists = listsOf(source, words);
  const rows = lists.flatMap((list) => [list.heading, ...list.rows]);
  const headings = new Set(lists.map(({ heading }) => heading));
  const headingRows = rows.flatMap((row, index) => (headings.has(row) ? index : []));
  return {
    kind: "lists",
    title: source.round.placement ? words.titles.lists : paperWords(words).lists.titleOfGroups,
    status: paperWords(words).lists.status,
    headingRows,
    pageBreaks: headingRows.slice(1),
    ...tableOf(rows, source, words),
  };
}
