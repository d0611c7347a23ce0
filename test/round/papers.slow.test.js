import { PAPER_KINDS } from "../../src/report/sheet.ts";
import { inExcel, inFile } from "../support/adapters.js";
import { codesOf, edited, ROSTER, SEATS, withColumn } from "../support/rounds.js";
import { OFFICE } from "../support/seasons.js";

const TABS = ["Committee report", "Letters", "Programme lists", "Public list"];
/** Three are tied for the last seat of group 1. */
const TIED = { Roster: ROSTER, Seats: [SEATS[0], [1, 7], [2, 2]] };
const DRAW = { seed: "spring", reason: "" };

describe.each([
  ["Excel", inExcel],
  ["a file", inFile],
])("papers in %s", (_, start) => {
  const user = start();
  const state = () => user.session.current();
  const said = (severity) => codesOf(state().findings, severity);
  const table = (name) => {
    const [headers, ...rows] = user.sheets()[name].slice(name === "Letters" ? 0 : 3);
    const filled = rows.filter((row) => row.some(Boolean));
    return filled.map((row) => Object.fromEntries(headers.map((header, column) => [header, row[column] ?? ""])));
  };
  const reported = (item) => table("Committee report").find(({ Item }) => Item === item);
  const listed = () => table("Programme lists").flatMap(({ Programme, ID }) => (ID ? `${Programme} ${ID}` : []));
  const differences = async () => codesOf((await user.session.ask("verify", {})).findings, "problem");
  async function started(sheets = OFFICE, draw = undefined) {
    user.open(sheets);
    expect(await user.session.run(await user.session.propose(), draw)).toBe(true);
  }
  async function withPapers(sheets, draw) {
    await started(sheets, draw);
    expect(await user.session.makePapers(PAPER_KINDS)).toBe(true);
  }
  async function agreed(asking = user.session.run()) {
    await asking;
    expect(await state().proposed.agree()).toBe(true);
  }

  test("are made only when asked for, and change no result", async () => {
    await started();
    const before = user.sheets();
    const { last } = state().workbook.saved;
    expect(await user.session.makePapers(["public", "report"])).toBe(true);
    const { "Committee report": report, "Public list": published, ...others } = user.sheets();
    expect([others, state().workbook.saved.last, said()]).toEqual([before, last, ["idsIdentify"]]);
    expect([report[0][0], published[0][0]]).toEqual(["Report to the committee", "Results by ID"]);
    await user.session.makePapers(["letters"]);
    expect([state().workbook.saved.papers, await differences()]).toEqual([["report", "letters", "public"], []]);
  });

  test("are refused once the inputs have changed, even if only in a name", async () => {
    await started();
    user.type("Roster", "B4", "Ada Sample");
    expect([await user.session.makePapers(["lists"]), said()]).toEqual([false, ["recomputeBeforePapers"]]);
    expect(user.sheets()).not.toHaveProperty("Programme lists");
  });

  test("go out of date when an address is corrected, though no result shows it", async () => {
    await withPapers({ Roster: withColumn(ROSTER, "E-mail", "l1@example.org"), Seats: SEATS }, DRAW);
    const preview = () => user.session.ask("preview", {});
    const { stale, account } = await preview();
    expect([stale, account.tables[0].columns.at(-1)]).toEqual([false, { name: "E-mail", uses: ["contact"] }]);
    user.type("Roster", "D2", "first@example.org");
    await user.session.makePapers(["lists"]);
    expect((await preview()).stale).toBe(true);
    await user.session.run();
    const { Email } = table("Letters").find(({ ID }) => ID === "L1");
    expect([(await preview()).stale, Email]).toEqual([false, "first@example.org"]);
  });

  test("follow a Recompute, the offers, a step and a reopening", async () => {
    await withPapers();
    user.type("Roster", "D8", 4);
    await user.session.run();
    expect([listed(), await differences()]).toEqual([["Lemuria 0072", "Oz 0075", "Thule 0071"], []]);

    await user.session.sendOffers();
    expect([reported("Placed").Detail, await differences()]).toEqual(["Accepted: 0. No reply yet: 3.", []]);
    user.type("Replies", "D2", "Accepted");
    user.type("Replies", "D3", "Declined");
    await agreed();
    expect([listed(), await differences()]).toEqual([["Lemuria 0073", "Oz 0075", "Thule 0072"], []]);
    expect(table("Programme lists").find(({ ID }) => ID === "0075").Status).toBe("Accepted");
    expect(table("Letters").find(({ ID }) => ID === "0073").Programme).toBe("Lemuria");
    expect(table("Public list")[0]).toMatchObject({ ID: "0071", Result: "No longer taking part", Programme: "" });

    await agreed(user.session.reopen("A grade was wrong"));
    expect([listed(), await differences()]).toEqual([["Lemuria 0072", "Oz 0075", "Thule 0071"], []]);
    expect([reported("Round reopened").Detail, state().finished.copies]).toEqual(["A grade was wrong.", []]);
  });

  test("can be asked for after offers, but not while a reply waits", async () => {
    await started();
    await user.session.sendOffers();
    user.type("Replies", "D2", "Declined");
    expect([await user.session.makePapers(["report"]), said()]).toEqual([false, ["stepBeforePapers"]]);
    await agreed();
    const decision = { kind: "decision", id: "0075", programme: "Thule", reason: "Appeal upheld" };
    await agreed(user.session.followUp({ exceptions: [decision] }));
    expect([await user.session.makePapers(PAPER_KINDS), await differences()]).toEqual([true, []]);
    expect(reported("Committee's decisions").Detail).toBe("0075, Thule: Appeal upheld.");
    expect([reported("More offers than places").Detail, reported("Another programme").Number]).toEqual(["Thule.", 1]);
  });

  test("say that they are not final until the draw", async () => {
    await withPapers(TIED);
    expect([reported("Result").Detail, reported("Waiting for the lottery").Number]).toEqual([
      expect.stringMatching(/^Not final/),
      3,
    ]);
    const names = table("Programme lists").filter(({ ID }) => ID);
    expect(names.map(({ Note }) => Note.slice(0, 9))).toEqual(new Array(6).fill("Not final"));
    await user.session.run(undefined, DRAW);
    expect([reported("Seed").Detail, reported("Waiting for the lottery"), await differences()]).toEqual([
      "spring",
      undefined,
      [],
    ]);
  });

  test("mark every row of a trial, and hide its seed", async () => {
    await withPapers(TIED);
    await user.session.trialDraw();
    const outgoing = TABS.slice(1).flatMap((tab) => table(tab).filter(({ ID }) => ID));
    expect(outgoing.map((row) => Object.values(row).join().includes("TRIAL"))).toEqual(new Array(27).fill(true));
    expect([reported("Result").Detail, reported("Seed").Detail]).toEqual([expect.stringMatching(/^TRIAL/), "(hidden)"]);
    expect([table("Public list")[0].Seed, user.sheets()["Public list"][1][0]]).toEqual([
      "(hidden)",
      "TRIAL. This is not the result: the real draw will differ.",
    ]);
    expect([await user.session.makePapers(["lists"]), said()]).toEqual([false, ["onlyTrial"]]);
  });

  test("that were edited fail to verify, and are copied before they are written again", async () => {
    await withPapers();
    user.type("Committee report", "B6", 5);
    user.type("Letters", "D2", "Changed by hand");
    expect(await differences()).toEqual(["cellDiffers B6", "cellDiffers D2"]);
    await user.session.run();
    expect([state().finished.copies, await differences()]).toEqual([
      ["Committee report (your edits)", "Letters (your edits)"],
      [],
    ]);
    expect([await user.session.run(), said("warning")]).toEqual([true, []]);
  });

  test("are no longer made once their sheets are deleted, before or after offers", async () => {
    await withPapers();
    user.deleteSheet("Public list");
    expect([await differences(), await user.session.run(), await user.session.sendOffers()]).toEqual([[], true, true]);
    user.deleteSheet("Letters");
    expect([await differences(), await user.session.run()]).toEqual([[], true]);
    expect([TABS.filter((tab) => tab in user.sheets()), state().workbook.saved.papers]).toEqual([
      ["Committee report", "Programme lists"],
      ["report", "lists"],
    ]);
  });

  test("take in a late applicant and a withdrawal", async () => {
    await withPapers(OFFICE, DRAW);
    await user.session.sendOffers();
    user.type("Roster", "G8", "Withdrawn");
    for (const [column, value] of Object.entries({ A: "L76", B: "Flo Example", C: "Arts", D: 4, E: "Atlantis" }))
      user.type("Roster", `${column}9`, value);
    await agreed();
    expect(table("Programme lists")[1]).toMatchObject({ Programme: "Atlantis", ID: "L76", Name: "Flo Example" });
    expect(table("Public list").at(-1)).toMatchObject({ ID: "L76", Group: "", "Order ticket": expect.any(String) });
    expect([reported("Withdrew after offers").Detail, reported("Placed"), await differences()]).toEqual([
      "0075.",
      expect.objectContaining({ Number: 4, "Out of": 6 }),
      [],
    ]);
  });

  test("are kept with the old round, emptied, and filled again by the next", async () => {
    await withPapers();
    const letters = user.sheets().Letters;
    await user.session.startNewRound();
    const kept = Object.keys(user.sheets()).find((name) => /^Letters \d/.test(name));
    expect([user.sheets()[kept], TABS.flatMap(table)]).toEqual([letters, []]);
    expect([await user.session.makePapers(["report"]), said()]).toEqual([false, ["noResultForPapers"]]);
    await user.session.run();
    expect([table("Letters").length, state().finished.copies, said("warning"), await differences()]).toEqual([
      5,
      [],
      [],
      [],
    ]);
  });

  test("that are kept as copies are not taken for inputs", async () => {
    const others = ROSTER.slice(1).map(([id, faculty, rank]) => [id, `${id} Example`, faculty, 3 - rank / 10, "Oz"]);
    await withPapers({ ...OFFICE, Roster: [...edited(OFFICE.Roster, { G8: "Withdrawn" }), ...others] }, DRAW);
    await user.session.run();
    const saidAtFirst = said();
    await user.session.startNewRound();
    expect([await user.session.run(), said()]).toEqual([true, saidAtFirst]);
  });

  test("stay in the language of the other sheets", async () => {
    await started();
    user.session.language.choose("ja");
    await user.session.makePapers(["report"]);
    user.session.language.choose("en");
    const report = user.sheets()[state().workbook.resultSheets.get("report")];
    expect([report[0][0], await differences()]).toEqual(["Report to the committee", []]);
  });

  test("give one programme's list to copy, and keep no sheet for it", async () => {
    await started();
    const ask = (programme) => user.session.ask("programmeList", { programme });
    expect(await ask(" thule")).toEqual({
      findings: [],
      programmes: ["Atlantis", "Lemuria", "Oz", "Thule"],
      rows: [
        ["Programme", "ID", "Name", "Note"],
        ["Thule", "0071", "Ada Example", ""],
      ],
    });
    expect([(await ask()).rows.length, (await ask("Atlantis")).rows[1][3]]).toEqual([5, "Nobody is on this list."]);
    const unknown = await ask("Thul");
    expect([codesOf(unknown.findings), unknown.rows]).toEqual([["noSuchList"], []]);
    expect(user.sheets()).not.toHaveProperty("Programme lists");
  });
});
