import { readFileSync } from "node:fs";
import { inExcel, inFile } from "../../support/adapters.js";
import { officeOf } from "./office.js";

const user = inExcel();
const office = officeOf(user);

const HEADER = ["ID", "Name", "Email", "Faculty", "Rank", "TOEFL", "Choice 1", "Choice 2"];
const person = (id, rank, toefl, ...choices) => [
  id,
  `Invented ${id.at(-1)}`,
  `${id.at(-1)}@example.org`,
  "Law",
  rank,
  toefl,
  ...choices,
];
const ROSTER = [
  HEADER,
  person("K1a", 1, 85, "Thule", "Lemuria"),
  person("K2b", 2, 85, "Thule", "Lemuria"),
  person("K3c", 3, 80, "Thule", ""),
  person("K4d", 4, 100, "Thule", ""),
];
const PARTNERS = [
  ["Programme", "Places", "Requirements", "Ranking"],
  ["Thule", 1, "", ""],
  ["Lemuria", 1, "", ""],
];
const SHEETS = { Roster: ROSTER, Partners: PARTNERS, Seats: [["Capacity"], [1], [1], [1], [1]] };
const FIRST = { K1a: "Thule", K2b: "Lemuria" };
const decisions = [
  { kind: "criterion", header: "Requirements", use: "requirements" },
  { kind: "criterion", header: "Ranking", use: "ranking" },
];

const send = (terms) => office.send(SHEETS, { decisions, terms, papers: ["letters", "public", "report"] });
const asking = (programme) => ROSTER.map((row, index) => (index > 2 ? row.with(7, programme) : row));
async function refused(details = {}, ...answers) {
  const before = user.sheets();
  await user.session.followUp(details, office.plan(...answers));
  expect([user.sheets(), office.state().proposed]).toEqual([before, undefined]);
  return office
    .state()
    .findings.filter(({ severity }) => severity === "problem")
    .flatMap(({ items }) => items);
}

describe("a new programme", () => {
  test("judges by the frozen rows, keeps its frozen terms, and tells who does not meet them", async () => {
    await send();
    office.retype("Partners", [...PARTNERS, ["Avalon", 1, "TOEFL >= 90", ""]]);
    office.retype("Roster", asking("Avalon").with(3, asking("Avalon")[3].with(5, 120)));
    await office.step();
    expect([office.offers(), office.said("warning")]).toEqual([{ ...FIRST, K4d: "Avalon" }, ["editedAfterOffers A4"]]);
    expect(office.letterTo("K3c")).toContain(
      'Your 2nd choice was Avalon. You were not eligible for it. It requires at least 90 in "TOEFL" (yours is 80).',
    );

    office.retype("Partners", [...PARTNERS, ["Avalon", 2, "", ""]]);
    await office.step();
    expect(office.offers()).toEqual({ ...FIRST, K4d: "Avalon" });
    await office.expectVerified();
  });

  test("freezes a column that the roster gained when it first needs it", async () => {
    await send();
    const withGerman = (levels) => asking("Avalon").map((row, index) => [...row, ["German", "", "", ...levels][index]]);
    office.retype("Partners", [...PARTNERS, ["Avalon", 1, "German B2", ""]]);
    office.retype("Roster", withGerman(["B1", "C1"]));
    await office.step();
    expect([office.offers().K4d, office.said("note")]).toEqual(["Avalon", expect.arrayContaining(["valuesFrozenNow"])]);
    office.retype("Roster", withGerman(["C2", "A1"]));
    expect([await office.step(), office.said("warning")]).toEqual([
      undefined,
      ["editedAfterOffers A4", "editedAfterOffers A5"],
    ]);
    await office.expectVerified();
  });

  test("keeps a ranking that is longer than a cell", async () => {
    await send();
    const others = Array.from({ length: 2500 }, (_, index) => `Z${100000 + index}`);
    office.retype("Partners", [...PARTNERS, ["Avalon", 1, "", [...others, "K4d", "K3c"].join("; ")]]);
    office.retype("Roster", asking("Avalon"));
    await office.step();
    expect([office.offers().K4d, office.table("Log").some(({ Code }) => Code === "continued")]).toEqual([
      "Avalon",
      true,
    ]);
    await office.expectVerified();
  });
});

