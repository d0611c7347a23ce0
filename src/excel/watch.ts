export interface WorkbookEvent {
  kind: "edited" | "calculated" | "deleted";
  sheetId: string;
}

const listeners = new Set<(event: WorkbookEvent) => void>();
let watching: Promise<void> | undefined;

/**
 * Formula results raise no change event, so recalculation is watched too. Handlers end with the runtime.
 * Registering fails while a cell is being edited; calling this again then tries again.
 */
export function watchWorkbook(): Promise<void> {
  return (watching ??= Excel.run(async (context) => {
    const { worksheets } = context.workbook;
    const announce =
      (kind: WorkbookEvent["kind"]) =>
      ({ worksheetId }: { worksheetId: string }): Promise<void> =>
        Promise.resolve(listeners.forEach((listener) => listener({ kind, sheetId: worksheetId })));
    worksheets.onChanged.add(announce("edited"));
    worksheets.onCalculated.add(announce("calculated"));
    worksheets.onDeleted.add(announce("deleted"));
    await context.sync();
  }).catch(() => (watching = undefined)));
}

/** Returns the way to stop listening. */
export function onWorkbookEvent(listener: (event: WorkbookEvent) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
