import { createHash } from "node:crypto";
import { csvOf, useCommand } from "../support/command.js";
import { bookOf, sheetsIn } from "../support/files.js";
import { columnOf, ROSTER } from "../support/rounds.js";
import { OFFICE } from "../support/seasons.js";

const command = useCommand();
const fromCsv = (...flags) => command("run", "roster.csv", "--capacities", "7,1", "--seed", "spring", ...flags);
const papersIn = (file) =>
  ["Committee report", "Letters", "Programme lists", "Public list"].filter(
    (tab) => tab in sheetsIn(command.read(file)),
  );

beforeAll(() => {
  command.write("roster.csv", csvOf(ROSTER));
  command("run", command.write("office.xlsx", bookOf(OFFICE)), "--out", "round.xlsx");
});

test("--print public gives tickets that anyone can check, and says that ids can identify people", () => {
  const { rows, stderr } = fromCsv("--print", "public");
  expect(Object.keys(rows[0])).toEqual(["ID", "Result", "Group", "Seed", "Ticket"]);
  expect(rows.map(({ ID }) => ID)).toEqual(["A1", "A2", "L1", "L2", "L3", "L4", "M1", "M2", "M3"]);
  expect(rows[0].Ticket).toBe(createHash("sha256").update("spring\ngroup\nA1").digest("hex"));
  expect(columnOf(rows, "Group")).toEqual(columnOf(fromCsv().rows, "Group"));
  expect(stderr).toMatch(/^Note: .*IDs can still identify people/m);
});

test("--print public warns when the ids are addresses", () => {
  const roster = ROSTER.map(([id, ...rest], row) => [row > 0 ? `${id}@example.org` : id, ...rest]);
  const { stderr } = command("run", command.write("mail.csv", csvOf(roster)), "--capacities", "9", "--print", "public");
  expect(stderr).toMatch(/^Warning: The IDs look like names or email addresses/m);
});

test("--print gives the letters, the report and a group's list from a text file", () => {
  expect(columnOf(fromCsv("--print", "letters").rows, "Letter").L1).toMatch(/group 1/i);
  expect(fromCsv("--print", "report").rows[1]).toMatchObject({ Item: "In a group", Number: "8", Share: "0.89" });
  expect(fromCsv("--print", "lists", "--programme", "2").rows).toEqual([expect.objectContaining({ Group: "Group 2" })]);
});

test("--papers adds papers that offers and replies then keep current", () => {
  command("run", "round.xlsx", "--papers", "report, lists", "--print", "letters", "--out", "papers.xlsx");
  expect([papersIn("round.xlsx"), papersIn("papers.xlsx")]).toEqual([
    [],
    ["Committee report", "Letters", "Programme lists"],
  ]);
  command("offer", "papers.xlsx", "--out", "sent.xlsx");
  command(
    "run",
    "sent.xlsx",
    "--replies",
    command.write("replies.csv", "ID,Reply\n0071,Declined\n"),
    "--out",
    "1.xlsx",
  );
  const moved = { Programme: "Thule", ID: "0072", Name: "Bo Example", Status: "No reply yet", Note: "" };
  expect(sheetsIn(command.read("1.xlsx"))["Programme lists"]).toContainEqual(Object.values(moved));
  expect(command("run", "1.xlsx", "--print", "lists", "--programme", "thule").rows).toEqual([moved]);
  expect(columnOf(command("run", "1.xlsx", "--print", "public").rows, "Programme")["0072"]).toBe("Thule");
  expect(command("verify", "1.xlsx")).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  [["--papers", "report"], "--papers adds sheets to the workbook"],
  [["--papers", "report,placement", "--out", "x.xlsx"], "Allowed choices are report, letters, lists, public"],
  [["--programme", "partners.csv"], "use --programmes"],
  [["--print", "lists", "--programme", "Thule", "--out", "x.xlsx"], "gives one list as CSV"],
  [["--print", "lists", "--programme", "Thul"], "Choose one of: Atlantis; Lemuria; Oz; Thule."],
])("%j is refused", (flags, reason) => {
  const refusal = { status: 2, stdout: "", stderr: expect.stringContaining(reason) };
  expect(command("run", "round.xlsx", ...flags)).toMatchObject(refusal);
});
