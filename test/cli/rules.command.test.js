import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import * as XLSX from "@e965/xlsx";
import { csvOf, useCommand } from "../support/command.js";
import { bookOf } from "../support/files.js";
import { edited } from "../support/rounds.js";

const command = useCommand();
const ROSTER = [
  ["ID", "Faculty", "Score", "Requested", "Urgency"],
  ["L1", "Law", 9, 100, 2],
  ["L2", "Law", 8, 50, 1],
  ["L3", "Law", 7, 60, 2],
  ["L4", "Law", 6, 10, 2],
  ["L5", "Law", 5, 10, 2],
  ["A1", "Arts", 9, 70, 2],
  ["A2", "Arts", 4, 40, 1],
];
const csv = (edits = {}) => command.write("roster.csv", csvOf(edited(ROSTER, edits)));
const run = (file, flags) => command("run", file, ...flags.split(" ").filter(Boolean));
const seated = ({ groups }) =>
  Object.keys(groups)
    .filter((id) => groups[id] === 1)
    .sort();
const offered = (file) =>
  run(file, "--print offers")
    .rows.filter(({ Offer }) => Offer)
    .map(({ ID }) => ID)
    .sort();
const record = (file) => Object.fromEntries(run(file, "--print record").rows.map(({ Item, Value }) => [Item, Value]));
const GRANTS = "--score Score --cost Requested --budget";

test("a budget is read with its currency, told at the end, kept, verified and replaced by seats", () => {
  const file = csv({ D2: "100.000 €", D3: "50.000 €", D4: "60.000 €", D7: "70.000 €" });
  const { stderr } = run(file, `${GRANTS} 230.000€ --out grants.xlsx`);
  expect(stderr).toContain("3 awards: 220,000 of the budget of 230,000 is used, and 10,000 is left.");
  expect(stderr).toContain("Next is L3, who needs 60,000.");
  expect(seated(run("grants.xlsx", ""))).toEqual(["A1", "L1", "L2"]);
  expect(record("grants.xlsx")).toMatchObject({ Budget: "230000", "Costs from": "Requested" });
  expect(command("verify", "grants.xlsx").status).toBe(0);
  expect(seated(run("grants.xlsx", "--capacities 1"))).toEqual(["L1"]);
});

test("tiers in words are asked about, and keep their words", () => {
  const words = ROSTER.map((row, index) => (index ? row.with(4, ["urgent", "routine"][row[4] - 1]) : row));
  const file = command.write("words.csv", csvOf(words));
  const flags = "--score Score --capacities 2 --tier Urgency";
  expect(run(file, flags)).toMatchObject({ status: 1, stderr: expect.stringContaining("--meanings") });
  command.write("meanings.csv", "Column,Text,Means\nUrgency,urgent,1\nUrgency,routine,2\n");
  const { stderr } = run(file, `${flags} --meanings meanings.csv --out tiers.xlsx`);
  expect(stderr).toContain('Tiers override ranks in "Arts": "A2" goes before "A1"');
  expect(seated(run("tiers.xlsx", ""))).toEqual(["A2", "L2"]);
  expect(record("tiers.xlsx")).toMatchObject({ "Tier 1": "urgent", "Tier 2": "routine" });
  expect(seated(run("tiers.xlsx", "--no-tier"))).toEqual(["L1", "L2"]);
});

test("weights and bounds share one sheet, and each flag changes only its own column", () => {
  run(csv(), "--score Score --capacities 3 --weights Law=2 --minimums Arts=2 --sizes Law=9 --out 1.xlsx");
  run("1.xlsx", "--weights Arts=3 --out 2.xlsx");
  run("2.xlsx", "--no-sizes --maximums Law=1 --out 3.xlsx");
  run("3.xlsx", "--no-minimums --no-maximums --out 4.xlsx");
  const rules = (file) => Object.keys(record(file)).filter((item) => / of (Law|Arts)$/.test(item));
  expect(rules("1.xlsx")).toEqual(["Weight of Law", "Minimum of Arts", "Size of Law"]);
  expect(rules("2.xlsx")).toEqual(["Weight of Arts", "Minimum of Arts", "Size of Law"]);
  expect(rules("3.xlsx")).toEqual(["Weight of Arts", "Minimum of Arts", "Maximum of Law"]);
  expect(rules("4.xlsx")).toEqual(["Weight of Arts"]);
  expect(command("verify", "3.xlsx").status).toBe(0);
});

