import { readFileSync } from "node:fs";
import { startBrowser } from "../support/browser.js";
import { columnOf } from "../support/rounds.js";

let sandbox;
beforeAll(async () => (sandbox = await startBrowser()));
afterAll(() => sandbox.close());

const FIRST_RESULT_COLUMN = 4;
const SEATS = [
  ["Group", "Capacity"],
  [1, 2],
  [2, 3],
];
const GRADES = [
  ["Student no.", "Name", "Faculty", "GPA", "Status"],
  ["S01", "Red Fox", "Law", 3.1, ""],
  ["S02", "Blue Owl", "Law", 3.4, ""],
  ["S03", "Grey Elk", "Law", 3.9, "withdrawn"],
  ["S04", "Pink Eel", "law ", 2.2, ""],
  ["S05", "Teal Yak", "Arts", 2.5, ""],
  ["S06", "Gold Bee", "Arts", 2.5, ""],
  ["S07", "Jade Cat", "Arts", 3.5, ""],
];
const NEWCOMER = ["S08", "Rust Ant", "Arts", 3.8];

const CASES = {
  "a table": {
    rows: GRADES,
    table: { top: 0, left: 0, bottom: 7, right: 4 },
    edits: [
      ["D5", [[4]]],
      ["A9:D9", [NEWCOMER]],
    ],
  },
  "a plain range under a title": {
    rows: [["Exchange 2027"], [], ...GRADES].map((row) => ["", ...row]),
    edits: [
      ["E7", [[4]]],
      ["B11:E11", [NEWCOMER]],
    ],
  },
  "ranked columns": {
    rows: [
      ["Law", "Arts"],
      ["S02", "S07"],
      ["S01", "S05"],
      ["S04", "S06"],
    ],
    edits: [
      ["A2:A4", [["S04"], ["S02"], ["S01"]]],
      ["B5", [["S08"]]],
    ],
  },
};

/** Into the grid, as she would type. */
function enter(user, sheet, range, values) {
  return user.page.evaluate(
    (edit) => {
      const book = window.sandbox.univer.getActiveWorkbook();
      const target = book.getSheetByName(edit.sheet) ?? book.insertSheet(edit.sheet);
      target.getRange(edit.range).setValues(edit.values);
    },
    { sheet, range, values },
  );
}

function fill(user, sheet, rows) {
  const width = Math.max(...rows.map((row) => row.length));
  const full = rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? ""));
  return enter(user, sheet, `A1:${String.fromCharCode(64 + width)}${rows.length}`, full);
}

function outcomes(rows, chances = rows) {
  const rounded = (header) => Object.entries(columnOf(chances, header)).map(([id, p]) => [id, Number(p).toFixed(9)]);
  return {
    ranks: columnOf(rows, "Rank"),
    groups: columnOf(rows, "Group"),
    chances: ["Group 1", "Group 2", "Missed the cut"].map((header) => Object.fromEntries(rounded(header))),
  };
}

async function liveOutcomes(user) {
  const cells = (await user.values("Live groups")).slice(4).map((row) => row.slice(FIRST_RESULT_COLUMN));
  const [headers, ...rows] = cells.filter(([id]) => id !== "");
  return outcomes(rows.map((row) => Object.fromEntries(headers.map((header, column) => [header, row[column]]))));
}

/** The grid calculates in its own time. Returns what it shows once that is complete, and is not `before`. */
async function settled(user, before) {
  let last;
  for (let tries = 0; tries < 60; tries++) {
    await user.page.waitForTimeout(500);
    const now = JSON.stringify(await liveOutcomes(user));
    if (now === last && now !== JSON.stringify(before) && /"groups":\{"/.test(now)) break;
    last = now;
  }
  return JSON.parse(last);
}

const recorded = async (user) => outcomes(await user.table("Assignment"), await user.table("Probabilities"));

test.each(Object.keys(CASES))(
  "formulas inserted for %s follow her edits with no click, and equal a Recompute",
  async (name) => {
    const { rows, table, edits } = CASES[name];
    const user = await sandbox.open({ grid: true });
    await fill(user, "Seats", SEATS);
    await fill(user, "Sheet1", rows);
    if (table) {
      const columnIds = [1, 2, 3, 4, 5];
      await user.inHost((host, one) => void host.book.sheet("Sheet1").tables.push(one), {
        id: "{1}",
        name: "Applicants",
        box: table,
        columnIds,
      });
    }
    await user.press("Use my sheet");
    await user.sees("6 applicants in 2 categories");
    await user.makeGroups();
    await user.pane.getByLabel("Seed").fill("0042");
    await user.runs(() => user.press("Draw"));
    await user.tab("Tools");
    await user.unfold("Insert as formulas");
    await user.press("Add the sheet");
    await user.sees('The sheet "Live groups" was added.');

    let shown = await settled(user);
    expect(shown).toEqual(await recorded(user));
    for (const [range, values] of edits) {
      await enter(user, "Sheet1", range, values);
      shown = await settled(user, shown);
      expect(shown).not.toEqual(await recorded(user));
      await user.runs(() => user.press("Recompute"));
      expect(shown).toEqual(await recorded(user));
    }
    expect([Object.keys(shown.groups).length, shown.groups.S03]).toEqual([7, undefined]);
    expect(await user.close()).toEqual([]);
  },
  240_000,
);

test("the manual's look-up finds numeric ids on Assignment, where a plain one finds none", async () => {
  const [formula] = /^=VLOOKUP.*/m.exec(readFileSync("docs/sheets.md", "utf8"));
  const ids = [1001, 1002, 1003, "S4"];
  const user = await sandbox.open({ grid: true });
  await fill(user, "Seats", SEATS);
  await fill(user, "Sheet1", [["ID", "Faculty", "Rank"], ...ids.map((id, index) => [id, "Law", index + 1])]);
  await user.press("Use my sheet");
  await user.makeGroups();
  const inRow = (row) => formula.replace("A2", `A${row}`);
  const formulas = ids.map((_, index) => [inRow(index + 2), inRow(index + 2).replace('&""', "")]);
  await enter(user, "Sheet1", "F2:G5", formulas);
  await user.page.waitForFunction(() => window.sandbox.host.book.sheet("Sheet1").value(4, 6) === 2);
  expect((await user.values("Sheet1")).slice(1).map((row) => row.slice(5))).toEqual([
    [1, "#N/A"],
    [1, "#N/A"],
    [2, "#N/A"],
    [2, 2],
  ]);
  expect(await user.close()).toEqual([]);
}, 240_000);
