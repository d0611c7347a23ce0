// What one sheet of the stand-in Excel holds. `api/worksheet.ts` shows it to office.js.

import { around, boxAt, encloses, EVERYTHING, moved, overlap, shifted, type Box } from "./box.ts";
import { enter, type CellValue, type Entered } from "./coercion.ts";

export interface Table {
  id: string;
  name: string;
  box: Box;
  /** What a formula on a column holds on to, whatever its header becomes. */
  columnIds: number[];
  style?: string;
  sortedBy?: { key: number; ascending: boolean }[];
}

export interface Chart {
  id: string;
  name: string;
  type: string;
  source: Box;
  seriesBy: string;
  title?: string;
  /** The cells that it covers. */
  box?: Box;
  /** By series. */
  colours: string[];
}

export interface Shape {
  id: string;
  name: string;
  /** The cells that it covers. */
  box: Box;
}

export interface Page {
  /** By their names on the wire. */
  settings: Record<string, unknown>;
  titleRows?: Box;
  /** The rows that begin a page. */
  breaks: number[];
}

/** Formatting, in the order it was applied. */
export interface Style {
  box: Box;
  property: string;
  value: unknown;
}

/** A formula stands with its latest value. */
type Cell = CellValue | Omit<Entered, "format"> | undefined;

export class Sheet {
  cells: Cell[][] = [];
  styles: Style[] = [];
  tables: Table[] = [];
  charts: Chart[] = [];
  shapes: Shape[] = [];
  merges: Box[] = [];
  comments: { box: Box; content: string }[] = [];
  notes: { box: Box; content: string }[] = [];
  /** Like comments and notes, they stay where they are when their cells are cleared or written. */
  links: { box: Box; address: string }[] = [];
  /** The cells, by address, whose values a formula has spilled there. */
  spilled = new Set<string>();
  hiddenRows = new Set<number>();
  hiddenColumns = new Set<number>();
  frozenRows = 0;
  page: Page = { settings: { Orientation: "Portrait" }, breaks: [] };
  tabColour = "";
  isProtected = false;
  visibility = "Visible";

  constructor(
    readonly id: string,
    public name: string,
  ) {}

  value(row: number, column: number): CellValue {
    const cell = this.cells[row]?.[column] ?? "";
    return typeof cell === "object" ? cell.value : cell;
  }

  formula(row: number, column: number): string | undefined {
    const cell = this.cells[row]?.[column];
    return typeof cell === "object" ? cell.formula : undefined;
  }

  valueType(row: number, column: number): string {
    const cell = this.cells[row]?.[column];
    if (typeof cell === "object" && cell.type) return cell.type;
    const value = this.value(row, column);
    if (typeof value === "string") return value === "" ? "Empty" : "String";
    return typeof value === "number" ? "Double" : "Boolean";
  }

  put(row: number, column: number, { value, formula, format, type }: Entered): void {
    this.store(row, column, formula || type ? { formula, value, type } : value);
    if (format) this.styles.push({ box: boxAt(row, column), property: "NumberFormat", value: format });
  }

  /** As a user would: "007" becomes 7, and "'007" stays text. */
  type(top: number, left: number, rows: CellValue[][]): void {
    rows.forEach((row, i) => row.forEach((value, j) => this.put(top + i, left + j, enter(value))));
  }

  /** A table's header gets a number if one to its left, or any other, has the same text. */
  makeHeaderUnique(table: Box, column: number, among: "left" | "all"): void {
    const last = among === "left" ? column : table.right;
    const [headers] = this.map({ ...table, bottom: table.top, right: last }, (row, at) => this.value(row, at));
    const others = headers.filter((_, index) => table.left + index !== column);
    const taken = new Set(others.map((header) => String(header).toLowerCase()));
    const wanted = String(this.value(table.top, column)) || "Column";
    let name = wanted;
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = wanted + n;
    this.put(table.top, column, { value: name });
  }

  map<Value>(box: Box, valueAt: (row: number, column: number) => Value): Value[][] {
    const rows: Value[][] = [];
    for (let row = box.top; row <= box.bottom; row++) {
      const values: Value[] = [];
      for (let column = box.left; column <= box.right; column++) values.push(valueAt(row, column));
      rows.push(values);
    }
    return rows;
  }

