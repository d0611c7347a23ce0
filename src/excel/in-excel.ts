import type { Area } from "../common/address.ts";
import { NotNow, Refusal } from "../round/workbook/refusals.ts";

// The one door to Excel.run, at which Office's errors become refusals that the rest of the product knows.

export function officeCode(error: unknown): string | undefined {
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

export function isEditMode(error: unknown): boolean {
  return officeCode(error) === "InvalidOperationInCellEditMode";
}

function translated(error: unknown): unknown {
  if (isEditMode(error)) return new NotNow("editMode");
  const code = officeCode(error);
  // A call that needs a selection deals with InvalidSelection itself. Any other raises it behind another window.
  if (code === "InactiveWorkbook" || code === "InvalidSelection") return new NotNow("workbookInactive");
  if (code === "AccessDenied") return new Refusal((findings) => findings.problem("accessDenied"));
  return error;
}

export async function inExcel<Result>(batch: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
  try {
    return await Excel.run(batch);
  } catch (error) {
    throw translated(error);
  }
}

export function rangeOf(context: Excel.RequestContext, { sheet, top, left, rows, columns }: Area): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(top, left, rows, columns);
}

export const AREA_PROPERTIES = "rowIndex,columnIndex,rowCount,columnCount";

/** The range must have those loaded. */
export function areaOf(sheet: string, range: Excel.Range): Area {
  return { sheet, top: range.rowIndex, left: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

/** Returns whether Excel did all that was queued. */
export async function trySync(context: Excel.RequestContext): Promise<boolean> {
  try {
    await context.sync();
    return true;
  } catch (error) {
    if (officeCode(error) === undefined) throw error;
    return false;
  }
}

/** Undefined if Excel refuses the work itself. That the user is typing in a cell is no such refusal. */
export async function unlessRefused<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    if (officeCode(error) === undefined || isEditMode(error)) throw error;
    return undefined;
  }
}
