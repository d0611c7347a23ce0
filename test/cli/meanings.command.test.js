import { csvOf, useCommand } from "../support/command.js";
import { bookOf } from "../support/files.js";
import { offersIn } from "../support/seasons.js";

const command = useCommand();

const OFFICE = {
  Roster: [
    ["ID", "Faculty", "Panel grade", "Choice 1", "Choice 2"],
    ["S1", "Law", "B+", "Thule", "Oz"],
    ["S2", "Law", "A", "Univ. of Thule", "No preference"],
    ["S3", "Law", "C", "Thule", "Oz"],
  ],
  Partners: [
    ["Partner", "Places", "Min Panel grade"],
    ["Thule", 1, "No minimum"],
    ["Oz", 2, "B+"],
  ],
  Seats: [["Capacity"], [1], [1], [1]],
};
const MEANINGS = [
  ["Column", "Text", "Means"],
  ["Panel grade", "A", 8],
  ["Panel grade", "B+", 6],
  ["Panel grade", "C", 4],
  ["", "Univ. of Thule", "Thule"],
  ["", "No preference", ""],
  ["Min Panel grade", "No minimum", ""],
];
const FLAGS = ["--order-by", "Panel grade", "--criterion", "Min Panel grade=minimum:Panel grade"];
const placed = ({ rows }) => rows.map(({ ID, Programme }) => `${ID} ${Programme}`);
const PLACED = ["S2 Thule", "S1 Oz", "S3 "];

beforeAll(() => {
  command.write("office.xlsx", bookOf(OFFICE));
  command.write("meanings.csv", csvOf(MEANINGS));
  command("run", "office.xlsx", ...FLAGS, "--meanings", "meanings.csv", "--out", "round.xlsx");
});

test("one line lists a column's texts with their cells, and names the flag", () => {
  const { status, stderr } = command("run", "office.xlsx", ...FLAGS);
  const lines = stderr.split("\n").filter((line) => line.startsWith("Problem Roster!C"));
  expect([status, lines]).toEqual([1, [expect.stringMatching(/"A" \(1 cell: Roster!C3\).*"C" .*--meanings/)]]);
});

test("meanings come from a file or a sheet, and the workbook keeps them", () => {
  expect(placed(command("run", "round.xlsx"))).toEqual(PLACED);
  const own = command.write("own.xlsx", bookOf({ Key: MEANINGS, ...OFFICE }));
  const fromSheet = command("run", own, ...FLAGS, "--meanings", "Key");
  expect([placed(fromSheet), fromSheet.stderr]).toEqual([PLACED, expect.not.stringContaining("Key")]);
});

test("a fault in the table is named by its file and cell", () => {
  const twice = command.write("twice.csv", csvOf([...MEANINGS, ["Panel grade", "A", 9]]));
  expect(command("run", "office.xlsx", "--meanings", twice)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("twice.csv B8"),
  });
});

test("letters and results quote the grades as they are written", () => {
  const letter = command("explain", "round.xlsx", "S3").stdout;
  const inOneGroup = command(
    "explain",
    "office.xlsx",
    "S3",
    ...FLAGS,
    "--meanings",
    "meanings.csv",
    "--capacities",
    "3",
  );
  expect(inOneGroup.stdout).toContain("Yours is C.");
  expect(letter).toContain('at least B+ in "Panel grade" (yours is C)');
  const { rows } = command("run", "round.xlsx", "--print", "assignment");
  expect(rows.map((row) => row["Panel grade in roster"])).toEqual(["A", "B+", "C"]);
});

test("Record and Verify list them, and they hold after offers", () => {
  const { rows } = command("run", "round.xlsx", "--print", "record");
  expect(rows.filter(({ Item }) => Item.startsWith("Meaning")).map(({ Value }) => Value)).toEqual([
    'Panel grade: "A" → "8"',
    'Panel grade: "B+" → "6"',
    'Panel grade: "C" → "4"',
    '"Univ. of Thule" → "Thule"',
    '"No preference" → ""',
    'Min Panel grade: "No minimum" → ""',
  ]);
  command("offer", "round.xlsx", "--out", "sent.xlsx");
  const replies = command.write("replies.csv", "ID,Reply\nS2,Declined\n");
  command("run", "sent.xlsx", "--replies", replies, "--out", "step.xlsx");
  expect(offersIn(command("run", "step.xlsx", "--print", "offers").rows)).toEqual({ S1: "Thule" });
  expect(command("verify", "step.xlsx")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('In every column, "No preference" is read as a blank.'),
  });
});

test("a threshold may be a grade, which the workbook keeps", () => {
  const flags = [...FLAGS, "--meanings", "meanings.csv", "--threshold", "A"];
  expect(command("run", "office.xlsx", ...flags, "--out", "graded.xlsx").status).toBe(0);
  expect(placed(command("run", "graded.xlsx")).filter((row) => !row.endsWith(" "))).toEqual(["S2 Thule"]);
  expect(command("verify", "graded.xlsx").status).toBe(0);
});
