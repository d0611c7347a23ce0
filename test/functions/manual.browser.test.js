import { readFileSync } from "node:fs";
import { startBrowser } from "../support/browser.js";

const rowsOf = (pattern) =>
  readFileSync("docs/functions.md", "utf8")
    .split("\n")
    .filter((line) => pattern.test(line))
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll("`", "")),
    );

test("each example in docs/functions.md gives its result in the grid, through Microsoft's runtime", async () => {
  const cells = rowsOf(/^\| \d /).map(([, ...row]) => row.map((cell) => Number(cell) || cell));
  const examples = rowsOf(/^\| `=/);
  const sandbox = await startBrowser();
  try {
    const user = await sandbox.open({ grid: true });
    await user.page.evaluate(
      (given) => {
        const sheet = window.sandbox.univer.getActiveWorkbook().getActiveSheet();
        sheet.getRange(0, 0, given.cells.length, given.cells[0].length).setValues(given.cells);
        given.examples.forEach(([formula], i) => sheet.getRange(10 + 5 * i, 0).setValue(formula));
      },
      { cells, examples },
    );
    await user.page.waitForFunction(
      (count) =>
        Array.from({ length: count }).every((_, i) => window.sandbox.host.book.active.value(10 + 5 * i, 0) !== ""),
      examples.length,
    );
    const values = await user.values("Sheet1");
    const shown = (i) =>
      values
        .slice(10 + 5 * i, 14 + 5 * i)
        .map((row) => row.filter((cell) => cell !== "").join(", "))
        .filter(Boolean)
        .join("; ");
    expect(examples.map(([formula], i) => [formula, shown(i)])).toEqual(examples);
    expect([new Set(examples.map(([formula]) => /PRIORITY_\w+/.exec(formula)[0])).size, await user.close()]).toEqual([
      10,
      [],
    ]);
  } finally {
    await sandbox.close();
  }
});
