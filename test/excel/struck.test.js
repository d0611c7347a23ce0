import { excelWorkbook } from "../../src/excel/excel-workbook.ts";
import { boxAt } from "../../src/sandbox/host/box.ts";
import { useExcel } from "../support/workbooks.js";

const excel = useExcel();
const LONG = Array.from({ length: 5000 }, (_, row) => [`S${row}`, "Law", row, "", "x"]);

async function read(...marks) {
  excel.open({ Long: LONG });
  for (const [box, value] of marks) excel.sheet("Long").styles.push({ box, property: "FontStrikethrough", value });
  return excelWorkbook.visit(async (visit) => {
    const from = excel.host.syncs.length;
    const [{ struck }] = await visit.read([{ sheet: "Long" }]);
    const syncs = excel.host.syncs.slice(from);
    return { struck, trips: syncs.length, bytes: syncs.reduce((sum, { response }) => sum + response, 0) };
  });
}

test("a few struck cells in a long sheet are found in a few small round trips, and none takes none", async () => {
  const plain = await read();
  // The first rows, then the rest.
  expect([plain.struck, plain.trips]).toEqual([undefined, 2]);

  const partly = [boxAt(7, 1), null];
  const { struck, trips, bytes } = await read([boxAt(4321, 0, 1, 5), true], partly);
  expect(struck.map(({ row, column }) => [row, column])).toEqual([
    [7, 1],
    ...[0, 1, 2, 4].map((column) => [4321, column]),
  ]);
  expect(trips - plain.trips).toBeLessThanOrEqual(3);
  expect(bytes).toBeLessThan(1.2 * plain.bytes);
});
