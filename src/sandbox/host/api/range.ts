import {
  addressOf,
  around,
  boxAt,
  COLUMNS,
  encloses,
  EVERYTHING,
  heightOf,
  overlap,
  ROWS,
  widthOf,
  type Box,
} from "../box.ts";
import { enter, type CellValue } from "../coercion.ts";
import { HostError, UnknownMember } from "../errors.ts";
import { fillableColumns, fillDown } from "../fill-down.ts";
import type { Sheet } from "../sheet.ts";
import { qualified, type Workbook } from "../workbook.ts";
import { Collection, settable, type Identified } from "./building-blocks.ts";
import { conditionalFormatsOf } from "./conditional-formats.ts";
import { cellProperties, columnProperties, linkProperties, rowProperties, strikethroughOf } from "./display.ts";

const MAX_READ_CELLS = 5_000_000;
const MAX_MERGED_AREAS = 512;

export class Range {
  constructor(
    readonly book: Workbook,
    readonly sheet: Sheet,
    readonly box: Box,
  ) {}

  get Address(): string {
    return qualified(this.sheet, addressOf(this.box));
  }

  get RowIndex(): number {
    return this.box.top;
  }

  get ColumnIndex(): number {
    return this.box.left;
  }

  get RowCount(): number {
    return heightOf(this.box);
  }

  get ColumnCount(): number {
    return widthOf(this.box);
  }

  get RowHidden(): boolean | null {
    const hidden = [...this.sheet.hiddenRows].filter((row) => row >= this.box.top && row <= this.box.bottom).length;
    if (hidden === 0) return false;
    // Excel answers null for a mix of hidden and shown rows.
    return hidden === this.RowCount ? true : null;
  }

  set RowHidden(hidden: boolean | null) {
    this.book.allowChange(this.sheet);
    const { top, bottom } = this.box;
    const { hiddenRows } = this.sheet;
    if (hidden) for (let row = top; row <= bottom; row++) hiddenRows.add(row);
    else for (const row of hiddenRows) if (row >= top && row <= bottom) hiddenRows.delete(row);
  }

  set ColumnHidden(hidden: boolean) {
    this.book.allowChange(this.sheet);
    for (let column = this.box.left; column <= this.box.right; column++) {
      if (hidden) this.sheet.hiddenColumns.add(column);
      else this.sheet.hiddenColumns.delete(column);
    }
  }

  get Values(): (CellValue | null)[][] | null {
    return this.isReadable() ? this.sheet.map(this.box, (row, column) => this.sheet.value(row, column)) : null;
  }

  set Values(rows: (CellValue | null)[][] | null) {
    this.book.allowChange(this.sheet);
    if (!rows || rows.some(({ length }) => length !== this.ColumnCount))
      throw new HostError("InvalidArgument", "The array does not fit the range.");
    this._ValidateArraySize(rows.length, this.ColumnCount);
    const hasFormulas = rows.some((cells) => cells.some((cell) => typeof cell === "string" && cell.startsWith("=")));
    const fillable = hasFormulas ? fillableColumns(this.sheet, this.box, this.book.quirks) : [];
    let row = this.box.top;
    for (const values of rows) {
      // Excel is reported to misplace a block that is written across filtered rows.
      while (rows.length > 1 && this.sheet.hiddenRows.has(row)) row++;
      this.writeRow(row, values);
      row++;
    }
    for (const column of fillable) fillDown(this.sheet, column, this.box, rows);
  }

  get ValueTypes(): string[][] {
    return this.sheet.map(this.box, (row, column) => this.sheet.valueType(row, column));
  }

  set Hyperlink({ address }: { address: string }) {
    this.book.allowChange(this.sheet);
    this.sheet.links.push({ box: this.box, address });
  }

  get Formulas(): CellValue[][] | null {
    const { sheet } = this;
    return this.isReadable()
      ? sheet.map(this.box, (row, column) => sheet.formula(row, column) ?? sheet.value(row, column))
      : null;
  }

  set Formulas(rows: CellValue[][] | null) {
    this.Values = rows;
  }

  get NumberFormat(): unknown {
    return this.isReadable() ? this.sheet.styleOver(this.box, "NumberFormat", "General") : null;
  }

  set NumberFormat(format: unknown) {
    const formats = [format].flat(2);
    if (formats.length > 1) throw new UnknownMember("a matrix of number formats");
    this.style("NumberFormat", formats[0]);
  }

  get Format(): object {
    const part = (prefix: string, names: string[]): object =>
      settable(names, (name, value) => this.style(prefix + name, value));
    return Object.assign(part("", ["ColumnWidth", "HorizontalAlignment", "VerticalAlignment", "WrapText"]), {
      Font: Object.defineProperty(part("Font", ["Bold", "Color", "Size"]), "Strikethrough", {
        get: () => strikethroughOf(this.sheet, this.box),
        set: (value: unknown) => this.style("FontStrikethrough", value),
      }),
      Fill: part("Fill", ["Color"]),
      Borders: { GetItem: (side: string) => part(side, ["Style", "Color"]) },
      AutofitRows: () => this.style("RowHeight", "Fitted"),
    });
  }

  get DataValidation(): object {
    const get = (): unknown => this.sheet.styleOver(this.box, "Validation", {})[0][0];
    return Object.defineProperty({}, "Rule", { get, set: (rule: unknown) => this.style("Validation", rule) });
  }

