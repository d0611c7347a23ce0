import { csvOf, useCommand } from "../support/command.js";
import { bookOf } from "../support/files.js";
import {
  BASICS,
  basics,
  CHOICES,
  FACULTIES,
  GROUPS_ONLY,
  inFaculty,
  PARTNERS,
  partnersWith,
  PEOPLE,
  PLACING,
  rosterWith,
  sheetOf,
  useMySheet,
} from "../support/offices.js";

const command = useCommand();
const ROUND = ["--capacities", "4,4,4", "--seed", "oak"];
const [groups, placed] = [GROUPS_ONLY, PLACING].map((sheets) => useMySheet(sheets).result);
const resultOf = ({ rows }) =>
  Object.fromEntries(rows.map((row) => [row.ID, [Number(row.Group), row.Programme ?? ""]]));
const alarmsOf = ({ stderr }) => stderr.split("\n").filter((line) => /^(Warning|Problem)/.test(line));
const settled = (output) => [alarmsOf(output), resultOf(output)];

const writeBook = (sheets) => command.write("book.xlsx", bookOf(sheets));

/** The flags that a finding offers under a label, split into words as a shell would. */
function flagsOffered(line, label) {
  const option = line
    .split("Answer with: ")[1]
    .split("); ")
    .find((one) => one.includes(`(${label}`));
  const words = option.slice(0, option.lastIndexOf(` (${label}`)).match(/"[^"]*"|'[^']*'|\S+/g);
  return words.map((word) => word.replace(/^(["'])(.*)\1$/, "$2"));
}

const late = {
  Applicants: sheetOf(BASICS, basics, PEOPLE.slice(0, 9)),
  "Late ones": sheetOf(BASICS, basics, PEOPLE.slice(9)),
};
const [header, ...rows] = GROUPS_ONLY.Applicants;

test.each([
  [
    'Rank by "Grade": low is best',
    { A: sheetOf(["ID", "Faculty", "Grade"], ({ id, faculty, gpa }) => [id, faculty, 5 - gpa]) },
    groups,
  ],
  ["They are not eligible", { A: [header, ...rows, [], ["Xqzt = out"], header, ["K9", "Law", 4]] }, groups],
  ["Add it to the roster", late, groups],
  ["Withdrawn", { A: [[...header, "Notes"], ...rows, ["K9", "Law", 4, "cancelled, $5 back"]] }, groups],
  ["Keep each person's last row", { A: [header, ["k7101", "Law", 2], ...rows] }, groups],
  ["Make groups only", { ...PLACING, ...GROUPS_ONLY }, groups, { leavesUnused: "Partners" }],
  [
    'Use "Places (Spring)" as: Places',
    {
      ...PLACING,
      Partners: [["Programme", "Places (Autumn)", "Places (Spring)"], ...PARTNERS.map((name) => [name, 1, 2])],
    },
    placed,
    // The other column is on the checklist, before the answer and after it.
    { warnings: 2, leavesUnused: "Places (Autumn)" },
  ],
  [
    "Do not use it",
    {
      Applicants: rosterWith([...CHOICES, "Year"], ({ choices, index }) => [...choices, 2 + (index % 2)]),
      Partners: partnersWith(["Year"], () => [3]),
    },
    placed,
  ],
])(
  "a warning names the flag for %j, and the saved workbook remembers it",
  (...[label, sheets, expected, { warnings = 1, leavesUnused } = {}]) => {
    const warned = command("run", writeBook(sheets), ...ROUND);
    expect([warned.status, alarmsOf(warned).length]).toEqual([0, warnings]);
    const flags = [...flagsOffered(alarmsOf(warned)[0], label), ...(leavesUnused ? ["--ignore", leavesUnused] : [])];
    command("run", "book.xlsx", ...ROUND, ...flags, "--out", "round.xlsx");
    expect([...settled(command("run", "round.xlsx")), command("verify", "round.xlsx").status]).toEqual([
      [],
      expected,
      0,
    ]);
  },
);

test("every column of every table can be named by a flag", () => {
  const book = writeBook({
    ...GROUPS_ONLY,
    P: [["aa", "bb", "cc"], ...PARTNERS.map((name) => [name, 3, 1])],
    C: [["dd", "ee", "e2"], ...PEOPLE.map(({ id }) => [id, "Oz", 1])],
    R: [
      ["ff", "gg", "hh"],
      ["Oz", 1, "K7152"],
      ["Oz", 2, "K7189"],
      ["Oz", 3, "K7101"],
    ],
  });
  const output = command(
    ...[
      "run",
      book,
      ...ROUND,
      "--programmes",
      "P",
      "--programme-column",
      "aa",
      "--places",
      "cc",
      "--criterion",
      "bb=minimum:GPA",
    ],
    ...[
      "--choices",
      "C",
      "--choice-id",
      "dd",
      "--choice-shape",
      "rows",
      "--choice-column",
      "ee",
      "--choice-order",
      "e2",
    ],
    ...["--rankings", "R", "--ranking-programme", "ff", "--ranking-rank", "gg", "--ranking-id", "hh"],
  );
  expect([alarmsOf(output), output.rows.filter(({ Programme }) => Programme).map(({ ID }) => ID)]).toEqual([
    [],
    ["K7189"],
  ]);
  expect(output.stderr).toContain('Note: Criteria of "Oz": GPA ≥ 3; ');
});

test("a file per faculty takes its category from the file's name", () => {
  const [first, ...others] = FACULTIES.map((name) =>
    command.write(
      `${name}.csv`,
      csvOf(sheetOf(["ID", "GPA", "Phone"], ({ id, gpa }) => [id, gpa, ""], inFaculty(name))),
    ),
  );
  const files = [first, ...others.flatMap((file) => ["--add-roster", file])];
  expect(settled(command("run", ...files, ...ROUND))).toEqual([
    [expect.stringContaining("--category-from sheet")],
    groups,
  ]);
  expect(settled(command("run", ...files, ...ROUND, "--category-from", "sheet"))).toEqual([[], groups]);
});

test("sheets with a row per wish are the roster, not rankings, when a flag gives the capacities", () => {
  const rowsOf = (one) => one.choices.map((name, index) => [one.id, one.gpa, index + 1, name]);
  const sheets = FACULTIES.map((name) => [
    name,
    [["ID", "GPA", "Priority", "Host"], ...inFaculty(name).flatMap(rowsOf)],
  ]);
  const book = writeBook({ ...Object.fromEntries(sheets), Partners: PLACING.Partners });
  const guesses = /--category-from sheet.*--confirm Host.*--choice-order Priority/;
  expect(settled(command("run", book, ...ROUND))).toEqual([[expect.stringMatching(guesses)], placed]);
});

test("a table that a flag replaces is not asked about on later runs", () => {
  command("run", writeBook({ ...PLACING, Seats: [["Capacity"], [1]] }), ...ROUND, "--out", "first.xlsx");
  const partners = command.write("partners.csv", csvOf([["Host", "Quota"], ...PLACING.Partners.slice(1)]));
  const columns = ["--programme-column", "Host", "--places", "Quota"];
  command("run", "first.xlsx", "--programmes", partners, ...columns, "--capacities", "4,4,4", "--out", "second.xlsx");
  expect(settled(command("run", "second.xlsx"))).toEqual([[], placed]);
});

test.each([
  [["--leave-out", "gone"], /must be two parts/],
  [["--block", "Late=gone"], /not one of taking-part/],
  [["--as-meant", "all"], /not one of one-group/],
  [["--withdrawn", "gone"], /must be two parts/],
  [["--criterion", "Year=roughly"], /not one of minimum/],
  [["--unranked", "--score", "GPA"], /cannot be used with/],
])("%j is a wrong flag", (flags, message) =>
  expect(command("run", writeBook(PLACING), ...ROUND, ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  }),
);

test("a flag that matches nothing says so, and a column cannot have two criteria", () => {
  writeBook({ ...PLACING, Partners: partnersWith(["Min GPA"], () => [2.5]) });
  const run = (...flags) => command("run", "book.xlsx", ...ROUND, ...flags);
  expect(alarmsOf(run("--ignore", "Xqzt", "--block", "Vlorp=closed", "--confirm", "Faculty")).sort()).toEqual([
    expect.stringContaining('"Vlorp"'),
    expect.stringContaining('--ignore: no cell or sheet reads "Xqzt"'),
  ]);
  const twice = run("--criterion", "Min GPA=minimum:GPA", "--criterion", "Min GPA=maximum:GPA");
  expect([twice.stdout, twice.stderr]).toEqual(["", expect.stringContaining('"Min GPA" is named twice')]);
});
