// A column that the user adds to a result table stays through every run.

import { headerRowOf, type Sheet, type SheetKind } from "../../../report/sheet.ts";
import type { Survey, Writer } from "../workbook.ts";
import { isFilled, withOwnColumns } from "./carry-over.ts";
import type { HeldColumns, OwnCell, OwnColumns, StandingColumn, StandingColumns } from "./own-columns-schema.ts";
import type { UncarriedCell } from "./uncarried.ts";

/** In characters. The stored setup may be capped at 1 MB. */
const MOST_HELD = 300_000;

export interface KeptColumns {
  sheets: Sheet[];
  /** Their sheets must be copied, or something of hers could be lost. */
  lossy: SheetKind[];
  /** To be stored for as long as the sheets are being written. */
  held: HeldColumns;
  uncarried: UncarriedCell[];
}

async function readOwn(
  writer: Writer,
  name: string,
  sheet: Sheet,
  standing: StandingColumn[],
): Promise<{ found: OwnColumns; uncarried: UncarriedCell[] }> {
  const first = standing.findIndex(({ isOwn }) => !isOwn);
  const idColumn = sheet.columns.find(({ key }) => key === "id");
  const id = idColumn ? standing.findIndex(({ becomes, isOwn }) => !isOwn && becomes === idColumn.header) : -1;
  const own = standing.flatMap(({ isOwn }, column) => (isOwn ? column : []));
  const top = headerRowOf(sheet.kind) + 1;
  const { table, rows, uncarried = [] } = await writer.readColumns(name, top, [first, id < 0 ? first : id, ...own]);
  const keyed = rows.map(([firstCell, idCell, ...cells], index) => ({
    row: top + index,
    first: String(firstCell.value),
    id: id < 0 ? "" : String(idCell.value),
    cells,
  }));
  return { found: { table, standing, rows: keyed }, uncarried };
}

/** Whether she has typed into her columns since the run that held them failed. */
function hasNewValues(found: OwnColumns | undefined, held: OwnColumns): boolean {
  const valuesIn = (own: OwnColumns | undefined): unknown[] =>
    (own?.rows ?? [])
      .flatMap(({ cells }) => cells.filter((cell) => isFilled(cell) && !cell.formula))
      .map(({ value }) => value);
  const known = new Set(valuesIn(held));
  return valuesIn(found).some((value) => !known.has(value));
}

/** Excel spells some formulas otherwise than a file does, so a file cannot take those that an interrupted pane held. */
function withFormulasAsText(held: OwnColumns): OwnColumns {
  const asText = ({ value, formula, format }: OwnCell): OwnCell => ({ value: formula ?? value, format });
  return { ...held, rows: held.rows.map((row) => ({ ...row, cells: row.cells.map(asText) })) };
}

/**
 * A sheet is emptied before it is written, and Excel may fail in between. So her columns are held in the stored setup
 * meanwhile, and the next run takes them from there.
 */
export async function keepOwnColumns(
  writer: Writer,
  survey: Survey,
  before: { standing: StandingColumns; held: HeldColumns },
  arrangedSheets: Sheet[],
): Promise<KeptColumns> {
  const kept: KeptColumns = { sheets: [], lossy: [], held: {}, uncarried: [] };
  for (const sheet of arrangedSheets) {
    const { kind } = sheet;
    const name = survey.resultSheets.get(kind);
    const columns = before.standing[kind];
    const { found, uncarried = [] } = name !== undefined && columns ? await readOwn(writer, name, sheet, columns) : {};
    kept.uncarried = kept.uncarried.concat(uncarried);
    const held = name === undefined ? undefined : before.held[kind];
    const own = held && writer.isAllOrNothing ? withFormulasAsText(held) : (held ?? found);
    if (!own || name === undefined) {
      kept.sheets.push(sheet);
      continue;
    }
    const carried = withOwnColumns(sheet, name, own);
    kept.uncarried = kept.uncarried.concat(carried.inDoubt.map((at) => ({ what: "address", at })));
    const fits = JSON.stringify([kept.held, own]).length <= MOST_HELD;
    if (fits) kept.held[kind] = own;
    const isAtRisk = !fits && !writer.isAllOrNothing;
    if (carried.isLossy || isAtRisk || (held && hasNewValues(found, held))) kept.lossy.push(kind);
    kept.sheets.push(carried.sheet);
  }
  return kept;
}
