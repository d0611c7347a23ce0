import { excelLanguage } from "../../src/excel/language.ts";
import { boxAt } from "../../src/sandbox/host/box.ts";
import { changeBothCopies } from "../support/backup.js";
import { codesOf, edited, ROSTER, run, withColumn } from "../support/rounds.js";
import { useExcel } from "../support/workbooks.js";

const excel = useExcel();
const expected = run({ Roster: ROSTER }).groups;
const isStale = async () => (await excel.session.ask("preview", {})).stale;

test("results go stale with the inputs, a formula's result or a name, but not with a sort or a note", async () => {
  const roster = (await excel.started({ Roster: withColumn(ROSTER, "Name", "Jade Newt") })).sheet("Roster");
  roster.cells.push(...roster.cells.splice(1).reverse());
  roster.type(1, 6, [["a note"]]);
  expect(await isStale()).toBe(false);
  for (const change of [
    () => roster.type(1, 3, [["Teal Ibis"]]),
    () => excel.sheet("Seats").put(1, 1, { formula: "=2+2", value: 4 }),
  ]) {
    change();
    expect(await isStale()).toBe(true);
    await excel.session.run();
    expect(await isStale()).toBe(false);
  }
});

test("Recompute lists who was added, who left and who moved, and Record notes the change", async () => {
  const roster = (await excel.started()).sheet("Roster");
  roster.type(1, 0, [["L9", "Law", 9]]);
  await excel.session.run();
  const after = excel.groups();
  const moved = Object.keys(expected)
    .filter((id) => id !== "L1" && after[id] !== expected[id])
    .sort();
  expect(moved).toContain("L4");
  expect(excel.table("Changes")).toEqual([
    { ID: "L9", Change: "Added", Before: "", After: 3 },
    { ID: "L1", Change: "Left", Before: 1, After: "" },
    ...moved.map((ID) => ({ ID, Change: "Group", Before: expected[ID], After: after[ID] })),
  ]);
  await excel.session.run();
  expect(excel.table("Record").filter(({ Item }) => Item.startsWith("Change of inputs"))).toMatchObject([
    { Detail: expect.stringContaining(excel.saved().last.inputs) },
  ]);
});

test("the setup follows inserted rows and columns, a moved range and a renamed sheet", async () => {
  const book = await excel.started();
  const [roster, seats] = [book.sheet("Roster"), book.sheet("Seats")];
  book.shift(roster, "rows", 0, 2);
  book.shift(roster, "columns", 1, 1);
  roster.type(2, 1, [["Notes"], [99]]);
  book.move(seats, boxAt(0, 0, 4, 2), 5, 3);
  book.rename(roster, "Applicants '27");
  expect([await excel.session.run(), excel.said(), excel.groups()]).toEqual([true, ["notUsed:column B3"], expected]);
});

test("merged category cells are read as merged, and other blanks are not", async () => {
  const Roster = edited(ROSTER, { B3: "", B4: "", B5: "" });
  excel.open({ Roster }).sheet("Roster").merges = [boxAt(1, 1, 4)];
  expect([await excel.setUp(), excel.said(), excel.groups()]).toEqual([true, [], expected]);
  excel.sheet("Roster").merges = [boxAt(1, 1, 3)];
  expect([await excel.session.run(), excel.said()]).toEqual([false, ["missingValue B5"]]);
});

test("a long roster is found whole while another sheet is active", async () => {
  const book = excel.open({ Roster: [ROSTER[0], ...Array.from({ length: 500 }, (_, i) => [`s${i}`, "Law", i + 1])] });
  book.active = book.sheet("Seats");
  expect((await excel.session.propose()).areas.roster).toMatchObject({ sheet: "Roster", rows: 501 });
});

test("hidden rows are included, with a warning", async () => {
  excel.open().sheet("Roster").hiddenRows.add(3);
  expect([await excel.setUp(), excel.said(), excel.groups()]).toEqual([true, ["hiddenRows A1"], expected]);
});

test("a carried date stays a date", async () => {
  excel
    .open({ Roster: withColumn(ROSTER, "Born") })
    .sheet("Roster")
    .type(1, 3, [["2006-04-01"]]);
  await excel.setUp(undefined, { carry: ["Born"] });
  expect([
    excel.sheet("Assignment").value(4, 1),
    excel.sheet("Assignment").styleOver(boxAt(4, 1), "NumberFormat"),
  ]).toEqual([38_808, [["m/d/yyyy"]]]);
});

