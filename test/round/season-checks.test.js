import * as rule from "../../src/engine/offers/follow-up.ts";
import * as criteria from "../../src/engine/placement/criteria.ts";
import { Season } from "../../src/engine/offers/season.ts";
import { inFile } from "../support/adapters.js";
import { codesOf, withColumn } from "../support/rounds.js";
import { OFFICE, PARTNERS } from "../support/seasons.js";

jest.mock("../../src/engine/offers/follow-up.ts", () => ({ followUp: jest.fn() }));
jest.mock("../../src/engine/placement/criteria.ts", () => ({
  ...jest.requireActual("../../src/engine/placement/criteria.ts"),
  isEligible: jest.fn(),
}));

const user = inFile();
const findings = () => user.session.current().findings;
const brokenRules = () => findings().find(({ code }) => code === "auditFailed")?.items[0].facts.rules;

beforeEach(async () => {
  jest.restoreAllMocks();
  rule.followUp.mockImplementation(jest.requireActual("../../src/engine/offers/follow-up.ts").followUp);
  criteria.isEligible.mockImplementation(jest.requireActual("../../src/engine/placement/criteria.ts").isEligible);
  user.open({ ...OFFICE, Partners: withColumn(PARTNERS, "Ruled out", "0072; 0075") });
  await user.session.run(await user.session.propose());
});

describe("nothing is written", () => {
  test("if the first queues are wrong", async () => {
    jest.spyOn(Season.prototype, "waitsFor").mockReturnValue([]);
    await user.session.sendOffers();
    expect([brokenRules(), user.sheets().Offers]).toEqual(["queue", undefined]);
  });

  async function expectStepToFail(cell, fault) {
    const before = user.sheets().Offers;
    user.type("Replies", cell, "Declined");
    await user.session.run();
    expect([brokenRules(), user.session.current().proposed, user.sheets().Offers]).toEqual([
      expect.stringContaining(fault),
      undefined,
      before,
    ]);
  }

  test("if a step goes through its queues backwards", async () => {
    await user.session.sendOffers();
    const followUp = rule.followUp.getMockImplementation();
    rule.followUp.mockImplementation((market, held) =>
      followUp({ ...market, applicants: market.applicants.toReversed() }, held),
    );
    await expectStepToFail("D4", "skipped");
  });

  test("if a step offers a place to someone who was ruled out", async () => {
    await user.session.sendOffers();
    criteria.isEligible.mockReturnValue(true);
    await expectStepToFail("D2", "not-in-queue");
  });
});

test.each([
  ["another order of the same names is no edit", "0075, 0072", []],
  ["another name is reported", "0072; 0074", ["editedAfterOffers A2"]],
  ["an emptied cell is reported", "none", ["editedAfterOffers A2"]],
])("in a criterion after offers, %s", async (_, text, warnings) => {
  await user.session.sendOffers();
  user.type("Partners", "C2", text);
  await user.session.run();
  expect([codesOf(findings(), "problem"), codesOf(findings(), "warning")]).toEqual([[], warnings]);
});
