import { XMLSerializer, type Element } from "@xmldom/xmldom";
import { cellName, columnIndex } from "../../common/address.ts";
import { groupBy, once } from "../../common/collections.ts";
import { Refusal } from "../../round/workbook/refusals.ts";
import type { CellEntry } from "../../round/workbook/workbook.ts";
import type { Package } from "../package/package.ts";
import { append, children, entriesOf, isOn, toStoredText } from "../package/xml.ts";
import type { Styles } from "./styles.ts";

// Values entered in a sheet of the user's, whose styles, validation and all else stay as they are.

const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";

/** How rows, or the cells of one, say where they stand. */
interface Numbering {
  name: "row" | "c";
  indexOf: (reference: string) => number;
  referenceOf: (index: number) => string;
}

const ROWS: Numbering = { name: "row", indexOf: (r) => Number(r) - 1, referenceOf: (row) => String(row + 1) };

function cellsOfRow(row: number): Numbering {
  return {
    name: "c",
    indexOf: (reference) => columnIndex(reference.replace(/\d+$/, "")),
    referenceOf: (column) => cellName({ row, column }),
  };
}

/** The children at these ascending indices. Those that are missing are made in their places. */
function childrenAt(parent: Element, wanted: number[], { name, indexOf, referenceOf }: Numbering): Element[] {
  let previous = -1;
  const standing = children(parent, name).map((element) => {
    const reference = element.getAttribute("r");
    previous = reference ? indexOf(reference) : previous + 1;
    // One that only follows its neighbour would be moved by an insertion.
    if (!reference) element.setAttribute("r", referenceOf(previous));
    return { index: previous, element };
  });
  const extensions = children(parent, "extLst").at(0);
  let next = 0;
  return wanted.map((index) => {
    while (next < standing.length && standing[next].index < index) next++;
    if (standing.at(next)?.index === index) return standing[next].element;
    const added = append(parent, name, { r: referenceOf(index) });
    const following = standing.at(next)?.element ?? extensions;
    if (following) parent.insertBefore(added, following);
    return added;
  });
}

/** What an empty cell shows: its row's style, or else its column's. */
function inheritedStyle(row: Element, column: number, columns: Element[]): string | null | undefined {
  if (isOn(row.getAttribute("customFormat"))) return row.getAttribute("s");
  const covers = (one: Element): boolean =>
    Number(one.getAttribute("min")) <= column + 1 && column + 1 <= Number(one.getAttribute("max"));
  return columns.find(covers)?.getAttribute("style");
}

function setValue(cell: Element, value: CellEntry["value"]): void {
  while (cell.firstChild) cell.removeChild(cell.firstChild);
  for (const attribute of ["t", "cm", "vm"]) cell.removeAttribute(attribute);
  if (value === "") return;
  if (typeof value === "number") {
    append(cell, "v").textContent = String(value);
    return;
  }
  cell.setAttribute("t", "inlineStr");
  const run = append(append(cell, "is"), "t");
  run.setAttributeNS(XML_NAMESPACE, "xml:space", "preserve");
  run.textContent = toStoredText(value);
}

export function enterCells(parts: Package, styles: Styles, path: string, sheet: string, entries: CellEntry[]): void {
  const root = parts.draft(path);
  const columns = entriesOf(root, "cols");
  const isDateByDefault = styles.showsDates(0);
  const plainStyle = once(() => styles.plain());
  const sorted = entries.toSorted((a, b) => a.row - b.row || a.column - b.column);
  const byRow = [...groupBy(sorted, ({ row }) => row)];
  const rowIndices = byRow.map(([row]) => row);
  const rows = childrenAt(children(root, "sheetData")[0], rowIndices, ROWS);
  for (const [index, [row, own]] of byRow.entries()) {
    const standing = new Set(children(rows[index]));
    const columnIndices = own.map(({ column }) => column);
    for (const [turn, cell] of childrenAt(rows[index], columnIndices, cellsOfRow(row)).entries()) {
      const { column, value } = own[turn];
      // Other cells take their formulas from such a one, and the file would be damaged without it.
      if (children(cell, "f").some((formula) => formula.getAttribute("ref")?.includes(":")))
        throw new Refusal((findings) => findings.problem("formulaInTheWay", { at: { sheet, row, column } }));
      const style = standing.has(cell) ? undefined : inheritedStyle(rows[index], column, columns);
      if (style) cell.setAttribute("s", style);
      if (typeof value === "number" && !Number(cell.getAttribute("s")) && isDateByDefault)
        cell.setAttribute("s", String(plainStyle()));
      setValue(cell, value);
    }
    rows[index].removeAttribute("spans");
  }
  // Like a row's span, the stated extent is optional, and may now be too small.
  for (const extent of children(root, "dimension")) root.removeChild(extent);
  parts.replace(path, new XMLSerializer().serializeToString(root));
}
