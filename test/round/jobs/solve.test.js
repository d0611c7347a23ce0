import * as criteria from "../../../src/engine/placement/criteria.ts";
import * as matching from "../../../src/engine/placement/match.ts";
import * as seating from "../../../src/engine/groups/seating.ts";
import { ROSTER, run, withColumn } from "../../support/rounds.js";

jest.mock("../../../src/engine/groups/seating.ts", () => {
  const actual = jest.requireActual("../../../src/engine/groups/seating.ts");
  return { ...actual, seatRunners: jest.fn(actual.seatRunners) };
});
jest.mock("../../../src/engine/placement/match.ts", () => ({
  match: jest.fn(jest.requireActual("../../../src/engine/placement/match.ts").match),
}));
jest.mock("../../../src/engine/placement/criteria.ts", () => {
  const actual = jest.requireActual("../../../src/engine/placement/criteria.ts");
  return { ...actual, isEligible: jest.fn(actual.isEligible) };
});

test("a solver that overfills a group is caught, and nothing is written", () => {
  const { seatRunners } = jest.requireActual("../../../src/engine/groups/seating.ts");
  seating.seatRunners.mockImplementationOnce((runners, _, seatable) => seatRunners(runners, [4, 2, 3], seatable));
  const { problems, text, publication } = run({ Roster: ROSTER });
  expect([problems, text, publication]).toEqual([["auditFailed"], expect.stringContaining("capacity"), undefined]);
});

test("a placement with a blocking pair is caught, and nothing is written", () => {
  matching.match.mockImplementationOnce(() => ({ programme: () => undefined }));
  const { text, publication } = run({
    Roster: withColumn(ROSTER, "Choice 1", "Oz"),
    Programmes: [
      ["Programme", "Places"],
      ["Oz", 1],
    ],
  });
  expect([text, publication]).toEqual([expect.stringContaining("blocking-pair"), undefined]);
});

test("a solver that places someone who was ruled out is caught, and nothing is written", () => {
  const sheets = {
    Roster: withColumn(ROSTER, "Choice 1", "Oz"),
    Programmes: [
      ["Programme", "Places", "Ruled out"],
      ["Oz", 1, ROSTER[1][0]],
    ],
  };
  expect(run(sheets).problems).toEqual([]);
  criteria.isEligible.withImplementation(
    () => true,
    () => {
      const { text, publication } = run(sheets);
      expect([text, publication]).toEqual([expect.stringContaining("own check (eligibility)"), undefined]);
    },
  );
});
