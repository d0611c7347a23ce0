import { csvOf, useCommand } from "../support/command.js";
import { sheetsIn, withCell } from "../support/files.js";
import { offersIn } from "../support/seasons.js";

const command = useCommand();
const csv = (name, rows) => command.write(name, csvOf(rows));
const tabsOf = (file) => Object.keys(sheetsIn(command.read(file)));
const roster = (count) => [
  ["Student number", "Faculty", "Rank", "Choice 1"],
  ...Array.from({ length: count }, (_, index) => [index + 1, "Law", index + 1, "Thule"]),
];
const programmes = (places) => [
  ["Programme", "Places"],
  ["Thule", places],
];

beforeAll(() => {
  const tables = [csv("roster.csv", roster(40)), "--programmes", csv("programmes.csv", programmes(2))];
  command("run", ...tables, "--capacities", "unit", "--out", "round.xlsx");
  command("offer", "round.xlsx", "--out", "sent.xlsx");
});

test("thirty steps from files add no sheet, and apply each reply of a growing export once", () => {
  const replies = [["ID", "Reply"]];
  command.write("season.xlsx", command.read("sent.xlsx"));
  for (let step = 1; step <= 30; step++) {
    replies.push([step, step % 2 ? "Declined" : "Declined but still waiting"]);
    const tables = [
      ...["--replies", csv("replies.csv", replies)],
      ...["--roster", csv(`roster ${step}.csv`, roster(40 + step))],
      ...["--programmes", csv("programmes.csv", programmes(step < 30 ? 2 : 3))],
    ];
    const { status, stderr } = command("run", "season.xlsx", ...tables, "--out", "season.xlsx", "--overwrite");
    expect([status, stderr]).toEqual([0, expect.not.stringMatching(/^(Problem|Warning)/m)]);
  }
  const sheets = sheetsIn(command.read("season.xlsx"));
  expect([Object.keys(sheets), sheets.roster[70][0]]).toEqual([tabsOf("sent.xlsx"), 70]);
  expect(sheets.Replies.filter((row) => row[3]).map(([id]) => `${id}`)).toEqual([
    "ID",
    ...replies.slice(1).map(([id]) => `${id}`),
  ]);
  expect(offersIn(command("run", "season.xlsx").rows)).toEqual({ 31: "Thule", 32: "Thule", 33: "Thule" });
  expect(command("verify", "season.xlsx").status).toBe(0);
}, 300_000);

test("a sheet that she has edited is kept, and typing on it afterwards is warned of", () => {
  command.write("edited.xlsx", withCell(command.read("sent.xlsx"), "roster", "B41", "Arts"));
  command("run", "edited.xlsx", "--roster", csv("roster.csv", roster(41)), "--out", "kept.xlsx");
  const sheets = sheetsIn(command.read("kept.xlsx"));
  expect([sheets.roster[40][1], sheets["roster (2)"][41][0]]).toEqual(["Arts", 41]);
  expect(command("run", "kept.xlsx").stderr).not.toContain("no longer read");
  command.write("typed.xlsx", withCell(command.read("kept.xlsx"), "roster", "C2", 50));
  expect(command("run", "typed.xlsx").stderr).toMatch(/^Warning.*"roster" has been edited, but it is no longer read/m);
}, 60_000);

test("a form's columns are asked for with flags, and remembered", () => {
  const header = ["ID", "Completion time", "Student number", "Your decision"];
  const rows = [header, [1, "2027-03-01", 2, "No"]];
  const step = ["run", "sent.xlsx", "--replies", csv("form.csv", rows), "--out", "form.xlsx"];
  expect(command(...step)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Problem form\.csv C1.*--reply-id "Student number".*--reply-id ID/),
  });
  expect(command(...step, "--reply-id", "Student no").stderr).toMatch(/Problem form\.csv A1.*"Student no"/);
  const meanings = csv("meanings.csv", [
    ["Column", "Text", "Means"],
    ["Your decision", "No", "Declined"],
  ]);
  expect(command(...step, "--reply-id", "Student number", "--meanings", meanings).status).toBe(0);
  const grown = csv("form.csv", [...rows, [2, "2027-03-02", 3, "No"]]);
  expect(offersIn(command("run", "form.xlsx", "--replies", grown).rows)).toEqual({ 1: "Thule", 4: "Thule" });
}, 60_000);

test("--reply-id speaks of its own table, and not of a later form's counter", () => {
  const own = csv("own.csv", [
    ["ID", "Reply"],
    [2, "Accepted"],
  ]);
  expect(command("run", "sent.xlsx", "--replies", own, "--reply-id", "ID", "--out", "own.xlsx").status).toBe(0);
  const form = csv("counted.csv", [
    ["ID", "Start time", "Reply"],
    [1, "2027-03-01", "Declined"],
  ]);
  expect(command("run", "own.xlsx", "--replies", form)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Problem counted\.csv A1.*--reply-id ID/),
  });
  expect(command("run", "own.xlsx", "--replies", form, "--reply-id", "ID", "--out", "counted.xlsx").status).toBe(0);
  expect(offersIn(command("run", "counted.xlsx", "--replies", form).rows)).toEqual({ 2: "Thule", 3: "Thule" });
}, 60_000);

test("an announcement that no lottery needs is not put forward again", () => {
  const announcing = command("run", "round.xlsx", "--beacon", "1000", "--out", "announced.xlsx");
  expect(announcing.stderr).toMatch(/No draw is needed[^]*Publish this announcement/);
  const { stderr } = command("run", "announced.xlsx", "--out", "again.xlsx");
  expect([stderr.includes("No draw is needed"), stderr.includes("Publish")]).toEqual([true, false]);
}, 60_000);