  /** Every value from A1 on. */
  values(): CellValue[][] {
    const used = this.usedBox();
    return used ? this.map({ ...used, top: 0, left: 0 }, (row, column) => this.value(row, column)) : [];
  }

  usedBox(): Box | undefined {
    let used: Box | undefined;
    const isUsed = (cell: unknown): boolean => cell !== undefined && cell !== "";
    this.cells.forEach((cells, row) => {
      const left = cells?.findIndex(isUsed) ?? -1;
      if (left < 0) return;
      const box = { top: row, bottom: row, left, right: cells.findLastIndex(isUsed) };
      used = used ? around(used, box) : box;
    });
    return used;
  }

  styleOver<Value>(box: Box, property: string, fallback: Value): Value[][] {
    const values = this.map(box, () => fallback);
    for (const style of this.styles) {
      const shared = style.property === property ? overlap(style.box, box) : undefined;
      if (!shared) continue;
      for (let row = shared.top; row <= shared.bottom; row++) {
        values[row - box.top].fill(style.value as Value, shared.left - box.left, shared.right - box.left + 1);
      }
    }
    return values;
  }

  clearContents(box: Box): void {
    for (let row = box.top; row <= box.bottom && row < this.cells.length; row++)
      this.cells[row]?.fill("", box.left, box.right + 1);
  }

  clearLinks(box: Box): void {
    this.links = this.links.filter((link) => !encloses(box, link.box));
  }

  clearStyles(box: Box, spared: string[]): void {
    this.styles = this.styles.filter((style) => spared.includes(style.property) || !encloses(box, style.box));
  }

  /** As in Excel, clearing the whole of a table deletes it. */
  clear(box: Box): void {
    this.clearContents(box);
    this.clearStyles(box, ["ColumnWidth"]);
    this.tables = this.tables.filter((table) => !encloses(box, table.box));
  }

  /** Moves cells, their formats and any table wholly among them. */
  move(box: Box, rows: number, columns: number): void {
    const filled = overlap(box, this.usedBox() ?? box) ?? boxAt(box.top, box.left);
    const cells = this.map(filled, (row, column) => this.cells[row]?.[column]);
    const carried = [...this.tables, ...this.styles].filter((item) => encloses(box, item.box));
    // Clearing would drop the tables and formats that it covers.
    const { tables, styles } = this;
    this.clear(box);
    this.clear(moved(box, rows, columns));
    cells.forEach((line, i) =>
      line.forEach((cell, j) => this.store(filled.top + rows + i, filled.left + columns + j, cell)),
    );
    for (const item of carried) item.box = moved(item.box, rows, columns);
    this.tables = tables;
    this.styles = styles;
  }

  /** Inserts rows or columns, or deletes them if the count is negative. */
  shift(axis: "rows" | "columns", at: number, count: number): void {
    const splice = (list: unknown[] | undefined): void => {
      if (!list || at >= list.length) return;
      if (count < 0) list.splice(at, -count);
      else list.splice(at, 0, ...new Array<undefined>(count));
    };
    if (axis === "rows") splice(this.cells);
    else this.cells.forEach(splice);

    const shiftBox = (box: Box): Box | undefined => shifted(box, axis, at, count);
    this.tables = reboxed(this.tables, shiftBox);
    this.styles = reboxed(this.styles, shiftBox);
    this.merges = this.merges.flatMap((box) => shiftBox(box) ?? []);
  }

  private store(row: number, column: number, cell: Cell): void {
    this.cells[row] ??= [];
    this.cells[row][column] = cell;
  }
}

/** Gives each item its new box, and returns those that still have one. */
function reboxed<Item extends { box: Box }>(items: Item[], change: (box: Box) => Box | undefined): Item[] {
  const kept: Item[] = [];
  for (const item of items) {
    const box = change(item.box);
    item.box = box ?? EVERYTHING;
    if (box) kept.push(item);
  }
  return kept;
}
