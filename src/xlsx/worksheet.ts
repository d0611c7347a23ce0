import { columnName, rangeName } from "../common/address.ts";
import { textOf, type Cell, type Grid } from "../common/grid.ts";
import { LOOK } from "../report/look.ts";
import { HEADER_ROW, inputColumns, STATUS_ROW, type Column, type Sheet } from "../report/sheet.ts";
import { addChart } from "./chart.ts";
import { OFFICE_TYPE, type Package } from "./package.ts";
import { argb, type Styles } from "./styles.ts";
import { DECLARATION, escapeCellText, escapeXml, MAIN, RELATIONSHIPS } from "./xml.ts";

const ROWS_PER_CHUNK = 5000;

function rowXml(row: number, cells: readonly Cell[], styleOf: (column: number, cell: Cell) => number): string {
  const contents = cells.map((cell, column) => {
    if (cell === "") return "";
    const start = `<c r="${columnName(column)}${row + 1}" s="${styleOf(column, cell)}"`;
    if (typeof cell === "number" || typeof cell === "object")
      return `${start}><v>${typeof cell === "number" ? cell : cell.number}</v></c>`;
    return `${start} t="inlineStr"><is><t xml:space="preserve">${escapeCellText(typeof cell === "string" ? cell : textOf(cell))}</t></is></c>`;
  });
  return `<row r="${row + 1}">${contents.join("")}</row>`;
}

/** In chunks, since a million rows pass the longest string that JavaScript allows. */
function worksheetBytes(
  columns: Column[],
  frozenRows: number,
  rowCount: number,
  rowAt: (index: number) => string,
  tail = "",
): Uint8Array {
  const pane =
    frozenRows > 0
      ? `<pane ySplit="${frozenRows}" topLeftCell="A${frozenRows + 1}" activePane="bottomLeft" state="frozen"/>`
      : "";
  const widths = columns
    .map(({ width }, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`)
    .join("");
  const head = `<worksheet xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>`;
  const chunks = [Buffer.from(`${DECLARATION}${head}${widths && `<cols>${widths}</cols>`}<sheetData>`)];
  for (let from = 0; from < rowCount; from += ROWS_PER_CHUNK) {
    chunks.push(
      Buffer.from(
        Array.from({ length: Math.min(ROWS_PER_CHUNK, rowCount - from) }, (_, i) => rowAt(from + i)).join(""),
      ),
    );
  }
  return Buffer.concat([...chunks, Buffer.from(`</sheetData>${tail}</worksheet>`)]);
}

function addWorksheet(parts: Package, content: string | Uint8Array): string {
  return parts.add("xl/worksheets/sheet#.xml", `${OFFICE_TYPE}.spreadsheetml.worksheet+xml`, content);
}

/** A sheet of inputs that came from a flag or another file. Text becomes a number only if it reads back the same. */
export function addInputSheet(parts: Package, styles: Styles, { cells, decimalComma }: Grid): string {
  const stored = (cell: Cell): Cell => {
    const plain = typeof cell === "string" && cell.length < 15 && (decimalComma ? /^-?\d+$/ : /^-?[\d.]+$/).test(cell);
    return plain && String(Number(cell)) === cell ? Number(cell) : cell;
  };
  const header = styles.header();
  const styleOf = (row: number, cell: Cell): number =>
    row === 0 ? header : typeof cell === "object" ? styles.body(cell) : 0;
  const columns = inputColumns(cells.slice(0, 500).map((row) => row.map(textOf)));
  const rowAt = (row: number): string => rowXml(row, cells[row].map(stored), (_, cell) => styleOf(row, cell));
  return addWorksheet(parts, worksheetBytes(columns, 1, cells.length, rowAt));
}

export function addResultSheet(
  parts: Package,
  styles: Styles,
  sheet: Sheet,
  name: string,
  table: { id: number; name: string },
): string {
  const path = addWorksheet(parts, "");
  const { columns, rows, shading, chart } = sheet;
  const height = Math.max(1, rows.length);
  const range = rangeName({ top: HEADER_ROW, left: 0, rows: height + 1, columns: columns.length });
  const tableColumns = columns
    .map(({ header }, i) => `<tableColumn id="${i + 1}" name="${escapeCellText(header)}"/>`)
    .join("");
  const tablePath = parts.add(
    "xl/tables/table#.xml",
    `${OFFICE_TYPE}.spreadsheetml.table+xml`,
    `<table xmlns="${MAIN}" id="${table.id}" name="${escapeXml(table.name)}" displayName="${escapeXml(table.name)}" ref="${range}" totalsRowShown="0">` +
      `<autoFilter ref="${range}"/><tableColumns count="${columns.length}">${tableColumns}</tableColumns>` +
      `<tableStyleInfo name="${LOOK.tableStyle}" showRowStripes="1"/></table>`,
  );
  const tail = [
    shading &&
      `<conditionalFormatting sqref="${rangeName({ top: HEADER_ROW + 1, left: shading[0], rows: height, columns: shading[1] - shading[0] })}">` +
        '<cfRule type="colorScale" priority="1"><colorScale><cfvo type="num" val="0"/><cfvo type="num" val="1"/>' +
        `<color rgb="${argb(LOOK.shadeFrom)}"/><color rgb="${argb(LOOK.shadeTo)}"/></colorScale></cfRule></conditionalFormatting>`,
    chart && `<drawing r:id="${parts.link(path, "drawing", addChart(parts, sheet, name, chart))}"/>`,
    `<tableParts count="1"><tablePart r:id="${parts.link(path, "table", tablePath)}"/></tableParts>`,
  ];
  const [title, header, body] = [
    styles.title(),
    columns.map((column) => styles.header(column)),
    columns.map((column) => styles.body(column)),
  ];
  const top = [
    rowXml(0, [sheet.title], () => title),
    rowXml(STATUS_ROW, [sheet.status], () => 0),
    rowXml(
      HEADER_ROW,
      columns.map((column) => column.header),
      (column) => header[column],
    ),
  ];
  const rowAt = (index: number): string =>
    top[index] ?? rowXml(HEADER_ROW + 1 + index - top.length, rows[index - top.length], (column) => body[column]);
  parts.replace(
    path,
    worksheetBytes(columns, chart ? 0 : HEADER_ROW + 1, top.length + rows.length, rowAt, tail.filter(Boolean).join("")),
  );
  return path;
}
