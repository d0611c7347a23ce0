import { csvOf, useCommand } from "../support/command.js";
import { bookOf } from "../support/files.js";
import { columnOf, edited, withColumn } from "../support/rounds.js";
import { OFFICE, STUDENTS } from "../support/seasons.js";

const command = useCommand();
const addresses = ["", "", "E-mail", ..."abcde".split("").map((name) => `${name}@example.org`)];
const [title, gap, ...table] = withColumn(edited(STUDENTS, { G8: "Withdrawn" }), ...addresses);
const letterIn = ({ stdout }) => stdout.slice(stdout.indexOf("\n\n")).trim();

beforeAll(() => {
  const book = command.write("office.xlsx", bookOf({ ...OFFICE, Roster: [title, gap, ...table] }));
  command("run", book, "--seed", "spring", "--out", "round.xlsx");
  command("offer", "round.xlsx", "--out", "sent.xlsx");
  const late = ["0076", "Fay Example", "Law", 4, "Atlantis", "", "", "f@example.org"];
  const replies = [
    ["ID", "Reply"],
    ["0071", "Declined"],
  ];
  const news = [
    ["--roster", command.write("roster.csv", csvOf([...table, late]))],
    ["--replies", command.write("replies.csv", csvOf(replies))],
  ];
  command("run", "sent.xlsx", ...news.flat(), "--out", "later.xlsx");
});

test.each([
  ["round.xlsx", "0072", "Placed", "Lemuria", "b@example.org"],
  ["round.xlsx", "0075", "Withdrawn", "", "e@example.org"],
  ["later.xlsx", "0072", "Offered", "Thule", "b@example.org"],
  ["later.xlsx", "0076", "Offered", "Atlantis", "f@example.org"],
])("in %s, explain %s prints her letter as Letters has it", (file, ID, Outcome, Programme, Email) => {
  const explained = command("explain", file, ID);
  expect(explained).toMatchObject({ status: 0, stderr: "" });
  expect(command("run", file, "--print", "letters").rows).toContainEqual({
    ID,
    Name: /^=== \d+ \((.+)\) ===/.exec(explained.stdout)[1],
    Email,
    Outcome,
    Programme,
    Letter: letterIn(explained),
  });
});

test("the start of an id finds nobody, and a shared name finds each under her own heading", () => {
  expect(command("explain", "round.xlsx", "007")).toMatchObject({ status: 1, stdout: "" });
  const { stdout, stderr } = command("explain", "round.xlsx", "example");
  expect([stdout.match(/^=== \d+/gm).length, stderr]).toEqual([5, expect.stringMatching(/^Warning: 5 applicants/)]);
});

test("explain warns of a seed that is not the workbook's", () => {
  const warningFor = (file, seed) => command("explain", file, "0072", "--seed", seed).stderr;
  expect(warningFor("round.xlsx", "autumn")).toMatch(/^Warning: The workbook was drawn with the seed "spring"/);
  expect(warningFor("later.xlsx", "autumn")).toMatch(/^Warning: The offers were not made with the seed "autumn"/);
  expect(warningFor("round.xlsx", " spring")).toBe("");
});

test.each(["round.xlsx", "later.xlsx"])(
  "--explain adds her letter to what %s prints, and changes no column",
  (file) => {
    const { rows } = command("run", file, "--explain");
    expect(rows).toEqual(command("run", file).rows.map((row) => ({ ...row, Explanation: expect.any(String) })));
    expect(columnOf(rows, "Explanation")["0074"]).toBe(letterIn(command("explain", file, "0074")));
  },
);

test("a trial's explanations say so, and looking someone up leaves the trial out", () => {
  const trial = ["run", "office.xlsx", "--capacities", "9", "--trial"];
  for (const { Explanation } of command(...trial, "--explain").rows) {
    expect(Explanation).toMatch(/^TRIAL: /);
    expect(Explanation).not.toContain("seed");
  }
  command(...trial, "--out", "trial.xlsx");
  const explained = command("explain", "trial.xlsx", "0072");
  expect(explained.stderr).toMatch(/^Note: The sheets show a trial draw/);
  expect(letterIn(explained)).toMatch(/^Your result is not decided yet/);
});