test.each([
  [
    [
      ["Faculty", "Weight", "Minimum"],
      ["Arts", 1, 2],
    ],
    'The column "Minimum" is not used',
  ],
  [
    [
      ["Faculty", "Minimum"],
      ["Arts", 2],
    ],
    "--minimums 'Quotas!A1:B2'",
  ],
])("bounds in a workbook are offered, and never assumed", (Quotas, answer) => {
  const file = command.write("quotas.xlsx", bookOf({ Roster: ROSTER, Quotas }));
  const unnamed = run(file, "--score Score --capacities 2");
  expect(seated(unnamed)).toEqual(["L1", "L2"]);
  expect(unnamed.stderr).toContain(answer);
  expect(seated(run(file, "--score Score --capacities 2 --minimums Quotas"))).toEqual(["A1", "A2"]);
});

test.each([
  [{ D3: "" }, `${GRANTS} 100`, /Problem.*D3.*blank/],
  [{ D3: -5 }, `${GRANTS} 100`, /Problem.*D3.*not an amount/],
  [{}, `${GRANTS} 10-20`, /Problem.*--budget.*not an amount/],
  [{}, `${GRANTS} 100 --minimums Arts=2`, /Problem.*item 1.*cannot be sure to pay/],
  [{}, `${GRANTS} 100 --capacities 2,2`, /makes one group/],
  [{}, "--score Score --cost Requested --capacities 2", /--cost counts only against a budget/],
  [{}, "--capacities 2 --threshold 1,500", /not a number/],
  [{}, "--score Score --budget 100", /Problem.*--cost Requested/],
  [{ E4: "" }, "--capacities 2 --tier Urgency", /Problem.*E4.*needs a tier/],
  [{}, "--capacities 2 --minimums Law=2 --maximums Law=1", /Problem.*B2.*above its maximum/],
  [{}, "--capacities 2 --minimums Law=2,Arts=1", /Problem.*item 1.*need 3 seats/],
  [{}, "--capacities 2 --sizes Law=4", /Problem.*item 1.*5 applied/],
  [{}, "--capacities 2 --maximums Lwa=1", /Problem.*item 1.*nearest is "Law"/],
  [{}, "--capacities 2 --maximums Law=1 --statistic max", /Problem.*do not overlap/],
  [{}, "--capacities 2 --protocol speeds --speed Requested --tier Urgency", /Problem.*E1.*own speeds/],
  [{}, "--capacities 2 --threshold high", /not a number/],
])("%j with %s is refused", (edits, flags, message) => {
  const { status, stdout, stderr } = run(csv(edits), flags);
  expect(stderr).toMatch(message);
  expect([status > 0, stdout]).toEqual([true, ""]);
});

test.each([
  ["--capacities 4 --minimums Arts=2 --threshold 5", /Warning.*only 1 of its first 2 may be seated/],
  ["--capacities 3 --threshold 4", /Warning.*bars nobody/],
  ["--capacities 3 --threshold 10", /Warning.*bars everybody/],
  ["--cost Requested --budget 99", /Warning.*makes no seat/],
  ["--capacities 2", /Warning.*"Arts".*--protocol midpoint.*--protocol percent-rank/],
])("%s gets a warning", (flags, message) => {
  expect(run(csv(), `--score Score ${flags}`)).toMatchObject({ status: 0, stderr: expect.stringMatching(message) });
});

