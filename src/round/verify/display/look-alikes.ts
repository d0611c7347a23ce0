import { textOf, type Grid } from "../../../common/grid.ts";
import type { Findings } from "../../../intake/findings.ts";
import { fold, INVISIBLE } from "../../../intake/values/spellings.ts";
import { LANGUAGES, wordsFor } from "../../../messages/index.ts";
import { liveWords } from "../../../messages/live.ts";
import { isCopyOfResult } from "../../pipeline/read-plan.ts";
import type { CheckedSheet } from "./surroundings.ts";

// Sheets that were not checked, but that a reader could take for results.

const TOP_ROWS = 10;
const MAX_SHEET_NAME = 31;
/** A row heads a table like ours if it has this many of our headers, and this share of them. */
const ALIKE = { headers: 3, share: 0.6 };
const ALL_WORDS = LANGUAGES.map(wordsFor);
const NUMBERED = / \(\d+\)$/;

const keyOf = (name: string): string => fold(name).replace(INVISIBLE, "");

function topRows({ cells }: Grid): string[][] {
  return cells.slice(0, TOP_ROWS).map((row) => row.map((cell) => keyOf(textOf(cell))));
}

function isUsualNameOf({ kind }: CheckedSheet, name: string): boolean {
  return ALL_WORDS.some(({ tabs }) => keyOf(tabs[kind]) === keyOf(name));
}

/** A title alone in its row, since "Programmes" also heads many a column. */
function hasTitleOf({ title }: CheckedSheet, rows: string[][]): boolean {
  return rows.some((row) => row.join("") === keyOf(title));
}

function hasHeadersOf({ headers }: CheckedSheet, rows: string[][]): boolean {
  const keys = headers.map(keyOf);
  const needed = Math.max(ALIKE.headers, keys.length * ALIKE.share);
  return rows.some((row) => keys.filter((key) => row.includes(key)).length >= needed);
}

/** As any list of results has, but also an office's own list. */
function hasIdsAndOutcomes(rows: string[][]): boolean {
  return ALL_WORDS.some(({ headers: { id, group, programme, result } }) =>
    rows.some((row) => row.includes(keyOf(id)) && [group, programme, result].some((one) => row.includes(keyOf(one)))),
  );
}

/** Its name or its title tells a reader that it is not the result: kept edits, an earlier round, or the live sheet. */
function saysWhatItIs({ sheet, cells }: Grid): boolean {
  const date = /\d{4}-\d\d-\d\d/.exec(sheet)?.[0];
  const number = NUMBERED.exec(sheet)?.[0] ?? "";
  return ALL_WORDS.some((words) => {
    const tabs = Object.values(words.tabs);
    const copies = [...tabs.map(words.sheets.editsTab), ...(date ? tabs.map((tab) => `${tab} ${date}`) : [])];
    const isCopy = copies.some((copy) => sheet === copy.slice(0, MAX_SHEET_NAME - number.length) + number);
    return isCopy || textOf(cells[0]?.[0]) === liveWords(words).title;
  });
}

function checkSheet(grid: Grid, checked: CheckedSheet[], findings: Findings): void {
  const { sheet, isHidden } = grid;
  const at = isHidden ? undefined : { sheet, row: 0, column: 0 };
  const rows = topRows(grid);
  const model = checked.find((one) => hasTitleOf(one, rows)) ?? checked.find((one) => hasHeadersOf(one, rows));
  const looksLikeResult = model !== undefined || isCopyOfResult(grid);
  const namesake = checked.find((one) => isUsualNameOf(one, sheet));
  if (namesake) {
    const facts = { at, kind: "takesName", sheet, real: namesake.grid.sheet } as const;
    // Ours gets a number when the user has a sheet of that name already.
    const gaveWay = isUsualNameOf(namesake, namesake.grid.sheet.replace(NUMBERED, ""));
    if (gaveWay && !looksLikeResult && !hasIdsAndOutcomes(rows)) findings.note("leftOutOfCheck", facts);
    else findings.warning("notChecked", facts);
  } else if (looksLikeResult && !saysWhatItIs(grid)) {
    findings.warning("notChecked", { at, kind: "looksLikeResult", sheet, real: model?.grid.sheet });
  } else if (looksLikeResult || hasIdsAndOutcomes(rows)) {
    findings.note("leftOutOfCheck", { at, kind: "otherSheet", sheet });
  }
}

/** Being an input must not let a sheet pass for a result. Its name alone may: many call theirs Programmes. */
function checkInput(grid: Grid, checked: CheckedSheet[], findings: Findings): void {
  const rows = topRows(grid);
  const model = checked.find((one) => hasTitleOf(one, rows) && hasHeadersOf(one, rows));
  if (!model) return;
  const { sheet } = grid;
  findings.warning("notChecked", {
    at: { sheet, row: 0, column: 0 },
    kind: "looksLikeResult",
    sheet,
    real: model.grid.sheet,
  });
}

/** Such as Changes: ours, but never compared. One that has a checked sheet's name or title is judged like any other. */
function checkOccasional(grid: Grid, checked: CheckedSheet[], findings: Findings): void {
  const rows = topRows(grid);
  if (checked.some((one) => isUsualNameOf(one, grid.sheet) || hasTitleOf(one, rows)))
    checkSheet(grid, checked, findings);
}

export function checkLookAlikes(
  { inputs, occasional, others }: Record<"inputs" | "occasional" | "others", Grid[]>,
  checked: CheckedSheet[],
  findings: Findings,
): void {
  for (const grid of inputs) checkInput(grid, checked, findings);
  for (const grid of occasional) checkOccasional(grid, checked, findings);
  for (const grid of others) checkSheet(grid, checked, findings);
}
