import { referenceTo } from "../common/address.ts";
import { chartPlace, LOOK } from "../report/look.ts";
import { HEADER_ROW, type Sheet, type Value } from "../report/sheet.ts";
import { OFFICE_TYPE, type Package } from "./package.ts";
import { escapeCellText, escapeXml, RELATIONSHIPS } from "./xml.ts";

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";

function chartXml(sheet: Sheet, name: string, { title, stacked, columns }: NonNullable<Sheet["chart"]>): string {
  const table: Value[][] = [sheet.columns.map(({ header }) => header), ...sheet.rows];
  const cells = (kind: "str" | "num", row: number, column: number, height: number, width: number): string => {
    const reference = referenceTo({ sheet: name, top: HEADER_ROW + row, left: column, rows: height, columns: width });
    const values = table.slice(row, row + height).flatMap((line) => line.slice(column, column + width));
    const points = values
      .map((value, index) => `<c:pt idx="${index}"><c:v>${escapeCellText(String(value))}</c:v></c:pt>`)
      .join("");
    return `<c:${kind}Ref><c:f>${escapeXml(reference)}</c:f><c:${kind}Cache><c:ptCount val="${values.length}"/>${points}</c:${kind}Cache></c:${kind}Ref>`;
  };
  const series = Array.from({ length: stacked ? sheet.rows.length : columns - 1 }, (_, index) => {
    const [label, categories, values] = stacked
      ? [
          cells("str", index + 1, 0, 1, 1),
          cells("str", 0, 1, 1, columns - 1),
          cells("num", index + 1, 1, 1, columns - 1),
        ]
      : [
          cells("str", 0, index + 1, 1, 1),
          cells("str", 1, 0, sheet.rows.length, 1),
          cells("num", 1, index + 1, sheet.rows.length, 1),
        ];
    // A workbook made from a text file has no theme to take colours from.
    const fill = `<c:spPr><a:solidFill><a:srgbClr val="${LOOK.series[index % LOOK.series.length].slice(1)}"/></a:solidFill></c:spPr>`;
    return `<c:ser><c:idx val="${index}"/><c:order val="${index}"/><c:tx>${label}</c:tx>${fill}<c:cat>${categories}</c:cat><c:val>${values}</c:val></c:ser>`;
  });
  const axis = (tag: string, id: number, side: string): string =>
    `<c:${tag}><c:axId val="${id}"/><c:scaling><c:orientation val="minMax"/></c:scaling><c:delete val="0"/><c:axPos val="${side}"/><c:crossAx val="${3 - id}"/></c:${tag}>`;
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
export function addChart(parts: Package, sheet: Sheet, name: string, chart: NonNullable<Sheet["chart"]>): string {
  const chartPath = parts.add(
    "xl/charts/chart#.xml",
    `${OFFICE_TYPE}.drawingml.chart+xml`,
    chartXml(sheet, name, chart),
  );
  const path = parts.add("xl/drawings/drawing#.xml", `${OFFICE_TYPE}.drawing+xml`, "");
  const anchors = Object.entries(chartPlace(sheet)).map(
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
