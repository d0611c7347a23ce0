import { children } from "../../src/xlsx/package/xml.ts";
import { holdsExtras } from "../../src/xlsx/reading/extras.ts";
import { readContents } from "../../src/xlsx/reading/read.ts";
import { enterCells } from "../../src/xlsx/writing/enter-cells.ts";
import { selectOnly } from "../../src/xlsx/writing/selected-tab.ts";
import { clearTabColour } from "../../src/xlsx/writing/tab-colour.ts";
import { WorkbookPart } from "../../src/xlsx/writing/workbook-part.ts";
import { MAIN, plainParts, sheetXml, zipped } from "../support/hand-made.js";
import { ROSTER } from "../support/rounds.js";

// Only the elements of a sheet's own namespace count, under whatever prefix.

const PATH = "xl/worksheets/sheet1.xml";
const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing";
const CORNER = "<xdr:col>5</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>1</xdr:row><xdr:rowOff>0</xdr:rowOff>";
const ANCHOR = `<anchor xmlns:xdr="${DRAWING}"><from>${CORNER}</from><to>${CORNER}</to></anchor>`;
const CONTROL = `<controls><control shapeId="1"><controlPr>${ANCHOR}</controlPr></control></controls>`;
const OBJECT = `<oleObjects><oleObject shapeId="1"><objectPr>${ANCHOR}</objectPr></oleObject></oleObjects>`;
const LONG_ROSTER = [ROSTER[0], ...Array.from({ length: 2000 }, (_, index) => [`S${index}`, "Law", index + 1])];

const withPrefix = (xml) =>
  xml.replace(/<(\/?)(?=\w+[\s/>])/g, "<$1x:").replace(`xmlns="${MAIN}"`, `xmlns:x="${MAIN}"`);
const sheetWith = ({ before = "", after = "", rows = ROSTER }) =>
  sheetXml(rows).replace("<sheetViews>", `${before}<sheetViews>`).replace("</sheetData>", `</sheetData>${after}`);
const opened = (xml) => readContents(zipped({ ...plainParts(), [PATH]: xml }));

function entered(parts, entries) {
  enterCells(parts, new WorkbookPart(parts).styles(), PATH, "Roster", entries);
  return readContents(parts.toBytes()).grids.get("Roster").cells;
}

describe.each([
  ["no prefix", (xml) => xml],
  ["a prefix", withPrefix],
])("a sheet with %s", (_, spelled) => {
  test.each([
    ["a check box or a button", CONTROL],
    ["an embedded object", OBJECT],
  ])("and %s is read, and keeps it when a cell is entered", (_what, after) => {
    const { parts, grids } = opened(spelled(sheetWith({ after })));
    expect(grids.get("Roster").cells).toEqual(ROSTER);
    expect(entered(parts, [{ row: ROSTER.length, column: 0, value: "L5" }])).toEqual([...ROSTER, ["L5"]]);
    expect(parts.text(PATH)).toContain(spelled(after));
  });

  test.each([
    ["short", ROSTER],
    ["long", LONG_ROSTER],
  ])("that is %s loses only its cells, whatever comments say", (_length, rows) => {
    const before = "<!-- <sheetData> --><sheetPr/>";
    const after = '<sheetProtection sheet="1"/><!-- </sheetData> -->';
    const root = opened(spelled(sheetWith({ before, after, rows }))).parts.withoutCells(PATH);
    expect(children(root).map((one) => [one.localName, children(one).length])).toEqual([
      ["sheetPr", 0],
      ["sheetViews", 1],
      ["sheetData", 0],
      ["sheetProtection", 0],
    ]);
  });

  test("has its own tab changed, and no namesake", () => {
    const namesakes = '<!-- 文 <sheetView/> --><o:tabColor xmlns:o="urn:o" rgb="1"/><o:sheetView xmlns:o="urn:o"/>';
    const xml = (colour, selection) =>
      spelled(sheetWith({ before: `${namesakes}<sheetPr>${colour}</sheetPr>`, rows: LONG_ROSTER })).replace(
        'workbookViewId="0"',
        `workbookViewId="0"${selection}`,
      );
    const { parts } = opened(xml('<tabColor rgb="FF000000"/>', " tabSelected='1'"));
    selectOnly(parts, "xl/worksheets/sheet2.xml", [PATH]);
    clearTabColour(parts, PATH);
    expect(parts.text(PATH).replace(/^<\?xml.*\n/, "")).toBe(xml("", ""));
  });

  test("takes no foreign element for a link", () => {
    const extension = '<extLst><ext uri="o"><o:hyperlink xmlns:o="urn:o"/></ext></extLst>';
    const link = '<hyperlinks><hyperlink ref="A1" location="A2"/></hyperlinks>';
    const holds = (after) => holdsExtras(opened(spelled(sheetWith({ after }))).parts, PATH);
    expect([holds(extension), holds(link)]).toEqual([false, true]);
  });
});
