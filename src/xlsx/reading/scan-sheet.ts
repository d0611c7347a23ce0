import { cellName, parseReference, SHEET_COLUMNS, SHEET_ROWS } from "../../common/address.ts";
import type { Cell } from "../../common/grid.ts";
import type { Block } from "../../round/workbook/display-facts.ts";
import { copiedFormula } from "../../round/workbook/own-columns/move-formula.ts";
import { chunksOf, parserFor, type Attributes, type OnScanned, type XmlListener } from "../package/scan-xml.ts";
import { assertSound, UnreadableFile } from "../package/unreadable-file.ts";
import { isOn } from "../package/xml.ts";
import { plainRowReader, ROW_END, type PlainRow } from "./plain-rows.ts";
import { cellText, RichTextReader, type RichText, type RunFont } from "./rich-text.ts";
import { CELL_TYPES, NO_VALUE, sharedString, storedValue, type CellContext } from "./stored-values.ts";

// One pass through a sheet's XML, which gives its cells and how they are shown, or refuses it as damaged.

const SHEET_ROOTS = ["worksheet", "chartsheet", "dialogsheet", "macrosheet"];
const CODE_OF_A = 65;
const LETTERS = 26;
/** Such as a comment, inside which what looks like a row is none. */
const OTHER_THAN_TAGS = /<!|<\?(?!xml )/;

/** How the cells are shown. Rows and columns count from 0. */
export interface SheetMarkup {
  /** Each cell's style by its number. A row like the one above shares its list. */
  styles: (number | undefined)[][];
  /** In points, of the rows that have their own. A hidden one has 0. */
  rowHeights: Map<number, number>;
  runFonts: { row: number; column: number; fonts: RunFont[] }[];
  /** By address: the cells whose formula stands in place of their value, and whether it is an array's. */
  formulas: Map<string, { isArray: boolean }>;
}

export interface ScannedSheet extends SheetMarkup {
  cells: Cell[][];
  /** In each row, those up to its last. */
  cellCount: number;
  merges: Block[];
  hasHiddenRows: boolean;
}

export interface SheetOptions extends CellContext {
  /** A formula then stands in place of its value. */
  asFormulas?: boolean;
  mostCells?: number;
}

/** From an address such as "B7", which must be in the row of that number. */
function columnIn(address: string, rowNumber: string): number {
  const length = address.length - rowNumber.length;
  assertSound(length > 0 && length <= 3 && address.endsWith(rowNumber));
  let number = 0;
  for (let index = 0; index < length; index++) {
    const letter = address.charCodeAt(index) - CODE_OF_A;
    assertSound(letter >= 0 && letter < LETTERS);
    number = number * LETTERS + letter + 1;
  }
  return number - 1;
}

function isSameList(a: unknown[], b: unknown[] | undefined): b is unknown[] {
  return a.length === b?.length && a.every((item, index) => item === b[index]);
}

/** Where the scan is. Inside `extLst` and the like, it only waits for the element to end. */
type Place = "outside" | "sheetData" | "row" | "c" | "v" | "f" | "is" | "extLst";

class SheetScanner implements XmlListener {
  readonly sheet: ScannedSheet = {
    cells: [],
    cellCount: 0,
    merges: [],
    hasHiddenRows: false,
    styles: [],
    rowHeights: new Map(),
    runFonts: [],
    formulas: new Map(),
  };
  private readonly places: Place[] = [];
  private place: Place = "outside";
  private readonly richText = new RichTextReader();
  /** By its number: a formula that later cells share, and where it stands. */
  private readonly sharedFormulas = new Map<string | undefined, { text: string; row: number; column: number }>();

  // The row that is being read.
  private rowNumber = "";
  private cells: Cell[] = [];
  private styles: (number | undefined)[] = [];

  // The cell that is being read.
  private type = "n";
  private stored = "";
  private hasStoredValue = false;
  private formula: { text: string; attributes: Attributes } | undefined;

  constructor(private readonly options: SheetOptions) {}

  open(name: string, attributes: Attributes): void {
    const next = this.enter(name, attributes);
    this.places.push(this.place);
    this.place = next;
  }

  text(text: string): void {
    const { place } = this;
    if (place === "v") this.stored += text;
    else if (place === "is") this.richText.text(text);
    else if (place === "f") this.formula!.text += text;
    else if (place !== "outside" && place !== "extLst") assertSound(text.trim() === "");
  }

  close(name: string): void {
    if (this.place === "c") this.endCell();
    else if (this.place === "is") this.richText.close(name);
    else if (this.place === "row") this.endRow();
    this.place = this.places.pop()!;
  }

  get isInSheetData(): boolean {
    return this.place === "sheetData";
  }

  addPlainRow({ number, attributes, cells }: PlainRow): void {
    this.startRow(number, attributes);
    for (const { address, style, type, stored = "", inlineText = "" } of cells) {
      this.startCell(address, style, type);
      this.stored = stored;
      this.cells.push(this.value({ text: cellText(inlineText) }));
    }
    this.endRow();
  }

  private enter(name: string, attributes: Attributes): Place {
    switch (this.place) {
      case "outside":
        return this.enterOutside(name, attributes);
      case "sheetData":
        assertSound(name === "row");
        this.startRow(attributes.r, attributes);
        return name;
      case "row":
        assertSound(name === "c" || name === "extLst");
        if (name === "c") this.startCell(attributes.r, attributes.s, attributes.t);
        return name;
      case "c":
        assertSound(name === "v" || name === "is" || name === "f" || name === "extLst");
        if (name === "f") this.formula = { text: "", attributes };
        if (name === "v" || name === "is") this.hasStoredValue = true;
        return name;
      case "is":
        this.richText.open(name, attributes);
        return "is";
      case "extLst":
        return "extLst";
      default:
        throw new UnreadableFile("damaged");
    }
  }

