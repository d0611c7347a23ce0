import { columnName } from "../../src/common/address.ts";
import { inExcel, inFile } from "../support/adapters.js";
import { codesOf, ROSTER, SEATS } from "../support/rounds.js";
import { FIRST_OFFERS, OFFICE, offersIn } from "../support/seasons.js";
import { told } from "../support/told.js";

describe.each([
  ["Excel", inExcel],
  ["a file", inFile],
])("a season in %s", (_, start) => {
  const user = start();
  const state = () => user.session.current();
  const said = (...severities) =>
    (severities.length > 0 ? severities : ["problem", "warning"]).flatMap((one) => codesOf(state().findings, one));
  const table = (name) => {
    const [headers, ...rows] = user.sheets()[name].slice(3);
    return rows.map((row) => Object.fromEntries(headers.map((header, column) => [header, row[column]])));
  };
  const offers = () => offersIn(table("Offers"));
  const rowOf = (id) => table("Offers").find(({ ID }) => ID === id);
  const verify = () => user.session.ask("verify", {});
  const typeRow = (sheet, row, values) =>
    values.forEach((value, column) => value !== "" && user.type(sheet, `${columnName(column)}${row}`, value));
  async function sent(sheets = OFFICE, draw = undefined) {
    user.open(sheets);
    await user.session.run(await user.session.propose(), draw);
    await user.session.sendOffers();
    expect(said("problem")).toEqual([]);
  }
  /** Agrees to what is proposed, and has the season verified. */
  async function step(asking = user.session.run()) {
    await asking;
    expect(said("problem")).toEqual([]);
    expect(await state().proposed.agree()).toBe(true);
    expect(codesOf((await verify()).findings, "problem")).toEqual([]);
  }

  test("starts with the first result as offers, and a sheet for replies", async () => {
    await sent();
    expect([
      offers(),
      user
        .sheets()
        .Replies.slice(0, 2)
        .map((row) => row.slice(0, 3)),
    ]).toEqual([
      FIRST_OFFERS,
      [
        ["ID", "Name", "Offer"],
        ["0071", "Ada Example", "Thule"],
      ],
    ]);
    expect([await user.session.run(), said(), (await verify()).findings]).toEqual([true, [], []]);
  });

  test("shows by name what a decline would do, writes only once agreed, and applies it once", async () => {
    await sent();
    const { Placement, Assignment } = user.sheets();
    user.type("Replies", "D2", "Declined");
    expect([await user.session.run(), offers()]).toEqual([false, FIRST_OFFERS]);
    expect(state().proposed.proposal.moves.map(({ name, before, after }) => [name, before, after])).toEqual([
      ["Ada Example", "Thule", undefined],
      ["Bo Example", "Lemuria", "Thule"],
      ["Cy Example", "Oz", "Lemuria"],
      ["Di Example", undefined, "Oz"],
    ]);
    await step();
    const { Log, Replies } = user.sheets();
    expect(Replies.slice(4).map(([id, , offer]) => `${id} ${offer}`)).toEqual([
      "0072 Thule",
      "0073 Lemuria",
      "0074 Oz",
    ]);
    expect(await user.session.run()).toBe(true);
    expect(user.sheets()).toMatchObject({ Log, Replies, Placement, Assignment });
    expect(table("Waiting lists").map(({ Programme, ID }) => `${Programme} ${ID}`)).toEqual(["Oz 0075", "Thule 0074"]);
  });

  test("moves nobody who has accepted, and keeps someone who still waits for better choices only", async () => {
    await sent();
    user.type("Replies", "D3", "accepted");
    user.type("Replies", "D4", "Declined, still waiting");
    user.type("Roster", "G4", "Withdrawn");
    await step();
    expect(offers()).toEqual({ "0072": "Lemuria", "0074": "Thule", "0075": "Oz" });
    expect(rowOf("0073")).toMatchObject({ Status: "Waiting", "Still waiting for": "Lemuria" });
  });

  test("reads a form's export pasted beneath the prefilled rows", async () => {
    await sent();
    typeRow("Replies", 7, ["ID", "Start time", "Student number", "Do you accept your offer?"]);
    typeRow("Replies", 8, [1, "Monday", "００７３", "I decline"]);
    typeRow("Replies", 9, [2, "Tuesday", "００７３", "I decline"]);
    await step();
    expect(offers()).toEqual({ "0071": "Thule", "0072": "Lemuria", "0074": "Oz" });
  });

  test("does not let a form that was sent twice decline her next offer", async () => {
    await sent();
    typeRow("Replies", 7, ["Student number", "Reply"]);
    for (const row of [8, 9]) typeRow("Replies", row, ["００７２", "Declined, still waiting"]);
    await step();
    user.type("Replies", "D2", "Declined");
    await step();
    expect([await user.session.run(), offers()["0072"]]).toEqual([true, "Thule"]);
  });

  test("writes nothing if a reply cannot be used, and names each cell", async () => {
    await sent();
    user.type("Replies", "D2", "maybe");
    user.type("Replies", "D3", "Declined");
    typeRow("Replies", 5, ["X9", "", "", "Accepted"]);
    typeRow("Replies", 6, ["００７５", "", "", "Accepted"]);
    const before = user.sheets();
    expect([await user.session.run(), state().proposed, user.sheets()]).toEqual([false, undefined, before]);
    expect(said()).toEqual(["unknownReply D2", "replyFromUnknown A5", "replyWithoutOffer D6"]);
  });

  test("refuses a reply to an offer from which she has moved up", async () => {
    await sent();
    user.type("Replies", "D2", "Declined");
    await step();
    user.type("Replies", "D3", "Declined");
    await user.session.run();
    expect(said()).toEqual(["replyToOtherOffer D3"]);
  });

  test("evicts nobody when places are cut, and makes no offer until the programme is under its number", async () => {
    await sent();
    user.type("Partners", "B2", 0);
    await step();
    expect([offers(), table("Programmes").find(({ Programme }) => Programme === "Thule").Exception]).toEqual([
      FIRST_OFFERS,
      "1 over its number",
    ]);
    user.type("Replies", "D2", "Declined");
    await step();
    expect(offers()).toEqual({ "0072": "Lemuria", "0073": "Oz" });
  });

  test("queues late rows and new choices behind earlier requests, and reports a corrected grade", async () => {
    await sent();
    typeRow("Roster", 9, ["L1", "Fay Example", "Law", 4, "Oz", "Atlantis"]);
    await step();
    user.type("Roster", "F8", "Atlantis");
    user.type("Roster", "D7", 4);
    await step();
    expect([offers(), said("warning"), rowOf("0075")["Still waiting for"]]).toEqual([
      { ...FIRST_OFFERS, L1: "Atlantis" },
      ["editedAfterOffers A7"],
      "Oz; Atlantis",
    ]);
    expect(codesOf((await verify()).findings)).toEqual(["editedAfterOffers A7"]);
    expect((await user.session.ask("explain", { whom: "L1" })).matches).toEqual([
      {
        id: "L1",
        details: "Fay Example",
        text: expect.stringMatching(/^We are pleased to offer you a place at Atlantis.*number 3 on its waiting list/s),
      },
    ]);
  });

  test("keeps and marks a committee's decisions, each of which needs a reason", async () => {
    await sent();
    const decision = { kind: "decision", id: "0075", programme: "thule", reason: " " };
    await user.session.followUp({ exceptions: [decision] });
    expect(said()).toEqual(["exceptionNeedsReason"]);
    await step(user.session.followUp({ exceptions: [{ ...decision, reason: "Medical" }] }));
    await step(user.session.followUp({ exceptions: [{ kind: "takenBack", id: "0071", reason: "Forged" }] }));
    await user.session.run();
    expect([offers()["0075"], rowOf("0075").Exception]).toEqual(["Thule", "Committee's decision (Thule): Medical"]);
    expect(rowOf("0071")).toMatchObject({ Status: "Waiting", Exception: "Offer taken back (Thule): Forged" });
    expect(codesOf((await verify()).findings)).toEqual(["decisionListed", "decisionListed"]);
    const { matches, findings } = await user.session.ask("explain", { whom: "Ed Ex" });
    expect(matches[0].text).toContain("The committee made a special decision to offer you a place at Thule.");
    expect(matches[0].text).not.toContain("Medical");
    expect(told(findings[0].items[0])).toMatch(/Medical$/);
  });

  test.each([
    ["Offers", "D5", "cellDiffers D5"],
    ["Log", "D5", "seasonSheetDamaged"],
    ["Frozen inputs", "I6", "seasonSheetDamaged"],
  ])("does not confirm an edited %s", async (sheet, cell, code) => {
    await sent();
    user.type(sheet, cell, "Oz");
    const { confirmed, findings } = await verify();
    expect([confirmed, codesOf(findings)]).toEqual([undefined, [code]]);
  });

  test("is reopened with a reason, after showing who would lose an offer", async () => {
    await sent();
    user.type("Roster", "D7", 4);
    expect([await user.session.run(undefined, { seed: "new", reason: "x" }), said()]).toEqual([false, ["offersSent"]]);
    await user.session.reopen("Wrong grade");
    expect(state().proposed.proposal.moves.map(({ id, after }) => [id, after])).toEqual([
      ["0071", "Lemuria"],
      ["0072", undefined],
    ]);
    await step(Promise.resolve());
    expect([offers(), table("Record").find(({ Item }) => Item === "Round reopened").Value]).toEqual([
      {},
      "Wrong grade",
    ]);
    await user.session.sendOffers();
    expect([offers()["0074"], table("Log").map(({ Code }) => Code)]).toEqual(["Thule", ["sent", "reopened", "sent"]]);
    expect((await verify()).confirmed).toBeDefined();
  });

  test("sends only a result that is real and up to date", async () => {
    user.open({ Roster: ROSTER, Seats: SEATS });
    await user.session.run(await user.session.propose());
    expect([await user.session.sendOffers(), said()]).toEqual([false, ["drawBeforeOffers"]]);
    await user.session.trialDraw();
    expect([await user.session.sendOffers(), said(), codesOf((await verify()).findings)]).toEqual([
      false,
      ["onlyTrial"],
      ["onlyTrial"],
    ]);
    expect([user.sheets().Assignment[0][0], table("Record").find(({ Item }) => Item === "Seed").Value]).toEqual([
      expect.stringMatching(/^TRIAL/),
      "(hidden)",
    ]);
    await user.session.run(undefined, { seed: "spring", reason: "" });
    user.type("Roster", "C2", 9);
    expect([await user.session.sendOffers(), said()]).toEqual([false, ["recomputeBeforeOffers"]]);
  });

  test("calls up a numbered reserve list when there are no programmes, once its ties are drawn", async () => {
    const Roster = [
      ["ID", "Panel", "Rank"],
      ["A1", "Arts", 1],
      ["A2", "Arts", 2],
      ["A3", "Arts", 3],
      ["B1", "Biology", 1],
      ["B2", "Biology", 2],
      ["B3", "Biology", 3],
    ];
    user.open({ Roster, Seats: [["Capacity"], [2]] });
    await user.session.run(await user.session.propose());
    expect([await user.session.sendOffers(), said()]).toEqual([false, ["queueNeedsSeed"]]);
    await user.session.run(undefined, { seed: "grants", reason: "" });
    await user.session.sendOffers();
    const reserve = table("Offers").filter((row) => row["Reserve number"]);
    expect(reserve.map((row) => `${row["Reserve number"]} ${row.ID[1]}`)).toEqual(["1 2", "2 2", "3 3", "4 3"]);
    user.type("Replies", "D2", "Declined");
    await step();
    expect([rowOf(reserve[0].ID).Offer, rowOf(reserve[1].ID)["Reserve number"]]).toEqual([1, 1]);
  });

  test("asks before last year's seed decides a new roster, and a new round keeps the old sheets", async () => {
    user.open({ Roster: ROSTER, Seats: SEATS });
    await user.session.run(await user.session.propose(), { seed: "last year", reason: "" });
    const { Record } = user.sheets();
    for (let row = 2; row <= 7; row++) user.type("Roster", `A${row}`, `New${row}`);
    expect([await user.session.run(), said("warning"), state().proposed.proposal.isMostlyNew]).toEqual([
      false,
      ["mostlyNew"],
      true,
    ]);
    await user.session.startNewRound();
    await user.session.run();
    const kept = Object.keys(user.sheets()).find((name) => /^Record \d{4}-/.test(name));
    expect([user.sheets()[kept], state().workbook.saved.history, said("warning")]).toEqual([Record, [], []]);
  });
});
