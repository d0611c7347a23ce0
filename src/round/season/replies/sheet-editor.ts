import type { CellRef } from "../../../common/address.ts";
import { groupBy } from "../../../common/collections.ts";
import { cellAt, isBlank, textOf, type Grid } from "../../../common/grid.ts";
import type { Reply } from "../../../engine/offers/season.ts";
import type { ReplyTable } from "../../../intake/replies/replies.ts";
import { isReplyByHeader, startOfOurHeaders } from "../../../intake/replies/reply-tables.ts";
import type { CellEntry } from "../../workbook/workbook.ts";
import type { ReplyEntries } from "../../workbook/write-results.ts";
import type { News } from "../news/news.ts";
import type { OpenSeason } from "../open-season.ts";
import { isReply } from "./applied-replies.ts";
import type { RepliesRead } from "./new-replies.ts";
import { mayReplyOn, OUR_COLUMNS, rowFor, unanswered, type OurColumn } from "./replies-sheet.ts";

// Works out which cells of the standing sheet to enter. Rows and columns here are the sheet's own.

/** A table that names the offer on each row, and so can take rows of ours. */
interface Layout {
  headerRow: number;
  columns: Partial<Record<OurColumn, number>>;
  /** The first column to the right of all that it holds. */
  end: number;
  isOurs: boolean;
}

interface Line {
  id: string;
  programme: string;
  reply?: Reply;
  row: number;
  layout: Layout;
}

export class SheetEditor {
  private readonly entered = new Map<string, CellEntry>();
  private readonly linesOf: Map<string, Line[]>;
  /** Of the table in which the sheet ends. Missing while that is a form's. */
  private last?: Layout;
  private nextRow: number;

  constructor(
    private readonly open: OpenSeason,
    private readonly grid: Grid,
    tables: ReplyTable[],
  ) {
    const layouts = tables.map((table) => this.layoutOf(table));
    const lines = tables.flatMap((table, index) => this.linesIn(table, layouts[index]));
    this.linesOf = groupBy(lines, ({ id }) => id);
    this.last = layouts.at(-1);
    this.nextRow = grid.top + grid.cells.findLastIndex((cells) => !cells.every(isBlank)) + 1;
  }

  entries(): CellEntry[] {
    return [...this.entered.values()].filter(
      ({ row, column, value }) => textOf(cellAt(this.grid, row, column)) !== value,
    );
  }

  clear({ row, column }: CellRef): void {
    this.enter(row, column, "");
    for (const line of [...this.linesOf.values()].flat()) if (line.row === row) line.reply = undefined;
  }

  /** On the offer's latest row. Without a reply, every row of that offer is cleared. */
  setReply(id: string, programme: string, reply: Reply | undefined): void {
    const lines = this.linesFor(id, programme);
    const wanted = reply ? [lines.at(-1) ?? this.addLine(id, programme)] : lines;
    for (const line of wanted) this.answer(line, reply);
  }

  /** Never over another reply, which stays as the record of what was said before. */
  copyReply(id: string, programme: string, reply: Reply): void {
    const lines = this.linesFor(id, programme);
    const free = lines.findLast((line) => this.isFree(line));
    if (free ?? !lines.some((line) => line.reply === reply)) this.answer(free ?? this.addLine(id, programme), reply);
  }

  /** Every offer that waits for a reply gets a row on which to give it, with its date. */
  listOpenOffers(): void {
    for (const { id, offer } of unanswered(this.open)) {
      const line = this.linesFor(id, offer!).findLast(({ reply }) => !reply) ?? this.addLine(id, offer!);
      const date = this.open.register.replyByOf(id);
      const column = date === undefined ? line.layout.columns.replyBy : this.dateColumn(line.layout);
      this.enter(line.row, column, date ?? "");
    }
  }

  /** Only what the log has corrected, so that the user's own spellings and formulas stay. */
  showCorrections(): void {
    const { register } = this.open;
    for (const { id, programme, row, layout } of [...this.linesOf.values()].flat()) {
      const { columns } = layout;
      if (register.idOf(id) !== id) this.enter(row, columns.id, register.idOf(id));
      if (register.loggedContactOf(id)) this.enter(row, columns.name, register.labelOf(id));
      if (register.programmeName(programme) !== programme)
        this.enter(row, columns.offer, register.programmeName(programme));
    }
  }

