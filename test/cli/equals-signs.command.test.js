import { csvOf, useCommand } from "../support/command.js";

const command = useCommand();
const ROSTER = [
  ["ID", "Faculty", "Rank", "Paid (1=yes)", "Mark (max=20)", "Note", "Choice 1"],
  ["S=1", "A=B", 1, 1, 12, "", "Oz"],
  ["S2", "A=B", 2, 0, 15, "", "Oz"],
  ["S3", "Law", 1, 1, 18, "x=y", "Oz"],
];
const PROGRAMMES = [
  ["Programme", "Places"],
  ["Oz", 1],
  ["E=mc2", 2],
];
const ROUND = ["--capacities", "3", "--rank", "Rank", "--seed", "1"];
const PLACED = [...ROUND, "--programmes", "programmes.csv", "--choice-column", "Choice 1"];
const columnOf = ({ rows }, header) => Object.fromEntries(rows.map((row) => [row.ID, row[header]]));

beforeAll(() => {
  command.write("roster.csv", csvOf(ROSTER));
  command.write("programmes.csv", csvOf(PROGRAMMES));
});

test.each([
  ["--leave-out", "Paid (1=yes)=0", ["S3", "S=1"]],
  ["--withdrawn", "Paid (1=yes)=0", ["S3", "S=1"]],
  ["--leave-out", "Note=x=y", ["S2", "S=1"]],
])("%s %s leaves %j", (flag, value, ids) => {
  const { groups, stderr } = command("run", "roster.csv", ...ROUND, flag, value);
  expect(Object.keys(groups).sort()).toEqual(ids);
  expect(stderr).not.toContain(`${flag}:`);
});

test("an amount follows the last sign", () => {
  const flags = ["--capacities", "K=1=2,Rest=1", "--rank", "Rank", "--weights", "A=B=9", "--seed", "1"];
  expect(columnOf(command("run", "roster.csv", ...flags), "Group name")).toEqual({
    "S=1": "K=1",
    S2: "K=1",
    S3: "Rest",
  });
});

test.each(["Mark (max=20)", "Mark (max=20)=2"])("--order-by %s names a column", (value) => {
  expect(columnOf(command("run", "roster.csv", ...PLACED, "--order-by", value), "Programme").S3).toBe("Oz");
});

describe("after offers", () => {
  beforeAll(() => {
    command("run", "roster.csv", ...PLACED, "--order-by", "Mark (max=20)", "--out", "round.xlsx");
    command("offer", "round.xlsx", "--out", "sent.xlsx");
  });

  test.each(["S2", "S=1"])("--decision gives %s a programme with a sign in its name", (id) => {
    const offers = command("run", "sent.xlsx", "--decision", `${id}=E=mc2`, "--reason", "Appeal");
    expect(columnOf(offers, "Offer")[id]).toBe("E=mc2");
  });

  test("--renamed takes a sign in both names", () => {
    const roster = command.write("corrected.csv", csvOf(ROSTER).replace("S=1", "T=1"));
    const offers = command("run", "sent.xlsx", "--roster", roster, "--renamed", "S=1=T=1");
    expect(offers.rows.map(({ ID }) => ID).sort()).toEqual(["S2", "S3", "T=1"]);
  });
});
