import { Range } from "../../src/sandbox/host/api/range.ts";
import { boxAt } from "../../src/sandbox/host/box.ts";
import { useExcel } from "../support/workbooks.js";

// A Recompute writes only the rows that changed. Whatever it spares, the sheets must end as a first run leaves them.

const excel = useExcel();
const COUNT = 1500;
const TABLES = ["Assignment", "Probabilities"];
const ROSTER = [
  ["ID", "Faculty", "GPA", "Notes"],
  ...Array.from({ length: COUNT }, (_, i) => [String(i).padStart(5, "0"), `F${i % 7}`, ((i * 7919) % 3989) / 1000, ""]),
];
const SETUP = { capacityRule: { rule: "equal", groups: 10 }, carry: ["Notes"] };

const start = (Roster = ROSTER) => excel.started({ Roster }, undefined, SETUP);
const tables = () => TABLES.map((name) => [excel.sheet(name).values(), excel.sheet(name).tables[0].box]);
const copies = () => excel.session.current().finished.copies;
const correctOneGpa = () => excel.sheet("Roster").type(8, 2, [[ROSTER[8][2] + 0.1]]);

async function recompute() {
  excel.host.syncs = [];
  expect(await excel.session.run()).toBe(true);
}

async function expectAsFirstRun() {
  const now = structuredClone(tables());
  await start(excel.sheet("Roster").values());
  expect(now).toEqual(tables());
}

test("a small correction writes a small part of the rows", async () => {
  await start();
  correctOneGpa();
  const written = jest.spyOn(Range.prototype, "Values", "set");
  await recompute();
  const ids = written.mock.calls.flatMap(([rows]) => rows.filter(([first]) => /^'\d{5}$/.test(first)));
  written.mockRestore();
  expect(ids.length).toBeGreaterThan(0);
  expect(ids.length).toBeLessThan(COUNT / 5);
  expect((await excel.session.ask("verify", {})).findings).toEqual([]);
});

test.each([
  ["no edit", () => undefined],
  ["a small correction", correctOneGpa],
  ["a leap to the top", () => excel.sheet("Roster").type(1, 2, [[4]])],
  ["a newcomer", () => excel.sheet("Roster").type(COUNT + 1, 0, [["new", "F1", 0]])],
  ["leavers", () => excel.book.shift(excel.sheet("Roster"), "rows", 100, -30)],
  ["a note", () => excel.sheet("Roster").type(700, 3, [["Ask the dean"]])],
  ["a filter", () => (excel.sheet("Assignment").hiddenRows = new Set([5, 6, 900]))],
  ["a sort", () => excel.sheet("Assignment").cells.push(...excel.sheet("Assignment").cells.splice(4).reverse())],
])("after %s, the tables are those of a first run", async (_, edit) => {
  await start();
  edit();
  await recompute();
  expect(copies()).toEqual([]);
  await expectAsFirstRun();
});

test.each([
  [
    "sorted",
    (sheet) => {
      sheet.cells.push(...sheet.cells.splice(4).reverse());
      sheet.tables[0].sortedBy = [{ key: 3, ascending: false }];
    },
  ],
  ["short of a row", (sheet) => excel.book.shift(sheet, "rows", 10, -1)],
])("a table that is %s after it was read, with no event, is written whole", async (_, rearrange) => {
  await start();
  correctOneGpa();
  excel.host.beforeBatch = () => {
    if (excel.session.current().busy?.step !== "computing") return;
    excel.host.beforeBatch = undefined;
    rearrange(excel.sheet("Assignment"));
  };
  await recompute();
  expect(excel.host.beforeBatch).toBeUndefined();
  await expectAsFirstRun();
});

test("a run that fails while it writes leaves no row of the run before, and the next one mends it", async () => {
  await start();
  excel.sheet("Roster").type(1, 2, [[4]]);
  await recompute();
  const complete = new Set(excel.table("Assignment").map((row) => JSON.stringify(row)));
  const sizes = excel.host.syncs.map(({ response }) => response);
  const writing = sizes.findLastIndex((size) => size > 50_000);

  await start();
  excel.sheet("Roster").type(1, 2, [[4]]);
  excel.host.syncs = [];
  excel.host.interfere = (sync, action) => (sync === writing && action === 20 ? "GeneralException" : undefined);
  expect(await excel.session.run()).toBe(false);
  excel.host.interfere = undefined;
  const standing = excel.table("Assignment").filter(({ ID }) => ID !== "");
  expect(standing.length).toBeLessThan(COUNT);
  expect(standing.filter((row) => !complete.has(JSON.stringify(row)))).toEqual([]);
  expect(excel.sheet("Assignment").value(1, 0)).toMatch(/^UNFINISHED/);

  await recompute();
  expect(copies()).toEqual([]);
  await expectAsFirstRun();
});

test("a number format that disguises an unchanged row is reset", async () => {
  await start();
  const group = excel.sheet("Assignment").values()[3].indexOf("Group");
  excel.sheet("Assignment").styles.push({ box: boxAt(900, group), property: "NumberFormat", value: '"first"' });
  expect((await excel.session.ask("verify", {})).findings).not.toEqual([]);
  await recompute();
  expect((await excel.session.ask("verify", {})).findings).toEqual([]);
});
