import type { Element } from "@xmldom/xmldom";
import type { Drawing } from "../../round/workbook/display-facts.ts";
import type { Package } from "../package/package.ts";
import { children, descendants } from "../package/xml.ts";
import { numberIn } from "./display-styles.ts";

// Where a sheet's pictures, shapes and charts lie.

const EMU_PER_POINT = 12_700;
const CHARTS = [
  "http://schemas.openxmlformats.org/drawingml/2006/chart",
  "http://schemas.microsoft.com/office/drawing/2014/chartex",
];

/** The distance in points from the sheet's corner to the start of a row or column. */
export interface Ruler {
  topOf(row: number): number;
  leftOf(column: number): number;
}

type Point = Pick<Drawing, "top" | "left">;

function pointAt(marker: Element, ruler: Ruler): Point {
  const read = (name: string): number => Number(children(marker, name).at(0)?.textContent ?? 0);
  return {
    top: ruler.topOf(read("row")) + read("rowOff") / EMU_PER_POINT,
    left: ruler.leftOf(read("col")) + read("colOff") / EMU_PER_POINT,
  };
}

/** An anchor starts at a cell or a position, and has a last cell or a size. */
function drawingOf(anchor: Element, ruler: Ruler): Drawing {
  const [from, to, position, size] = ["from", "to", "pos", "ext"].map((name) => children(anchor, name).at(0));
  const points = (element: Element | undefined, name: string): number => (numberIn(element, name) ?? 0) / EMU_PER_POINT;
  const start = from ? pointAt(from, ruler) : { top: points(position, "y"), left: points(position, "x") };
  const end = to ? pointAt(to, ruler) : { top: start.top + points(size, "cy"), left: start.left + points(size, "cx") };
  return {
    name: descendants(anchor, "cNvPr").at(0)?.getAttribute("name") ?? "",
    isChart: children(anchor, "graphicFrame").some((frame) => descendants(frame, "chart", CHARTS).length > 0),
    ...start,
    height: end.top - start.top,
    width: end.left - start.left,
  };
}

/** Notes that always show, and form controls. Their part is often not well-formed XML, so it is not parsed. */
function legacyDrawings(vml: string, ruler: Ruler): Drawing[] {
  return Array.from(vml.matchAll(/<(?:\w+:)?shape\s.*?<\/(?:\w+:)?shape>/gs)).flatMap(([shape]) => {
    const anchor = /Anchor>([^<]*)</.exec(shape)?.[1];
    if (anchor === undefined || /visibility:\s*hidden/.test(shape)) return [];
    const [firstColumn, , firstRow, , lastColumn, , lastRow] = anchor.split(",").map(Number);
    const top = ruler.topOf(firstRow);
    const left = ruler.leftOf(firstColumn);
    const name = /ObjectType="(\w+)"/.exec(shape)?.[1] ?? "";
    return {
      name,
      isChart: false,
      top,
      left,
      height: ruler.topOf(lastRow + 1) - top,
      width: ruler.leftOf(lastColumn + 1) - left,
    };
  });
}

export function drawingsOn(parts: Package, sheetPath: string, ruler: Ruler): Drawing[] {
  return parts.links(sheetPath).flatMap(({ kind, path }) => {
    if (kind === "vmlDrawing") return legacyDrawings(parts.text(path), ruler);
    if (kind !== "drawing" || parts.text(path) === "") return [];
    const root = parts.peek(path);
    const anchors = ["twoCellAnchor", "oneCellAnchor", "absoluteAnchor"].flatMap((name) => descendants(root, name));
    return anchors.map((anchor) => drawingOf(anchor, ruler));
  });
}
