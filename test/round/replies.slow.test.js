import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { columnName } from "../../src/common/address.ts";
import { currentSurvey } from "../../src/round/workbook/workbook.ts";
import { inExcel, inFile } from "../support/adapters.js";
import { pathOfSheet } from "../support/files.js";
import { codesOf, ROSTER } from "../support/rounds.js";
import { FIRST_OFFERS, OFFICE, offersIn } from "../support/seasons.js";

function atDesk(user) {
  const state = () => user.session.current();
  const said = (...severities) =>
    (severities.length > 0 ? severities : ["problem", "warning"]).flatMap((one) => codesOf(state().findings, one));
  const table = (name) => {
    const [headers, ...rows] = user.sheets()[name].slice(3);
    return rows.map((row) => Object.fromEntries(headers.map((header, column) => [header, row[column]])));
  };
  return {
    state,
    said,
    table,
    offers: () => offersIn(table("Offers")),
    lines: (sheet = "Replies") => user.sheets()[sheet].map((row) => row.join("|").replace(/\|+$/, "")),
    typeRow: (sheet, row, values) =>
      values.forEach((value, column) => value !== "" && user.type(sheet, `${columnName(column)}${row}`, value)),
    async sent(sheets = OFFICE, terms = {}, draw = undefined) {
      user.open(sheets);
      await user.session.run(await user.session.propose(), draw);
      await user.session.sendOffers(terms);
      expect(said("problem")).toEqual([]);
    },
    async step(asking = user.session.run(), replyBy = undefined) {
      await asking;
      expect(said("problem")).toEqual([]);
      expect(await state().proposed.agree(replyBy)).toBe(true);
    },
  };
}

const fileOf = (...rows) => ({ sheet: "form.csv", top: 0, left: 0, cells: [["ID", "Reply"], ...rows] });
const correcting = (id, kind = "corrected") => ({ exceptions: [{ kind, id, reason: "Wrong row" }] });

