import type { Area } from "../common/address.ts";
import type { SheetKind } from "../report/sheet.ts";
import { resultSheetNames, type DefinedNames } from "../round/book.ts";
import { SAVED_NAMESPACE, savedFromXml, type Saved } from "../round/saved/saved.ts";

export interface SheetFacts {
  worksheet: Excel.Worksheet;
  /** Missing on a blank sheet. */
  used?: Area;
  hasHiddenRows: boolean;
  isProtected: boolean;
}

/** What there is to know about a workbook short of its cells. It is good only inside its Excel.run. */
export interface Survey {
  sheets: Map<string, SheetFacts>;
  activeSheet: string;
  resultSheets: Map<SheetKind, string>;
  names: DefinedNames;
  tableNames: string[];
  readOnly: boolean;
  structureProtected: boolean;
  savedParts: Excel.CustomXmlPart[];
  savedXml: string[];
  saved?: Saved;
}

export function rangeOf(context: Excel.RequestContext, { sheet, top, left, rows, columns }: Area): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(top, left, rows, columns);
}

/** Takes two round trips. Throws if the saved setup is damaged or from a newer version. */
export async function surveyWorkbook(context: Excel.RequestContext): Promise<Survey> {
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
    worksheets.items.map((worksheet, index): [string, SheetFacts] => {
      const range = usedRanges[index];
      const used = range.isNullObject
        ? undefined
        : {
            sheet: worksheet.name,
            top: range.rowIndex,
            left: range.columnIndex,
            rows: range.rowCount,
            columns: range.columnCount,
          };
      // rowHidden is null when only some rows are.
      const hasHiddenRows = used !== undefined && range.rowHidden !== false;
      return [worksheet.name, { worksheet, used, hasHiddenRows, isProtected: worksheet.protection.protected }];
    }),
  );
  // Copying a sheet gives the copy names of its own, which are not our markers.
  const global = definedNames.items.filter(({ scope }) => scope === "Workbook");
  const names = new Map(global.map(({ name, formula }) => [name, String(formula)]));
  const savedXml = xml.map(({ value }) => value);
  return {
    sheets,
    activeSheet: active.name,
    resultSheets: new Map([...resultSheetNames(names)].filter(([, name]) => sheets.has(name))),
    names,
    tableNames: tables.items.map(({ name }) => name),
    readOnly: workbook.readOnly,
    structureProtected: workbook.protection.protected,
    savedParts: parts.items,
    savedXml,
    saved: savedFromXml(savedXml),
  };
}