describe("a row that goes while a like one comes", () => {
  const corrected = ROSTER.with(2, ROSTER[2].with(0, "K9b"));

  test("stops the step until the user says that it is a correction, which keeps the offer and the ticket", async () => {
    await send();
    const ticket = office.table("Public list")[1].Ticket;
    office.retype("Roster", corrected);
    const [{ code, cell, answers }] = await refused();
    expect([code, cell.row, answers.map(({ kind }) => kind)]).toEqual([
      "mayBeCorrection",
      2,
      ["renamed", "notRenamed"],
    ]);
    await office.step({}, answers[0]);
    expect(office.offers()).toEqual({ K1a: "Thule", K9b: "Lemuria" });
    expect(office.table("Public list").at(-1)).toMatchObject({ ID: "K9b", "ID in the draw": "K2b", Ticket: ticket });
    const { matches } = await user.session.ask("explain", { whom: "K9b" });
    expect(matches.map(({ text }) => text)).toEqual([office.letterTo("K9b")]);

    office.retype("Roster", [...corrected, person("K2b", 5, 70, "Thule").with(1, "Another").with(2, "")]);
    expect((await refused()).map(({ code }) => code)).toEqual(["nameTaken"]);
  });

  test("is a late applicant if the user says so", async () => {
    await send();
    office.retype("Roster", corrected);
    await office.step({}, { kind: "notRenamed", name: "K9b" });
    expect([office.offers(), office.said("warning")]).toEqual([FIRST, ["rowGoneAfterOffers"]]);
  });

  test.each([
    ["name", ["Lemuria University", 3, "", ""], ROSTER],
    ["other cells", ["Avalon", 1, "", ""], ROSTER],
    ["choosers", ["Avalon", 3, "", ""], ROSTER.map((row) => row.map((cell) => (cell === "Lemuria" ? "Avalon" : cell)))],
  ])("is asked about for a programme with like %s", async (_, row, roster) => {
    await send();
    office.retype("Partners", PARTNERS.with(2, row));
    office.retype("Roster", roster);
    const [{ answers }] = await refused();
    await office.step({}, answers[0]);
    expect(office.offers()).toEqual({ K1a: "Thule", K2b: row[0] });
    expect(office.letterTo("K2b")).toContain(`a place at ${row[0]}, your 2nd choice`);
    await office.expectVerified();
  });

  test("is not asked about where nothing is alike, and the holder of the deleted programme is named", async () => {
    await send();
    office.retype("Partners", PARTNERS.with(2, ["Avalon", 3, "", ""]));
    await office.step();
    const { facts } = office.state().findings.find(({ code }) => code === "removedButHeld").items[0];
    expect([office.offers(), facts]).toEqual([FIRST, { programme: "Lemuria", ids: ["K2b"] }]);
  });

  test("cannot be said of a row that is still there", async () => {
    await send();
    expect((await refused({}, { kind: "renamed", from: "K1a", to: "K2b" })).map(({ code }) => code)).toEqual([
      "cannotRename",
    ]);
  });
});

test("a corrected name or address is a step, also for a late applicant, and reaches the letters", async () => {
  await send();
  const withLate = [...ROSTER, person("K5e", 5, 90, "Thule")];
  office.retype("Roster", withLate);
  await office.step();
  office.retype(
    "Roster",
    withLate.with(1, ROSTER[1].with(1, "Invented Z")).with(5, withLate[5].with(2, "new@example.org")),
  );
  await office.expectVerified();
  expect((await office.step()).moves.map(({ because }) => because)).toEqual(["contact", "contact"]);
  const letters = Object.fromEntries(office.table("Letters").map(({ ID, Name, Email }) => [ID, `${Name} ${Email}`]));
  expect(letters).toMatchObject({ K1a: "Invented Z a@example.org", K5e: "Invented e new@example.org" });
  await office.expectVerified();
});

test("nobody is shown a letter while a reply waits to be taken in", async () => {
  await send();
  office.reply("K1a", "Declined");
  const { findings, matches } = await user.session.ask("explain", { whom: "K1a" });
  expect([findings.map(({ code }) => code), matches]).toEqual([["stepBeforeLetters"], []]);
});

