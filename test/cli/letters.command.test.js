import { csvOf, useCommand } from "../support/command.js";
import { pagesIn } from "../support/documents.js";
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
  expect(command("run", file, "--print", "letters").rows.find((row) => row.ID === ID)).toMatchObject({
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

describe("a Word document", () => {
  const toWord = (file, ...flags) => command("run", file, "--print", "letters", ...flags, "--out", "letters.docx");
  const pages = () => pagesIn(command.read("letters.docx"));

  test.each(["en", "ja"])("has each letter on a page of its own, under its address, in %s", (language) => {
    const flags = ["--seed", "spring", "--language", language, "--signature", "<b>&amp;", "--signature", "Office"];
    expect(toWord("office.xlsx", ...flags).status).toBe(0);
    const rows = command("run", "office.xlsx", "--print", "letters", ...flags).rows.map(Object.values);
    const expected = rows.map(([id, name, email, , , letter]) => [`${name}\n${id}\n${email}`, ...letter.split("\n\n")]);
    expect(pages()).toEqual(expected.sort());
    expect(pages()[0]).toContain("<b>&amp;\nOffice");
  });

  test("stays valid with a character that XML cannot hold", () => {
    expect(toWord("round.xlsx", "--closing", "a\u0007b").status).toBe(0);
    expect(pages()[0]).toContain("a\uFFFDb");
  });

  test("can hold only those whose outcome changed", () => {
    expect(toWord("later.xlsx", "--changed-since", "last").stderr).toContain("Wrote 5 letters");
    expect(pages().map(([address]) => address.split("\n")[1])).toEqual(["0071", "0072", "0073", "0074", "0076"]);
    expect(toWord("round.xlsx", "--changed-since", "last")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Offers have not been sent"),
    });
  });

  test("is refused for a step that is not saved, and for any other sheet", () => {
    const unsaved = toWord("sent.xlsx", "--replies", "replies.csv");
    expect(unsaved).toMatchObject({ status: 1, stderr: expect.stringContaining("has not saved") });
    expect(command("run", "round.xlsx", "--out", "other.docx").status).toBe(2);
  });
});

test("the flags for letters are saved, and a blank one undoes that", () => {
  const words = ["--gives", "a bursary", "--opening", "Dear {name},", "--no-working", "--name-column", "Faculty"];
  command("run", "round.xlsx", ...words, "--papers", "letters", "--out", "worded.xlsx");
  expect(command("verify", "worded.xlsx").stdout).toMatch(/^Confirmed:/);
  const letter = (...flags) => letterIn(command("explain", "worded.xlsx", "0074", ...flags));
  expect(letter()).toMatch(/^Dear Law,\n\nWe are sorry that we cannot offer you a bursary at any/);
  expect(letter()).not.toContain("How this was decided");
  expect(letter("--opening", "", "--working")).toMatch(/^We are sorry [^]*How this was decided/);
});

test("the next round keeps the language that its words are in", () => {
  command("run", "round.xlsx", "--language", "ja", "--gives", "奨学金", "--out", "ja.xlsx");
  command("new-round", "ja.xlsx", "--out", "next.xlsx");
  expect(command("explain", "next.xlsx", "0071", "--seed", "autumn").stdout).toContain("での奨学金が決まりました");
});
