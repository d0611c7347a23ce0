import type { Area } from "../common/address.ts";
import { CellBeingEdited, Refusal } from "../round/refusals.ts";

// The one door to Excel.run, at which Office's errors become refusals that the rest of the product knows.

export function officeCode(error: unknown): string | undefined {
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

export function isEditMode(error: unknown): boolean {
  return officeCode(error) === "InvalidOperationInCellEditMode";
}

function translated(error: unknown): unknown {
  if (!(error instanceof OfficeExtension.Error)) return error;
  if (isEditMode(error)) return new CellBeingEdited();
  if (error.code === "AccessDenied") return new Refusal((findings) => findings.problem("accessDenied"));
  const detail = [...new Set([error.code, error.message])].filter(Boolean).join(": ");
  return new Refusal((findings) => findings.problem("excelFailed", { detail }));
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
