import type { CellRef } from "../../common/address.ts";
import { filledCount, isBlank, refIn, textOf, type Grid } from "../../common/grid.ts";
import type { Reply } from "../../engine/offers/season.ts";
import type { Words } from "../../messages/index.ts";
import type { Findings } from "../findings.ts";
import type { Wanted } from "../meanings/unread.ts";
import { replyColumnsOf, type ReplyColumns } from "./reply-columns.ts";
import { isReplyByHeader, startOfOurHeaders, tablesIn, type HeadedRows, type ReplyContext } from "./reply-tables.ts";
import { replyIn } from "./reply-words.ts";

// The replies on a sheet or in a file.

/** A row on which an offer can be answered. */
export interface OfferRow {
  id: string;
  /** Missing while it has none. */
  reply?: Reply;
  /** The offer that it answers, where the table says. */
  offer?: string;
  /** The reply's cell. */
  at: CellRef;
  idAt: CellRef;
  /** The cell of its reply-by date, where the table has those. */
  dateAt?: CellRef;
  /** What else a row that has a reply holds, such as a name. */
  others: string[];
  /** It stands under our own headers, and so is no form's. */
  isOurs: boolean;
}

export type ReplyRow = OfferRow & { reply: Reply };

export interface ReplyTable extends HeadedRows {
  /** Missing if it has no rows to tell them by, or they are in doubt. */
  columns?: ReplyColumns;
  offerRows: OfferRow[];
}

function readRows(
  grid: Grid,
  { headers, rows }: HeadedRows,
  columns: ReplyColumns,
  wanted: Wanted,
  findings: Findings,
): OfferRow[] {
  const isOurs = startOfOurHeaders(headers) >= 0;
  const dateColumn = headers.findIndex(isReplyByHeader);
  return rows.flatMap((row, index): OfferRow | [] => {
    const [id, text] = [columns.id.texts[index], columns.reply.texts[index]];
    const at = refIn(grid, row, columns.reply.index);
    const reply = replyIn(text);
    if (reply === undefined && text !== "") {
      const written = textOf(grid.cells[row][columns.reply.index]);
      if (filledCount(grid.cells[row]) === 1) findings.note("noteAmongReplies", { at });
      else
        findings.reading(
          () => ({ text: written, columns: [columns.reply.name], wanted: () => wanted }),
          () => findings.problem("unknownReply", { at, text: written, answers: columns.rivals }),
        );
      return [];
    }
    const offer = columns.offer?.texts[index] || undefined;
    const used = [columns.id, columns.reply, columns.offer].map((column) => column?.index);
    const others = reply
      ? grid.cells[row]
          .filter((cell, column) => typeof cell === "string" && !used.includes(column))
          .map(textOf)
          .filter(Boolean)
      : [];
    const dateAt = dateColumn < 0 ? undefined : refIn(grid, row, dateColumn);
    return { id, reply, offer, others, isOurs, at, dateAt, idAt: refIn(grid, row, columns.id.index) };
  });
}

function checkAboveTables(grid: Grid, tables: HeadedRows[], context: ReplyContext, findings: Findings): void {
  const above = grid.cells.slice(0, tables.at(0)?.headerRow);
  const isLost = (cells: Grid["cells"][number]): boolean => {
    if (tables.length === 0) return !cells.every(isBlank);
    const hasId = cells.some((cell) => !isBlank(cell) && context.applicantOf(textOf(cell)) !== undefined);
    return filledCount(cells) > 1 && (hasId || cells.some((cell) => replyIn(cell) !== undefined));
  };
  const row = above.findIndex(isLost);
  if (row >= 0) findings.problem("replyWithoutHeader", { at: refIn(grid, row, 0) });
}

/** From the top down. A text that is no reply can be said to mean one of the replies in `words`. */
export function readReplyTables(grid: Grid, context: ReplyContext, words: Words, findings: Findings): ReplyTable[] {
  const tables = tablesIn(grid, context);
  checkAboveTables(grid, tables, context, findings);
  const wanted: Wanted = { kind: "name", mayBeBlank: true, options: Object.values(words.replies.kinds) };
  return tables.map((table) => {
    const columns = replyColumnsOf(grid, table, context, findings);
    return { ...table, columns, offerRows: columns ? readRows(grid, table, columns, wanted, findings) : [] };
  });
}

export function repliesOf(tables: ReplyTable[]): ReplyRow[] {
  return tables.flatMap(({ offerRows }) => offerRows.filter((row): row is ReplyRow => row.reply !== undefined));
}
