import type { Area } from "../../common/address.ts";
import { memoized } from "../../common/collections.ts";
import {
  PLAIN_STYLE,
  StyleRuns,
  type CellStyle,
  type DisplayPart,
  type Drawing,
  type SheetDisplay,
} from "../../round/workbook/display-facts.ts";
import type { OnProgress, Survey } from "../../round/workbook/workbook.ts";
import { rangeOf, unlessRefused } from "../in-excel.ts";
import { BATCH_BYTES } from "../payload.ts";
import { readMerges } from "./merges.ts";
import { readOverlays } from "./overlays.ts";

// How Excel shows the cells of a sheet. Only verifying loads this.

/** Excel describes each row and each cell in a JSON object of up to about this many bytes. */
const BYTES = { row: 80, cell: 200 };
/** Each few thousand cells cost a round trip, so a sheet's styles are read this far and no further. */
export const MOST_STYLED_CELLS = 120_000;
const POSITION = "items/name,items/top,items/left,items/height,items/width";

function* slicesOf(area: Area, bytesPerRow: number): Generator<Area> {
  const most = Math.max(1, Math.floor(BATCH_BYTES / bytesPerRow));
  for (let top = 0; top < area.rows; top += most) yield { ...area, top, rows: Math.min(most, area.rows - top) };
}

async function readRowHeights(context: Excel.RequestContext, area: Area, onBatch: () => void): Promise<number[]> {
  const heights: number[] = [];
  for (const slice of slicesOf({ ...area, columns: 1 }, BYTES.row)) {
    onBatch();
    const rows = rangeOf(context, slice).getRowProperties({ rowHidden: true, format: { rowHeight: true } });
    await context.sync();
    for (const { rowHidden, format } of rows.value) heights.push(rowHidden ? 0 : (format?.rowHeight ?? NaN));
  }
  return heights;
}

async function readColumnWidths(context: Excel.RequestContext, area: Area): Promise<number[]> {
  const wanted = { columnHidden: true, format: { columnWidth: true } };
  const columns = rangeOf(context, { ...area, rows: 1 }).getColumnProperties(wanted);
  await context.sync();
  return columns.value.map(({ columnHidden, format }) => (columnHidden ? 0 : (format?.columnWidth ?? NaN)));
}

/** A cell with no fill, or with text in several colours, gives no colour. */
function styleOf({ format }: Excel.CellProperties, numberFormat: string): CellStyle {
  return {
    numberFormat,
    textColour: format?.font?.color || PLAIN_STYLE.textColour,
    fillColour: format?.fill?.color || PLAIN_STYLE.fillColour,
    fontSize: format?.font?.size ?? PLAIN_STYLE.fontSize,
  };
}

async function readStyles(
  context: Excel.RequestContext,
  area: Area,
  onBatch: () => void,
): Promise<Pick<SheetDisplay, "styles" | "stylesEndAt">> {
  const rows = Math.min(area.rows, Math.floor(MOST_STYLED_CELLS / area.columns));
  const runs = new StyleRuns();
  const shared = memoized((json: string) => JSON.parse(json) as CellStyle);
  for (const slice of slicesOf({ ...area, rows }, BYTES.cell * area.columns)) {
    onBatch();
    const range = rangeOf(context, slice).load("numberFormat");
    const cells = range.getCellProperties({ format: { font: { color: true, size: true }, fill: { color: true } } });
    await context.sync();
    const formats = range.numberFormat as string[][];
    for (const [row, properties] of cells.value.entries()) {
      for (const [column, cell] of properties.entries()) {
        runs.add(slice.top + row, column, shared(JSON.stringify(styleOf(cell, formats[row][column]))));
      }
    }
  }
  return { styles: runs.runs, stylesEndAt: rows < area.rows ? rows : undefined };
}

async function readDrawings(context: Excel.RequestContext, sheet: string): Promise<Drawing[]> {
  const worksheet = context.workbook.worksheets.getItem(sheet);
  const charts = worksheet.charts.load(POSITION);
  const shapes = worksheet.shapes.load(`${POSITION},items/type,items/visible`);
  await context.sync();
  // Excel may list a chart among the shapes too, as one of a type that it does not support.
  const isChart = ({ name, type }: Excel.Shape): boolean =>
    type === "Unsupported" && charts.items.some((chart) => chart.name === name);
  const others = shapes.items.filter((shape) => shape.visible && !isChart(shape));
  return [...charts.items, ...others].map(({ name, top, left, height, width }, index) => {
    return { name, isChart: index < charts.items.length, top, left, height, width };
  });
}

/** The values are verified whatever Excel refuses here, so a refusal is only noted. */
async function readDisplay(context: Excel.RequestContext, area: Area, onBatch: () => void): Promise<SheetDisplay> {
  const rowHeights = await unlessRefused(() => readRowHeights(context, area, onBatch));
  const columnWidths = await unlessRefused(() => readColumnWidths(context, area));
  const styles = await unlessRefused(() => readStyles(context, area, onBatch));
  const rules = await unlessRefused(() => readOverlays(context, area));
  const merges = await readMerges(context, area);
  const drawings = await unlessRefused(() => readDrawings(context, area.sheet));
  const unread: DisplayPart[] = [];
  if (!rowHeights || !columnWidths) unread.push("sizes");
  if (!rules?.isComplete) unread.push("overlays");
  if (!merges) unread.push("merges");
  if (!drawings) unread.push("drawings");
  return {
    sheet: area.sheet,
    rowHeights: rowHeights ?? [],
    columnWidths: columnWidths ?? [],
    ...(styles ?? { styles: [], stylesEndAt: 0 }),
    overlays: rules?.overlays ?? [],
    merges: merges ?? [],
    drawings: drawings ?? [],
    unread,
  };
}

export async function readDisplays(
  context: Excel.RequestContext,
  survey: Survey,
  sheets: string[],
  onProgress?: OnProgress,
): Promise<SheetDisplay[]> {
  const displays: SheetDisplay[] = [];
  const onBatch = (): void => onProgress?.(displays.length / sheets.length);
  for (const sheet of sheets) {
    const { top = 0, left = 0, rows = 1, columns = 1 } = survey.sheets.get(sheet)?.used ?? {};
    const area = { sheet, top: 0, left: 0, rows: top + rows, columns: left + columns };
    displays.push(await readDisplay(context, area, onBatch));
  }
  return displays;
}
