import { decide } from "../../src/intake/decide.ts";
import { migrated } from "../../src/round/saved/migrations.ts";
import { inExcel, inFile } from "../support/adapters.js";
import { codesOf, edited, withColumn } from "../support/rounds.js";
import { OFFICE, PARTNERS, STUDENTS } from "../support/seasons.js";

const MARKED = withColumn(STUDENTS, "", "", "Zork", "ok", "no", "ok", "ok", "ok");
const BY_COLUMN = { kind: "leaveOut", header: "Zork", text: "no" };

describe.each([
  ["Excel", inExcel],
  ["a file", inFile],
])("in %s", (_, adapter) => {
  const user = adapter();
  const codes = (severity) => codesOf(user.session.current().findings, severity).map((one) => one.split(" ")[0]);
  const run = async (...decisions) => user.session.run(decisions.reduce(decide, await user.session.propose()));
  const rowOf = (sheet, key) => user.sheets()[sheet].find(([first]) => first === key);
  const letterTo = async (whom) => (await user.session.ask("explain", { whom })).matches[0].text;
  const isConfirmed = async () => (await user.session.ask("verify", {})).confirmed !== undefined;
  const isStale = async () => (await user.session.ask("preview", {})).stale;
  const offers = () => user.sheets().Offers.slice(3);

  test("someone who is not eligible is told so, counted and listed, and never called withdrawn", async () => {
    user.open({ ...OFFICE, Roster: MARKED });
    await run(BY_COLUMN);
    await user.session.makePapers(["letters", "report"]);
    const letter = await letterTo("Bo Example");
    expect(letter).toMatch(/not eligible/);
    const parts = ["", ...letter.split("\n\n"), "", "", "", ""];
    expect(rowOf("Letters", "0072")).toEqual(["0072", "Bo Example", "", "Not eligible", "", letter, ...parts]);
    expect(rowOf("Record", 'Not eligible: "Zork" is "no"').slice(1)).toEqual([1, "0072"]);
    expect(rowOf("Record", "Withdrawn")[1]).toBe(0);
    expect(
      Object.values(user.sheets())
        .flat()
        .filter(([item]) => item === "Not eligible, and left out"),
    ).toHaveLength(1);
    expect([await isStale(), await isConfirmed()]).toEqual([false, true]);

    user.type("Roster", "G5", "Withdrawn");
    expect([await isStale(), await isConfirmed()]).toEqual([true, false]);
  });

  test("someone who chose a closed programme is told that it is closed", async () => {
    user.open({ ...OFFICE, Partners: withColumn(PARTNERS, "Zork", "no", "ok", "ok", "ok") });
    await run(BY_COLUMN);
    expect(await letterTo("0071")).toContain("Your 1st choice was Thule. It is closed in this round");
    expect(rowOf("Record", 'Closed: "Zork" is "no"').slice(1)).toEqual([1, "Thule"]);
  });

  test.each([
    ["a named text", "H4", "no"],
    ["a status", "G4", "Disqualified"],
  ])("after offers %s takes nothing and is reported, and a withdrawal still frees the place", async (_, cell, text) => {
    user.open({ ...OFFICE, Roster: MARKED });
    await run(BY_COLUMN);
    await user.session.sendOffers();
    const before = offers();
    user.type("Roster", cell, text);
    await user.session.run();
    expect([codes("warning"), user.session.current().proposed, offers()]).toEqual([
      ["notEligibleAfterOffers"],
      undefined,
      before,
    ]);
    expect(await letterTo("0071")).toMatch(/offer you a place at Thule/);
    expect(await letterTo("0072")).toMatch(/not eligible/);

    user.type("Roster", "G4", "Withdrawn");
    await user.session.run();
    expect(user.session.current().proposed.proposal.moves[0]).toMatchObject({ id: "0071", because: "withdrawn" });
  });

  test("a struck-through row is asked about, and the answer survives freezing", async () => {
    user.open(OFFICE);
    user.strike("Roster", ["A5", "B5", "C5", "D5"]);
    await run();
    expect(codes("warning")).toEqual(["struckRows"]);
    expect(await letterTo("0072")).toMatch(/a place at Lemuria/);

    await run({ kind: "struckRows", as: "not-eligible" });
    expect([codes("warning"), rowOf("Record", "Not eligible: struck through").slice(1)]).toEqual([[], [1, "0072"]]);
    await user.session.sendOffers();
    expect([await letterTo("0072"), await isConfirmed()]).toEqual([expect.stringMatching(/not eligible/), true]);

    user.strike("Roster", ["A4"]);
    await user.session.run();
    expect([codes("warning"), user.session.current().proposed]).toEqual([["notEligibleAfterOffers"], undefined]);
  });

  test("a line through a row that is drawn later makes the result stale", async () => {
    user.open(OFFICE);
    await run({ kind: "struckRows", as: "withdrawn" });
    user.strike("Roster", ["A5"]);
    expect([await isStale(), await isConfirmed()]).toEqual([true, false]);
    await user.session.run();
    expect(rowOf("Record", "Withdrawn").slice(1)).toEqual([1, "0072"]);
  });

  test("a line through one value leaves nobody out, and one through a programme is asked about", async () => {
    user.open(OFFICE);
    user.strike("Roster", ["E4"]);
    user.strike("Partners", ["A3", "B3"]);
    await run({ kind: "struckRows", as: "withdrawn" });
    expect([codes("warning"), rowOf("Record", "Applicants")[1]]).toEqual([["struckCells", "struckProgrammes"], 5]);
    await run({ kind: "struckProgrammes", as: "closed" });
    expect(rowOf("Record", "Closed: struck through").slice(1)).toEqual([1, "Lemuria"]);
  });

  test("Disqualified is not eligible, but stays a withdrawal in a round that an earlier release saved", async () => {
    user.open({ ...OFFICE, Roster: edited(STUDENTS, { G5: "Disqualified" }) });
    await run();
    expect(await letterTo("0072")).toMatch(/not eligible/);
    const plan = await user.session.propose();
    await user.session.run({ ...plan, setup: migrated({ format: 2, setup: plan.setup }).setup });
    expect(rowOf("Record", "Withdrawn").slice(1)).toEqual([1, "0072"]);
  });
});
