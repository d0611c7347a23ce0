// The check runs only in a blank workbook, and leaves it blank.

import { wordsFor } from "../../messages/index.ts";
import { SAVED_NAMESPACE } from "../../round/saved/saved.ts";
import { BACKUP_SHEET } from "../../round/workbook/backup/backup-cells.ts";
import { isMarker } from "../../round/workbook/markers.ts";
import { inExcel } from "../in-excel.ts";
import { expectSame, SCRATCH } from "./probe.ts";

interface Traces {
  sheets: Excel.Worksheet[];
  markers: Excel.NamedItem[];
  parts: Excel.CustomXmlPart[];
}

/** So that a sheet which the user adds during the check is spared. */
function hasNameOfOurs({ name }: Excel.Worksheet): boolean {
  const { tabs, sample } = wordsFor("en");
  return [SCRATCH, BACKUP_SHEET, ...Object.values(tabs), ...Object.values(sample.tabs)].some((ours) =>
    name.startsWith(ours),
  );
}

async function loadAll(context: Excel.RequestContext): Promise<Traces> {
  const { workbook } = context;
  const sheets = workbook.worksheets.load("items/id,items/name");
  const names = workbook.names.load("items/name,items/scope");
  const parts = workbook.customXmlParts.getByNamespace(SAVED_NAMESPACE).load("items/id");
  await context.sync();
  const markers = names.items.filter(({ name, scope }) => scope === "Workbook" && isMarker(name));
  return { sheets: sheets.items, markers, parts: parts.items };
}

/** The ids of the user's sheets, or undefined if the workbook holds any cell, or anything of a round. */
export function blankSheets(): Promise<string[] | undefined> {
  return inExcel(async (context) => {
    const { sheets, markers, parts } = await loadAll(context);
    const used = sheets.map((worksheet) => worksheet.getUsedRangeOrNullObject(true));
    await context.sync();
    const isBlank = markers.length === 0 && parts.length === 0 && used.every(({ isNullObject }) => isNullObject);
    return isBlank ? sheets.map(({ id }) => id) : undefined;
  });
}

/** Throws if anything that the check made is still there afterwards. */
export function cleanUp(usersSheets: string[]): Promise<void> {
  const isOurs = (worksheet: Excel.Worksheet): boolean =>
    !usersSheets.includes(worksheet.id) && hasNameOfOurs(worksheet);
  return inExcel(async (context) => {
    // Sheets go first, and their own names with them.
    for (const worksheet of (await loadAll(context)).sheets.filter(isOurs)) worksheet.delete();
    const { markers, parts } = await loadAll(context);
    for (const trace of [...markers, ...parts]) trace.delete();
    const left = await loadAll(context);
    expectSame(
      { sheets: left.sheets.filter(isOurs).map(({ name }) => name), others: left.markers.length + left.parts.length },
      { sheets: [], others: 0 },
    );
  });
}
