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

test("a solver that overfills a group is caught, and nothing is written", () => {
  const { seatRunners } = jest.requireActual("../../../src/engine/groups/seating.ts");
  seating.seatRunners.mockImplementationOnce((runners) => seatRunners(runners, [4, 2, 3]));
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