describe.each([
  ["Excel", inExcel],
  ["a file", inFile],
])("the sheet of replies in %s", (_, start) => {
  const user = start();
  const { state, said, table, offers, lines, typeRow, sent, step } = atDesk(user);

  test("gets rows for new offers beneath her notes, and keeps a column of hers", async () => {
    await sent();
    user.type("Replies", "F1", "Phoned");
    typeRow("Replies", 6, ["Ask the dean", "on Monday"]);
    user.type("Replies", "D7", "checked so far");
    user.type("Replies", "D4", "Declined");
    await step();
    expect(lines().slice(5)).toEqual(["Ask the dean|on Monday", "|||checked so far", "0074|Di Example|Oz"]);
    user.type("Replies", "D8", "Declined");
    await step();
    expect([lines()[0], lines().at(-1)]).toEqual(["ID|Name|Offer|Reply|Reply by|Phoned", "0075|Ed Example|Oz"]);
  });

  test("starts our columns again beneath a form's, once", async () => {
    await sent();
    typeRow("Replies", 6, ["Timestamp", "Student number", "Your answer"]);
    typeRow("Replies", 7, ["Monday", "００７３", "I decline"]);
    await step();
    user.type("Replies", "D10", "Declined");
    await step();
    expect(lines().slice(7)).toEqual([
      "",
      "ID|Name|Offer|Reply|Reply by",
      "0074|Di Example|Oz|Declined",
      "0075|Ed Example|Oz",
    ]);
  });

  test("takes a file's replies in, and applies each once however often the file is given", async () => {
    await sent();
    const sheets = Object.keys(user.sheets());
    const waits = ["0072", "Declined but still waiting"];
    await step(user.session.takeReplies(fileOf(waits)));
    expect([lines()[2], table("Log")[1]["Read from"], state().repliesFile]).toEqual([
      "0072|Bo Example|Lemuria|Declined but still waiting",
      expect.stringMatching(/form\.csv'?!B2/),
      undefined,
    ]);
    const grown = fileOf(waits, ["0071", "Declined"]);
    await step(user.session.takeReplies(grown));
    await step(user.session.takeReplies(fileOf(["0073", "Accepted"])));
    expect([await user.session.takeReplies(grown), said("note")]).toEqual([
      true,
      expect.arrayContaining(["replyCountedBefore B2"]),
    ]);
    expect([await user.session.run(), offers()["0072"], Object.keys(user.sheets())]).toEqual([true, "Thule", sheets]);
  });

  test("keeps a file in hand while its questions are answered, and writes nothing until then", async () => {
    await sent();
    const before = user.sheets();
    await user.session.takeReplies(fileOf(["0071", "No"]));
    expect([said(), user.sheets()]).toEqual([["unknownReply B2"], before]);
    const { plan } = state().workbook;
    const readAs = [{ column: "Reply", text: "No", means: "Declined" }];
    await step(user.session.run({ ...plan, setup: { ...plan.setup, readAs } }));
    expect(lines()[1]).toBe("0071|Ada Example|Thule|Declined");
  });

  test("points to a correction when an applied reply is overwritten, and then takes the new one", async () => {
    await sent();
    user.type("Replies", "D4", "Declined");
    await step();
    user.type("Replies", "D4", "Accepted");
    expect([await user.session.run(), said()]).toEqual([false, ["replyChanged D4"]]);
    await step(user.session.followUp(correcting("0073")));
    expect(table("Offers").find(({ ID }) => ID === "0073")).toMatchObject({ Offer: "Oz", Status: "Accepted" });
  });

  test("clears a corrected reply, which a cumulative file does not bring back but typing does", async () => {
    await sent();
    const file = fileOf(["0073", "Declined"], ["0071", "Accepted"]);
    await step(user.session.takeReplies(file));
    await step(user.session.followUp(correcting("0073")));
    expect(lines()[3]).toBe("0073|Cy Example|Oz");
    expect([await user.session.takeReplies(file), offers()["0073"]]).toEqual([true, "Oz"]);
    user.type("Replies", "D4", "Declined");
    await step();
    expect([await user.session.run(), offers()["0073"]]).toEqual([true, undefined]);
  });

  test("corrects no reply whose cell it cannot clear", async () => {
    await sent();
    user.type("Replies", "D4", "Declined");
    await step();
    user.protect("Replies");
    const before = user.sheets();
    await user.session.followUp(correcting("0073"));
    expect([await state().proposed.agree(), said(), user.sheets()]).toEqual([false, ["sheetProtected"], before]);
  });

  test("shows dates, and the offers that have lapsed", async () => {
    await sent(OFFICE, { replyBy: "2001-03-31" });
    user.type("Replies", "D2", "Accepted");
    user.type("Replies", "D3", "Accepted");
    await step(user.session.followUp({ lapse: true }), "2999-04-15");
    expect(lines().slice(3)).toEqual(["0073|Cy Example|Oz|Lapsed|2001-03-31", "0074|Di Example|Oz||2999-04-15"]);
    expect([await user.session.run(), said()]).toEqual([true, []]);
  });

  test("names a group, and reads its number too", async () => {
    const Seats = [
      ["Group", "Capacity"],
      ["Full grant", 1],
      ["Half grant", 1],
    ];
    await sent({ Roster: ROSTER, Seats }, {}, { seed: "grants", reason: "" });
    const [, first, second] = user.sheets().Replies;
    expect([first[2], second[2]]).toEqual(["Full grant", "Half grant"]);
    user.type("Replies", "C2", 1);
    user.type("Replies", "D2", "Declined");
    await step();
    expect(lines()[3]).toBe(`${second[0]}|${second[1]}|Full grant`);
  });

  test("is written for the user, with no step taken", async () => {
    await sent();
    const given = [
      { id: "0071", offer: "Thule", reply: "accepted" },
      { id: "0074", offer: "Oz", reply: "declined" },
    ];
    // Neither waits for the other, as when two buttons are pressed quickly.
    const other = { id: "0075", offer: "Oz", reply: "lapsed" };
    expect(await Promise.all([user.session.enterReplies(given), user.session.enterReplies([other])])).toEqual([
      true,
      true,
    ]);
    expect([lines()[1], ...lines().slice(4), offers()]).toEqual([
      "0071|Ada Example|Thule|Accepted",
      "0074|Di Example|Oz|Declined",
      "0075|Ed Example|Oz|Lapsed",
      FIRST_OFFERS,
    ]);
    await user.session.enterReplies([{ id: "0071", offer: "Thule" }]);
    expect(lines()[1]).toBe("0071|Ada Example|Thule");
    user.protect("Replies");
    expect([await user.session.enterReplies(given), said()]).toEqual([false, ["sheetProtected"]]);
  });

  test("warns of typing while no offers are out, and on the dated copy once they are again", async () => {
    await sent();
    user.type("Replies", "D2", "Accepted");
    await step();
    await step(user.session.reopen("Wrong list"));
    expect([await user.session.run(), said()]).toEqual([true, []]);
    user.type("Replies", "D3", "Declined");
    expect([await user.session.run(), said()]).toEqual([true, ["repliesWithoutOffers A1"]]);

    await user.session.sendOffers();
    const [copy, ...more] = Object.keys(user.sheets()).filter((name) => /^Replies./.test(name));
    expect([copy, more, lines(copy)[1], lines()[1]]).toEqual([
      expect.stringMatching(/^Replies \d{4}-\d\d-\d\d$/),
      [],
      "0071|Ada Example|Thule|Accepted",
      "0071|Ada Example|Thule",
    ]);
    expect([await user.session.run(), said()]).toEqual([true, []]);
    user.type(copy, "D4", "Declined");
    user.type("Replies", "D2", "Declined");
    await step();
    expect([said(), offers()["0072"]]).toEqual([["retiredSheetEdited A1"], "Thule"]);
  });

  test("warns of typing after a new round has started", async () => {
    await sent();
    await user.session.startNewRound();
    user.type("Replies", "D3", "Declined");
    expect([await user.session.run(), said()]).toEqual([true, ["repliesWithoutOffers A1"]]);
  });

  test("shows a corrected id and programme, and counts what was written under the old ones", async () => {
    await sent();
    user.type("Replies", "D4", "Accepted");
    user.type("Roster", "A6", "K73");
    for (const [sheet, cell] of [
      ["Partners", "A4"],
      ["Roster", "F6"],
      ["Roster", "F7"],
      ["Roster", "E8"],
    ])
      user.type(sheet, cell, "Ozma");
    await user.session.refresh();
    const { plan } = state().workbook;
    const corrections = [
      { from: "0073", to: "K73" },
      { from: "Oz", to: "Ozma" },
    ];
    await step(user.session.run({ ...plan, corrections }));
    expect([lines().slice(3), await user.session.run(), said()]).toEqual([["K73|Cy Example|Ozma|Accepted"], true, []]);
  });
});

describe("in Excel", () => {
  const user = inExcel();
  const { said, lines, sent, step } = atDesk(user);

  test("cells of a filtered sheet are entered in their own rows", async () => {
    await sent();
    user.hideRow("Replies", 3);
    await step(user.session.takeReplies(fileOf(["0071", "Accepted"], ["0072", "Accepted"])));
    expect([lines().map((line) => line.split("|")[3]), said()]).toEqual([
      ["Reply", "Accepted", "Accepted", undefined],
      [],
    ]);
  });
});

describe("in a file", () => {
  const user = inFile();
  const { said, lines, offers, typeRow, sent, step } = atDesk(user);
  const path = () => pathOfSheet(user.bytes(), "Replies");
  const xml = () => strFromU8(unzipSync(user.bytes())[path()]);

  test("new rows follow the last value, and keep the formats and the list that wait there", async () => {
    await sent();
    user.type("Replies", "D4", "Declined");
    const formatted =
      '<row r="5" ht="30" customHeight="1"><c r="B5" s="1"/></row><row r="1000"><c r="D1000" s="1"/></row>';
    user.changePart(path(), (text) =>
      text
        .replace("</sheetData>", `${formatted}</sheetData>`)
        .replace(/<(\/?)(?=[a-z])/g, "<$1x:")
        .replace("xmlns=", "xmlns:x="),
    );
    await step();
    expect(lines()[4]).toBe("0074|Di Example|Oz");
    expect(xml()).toMatch(/<x:row r="5" ht="30" customHeight="1"><x:c r="A5" t="inlineStr">.*<x:c r="B5" s="1" t=/);
    expect(xml()).toMatch(/<x:c r="D1000" s="1"\/><\/x:row><\/x:sheetData>.*Declined but still waiting,Lapsed/);
  });

  test("the sheet that release 2 read last is still read, and gets rows for new offers", async () => {
    user.openBytes(readFileSync("test/round/fixtures/format-2-season.xlsx"));
    const { repliesSheet } = await currentSurvey(user.session.workbook);
    expect([await user.session.run(), said()]).toEqual([true, []]);
    const [id, offer] = Object.entries(offers()).at(-1);
    await user.session.enterReplies([{ id, offer, reply: "declined" }]);
    await step();
    expect([offers()[id], lines(repliesSheet)]).toEqual([
      undefined,
      expect.arrayContaining([`${id}||${offer}|Declined`]),
    ]);
  });

  test("a sheet with no column of dates gains one when a date first appears, beyond any of hers", async () => {
    await sent();
    user.type("Replies", "E1", "Phoned");
    user.type("Replies", "D4", "Declined");
    await step(user.session.run(), "2999-04-15");
    expect([lines()[0], lines()[4]]).toEqual([
      "ID|Name|Offer|Reply|Phoned|Reply by",
      "0074|Di Example|Oz|||2999-04-15",
    ]);
  });

  test("a reply on a sheet that release 2 left behind is pointed out", async () => {
    await sent({ ...OFFICE, "Replies (2)": [[""]] });
    user.changeSaved((text) => text.replace('"setup":{', '"setup":{"ignored":["Replies (2)"],'));
    user.type("Replies", "D2", "Accepted");
    typeRow("Replies (2)", 1, ["ID", "Reply"]);
    typeRow("Replies (2)", 2, ["0071", "Accepted"]);
    typeRow("Replies (2)", 3, ["0072", "Declined"]);
    await step();
    expect(said()).toEqual(["replyOnOldSheet B3"]);
  });
});
