import { rankOf, sheetOf, useMySheet } from "../support/offices.js";

test("scores that run like ranks are warned of only until their direction is given", () => {
  const Applicants = sheetOf(["ID", "Faculty", "Score"], (one) => [one.id, one.faculty, rankOf(one)]);
  expect(useMySheet({ Applicants }).alarms).toEqual(["allRanks C2"]);
  expect(useMySheet({ Applicants }, [{ kind: "order", header: "Score", best: "highest" }]).alarms).toEqual([]);
});
