import type { CellRef } from "../common/address.ts";
import { isBlank, refIn, textOf, type Cell, type Grid } from "../common/grid.ts";
import type { Reply } from "../engine/offers/season.ts";
import type { Findings } from "./findings.ts";
import { fold } from "./values/spellings.ts";

// A sheet of replies. A form's export may be pasted over it or beneath it, so any row can be a new header.

const WORDS: [Reply, RegExp][] = [
  ["stillWaiting", /^(declined?(but|and)?(still|keep)waiting|辞退して待つ|辞退待機|辞退して待機)$/],
  ["accepted", /^(i?accept(ed)?|承諾|受諾|受け入れ|承諾する)$/],
  ["declined", /^(i?declined?|辞退|辞退する)$/],
];
const REPLY_HEADER = /reply|answer|response$|decision|doyouaccept|回答$|返答|返事|意思/;
const OFFER_HEADER = /^(offer(ed)?|programme|program|内定先?|オファー|プログラム)$/;
const ID_HEADER = /^id$|(student|applicant|candidate).*(id|no|number)|番号/;
const ROWS_SAMPLED = 50;

export interface ReplyRow {
  id: string;
  reply: Reply;
  /** The offer that it answers, where the sheet says. */
  offer?: string;
  at: CellRef;
  idAt: CellRef;
}

interface Columns {
  id: number;
  reply: number;
  offer: number;
}

function keyOf(cell: Cell): string {
  return fold(textOf(cell)).replace(/[,.;:!?、。()\-–・]/g, "");
}

function replyIn(cell: Cell): Reply | undefined {
  return WORDS.find(([, words]) => words.test(keyOf(cell)))?.[0];
}

/** The candidate under which the most of the rows beneath pass a test. The first wins a tie. */
function bestColumn(candidates: number[], below: Cell[][], test: (cell: Cell) => boolean): number | undefined {
  const counts = candidates.map((column) => below.filter((cells) => test(cells[column] ?? "")).length);
  return candidates[counts.indexOf(Math.max(...counts))];
}

/** As far as the header of a table that was pasted beneath, whose columns may be others. */
function ownRows(rows: Cell[][], isId: (text: string) => boolean): Cell[][] {
  const isHeader = (cells: Cell[]): boolean =>
    cells.some((cell) => ID_HEADER.test(keyOf(cell)) || REPLY_HEADER.test(keyOf(cell))) &&
    !cells.some((cell) => isId(textOf(cell)));
  const next = rows.findIndex(isHeader);
  return next < 0 ? rows : rows.slice(0, next);
}

/** Undefined unless the row is a header. A form has an ID of its own, so ids are told by their content. */
function columnsUnder({ cells }: Grid, row: number, isId: (text: string) => boolean): Columns | undefined {
  const header = cells[row];
  if (header.some((cell) => isId(textOf(cell)) || replyIn(cell) !== undefined)) return undefined;
  const headed = (pattern: RegExp): number[] =>
    header.flatMap((cell, column) => (pattern.test(keyOf(cell)) ? column : []));
  const below = ownRows(cells.slice(row + 1, row + 1 + ROWS_SAMPLED), isId);
  const holdsReplies = headed(/./).filter((column) => below.some((one) => replyIn(one[column] ?? "")));
  const namesIds = headed(ID_HEADER);
  const reply = bestColumn(
    [...headed(REPLY_HEADER), ...(namesIds.length > 0 ? holdsReplies : [])],
    below,
    (cell) => replyIn(cell) !== undefined,
  );
  if (reply === undefined || headed(/./).length < 2) return undefined;
  const others = headed(/./).filter((column) => column !== reply);
  const id = bestColumn([...namesIds, ...others], below, (cell) => isId(textOf(cell)))!;
  return { id, reply, offer: headed(OFFER_HEADER).at(0) ?? -1 };
}

function readRow(grid: Grid, row: number, columns: Columns, findings: Findings): ReplyRow | undefined {
  const cells = grid.cells[row];
  const cell = cells[columns.reply] ?? "";
  if (isBlank(cell)) return undefined;
  const at = refIn(grid, row, columns.reply);
  const reply = replyIn(cell);
  if (reply === undefined) {
    findings.problem("unknownReply", { at, text: textOf(cell) });
    return undefined;
  }
  const offer = textOf(cells[columns.offer]) || undefined;
  return { id: textOf(cells[columns.id]), reply, offer, at, idAt: refIn(grid, row, columns.id) };
}

/** The rows that hold a reply, from the top down. */
export function readReplies(grid: Grid, isId: (text: string) => boolean, findings: Findings): ReplyRow[] {
  const replies: ReplyRow[] = [];
  let columns: Columns | undefined;
  for (const [row, cells] of grid.cells.entries()) {
    const isApplicant = columns !== undefined && isId(textOf(cells[columns.id]));
    const header = isApplicant ? undefined : columnsUnder(grid, row, isId);
    if (header) columns = header;
    else if (columns) {
      const reply = readRow(grid, row, columns, findings);
      if (reply) replies.push(reply);
    } else if (cells.some((cell) => replyIn(cell) !== undefined))
      findings.problem("replyWithoutHeader", { at: refIn(grid, row, 0) });
  }
  if (!columns && !findings.blocked && grid.cells.some((cells) => !cells.every(isBlank))) {
    findings.problem("replyWithoutHeader", { at: refIn(grid, 0, 0) });
  }
  return replies;
}
