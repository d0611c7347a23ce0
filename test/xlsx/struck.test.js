import { addInputSheets } from "../../src/round/workbook/add-inputs.ts";
import { XlsxWorkbook } from "../../src/xlsx/xlsx-workbook.ts";
import { MAIN, plainParts, zipped } from "../support/hand-made.js";

const run = (font) => `<is><r><t>a</t></r><r><rPr>${font}</rPr><t>b</t></r></is>`;
const BYTES = zipped({
  ...plainParts(),
  "xl/styles.xml": `<styleSheet xmlns="${MAIN}"><fonts><font/><font><strike/></font><font><strike val="0"/></font></fonts><cellXfs><xf/><xf fontId="1"/><xf fontId="2"/></cellXfs></styleSheet>`,
  "xl/worksheets/sheet1.xml":
    `<worksheet xmlns="${MAIN}"><sheetData><row r="2"><c r="A2" t="inlineStr">${run('<strike val="true"/>')}</c>` +
    `<c r="B2" s="1"><v>1</v></c><c r="C2" s="2"><v>1</v></c><c r="D2" s="1"/>` +
    `<c r="E2" t="inlineStr">${run('<strike val="false"/>')}</c></row></sheetData></worksheet>`,
});
const gridOf = async (workbook, sheet) => (await workbook.visit((visit) => visit.read([{ sheet }])))[0];
const struckOn = (sheet) => [0, 1].map((column) => ({ sheet, row: 1, column }));

test("a filled cell is struck through by its style or by a stretch of its text, unless that is turned off", async () => {
  expect((await gridOf(XlsxWorkbook.open(BYTES), "Roster")).struck).toEqual(struckOn("Roster"));
});

test("a table that is copied into a workbook keeps its lines, under any name", async () => {
  const workbook = XlsxWorkbook.open(BYTES);
  const [{ sheet }] = await addInputSheets(workbook, [await gridOf(workbook, "Roster")]);
  for (const one of [workbook, XlsxWorkbook.open(workbook.toBytes())]) {
    expect((await gridOf(one, sheet)).struck).toEqual(struckOn(sheet));
  }
});
