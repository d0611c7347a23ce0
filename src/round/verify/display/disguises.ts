import { cellName, columnName, rangeName, type CellRef } from "../../../common/address.ts";
import { groupBy, memoized } from "../../../common/collections.ts";
import { cellAt, extentOf, isBlank, textOf, type Grid } from "../../../common/grid.ts";
import type { Findings } from "../../../intake/findings.ts";
import type { Block, CellStyle, Drawing, SheetDisplay, StyleRun } from "../../workbook/display-facts.ts";
import { plainValue } from "../../workbook/plain-values.ts";
import { blendsIn } from "./colours.ts";
import { colourIn, showsValue } from "./number-formats.ts";

// Whatever keeps a reader from seeing the values that a sheet holds. Blank cells hide nothing.

/** In points. Nothing can be read in less. */
const LEAST = { rowHeight: 5, columnWidth: 8, fontSize: 4 };

export interface ShownSheet {
  grid: Grid;
  display: SheetDisplay;
  /** Missing on an input sheet, where units, dates, a logo and merged categories are the user's own business. */
  result?: { dateColumns: number[]; hasChart: boolean };
}

type Disguise = "numberFormat" | "colour" | "tinyText";

function* filledIn(grid: Grid, block: Block): Generator<CellRef> {
  const bottom = Math.min(block.top + block.rows, grid.top + grid.cells.length);
  for (let row = Math.max(block.top, grid.top); row < bottom; row++) {
    const right = Math.min(block.left + block.columns, grid.left + grid.cells[row - grid.top].length);
    for (let column = block.left; column < right; column++) {
      if (!isBlank(cellAt(grid, row, column))) yield { sheet: grid.sheet, row, column };
    }
  }
}

function firstFilledIn(grid: Grid, block: Block): CellRef | undefined {
  const [first] = filledIn(grid, block);
  return first;
}

function checkRowsAndColumns({ grid, display }: ShownSheet, findings: Findings): void {
  const extent = extentOf(grid);
  const rows = display.rowHeights.flatMap((height, top) =>
    height < LEAST.rowHeight ? (firstFilledIn(grid, { ...extent, top, rows: 1 }) ?? []) : [],
  );
  const columns = display.columnWidths.flatMap((width, left) =>
    width < LEAST.columnWidth ? (firstFilledIn(grid, { ...extent, left, columns: 1 }) ?? []) : [],
  );
  if (rows.length > 0)
    findings.warning("notAsShown", { at: rows[0], kind: "rows", rows: rows.map(({ row }) => row + 1) });
  if (columns.length === 0) return;
  findings.warning("notAsShown", {
    at: columns[0],
    kind: "columns",
    columns: columns.map(({ column }) => columnName(column)),
  });
}

/** It shows every value as it is, so its cells need no look. */
function isOpen({ numberFormat, textColour, fillColour, fontSize }: CellStyle): boolean {
  return numberFormat === "General" && fontSize >= LEAST.fontSize && !blendsIn(textColour, fillColour);
}

/** Returns the way to judge one cell in this style. */
function judgeOf({ grid, result }: ShownSheet, style: CellStyle): (cell: CellRef) => Disguise | undefined {
  const { numberFormat, textColour, fillColour, fontSize } = style;
  const isUnreadable = memoized((colour: string) => blendsIn(colour, fillColour));
  return ({ row, column }) => {
    const value = plainValue(cellAt(grid, row, column));
    const allowed = { dates: result?.dateColumns.includes(column) ?? true, words: !result };
    if (!showsValue(numberFormat, value, allowed)) return "numberFormat";
    if (isUnreadable(colourIn(numberFormat, value) ?? textColour)) return "colour";
    return fontSize < LEAST.fontSize ? "tinyText" : undefined;
  };
}

interface Disguised {
  at: CellRef;
  disguise: Disguise | "conditional";
  format: string;
}

function* disguisedIn(shown: ShownSheet, { top, rows, column, style }: StyleRun): Generator<Disguised> {
  if (isOpen(style)) return;
  const judge = judgeOf(shown, style);
  for (const at of filledIn(shown.grid, { top, rows, left: column, columns: 1 })) {
    const disguise = judge(at);
    if (disguise) yield { at, disguise, format: style.numberFormat };
  }
}

