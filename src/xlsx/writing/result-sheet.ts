import { columnName, rangeName } from "../../common/address.ts";
import type { FittedColumn } from "../../report/look/column-widths.ts";
import { LOOK } from "../../report/look/look.ts";
import type { PageLayout } from "../../report/look/page-layout.ts";
import { headerRowOf, isBare, STATUS_ROW, type Column, type Sheet, type Value } from "../../report/sheet.ts";
import type { Target } from "../../round/workbook/workbook.ts";
import { OFFICE_TYPE, type Package } from "../package/package.ts";
import { escapeAttributeText, escapeXml, MAIN } from "../package/xml.ts";
import { addChart } from "./chart.ts";
import { pageBreaksXml, type PrintSettings } from "./page-setup.ts";
import { rowHeight } from "./row-height.ts";
import { argb, type Styles } from "./styles.ts";
import { addWorksheet, cellXml, rowXml, worksheetBytes, type WorksheetContent } from "./worksheet.ts";

// The XML of a result sheet and its table.

interface TableIdentity {
  id: number;
  name: string;
}

export interface ResultPart extends Target {
  table: TableIdentity;
  layout: PageLayout;
  print: PrintSettings;
  validation: string;
  tabColour: string;
}

/** A formula has no value until the workbook is next opened. */
function enteredXml(address: string, entered: string | boolean, style: number, isArray: boolean): string {
  const start = `<c r="${address}" s="${style}"`;
  if (typeof entered === "boolean") return `${start} t="b"><v>${Number(entered)}</v></c>`;
  return `${start}><f${isArray ? ` t="array" ref="${address}"` : ""}>${escapeXml(entered.slice(1))}</f></c>`;
}

/** Its blank cells are written too, since they have lines and shading. */
function tableRowXml(row: number, cells: Value[], styles: number[], columns: FittedColumn[], bodyRow = -1): string {
  const contents = columns.map(({ own }, column) => {
    const address = `${columnName(column)}${row + 1}`;
    const entered = own?.entered[bodyRow];
    if (own && entered !== undefined) return enteredXml(address, entered, styles[column], own.hasArrays);
    return cellXml(address, cells[column] ?? "", styles[column]);
  });
  const height = rowHeight(cells, columns);
  return `<row r="${row + 1}"${height ? ` ht="${height}"` : ""}>${contents.join("")}</row>`;
}

/** A table needs one row beneath its header, even with nothing to list. */
function bodyHeight({ rows }: Sheet): number {
  return Math.max(1, rows.length);
}

/** So that Excel goes on filling in a formula that is the same in every row. */
function calculatedXml({ own }: Column): string {
  const first = own?.entered[0];
  if (typeof first !== "string" || own?.hasArrays || !own?.entered.every((formula) => formula === first)) return "";
  return `<calculatedColumnFormula>${escapeXml(first.slice(1))}</calculatedColumnFormula>`;
}

function addTable(parts: Package, sheet: Sheet, { id, name }: TableIdentity): string {
  const range = rangeName({
    top: headerRowOf(sheet.kind),
    left: 0,
    rows: bodyHeight(sheet) + 1,
    columns: sheet.columns.length,
  });
  const columns = sheet.columns.map(
    (column, i) =>
      `<tableColumn id="${i + 1}" name="${escapeAttributeText(column.header)}">${calculatedXml(column)}</tableColumn>`,
  );
  return parts.add(
    "xl/tables/table#.xml",
    `${OFFICE_TYPE}.spreadsheetml.table+xml`,
    `<table xmlns="${MAIN}" id="${id}" name="${escapeXml(name)}" displayName="${escapeXml(name)}" ref="${range}" totalsRowShown="0">` +
      `<autoFilter ref="${range}"/><tableColumns count="${columns.length}">${columns.join("")}</tableColumns>` +
      `<tableStyleInfo name="${LOOK.tableStyle}" showRowStripes="1"/></table>`,
  );
}

function shadingXml(sheet: Sheet): string {
  if (!sheet.shading) return "";
  const [from, to] = sheet.shading;
  const range = rangeName({
    top: headerRowOf(sheet.kind) + 1,
    left: from,
    rows: bodyHeight(sheet),
    columns: to - from,
  });
  return (
    `<conditionalFormatting sqref="${range}">` +
    '<cfRule type="colorScale" priority="1"><colorScale><cfvo type="num" val="0"/><cfvo type="num" val="1"/>' +
    `<color rgb="${argb(LOOK.shadeFrom)}"/><color rgb="${argb(LOOK.shadeTo)}"/></colorScale></cfRule></conditionalFormatting>`
  );
}

/** The title, the status and the header, then the table's rows. */
function resultRows({ sheet, layout }: ResultPart, styles: Styles): Pick<WorksheetContent, "rowCount" | "rowAt"> {
  const { kind, title, status, rows } = sheet;
  const { columns, headerRow } = layout;
  const headerCells = columns.map((column) => ({ ...column, wrap: true, isHashes: false }));
  const headerStyles = headerCells.map((column) => styles.header(column));
  const bodyStyles = columns.map((column) => styles.body(column));
  const headingRows = new Set(sheet.headingRows);
  const headingStyles = headingRows.size > 0 ? columns.map((column) => styles.heading(column)) : [];
  const headers = columns.map(({ header }) => header);
  const above = isBare(kind) ? [] : [rowXml(0, [title], () => styles.title()), rowXml(STATUS_ROW, [status], () => 0)];
  const top = [...above, tableRowXml(headerRow, headers, headerStyles, headerCells)];
  const bodyRow = (index: number): string =>
    tableRowXml(
      headerRow + 1 + index,
      rows[index] ?? [],
      headingRows.has(index) ? headingStyles : bodyStyles,
      columns,
      index,
    );
  // A formula of the user's waits in the one row of an empty table.
  const height = columns.some(({ own }) => own) ? bodyHeight(sheet) : rows.length;
  return { rowCount: top.length + height, rowAt: (index) => top[index] ?? bodyRow(index - top.length) };
}

/** Returns the path of its part. */
export function addResultSheet(parts: Package, styles: Styles, result: ResultPart): string {
  const { sheet, table, layout, print, validation, tabColour } = result;
  const path = addWorksheet(parts, "");
  const tablePath = addTable(parts, sheet, table);
  const drawingPath = sheet.chart && layout.chartArea && addChart(parts, result, sheet.chart, layout.chartArea);
  const drawing = drawingPath ? `<drawing r:id="${parts.link(path, "drawing", drawingPath)}"/>` : "";
  const tables = `<tableParts count="1"><tablePart r:id="${parts.link(path, "table", tablePath)}"/></tableParts>`;
  const content = {
    columns: layout.columns,
    frozenRows: layout.frozenRows,
    fitsToPage: print.fitsToPage,
    tabColour,
    ...resultRows(result, styles),
    tail: shadingXml(sheet) + validation + print.xml + pageBreaksXml(layout) + drawing + tables,
  };
  parts.replace(path, worksheetBytes(content));
  return path;
}