test("after offers a changed budget counts, and bounds that no longer hold stop nothing", () => {
  run(csv(), `${GRANTS} 230 --sizes Arts=2 --minimums Arts=1 --seed s --out round.xlsx`);
  command("offer", "round.xlsx", "--out", "sent.xlsx");
  expect(offered("sent.xlsx")).toEqual(["A1", "L1", "L2"]);
  const late = command.write("late.csv", csvOf([...ROSTER, ["A3", "Arts", 3, 500, 1]]));
  const step = run("sent.xlsx", `--roster ${late} --budget 285 --minimums Arts=1,Law=99 --out step.xlsx`);
  expect(step.stderr).toContain("280 of the budget of 285 is used, and 5 is left.");
  expect(offered("step.xlsx")).toEqual(["A1", "L1", "L2", "L3"]);
  expect(command("verify", "step.xlsx").status).toBe(0);
  expect(run("step.xlsx", "--reopen --reason late").stderr).toMatch(/Problem.*3 applied/);
  expect(run("step.xlsx", "--reopen --reason late --no-sizes --no-minimums --out again.xlsx").status).toBe(0);
  expect(command("verify", "again.xlsx").status).toBe(0);
});

function sent(file, flags) {
  run(file, `${flags} --seed s --out round.xlsx`);
  expect(command("offer", "round.xlsx", "--out", "sent.xlsx").status).toBe(0);
  return "sent.xlsx";
}

test("with programmes, the money after offers is that of those who hold a place", () => {
  const withChoice = (rows) => csvOf(rows.map((row, index) => [...row, index ? "Avalon" : "Choice 1"]));
  command.write("places.csv", "Programme,Places\nAvalon,3\n");
  command.write("replies.csv", "ID,Reply\nL1,Declined\n");
  command.write("late.csv", withChoice([...ROSTER, ["A3", "Arts", 3, 500, 1]]));
  sent(command.write("choices.csv", withChoice(ROSTER)), `${GRANTS} 230 --programmes places.csv --papers report`);

  const declined = run("sent.xlsx", "--replies replies.csv --roster late.csv --out declined.xlsx").stderr;
  expect(declined).toContain("2 awards: 120 of the budget of 230 is used, and 110 is left.");
  expect(declined).not.toMatch(/Next is|Nobody else/);
  const decided = run("declined.xlsx", "--decision A3=Avalon --reason Appeal --out decided.xlsx").stderr;
  expect(decided).toContain("3 awards: 620 is used, which is 390 over the budget of 230.");
  const amounts = run("decided.xlsx", "--print report").rows.filter(({ Amount }) => Amount);
  expect(amounts.map(({ Item, Amount }) => [Item, Number(Amount)])).toEqual([
    ["Budget", 230],
    ["Used", 620],
    ["Over the budget", 390],
  ]);
  expect(command("verify", "decided.xlsx").status).toBe(0);
  expect(run("decided.xlsx", "--budget 900").stderr).toContain("The budget was changed after offers");
});

test("a rule that is changed after offers is named, and no row is blamed", () => {
  const roster = ROSTER.map((row, index) => [...row, index ? 3 - row[4] : "Band"]);
  sent(command.write("bands.csv", csvOf(roster)), "--score Score --capacities 2 --threshold 5 --tier Urgency");
  const changes = (flags) => run("sent.xlsx", flags).stderr.match(/[^:\n]*(changed|edited) after offers/g);
  const only = (what) => [` ${what} was changed after offers`];
  expect(changes("")).toBeNull();
  expect(changes("--threshold 7")).toEqual(only("The threshold"));
  expect(changes("--threshold 4.5")).toEqual(only("The threshold"));
  expect(changes("--tier Band")).toEqual(only("The choice of the column of tiers"));
  expect(changes("--maximums Law=1")).toEqual(only("A category's maximum"));
  command.write("edited.csv", csvOf(edited(roster, { E2: 1 })));
  expect(changes("--roster edited.csv")).toEqual([' "L1" was edited after offers']);
});

