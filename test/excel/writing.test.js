import { excelLanguage } from "../../src/excel/language.ts";
import { columnOf, ROSTER, run, withColumn } from "../support/rounds.js";
import { useExcel } from "../support/workbooks.js";

const excel = useExcel();
const expected = run({ Roster: ROSTER }).groups;
const names = () => excel.visibleSheets().map(({ name }) => name);

test("a first run writes tables, shading and a native chart", async () => {
  await excel.started();
  expect(names()).toEqual([
    "Roster",
    "Seats",
    "Assignment",
    "Summary",
    "Probabilities",
    "Lottery",
    "Outcomes",
    "Record",
  ]);
  expect(excel.groups()).toEqual(expected);
  expect(excel.sheet("Assignment").tables).toMatchObject([{ name: "PriorityAssignment", box: { top: 3, bottom: 12 } }]);
  expect(excel.sheet("Probabilities").styles).toContainEqual(expect.objectContaining({ property: "ColorScale" }));
  await excel.session.run();
  expect(excel.sheet("Summary").charts).toMatchObject([
    { type: "ColumnStacked", seriesBy: "Rows", source: { top: 3, bottom: 6 } },
  ]);
});

test("users' text stays text", async () => {
  const awkward = ["007", "1/2", "=1+1", "-5", "'quoted", "TRUE", "1E5", "@home", "12345678901234567890"];
  const Roster = withColumn(
    ROSTER.map((row, i) => [awkward[i - 1] ?? "ID", ...row.slice(1)]),
    "Name",
    ...awkward,
  );
  await excel.started({ Roster }, { seed: "0012", reason: "" });
  expect(
    excel
      .table("Assignment")
      .map(({ ID, Name }) => [ID, Name])
      .sort(),
  ).toEqual(awkward.map((text) => [text, text]).sort());
  expect(excel.table("Record")).toContainEqual(expect.objectContaining({ Item: "Seed", Value: "0012" }));
  expect(excel.table("Outcomes")[0].Exact).toBe("1/2");
});

test("a cell that Excel stores differently is noticed on reading back", async () => {
  const book = await excel.started();
  const sheet = book.sheet("Assignment");
  const put = sheet.put.bind(sheet);
  sheet.put = (row, column, entered) => put(row, column, entered.value === "M1" ? { value: 7 } : entered);
  expect([await excel.session.run(), excel.said(), sheet.value(1, 0)]).toEqual([
    false,
    ["readBack A6"],
    expect.stringMatching(/^UNFINISHED/),
  ]);
});

test("a sheet of the user's is left alone, whatever its name", async () => {
  await excel.started({ assignment: [["mine"]] });
  await excel.session.run();
  expect([excel.sheet("assignment").values(), excel.groups("Assignment (2)")]).toEqual([[["mine"]], expected]);
});

test("a renamed result sheet is followed, and a deleted one is made again", async () => {
  const book = await excel.started();
  book.rename(book.sheet("Assignment"), "Spring's list");
  book.addSheet("Assignment").type(0, 0, [["mine"]]);
  book.deleteSheet(book.sheet("Record"));
  book.sheet("Roster").type(10, 0, [["A3", "Arts", 3]]);
  await excel.session.run();
  expect([
    excel.groups("Spring's list").A3,
    excel.sheet("Assignment").values(),
    excel.table("Record").length > 5,
  ]).toEqual([expect.any(Number), [["mine"]], true]);
});

test("tables and their columns survive a shorter result, a filter, a sort and a new column", async () => {
  const book = await excel.started({ Roster: withColumn(ROSTER, "Notes", "first") });
  const sheet = book.sheet("Assignment");
  const groupColumn = () => sheet.tables[0].columnIds[sheet.values()[3].indexOf("Group")];
  const before = [sheet.tables[0].id, groupColumn()];
  sheet.cells.push(...sheet.cells.splice(4).reverse());
  sheet.hiddenRows = new Set([5, 6]);
  book.shift(book.sheet("Roster"), "rows", 8, -2);
  const { plan } = excel.session.current().workbook;
  await excel.session.run({ ...plan, setup: { ...plan.setup, carry: ["Notes"] } });

  expect([sheet.tables[0].id, groupColumn()]).toEqual(before);
  expect([excel.groups(), sheet.tables[0].box.bottom, sheet.hiddenRows.size]).toEqual([
    run({ Roster: ROSTER.slice(0, 8) }).groups,
    10,
    0,
  ]);
  expect([columnOf(excel.table("Assignment"), "Notes").L1, excel.session.current().finished.copies]).toEqual([
    "first",
    [],
  ]);
});

test("a table pushed down by inserted rows is brought back", async () => {
  const book = await excel.started();
  const { id } = book.sheet("Assignment").tables[0];
  book.shift(book.sheet("Assignment"), "rows", 2, 2);
  await excel.session.run();
  expect([excel.groups(), excel.sheet("Assignment").tables]).toEqual([expected, [expect.objectContaining({ id })]]);
});

test.each([
  ["a note beside the table", 4, 12, "call her"],
  ["a changed group", 4, 4, 3],
  ["a formula", 20, 0, "=SUM(E5:E9)"],
])("%s is kept, and the user is told", async (_, row, column, typed) => {
  await excel.started();
  excel.sheet("Assignment").type(row, column, [[typed]]);
  const hers = excel.sheet("Assignment").values();
  await excel.session.run();
  expect([
    excel.session.current().finished.copies,
    excel.sheet("Assignment (your edits)").values(),
    excel.groups(),
  ]).toEqual([["Assignment (your edits)"], hers, expected]);
  await excel.session.run();
  expect(excel.session.current().finished.copies).toEqual([]);
});

test("a sheet that is no longer needed is emptied", async () => {
  await excel.started();
  excel.sheet("Seats").type(1, 1, [[4], [2]]);
  await excel.session.run();
  expect([excel.table("Lottery"), excel.sheet("Lottery").value(1, 0)]).toEqual([[], "Not used in the latest run."]);
  expect((await excel.session.ask("verify", {})).confirmed).toBeDefined();
});

test("a workbook set up in English recomputes in Japanese, and back", async () => {
  await excel.started();
  const before = [names(), excel.saved().last.result];
  excelLanguage.choose("ja");
  await excel.session.run().finally(() => excelLanguage.choose("en"));
  expect([columnOf(excel.table("Assignment"), "グループ"), excel.session.current().finished]).toEqual([
    expected,
    { copies: [], uncarried: [] },
  ]);
  expect(excel.saved().last.changes).toEqual({ total: 0, first: [] });
  expect((await excel.session.ask("verify", {})).confirmed).toBeDefined();
  await excel.session.run();
  expect([names(), excel.saved().last.result, excel.groups()]).toEqual([...before, expected]);
});
