import type { Cell } from "../../common/grid.ts";
import { savedUnlessDisputed } from "../../round/saved/in-workbook.ts";
import { SAVED_NAMESPACE } from "../../round/saved/saved.ts";
import { CHECKSUM_CELL, isChecksum, isNamedLikeBackup, textsIn } from "../../round/workbook/backup/backup-cells.ts";
import { Refusal } from "../../round/workbook/refusals.ts";
import { surveyOf, type SheetFacts, type Survey } from "../../round/workbook/workbook.ts";
import { AREA_PROPERTIES, areaOf, trySync } from "../in-excel.ts";
import { askForNames, isShadowed, NAME_PROPERTIES, twinsOn, type Twin } from "./markers.ts";
import { countRemarks, type CountedRemarks } from "./remarks.ts";

export interface ExcelSheet extends SheetFacts {
  worksheet: Excel.Worksheet;
  hasHiddenRows: boolean;
  remarks: CountedRemarks[];
}

/** A survey with Excel's own objects, which are good only inside its Excel.run. */
export interface ExcelSurvey extends Survey {
  sheets: Map<string, ExcelSheet>;
  /** The sheet that `backupSheet` names. */
  backupFacts?: ExcelSheet;
  tableNames: string[];
  savedParts: Excel.CustomXmlPart[];
  twins: Twin[];
}

function factsOf(worksheet: Excel.Worksheet, usedRange: Excel.Range, remarks: CountedRemarks[]): ExcelSheet {
  const used = usedRange.isNullObject ? undefined : areaOf(worksheet.name, usedRange);
  return {
    worksheet,
    id: worksheet.id,
    used,
    isHidden: worksheet.visibility !== "Visible",
    isProtected: worksheet.protection.protected,
    remarks,
    // A sheet is rewritten in place, so what floats over it stays. The writer tells of what belongs to a row.
    wouldLoseExtras: false,
    // rowHidden is null when only some rows are.
    hasHiddenRows: used !== undefined && usedRange.rowHidden !== false,
  };
}

/** Takes two round trips, and a third if the backup has been renamed. */
async function surveyOnce(context: Excel.RequestContext): Promise<ExcelSurvey> {
  const { workbook } = context;
  workbook.load("readOnly");
  workbook.protection.load("protected");
  const worksheets = workbook.worksheets.load("items/id,items/name,items/visibility");
  const definedNames = workbook.names.load(NAME_PROPERTIES);
  const tables = workbook.tables.load("items/name");
  const parts = workbook.customXmlParts.getByNamespace(SAVED_NAMESPACE).load("items/id");
  await context.sync();

  const xml = parts.items.map((part) => part.getXml());
  const names = askForNames(definedNames);
  const usedRanges = worksheets.items.map((worksheet) => {
    worksheet.protection.load("protected");
    worksheet.tables.load("items/name");
    worksheet.charts.load("items/name");
    worksheet.names.load(NAME_PROPERTIES);
    const values = isNamedLikeBackup(worksheet.name) ? ",values" : "";
    return worksheet.getUsedRangeOrNullObject(true).load(`${AREA_PROPERTIES},rowHidden${values}`);
  });
  const remarks = worksheets.items.map(countRemarks);
  const mayBeRenamed = worksheets.items.some(({ name }) => isNamedLikeBackup(name)) ? [] : worksheets.items;
  const checksums = mayBeRenamed.map((worksheet) =>
    worksheet.getCell(CHECKSUM_CELL.row, CHECKSUM_CELL.column).load("values"),
  );
  await context.sync();

  const renamed = checksums.flatMap(({ values }, index) => (isChecksum(values[0][0] as Cell) ? usedRanges[index] : []));
  for (const range of renamed) range.load("values");
  if (renamed.length > 0) await context.sync();

  const sheets = new Map(
    worksheets.items.map((worksheet, index) => [worksheet.name, factsOf(worksheet, usedRanges[index], remarks[index])]),
  );
  const backups = worksheets.items.flatMap(({ name }, index): [string, string[]][] => {
    const range = usedRanges[index];
    const isBackup = isNamedLikeBackup(name) || renamed.includes(range);
    return isBackup ? [[name, range.isNullObject ? [] : textsIn(range.values as Cell[][])]] : [];
  });
  const survey = surveyOf({
    sheets,
    names: names(),
    readOnly: workbook.readOnly,
    structureProtected: workbook.protection.protected,
    savedXml: xml.map(({ value }) => value),
    backups: new Map(backups),
  });
  const twins = worksheets.items.flatMap(twinsOn);
  return {
    ...survey,
    sheets: new Map([...sheets].filter(([name]) => survey.sheets.has(name))),
    backupFacts: sheets.get(survey.backupSheet ?? ""),
    tableNames: tables.items.map(({ name }) => name),
    savedParts: parts.items,
    twins,
  };
}

/** Changes nothing, unless a copied sheet's names stand in the way of ours. Those are then deleted. */
export async function surveyWorkbook(context: Excel.RequestContext): Promise<ExcelSurvey> {
  const survey = await surveyOnce(context);
  if (!savedUnlessDisputed(survey) || !isShadowed(survey.found.names, survey.twins)) return survey;
  for (const { item } of survey.twins) item.delete();
  const again = (await trySync(context)) ? await surveyOnce(context) : survey;
  if (isShadowed(again.found.names, again.twins)) throw new Refusal((findings) => findings.problem("copyIsActive"));
  return again;
}

/** Excel throws when a chart sheet is active. */
export async function activeSheet(context: Excel.RequestContext): Promise<string | undefined> {
  const worksheet = context.workbook.worksheets.getActiveWorksheet().load("name");
  return (await trySync(context)) ? worksheet.name : undefined;
}