test("those below the threshold count as without an offer", () => {
  sent(csv(), "--score Score --capacities 3 --threshold 8");
  expect(run("sent.xlsx", "").stderr).toContain("Offers held: 3, of which 0 accepted. Without an offer: 4.");
});

test.each(["80%", "0,8"])("a threshold of %s is read as a score is", (threshold) => {
  const percents = ROSTER.map((row, index) => (index ? row.with(2, `${row[2]}0%`) : row));
  const file = command.write("percents.csv", csvOf(percents));
  expect(seated(run(file, `--score Score --capacities 7 --threshold ${threshold}`))).toEqual(["A1", "L1", "L2"]);
});

describe("a workbook whose costs are formatted as dollars", () => {
  function runWith({ third = '"$"#,##0', budget = "General" }) {
    const [Roster, Money] = [ROSTER, [["Budget", 230]]].map((rows) => XLSX.utils.aoa_to_sheet(rows));
    for (let row = 2; row <= ROSTER.length; row++) Roster[`D${row}`].z = row === 4 ? third : '"$"#,##0';
    Money.B1.z = budget;
    const book = { SheetNames: ["Roster", "Money"], Sheets: { Roster, Money } };
    return run(command.write("formats.xlsx", XLSX.write(book, { type: "buffer" })), `${GRANTS} Money!B1`);
  }

  test("runs, and the label beside its budget is not called unused", () => {
    const result = runWith({ third: "[$USD] #,##0.00" });
    expect(seated(result)).toEqual(["A1", "L1", "L2"]);
    expect(result.stderr).not.toContain("Money!A1");
  });

  test.each([
    [{ third: "[$¥-411]#,##0" }, /Problem.*D4.*"¥ 60" is in another currency than "\$ 100"/],
    [{ budget: '#,##0\\ "€"' }, /Problem.*Money!B1.*another currency/],
  ])("is refused with %j", (formats, message) => {
    expect(runWith(formats)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });
});

test("compare shows four protocols, and which are not the paper's", () => {
  const { rows } = command("compare", csv(), ...`${GRANTS} 230 --minimums Arts=1`.split(" "));
  expect([...new Set(rows.map(({ Protocol }) => Protocol))]).toEqual([
    "Proportional",
    "Uniform",
    "Percent rank (not in the paper)",
    "Midpoint (not in the paper)",
  ]);
});

test.each([
  [["L1", "L2", "A1"], `${GRANTS} 200`, "cannot be sure to pay for this many"],
  [["L1"], `${GRANTS} 200`, "would pay for one more seat"],
  [["L1", "L2"], "--score Score --capacities 2 --maximums Law=1", "beyond the category's maximum"],
])("the audit of %j under %s says why", (ids, flags, sentence) => {
  const marked = ROSTER.map((row, index) => [...row, index ? 2 - ids.includes(row[0]) : "Mine"]);
  const file = command.write("marked.csv", csvOf(marked));
  const { stdout, stderr } = command("audit", file, "--group-column", "Mine", ...flags.split(" "));
  expect(stdout).toContain(sentence);
  expect(stderr).toContain("No speeds are worked out");
});

test("the example of rules in docs/verifying.md is what the product computes", () => {
  const page = readFileSync("docs/verifying.md", "utf8");
  const [, lines] = [...page.matchAll(/```jsonl\n(.*?)```/gs)][2];
  const fingerprint = createHash("sha256").update(lines).digest("hex");
  const file = command.write(
    "two.csv",
    csvOf([ROSTER[0], ["P1", "Law", 9, "120,000", 1], ["P2", "Law", 6, "500.50", 2]]),
  );
  const rules = "--protocol midpoint --tier Urgency --threshold 7 --minimums Law=1 --maximums Law=2 --sizes Law=30";
  run(file, `${GRANTS} 200,000 ${rules} --out two.xlsx`);
  expect(record("two.xlsx")["Input fingerprint"]).toBe(fingerprint);
  expect(page).toContain(fingerprint);
});
