import { UniverSheetsCorePreset, type FWorkbook } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, LocaleType, type FUniver, type ILanguagePack } from "@univerjs/presets";
import { addressOf, boxAt } from "../host/box.ts";
import type { Host } from "../host/host.ts";
import type { Workbook } from "../host/workbook.ts";
import { boxOf, followEdit, type Mutation } from "./follow-edits.ts";
import { showSheet } from "./show-sheet.ts";

const MUTATION_PREFIX = "sheet.mutation.";

/** Shows the host's workbook in a Univer grid, and keeps the two alike. */
export function connectGrid(host: Host, container: string): FUniver {
  const { book } = host;
  const univer = createGrid(container);
  const shown = univer.createWorkbook({
    sheets: Object.fromEntries(book.sheets.map(({ id, name }) => [id, { id, name }])),
  });
  // The grid reports what is copied into it as edits, which must not come back to the host.
  let copying = false;
  let selectedBefore = "";

  univer.addEvent(univer.Event.CommandExecuted, (event) => {
    if (copying || !event.id.startsWith(MUTATION_PREFIX)) return;
    followEdit(host, shown, event.id.slice(MUTATION_PREFIX.length), event.params as Mutation);
  });
  host.beforeBatch = () => {
    readSelection(book, shown);
    book.editing = shown.isCellEditing();
    selectedBefore = selectionKey(book);
  };
  host.afterBatch = () => {
    copying = true;
    showTouchedSheets(book, shown, univer);
    showActiveSheet(book, shown);
    if (selectionKey(book) !== selectedBefore) showSelection(book, shown);
    copying = false;
  };
  return univer;
}

function createGrid(container: string): FUniver {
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
  return univerAPI;
}

function selectionKey({ active, selection }: Workbook): string {
  return active.id + selection.map((box) => addressOf(box)).join();
}

function readSelection(book: Workbook, shown: FWorkbook): void {
  const active = shown.getActiveSheet();
  const ranges = active.getSelection()?.getActiveRangeList() ?? [];
  book.active = book.sheet(active.getSheetId());
  book.selection = ranges.length > 0 ? ranges.map((range) => boxOf(range.getRange())) : [boxAt(0, 0)];
}

function showTouchedSheets(book: Workbook, shown: FWorkbook, univer: FUniver): void {
  const isGone = (id: string): boolean => !book.sheets.some((sheet) => sheet.id === id);
  for (const sheet of shown.getSheets()) if (isGone(sheet.getSheetId())) shown.deleteSheet(sheet);
  for (const sheet of book.touched) {
    const target = shown.getSheetBySheetId(sheet.id) ?? shown.insertSheet(sheet.name, { sheet: { id: sheet.id } });
    showSheet(sheet, target, univer);
    if (sheet.visibility !== "Visible" && !target.isSheetHidden()) target.hideSheet();
  }
}

function showActiveSheet({ active }: Workbook, shown: FWorkbook): void {
  if (shown.getActiveSheet().getSheetId() !== active.id) shown.setActiveSheet(shown.getSheetBySheetId(active.id)!);
}

function showSelection(book: Workbook, shown: FWorkbook): void {
  const active = shown.getSheetBySheetId(book.active.id)!;
  const [{ top, left }] = book.selection;
  active.getRange(top, left).activate();
  active.scrollToCell(Math.max(0, top - 5), 0);
}
