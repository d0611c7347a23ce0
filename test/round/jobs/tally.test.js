import { wordsFor } from "../../../src/messages/index.ts";
import { partnersWith, PLACING } from "../../support/offices.js";
import { edited, ROSTER, run } from "../../support/rounds.js";

test("the figures of a placement are those of its sheets", () => {
  const { last, table } = run({
    ...PLACING,
    Partners: edited(partnersWith(), { B5: 11 }),
    Seats: [["Capacity"], [5], [6]],
  });
  const got = (choice) => table("placement").filter(({ Choice }) => Choice === choice).length;
  const { Vacant: vacant } = table("programmes").find(({ Programme }) => Programme === "Oz");
  expect([vacant > 0, last.tally]).toMatchObject([
    true,
    { placed: got(1) + got(2) + got(3), missed: 1, vacant, vacancies: [{ programme: "Oz", vacant }] },
  ]);
  expect(last.tally.firstFew).toEqual([1, 2, 3].map(got));
});

test("with no programmes they count seats, even before the draw", () => {
  const { last } = run({ Roster: ROSTER, Seats: [["Capacity"], [3], [0], [8], [2]] }, { seed: "" });
  expect(last.tally).toMatchObject({ firstFew: [3, 0, 6, 0], vacant: 4, needsDraw: true });
});

test("before the draw, those who have missed the cut are told apart from those who will", () => {
  const Roster = [
    ["ID", "Category", "Rank"],
    ...["A", "B", "C"].flatMap((of) => [1, 2].map((rank) => [of + rank, of, rank])),
  ];
  const tallyWith = (seed) => run({ Roster, Seats: [["Capacity"], [2]] }, { seed }).last.tally;
  expect([wordsFor("en").pane.tally(tallyWith("")), wordsFor("en").pane.tally(tallyWith("oak"))]).toEqual([
    "6 applicants, 1 group: 3 missed the cut, 1 more will miss it in the draw.",
    "6 applicants, 1 group: 4 missed the cut.",
  ]);
  expect(wordsFor("ja").pane.tally(tallyWith(""))).toContain("選外3人、抽選でさらに1人が選外");
});
