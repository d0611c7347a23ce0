import { parseReference, referenceTo, wholeSheet, type Area } from "../common/address.ts";
import type { Words } from "../messages/index.ts";
import { HEADER_ROW, STATUS_ROW, type SheetKind } from "../report/sheet.ts";
import { rangesIn, type Plan } from "../intake/setup.ts";
import { freeSheetName, rangeMarker, sheetMarker } from "./book.ts";
import type { Publication } from "./jobs/publication.ts";
import { SAVED_NAMESPACE, savedFromXml, savedToXml, timestamp } from "./saved/saved.ts";
import { Refusal } from "./refusals.ts";
import { addTable, emptySheet, formatSheet, loadTable } from "../excel/layout.ts";
import type { OnProgress } from "../excel/payload.ts";
import type { Survey } from "../excel/survey.ts";
import { guarded, writeBlocks } from "../excel/write-cells.ts";

/** Tells this user's unfinished run from a co-author's. */
export const WRITER = Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");

export function checkWritable(survey: Survey, addsSheets: boolean, changes: string[] = []): void {
  const locked = changes.filter((name) => survey.sheets.get(name)?.isProtected);
  const structure = addsSheets && survey.structureProtected;
  if (!survey.readOnly && !structure && locked.length === 0) return;
  throw new Refusal((findings) => {
    if (survey.readOnly) findings.problem("readOnly");
    if (structure) findings.problem("structureProtected");
    for (const name of locked) findings.problem("sheetProtected", { sheet: name });
  });
}

function mark(context: Excel.RequestContext, survey: Survey, name: string, area: Area): void {
  const [current, wanted] = [survey.names.get(name), referenceTo(area)];
  const marked = current === undefined ? undefined : parseReference(current);
  if (marked && referenceTo(marked) === wanted) return;
  if (current === undefined) context.workbook.names.add(name, `=${wanted}`).visible = false;
  else context.workbook.names.getItem(name).formula = `=${wanted}`;
}

const coAuthorChanged = (): Refusal => new Refusal((findings) => findings.problem("coAuthorChanged"));

/** Sends what is queued. A co-author's draw may have arrived since we last looked: it is then put back. */
async function replaceXml(part: Excel.CustomXmlPart, expected: string, next: string): Promise<void> {
  const replaced = part.getXml();
  part.setXml(next);
  await part.context.sync();
  if (replaced.value === expected) return;
  part.setXml(replaced.value);
  await part.context.sync();
  throw coAuthorChanged();
}

/**
 * Writes a publication; `copies` are the sheets that keep the user's edits. Excel has no transactions,
 * so the order is what protects her: the seed is stored first, and sheets say "unfinished" until the last step.
 * `plan` is given when its ranges are to be remembered. `editedSheetIds` grows as sheets are edited after being read.
 */
export async function publish(
  context: Excel.RequestContext,
  survey: Survey,
  publication: Publication,
  plan: Plan | undefined,
  editedSheetIds: ReadonlySet<string>,
  words: Words,
  onProgress: OnProgress,
): Promise<{ copies: string[]; resultSheets: Map<SheetKind, string> }> {
  const { workbook } = context;
  const { sheets } = publication;
  const existingNames = sheets.flatMap(({ kind }) => survey.resultSheets.get(kind) ?? []);
  const tables = new Map(existingNames.map((name) => [name, loadTable(survey.sheets.get(name)!.worksheet)]));
  const partCount = workbook.customXmlParts.getByNamespace(SAVED_NAMESPACE).getCount();
  const xmlNow = survey.savedParts.map((part) => part.getXml());
  await context.sync();
  if (partCount.value !== xmlNow.length || xmlNow.some(({ value }, i) => value !== survey.savedXml[i]))
    throw coAuthorChanged();
  const edited = sheets.flatMap(({ kind }) => {
    const id = survey.sheets.get(survey.resultSheets.get(kind) ?? "")?.worksheet.id;
    return id && (publication.edited.includes(kind) || editedSheetIds.has(id)) ? kind : [];
  });
  checkWritable(survey, existingNames.length < sheets.length || edited.length > 0, existingNames);

  onProgress(0);
  for (const [range, area] of rangesIn(plan?.areas ?? {})) mark(context, survey, rangeMarker(range), area);
  const whileWriting = savedToXml({
    ...publication.savedWhileWriting,
    writing: { by: WRITER, since: timestamp(new Date()) },
  });
  const part = survey.savedParts.at(0) ?? workbook.customXmlParts.add(whileWriting);
  if (survey.savedParts.length > 0) await replaceXml(part, survey.savedXml[0], whileWriting);
  for (const twin of survey.savedParts.slice(1)) twin.delete();

  const taken = [...survey.sheets.keys()];
  const claim = (wanted: string): string => taken[taken.push(freeSheetName(wanted, taken)) - 1];
  const copies = edited.map((kind) => {
    const name = claim(words.sheets.editsTab(words.tabs[kind]));
    survey.sheets.get(survey.resultSheets.get(kind)!)!.worksheet.copy(Excel.WorksheetPositionType.end).name = name;
    return name;
  });
  const targets = sheets.map((sheet) => {
    const existing = survey.resultSheets.get(sheet.kind);
    const name = existing ?? claim(words.tabs[sheet.kind]);
    const worksheet = existing ? survey.sheets.get(name)!.worksheet : workbook.worksheets.add(name);
    if (!existing) mark(context, survey, sheetMarker(sheet.kind), wholeSheet(name));
    worksheet.getCell(STATUS_ROW, 0).values = [[guarded(words.sheets.unfinished)]];
    return { sheet, name, worksheet, isNew: !existing };
  });
  const sameLanguage = (survey.saved?.last ?? publication.saved.last)?.language === publication.saved.last?.language;
  for (const { sheet, name, worksheet, isNew } of targets) {
    if (isNew) continue;
    emptySheet(survey.sheets.get(name)!, tables.get(name), sheet, sameLanguage);
    // Again, in case moving a displaced table took it away.
    worksheet.getCell(STATUS_ROW, 0).values = [[guarded(words.sheets.unfinished)]];
  }
  await context.sync();

  const blocks = targets.flatMap(({ sheet, name }) => [
    { sheet: name, top: 0, rows: [[sheet.title]] },
    { sheet: name, top: HEADER_ROW, rows: [sheet.columns.map(({ header }) => header)] },
    { sheet: name, top: HEADER_ROW + 1, rows: sheet.rows },
  ]);
  const xmlAfter: OfficeExtension.ClientResult<string>[] = [];
  await writeBlocks(context, blocks, onProgress, () => {
    for (const { sheet, name, worksheet } of targets) {
      if (!tables.get(name)) addTable(worksheet, sheet, [...survey.tableNames, ...survey.names.keys()]);
      formatSheet(worksheet, sheet);
    }
    xmlAfter.push(part.getXml());
  });
  if (savedFromXml(xmlAfter.map(({ value }) => value))?.writing?.by !== WRITER) throw coAuthorChanged();

  for (const { sheet, worksheet } of targets) worksheet.getCell(STATUS_ROW, 0).values = [[guarded(sheet.status)]];
  await replaceXml(part, xmlAfter[0].value, savedToXml({ ...publication.saved, writing: undefined }));
  return {
    copies,
    resultSheets: new Map([...survey.resultSheets, ...targets.map(({ sheet, name }) => [sheet.kind, name] as const)]),
  };
}
