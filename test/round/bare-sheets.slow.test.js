import { wordsFor } from "../../src/messages/index.ts";
import { emptiedSheets } from "../../src/round/pipeline/sheets/result-sheets.ts";
import { readWholeBook } from "../../src/round/saved/book.ts";
import { resultTable } from "../../src/round/saved/sheets/result-tables.ts";
import { differencesIn } from "../../src/round/verify/table-differences.ts";
import { inExcel, inFile } from "../support/adapters.js";
import { sheetOf, writeSheets } from "../support/made-sheets.js";
import { ROSTER, SEATS } from "../support/rounds.js";

const HEADER = ["ID", "Text"];
const FIRST = [HEADER, ["007", "Yes"], ["008", "No"], ["009", "Perhaps"], ["010", "No"]];
const SECOND = [HEADER, ["008", "Yes"], ["007", "No"]];
const letters = (cells) => sheetOf("letters", cells);

async function startWithLetters(user) {
  user.open({ Roster: ROSTER, Seats: SEATS });
  await user.session.run(await user.session.propose());
  await writeSheets(user.session, letters(FIRST));
}

const excel = inExcel();

describe.each([
  ["Excel", excel],
  ["a file", inFile()],
])("a bare sheet in %s", (_, user) => {
  const book = () => user.session.workbook.visit(readWholeBook);
  beforeEach(() => startWithLetters(user));

  test("has its header in row 1, and is written again without a copy", async () => {
    expect(user.sheets().Letters).toEqual(FIRST);
    expect([await writeSheets(user.session, letters(SECOND)), user.sheets().Letters]).toEqual([[], SECOND]);
  });

  test("has no status cell, so typing in A2 is an edit", async () => {
    user.type("Letters", "A2", "mine");
    const differences = differencesIn(resultTable(await book(), "letters"), letters(FIRST), "everything");
    expect(differences).toMatchObject([
      { kind: "rowUnexpected", at: { row: 1 } },
      { kind: "rowMissing", at: { row: 0 } },
    ]);
    expect(await writeSheets(user.session, letters(SECOND))).toEqual(["Letters (your edits)"]);
  });

  test("keeps only its header when it is emptied", async () => {
    await writeSheets(user.session, ...emptiedSheets(await book(), [], wordsFor("en")));
    expect([user.sheets().Letters, await writeSheets(user.session, letters(FIRST))]).toEqual([[HEADER], []]);
  });
});

test("after a failure at any sync, a bare sheet is whole, empty or labelled, and is not taken as edited", async () => {
  await startWithLetters(excel);
  excel.host.syncs = [];
  await writeSheets(excel.session, letters(SECOND));
  const seen = new Set();
  for (const [failing, { actions }] of [...excel.host.syncs].entries()) {
    for (const at of [0, actions >> 1, actions - 1]) {
      await startWithLetters(excel);
      excel.host.syncs = [];
      excel.host.interfere = (sync, action) => (sync === failing && action === at ? "GeneralException" : undefined);
      await writeSheets(excel.session, letters(SECOND)).catch(() => undefined);
      excel.host.interfere = undefined;
      const cells = excel.sheets().Letters;
      const isLabelled = String(cells[1]?.[0]).startsWith("UNFINISHED");
      if (!isLabelled) expect([FIRST, SECOND, [HEADER]]).toContainEqual(cells);
      seen.add(isLabelled);
      expect([await writeSheets(excel.session, letters(SECOND)), excel.sheets().Letters]).toEqual([[], SECOND]);
    }
  }
  expect(seen.size).toBe(2);
});
