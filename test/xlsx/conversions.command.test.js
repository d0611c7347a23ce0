import { existsSync } from "node:fs";
import { join } from "node:path";
import * as XLSX from "@e965/xlsx";
import { SHEET_ROWS } from "../../src/common/address.ts";
import { addInputSheets } from "../../src/round/workbook/add-inputs.ts";
import { describeFailure } from "../../src/round/workbook/refusals.ts";
import { XlsxWorkbook } from "../../src/xlsx/xlsx-workbook.ts";
import { inFile } from "../support/adapters.js";
import { csvOf, useCommand } from "../support/command.js";
import { sheetsIn } from "../support/files.js";
import { plainParts, replaced, unzipped, zipped } from "../support/hand-made.js";
import { ROSTER } from "../support/rounds.js";
import { told } from "../support/told.js";

const command = useCommand();
const ROUND = ["--capacities", "2,2", "--seed", "1"];

test("decimal commas from a text file verify, and read the same on the next run", async () => {
  const rows = [
    ["ID", "Faculty", "GPA"],
    ...["3,125", "2,875", "3,500", "3,250"].map((gpa, i) => [`S${i}`, "Law", gpa]),
  ];
  const file = command.write("commas.csv", csvOf(rows, ";"));
  const printed = command("run", file, ...ROUND, "--carry", "GPA");
  expect(printed.groups).toEqual({ S0: 2, S1: 2, S2: 1, S3: 1 });
  command("run", file, ...ROUND, "--carry", "GPA", "--out", "commas.xlsx");
  expect(sheetsIn(command.read("commas.xlsx")).commas.slice(0, rows.length)).toEqual(rows);
  expect(command("verify", "commas.xlsx").status).toBe(0);
  expect(command("run", "commas.xlsx").stdout).toBe(printed.stdout);
  const user = inFile();
  user.openBytes(command.read("commas.xlsx"));
  expect(await user.session.run()).toBeTruthy();
});

describe("in a workbook that counts dates from 1904", () => {
  const MARCH_1 = 44_620;
  const extra = (row) =>
    row === 0 ? ["Applied", "Seen"] : [{ date: MARCH_1 }, row > 1 ? { date: MARCH_1 + 1 } : "no"];
  const parts = plainParts(ROSTER.map((cells, row) => [...cells, ...extra(row)]));
  const flags = ["--seed", "1", "--carry", "Applied", "--carry", "Seen"];
  beforeAll(() => command.write("1904.xlsx", zipped(replaced(parts, "<bookV", '<workbookPr date1904="1"/><bookV'))));

  test("dates print right, alone in a column or among text", () => {
    const { rows } = command("run", "1904.xlsx", ...flags);
    expect(new Set(rows.map(({ Applied }) => Applied))).toEqual(new Set(["2026-03-01"]));
    expect(new Set(rows.map(({ Seen }) => Seen))).toEqual(new Set(["2026-03-02", "no"]));
  });

  test("a carried column shows the same dates, and verifies", () => {
    command("run", "1904.xlsx", ...flags, "--out", "carried.xlsx");
    const { Sheets, Workbook } = XLSX.read(command.read("carried.xlsx"));
    const [{ Applied }] = XLSX.utils.sheet_to_json(Sheets.Assignment, { range: 3 });
    expect(XLSX.SSF.format("yyyy-mm-dd", Applied, Workbook.WBProps)).toBe("2026-03-01");
    expect(command("verify", "carried.xlsx").status).toBe(0);
  });
});

test("a text file called History gets a sheet that Excel allows, and it is the selected one", () => {
  command("run", command.write("History.csv", csvOf(ROSTER)), ...ROUND, "--out", "history.xlsx");
  expect(Object.keys(sheetsIn(command.read("history.xlsx")))[0]).toBe("History (2)");
  const selected = Object.entries(unzipped(command.read("history.xlsx"))).filter(([, xml]) => /tabSelected/.test(xml));
  expect(selected.map(([path]) => path)).toEqual(["xl/worksheets/sheet1.xml"]);
});

test.each([
  [["x".repeat(32_768)], /big!D1 holds more than 32,767 characters/],
  [Array.from({ length: 16_382 }, (_, i) => `n${i}`), /big!XFE1 lies beyond/],
])("a text file that no sheet can hold is refused at its cell (%#)", (headers, message) => {
  const file = command.write("big.csv", csvOf([[...ROSTER[0], ...headers], ...ROSTER.slice(1)]));
  expect(command("run", file, ...ROUND, "--out", "big.xlsx")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(join(command.folder, "big.xlsx"))).toBe(false);
});

test("a row too many is refused at its cell", async () => {
  const grid = { sheet: "Long", top: 0, left: 0, cells: new Array(SHEET_ROWS + 1).fill(["a"]) };
  const refusal = await addInputSheets(XlsxWorkbook.empty(), [grid]).catch((error) => error);
  expect(told(describeFailure(refusal)[0].items[0])).toMatch(/^Long!A1048577 lies beyond/);
});

test("a file is known by its bytes, and refused in the language asked for", () => {
  const file = command.write(
    "old.csv",
    XLSX.write(XLSX.read(zipped(plainParts())), { type: "buffer", bookType: "xls" }),
  );
  expect(command("run", file, "--language", "ja")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("old.csv は Excel 97-2003 ブック"),
  });
});
