import type { Area } from "../common/address.ts";
import type { DefinedNames } from "../round/saved/markers.ts";
import { SAVED_NAMESPACE } from "../round/saved/saved.ts";
import { surveyOf, type SheetFacts, type Survey } from "../round/workbook.ts";

export interface ExcelSheet extends SheetFacts {
  worksheet: Excel.Worksheet;
  hasHiddenRows: boolean;
}

/** A survey with Excel's own objects, which are good only inside its Excel.run. */
export interface ExcelSurvey extends Survey {
  sheets: Map<string, ExcelSheet>;
  tableNames: string[];
  savedParts: Excel.CustomXmlPart[];
}

function areaOf(sheet: string, range: Excel.Range): Area | undefined {
  if (range.isNullObject) return undefined;
  return { sheet, top: range.rowIndex, left: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

function factsOf(worksheet: Excel.Worksheet, usedRange: Excel.Range): ExcelSheet {
  const used = areaOf(worksheet.name, usedRange);
  return {
    worksheet,
    id: worksheet.id,
    used,
    isHidden: worksheet.visibility !== "Visible",
    isProtected: worksheet.protection.protected,
    // A sheet is rewritten in place, so its comments and pictures stay.
    wouldLoseExtras: false,
    // rowHidden is null when only some rows are.
    hasHiddenRows: used !== undefined && usedRange.rowHidden !== false,
  };
}

/** Copying a sheet gives the copy names of its own, which are not our markers. */
function workbookNames({ items }: Excel.NamedItemCollection): DefinedNames {
  const global = items.filter(({ scope }) => scope === "Workbook");
  return new Map(global.map(({ name, formula }) => [name, String(formula)]));
}

/** Takes two round trips. */
export async function surveyWorkbook(context: Excel.RequestContext): Promise<ExcelSurvey> {
  const { workbook } = context;
  workbook.load("readOnly");
  workbook.protection.load("protected");
  const worksheets = workbook.worksheets.load("items/id,items/name,items/visibility");
  const active = workbook.worksheets.getActiveWorksheet().load("name");
  const definedNames = workbook.names.load("items/name,items/formula,items/scope");
  const tables = workbook.tables.load("items/name");
  const parts = workbook.customXmlParts.getByNamespace(SAVED_NAMESPACE).load("items/id");
  await context.sync();

  const xml = parts.items.map((part) => part.getXml());
  const usedRanges = worksheets.items.map((worksheet) => {
    worksheet.protection.load("protected");
    worksheet.tables.load("items/name");
    worksheet.charts.load("items/name");
    return worksheet.getUsedRangeOrNullObject(true).load("rowIndex,columnIndex,rowCount,columnCount,rowHidden");
  });
  await context.sync();

  const sheets = new Map(
    worksheets.items.map((worksheet, index) => [worksheet.name, factsOf(worksheet, usedRanges[index])]),
  );
  const survey = surveyOf({
    sheets,
    activeSheet: active.name,
    names: workbookNames(definedNames),
    readOnly: workbook.readOnly,
    structureProtected: workbook.protection.protected,
    savedXml: xml.map(({ value }) => value),
  });
  return { ...survey, sheets, tableNames: tables.items.map(({ name }) => name), savedParts: parts.items };
}
