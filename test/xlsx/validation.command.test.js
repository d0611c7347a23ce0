import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { XlsxWorkbook } from "../../src/xlsx/xlsx-workbook.ts";
import { csvOf, useCommand } from "../support/command.js";
import { plainParts, replaced, zipped } from "../support/hand-made.js";
import { edited, ROSTER } from "../support/rounds.js";
import { keepWritten } from "../support/written-workbooks.js";

// The check that runs when the tests end must be able to fail.

const command = useCommand();
const SOUND = zipped(plainParts());
const BROKEN = zipped(replaced(plainParts(), "</sheetData>", "</sheetData><sheetViews/>"));

function validated(name, output, input) {
  const folder = join(command.folder, name);
  mkdirSync(folder);
  keepWritten(output, input, folder);
  const script = 'import("./test/support/jest/validate-workbooks.js").then((module) => module.default())';
  const env = { ...process.env, WRITTEN_WORKBOOKS: folder };
  return spawnSync(process.execPath, ["-e", script], { env, encoding: "utf8" });
}

test("a broken workbook fails the run, and its test is named", () => {
  expect(validated("ours", BROKEN, SOUND)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/its test is named.*unexpected child element/s),
  });
});

test("an error that the input had does not count", () => {
  expect(validated("hers", BROKEN, BROKEN).status).toBe(0);
});

test("what the adapter and the command write is kept for validation", () => {
  const roster = edited(ROSTER, { A2: "Only here" });
  const adapters = XlsxWorkbook.open(zipped(plainParts(roster))).toBytes();
  command("run", command.write("kept.csv", csvOf(roster)), "--capacities", "3,3", "--out", "kept.xlsx");
  const folder = process.env.WRITTEN_WORKBOOKS;
  const outputs = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith("output.xlsx"));
  const isKept = (bytes) => outputs.some((path) => readFileSync(join(folder, path)).equals(bytes));
  expect([isKept(adapters), isKept(command.read("kept.xlsx"))]).toEqual([true, true]);
});