  get ConditionalFormats(): object {
    return conditionalFormatsOf(this.sheet, this.box, {
      at: (box) => this.at(box),
      style: (property, value) => this.style(property, value),
    });
  }

  GetRowProperties(): object[] {
    return rowProperties(this.sheet, this.box);
  }

  GetColumnProperties(): object[] {
    return columnProperties(this.sheet, this.box);
  }

  GetCellProperties({ hyperlink }: { hyperlink?: boolean }): object[][] {
    return hyperlink ? linkProperties(this.sheet, this.box) : cellProperties(this.sheet, this.box);
  }

  Clear(what: string): void {
    this.book.allowChange(this.sheet);
    if (what === "All") this.sheet.clear(this.box);
    else if (what === "Contents") this.sheet.clearContents(this.box);
    else if (what === "Formats") this.sheet.clearStyles(this.box, ["ColumnWidth", "Validation"]);
    else if (what === "Hyperlinks") this.sheet.clearLinks(this.box);
    else throw new UnknownMember(`clearing ${what}`);
  }

  MoveTo({ box }: Range): void {
    this.book.allowChange(this.sheet);
    this.book.move(this.sheet, this.box, box.top - this.box.top, box.left - this.box.left);
  }

  Insert(shift: string): Range {
    this.book.allowChange(this.sheet);
    const { top, left } = this.box;
    if (shift === "Down" && this.ColumnCount === COLUMNS) this.book.shift(this.sheet, "rows", top, this.RowCount);
    else if (shift === "Right" && this.RowCount === ROWS)
      this.book.shift(this.sheet, "columns", left, this.ColumnCount);
    else throw new UnknownMember("inserting anything but whole rows or columns");
    return this.at(this.box);
  }

  Merge(): void {
    this.book.allowChange(this.sheet);
    this.sheet.merges.push(this.box);
  }

  Select(): void {
    this.book.requireFocus();
    this.book.active = this.sheet;
    this.book.selection = [this.box];
  }

  GetRow(index: number): Range {
    return this.at(boxAt(this.box.top + index, this.box.left, 1, this.ColumnCount));
  }

  GetColumn(index: number): Range {
    return this.at(boxAt(this.box.top, this.box.left + index, this.RowCount, 1));
  }

  GetBoundingRect(other: Range): Range {
    return this.at(around(this.box, other.box));
  }

  GetSurroundingRegion(): Range {
    let region = this.box;
    let grown = this.withFilledNeighbours(region);
    while (!encloses(region, grown)) {
      region = grown;
      grown = this.withFilledNeighbours(region);
    }
    return this.at(region);
  }

  GetMergedAreasOrNullObject(): object | null {
    // Excel misses a merge whose first cell lies outside the range.
    const merges = this.sheet.merges.filter(({ top, left }) => overlap(boxAt(top, left), this.box));
    if (merges.length > MAX_MERGED_AREAS) throw new HostError("GeneralException", "There are too many merged areas.");
    if (merges.length === 0) return null;
    const { mergeAddressIsFirstCell } = this.book.quirks;
    const addressed = merges.map((box) => (mergeAddressIsFirstCell ? boxAt(box.top, box.left) : box));
    return {
      Address: addressed.map((box) => this.at(box).Address).join(", "),
      Areas: new Collection(() => merges.map((box) => this.at(box) as Identified)),
    };
  }

  _ValidateArraySize(rows: number, columns: number): void {
    if (rows !== this.RowCount || columns !== this.ColumnCount)
      throw new HostError("InvalidArgument", "The array does not fit the range.");
  }

  private at(box: Box): Range {
    return new Range(this.book, this.sheet, box);
  }

  private writeRow(row: number, values: (CellValue | null)[]): void {
    const { sheet, box } = this;
    const table = sheet.tables.find((one) => one.box.top === row)?.box;
    const isEachCell = this.book.quirks.headersMadeUnique === "eachCell";
    for (const [index, value] of values.entries()) {
      const column = box.left + index;
      if (value !== null) sheet.put(row, column, enter(value));
      if (table && encloses(table, boxAt(row, column)))
        sheet.makeHeaderUnique(table, column, isEachCell ? "all" : "left");
    }
  }

  private withFilledNeighbours(box: Box): Box {
    const { top, left, bottom, right } = box;
    const reach = overlap({ top: top - 1, left: left - 1, bottom: bottom + 1, right: right + 1 }, EVERYTHING)!;
    let grown = box;
    for (let row = reach.top; row <= reach.bottom; row++) {
      for (let column = reach.left; column <= reach.right; column++) {
        if (this.sheet.value(row, column) !== "") grown = around(grown, boxAt(row, column));
      }
    }
    return grown;
  }

  private isReadable(): boolean {
    return this.RowCount < ROWS && this.ColumnCount < COLUMNS && this.RowCount * this.ColumnCount <= MAX_READ_CELLS;
  }

  private style(property: string, value: unknown): void {
    this.book.allowChange(this.sheet);
    const { sheet, box } = this;
    sheet.styles = sheet.styles.filter(
      (style) => style.property !== property || addressOf(style.box) !== addressOf(box),
    );
    sheet.styles.push({ box, property, value });
  }
}
