import { heightOf, overlap, widthOf, type Box } from "../box.ts";
import { HostError, UnknownMember } from "../errors.ts";
import type { Sheet, Table as TableState } from "../sheet.ts";
import type { Workbook } from "../workbook.ts";
import { Collection, type Members } from "./building-blocks.ts";
import { Range } from "./range.ts";

function checkRoom(sheet: Sheet, box: Box, self?: TableState): void {
  if (sheet.tables.some((table) => table !== self && overlap(table.box, box)))
    throw new HostError("InvalidOperation", "A table cannot overlap another table.");
  if (sheet.merges.some((merge) => overlap(merge, box))) throw new HostError("MergedRangeConflict");
  if (heightOf(box) < 2) throw new HostError("InvalidArgument", "A table needs a row beneath its header.");
}

export class Table {
  constructor(
    private readonly book: Workbook,
    private readonly sheet: Sheet,
    private readonly state: TableState,
  ) {}

  static add(book: Workbook, { sheet, box }: Range): Table {
    book.allowChange(sheet);
    checkRoom(sheet, box);
    const state = { id: book.guid(), name: `Table${book.nextId()}`, box, columnIds: [] };
    sheet.tables.push(state);
    const table = new Table(book, sheet, state);
    table.nameColumns();
    return table;
  }

  get Id(): string {
    return this.state.id;
  }

  get Name(): string {
    return this.state.name;
  }

  set Name(name: string) {
    const taken = [...this.book.sheets.flatMap(({ tables }) => tables), ...this.book.names];
    if (!/^[\p{L}_][\p{L}\d_.]{0,254}$/u.test(name))
      throw new HostError("InvalidArgument", `"${name}" cannot name a table.`);
    if (taken.some((other) => other !== this.state && other.name.toLowerCase() === name.toLowerCase()))
      throw new HostError("ItemAlreadyExists");
    this.state.name = name;
  }

  set Style(style: string) {
    this.state.style = style;
  }

  set ShowTotals(show: boolean) {
    if (show) throw new UnknownMember("a totals row");
  }

  get Sort(): object {
    return { Clear: () => this.book.allowChange(this.sheet) };
  }

  get Columns(): object {
    const { book, sheet, state } = this;
    const slide = (index: number, by: number): void => {
      book.allowChange(sheet);
      const { box } = state;
      if (box.left + index <= box.right) sheet.move({ ...box, left: box.left + index }, 0, by);
      state.box = { ...box, right: box.right + by };
    };
    const column = (Id: number): Members => ({
      Id,
      Name: String(sheet.value(state.box.top, state.box.left + state.columnIds.indexOf(Id))),
      Delete: (): void => {
        const index = state.columnIds.indexOf(Id);
        if (state.columnIds.length === 1) throw new HostError("InvalidOperation", "A table needs a column.");
        sheet.clear({ ...state.box, left: state.box.left + index, right: state.box.left + index });
        slide(index + 1, -1);
        state.columnIds.splice(index, 1);
      },
    });
    const Add = (index: number, _values: null, name: string): object => {
      if (index > state.columnIds.length) throw new HostError("InvalidArgument", "The index is past the table's end.");
      slide(index, 1);
      state.columnIds.splice(index, 0, book.nextId());
      sheet.put(state.box.top, state.box.left + index, { value: name });
      this.nameColumns();
      return column(state.columnIds[index]);
    };
    return Object.assign(new Collection(() => state.columnIds.map(column)), { Add });
  }

  GetRange(): Range {
    return new Range(this.book, this.sheet, this.state.box);
  }

  ClearFilters(): void {
    this.GetRange().RowHidden = false;
  }

  Resize({ box }: Range): void {
    this.book.allowChange(this.sheet);
    if (box.top !== this.state.box.top || !overlap(box, this.state.box))
      throw new HostError("InvalidArgument", "The header must stay in its row.");
    checkRoom(this.sheet, box, this.state);
    this.state.box = box;
    this.nameColumns();
  }

  Delete(): void {
    this.GetRange().Clear("All");
  }

  /** Excel turns every header into text that differs from the others. */
  private nameColumns(): void {
    const { box, columnIds } = this.state;
    this.state.columnIds = Array.from({ length: widthOf(box) }, (_, index) => columnIds[index] ?? this.book.nextId());
    const seen = new Set<string>();
    for (let column = box.left; column <= box.right; column++) {
      const wanted = String(this.sheet.value(box.top, column)) || "Column";
      let name = wanted;
      for (let n = 2; seen.has(name.toLowerCase()); n++) name = wanted + n;
      seen.add(name.toLowerCase());
      this.sheet.put(box.top, column, { value: name });
    }
  }
}
