import { inExcel, inFile } from "../../support/adapters.js";
import { columnOf, edited, withColumn } from "../../support/rounds.js";
import { OFFICE, STUDENTS } from "../../support/seasons.js";
import { officeOf } from "../season/office.js";

const WITH_PARENTS = withColumn(STUDENTS, "", "", "Parent email", ...[1, 2, 3, 4].map((n) => `p${n}@example.org`), "");
const ROSTER = withColumn(WITH_PARENTS, "", "", "Email", ...[1, 2, 3, 4, 5].map((n) => `s${n}@example.org`));
const letters = { gift: "a scholarship", opening: "Dear {name},", closing: "Sign by {reply-by}.\n+44 Office" };

describe.each([
  ["Excel", inExcel],
  ["a file", inFile],
])("in %s", (_, userAt) => {
  const user = userAt();
  const office = officeOf(user);
  const column = (header) => columnOf(office.table("Letters"), header);
  const verdict = async () => (await user.session.ask("verify", {})).confirmed;

  async function reply(id, text) {
    office.reply(id, text);
    await user.session.refresh();
    await office.step();
  }

  async function draw(papers = ["letters"]) {
    user.open({ ...OFFICE, Roster: ROSTER });
    await user.session.run(await user.session.propose(), { seed: "spring", reason: "" });
    if (papers.length > 0) await user.session.makePapers(papers);
  }

  test("saved words reach the sheet and a look-up, verify, and stay for the next round", async () => {
    await draw();
    expect(await user.session.setLetters({ letters })).toBe(true);
    expect(office.letterTo("0071")).toMatch(/^Dear Ada Example,\n\nWe are pleased .* a scholarship at Thule/);
    expect(column("Closing")["0071"]).toBe("+44 Office");
    expect((await user.session.ask("explain", { whom: "0071" })).matches[0].text).toBe(office.letterTo("0071"));
    expect(await verdict()).toMatchObject({ hasWarnings: false });
    expect((await user.session.ask("preview", {})).stale).toBe(false);

    await user.session.startNewRound();
    await user.session.run(undefined, { seed: "autumn", reason: "" });
    expect(column("Opening")["0072"]).toBe("Dear Bo Example,");
  });

  test("saving them makes no sheet that was not asked for, and warns of what is no field", async () => {
    await draw([]);
    expect(await user.session.setLetters({ letters: { opening: "Dear {nmae}," } })).toBe(true);
    expect([office.said("warning"), user.sheets().Letters]).toEqual([["unknownField"], undefined]);
    expect(office.state().workbook.saved.setup.letters).toEqual({ opening: "Dear {nmae}," });
    await office.expectVerified();
  });

  test("after offers, only those who owe a reply get the line with its date", async () => {
    await office.send(OFFICE, { papers: ["letters"], terms: { replyBy: "2099-03-10" } });
    await user.session.setLetters({ letters });
    expect(column("Closing")).toMatchObject({ "0071": "Sign by 2099-03-10.\n+44 Office", "0075": "+44 Office" });
    await reply("0071", "Accepted");
    expect(column("Closing")["0071"]).toBe("+44 Office");
    await office.expectVerified();
  });

  test("a chosen column is written to, renames nobody, and is missed if it goes", async () => {
    await draw();
    expect(column("Email")["0071"]).toBe("s1@example.org");
    await user.session.setLetters({ contacts: { name: "Faculty", email: "Parent email" } });
    expect(column("Email")).toMatchObject({ "0071": "p1@example.org", "0075": "" });
    expect(column("Name")["0071"]).toBe("Law");
    await user.session.run();
    expect(await verdict()).toMatchObject({ hasWarnings: false, renamings: 0 });

    office.retype("Roster", edited(ROSTER, { H3: "Guardian" }));
    await user.session.run();
    expect(office.said("problem")).toEqual(["columnMissing A3"]);
  });

  test("a column that is recognised as names is written to, though its header is no plain one", async () => {
    await office.send({ ...OFFICE, Roster: edited(STUDENTS, { B3: "Pupil name" }) }, { papers: ["letters"] });
    expect(column("Name")["0071"]).toBe("Ada Example");
  });

  test("a reply from an address that two share says whose it could be", async () => {
    await office.send({ ...OFFICE, Roster: edited(ROSTER, { I5: "s1@example.org" }) });
    user.type("Replies", "A2", "s1@example.org");
    office.reply("s1@example.org", "Accepted");
    await user.session.run();
    const [problem] = office.state().findings.filter(({ severity }) => severity === "problem");
    expect([problem.code, problem.items[0].facts.ids]).toEqual(["replyFromSeveral", ["0071", "0072"]]);
  });

  test("reopening names someone who declined and still waited, and would get that place again", async () => {
    await office.send(OFFICE);
    await reply("0072", "Declined but still waiting");
    await user.session.reopen("wrong grades");
    expect(office.state().proposed.proposal.returns).toMatchObject([{ id: "0072", after: "Lemuria" }]);
  });

  test("after offers, choosing a column is a step", async () => {
    await office.send({ ...OFFICE, Roster: ROSTER }, { papers: ["letters"] });
    expect(await user.session.setLetters({ contacts: { email: "Parent email" } })).toBe(false);
    expect(await office.state().proposed.agree()).toBe(true);
    expect(column("Email")).toMatchObject({ "0071": "p1@example.org", "0075": "" });
    expect(await verdict()).toMatchObject({ hasWarnings: false });
    expect(await office.step()).toBeUndefined();
  });

  test("each letter has the step in which its outcome last changed, and a file can take only the latest", async () => {
    const idsSince = async (since) => {
      const { file, findings } = await user.session.ask("lettersForFile", { since });
      return file?.letters.map(({ id }) => id) ?? findings.map(({ code }) => code);
    };
    await office.send(OFFICE, { papers: ["letters"] });
    await reply("0073", "Declined");
    await reply("0071", "Accepted");
    expect(column("Changed in step")).toEqual({ "0071": 3, "0072": 1, "0073": 2, "0074": 2, "0075": 1 });
    expect([await idsSince("last"), await idsSince(2)]).toEqual([["0071"], ["0071", "0073", "0074"]]);
    expect([(await idsSince(undefined)).length, await idsSince(4)]).toEqual([5, ["noSuchStep"]]);

    office.retype("Roster", edited(STUDENTS, { B5: "Bo Sample" }));
    await user.session.refresh();
    await office.step();
    expect(await idsSince("last")).toEqual(["nobodyChanged"]);
    await office.expectVerified();
  });
});
