import { newSession, useExcel } from "../support/workbooks.js";

const excel = useExcel();

describe("round trips", () => {
  const rosterOf = (count, notes = "") => [
    ["ID", "Faculty", "GPA", "Notes"],
    ...Array.from({ length: count }, (_, i) => [`S${i}`, `F${i % 10}`, ((i * 7919) % 397) / 100, notes]),
  ];
  const largest = () => Math.max(...excel.host.syncs.flatMap(({ request, response }) => [request, response]));

  test("1,000 applicants take at most eleven", async () => {
    await excel.started({ Roster: rosterOf(1000) }, undefined, { capacityRule: { rule: "equal", groups: 20 } });
    excel.host.syncs = [];
    await excel.session.run();
    expect(excel.host.syncs.length).toBeLessThanOrEqual(11);
  });

  test("a look for changes surveys the workbook once, and notices a co-author's run", async () => {
    await excel.started();
    await newSession().run(undefined, { seed: "again", reason: "The dice rolled away" });
    excel.host.syncs = [];
    await excel.session.ask("preview", {});
    const alone = excel.host.syncs.splice(0).length;
    await excel.session.lookAgain(new AbortController().signal);
    expect([excel.host.syncs.length, excel.session.current().workbook.saved]).toEqual([alone, excel.saved()]);
  });

  test("none passes 2 MB at 20,000", async () => {
    await excel.started({ Roster: rosterOf(20_000) }, undefined, { explanations: true });
    await excel.session.run();
    expect([Object.keys(excel.groups()).length, largest() < 2_000_000]).toEqual([20_000, true]);
  });

  test("none passes 2 MB when scattered rows change", async () => {
    await excel.started({ Roster: rosterOf(40_000) }, undefined, { carry: ["Notes"] });
    const noted = excel.table("Assignment").filter((_, row) => row % 12 === 0);
    for (const { ID } of noted) excel.sheet("Roster").type(Number(ID.slice(1)) + 1, 3, [["x"]]);
    excel.host.syncs = [];
    await excel.session.run();
    const written = excel.table("Assignment").filter(({ Notes }) => Notes === "x");
    expect([written.length, largest() < 2_000_000]).toEqual([noted.length, true]);
  });

  test("none passes 2 MB with long text in every row", async () => {
    await excel.started({ Roster: rosterOf(1500, "長".repeat(1500)) }, undefined, { carry: ["Notes"] });
    await excel.session.run();
    expect([excel.table("Assignment")[1499].Notes.length, largest() < 2_000_000]).toEqual([1500, true]);
  });

  test("a response that is refused as too large is asked for again in parts", async () => {
    const Roster = rosterOf(2000).map((row, i) => (i > 1000 ? row.with(3, "x".repeat(9000)) : row));
    await excel.started({ Roster });
    expect([Object.keys(excel.groups()).length, largest() > 5_000_000]).toEqual([2000, true]);
  });
});