  private layoutOf({ columns, headers, headerRow, rows }: ReplyTable): Layout | undefined {
    if (!columns?.offer) return undefined;
    const { top, left, cells } = this.grid;
    const placeOf = (index: number): number | undefined => (index < 0 ? undefined : left + index);
    const ours = startOfOurHeaders(headers);
    const widthOf = (row: number): number => cells[row].findLastIndex((cell) => !isBlank(cell)) + 1;
    return {
      headerRow: top + headerRow,
      columns: {
        id: placeOf(columns.id.index),
        name: ours < 0 ? undefined : placeOf(ours + 1),
        offer: placeOf(columns.offer.index),
        reply: placeOf(columns.reply.index),
        replyBy: placeOf(headers.findIndex(isReplyByHeader)),
      },
      end: left + rows.reduce((widest, row) => Math.max(widest, widthOf(row)), widthOf(headerRow)),
      isOurs: ours >= 0,
    };
  }

  private linesIn({ offerRows }: ReplyTable, layout: Layout | undefined): Line[] {
    const { register } = this.open;
    return offerRows.flatMap(({ id: written, offer = "", reply, at }) => {
      const [id, programme] = [register.ids.find(written), register.findOffer(offer)];
      return layout && id !== undefined && programme !== undefined ? { id, programme, reply, row: at.row, layout } : [];
    });
  }

  private linesFor(id: string, programme: string): Line[] {
    return (this.linesOf.get(id) ?? []).filter(
      (line) => line.programme === programme && mayReplyOn(this.open, id, line.layout),
    );
  }

  /** A text that the user has said means nothing is still hers. */
  private isFree({ reply, row, layout }: Line): boolean {
    const column = layout.columns.reply!;
    return !reply && isBlank(this.entered.get(`${row} ${column}`)?.value ?? cellAt(this.grid, row, column));
  }

  private answer(line: Line, reply: Reply | undefined): void {
    line.reply = reply;
    this.enter(line.row, line.layout.columns.reply, reply ? this.open.words.replies.kinds[reply] : "");
  }

  /** A sheet of release 2 has none. */
  private dateColumn(layout: Layout): number {
    if (layout.columns.replyBy === undefined) {
      layout.columns.replyBy = layout.end;
      this.enter(layout.headerRow, layout.end, this.open.words.season.headers.replyBy);
    }
    return layout.columns.replyBy;
  }

  /** Beneath a form's columns, after a blank row. */
  private startTable(): Layout {
    const headerRow = this.nextRow === 0 ? 0 : this.nextRow + 1;
    this.nextRow = headerRow + 1;
    OUR_COLUMNS.forEach((name, column) => this.enter(headerRow, column, this.open.words.season.headers[name]));
    const columns = Object.fromEntries(OUR_COLUMNS.map((name, column) => [name, column]));
    return { headerRow, columns, end: OUR_COLUMNS.length, isOurs: true };
  }

  private addLine(id: string, programme: string): Line {
    if (!this.last || !mayReplyOn(this.open, id, this.last)) this.last = this.startTable();
    const line = { id, programme, row: this.nextRow, layout: this.last };
    this.nextRow++;
    const texts = rowFor(this.open, id, programme);
    for (const name of ["id", "name", "offer"] as const) this.enter(line.row, this.last.columns[name], texts[name]);
    this.linesOf.set(id, [...(this.linesOf.get(id) ?? []), line]);
    return line;
  }

  private enter(row: number, column: number | undefined, text: string): void {
    if (column !== undefined) this.entered.set(`${row} ${column}`, { row, column, value: text });
  }
}

/** What a step enters on the standing sheet, so that it shows the season as the step leaves it. */
export function entriesAfterStep(
  news: News,
  grid: Grid,
  { tables = [], replyTable, mistaken }: RepliesRead,
): ReplyEntries {
  const editor = new SheetEditor(news.open, grid, tables);
  for (const cell of mistaken) editor.clear(cell);
  for (const { event, replyTable: from } of news.entries) {
    if (isReply(event) && from !== replyTable) editor.copyReply(event.id, event.programme, event.kind);
  }
  editor.listOpenOffers();
  editor.showCorrections();
  return { entries: editor.entries(), areUrgent: mistaken.length > 0 };
}
