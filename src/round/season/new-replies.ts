import { groupBy } from "../../common/collections.ts";
import type { Grid } from "../../common/grid.ts";
import { hasLeft, type Participant } from "../../engine/offers/season.ts";
import { readReplies, type ReplyRow } from "../../intake/replies.ts";
import { fold } from "../../intake/values/spellings.ts";
import type { LogEntry } from "./known/log.ts";
import { News } from "./news/news.ts";

// A reply belongs to one offer and is applied once, however long it stays on the sheet.

interface Applied {
  id: string;
  reply: string;
  programme: string;
  table: number;
}

function appliedIn(entries: LogEntry[]): Applied[] {
  return entries.flatMap(({ event, replyTable }) =>
    replyTable !== undefined && "id" in event && "programme" in event
      ? { id: event.id, reply: event.kind, programme: event.programme, table: replyTable }
      : [],
  );
}

/** Pairs each applied reply with a row. Rows that name their offer are paired first, as the others fit any. */
function pair(rows: ReplyRow[], applied: Applied[], news: News): { fresh: ReplyRow[]; allFound: boolean } {
  const unpaired = groupBy(applied, ({ id, reply }) => `${reply} ${id}`);
  const paired = new Set<ReplyRow>();
  for (const row of [...rows.filter(({ offer }) => offer), ...rows.filter(({ offer }) => !offer)]) {
    const own = unpaired.get(`${row.reply} ${news.find(row.id)?.id}`) ?? [];
    const index = own.findIndex(({ programme }) => row.offer === undefined || fold(programme) === fold(row.offer));
    if (index < 0) continue;
    own.splice(index, 1);
    paired.add(row);
  }
  return { fresh: rows.filter((row) => !paired.has(row)), allFound: paired.size === applied.length };
}

/** A reply that says again what has been done already, as when a form was sent twice. */
function repeats({ reply, offer }: ReplyRow, participant: Participant): boolean {
  if (reply === "declined") return hasLeft(participant);
  if (reply === "accepted")
    return participant.settled === "accepted" && (!offer || fold(offer) === fold(participant.offer ?? ""));
  return offer !== undefined && fold(offer) === fold(participant.declinedOffer ?? "");
}

/** With no offer, she can only be declining the last one again. That is logged, or the row would answer her next. */
function answeredOffer({ reply, offer }: ReplyRow, participant: Participant): string | undefined {
  const declinesAgain = reply === "stillWaiting" && offer === undefined && !participant.settled;
  return participant.offer ?? (declinesAgain ? participant.declinedOffer : undefined);
}

function applyReply(row: ReplyRow, table: number, news: News): void {
  const { id, reply, offer, at } = row;
  const participant = news.find(id);
  if (!participant) {
    news.findings.problem("replyFromUnknown", { at: row.idAt, id });
    return;
  }
  if (repeats(row, participant)) return;
  const held = answeredOffer(row, participant);
  if (held === undefined) news.findings.problem("replyWithoutOffer", { at, id });
  else if (offer !== undefined && fold(offer) !== fold(held))
    news.findings.problem("replyToOtherOffer", { at, id, offer, held });
  else news.add({ kind: reply, id: participant.id, programme: held }, at, table);
}

/**
 * Returns the number of the table. One that has replaced the last is a new table, whose every row is new,
 * unless it holds all of the last one's replies: then it is that table, grown.
 */
export function findNewReplies(news: News, grid: Grid, isReplaced: boolean): number {
  const { replyTable } = news.open.saved.season;
  const rows = readReplies(grid, (text) => news.find(text) !== undefined, news.findings);
  const applied = appliedIn(news.open.entries).filter(({ table }) => table === replyTable);
  const { fresh, allFound } = pair(rows, applied, news);
  const isNewTable = isReplaced && !allFound;
  const table = isNewTable ? replyTable + 1 : replyTable;
  for (const row of isNewTable ? rows : fresh) applyReply(row, table, news);
  return table;
}
