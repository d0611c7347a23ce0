import { sheetToCsv } from "../../src/cli/files/csv.ts";

const columns = [{ header: "ID" }, { header: "Rank" }];
const printed = (sheet) => [...sheetToCsv({ columns, ...sheet })].join("");

test("rows are printed in the sheet's order, whatever their order in memory", () => {
  const rows = Array.from({ length: 4500 }, (_, index) => [`A${index}`, index]);
  const memoryOrder = Int32Array.from(rows.keys()).reverse();
  expect(printed({ rows, memoryOrder })).toBe(`ID,Rank\n${rows.map((row) => `${row}\n`).join("")}`);
});

test("a sheet that has lost rows since it was made prints those that are left", () => {
  expect(printed({ rows: [["B, b", 2]], memoryOrder: Int32Array.of(2, 0, 1) })).toBe('ID,Rank\n"B, b",2\n');
});
