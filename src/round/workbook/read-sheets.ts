import type { Area, CellRef } from "../../common/address.ts";
import { textOf, type Grid } from "../../common/grid.ts";
import { GLANCE } from "../../intake/limits.ts";
import { partsOf, rangesIn, type Plan } from "../../intake/setup.ts";
import { SHEET_KINDS, type SheetKind } from "../../report/sheet.ts";
import { withDecimalCommas } from "./decimal-commas.ts";
import type { SheetDisplay } from "./display-facts.ts";
import { Refusal } from "./refusals.ts";
import type { OnProgress, SheetRequest, Survey, Visit, Workbook } from "./workbook.ts";

// Which sheets are read for each purpose, and how much of them.

/** Enough of a sheet to recognise a table by its header and content. */
const FIRST_LOOK = { rows: 200, columns: 60 };
/** A result sheet has its ids within these. */
const ID_COLUMNS = 8;

export type ResultGrids = Partial<Record<SheetKind, Grid>>;

export interface Sheets {
  /** The user's own. Of one that the plan does not name, a glance at its top is enough. */
  grids: Grid[];
  results: ResultGrids;
  /** The one among `grids` that holds the replies to offers. */
  repliesSheet?: string;
}

/** What to read besides the sheets that the plan names, and whom to tell of it. */
export interface Wanted {
  results: readonly SheetKind[];
  /** More sheets of the user's to read whole. */
  whole?: string[];
  onProgress?: OnProgress;
}

/** A selected cell with the texts in its row. */
export interface Selection {
  cell: CellRef;
  row: string[];
}

function ownSheets({ sheets, resultSheets }: Survey): string[] {
  const ours = new Set(resultSheets.values());
  return [...sheets.keys()].filter((sheet) => !ours.has(sheet));
}

function topOf(survey: Survey, sheet: string, size: Pick<Area, "rows" | "columns">): SheetRequest {
  const used = survey.sheets.get(sheet)?.used;
  const area = used && { ...used, rows: Math.min(used.rows, size.rows), columns: Math.min(used.columns, size.columns) };
  return { sheet, area };
}

function inputRequests(survey: Survey, { areas, setup }: Plan, whole: string[]): SheetRequest[] {
  const inUse = new Set(rangesIn(areas).map(([, { sheet }]) => sheet));
  const own = new Set(ownSheets(survey));
  for (const sheet of inUse) {
    if (!survey.sheets.has(sheet)) throw new Refusal((findings) => findings.problem("sheetGone", { sheet }));
    if (!own.has(sheet)) throw new Refusal((findings) => findings.problem("resultAsInput", { sheet }));
  }
  for (const sheet of whole) inUse.add(sheet);
  const rosterSheets = new Set(partsOf("roster", areas).map(([, { sheet }]) => sheet));
  const tables = [...partsOf("programmes", areas).map(([, area]) => area), areas.choices, areas.rankings];
  const tableSheets = new Set([...rosterSheets, ...tables.map((area) => area?.sheet)]);
  const category = setup.layout === "rows" && setup.mergesInFirstRow ? setup.category : undefined;
  return [
    ...Array.from(inUse, (sheet) => ({
      sheet,
      holdsTable: tableSheets.has(sheet),
      mergesUnder: rosterSheets.has(sheet) ? category : undefined,
    })),
    ...[...own].filter((sheet) => !inUse.has(sheet)).map((sheet) => topOf(survey, sheet, GLANCE)),
  ];
}

async function readWithResults(visit: Visit, inputs: SheetRequest[], wanted: Wanted): Promise<Sheets> {
  const { resultSheets, repliesSheet, names } = visit.survey;
  const standing = [...resultSheets].filter(([kind]) => wanted.results.includes(kind));
  const requests = standing.map(([, sheet]) => ({ sheet, asFormulas: true }));
  const grids = await visit.read([...inputs, ...requests], wanted.onProgress);
  const results: ResultGrids = {};
  for (const [index, [kind]] of standing.entries()) results[kind] = grids[inputs.length + index];
  return { grids: withDecimalCommas(grids.slice(0, inputs.length), names), results, repliesSheet };
}

/** The sheets that a plan names, a glance at the user's others, and whatever else is wanted. */
export function readSheets(visit: Visit, plan: Plan, wanted: Wanted): Promise<Sheets> {
  return readWithResults(visit, inputRequests(visit.survey, plan, wanted.whole ?? []), wanted);
}

export async function readResults(visit: Visit, wanted: Wanted): Promise<ResultGrids> {
  return (await readWithResults(visit, [], wanted)).results;
}

/** Of the result sheets and the inputs, which are what verifying vouches for. */
export function readDisplays(visit: Visit, { areas }: Plan, onProgress?: OnProgress): Promise<SheetDisplay[]> {
  const { resultSheets, sheets } = visit.survey;
  const inputs = rangesIn(areas).map(([, { sheet }]) => sheet);
  const wanted = new Set([...resultSheets.values(), ...inputs.filter((sheet) => sheets.has(sheet))]);
  return visit.readDisplays([...wanted], onProgress);
}

/** Every sheet whole, with the user's hidden ones last. */
export function readEverySheet(visit: Visit): Promise<Sheets> {
  const { survey } = visit;
  const isHidden = (sheet: string): number => Number(survey.sheets.get(sheet)?.isHidden);
  const sheets = ownSheets(survey).sort((a, b) => isHidden(a) - isHidden(b));
  return readWithResults(
    visit,
    sheets.map((sheet) => ({ sheet })),
    { results: SHEET_KINDS },
  );
}

/** The active sheet whole, then the top of every other visible sheet of the user's. */
export async function readForGuessing(visit: Visit): Promise<Grid[]> {
  const { survey } = visit;
  const activeSheet = await visit.activeSheet();
  const visible = ownSheets(survey).filter((sheet) => !survey.sheets.get(sheet)?.isHidden);
  const active = visible.filter((sheet) => sheet === activeSheet).map((sheet) => ({ sheet }));
  const others = visible.filter((sheet) => sheet !== activeSheet);
  return visit.read([...active, ...others.map((sheet) => topOf(survey, sheet, FIRST_LOOK))]);
}

/** A table that reaches the end of what was looked at runs to the foot of its sheet. */
export function extendedToFoot(plan: Plan, looked: Grid[], survey: Survey): Plan {
  const areas = { ...plan.areas };
  for (const [range, area] of rangesIn(plan.areas)) {
    const grid = looked.find(({ sheet }) => sheet === area.sheet);
    const used = survey.sheets.get(area.sheet)?.used;
    if (grid && used && area.top + area.rows === grid.top + grid.cells.length) {
      areas[range] = { ...area, rows: used.top + used.rows - area.top };
    }
  }
  return { ...plan, areas };
}

export async function readSelectedRow(workbook: Workbook): Promise<Selection> {
  const { sheet, top, left } = await workbook.selectedArea(false);
  const area = { sheet, top, left: 0, rows: 1, columns: ID_COLUMNS };
  const [{ cells }] = await workbook.visit((visit) => visit.read([{ sheet, area }]));
  // Only text can be one of our ids: a rank of 7 must not find applicant 7.
  const texts = (cells[0] ?? []).filter((cell) => typeof cell === "string");
  return { cell: { sheet, row: top, column: left }, row: texts.map(textOf) };
}