  private enterOutside(name: string, { ref, min, max }: Attributes): Place {
    if (this.places.length === 0) assertSound(SHEET_ROOTS.includes(name));
    // Some programs count one column too many.
    if (name === "col") assertSound(Number(min) >= 0 && Number(max) <= SHEET_COLUMNS + 1);
    const merge = name === "mergeCell" && parseReference(`x!${ref}`);
    if (merge) this.sheet.merges.push(merge);
    if (name === "extLst") return name;
    assertSound(name !== "row" && name !== "c");
    return name === "sheetData" ? name : "outside";
  }

  /** Rows and cells must ascend, as Excel demands, so none can stand in for another. */
  private startRow(stated: string | undefined, { ht: height, hidden }: Attributes): void {
    const { cells, styles, rowHeights } = this.sheet;
    const row = stated === undefined ? cells.length : Number(stated) - 1;
    assertSound(/^\d*$/.test(stated ?? "") && row >= cells.length && row < SHEET_ROWS);
    while (cells.length < row) {
      cells.push([]);
      styles.push([]);
    }
    this.sheet.hasHiddenRows ||= isOn(hidden);
    if (isOn(hidden)) rowHeights.set(row, 0);
    else if (height !== undefined) rowHeights.set(row, Number(height));
    this.rowNumber = String(row + 1);
    this.cells = [];
    this.styles = [];
  }

  private endRow(): void {
    const { sheet, cells, styles } = this;
    sheet.cellCount += cells.length;
    if (sheet.cellCount > (this.options.mostCells ?? Infinity)) throw new UnreadableFile("tooManyCells");
    // A list that has grown has room to spare, and its copy has none.
    sheet.cells.push(cells.slice());
    const above = sheet.styles.at(-1);
    sheet.styles.push(isSameList(styles, above) ? above : styles.slice());
  }

  private startCell(address: string | undefined, style = "0", type = "n"): void {
    const { cells, styles } = this;
    const column = address === undefined ? cells.length : columnIn(address, this.rowNumber);
    assertSound(column >= cells.length && column < SHEET_COLUMNS && CELL_TYPES.includes(type));
    while (cells.length < column) {
      cells.push("");
      styles.push(undefined);
    }
    styles.push(Number(style));
    this.type = type;
    this.stored = "";
    this.hasStoredValue = false;
    this.formula = undefined;
  }

  private endCell(): void {
    const value = this.value(this.richText.take());
    const formula = this.options.asFormulas ? this.formulaText() : "";
    if (formula !== "") {
      const address = cellName({ row: this.sheet.cells.length, column: this.cells.length });
      this.sheet.formulas.set(address, { isArray: this.formula?.attributes.t === "array" });
    }
    this.cells.push(formula === "" ? value : `=${formula}`);
  }

  private value(inline: RichText): Cell {
    const { type, stored, options } = this;
    // A formula that was never calculated has no value, which is not the same as a blank.
    if (this.formula && !this.hasStoredValue) return NO_VALUE;
    if (type === "inlineStr") return this.formula && inline.text === "" ? cellText(stored) : this.textOf(inline);
    if (stored === "") return type === "e" || (this.formula && type !== "str") ? NO_VALUE : "";
    if (type === "s") return this.textOf(sharedString(stored, options));
    return storedValue(type, stored, this.styles[this.cells.length]!, options);
  }

  private textOf({ text, fonts }: RichText): string {
    if (fonts) this.sheet.runFonts.push({ row: this.sheet.cells.length, column: this.cells.length, fonts });
    return text;
  }

  /** Blank if it has none. Of a formula that was filled down or across, only the first cell has the text. */
  private formulaText(): string {
    if (!this.formula) return "";
    const text = cellText(this.formula.text);
    const { t: kind, si: number } = this.formula.attributes;
    if (kind !== "shared") return text;
    const here = { text, row: this.sheet.cells.length, column: this.cells.length };
    if (text !== "") this.sharedFormulas.set(number, here);
    const first = this.sharedFormulas.get(number);
    return first ? copiedFormula(first.text, here.row - first.row, here.column - first.column) : "";
  }
}

export function scanSheet(bytes: Uint8Array, options: SheetOptions, onScanned?: OnScanned): ScannedSheet {
  const scanner = new SheetScanner(options);
  const parser = parserFor(scanner);
  const plainRowAt = plainRowReader();
  let hasOnlyTags = true;
  let isAfterRow = false;

  /** Returns where the text goes on. */
  const parseToEndOfRow = (text: string, from: number): number => {
    const rowEnd = text.indexOf(ROW_END, from);
    const piece = rowEnd < 0 ? text.slice(from) : text.slice(from, rowEnd + ROW_END.length);
    parser.write(piece);
    hasOnlyTags &&= !OTHER_THAN_TAGS.test(piece);
    isAfterRow = rowEnd >= 0 && hasOnlyTags && scanner.isInSheetData;
    return from + piece.length;
  };

  for (const text of chunksOf(bytes, onScanned)) {
    let from = 0;
    while (from < text.length) {
      const row = isAfterRow ? plainRowAt(text, from) : undefined;
      if (row) scanner.addPlainRow(row);
      from = row ? row.end : parseToEndOfRow(text, from);
    }
  }
  parser.close();
  return scanner.sheet;
}
