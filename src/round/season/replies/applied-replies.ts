import { groupBy } from "../../../common/collections.ts";
import { isCorrection, type Reply } from "../../../engine/offers/season.ts";
import type { LogEntry } from "../known/log.ts";

// A reply belongs to one offer and is applied once, however long it stays on a sheet and however often a file is given.

/** With the register's keys. */
export interface Said {
  id: string;
  reply: Reply;
  /** Missing for a row that does not name the offer it answers. */
  programme?: string;
}

export interface Applied extends Required<Said> {
  /** Missing if no table held it. */
  table?: number;
  /** The entry that corrected it. */
  undoneBy?: LogEntry;
}

export function isReply(event: LogEntry["event"]): event is Extract<LogEntry["event"], { kind: Reply }> {
  return ["accepted", "declined", "stillWaiting", "lapsed"].includes(event.kind);
}

export function appliedIn(entries: LogEntry[]): Applied[] {
  const applied: Applied[] = [];
  const withdrawn = new Set<string>();
  for (const entry of entries) {
    const { event, replyTable: table } = entry;
    if (isReply(event)) applied.push({ id: event.id, reply: event.kind, programme: event.programme, table });
    if (event.kind === "withdrawn") withdrawn.add(event.id);
    // Undoing a withdrawal leaves her replies as they were.
    if (!isCorrection(event) || withdrawn.delete(event.id)) continue;
    // A reply that was sent twice may be logged twice.
    const own = applied.filter((one) => !one.undoneBy && one.id === event.id && one.programme === event.programme);
    for (const one of own) if (one.reply === own.at(-1)!.reply) one.undoneBy = entry;
  }
  return applied;
}

export function isSameReply(row: Said, { id, reply, programme }: Applied): boolean {
  return row.id === id && row.reply === reply && (row.programme ?? programme) === programme;
}

/** Each applied reply goes to one row. Rows that name their offer are paired first, as the others fit any. */
export function pair<Row extends Said>(rows: Row[], applied: Applied[]): Map<Row, Applied> {
  const unpaired = groupBy(applied, ({ id }) => id);
  const pairs = new Map<Row, Applied>();
  for (const row of [...rows.filter(({ programme }) => programme), ...rows.filter(({ programme }) => !programme)]) {
    const own = unpaired.get(row.id) ?? [];
    const index = own.findIndex((one) => isSameReply(row, one));
    if (index >= 0) pairs.set(row, own.splice(index, 1)[0]);
  }
  return pairs;
}

/**
 * The tables of which these rows are a later state, since they hold all of their replies.
 * One reply alone proves little, as the same applicant may say the same of a later offer, so it does only for `recent` tables.
 */
export function tablesGrownInto(rows: Said[], applied: Applied[], recent: number[]): number[] {
  const rowsById = groupBy(rows, ({ id }) => id);
  return [...groupBy(applied, ({ table }) => table)].flatMap(([table, own]) => {
    if (table === undefined || (own.length < 2 && !recent.includes(table))) return [];
    const standing = own.filter(({ undoneBy }) => !undoneBy);
    const needed = standing.length > 0 ? standing : own;
    const theirs = [...new Set(needed.map(({ id }) => id))].flatMap((id) => rowsById.get(id) ?? []);
    return pair(theirs, needed).size === needed.length ? table : [];
  });
}