test("an offer lapses only when the user asks, after its date, and is not called a decline", async () => {
  await send({ replyBy: "2020-01-31" });
  expect([office.said("warning"), await office.step()]).toEqual([["replyByPassed"], undefined]);
  expect(office.letterTo("K1a")).toContain("Please reply by 2020-01-31.");
  office.reply("K2b", "Accepted");
  await office.step({ lapse: true, replyBy: "2999-01-31" });
  expect(office.table("Offers").map((row) => [row.Status, row["Reply by"] ?? ""])).toEqual([
    ["Lapsed", ""],
    ["Accepted", ""],
    ["No reply yet", "2999-01-31"],
    ["Waiting", ""],
  ]);
  expect(office.letterTo("K1a")).not.toMatch(/declin/i);
  expect(office.state().workbook.saved.season.tally).toMatchObject({ left: 0, lapsed: 1 });
  expect([await office.step({ lapse: true }), office.said("note")]).toEqual([
    undefined,
    expect.arrayContaining(["nothingOverdue"]),
  ]);
  await office.expectVerified();
});

test.each(["31.1.2027", "2027-02-30"])("%s is no reply-by date", async (replyBy) => {
  user.open(SHEETS);
  await user.session.run(await user.session.propose());
  expect([await user.session.sendOffers({ replyBy }), office.said("problem")]).toEqual([false, ["notReplyByDate"]]);
});

test.each([
  ["corrected", { K1a: "Thule", K2b: "Thule" }],
  ["rejoined", { K1a: "Lemuria", K2b: "Thule" }],
])("a reply that is %s takes nobody's offer away", async (kind, offers) => {
  await send();
  office.reply("K1a", "Declined");
  await office.step();
  await office.step({ exceptions: [{ kind, id: "invented a", reason: "Wrong row" }] });
  expect(office.offers()).toEqual(offers);
  expect((await refused({ exceptions: [{ kind, id: "K3c", reason: "x" }] })).map(({ code }) => code)).toEqual([
    "noReplyToCorrect",
  ]);
  await office.expectVerified();
});

test("reopening says who would get a place again, and keeps dated copies", async () => {
  await send();
  office.reply("K1a", "Declined");
  await office.step();
  const { Offers } = user.sheets();
  await user.session.reopen("Wrong grades");
  const { proposal, agree } = office.state().proposed;
  expect(proposal.returns).toMatchObject([{ id: "K1a", after: "Thule", because: "declined" }]);
  await agree();
  const copy = Object.keys(user.sheets()).find((name) => /^Offers \d{4}-\d\d-\d\d$/.test(name));
  expect(user.sheets()[copy]).toEqual(Offers);
});

describe("with groups", () => {
  const GRANTS = {
    Roster: ROSTER.map((row) => row.slice(0, 5)),
    Seats: [
      ["Group", "Capacity"],
      ["Full grant", 1],
      ["Half grant", 1],
      ["Reserve", 1],
    ],
  };

  test("those in a group that is no offer are the first reserves, and decisions go by names", async () => {
    await office.send(GRANTS, { terms: { offeredGroups: 2 }, papers: ["letters"] });
    expect(office.table("Offers").map((row) => row["Reserve number"] ?? "")).toEqual(["", "", 1, 2]);
    expect(office.letterTo("K3c")).toContain("which is a reserve list and not an offer");
    office.reply("K1a", "Declined");
    const { moves } = await office.step({
      exceptions: [{ kind: "decision", id: "Invented d", programme: "half grant", reason: "Appeal" }],
    });
    expect(moves.map(({ before, after }) => [before, after])).toEqual([
      ["Full grant", undefined],
      [undefined, "Half grant"],
      ["Half grant", "Full grant"],
    ]);
    const [{ code, facts }] = await refused({
      exceptions: [{ kind: "decision", id: "K3c", programme: "Reserve", reason: "x" }],
    });
    expect([code, facts.groups]).toEqual(["unknownGroup", ["Full grant", "Half grant"]]);
    await office.expectVerified();
  });

  test("sending says so if every group is taken for an offer", async () => {
    await office.send(GRANTS);
    expect(office.said("warning")).toEqual(["everyGroupOffered"]);
  });
});

