import { excelWorkbook } from "../../src/excel/excel-workbook.ts";
import { BATCH_BYTES } from "../../src/excel/payload.ts";
import { MOST_STYLED_CELLS } from "../../src/excel/reading/display.ts";
import { Range } from "../../src/sandbox/host/api/range.ts";
import { Worksheet } from "../../src/sandbox/host/api/worksheet.ts";
import { boxAt } from "../../src/sandbox/host/box.ts";
import { HostError } from "../../src/sandbox/host/errors.ts";
import { told } from "../support/told.js";
import { useExcel } from "../support/workbooks.js";

const excel = useExcel();
afterEach(() => jest.restoreAllMocks());

test("of 100,000 rows every height is read, and the styles as far as it says, in small responses", async () => {
  excel.open({ Long: Array.from({ length: 100_000 }, (_, row) => [row, row, row]) });
  excel.sheet("Long").hiddenRows.add(99_998);
  const calls = ["GetRowProperties", "GetCellProperties"].map((name) => jest.spyOn(Range.prototype, name));
  const [{ rowHeights, styles, stylesEndAt }] = await excelWorkbook.visit((visit) => visit.readDisplays(["Long"]));
  expect([rowHeights.length, rowHeights.indexOf(0), stylesEndAt]).toEqual([100_000, 99_998, MOST_STYLED_CELLS / 3]);
  expect(styles.map(({ rows }) => rows)).toEqual([stylesEndAt, stylesEndAt, stylesEndAt]);
  const sizes = calls.flatMap(({ mock }) => mock.results.map(({ value }) => Buffer.byteLength(JSON.stringify(value))));
  expect(Math.max(...sizes)).toBeLessThan(BATCH_BYTES);
}, 60_000);

test("merged cells that Excel will not list are said to be unchecked", async () => {
  await excel.started();
  for (let i = 0; i < 513; i++) excel.sheet("Record").merges.push(boxAt(2, 0, 1, 2));
  const { findings } = await excel.session.ask("verify", {});
  expect(findings.flatMap(({ items }) => items.map((one) => ({ ...one, text: told(one) })))).toMatchObject([
    { cell: { sheet: "Record" }, text: expect.stringContaining("could not list") },
  ]);
});

async function verified() {
  const { confirmed, findings } = await excel.session.ask("verify", {});
  const said = findings.flatMap(({ severity, items }) => items.map((one) => [severity, one.cell.sheet, told(one)]));
  return { isConfirmed: confirmed !== undefined, said };
}

describe("with high grades green and low ones red", () => {
  const addRule = (box, value) => excel.sheet("Roster").styles.push({ box, property: "CustomRule", value });
  const NOTE = ["note", "Roster", expect.stringContaining("conditional formats")];
  beforeEach(async () => {
    await excel.started();
    for (const fillColour of ["#C6EFCE", "#FFC7CE"]) addRule(boxAt(1, 2, 9), { fillColour });
  });

  test("the verdict stands, with a note", async () => {
    expect(await verified()).toEqual({ isConfirmed: true, said: [NOTE] });
  });

  test("a rule elsewhere on the sheet is still judged", async () => {
    addRule(boxAt(1, 0), { fontColour: "#FFFFFF" });
    expect((await verified()).said).toEqual([["warning", "Roster", expect.stringContaining("conditional")], NOTE]);
  });
});

test.each([
  ["heights and widths", Range.prototype, "GetRowProperties"],
  ["heights and widths", Range.prototype, "GetColumnProperties"],
  ["colours", Range.prototype, "GetCellProperties"],
  ["conditional formats", Range.prototype, "ConditionalFormats", "get"],
  ["pictures", Worksheet.prototype, "Shapes", "get"],
])("%s that Excel will not give are a note, and the verdict stands", async (what, target, ...member) => {
  await excel.started();
  jest.spyOn(target, ...member).mockImplementation(() => {
    throw new HostError("GeneralException");
  });
  const { isConfirmed, said } = await verified();
  expect([isConfirmed, said.filter(([severity]) => severity !== "note")]).toEqual([true, []]);
  expect(said).toContainEqual(["note", "Assignment", expect.stringContaining(what)]);
});
