import { readFileSync } from "node:fs";
import { wordsFor } from "../../../src/messages/index.ts";
import { inFile } from "../../support/adapters.js";
import { codesOf, ROSTER, SEATS } from "../../support/rounds.js";

// Release 1 wrote this workbook. Each test verifies it as a later release with other sentences would.
const RELEASE_1 = readFileSync("test/round/fixtures/format-1-misread.xlsx");
const words = wordsFor("en");
const user = inFile();
const verify = () => user.session.ask("verify", {});
const differences = async () => codesOf((await verify()).findings);

function reword() {
  jest.spyOn(words.reasons, "at").mockImplementation((programme) => `Not ${programme}, in better words`);
  jest.spyOn(words.record, "drawDetail").mockReturnValue("Drawn, in better words");
  jest.spyOn(words.sheets, "orderTie").mockReturnValue("Tied, in better words");
}

beforeEach(() => user.openBytes(RELEASE_1));
afterEach(() => jest.restoreAllMocks());

test("an older release's sentences are confirmed by its digests, and the confirmation says so", async () => {
  expect((await verify()).confirmed.wordedBy).toBeUndefined();
  reword();
  const { confirmed } = await verify();
  expect(words.verification.confirmed(confirmed)[1]).toContain("Version 1.0.0 worded some sentences differently");
});

test("a column that the user added does not spoil that", async () => {
  reword();
  user.type("Placement", "J4", "Phoned");
  user.type("Placement", "J5", "yes");
  expect((await verify()).confirmed).toBeDefined();
});

test("a sentence that was edited is not confirmed", async () => {
  reword();
  user.type("Placement", "I5", "The dean said no");
  expect(await differences()).toContain("cellDiffers I5");
});

test("a changed fact is named alone", async () => {
  reword();
  user.type("Placement", "G5", "Oz");
  expect(await differences()).toEqual(["cellDiffers G5"]);
});

test("who withdrew is a fact, though it stands among Record's sentences", async () => {
  reword();
  const row = 1 + user.sheets().Record.findIndex(([item]) => item === "Withdrawn");
  user.type("Record", `C${row}`, "K7101");
  expect(await differences()).toEqual([`cellDiffers C${row}`]);
});

test("this release's own sentences are always recomputed", async () => {
  user.open({ Roster: ROSTER, Seats: SEATS });
  await user.session.run(await user.session.propose(), { seed: "spring", reason: "" });
  reword();
  expect(await differences()).toEqual([expect.stringMatching(/^cellDiffers C/)]);
});
