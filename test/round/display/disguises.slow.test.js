import { readdirSync, readFileSync } from "node:fs";
import { cellLabel } from "../../../src/common/address.ts";
import { wordsFor } from "../../../src/messages/index.ts";
import { PAPER_KINDS } from "../../../src/report/sheet.ts";
import { addSample } from "../../../src/round/session/add-sample.ts";
import { disguiserInExcel, disguiserInFile } from "../../support/disguises.js";
import { codesOf, ROSTER, SEATS } from "../../support/rounds.js";
import { told } from "../../support/told.js";

const DRAW = { seed: "spring", reason: "" };

function helpers(user) {
  const verify = () => user.session.ask("verify", {});
  async function said(wanted = "warning") {
    const { findings, confirmed } = await verify();
    expect(confirmed).toBeDefined();
    const groups = findings.filter(({ severity }) => severity === wanted);
    if (wanted === "warning") expect(confirmed.hasWarnings).toBe(groups.length > 0);
    return groups.flatMap(({ items }) => items.map((one) => `${one.cell ? cellLabel(one.cell) : ""} ${told(one)}`));
  }
  async function started() {
    user.open({ Roster: ROSTER, Seats: SEATS });
    expect(await user.session.run(await user.session.propose(), DRAW)).toBe(true);
  }
  const add = (sheet, cells) =>
    user.session.workbook.visit((visit) => visit.addInputSheets([{ sheet, top: 0, left: 0, cells }]));
  return { verify, said, started, add };
}

const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

describe.each([
  ["Excel", disguiserInExcel],
  ["a file", disguiserInFile],
])("verifying in %s", (_, start) => {
  const user = start();
  const { verify, said, started, add } = helpers(user);

  test("names the sheets that it checked", async () => {
    await started();
    const { confirmed, findings } = await verify();
    expect(findings).toEqual([]);
    expect(wordsFor("en").verification.confirmed(confirmed)).toContain(
      "Result sheets checked: Assignment, Probabilities, Summary, Lottery, Outcomes, Record. Inputs: Roster, Seats.",
    );
  });

  test.each([
    ["hideSheet", ["Assignment"], /"Assignment" was checked, but is hidden/],
    ["hideSheet", ["Seats"], /"Seats" was checked, but is hidden/],
    ["hideRow", ["Assignment", 6], /^Assignment!A6 1 row .*hidden/],
    ["hideRow", ["Roster", 3], /^Roster!A3 1 row/],
    ["lowerRow", ["Assignment", 6], /^Assignment!A6 1 row/],
    ["hideColumn", ["Assignment", 3], /^Assignment!C4 1 column .*: C/],
    ["narrowColumn", ["Roster", 3], /^Roster!C1 1 column/],
    ["format", ["Roster", "C3", '"1"'], /^Roster!C3 Its number format .* holds "2"/],
    ["format", ["Assignment", "A5", ";;;"], /^Assignment!A5 Its number format/],
    ["format", ["Assignment", "C5", "m"], /^Assignment!C5 Its number format/],
    ["format", ["Assignment", "C5", "[White]0"], /^Assignment!C5 .*colour of its background/],
    ["whiten", ["Assignment", "B7"], /^Assignment!B7 .*colour of its background/],
    ["blacken", ["Roster", "B2"], /^Roster!B2 .*colour of its background/],
    ["shrink", ["Record", "B5"], /^Record!B5 .*too small/],
    ["addRule", ["Assignment", "C5:C6", { numberFormat: '"1"' }], /^Assignment!C5 A conditional .* Likewise C6\./],
    ["addRule", ["Roster", "A2:A2", { fontColour: "#FFFFFF" }], /^Roster!A2 A conditional/],
    ["merge", ["Assignment", "A5:A6"], /^Assignment!A6 .*merged cells A5:A6/],
    ["merge", ["Roster", "C2:C3"], /^Roster!C3 .*merged/],
    ["addShape", ["Assignment", "B6:C7"], /^Assignment!B6 .*"Box"\) lies over/],
    ["addShape", ["Assignment", "A20:C22"], /^Assignment!A14 .*"Box"\) was added/],
    ["addShape", ["Roster", "C4:D4"], /^Roster!C4 .*lies over/],
    ["type", ["Assignment", "A1", "Draft"], /^Assignment!A1 .*rewritten.*Priority groups/],
    ["type", ["Lottery", "A2", "Void."], /^Lottery!A2 .*rewritten/],
    ["type", ["Assignment", "B2", "L4 is in group 1"], /^Assignment!B2 .*outside the table/],
    ["type", ["Assignment", "Q6", "Group 1"], /^Assignment!Q6 .*outside the table/],
    ["type", ["Record", "D4", "Phoned"], /^Record!D4 The column "Phoned" .*not checked/],
    ["type", ["Record", "D4", "Value"], /^Record!D4 The column "Value" .*not checked/],
  ])("warns after %s %j", async (action, details, warning) => {
    await started();
    user[action](...details);
    expect(await said()).toEqual(matching(warning));
  });

  test.each([
    ["format", ["Roster", "C3", '0"位"']],
    ["addRule", ["Assignment", "A5:C9", { fontColour: "#C00000" }]],
    ["merge", ["Roster", "B2:B5"]],
    ["addShape", ["Roster", "F1:G3"]],
    ["hideRow", ["Assignment", 30]],
    ["rename", ["Assignment", "Groups"]],
  ])("lets %s %j pass", async (action, details) => {
    await started();
    user[action](...details);
    expect(await said()).toEqual([]);
  });

  test("warns of a sheet that has taken a result's name, title or headers", async () => {
    await started();
    const [title, , , headers] = user.sheets().Assignment;
    user.rename("Assignment", "zz");
    await add("Assignment", [["Anything"]]);
    await add("Final", [title]);
    await add("List", [headers]);
    expect(await said()).toEqual(
      matching(/^Assignment!A1 .*has the name .* "zz"/, /^Final!A1 .*looks like .* "zz"/, /^List!A1 .*looks like/),
    );
  });

  test("only notes the user's own Summary, kept edits and an earlier round", async () => {
    user.open({ Roster: ROSTER, Seats: SEATS, Summary: [["Budget"]] });
    await user.session.run(await user.session.propose(), DRAW);
    await user.session.startNewRound();
    await user.session.run(undefined, DRAW);
    user.type("Assignment", "A5", "Someone");
    await user.session.run();
    expect(await said()).toEqual([]);
    expect(await said("note")).toEqual(
      expect.arrayContaining(matching(/"Summary \(2\)"/, /"Assignment \(your edits\)"/, /"Record \d{4}-/)),
    );
  });

  test.each(["en", "ja"])(
    "has no warning for a round with papers, before and after offers, in %s",
    async (language) => {
      user.open({ Sheet1: [] });
      jest.spyOn(user.session.language, "current").mockReturnValue(language);
      await user.session.run(await addSample(user.session, "exchange", wordsFor(language)), DRAW);
      expect(await user.session.makePapers([...PAPER_KINDS])).toBe(true);
      expect(await said()).toEqual([]);
      expect(await user.session.sendOffers()).toBe(true);
      expect(await said()).toEqual([]);
      const { log } = wordsFor(language).tabs;
      user.hideRow(log, 5);
      expect(await said()).toEqual(matching(new RegExp(`^${log}!A5`)));
      jest.restoreAllMocks();
    },
    60_000,
  );
});

