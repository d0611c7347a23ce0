import type { Area } from "../../common/address.ts";

// How a sheet shows its cells, as both adapters report it. The rest of this folder judges these facts.

export type Block = Omit<Area, "sheet">;

/** Colours are "#RRGGBB". */
export interface CellStyle {
  numberFormat: string;
  textColour: string;
  fillColour: string;
  fontSize: number;
}

export const PLAIN_STYLE: CellStyle = {
  numberFormat: "General",
  textColour: "#000000",
  fillColour: "#FFFFFF",
  fontSize: 11,
};

/** Neighbours in one column that have the same style. */
export interface StyleRun {
  top: number;
  rows: number;
  column: number;
  style: CellStyle;
}

/** What a conditional format may lay over its cells. Its condition is not worked out. */
export interface Overlay {
  blocks: Block[];
  style: Partial<CellStyle>;
}

/** The number format that shows nothing, as does a data bar or an icon that stands in for its value. */
export const SHOWS_NOTHING = ";;;";

/** A picture, shape, text box or chart, in points from the sheet's corner. */
export interface Drawing {
  name: string;
  isChart: boolean;
  top: number;
  left: number;
  height: number;
  width: number;
}

export type DisplayPart = "sizes" | "overlays" | "merges" | "drawings";

export interface SheetDisplay {
  sheet: string;
  /** In points, from A1 to the last cell in use. A hidden or filtered one has 0. */
  rowHeights: number[];
  columnWidths: number[];
  styles: StyleRun[];
  /** The styles from this row on were not read. */
  stylesEndAt?: number;
  overlays: Overlay[];
  merges: Block[];
  drawings: Drawing[];
  /** What Excel refused to tell, in whole or in part. */
  unread?: DisplayPart[];
}

/** Gathers cells, given row by row, into runs. Equal styles must be one object. */
export class StyleRuns {
  readonly runs: StyleRun[] = [];
  private readonly latest: (StyleRun | undefined)[] = [];

  add(row: number, column: number, style: CellStyle): void {
    const above = this.latest[column];
    if (above?.style === style && above.top + above.rows === row) {
      above.rows++;
      return;
    }
    const run = { top: row, rows: 1, column, style };
    this.runs.push(run);
    this.latest[column] = run;
  }
}
