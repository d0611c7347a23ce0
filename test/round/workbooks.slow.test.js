import { wordsFor } from "../../src/messages/index.ts";
import { arranged } from "../../src/report/look/column-order.ts";
import { sampleOf } from "../../src/round/pipeline/samples/samples.ts";
import { storeSetup } from "../../src/round/session/store-setup.ts";
import { readSelectedRow } from "../../src/round/workbook/read-sheets.ts";
import { inExcel, inFile } from "../support/adapters.js";
import { codesOf, columnOf, ROSTER, run, SEATS, withColumn } from "../support/rounds.js";

const DRAW = { seed: "spring", reason: "" };
const expected = run({ Roster: ROSTER });
const RESULTS = ["Assignment", "Summary", "Probabilities", "Lottery", "Outcomes", "Record"];

describe.each([
  ["Excel", inExcel],
  ["a file", inFile],
])("a workbook in %s", (_, start) => {
  const user = start();
  const said = () => codesOf(user.session.current().findings);
  const names = () => Object.keys(user.sheets());
  const table = (name) => {
    const [headers, ...rows] = user.sheets()[name].slice(3);
    return rows.map((row) => Object.fromEntries(headers.map((header, column) => [header, row[column]])));
  };
  const groups = (name = "Assignment") => columnOf(table(name), "Group");
  const verify = () => user.session.ask("verify", {});
  async function started(sheets = {}, draw = DRAW) {
    user.open({ Roster: ROSTER, Seats: SEATS, ...sheets });
    expect(await user.session.run(await user.session.propose(), draw ?? undefined)).toBe(true);
  }

  test("stores an accepted warning without touching a sheet or the draw", async () => {
    await started();
    const [sheets, { saved }] = [user.sheets(), user.session.current().workbook];
    await storeSetup(user.session.workbook, (setup) => ({ ...setup, accepted: ["a:1"] }));
    await user.session.refresh();
    expect([user.sheets(), user.session.current().workbook.saved]).toEqual([
      sheets,
      { ...saved, setup: { ...saved.setup, accepted: ["a:1"] } },
    ]);
  });

  test("names those whose result changed, and one whose row is gone", async () => {
    await started({ Roster: withColumn(ROSTER, "Name", "Jade Newt", "Teal Ibis") });
    user.type("Roster", "A2", "L9");
    user.type("Roster", "D2", "Rose Vole");
    await user.session.run();
    expect(table("Changes").slice(0, 2)).toMatchObject([
      { ID: "L9", Change: "Added", Name: "Rose Vole" },
      { ID: "L1", Change: "Left", Name: "Jade Newt" },
    ]);
  });

  test("gets every result sheet cell for cell, and keeps its inputs", async () => {
    await started();
    const sheets = user.sheets();
    expect([names(), sheets.Roster, sheets.Seats]).toEqual([["Roster", "Seats", ...RESULTS], ROSTER, SEATS]);
    for (const { kind, title, status, columns, rows } of expected.publication.sheets
      .map(arranged)
      .filter(({ kind }) => kind !== "record")) {
      const [[a1], [a2], , ...written] = sheets[wordsFor("en").tabs[kind]];
      expect([a1, a2, written]).toEqual([title, status, [columns.map(({ header }) => header), ...rows]]);
    }
    expect((await verify()).confirmed).toMatchObject({ inputs: expected.last.inputs, result: expected.last.result });
  });

  test("waits for a draw, takes one, and needs a reason for the next", async () => {
    await started({}, null);
    expect(groups().L2).toBe("1 or 2");
    await user.session.run(undefined, DRAW);
    expect([groups(), await user.session.run(undefined, { seed: "again", reason: "" }), said()]).toEqual([
      expected.groups,
      false,
      ["reasonNeeded"],
    ]);
    await user.session.run(undefined, { seed: "again", reason: "asked" });
    expect([(await verify()).confirmed.draws, names()]).toEqual([2, ["Roster", "Seats", ...RESULTS]]);
  });

  test("goes out of date with an edit, and a recompute keeps the seed and lists the changes", async () => {
    await started();
    user.type("Roster", "C2", 9);
    expect((await user.session.ask("preview", {})).stale).toBe(true);
    await user.session.run();
    expect([(await user.session.ask("preview", {})).stale, (await verify()).confirmed]).toMatchObject([
      false,
      { seed: "spring", edits: 1 },
    ]);
    expect(table("Changes")).toContainEqual({ ID: "L1", Change: "Group", Before: 1, After: 3 });
  });

  test("keeps users' text as text", async () => {
    const awkward = ["007", "1/2", "=1+1", "-5", "TRUE", "1E5", "<b>&", "_x0041x", "12345678901234567890"];
    await started({ Roster: withColumn(ROSTER, "Name", ...awkward) });
    expect(
      table("Assignment")
        .map(({ Name }) => Name)
        .sort(),
    ).toEqual(awkward.toSorted());
  });

  test("leaves a sheet of the user's alone, whatever its name", async () => {
    await started({ assignment: [["mine"]] });
    await user.session.run();
    expect([user.sheets().assignment, groups("Assignment (2)")]).toEqual([[["mine"]], expected.groups]);
  });

  test("copies a result sheet that was typed into, once, and verifying names the cell", async () => {
    await started();
    user.type("Assignment", "E5", 3);
    expect(codesOf((await verify()).findings)).toEqual(["cellDiffers E5"]);
    await user.session.run();
    expect([user.session.current().finished.copies, user.sheets()["Assignment (your edits)"][4][4], groups()]).toEqual([
      ["Assignment (your edits)"],
      3,
      expected.groups,
    ]);
    await user.session.run();
    expect([user.session.current().finished.copies, said()]).toEqual([[], []]);
  });

  test("empties a sheet that is no longer needed", async () => {
    await started();
    user.type("Seats", "B2", 4);
    user.type("Seats", "B3", 2);
    await user.session.run();
    expect([user.sheets().Lottery[1][0], table("Lottery").filter(({ ID }) => ID), (await verify()).findings]).toEqual([
      "Not used in the latest run.",
      [],
      [],
    ]);
  });

  test.each([
    ["a protected result sheet", () => user.protect("Summary"), "sheetProtected"],
    [
      "a protected structure, when a copy is needed",
      () => (user.type("Summary", "B5", 7), user.protectStructure()),
      "structureProtected",
    ],
    ["a bad cell", () => user.type("Roster", "C3", "tbc"), "notNumber C3"],
    ["a damaged setup", () => user.changeSaved((xml) => xml.replace('"setup"', '"set')), "setupDamaged"],
    ["a newer setup", () => user.changeSaved((xml) => xml.replace('"format":3', '"format":99')), "setupNewer"],
  ])("%s is refused, and nothing changes", async (_, cause, code) => {
    await started();
    cause();
    const before = user.sheets();
    expect([await user.session.run(), said(), user.sheets()]).toEqual([false, [code], before]);
  });

  test("takes a sample's sheets under free names, and runs it", async () => {
    user.open({ "Sample applicants": [["mine"]] });
    const { setup, sheets } = sampleOf("grants", wordsFor("en"));
    const added = await user.session.addInputSheets(sheets);
    const areas = Object.fromEntries(sheets.map(({ role }, index) => [role, added[index]]));
    await user.session.run({ setup, areas, lost: [] }, DRAW);
    expect([areas.roster.sheet, user.sheets()["Sample applicants"], table("Assignment").length]).toEqual([
      "Sample applicants (2)",
      [["mine"]],
      40,
    ]);
  });

  test("asks about another sheet that looks like a roster", async () => {
    await started({ Late: [ROSTER[0], ["L9", "Law", 9], ["A9", "Arts", 9]] });
    expect(said()).toEqual(["mayMatter:table A1"]);
  });

  test("audits a column without disturbing the round", async () => {
    await started({ Roster: withColumn(ROSTER, "By hand", 2, 1, 2, 3, 1, 3, 1, 2, 3) });
    expect([
      (await user.session.auditColumn("By hand")).fair,
      table("Audit").length > 0,
      (await verify()).findings,
    ]).toEqual([false, true, []]);
  });

  test("goes to a cell, widens it to its table, and explains its row", async () => {
    await started();
    const { workbook } = user.session;
    await workbook.goTo({ sheet: "Roster", row: 5, column: 1 });
    const { matches } = await user.session.ask("explain", { whom: await readSelectedRow(workbook) });
    expect([await workbook.selectedArea(true), matches.map(({ id }) => id)]).toEqual([
      { sheet: "Roster", top: 0, left: 0, rows: 10, columns: 3 },
      ["A1"],
    ]);
  });
});