describe("verifying a file", () => {
  const user = disguiserInFile();
  const { said, started } = helpers(user);

  const WITH_OWN_COLUMN = "format-2-papers.xlsx";
  const WITH_NEW_PROGRAMME = "format-2-second-round.xlsx";
  const plainExamples = readdirSync("test/round/fixtures").filter(
    (name) => ![WITH_OWN_COLUMN, WITH_NEW_PROGRAMME].includes(name),
  );

  test.each(plainExamples)("%s shows what it holds", async (name) => {
    user.openBytes(readFileSync(`test/round/fixtures/${name}`));
    expect((await user.session.ask("verify", {})).confirmed.hasWarnings).toBe(false);
  });

  test("the saved example with a user's column warns of that column alone", async () => {
    user.openBytes(readFileSync(`test/round/fixtures/${WITH_OWN_COLUMN}`));
    expect(await said()).toEqual(matching(/^Placement!K4 .*"Our notes" is not part of the result/));
  });

  test("the saved example with a new programme names what release 2 did not take in", async () => {
    user.openBytes(readFileSync(`test/round/fixtures/${WITH_NEW_PROGRAMME}`));
    const { findings, confirmed } = await user.session.ask("verify", {});
    expect([confirmed.hasWarnings, codesOf(findings, "warning")]).toEqual([true, new Array(4).fill("notTakenIn")]);
  });

  test("release 1's status line passes only as release 1 wrote it", async () => {
    user.openBytes(readFileSync("test/round/fixtures/format-1.xlsx"));
    user.type("Placement", "A2", "Applicants stand in order of merit.");
    expect(await said()).toEqual(matching(/^Placement!A2/));
  });

  test("part of a cell's text may be white", async () => {
    await started();
    const runs = '<r><t>Priority</t></r><r><rPr><color rgb="FFFFFFFF"/></rPr><t xml:space="preserve"> groups</t></r>';
    user.changeSheet("Assignment", (xml) => xml.replace(/<t>Priority groups<\/t>/, runs));
    expect(await said()).toEqual(matching(/^Assignment!A1 .*colour/));
  });

  test("an icon may stand in for a value", async () => {
    await started();
    const rule = '<cfRule type="iconSet" priority="1"><iconSet showValue="0"/></cfRule>';
    user.changeSheet("Assignment", (xml) =>
      xml.replace("</sheetData>", `$&<conditionalFormatting sqref="C6">${rule}</conditionalFormatting>`),
    );
    expect(await said()).toEqual(matching(/^Assignment!C6 A conditional/));
  });
});
