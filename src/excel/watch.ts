import type { WorkbookEvent } from "../round/workbook/workbook.ts";
import { inExcel } from "./in-excel.ts";

const listeners = new Set<(event: WorkbookEvent) => void>();
let watching: Promise<void> | undefined;

interface ExcelEvent {
  worksheetId: string;
  /** On changes, from ExcelApi 1.14. */
  triggerSource?: string;
}

function announcer(kind: WorkbookEvent["kind"]): (event: ExcelEvent) => Promise<void> {
  return ({ worksheetId, triggerSource }) => {
    // News of our own writes can come many seconds late, and would pass for typing.
    if (triggerSource === "ThisLocalAddin") return Promise.resolve();
    for (const listener of listeners) listener({ kind, sheetId: worksheetId });
    return Promise.resolve();
  };
}

/** Formula results raise no change event, so recalculation is watched too. Handlers end with the runtime. */
async function addHandlers(context: Excel.RequestContext): Promise<void> {
  const { worksheets } = context.workbook;
  worksheets.onChanged.add(announcer("edited"));
  worksheets.onCalculated.add(announcer("calculated"));
  worksheets.onDeleted.add(announcer("deleted"));
  await context.sync();
}

/** Registering fails while a cell is being edited; calling this again then tries again. */
export function watchWorkbook(): Promise<void> {
  watching ??= inExcel(addHandlers).catch(() => {
    watching = undefined;
  });
  return watching;
}

export function onWorkbookEvent(listener: (event: WorkbookEvent) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
