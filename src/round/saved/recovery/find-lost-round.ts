import { type Area, wholeSheet } from "../../../common/address.ts";
import { cellAt, type Grid, textOf } from "../../../common/grid.ts";
import { letterWords, paperWords } from "../../../messages/documents.ts";
import { type Words, wordsFor } from "../../../messages/index.ts";
import { LANGUAGES } from "../../../messages/languages.ts";
import { isBare, SHEET_KINDS, type SheetKind } from "../../../report/sheet.ts";
import { copiesIn } from "../../workbook/backup/copies.ts";
import { sheetMarker } from "../../workbook/markers.ts";
import { type Survey, surveyOf, type Visit } from "../../workbook/workbook.ts";
import { isTabOf, withoutNumber } from "./our-tabs.ts";
import { roundOnRecord } from "./read-record.ts";

// A workbook with neither part nor backup may still hold the sheets of a round. They are known by their titles.

/** Enough to hold the title, or the headers of a bare sheet. */
const HEAD = { top: 0, left: 0, rows: 1, columns: 20 };

function startsAs(kind: SheetKind, head: Grid, words: Words): boolean {
  const first = textOf(cellAt(head, 0, 0));
  if (kind === "lists" && first === paperWords(words).lists.titleOfGroups) return true;
  if (!isBare(kind)) return first === words.titles[kind];
  const headers = (head.cells.at(0) ?? []).map(textOf);
  return Object.values(letterWords(words).headers).every((header) => headers.includes(header));
}

/** Of an earlier round, or of the user's edits. */
function isNamedAsCopy(sheet: string, kind: SheetKind): boolean {
  const name = withoutNumber(sheet);
  return LANGUAGES.map(wordsFor).some(
    ({ tabs, sheets }) =>
      name === sheets.editsTab(tabs[kind]) || name.replace(/ \d{4}-\d\d-\d\d$/, " ") === `${tabs[kind]} `,
  );
}

/** A marker that has survived decides. Otherwise a sheet with our name for it comes before one that was renamed. */
function sheetOf(kind: SheetKind, heads: Grid[], survey: Survey): string | undefined {
  if (survey.names.has(sheetMarker(kind))) return survey.resultSheets.get(kind);
  const titled = heads
    .filter((head) => LANGUAGES.some((language) => startsAs(kind, head, wordsFor(language))))
    .map(({ sheet }) => sheet)
    .filter((sheet) => !isNamedAsCopy(sheet, kind));
  const named = titled.find((sheet) => isTabOf(kind, sheet));
  // Only Record matters enough to claim a sheet that the user has given a name of her own.
  return named ?? (kind === "record" ? titled.at(0) : undefined);
}

/** The survey with that round, and with its sheets as ours again. It is the same one if there is none. */
export async function withLostRound(visit: Visit): Promise<Survey> {
  const { survey } = visit;
  const filled = [...survey.sheets].filter(([, { used }]) => used).map(([sheet]) => sheet);
  const heads = await visit.read(filled.map((sheet) => ({ sheet, area: { ...HEAD, sheet } })));
  const record = sheetOf("record", heads, survey);
  if (record === undefined) return survey;
  const [grid] = await visit.read([{ sheet: record, asFormulas: true }]);
  const lost = LANGUAGES.flatMap((language) => roundOnRecord(grid, wordsFor(language)) ?? []).at(0);
  if (!lost) return survey;
  const restored = new Map<string, Area>();
  for (const kind of SHEET_KINDS.filter((one) => !survey.resultSheets.has(one))) {
    const sheet = sheetOf(kind, heads, survey);
    if (sheet !== undefined) restored.set(sheetMarker(kind), wholeSheet(sheet));
  }
  return { ...surveyOf(survey.found, { ...copiesIn(survey.found), restored }), lost };
}
