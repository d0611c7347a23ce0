import { excelWorkbook } from "../../src/excel/excel-workbook.ts";
import { BATCH_BYTES } from "../../src/excel/payload.ts";
import { MOST_STYLED_CELLS } from "../../src/excel/reading/display.ts";
import { Range } from "../../src/sandbox/host/api/range.ts";
import { boxAt } from "../../src/sandbox/host/box.ts";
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
