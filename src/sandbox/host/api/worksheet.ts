import { around, boxAt, EVERYTHING, parseBox } from "../box.ts";
import { HostError, UnknownMember } from "../errors.ts";
import type { Chart, Sheet } from "../sheet.ts";
import type { Workbook } from "../workbook.ts";
import { Collection, settable, type Members } from "./building-blocks.ts";
import { positionOf, shapesOf } from "./display.ts";
import { sheetNames } from "./names.ts";
import { pageBreaksOf, pageLayoutOf } from "./page-layout.ts";
import { Range } from "./range.ts";
import { remarksOf } from "./remarks.ts";
import { Table } from "./table.ts";

export class Worksheet {
  constructor(
    private readonly book: Workbook,
    private readonly sheet: Sheet,
  ) {}

  get Id(): string {
    return this.sheet.id;
  }

  get Name(): string {
    return this.sheet.name;
  }

  set Name(name: string) {
    this.book.requireFocus();
    this.book.allowChange("structure");
    this.book.rename(this.sheet, name);
    this.book.touched.add(this.sheet);
  }

  get Visibility(): Sheet["visibility"] {
    return this.sheet.visibility;
  }

  set Visibility(visibility: Sheet["visibility"]) {
    this.book.allowChange("structure");
    this.sheet.visibility = visibility;
    this.book.touched.add(this.sheet);
  }

  get TabColor(): string {
    return this.sheet.tabColour;
  }

  set TabColor(colour: string) {
    this.book.allowChange("structure");
    this.sheet.tabColour = colour;
  }

  get Position(): number {
    return this.book.sheets.indexOf(this.sheet);
  }

  set Position(position: number) {
    const { book, sheet } = this;
    book.allowChange("structure");
    if (position < 0 || position >= book.sheets.length) throw new HostError("InvalidArgument", "No tab stands there.");
    book.sheets = book.sheets.filter((other) => other !== sheet).toSpliced(position, 0, sheet);
    book.touched.add(sheet);
  }

  get Protection(): object {
    const { sheet } = this;
    const Protect = (): void => {
      sheet.isProtected = true;
    };
    return { Protected: sheet.isProtected, Protect };
  }

  get FreezePanes(): object {
    return {
      FreezeRows: (count: number) => {
        this.book.requireFocus();
        this.sheet.frozenRows = count;
      },
    };
  }

  get Names(): object {
    return sheetNames(this.book, this.sheet);
  }

  get PageLayout(): object {
    return pageLayoutOf(this.book, this.sheet);
  }

  get HorizontalPageBreaks(): object {
    return pageBreaksOf(this.sheet);
  }

  get Tables(): Collection<Table> {
    const { book, sheet } = this;
    const tables = new Collection(() => sheet.tables.map((table) => new Table(book, sheet, table)));
    return Object.assign(tables, { Add: (range: Range) => Table.add(book, range) });
  }

  get Comments(): object {
    return remarksOf(this.book, this.sheet, "comments");
  }

  get Notes(): object {
    return remarksOf(this.book, this.sheet, "notes");
  }

  get Shapes(): object {
    return shapesOf(this.book, this.sheet);
  }

  get Charts(): object {
    const { book, sheet } = this;
    const wrap = (chart: Chart): Members => ({
      Id: chart.id,
      ...positionOf(sheet, chart.box),
      get Name() {
        return chart.name;
      },
      set Name(name: string) {
        chart.name = name;
      },
      Title: settable(["Text"], (_, text) => {
        chart.title = String(text);
      }),
      Legend: settable(["Visible"], () => undefined),
      SetPosition: (from: string, to: string) => {
        chart.box = around(parseBox(from), parseBox(to));
      },
      Series: {
        GetItemAt: (index: number) => {
          const SetSolidColor = (colour: string): void => {
            chart.colours[index] = colour;
          };
          return { Format: { Fill: { SetSolidColor } } };
        },
      },
      Delete: () => {
        sheet.charts = sheet.charts.filter((other) => other !== chart);
      },
    });
    const Add = (type: string, source: Range, seriesBy: string): object => {
      book.allowChange(sheet);
      const chart = {
        id: book.guid(),
        name: `Chart ${book.nextId()}`,
        type,
        source: source.box,
        seriesBy,
        colours: [],
      };
      sheet.charts.push(chart);
      return wrap(chart);
    };
    return Object.assign(new Collection(() => sheet.charts.map(wrap)), { Add });
  }

  Activate(): void {
    this.book.requireFocus();
    this.book.active = this.sheet;
  }

  Delete(): void {
    this.book.requireFocus();
    this.book.allowChange("structure");
    this.book.deleteSheet(this.sheet);
  }

  GetRange(address?: string | null): Range {
    return new Range(this.book, this.sheet, address ? parseBox(address) : EVERYTHING);
  }

  GetCell(row: number, column: number): Range {
    return this.GetRangeByIndexes(row, column, 1, 1);
  }

  GetRangeByIndexes(top: number, left: number, rows: number, columns: number): Range {
    return new Range(this.book, this.sheet, boxAt(top, left, rows, columns));
  }

  GetUsedRangeOrNullObject(valuesOnly: boolean): Range | null {
    if (!valuesOnly) throw new UnknownMember("a used range that counts formatting");
    const box = this.sheet.usedBox();
    return box ? new Range(this.book, this.sheet, box) : null;
  }

  Copy(position: string): Worksheet {
    if (position !== "End") throw new UnknownMember(`copying a sheet to ${position}`);
    const { book, sheet } = this;
    book.allowChange("structure");
    const copy = book.copySheet(sheet);
    book.touched.add(copy);
    return new Worksheet(book, copy);
  }
}
