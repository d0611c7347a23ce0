import { inFile } from "../../support/adapters.js";
import { FIRST_OFFERS, OFFICE, STUDENTS } from "../../support/seasons.js";
import { officeOf } from "./office.js";

const user = inFile();
const office = officeOf(user);
const fileOf = (cells) => ({ sheet: "form.csv", top: 0, left: 0, cells });
const take = (cells) => office.step({ newReplies: fileOf(cells) });
const pasteBeneath = (cells) => office.retype("Replies", [...user.sheets().Replies, ...cells]);

describe("a reply that was corrected", () => {
  const [HEADERS, ADA, CY] = [
    ["Student number", "Reply"],
    ["0071", "Accepted"],
    ["0073", "Declined"],
  ];
  const NAMING_THE_OFFER = [
    ["Student number", "Offer", "Reply"],
    ["0073", "Oz", "Declined"],
  ];

  beforeEach(async () => {
    await office.send(OFFICE);
    await take([HEADERS, ADA, CY]);
    await office.step({ exceptions: [{ kind: "corrected", id: "0073", reason: "Clicked wrongly" }] });
  });

  test.each([
    ["the same export", [HEADERS, ADA, CY], "B3"],
    ["an export in which another answer has been cleared", [HEADERS, ["0071", ""], CY], "B3"],
    ["an export that has lost another row", [HEADERS, CY], "B2"],
    ["an export that names the offer", NAMING_THE_OFFER, "C2"],
  ])("is skipped in %s, with a warning", async (_, cells, cell) => {
    await take(cells);
    expect([office.offers()["0073"], office.said("warning")]).toEqual(["Oz", [`correctedReplyLeft ${cell}`]]);
  });

  test.each([
    ["an export", [HEADERS, ADA, CY], "B8"],
    ["an export that names the offer", NAMING_THE_OFFER, "C7"],
  ])("is skipped in %s beneath Replies, and counts once it is entered anew", async (_, cells, cell) => {
    pasteBeneath(cells);
    await office.step();
    expect([office.offers()["0073"], office.said("warning")]).toEqual(["Oz", [`correctedReplyLeft ${cell}`]]);
    const { people } = await user.session.ask("lookAtSeason", { time: new Date().toISOString() });
    expect(people.find(({ id }) => id === "0073").entered).toBeUndefined();

    await user.session.enterReplies([{ id: "0073", offer: "Oz", reply: "declined" }]);
    await office.step();
    expect([office.offers()["0073"], office.said("warning")]).toEqual([undefined, ["correctedReplyGivenAgain D4"]]);
    expect([await office.step(), office.said("warning")]).toEqual([undefined, []]);
  });

  test("can be entered anew after an export has been pasted over the sheet", async () => {
    office.retype("Replies", NAMING_THE_OFFER);
    await office.step();
    expect(office.offers()["0073"]).toBe("Oz");
    await user.session.enterReplies([{ id: "0073", offer: "Oz", reply: "declined" }]);
    await office.step();
    expect(office.offers()["0073"]).toBeUndefined();
  });

  test("does not stand in the way of a different reply", async () => {
    await take([HEADERS, ADA, CY, ["0073", "Accepted"]]);
    expect(office.table("Offers").find(({ ID }) => ID === "0073").Status).toBe("Accepted");
  });
});

describe("a corrected email", () => {
  const Roster = STUDENTS.map((row, index) =>
    index < 2 ? row : [...row, index === 2 ? "Email" : `${row[0]}@example.org`],
  );
  const EXPORT = [
    ["Email", "Reply"],
    ["0071@example.org", "Accepted"],
  ];

  beforeEach(async () => {
    await office.send({ ...OFFICE, Roster });
    await take(EXPORT);
  });

  test("still names its applicant in a growing export", async () => {
    user.type("Roster", "H4", "ada@example.org");
    await office.step();
    await take([...EXPORT, ["0073@example.org", "Declined"]]);
    expect(office.offers()).toEqual({ "0071": "Thule", "0072": "Lemuria", "0074": "Oz" });
  });

  test("names its applicant in the very step that takes it in", async () => {
    user.type("Roster", "H6", "cy@example.org");
    await take([...EXPORT, ["cy@example.org", "Declined"]]);
    expect(office.offers()["0073"]).toBeUndefined();
  });

  test("names whoever has the address now", async () => {
    user.type("Roster", "H5", "bo@example.org");
    user.type("Roster", "H6", "0072@example.org");
    await office.step();
    await take([...EXPORT, ["0072@example.org", "Declined"]]);
    expect(office.offers()).toEqual({ ...FIRST_OFFERS, "0073": undefined, "0074": "Oz" });
  });
});
