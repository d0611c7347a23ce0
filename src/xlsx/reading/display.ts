import type { Element } from "@xmldom/xmldom";
import { parseReference, SHEET_COLUMNS, SHEET_ROWS } from "../../common/address.ts";
import { extentOf, type Grid } from "../../common/grid.ts";
import {
  PLAIN_STYLE,
  SHOWS_NOTHING,
  StyleRuns,
  type Block,
  type CellStyle,
  type Overlay,
  type SheetDisplay,
  type StyleRun,
} from "../../round/workbook/display-facts.ts";
import type { Package } from "../package/package.ts";
import { children, descendants, entriesOf, EXTENSION_FORMULAS, EXTENSIONS, isOn, MAIN } from "../package/xml.ts";
import { drawingsOn } from "./display-drawings.ts";
import { DisplayStyles, numberIn } from "./display-styles.ts";
import { markupOf } from "./read.ts";
import type { SheetMarkup } from "./scan-sheet.ts";

// How the sheets of a file show their cells.

/** In points, and in characters of 7 pixels. */
const USUAL = { rowHeight: 15, columnWidth: 9.14, pointsPerCharacter: 5.25 };
const WITHOUT_ZEROS = "General;-General;";

const isOff = (flag: string | null | undefined): boolean => flag === "0" || flag === "false";

function blocksIn(references: string): Block[] {
  return references.split(/\s+/).flatMap((reference) => parseReference(`x!${reference}`) ?? []);
}

/** Its `sqref` is an attribute, or a child in the newer form that Excel 2010 added. */
function overlaysOf(formatting: Element, styles: DisplayStyles): Overlay[] {
  const blocks = blocksIn(
    formatting.getAttribute("sqref") ?? children(formatting, "sqref", [EXTENSION_FORMULAS]).at(0)?.textContent ?? "",
  );
  return children(formatting, "cfRule").flatMap((rule) => {
    const scale = descendants(children(rule, "colorScale").at(0), "color");
    const standsIn = children(rule).some((kind) => isOff(kind.getAttribute("showValue")));
    const ownStyle = children(rule, "dxf").at(0);
    const laid = [
      ownStyle ? styles.ruleOf(ownStyle) : styles.ofRules[numberIn(rule, "dxfId") ?? -1],
      standsIn ? { numberFormat: SHOWS_NOTHING } : undefined,
      ...scale.map((colour) => ({ fillColour: styles.colourOf(colour) ?? PLAIN_STYLE.fillColour })),
    ];
    return laid.flatMap((style) => (style ? { blocks, style } : []));
  });
}

function columnWidthsOf(root: Element): number[] {
  const usual = numberIn(descendants(root, "sheetFormatPr").at(0), "defaultColWidth") ?? USUAL.columnWidth;
  const widths = new Array<number>(SHEET_COLUMNS).fill(usual);
  for (const column of entriesOf(root, "cols")) {
    const width = isOn(column.getAttribute("hidden")) ? 0 : (numberIn(column, "width") ?? usual);
    widths.fill(width, (numberIn(column, "min") ?? 1) - 1, numberIn(column, "max"));
  }
  return widths.map((width) => width * USUAL.pointsPerCharacter);
}

function startOf(sizes: number[], index: number, usual: number): number {
  return sizes.slice(0, index).reduce((sum, size) => sum + size, 0) + Math.max(0, index - sizes.length) * usual;
}

export class DisplayReader {
  private readonly styles: DisplayStyles;

  constructor(private readonly parts: Package) {
    this.styles = new DisplayStyles(parts);
  }

  read(grid: Grid, path: string): SheetDisplay {
    const root = this.parts.withoutCells(path);
    const { top, left, rows, columns } = extentOf(grid);
    const usualHeight = numberIn(descendants(root, "sheetFormatPr").at(0), "defaultRowHeight") ?? USUAL.rowHeight;
    const markup = markupOf(this.parts, path);
    const rowHeights = Array.from({ length: top + rows }, (_, row) => markup.rowHeights.get(row) ?? usualHeight);
    const columnWidths = columnWidthsOf(root);
    const overlays = descendants(root, "conditionalFormatting", [MAIN, EXTENSIONS]).flatMap((one) =>
      overlaysOf(one, this.styles),
    );
    if (descendants(root, "sheetView").some((view) => isOff(view.getAttribute("showZeros")))) {
      const everything = { top: 0, left: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };
      overlays.push({ blocks: [everything], style: { numberFormat: WITHOUT_ZEROS } });
    }
    return {
      sheet: grid.sheet,
      rowHeights,
      columnWidths: columnWidths.slice(0, left + columns),
      styles: this.runsIn(markup),
      overlays,
      merges: grid.merges ?? [],
      drawings: drawingsOn(this.parts, path, {
        topOf: (row) => startOf(rowHeights, row, usualHeight),
        leftOf: (column) => startOf(columnWidths, column, 0),
      }),
    };
  }

  private runsIn({ styles, runFonts }: SheetMarkup): StyleRun[] {
    const runs = new StyleRuns();
    const styleOf = (number: number | undefined): CellStyle => this.styles.ofCells[number ?? 0] ?? PLAIN_STYLE;
    styles.forEach((numbers, row) => {
      numbers.forEach((number, column) => {
        if (number !== undefined) runs.add(row, column, styleOf(number));
      });
    });
    for (const { row, column, fonts } of runFonts) {
      for (const font of fonts)
        runs.add(row, column, { ...styleOf(styles[row][column]), ...this.styles.fontOfRun(font) });
    }
    return runs.runs;
  }
}
