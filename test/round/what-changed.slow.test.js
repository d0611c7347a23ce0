import { Session } from "../../src/round/session/session.ts";
import { inExcel, inFile } from "../support/adapters.js";
import { ROSTER, SEATS } from "../support/rounds.js";
import { OFFICE } from "../support/seasons.js";
import { officeOf } from "./season/office.js";

describe.each([
  ["Excel", inExcel()],
  ["a file", inFile()],
])("what changed, in %s", (_, user) => {
  const office = officeOf(user);

  async function start(sheets) {
    user.open(sheets);
    await user.session.run(await user.session.propose(), { seed: "spring", reason: "" });
  }

  /** What a pane that is opened afresh knows. */
  async function savedAfterReload() {
    const session = new Session(user.session.workbook, user.session.language);
    await session.refresh();
    return session.current().workbook.saved;
  }

  test("outlasts a reload, names the place that was freed, and is replaced by the next run", async () => {
    await start(OFFICE);
    user.type("Roster", "G4", "Withdrawn");
    await user.session.run();
    const { first, total } = (await savedAfterReload()).last.changes;
    expect(first.slice(0, 2)).toEqual([
      { id: "0071", name: "Ada Example", what: "left", before: 1, after: "", freedPlace: "Thule" },
      { id: "0072", name: "Bo Example", what: "programme", before: "Lemuria", after: "Thule" },
    ]);
    expect(office.table("Changes")).toHaveLength(total);
    expect(office.table("Changes")[0]).toMatchObject({ ID: "0071", "Place freed": "Thule" });
    await office.expectVerified();
    await user.session.run();
    expect((await savedAfterReload()).last.changes).toEqual({ total: 0, first: [] });
  });

  test("names the seat that was freed, and none for someone who had missed the cut", async () => {
    await start({ Roster: ROSTER, Seats: SEATS.slice(0, 2) });
    for (const cell of ["A2", "A5"]) user.type("Roster", cell, `New ${cell}`);
    await user.session.run();
    const left = (await savedAfterReload()).last.changes.first.filter(({ what }) => what === "left");
    expect(left.map(({ id, freedSeat }) => [id, freedSeat])).toEqual([
      ["L1", 1],
      ["L4", undefined],
    ]);
  });

  test("tells missing the cut from a group that has its number", async () => {
    await start({ Roster: ROSTER.slice(0, 3), Seats: [["Capacity"], [1]] });
    user.type("Roster", "C2", 3);
    await user.session.run();
    expect((await savedAfterReload()).last.changes.first).toMatchObject([
      { id: "L1", after: 2, missedCut: { before: false, after: true } },
      { id: "L2", before: 2, missedCut: { before: true, after: false } },
    ]);
  });

  test("keeps only the first hundred entries, and counts all", async () => {
    const Roster = [ROSTER[0], ...Array.from({ length: 150 }, (__, index) => [`S${index}`, "Law", index + 1])];
    await start({ Roster, Seats: [["Capacity"], [140], [150]] });
    user.type("Seats", "A2", 10);
    await user.session.run();
    const { first, total } = (await savedAfterReload()).last.changes;
    expect([first.length, total]).toEqual([100, 130]);
  });

  test("after offers, tells of the latest step that moved anyone", async () => {
    await office.send(OFFICE);
    expect((await savedAfterReload()).season.lastMoves).toBeUndefined();
    office.reply("0071", "Declined");
    await user.session.refresh();
    await office.step();
    await office.step();
    expect((await savedAfterReload()).season.lastMoves.first.slice(0, 2)).toEqual([
      { id: "0071", name: "Ada Example", because: "declined", before: "Thule" },
      { id: "0072", name: "Bo Example", before: "Lemuria", after: "Thule" },
    ]);
    await office.expectVerified();
  });
});
