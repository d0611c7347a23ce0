import { columnName } from "../../common/address.ts";
import { textOf, type Cell } from "../../common/grid.ts";
import type { Column } from "../../report/sheet.ts";
import { OFFICE_TYPE, type Package } from "../package/package.ts";
import { DECLARATION, escapeCellText, MAIN, RELATIONSHIPS } from "../package/xml.ts";
import { GrowingBytes } from "./growing-bytes.ts";

// The XML that every sheet of ours shares.

const ROWS_PER_CHUNK = 100;
/** Anything but single spaces between words, which a reader of XML may drop unless it is told not to. */
const SPACE_THAT_MAY_GO = /^\s|\s\s|[\t\n]|\s$/;

export interface WorksheetContent {
  columns: Column[];
  frozenRows: number;
  fitsToPage?: boolean;
  /** As XML. */
  tabColour?: string;
  rowCount: number;
  rowAt: (index: number) => string;
  /** What follows the cells, in the order that the schema fixes. */
  tail?: string;
}

export function cellXml(address: string, cell: Cell, style: number): string {
  const start = `<c r="${address}" s="${style}"`;
  if (cell === "") return `${start}/>`;
  if (typeof cell === "number") return `${start}><v>${cell}</v></c>`;
  if (typeof cell === "object") return `${start}><v>${cell.number}</v></c>`;
  const text = escapeCellText(typeof cell === "string" ? cell : textOf(cell));
  const space = SPACE_THAT_MAY_GO.test(text) ? ' xml:space="preserve"' : "";
  return `${start} t="inlineStr"><is><t${space}>${text}</t></is></c>`;
}

export function rowXml(row: number, cells: readonly Cell[], styleOf: (column: number, cell: Cell) => number): string {
  const contents = cells.map((cell, column) =>
    cell === "" ? "" : cellXml(`${columnName(column)}${row + 1}`, cell, styleOf(column, cell)),
  );
  return `<row r="${row + 1}">${contents.join("")}</row>`;
}

function headXml({ columns, frozenRows, fitsToPage, tabColour = "" }: WorksheetContent): string {
  const properties = tabColour + (fitsToPage ? '<pageSetUpPr fitToPage="1"/>' : "");
  const pane = `<pane ySplit="${frozenRows}" topLeftCell="A${frozenRows + 1}" activePane="bottomLeft" state="frozen"/>`;
  const widths = columns.map(({ width }, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`);
  return (
    `${DECLARATION}<worksheet xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}">` +
    (properties === "" ? "" : `<sheetPr>${properties}</sheetPr>`) +
    `<sheetViews><sheetView workbookViewId="0">${frozenRows > 0 ? pane : ""}</sheetView></sheetViews>` +
    (widths.length > 0 ? `<cols>${widths.join("")}</cols>` : "")
  );
}

/** In chunks, since a million rows pass the longest string that JavaScript allows. */
export function worksheetBytes(content: WorksheetContent): Uint8Array {
  const { rowCount, rowAt, tail = "" } = content;
  const written = new GrowingBytes();
  written.add(`${headXml(content)}<sheetData>`);
  for (let from = 0; from < rowCount; from += ROWS_PER_CHUNK) {
    const rows = Array.from({ length: Math.min(ROWS_PER_CHUNK, rowCount - from) }, (_, i) => rowAt(from + i));
    written.add(rows.join(""), rowCount / (from + rows.length));
  }
  written.add(`</sheetData>${tail}</worksheet>`);
  return written.bytes();
}

export function addWorksheet(parts: Package, content: string | Uint8Array): string {
  return parts.add("xl/worksheets/sheet#.xml", `${OFFICE_TYPE}.spreadsheetml.worksheet+xml`, content);
}
