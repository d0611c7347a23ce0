import { sheetToCsv } from "../../src/cli/files/csv.ts";
import { reordered } from "../../src/report/memory-order.ts";

test("rows are printed in the sheet's order, whatever the order in which they were made", () => {
  const made = Array.from({ length: 4500 }, (_, index) => [`A${index}`, index]);
  const indexes = made.map((_, index) => (index * 7) % made.length);
  const sheet = { columns: [{ header: "ID" }, { header: "Rank" }], rows: reordered(made, indexes) };
  expect([...sheetToCsv(sheet)].join("")).toBe(`ID,Rank\n${indexes.map((index) => `A${index},${index}\n`).join("")}`);
});
