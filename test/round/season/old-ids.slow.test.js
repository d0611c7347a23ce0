import { inFile } from "../../support/adapters.js";
import { OFFICE, PARTNERS, STUDENTS } from "../../support/seasons.js";
import { officeOf } from "./office.js";

const user = inFile();
const office = officeOf(user);
const partnersWith = (header, ofOz) => PARTNERS.map((row) => [...row, { Partner: header, Oz: ofOz }[row[0]] ?? ""]);
const CHOICES_APART = {
  Roster: STUDENTS.map((row) => row.slice(0, 4)),
  Choices: STUDENTS.slice(2).map((row) => [row[0], row[4], row[5]]),
};

test.each([
  ["a programme's ranking", { Partners: partnersWith("Ranking", "0073, 0074") }, ["Partners", "C4", "0073, K74"], "Oz"],
  ["a Ruled out list", { Partners: partnersWith("Ruled out", "0074") }, ["Partners", "C4", "K74"], undefined],
  ["a table of choices", CHOICES_APART, ["Choices", "A5", "K74"], "Oz"],
])("an old id in %s is pointed out, costs nothing, and holds up a reopening", async (_, sheets, mend, offer) => {
  const [sheet, cell, mended] = mend;
  await office.send({ ...OFFICE, ...sheets });
  user.type("Roster", "A7", "K74");
  await office.step({}, { kind: "renamed", from: "0074", to: "K74" });
  expect(office.said("warning")).toEqual([`oldIdStands ${cell}`]);
  expect(office.said("note").filter((code) => /rankedUnknown|noChoices/.test(code))).toEqual([]);

  office.reply("0073", "Declined");
  await office.step();
  expect(office.offers().K74).toBe(offer);

  await user.session.reopen("Wrong list");
  expect([office.said("problem"), office.state().proposed]).toEqual([[`oldIdBeforeReopening ${cell}`], undefined]);
  user.type(sheet, cell, mended);
  await user.session.reopen("Wrong list");
  expect([office.said("problem"), await office.state().proposed.agree()]).toEqual([[], true]);
});
