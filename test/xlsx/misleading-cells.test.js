import { readContents } from "../../src/xlsx/reading/read.ts";
import { enterCells } from "../../src/xlsx/writing/enter-cells.ts";
import { WorkbookPart } from "../../src/xlsx/writing/workbook-part.ts";
import { inFile } from "../support/adapters.js";
import { MAIN, plainParts, replaced, sheetXml, zipped } from "../support/hand-made.js";
import { ROSTER } from "../support/rounds.js";

// Cells that a file's defaults would turn into dates or blanks.

const PATH = "xl/worksheets/sheet1.xml";
const rosterIn = (bytes) => readContents(bytes).grids.get("Roster").cells;

describe.each([
  ["its first style", replaced(plainParts(), "<xf/>", '<xf numFmtId="14"/>')],
  [
    "the number of General",
    replaced(plainParts(), "<cellXfs", '<numFmts><numFmt numFmtId="0" formatCode="yyyy-mm-dd"/></numFmts><cellXfs'),
  ],
])("a workbook that makes a date of %s", (_, dated) => {
  const asText = (rows) => sheetXml(rows.map((row) => row.map(String)));
  const parts = { ...dated, [PATH]: asText(ROSTER), "xl/worksheets/sheet2.xml": asText([["Capacity"], [4], [5]]) };

  test("gives results that verify", async () => {
    const user = inFile();
    user.openBytes(zipped(parts));
    expect(await user.session.run(await user.session.propose(), { seed: "spring", reason: "" })).toBe(true);
    user.openBytes(user.bytes());
    expect(await user.session.ask("verify", {})).toMatchObject({ findings: [], confirmed: { seed: "spring" } });
  });

  test("takes a number as a number", () => {
    const opened = readContents(zipped(parts)).parts;
    enterCells(opened, new WorkbookPart(opened).styles(), PATH, "Roster", [{ row: 1, column: 3, value: 7 }]);
    expect(rosterIn(opened.toBytes())[1][3]).toBe(7);
  });
});

test.each([
  ['t="str"><f>B1</f>', "#VALUE!"],
  ['t="inlineStr"><f>B1</f>', "#VALUE!"],
  ['t="s"><f>B1</f>', "#VALUE!"],
  ["><f>B1</f><v/>", "#VALUE!"],
  ['t="inlineStr"><f>B1</f><v>Withdrawn</v>', "Withdrawn"],
  ['t="str"><f>B1</f><v/>', ""],
])("the formula <c %s reads as %j", (cell, value) => {
  const xml = `<worksheet xmlns="${MAIN}"><sheetData><row><c ${cell}</c><c><v>1</v></c></row></sheetData></worksheet>`;
  expect(rosterIn(zipped({ ...plainParts(), [PATH]: xml }))).toEqual([[value, 1]]);
});
