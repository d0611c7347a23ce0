import { UniverSheetsCorePreset, type FWorkbook } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import {
  CellValueType,
  createUniver,
  LocaleType,
  type FUniver,
  type ILanguagePack,
  type IRange,
} from "@univerjs/presets";
import { addressOf, boxAt, heightOf, widthOf, type Box } from "../host/box.ts";
import type { CellValue } from "../host/coercion.ts";
import type { Host } from "../host/host.ts";
import { showSheet } from "./show-sheet.ts";

interface Mutation {
  subUnitId: string;
  range: IRange;
  cellValue?: Record<number, Record<number, unknown>>;
  name: string;
  sheet: { id: string; name: string };
  from: { subUnitId: string };
  to: { subUnitId: string };
  fromRange?: IRange;
  toRange?: IRange;
}

const boxOf = ({ startRow, startColumn, endRow, endColumn }: IRange): Box => ({
  top: startRow,
  left: startColumn,
  bottom: endRow,
  right: endColumn,
});

/** Passes on to the host what the user, or a formula, has done in the grid. */
function follow(host: Host, shown: FWorkbook, id: string, change: Mutation): void {
  const { book } = host;
  if (id === "insert-sheet") return void book.addSheet(change.sheet.name, change.sheet.id);
  const sheet = book.sheets.find((candidate) => candidate.id === (change.subUnitId ?? change.to?.subUnitId));
  if (!sheet) return;
  const copyCells = (target: typeof sheet, cells: Mutation["cellValue"]): void => {
    const source = shown.getSheetBySheetId(target.id)!;
    for (const [row, columns] of Object.entries(cells ?? {})) {
      for (const column of Object.keys(columns ?? {})) {
        const range = source.getRange(Number(row), Number(column));
        const raw = source.getSheet().getCellRaw(Number(row), Number(column));
        const value: CellValue = raw?.t === CellValueType.BOOLEAN ? Boolean(raw.v) : (raw?.v ?? "");
        const format = typeof value === "number" ? range.getNumberFormat() : undefined;
        target.put(Number(row), Number(column), { value, formula: range.getFormula() || undefined, format });
      }
    }
  };
  const shift = /^(insert|remove)-(row|col)s?$/.exec(id);
  if (shift) {
    const box = boxOf(change.range);
    const [axis, at, count] =
      shift[2] === "row" ? (["rows", box.top, heightOf(box)] as const) : (["columns", box.left, widthOf(box)] as const);
    book.shift(sheet, axis, at, shift[1] === "insert" ? count : -count);
  } else if (id === "set-range-values") copyCells(sheet, change.cellValue);
  else if (id === "set-worksheet-name") book.rename(sheet, change.name);
  else if (id === "remove-sheet") book.deleteSheet(sheet);
  else if (/^move-|^reorder/.test(id)) {
    // The grid is copied whole, so a chosen range does not follow a move as it would in Excel.
    for (const moved of new Set([sheet, book.sheet(change.from?.subUnitId ?? sheet.id)])) {
      moved.cells = [];
      copyCells(moved, shown.getSheetBySheetId(moved.id)!.getSheet().getCellMatrix().getMatrix());
    }
  } else return;
  host.notify(id === "remove-sheet" ? "deleted" : "changed", sheet);
}

/** Shows the host's workbook in a Univer grid, and keeps the two alike. */
export function connectGrid(host: Host, container: string): FUniver {
  const { book } = host;
  const { univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english as ILanguagePack },
    presets: [
      UniverSheetsCorePreset({
        container,
        toolbar: false,
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
    ],
  });
  const shown = univerAPI.createWorkbook({
    sheets: Object.fromEntries(book.sheets.map(({ id, name }) => [id, { id, name }])),
  });
  let copying = false;
  let selected = "";
  const selectionKey = (): string => book.active.id + book.selection.map((box) => addressOf(box)).join();

  univerAPI.addEvent(univerAPI.Event.CommandExecuted, (event) => {
    const { id } = event;
    if (!copying && id.startsWith("sheet.mutation."))
      follow(host, shown, id.slice("sheet.mutation.".length), event.params as Mutation);
  });
  host.beforeBatch = () => {
    const active = shown.getActiveSheet();
    book.active = book.sheet(active.getSheetId());
    book.selection =
      active
        .getSelection()
        ?.getActiveRangeList()
        .map((range) => boxOf(range.getRange())) ?? [];
    if (book.selection.length === 0) book.selection = [boxAt(0, 0)];
    book.editing = shown.isCellEditing();
    selected = selectionKey();
  };
  host.afterBatch = () => {
    copying = true;
    for (const sheet of book.touched) {
      showSheet(sheet, shown.getSheetBySheetId(sheet.id) ?? shown.insertSheet(sheet.name, { sheet: { id: sheet.id } }));
    }
    const active = shown.getSheetBySheetId(book.active.id)!;
    if (shown.getActiveSheet().getSheetId() !== book.active.id) shown.setActiveSheet(active);
    if (selectionKey() !== selected) {
      const [{ top, left }] = book.selection;
      active.getRange(top, left).activate();
      active.scrollToCell(Math.max(0, top - 5), 0);
    }
    copying = false;
  };
  return univerAPI;
}
