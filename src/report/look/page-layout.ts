// How a result sheet is laid out and printed. Both adapters carry this out, and decide nothing of it themselves.

import { type Area, columnName } from "../../common/address.ts";
import { fittedColumns, totalOf, type FittedColumn } from "./column-widths.ts";
import { headerRowOf, isBare, type Column, type Sheet } from "../sheet.ts";
import { textWidth } from "./text-width.ts";

/** The characters that fit across A4 or Letter, with 11-point text printed at about 9 points upright and 8 sideways. */
const PORTRAIT_WIDTH = 118;
const LANDSCAPE_WIDTH = 175;
const CHART = { rows: 18, leastWidth: 90 };
/** A longer table leaves no room for its chart on the same page. */
const MOST_ROWS_WITH_CHART = 25;
/** Excel takes no more than this. */
const MAX_PAGE_BREAKS = 1023;

/** In inches. */
export const MARGINS = { left: 0.5, right: 0.5, top: 0.6, bottom: 0.7, header: 0.3, footer: 0.35 };
/** The sheet's name, and the page out of all. The name is in 9 points, or LibreOffice cuts the foot off Japanese. */
export const FOOTER = { left: "&9&A", right: "&P / &N" };

/** Every sheet is one page wide. */
export interface PrintSetup {
  /** It is repeated on every page. Rows count from the top of the sheet. */
  headerRow: number;
  /** The title and the status above it are repeated too, since each page goes to someone else. */
  repeatsTitle?: boolean;
  isLandscape: boolean;
  /** 0 means as many pages as it takes. */
  pagesTall: 0 | 1;
}

export interface PageLayout extends PrintSetup {
  columns: FittedColumn[];
  frozenRows: number;
  /** Such as "$A:$G", if those after it are not for printing. */
  printedColumns?: string;
  /** The rows that begin a page. Missing if we leave the breaks alone. */
  pageBreaks?: number[];
  /** Beneath the table and as wide, so that it prints whole. */
  chartArea?: Omit<Area, "sheet">;
}

export function repeatedRowsOf({ headerRow, repeatsTitle }: Pick<PrintSetup, "headerRow" | "repeatsTitle">): string {
  return `$${repeatsTitle ? 1 : headerRow + 1}:$${headerRow + 1}`;
}

/** Earlier releases repeated the header alone. Any other rows are the user's choice. */
export function lacksRepeatedTitle({ headerRow, repeatsTitle }: PrintSetup, firstRepeatedRow: number): boolean {
  return repeatsTitle === true && firstRepeatedRow === headerRow;
}

/** The title and the status run on past a narrow table, and the page must hold them too. */
function printedWidth({ kind, status }: Sheet, columns: FittedColumn[]): number {
  return Math.max(totalOf(columns.map(({ width }) => width)), isBare(kind) ? 0 : textWidth(status));
}

function printedColumnsOf(columns: Column[]): string | undefined {
  const firstClipped = columns.findIndex(({ isClipped }) => isClipped);
  return firstClipped > 0 ? `$A:$${columnName(firstClipped - 1)}` : undefined;
}

/** For a plain sheet that we add for the user to fill in, such as Replies. */
export function inputPrintSetup(columns: Column[]): PrintSetup {
  return { headerRow: 0, isLandscape: totalOf(columns.map(({ width }) => width)) > PORTRAIT_WIDTH, pagesTall: 0 };
}

export function pageLayoutOf(sheet: Sheet): PageLayout {
  const { rows, chart, isOnePage = false } = sheet;
  const headerRow = headerRowOf(sheet.kind);
  const room = { least: chart ? CHART.leastWidth : 0, most: isOnePage ? PORTRAIT_WIDTH : LANDSCAPE_WIDTH };
  const columns = fittedColumns(sheet, room);
  const chartTop = headerRow + Math.max(1, rows.length) + 2;
  const fitsOnePage = isOnePage || (chart !== undefined && rows.length <= MOST_ROWS_WITH_CHART);
  const breaksInTable = sheet.pageBreaks?.filter((row) => row > 0).map((row) => headerRow + 1 + row);
  const breaksForChart = fitsOnePage ? undefined : [chartTop];
  return {
    columns,
    headerRow,
    repeatsTitle: sheet.kind === "lists",
    printedColumns: printedColumnsOf(columns),
    // Frozen rows would hide part of a chart.
    frozenRows: chart ? 0 : headerRow + 1,
    isLandscape: !isOnePage && printedWidth(sheet, columns) > PORTRAIT_WIDTH,
    pagesTall: fitsOnePage ? 1 : 0,
    pageBreaks: chart ? breaksForChart : breaksInTable?.slice(0, MAX_PAGE_BREAKS),
    chartArea: chart && { top: chartTop, left: 0, rows: CHART.rows, columns: columns.length },
  };
}
