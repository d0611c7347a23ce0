import { cellName } from "../../common/address.ts";
import type { Grid } from "../../common/grid.ts";
import type { Sheet } from "../../report/sheet.ts";
import { type TableMove, withTablesMoved } from "../../round/workbook/own-columns/move-formula.ts";
import type { StandingColumn } from "../../round/workbook/own-columns/own-columns-schema.ts";
import { type Located, type Splice, spliced, tagEndingAt, tagWith } from "../package/locate.ts";
import type { Package } from "../package/package.ts";
import { foreignName, parserFor } from "../package/scan-xml.ts";
import { escapeXml, EXTENSION_FORMULAS, fromStoredText, toStoredText } from "../package/xml.ts";
import { markupOf } from "../reading/read.ts";

// When a result table changes, the user's formulas that name it follow, as they would in Excel.
// Excel offers to repair a file in which a formula names a column that its table lacks.

/** Of a cell, a conditional format, a validation, an extension of those and a table's column. */
const FORMULAS = new Set([
  "f",
  "formula",
  "formula1",
  "formula2",
  foreignName(EXTENSION_FORMULAS, "f"),
  "calculatedColumnFormula",
  "totalsRowFormula",
]);
/** A step of a colour scale, a data bar or an icon set has its formula in an attribute. */
const THRESHOLD = "cfvo";

export function tableMove(name: string, changed: StandingColumn[]): TableMove {
  const header = (old: string): string | undefined => {
    const column = changed.find((one) => one.header.trim().toLowerCase() === old.toLowerCase());
    return column ? column.becomes : old;
  };
  return { name, header };
}

/** A formula as a part holds it. Undefined if it stays the same. */
export function movedStoredFormula(stored: string, moves: TableMove[]): string | undefined {
  if (!stored.includes("[")) return undefined;
  const formula = fromStoredText(stored);
  const moved = withTablesMoved(formula, moves);
  return moved === formula ? undefined : toStoredText(moved);
}

/** Nothing but its formulas changes. */
export function movedInXml(xml: string, moves: TableMove[]): string {
  const lower = moves.length > 0 ? xml.toLowerCase() : "";
  if (!moves.some(({ name }) => lower.includes(`${name.toLowerCase()}[`))) return xml;
  const splices: Splice[] = [];
  let formula: { start: number; text: string } | undefined;
  const moveThreshold = (tag: Located): void => {
    const val = movedStoredFormula(tag.attributes.val ?? "", moves);
    if (val !== undefined) splices.push({ ...tag, xml: tagWith(tag, { val }) });
  };
  const parser = parserFor({
    open(name, attributes) {
      formula = FORMULAS.has(name) ? { start: parser.position, text: "" } : undefined;
      if (name === THRESHOLD) moveThreshold(tagEndingAt(xml, parser.position, name, attributes));
    },
    text(text) {
      if (formula) formula.text += text;
    },
    close() {
      const moved = formula && movedStoredFormula(formula.text, moves);
      if (formula && moved !== undefined)
        splices.push({ start: formula.start, end: xml.lastIndexOf("<", parser.position - 1), xml: escapeXml(moved) });
      formula = undefined;
    },
  });
  parser.write(xml);
  parser.close();
  return spliced(xml, splices);
}

/** In a sheet and its tables. Returns its grid, which shows the formulas if it is a result sheet's. */
export function moveOnSheet(parts: Package, path: string, grid: Grid, moves: TableMove[]): Grid {
  const moveInPart = (part: string): boolean => {
    const xml = parts.text(part);
    const moved = movedInXml(xml, moves);
    if (moved !== xml) parts.replace(part, moved);
    return moved !== xml;
  };
  for (const link of parts.links(path)) if (link.kind === "table") moveInPart(link.path);
  const showsFormulas =
    parts.has(path) && grid.cells.some((row) => row.some((cell) => typeof cell === "string" && cell.startsWith("=")));
  const formulas = showsFormulas ? markupOf(parts, path).formulas : undefined;
  if (!moveInPart(path) || !formulas) return grid;
  const cells = grid.cells.map((own, row) =>
    own.map((cell, column) =>
      typeof cell === "string" && formulas.has(cellName({ row, column })) ? withTablesMoved(cell, moves) : cell,
    ),
  );
  return { ...grid, cells };
}

/** In the columns that the user has added to a sheet which is about to be written. */
export function movedInOwnColumns(sheet: Sheet, moves: TableMove[]): Sheet {
  const columns = sheet.columns.map((column) => {
    if (!column.own) return column;
    const entered = column.own.entered.map((one) => (typeof one === "string" ? withTablesMoved(one, moves) : one));
    return { ...column, own: { ...column.own, entered } };
  });
  return { ...sheet, columns };
}
