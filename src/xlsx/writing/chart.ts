import { referenceTo, type Area } from "../../common/address.ts";
import { chartRows, LOOK, seriesColours } from "../../report/look/look.ts";
import { HEADER_ROW, type Chart, type Sheet, type Value } from "../../report/sheet.ts";
import type { Target } from "../../round/workbook/workbook.ts";
import { OFFICE_TYPE, type Package } from "../package/package.ts";
import { escapeCellText, escapeXml, RELATIONSHIPS } from "../package/xml.ts";

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";

/** Cells of the sheet's table, counted from its header. */
type TableArea = Omit<Area, "sheet">;

/** A reference with its values, which a reader shows until it has calculated the sheet. */
function referenceXml({ name, sheet }: Target, kind: "str" | "num", area: TableArea): string {
  const { top, left, rows, columns } = area;
  const table: Value[][] = [sheet.columns.map(({ header }) => header), ...sheet.rows];
  const values = table.slice(top, top + rows).flatMap((row) => row.slice(left, left + columns));
  const points = values.map(
    (value, index) => `<c:pt idx="${index}"><c:v>${escapeCellText(String(value))}</c:v></c:pt>`,
  );
  const reference = referenceTo({ ...area, sheet: name, top: HEADER_ROW + top });
  return `<c:${kind}Ref><c:f>${escapeXml(reference)}</c:f><c:${kind}Cache><c:ptCount val="${values.length}"/>${points.join("")}</c:${kind}Cache></c:${kind}Ref>`;
}

/** A series is a row of a stacked chart, and a column of any other. */
function seriesAreas(sheet: Sheet, chart: Chart, index: number): Record<"label" | "categories" | "values", TableArea> {
  const { from, to } = chartRows(sheet, chart);
  if (chart.stacked) {
    const across = { left: 1, rows: 1, columns: chart.columns - 1 };
    const label = { top: from + index + 1, left: 0, rows: 1, columns: 1 };
    return { label, categories: { ...across, top: from }, values: { ...across, top: label.top } };
  }
  const down = { top: from + 1, rows: to - from, columns: 1 };
  const label = { top: 0, left: index + 1, rows: 1, columns: 1 };
  return { label, categories: { ...down, left: 0 }, values: { ...down, left: index + 1 } };
}

function seriesXml(target: Target, chart: Chart, colour: string, index: number): string {
  const { label, categories, values } = seriesAreas(target.sheet, chart, index);
  return (
    `<c:ser><c:idx val="${index}"/><c:order val="${index}"/><c:tx>${referenceXml(target, "str", label)}</c:tx>` +
    `<c:spPr><a:solidFill><a:srgbClr val="${colour.slice(1)}"/></a:solidFill></c:spPr>` +
    `<c:cat>${referenceXml(target, "str", categories)}</c:cat><c:val>${referenceXml(target, "num", values)}</c:val></c:ser>`
  );
}

function chartXml(target: Target, chart: Chart): string {
  const { title, stacked } = chart;
  const series = seriesColours(target.sheet, chart).map((colour, index) => seriesXml(target, chart, colour, index));
  const axis = (tag: string, id: number, side: string): string =>
    `<c:${tag}><c:axId val="${id}"/><c:scaling><c:orientation val="minMax"/></c:scaling><c:delete val="0"/><c:axPos val="${side}"/><c:majorTickMark val="out"/><c:minorTickMark val="none"/><c:crossAx val="${3 - id}"/></c:${tag}>`;
  return (
    `<c:chartSpace xmlns:c="${DRAWING}/chart" xmlns:a="${DRAWING}/main"><c:roundedCorners val="0"/><c:chart>` +
    `<c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:t>${escapeXml(title)}</a:t></a:r></a:p></c:rich></c:tx><c:overlay val="0"/></c:title>` +
    `<c:autoTitleDeleted val="0"/><c:plotArea><c:barChart><c:barDir val="col"/><c:grouping val="${stacked ? "stacked" : "clustered"}"/><c:varyColors val="0"/>` +
    `${series.join("")}<c:gapWidth val="50"/>${stacked ? '<c:overlap val="100"/>' : ""}<c:axId val="1"/><c:axId val="2"/></c:barChart>` +
    `${axis("catAx", 1, "b")}${axis("valAx", 2, "l")}</c:plotArea>` +
    `${stacked ? '<c:legend><c:legendPos val="r"/><c:overlay val="0"/></c:legend>' : ""}</c:chart></c:chartSpace>`
  );
}

/** Adds the sheet's chart, and returns the path of the drawing that holds it. */
export function addChart(parts: Package, target: Target, chart: Chart, area: Omit<Area, "sheet">): string {
  const chartPath = parts.add("xl/charts/chart#.xml", `${OFFICE_TYPE}.drawingml.chart+xml`, chartXml(target, chart));
  const path = parts.add("xl/drawings/drawing#.xml", `${OFFICE_TYPE}.drawing+xml`, "");
  const from = { row: area.top, column: area.left };
  const to = { row: area.top + area.rows, column: area.left + area.columns };
  const anchors = Object.entries({ from, to }).map(
    ([end, { row, column }]) =>
      `<xdr:${end}><xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:${end}>`,
  );
  parts.replace(
    path,
    `<xdr:wsDr xmlns:xdr="${DRAWING}/spreadsheetDrawing" xmlns:a="${DRAWING}/main"><xdr:twoCellAnchor>${anchors.join("")}<xdr:graphicFrame macro="">` +
      `<xdr:nvGraphicFramePr><xdr:cNvPr id="2" name="${LOOK.chartName}" descr="${escapeXml(chart.title)}"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>` +
      `<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm><a:graphic><a:graphicData uri="${DRAWING}/chart">` +
      `<c:chart xmlns:c="${DRAWING}/chart" xmlns:r="${RELATIONSHIPS}" r:id="${parts.link(path, "chart", chartPath)}"/>` +
      "</a:graphicData></a:graphic></xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor></xdr:wsDr>",
  );
  return path;
}
