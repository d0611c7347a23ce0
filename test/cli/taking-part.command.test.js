import { useCommand } from "../support/command.js";
import { bookOf } from "../support/files.js";
import { CHOICES, GROUPS_ONLY, partnersWith, rosterWith } from "../support/offices.js";

const command = useCommand();
const run = (sheets, ...flags) => command("run", command.write("book.xlsx", bookOf(sheets)), "--seed", "oak", ...flags);
const SEATS = ["--capacities", "4,4,4"];

test("a rule leaves an applicant out and another closes a programme, and the letters say so", () => {
  const sheets = {
    Applicants: rosterWith([...CHOICES, "Paid"], ({ id, choices }) => [...choices, id === "K7114" ? "No" : "Yes"]),
    Partners: partnersWith(["Running"], (index) => [index === 0 ? "No" : "Yes"]),
  };
  const rules = ["--leave-out", "Paid=No", "--leave-out", "Running=No"];
  expect(run(sheets, ...SEATS, ...rules, "--strict", "--out", "round.xlsx").status).toBe(0);
  const { rows } = command("run", "round.xlsx");
  expect([rows.length, rows.filter(({ Programme }) => Programme === "Thule College")]).toEqual([11, []]);
  const [leftOut, disappointed] = ["K7114", "K7101"].map((id) => command("explain", "round.xlsx", id).stdout);
  expect(leftOut).toMatch(/not eligible/);
  expect(leftOut).not.toMatch(/withdr/i);
  expect(disappointed).toMatch(/Thule College.*closed/);
  expect(command("verify", "round.xlsx").status).toBe(0);
});

test.each([
  ["taking-part", 13],
  ["not-eligible", 12],
  ["withdrawn", 12],
])("a titled block stops --strict until --block says %s", (answer, count) => {
  const sheets = { Applicants: [...GROUPS_ONLY.Applicants, ["Late entries"], ["K7300", "Law", 3]] };
  expect(run(sheets, ...SEATS, "--strict")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`--block "Late entries=${answer}"`),
  });
  const { status, rows } = run(sheets, ...SEATS, "--strict", "--block", `Late entries=${answer}`);
  expect([status, rows.length]).toEqual([0, count]);
});

test("a result that nobody meant stops --strict until it is confirmed", () => {
  const flags = ["--capacities", "30000000", "--strict"];
  expect(run(GROUPS_ONLY, ...flags)).toMatchObject({ status: 1, stderr: expect.stringContaining("many-seats") });
  expect(run(GROUPS_ONLY, ...flags, "--as-meant", "many-seats").status).toBe(0);
});
