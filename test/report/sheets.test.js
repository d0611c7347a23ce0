import * as library from "../../src/index.ts";
import { columnOf, edited, requestFor, ROSTER, run, withColumn } from "../support/rounds.js";
import { ticketOf } from "../support/race.js";
import { OFFICE, STUDENTS } from "../support/seasons.js";

const explanations = (sheets, options) =>
  columnOf(
    run(sheets, { ...options, setup: { explanations: true, ...options?.setup } }).table("assignment"),
    "Explanation",
  );

test("before the draw, the sheets show who is certain and who waits", () => {
  const { groups, sheet, table } = run({ Roster: ROSTER }, { seed: "" });
  expect([groups.L1, groups.L2, sheet("assignment").status]).toEqual([
    1,
    "1 or 2",
    expect.stringContaining("2 applicants"),
  ]);
  expect(table("probabilities")).toContainEqual({
    ID: "A1",
    Category: "Arts",
    "Group 1": 0.5,
    "Group 2": 0.5,
    "Group 3": 0,
    "Missed the cut": 0,
    Exact: "Group 1: 1/2; Group 2: 1/2",
  });
  expect(sheet("summary").rows[0]).toEqual(["Arts", 0, 0, 1, 0, 1, 2]);
  expect(table("outcomes").map((row) => [row.Exact, row["Group 1"], row.Lottery])).toEqual([
    ["1/2", "A1, L1, M1", ""],
    ["1/2", "L1, L2, M1", ""],
  ]);
});

test("the Lottery sheet lists each tie with its seats and tickets, lowest first", () => {
  const { table } = run({ Roster: ROSTER });
  const tied = ["A1", "L2"]
    .map((ID) => ({ ID, Ticket: ticketOf("spring", "group", ID) }))
    .sort((a, b) => (a.Ticket < b.Ticket ? -1 : 1));
  expect(table("lottery")).toMatchObject(
    tied.map((row, i) => ({ ...row, Group: i + 1, "At stake": "Group 1: 1; Group 2: 1" })),
  );
  expect(table("outcomes").filter(({ Lottery }) => Lottery === "Drawn")).toMatchObject([
    { "Group 1": expect.stringContaining(tied[0].ID) },
  ]);
});

test("a place that waits for a tie inside its category names nobody", () => {
  const { table } = run({ Roster: edited(ROSTER, { C4: 2 }) }, { seed: "" });
  expect(table("lottery").map((row) => [row.Purpose, row.ID])).toEqual([
    ["rank", "L2"],
    ["rank", "L3"],
    ["group", "A1"],
    ["group", "(whoever draws this place)"],
  ]);
});

test("past 100 groups the tables turn into lists, and past 100 outcomes none is listed", () => {
  const Roster = [ROSTER[0], ...Array.from({ length: 102 }, (_, i) => [`s${i}`, `c${i % 2}`, 1 + (i >> 1)])];
  const { sheet, table } = run({ Roster }, { setup: { capacityRule: { rule: "unit" } } });
  expect([table("probabilities").length, table("summary").length, sheet("outcomes")]).toEqual([204, 102, undefined]);
  expect(table("probabilities")[0]).toMatchObject({ Group: 1, Probability: 0.5, Exact: "1/2" });
  expect(sheet("lottery").status).toContain("more than 100");
});

test("a result longer than a worksheet is refused", () => {
  const Roster = [ROSTER[0], ...Array.from({ length: 1100 }, (_, i) => [`s${i}`, "Law", 1])];
  expect(run({ Roster }, { setup: { capacityRule: { rule: "unit" } } }).problems).toEqual(["resultTooLong"]);
});

test("a carried column gives way when its header is one of ours", () => {
  const { table } = run({ Roster: withColumn(ROSTER, "group", "last year's") }, { setup: { carry: ["group"] } });
  expect(table("assignment")[0]).toMatchObject({ ID: "L1", Group: 1, "group (2)": "last year's" });
});

test("no sheet depends on the order of the roster's rows", () => {
  const Roster = edited(ROSTER, { C4: 2, B5: "LAW", C10: 2 });
  const sheetsOf = (rows) => run({ Roster: rows }, { setup: { explanations: true } }).publication.sheets;
  expect(sheetsOf([Roster[0], ...Roster.slice(1).reverse()])).toEqual(sheetsOf(Roster));
});