test("a season of release 2 replays by its rules, and goes on under today's", async () => {
  const colleague = inFile();
  const theirs = officeOf(colleague);
  colleague.openBytes(readFileSync("test/round/fixtures/format-2-second-round.xlsx"));
  await colleague.session.refresh();
  await theirs.expectVerified();
  // Release 2 handed K1a the offer that was taken back, and shut K4d out of Avalon.
  expect(theirs.offers()).toEqual(FIRST);
  await theirs.step({ exceptions: [{ kind: "takenBack", id: "K1a", reason: "Again" }] });
  expect(theirs.offers()).toEqual({ K1a: "Lemuria", K2b: "Thule", K4d: "Avalon" });
  expect(theirs.table("Log").map(({ Code }) => Code)).toEqual(expect.arrayContaining(["terms", "row"]));
  await theirs.expectVerified();
});

describe("a table of replies", () => {
  const given = (...rows) => ({
    newReplies: { sheet: "Form", top: 0, left: 0, cells: rows.map((row) => row.split("|")) },
  });
  const codesFor = async (...rows) => (await refused(given(...rows))).map(({ code }) => code);

  test("is refused where a row names someone else, another offer, or takes a decline back", async () => {
    await send();
    expect(await codesFor("ID|Name|Reply", "K1a|Invented b|Declined")).toEqual(["replyNamesAnother"]);
    expect(await codesFor("ID|Which place were you offered?|Reply", "K1a|Lemuria|Declined")).toEqual([
      "replyToOtherOffer",
    ]);
    expect(await codesFor("ID|Reply", "K1a|Declined", "K1a|Accepted")).toEqual(["repliesConflict"]);
  });

  test("may go by email, and is previewed by the reply that counts", async () => {
    await send();
    const { moves } = await office.step(
      given("Start time|Email|Reply", "9:00|A@example.org|Accepted", "9:05|a@example.org|Declined"),
    );
    expect([moves[0].because, office.offers()]).toEqual(["declined", { K2b: "Thule" }]);
  });

  test("does not apply again what was said before a reopening", async () => {
    await send();
    await office.step(given("ID|Reply", "K1a|Declined"));
    await user.session.reopen("Wrong grades");
    await office.state().proposed.agree();
    await user.session.sendOffers();
    await office.step(given("ID|Reply", "K1a|Declined", "K2b|Accepted"));
    expect([office.offers(), office.said("warning")]).toEqual([
      FIRST,
      [expect.stringMatching(/^replyFromBeforeReopening/)],
    ]);
  });
});

test("a withdrawal on the wrong row can be undone once it is cleared, and her acceptance stands", async () => {
  const withStatus = (status) => ROSTER.map((row, index) => [...row, ["Status", status][index] ?? ""]);
  await office.send({ ...SHEETS, Roster: withStatus("") }, { decisions, papers: ["letters", "report"] });
  office.reply("K1a", "Accepted");
  await office.step();
  office.retype("Roster", withStatus("Withdrawn"));
  await office.step();
  const exceptions = [{ kind: "corrected", id: "K1a", reason: "Wrong row" }];
  expect((await refused({ exceptions })).map(({ code }) => code)).toEqual(["stillMarkedWithdrawn"]);
  office.retype("Roster", withStatus(""));
  await office.step({ exceptions });
  expect([office.table("Offers")[0].Status, office.offers(), await office.step()]).toEqual([
    "Accepted",
    { K1a: "Thule", K2b: "Thule" },
    undefined,
  ]);
  expect(office.letterTo("K1a")).toContain("recorded as withdrawn by mistake");
  await office.expectVerified();
});

test("a new programme is not frozen while a column that may be its criterion is in question", async () => {
  await send();
  office.retype("Partners", [[...PARTNERS[0], "Minimum needed"], ...PARTNERS.slice(1), ["Avalon", 1, "", "", 90]]);
  expect((await refused()).map(({ code }) => code)).toEqual(["answerBeforeFreezing"]);
  await office.step({}, { kind: "ignore", name: "Minimum needed" });
});
