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

function dateInTabName(sheet: string): string | undefined {
  return / (\d{4}-\d\d-\d\d)$/.exec(withoutNumber(sheet))?.[1];
}

/** Of an earlier round, or of the user's edits. */
function isNamedAsCopy(sheet: string, kind: SheetKind): boolean {
  const name = withoutNumber(sheet);
  return LANGUAGES.map(wordsFor).some(
    ({ tabs, sheets }) => name === sheets.editsTab(tabs[kind]) || name === `${tabs[kind]} ${dateInTabName(sheet)}`,
  );
}

function titledAs(kind: SheetKind, heads: Grid[]): string[] {
  return heads
    .filter((head) => LANGUAGES.some((language) => startsAs(kind, head, wordsFor(language))))
    .map(({ sheet }) => sheet);
}

function sheetOf(kind: SheetKind, heads: Grid[], survey: Survey): string | undefined {
  return survey.resultSheets.get(kind) ?? titledAs(kind, heads).find((sheet) => isTabOf(kind, sheet));
}

/**
 * Only Record matters enough to claim a sheet that the user has named. A script that renames it leaves its marker behind.
 * An earlier round's Record has that round's Assignment beside it, with the same date.
 */
function recordSheetIn(heads: Grid[], survey: Survey): string | undefined {
  const titled = titledAs("record", heads);
  const marked = survey.resultSheets.get("record");
  const earlierRounds = titledAs("assignment", heads).map(dateInTabName);
  return (
    titled.find((sheet) => sheet === marked) ??
    titled.find((sheet) => isTabOf("record", sheet)) ??
    titled.find((sheet) => !isNamedAsCopy(sheet, "record")) ??
    marked ??
    titled.findLast((sheet) => dateInTabName(sheet) !== undefined && !earlierRounds.includes(dateInTabName(sheet)))
  );
}

/** The survey with that round, and with its sheets as ours again. It is the same one if there is none. */
export async function withLostRound(visit: Visit): Promise<Survey> {
  const { survey } = visit;
  const filled = [...survey.sheets].filter(([, { used }]) => used).map(([sheet]) => sheet);
  const heads = await visit.read(filled.map((sheet) => ({ sheet, area: { ...HEAD, sheet } })));
  const record = recordSheetIn(heads, survey);
  if (record === undefined) return survey;
  const [grid] = await visit.read([{ sheet: record, asFormulas: true }]);
  const lost = LANGUAGES.flatMap((language) => roundOnRecord(grid, wordsFor(language)) ?? []).at(0);
  if (!lost) return survey;
  const restored = new Map<string, Area>();
  for (const kind of SHEET_KINDS) {
    const sheet = kind === "record" ? record : sheetOf(kind, heads, survey);
    if (sheet !== undefined && sheet !== survey.resultSheets.get(kind))
      restored.set(sheetMarker(kind), wholeSheet(sheet));
  }
  return { ...surveyOf(survey.found, { ...copiesIn(survey.found), restored }), lost };
}
