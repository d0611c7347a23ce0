import { inExcel, inFile } from "../../support/adapters.js";
import { codesOf } from "../../support/rounds.js";
import { FIRST_OFFERS, OFFICE } from "../../support/seasons.js";
import { officeOf } from "./office.js";

const PASSED = "2001-03-31";
const LATER = "2999-04-15";

describe.each([
  ["Excel", inExcel],
  ["a file", inFile],
])("a date typed on Replies in %s", (_, start) => {
  const user = start();
  const office = officeOf(user);
  const dateOf = (id) => office.table("Offers").find(({ ID }) => ID === id)["Reply by"];
  const verify = async () => {
    const { findings, confirmed } = await user.session.ask("verify", {});
    return [confirmed.hasWarnings, codesOf(findings, "warning")];
  };

  beforeEach(() => office.send(OFFICE, { terms: { replyBy: PASSED }, papers: ["letters"] }));

  test("extends that offer alone, in a logged step", async () => {
    user.type("Replies", "E2", LATER);
    expect(await verify()).toEqual([true, ["notTakenIn"]]);
    const { moves } = await office.step({ lapse: true });
    expect(moves[0]).toMatchObject({ id: "0071", because: "newDeadline", detail: LATER });
    expect([office.offers()["0071"], office.offers()["0072"], dateOf("0071")]).toEqual(["Thule", undefined, LATER]);
    expect(office.letterTo("0071")).toContain("2999");
    expect(office.table("Log")[2]).toMatchObject({ ID: "0071", Detail: LATER, "Read from": "Replies!E2" });
    expect([await office.step(), await verify()]).toEqual([undefined, [false, []]]);
  });

  test("can be changed again, and does not pass to a better offer", async () => {
    user.type("Replies", "E3", "3999/4/15");
    await office.step();
    expect(dateOf("0072")).toBe("3999-04-15");
    user.type("Replies", "E3", "２９９９年４月１５日");
    await office.step();
    expect(dateOf("0072")).toBe(LATER);
    office.reply("0071", "Declined");
    await office.step({ replyBy: "2999-01-01" });
    expect([office.offers()["0072"], dateOf("0072")]).toEqual(["Thule", "2999-01-01"]);
    user.type("Replies", "E5", LATER);
    await office.step();
    expect(dateOf("0072")).toBe(LATER);
  });

  test.each([
    ["next week", "notReplyByDate E2"],
    ["2999年2月30日", "notReplyByDate E2"],
    [12, "notReplyByDate E2"],
    ["2000-01-01", "replyByCutShort E2"],
  ])("is a problem if it is %s", async (typed, problem) => {
    user.type("Replies", "E2", typed);
    await user.session.followUp({ lapse: true });
    expect([office.said("problem"), office.offers(), await verify()]).toEqual([
      [problem],
      FIRST_OFFERS,
      [true, [problem]],
    ]);
  });

  test("does nothing for an offer that has lapsed, and says so, until that is corrected", async () => {
    await office.step({ lapse: true });
    user.type("Replies", "E2", LATER);
    expect([await office.step(), office.said("warning")]).toEqual([undefined, ["replyByNotRead E2"]]);
    await office.step({ exceptions: [{ kind: "corrected", id: "0071", reason: "Was ill" }] });
    expect([office.offers()["0071"], dateOf("0071")]).toEqual(["Thule", LATER]);
  });

  test("is told from one that a step could not overwrite", async () => {
    await office.step({ exceptions: [{ kind: "takenBack", id: "0073", reason: "In doubt" }] });
    user.protect("Replies");
    const decision = { kind: "decision", id: "0073", programme: "Oz", reason: "Cleared" };
    await office.step({ exceptions: [decision], replyBy: LATER });
    expect([await office.step(), dateOf("0073"), office.said("note")]).toEqual([
      undefined,
      LATER,
      expect.arrayContaining(["replyByStands E4"]),
    ]);
  });

  test("comes back if it is cleared", async () => {
    user.type("Replies", "E2", "");
    expect([await office.step(), user.sheets().Replies[1][4]]).toEqual([undefined, PASSED]);
    expect(office.said("note")).toContain("replyByStands E2");
  });
});