test.each(["average", "weighted", "median"])(
  "nor do the positions under the %s of overlapping categories",
  (statistic) => {
    const rows = [7, 11, 13].flatMap((step) =>
      Array.from({ length: 200 + step }, (_, i) => [`s${i}`, `By ${step}`, 1 + ((i * step * 37) % 241)]),
    );
    const options = {
      setup: { statistic, explanations: true },
      areas: { weights: undefined, statisticWeights: { sheet: "Shares", top: 0, left: 0, rows: 1, columns: 2 } },
    };
    const sheetsOf = (order) =>
      run({ Roster: [ROSTER[0], ...order], Shares: [["By 7", 1.1]] }, options).publication.sheets;
    expect(sheetsOf(rows.toReversed())).toEqual(sheetsOf(rows));
  },
);

describe("explanations", () => {
  test("of a certain group, a missed cut and an undrawn lottery", () => {
    const said = explanations({ Roster: ROSTER, Seats: [["Capacity"], [3], [3]] }, { seed: "" });
    expect(said.M2.split("\n\n")).toEqual([
      "You are in Group 2. There are 2 priority groups, and Group 1 has the highest priority.",
      "If your plans change, please tell us.",
      "Your rank is 2 out of 3 in Medicine. Rank 2 there went to Group 2.",
      "How this was decided",
      "Your rank is 2 out of 3 in Medicine.",
      "Groups are decided by a number called your position. It is your rank divided by the number of applicants in the category. Your position is 2 ÷ 3 ≈ 0.6667.",
      "Seats in the groups go to the lowest positions first. Group 1 was full at position 0.5. The last seat taken in Group 2 went to position 0.75. This put you in Group 2.",
    ]);
    expect(said.M3).toMatch(/Group 2 was full at position 0.75. This left you without a seat\.$/);
    expect(said.A1).toMatch(/In the lottery, your chance is 1\/2 for Group 1 and 1\/2 for Group 2\.$/);
  });

  test("give her own tickets, and name nobody else", () => {
    const said = explanations({ Roster: edited(ROSTER, { C4: 2 }) });
    expect(said.L3).toContain("You share ranks 2 to 3 out of 4 in Law. A lottery for these ranks gave you rank 3.");
    expect(said.L3).toContain(ticketOf("spring", "rank", "L3"));
    expect(said.L3.match(/\b[LAM]\d\b/g)).toEqual(["L3"]);
  });

  test("are the same from the library", () => {
    const applicants = ROSTER.slice(1).map(([id, category, rank]) => ({ id, category, rank }));
    const explain = library.explanations({
      applicants,
      capacities: [3, 3, 3],
      protocol: "proportional",
      seed: "spring",
    });
    expect(Object.fromEntries(applicants.map(({ id }) => [id, explain(id)]))).toEqual(explanations({ Roster: ROSTER }));
  });

  test("give the value that her rank came from, where that is not the rank itself", () => {
    expect(explanations({ Roster: edited(ROSTER, { C5: 9 }) }).L4).toContain(
      'Your rank is 4 out of 4 in Law. The applicants in this round are ranked by "Rank" (yours is 9).',
    );
  });

  test("mention weights and statistics", () => {
    expect(
      explanations({
        Roster: ROSTER,
        Weights: [
          ["Category", "Weight"],
          ["Arts", 2],
        ],
      }).A1,
    ).toContain("1 ÷ 2 ÷ 2 = 0.25");
    expect(explanations({ Roster: [...ROSTER, ["L4", "Arts", 3]] }, { setup: { statistic: "min" } }).L4).toContain(
      "Your overall position is the lowest of these",
    );
  });
});

test("Assignment says when a draw decided the order inside a group, in a column that CSV has last", () => {
  // 0071 to 0073 share group 1, and the last two have one grade. 0074 is alone in group 2, and 0075 misses the cut.
  const sheets = { ...OFFICE, Roster: edited(STUDENTS, { D6: 3.7 }), Seats: [["Capacity"], [3], [1]] };
  const { placement } = requestFor(sheets).plan.setup;
  const byGrade = { placement: { ...placement, scores: [{ header: "GPA", weight: "1" }] } };
  const decidedBy = (options) => Object.values(columnOf(run(sheets, options).table("assignment"), "Order decided by"));
  expect([decidedBy(), decidedBy({ setup: byGrade }), decidedBy({ seed: "" })]).toEqual([
    ["Lottery", "Lottery", "Lottery", "", ""],
    ["Score", "Score, then lottery", "Score, then lottery", "Score", ""],
    ["Waiting", "Waiting", "Waiting", "Waiting", ""],
  ]);
  const headers = run(sheets)
    .sheet("assignment")
    .columns.map(({ header }) => header);
  expect(headers.slice(-5)).toEqual(["Group name", "Lottery", "Ticket", "GPA in roster", "Order decided by"]);
});