/** The part of a run that lies in a block. */
function within(run: StyleRun, { top, left, rows, columns }: Block): StyleRun | undefined {
  const from = Math.max(run.top, top);
  const to = Math.min(run.top + run.rows, top + rows);
  return from < to && run.column >= left && run.column < left + columns
    ? { ...run, top: from, rows: to - from }
    : undefined;
}

function* disguisedCells(shown: ShownSheet): Generator<Disguised> {
  const { styles, overlays } = shown.display;
  for (const run of styles) yield* disguisedIn(shown, run);
  for (const { blocks, style } of overlays) {
    for (const run of blocks.flatMap((block) => styles.flatMap((whole) => within(whole, block) ?? []))) {
      const overlaid = { ...run, style: { ...run.style, ...style } };
      for (const found of disguisedIn(shown, overlaid)) yield { ...found, disguise: "conditional" };
    }
  }
}

/** One warning for each kind of disguise, since a single format may cover a whole column. */
function checkStyles(shown: ShownSheet, findings: Findings): void {
  const byCell = new Map<string, Disguised>();
  for (const found of disguisedCells(shown)) {
    if (!byCell.has(cellName(found.at))) byCell.set(cellName(found.at), found);
  }
  for (const [disguise, [first, ...rest]] of groupBy(byCell.values(), (found) => found.disguise)) {
    const { at, format } = first;
    const value = textOf(cellAt(shown.grid, at.row, at.column));
    const alike = rest.map((other) => cellName(other.at));
    findings.warning("notAsShown", { at, kind: disguise, value, format, alike });
  }
}

function checkMerges({ grid, display, result }: ShownSheet, findings: Findings): void {
  for (const merge of display.merges) {
    const seen = textOf(cellAt(grid, merge.top, merge.left));
    const at = [...filledIn(grid, merge)].find(({ row, column }) => {
      if (row === merge.top && column === merge.left) return false;
      return result !== undefined || textOf(cellAt(grid, row, column)) !== seen;
    });
    if (at) findings.warning("notAsShown", { at, kind: "merged", range: rangeName(merge) });
  }
}

/** The rows or columns that a stretch of points lies over. Past the last one in use, there are none. */
function spanOver(sizes: number[], start: number, length: number): { from: number; count: number } {
  // Touching an edge covers nothing.
  const margin = 1;
  let from = 0;
  let to = 0;
  let edge = 0;
  for (const size of sizes) {
    if (edge + size <= start + margin) from++;
    if (edge < start + length - margin) to++;
    edge += size;
  }
  return { from, count: Math.max(0, to - from) };
}

function blockUnder({ top, left, height, width }: Drawing, { rowHeights, columnWidths }: SheetDisplay): Block {
  const down = spanOver(rowHeights, top, height);
  const across = spanOver(columnWidths, left, width);
  return { top: down.from, rows: down.count, left: across.from, columns: across.count };
}

/** On a result sheet even one that covers nothing may pass for more rows. Our own chart is let through. */
function checkDrawings({ grid, display, result }: ShownSheet, findings: Findings): void {
  const ourChart = result?.hasChart ? display.drawings.find(({ isChart }) => isChart) : undefined;
  for (const drawing of display.drawings) {
    const block = blockUnder(drawing, display);
    const covered = firstFilledIn(grid, block);
    if (covered) findings.warning("notAsShown", { at: covered, kind: "covered", name: drawing.name });
    else if (result && drawing !== ourChart) {
      const at = { sheet: grid.sheet, row: block.top, column: block.left };
      findings.warning("notChecked", { at, kind: "drawing", name: drawing.name });
    }
  }
}

function noteWhatWasNotRead({ display: { sheet, stylesEndAt, unread = [] } }: ShownSheet, findings: Findings): void {
  if (stylesEndAt !== undefined)
    findings.note("leftOutOfCheck", { at: { sheet, row: stylesEndAt, column: 0 }, kind: "stylesNotRead" });
  for (const part of unread)
    findings.note("leftOutOfCheck", { at: { sheet, row: 0, column: 0 }, kind: `${part}NotRead` });
}

export function checkDisguises(shown: ShownSheet, findings: Findings): void {
  const { sheet, isHidden } = shown.grid;
  // It has no cell to go to.
  if (isHidden) findings.warning("notAsShown", { kind: "hiddenSheet", sheet });
  checkRowsAndColumns(shown, findings);
  checkStyles(shown, findings);
  checkMerges(shown, findings);
  checkDrawings(shown, findings);
  noteWhatWasNotRead(shown, findings);
}
