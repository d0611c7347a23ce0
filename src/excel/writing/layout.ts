import { LOOK } from "../../report/look/look.ts";
import { headerRowOf, isBare, type Sheet } from "../../report/sheet.ts";
import { freeTableName } from "../../round/workbook/free-names.ts";
import type { ExcelSheet } from "../reading/survey.ts";

// A result sheet's table: making it, and emptying it for the next result.

/** A table needs one row beneath its header, even with nothing to list. */
export function tableRange(worksheet: Excel.Worksheet, { kind, rows, columns }: Sheet): Excel.Range {
  return worksheet.getRangeByIndexes(headerRowOf(kind), 0, 1 + Math.max(1, rows.length), columns.length);
}

export function addTable(worksheet: Excel.Worksheet, sheet: Sheet, takenNames: string[]): void {
  const table = worksheet.tables.add(tableRange(worksheet, sheet), true);
  table.name = freeTableName(sheet.kind, takenNames);
  table.style = LOOK.tableStyle;
}

export interface ExistingTable {
  table: Excel.Table;
  range: Excel.Range;
}

/** Our table on a sheet of ours, with what `emptySheet` needs loaded. Any other table there is the user's. */
export function loadTable(worksheet: Excel.Worksheet): ExistingTable | undefined {
  const { items } = worksheet.tables;
  const table = items.find(({ name }) => name.startsWith("Priority")) ?? items.at(0);
  table?.columns.load("items/name");
  table?.autoFilter.load("isDataFiltered");
  table?.sort.load("fields");
  return table && { table, range: table.getRange().load("rowIndex,columnIndex,rowCount") };
}

/** Undoes what the user did to the table itself. */
function resetTable(worksheet: Excel.Worksheet, { table, range }: ExistingTable, headerRow: number): void {
  // Values written across filtered rows land in the wrong ones. Clearing fails behind another workbook's window.
  if (table.autoFilter.isDataFiltered) table.clearFilters();
  table.sort.clear();
  table.showTotals = false;
  if (range.rowIndex !== headerRow || range.columnIndex !== 0) table.getRange().moveTo(worksheet.getCell(headerRow, 0));
}

/** Rows beneath the header, by index. `to` is the first that is not among them. */
export interface Span {
  from: number;
  to: number;
}

/** Emptied before any is written, so that a run which is cut short leaves no row of the run before among its own. */
function emptyRows(worksheet: Excel.Worksheet, sheet: Sheet, changed: Span[], width: number): void {
  bodyOf(worksheet, sheet, 0, width).clear(Excel.ClearApplyTo.formats);
  for (const { from, to } of changed) {
    const rows = worksheet.getRangeByIndexes(headerRowOf(sheet.kind) + 1 + from, 0, to - from, width);
    rows.untrack().clear(Excel.ClearApplyTo.contents);
  }
}

/**
 * Clears a result sheet but keeps its table, so that formulas pointing at it survive.
 * `sameLanguage` says whether a changed header means another column, or only a translation.
 * With `changed`, the table's other rows keep their values and lose only their formats.
 */
export function emptySheet(
  { worksheet, used }: ExcelSheet,
  existing: ExistingTable | undefined,
  sheet: Sheet,
  { sameLanguage, changed }: { sameLanguage: boolean; changed?: Span[] },
): void {
  for (const chart of worksheet.charts.items) if (chart.name === LOOK.chartName) chart.delete();
  for (const other of worksheet.tables.items) if (other !== existing?.table) other.delete();
  const headerRow = headerRowOf(sheet.kind);
  if (existing) resetTable(worksheet, existing, headerRow);

  // Whatever was in use or is about to be. Excel refuses some changes to whole rows and columns.
  const height = Math.max(used ? used.top + used.rows : 0, headerRow + 1 + Math.max(1, sheet.rows.length));
  const width = 1 + Math.max(used ? used.left + used.columns : 0, sheet.columns.length);
  const clear = ({ top, left = 0, rows = 1 }: { top: number; left?: number; rows?: number }): void => {
    // Clearing all would take the user's validation too.
    const range = worksheet.getRangeByIndexes(top, left, rows, width - left);
    range.clear(Excel.ClearApplyTo.contents);
    range.clear(Excel.ClearApplyTo.formats);
  };
  const everything = worksheet.getRangeByIndexes(0, 0, height, width);
  everything.rowHidden = false;
  everything.conditionalFormats.clearAll();
  // The header is spared, since formulas hold on to it, as are the title and the status.
  const firstCleared = headerRow + 1 + (changed ? sheet.rows.length : (sheet.keptRows ?? 0));
  if (changed) emptyRows(worksheet, sheet, changed, width);
  if (height > firstCleared) clear({ top: firstCleared, rows: height - firstCleared });
  if (!isBare(sheet.kind)) {
    clear({ top: headerRow - 1 });
    clear({ top: 0, left: 1, rows: headerRow - 1 });
  }
  clear({ top: headerRow, left: existing?.table.columns.items.length });
  if (!existing) return;

  const current = existing.table.columns.items.map(({ name }) => name);
  const wanted = sheet.columns.map(({ header }) => header);
  alignColumns(existing.table, sameLanguage ? current : translated(current, wanted), wanted);
  existing.table.resize(tableRange(worksheet, sheet));
  clear({ top: headerRow, left: sheet.columns.length });
}

/** Headers that are new stand for those that are gone, in their order, if there are as many of each. */
function translated(current: string[], wanted: string[]): string[] {
  const gone = current.filter((name) => !wanted.includes(name));
  const fresh = wanted.filter((name) => !current.includes(name));
  if (gone.length !== fresh.length) return current;
  return current.map((name) => fresh[gone.indexOf(name)] ?? name);
}

/**
 * Overwriting headers would turn a formula on [Group] into one on whatever came to stand there.
 * So a column that is out of order is deleted and added again: a formula on it then fails, and does not mislead.
 */
function alignColumns(table: Excel.Table, current: string[], wanted: string[]): void {
  const kept: string[] = [];
  for (const name of current) {
    const previous = kept.length > 0 ? wanted.indexOf(kept[kept.length - 1]) : -1;
    if (wanted.indexOf(name) > previous) kept.push(name);
  }
  if (kept.length === 0) return;
  for (let index = current.length - 1; index >= 0; index--) {
    if (!kept.includes(current[index])) table.columns.getItemAt(index).delete();
  }
  let count = kept.length;
  for (const [index, name] of wanted.entries()) {
    if (kept.includes(name)) continue;
    // An index must be that of a column, and -1 appends.
    table.columns.add(index < count ? index : -1, undefined, name);
    count++;
  }
}

/** The rows beneath the header, in the columns [from, to). */
export function bodyOf(worksheet: Excel.Worksheet, { kind, rows }: Sheet, from: number, to: number): Excel.Range {
  return worksheet.getRangeByIndexes(headerRowOf(kind) + 1, from, Math.max(1, rows.length), to - from);
}

/** Not a matter of looks: without its format, a date reads as a number. */
export function formatNumbers(worksheet: Excel.Worksheet, sheet: Sheet): void {
  for (const [index, { format }] of sheet.columns.entries()) {
    // One value fills a whole range, though the typings ask for a matrix.
    if (format) bodyOf(worksheet, sheet, index, index + 1).numberFormat = format as unknown as string[][];
  }
}