describe("verifying", () => {
  const differences = async () => codesOf((await excel.session.ask("verify", {})).findings);
  const rowOf = (sheet, key) =>
    excel
      .sheet(sheet)
      .values()
      .findIndex(([first]) => first === key);

  test("confirms a round, even after its table is sorted", async () => {
    const { cells } = (await excel.started()).sheet("Assignment");
    cells.push(...cells.splice(4).reverse());
    expect((await excel.session.ask("verify", {})).confirmed).toMatchObject({ seed: "spring", draws: 1, edits: 0 });
  });

  test("confirms a round by scores in another language than it was written in", async () => {
    await excel.started({ Roster: ROSTER.map(([id, faculty, rank], i) => [id, faculty, i ? 4 - rank / 10 : "GPA"]) });
    excelLanguage.choose("ja");
    expect(await differences().finally(() => excelLanguage.choose("en"))).toEqual([]);
  });

  test("names a changed group, and a removed row", async () => {
    await excel.started();
    excel.sheet("Assignment").type(rowOf("Assignment", "M3"), 4, [[1]]);
    excel.book.shift(excel.sheet("Probabilities"), "rows", 4, -1);
    expect(await differences()).toEqual(["cellDiffers E13", "rowMissing A4"]);
  });

  test("names a changed rank in the roster", async () => {
    await excel.started();
    excel.sheet("Roster").type(3, 2, [[4], [3]]);
    expect(await differences()).toEqual(
      expect.arrayContaining(["inputsChanged", "rosterDiffers C4", "rosterDiffers C5"]),
    );
  });

  test("names a seed changed on Record, or in the saved setup", async () => {
    await excel.started();
    const row = rowOf("Record", "Seed");
    excel.sheet("Record").type(row, 1, [["autumn"]]);
    expect(await differences()).toEqual([`cellDiffers B${row + 1}`]);
    changeBothCopies(excel.book, (xml) => xml.replace("spring", "autumn"));
    expect(await differences()).toContainEqual(expect.stringMatching(/cellDiffers H/));
  });
});

describe("auditing a column", () => {
  const audited = async (...groups) => {
    await excel.started({ Roster: withColumn(ROSTER, "Last year", ...groups) });
    return excel.session.auditColumn("Last year");
  };

  test("passes what the protocol could give, and leaves the round as it was", async () => {
    expect(await audited(1, 1, 2, 3, 2, 3, 1, 2, "Group 3")).toMatchObject({
      fair: true,
      producible: true,
      violations: [],
    });
    expect((await excel.session.ask("verify", {})).confirmed).toBeDefined();
  });

  test("gives speeds that reproduce a fair assignment which the protocol could not give", async () => {
    const groups = [1, 1, 1, 2, 2, 2, 3, 3, 3];
    expect(await audited(...groups)).toMatchObject({ fair: true, producible: false });
    const again = run({ Roster: excel.sheet("Speeds").values().slice(3) }, { seed: "", setup: { protocol: "speeds" } });
    expect(ROSTER.slice(1).map(([id]) => again.groups[id])).toEqual(groups);
  });

  test("names each violation with its cells", async () => {
    const { fair } = await audited(2, 1, 2, 2, 2, 3, 1, 3, 3);
    expect([fair, excel.table("Speeds")]).toEqual([false, []]);
    expect(excel.table("Audit").map(({ Detail }) => Detail)).toEqual(
      expect.arrayContaining([
        "Group 2 has 3 seats but 4 members: D2, D4, D5, D6.",
        "L1 (D2, group 2) is ranked above L2 (D3, group 1), but has the worse group.",
        expect.stringContaining("Group 1 has 1 empty seat"),
      ]),
    );
  });

  test("reports a cell that is no group", async () => {
    expect([await audited(1, 1, 2, 3, 2, 3, 1, 2, 9), excel.said()]).toEqual([undefined, ["notAGroup D10"]]);
  });
});

test("an explanation is refused while it would disagree with the sheets", async () => {
  (await excel.started()).sheet("Roster").type(1, 2, [[9]]);
  const { findings, matches } = await excel.session.ask("explain", { whom: "L1" });
  expect([codesOf(findings), matches]).toEqual([["inputsChanged"], []]);
});
