import { prioritize } from "../../src/engine/index.ts";
import { startBrowser } from "../support/browser.js";
import { groupsOf, ticketOf } from "../support/race.js";
import { columnOf, ROSTER as OWN_ROSTER, run, SEATS } from "../support/rounds.js";

let sandbox;
beforeAll(async () => (sandbox = await startBrowser()));
afterAll(() => sandbox.close());

const ROSTER = "Sample applicants";

/** What the library makes of the cells as they now are. */
async function expectedGroups(user, seed) {
  const rows = (await user.values(ROSTER)).slice(1).filter((row) => row[0] && !row[11]);
  const applicants = rows.map(([id, , category, gpa]) => ({ id, category, rank: -gpa }));
  return groupsOf(prioritize({ applicants, capacities: new Array(12).fill(25), protocol: "proportional", seed }));
}

test("the sample in the grid: run, draw, edit, recompute from the ribbon, and formulas", async () => {
  const user = await sandbox.open({ grid: true });
  const { page, pane } = user;
  const groups = async () => columnOf(await user.table("Assignment"), "Group");
  const enter = (sheet, range, values) =>
    page.evaluate(
      (edit) =>
        void window.sandbox.univer
          .getActiveWorkbook()
          .getSheetByName(edit.sheet)
          .getRange(edit.range)
          .setValues(edit.values),
      { sheet, range, values },
    );

  await user.press("Try a sample");
  await user.sees("300 applicants in 10 categories");
  await user.makeGroups();
  const undrawn = Object.entries(await expectedGroups(user));
  expect(await groups()).toEqual(
    Object.fromEntries(undrawn.map(([id, group]) => [id, group ?? expect.stringMatching(/^\d+ or \d+$/)])),
  );
  await user.sees(`It decides the group of ${undrawn.filter(([, group]) => !group).length} applicants`);

  await pane.getByLabel("Seed").fill("0042");
  await user.runs(() => user.press("Draw"));
  expect(await groups()).toEqual(await expectedGroups(user, "0042"));
  const { ID, Ticket } = (await user.table("Assignment")).find((row) => row.Ticket);
  expect(Ticket).toBe(ticketOf("0042", "group", ID));

  await enter(ROSTER, "A302:E302", [["S999", "Teal Tapir", "Law", 4, 5]]);
  await user.sees("The results are out of date");
  await page.locator("#toggle").click();
  expect(await user.inHost((host) => host.pressRibbonButton("recompute"))).toEqual({ value: 0 });
  expect([await groups(), await page.locator("#pane").isHidden()]).toEqual([
    { ...(await expectedGroups(user, "0042")), S999: 1 },
    true,
  ]);
  await page.locator("#toggle").click();
  await pane
    .getByRole("listitem")
    .filter({ hasText: /^Teal Tapir S999Added/ })
    .waitFor();

  const [categories, scores, ids] = ["C", "D", "A"].map((column) => `'${ROSTER}'!${column}2:${column}302`);
  await enter("Sheet1", "A1", [[`=PRIORITY_RANK(${categories},${scores})`]]);
  await page.waitForFunction(() => window.sandbox.host.book.sheet("Sheet1").value(300, 0) === 1);
  await enter("Sheet1", "B1", [
    [`=PRIORITY_GROUP(${categories},A1:A301,'Sample capacities'!B2:B13,"proportional","0042",${ids})`],
  ]);
  await page.waitForFunction(() => window.sandbox.host.book.sheet("Sheet1").value(300, 1) === 1);
  const inPane = await groups();
  expect((await user.values("Sheet1")).map((row) => row[1])).toEqual(
    (await user.values(ROSTER)).slice(1).map(([id]) => inPane[id]),
  );

  await enter("Sheet1", "D1", [[`=PRIORITY_GROUP(${categories},${ids},1)`]]);
  await page.locator("#message", { hasText: 'ranks, row 1: "S001" is not a number' }).waitFor();
  expect(await user.close()).toEqual([]);
}, 240_000);

test("the sample from roster to placements, with a withdrawal", async () => {
  const user = await sandbox.open();
  const placements = async () => columnOf(await user.table("Placement"), "Programme");
  await user.press("Try a sample");
  await user.makeGroups();
  expect(new Set(Object.values(await placements()))).toEqual(new Set([""]));

  await user.press("Make a seed");
  expect(await user.pane.getByLabel("Seed").inputValue()).toMatch(/^\d{20}$/);
  await user.pane.getByLabel("Seed").fill("spring");
  await user.runs(() => user.press("Draw"));
  const before = await placements();
  const holders = (all) => Object.keys(all).filter((id) => all[id] === "Laputa Institute");
  expect(holders(before).length).toBe(18);

  const [leaver] = holders(before);
  await user.type(ROSTER, Number(leaver.slice(1)), 11, [["Withdrawn"]]);
  await user.runs(() => user.press("Recompute"));
  await user.sees("1 withdrawn and left out");
  const after = await placements();
  const newcomers = holders(after).filter((id) => !holders(before).includes(id));
  expect([after[leaver], holders(after).length, newcomers.length > 0]).toEqual([undefined, 18, true]);
  expect(await user.table("Changes")).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ ID: leaver, Change: "Left" }),
      expect.objectContaining({ ID: newcomers[0], Before: before[newcomers[0]], After: "Laputa Institute" }),
    ]),
  );
  expect(await user.close()).toEqual([]);
});

test("from a drawn sample on to her own sheet, whose lottery is still to be drawn", async () => {
  const user = await sandbox.open({ sheets: { Sheet1: OWN_ROSTER, Seats: SEATS } });
  await user.press("Try a sample");
  await user.makeGroups();
  await user.pane.getByLabel("Seed").fill("just trying");
  await user.runs(() => user.press("Draw"));
  await user.press("Use my sheet");
  await user.sees("9 applicants in 3 categories");
  await user.makeGroups();
  await user.sees("The lottery drawn for the sample does not count");
  await user.sees("A lottery is needed");
  expect(columnOf(await user.table("Assignment"), "Group")).toEqual(run({ OWN_ROSTER }, { seed: "" }).groups);
  expect([await user.table("Placement"), await user.pane.getByText("This is a sample.").count()]).toEqual([[], 0]);
  expect(await user.close()).toEqual([]);
});

test.each([
  ["Sample: a waiting list with tiers", 40, "Week 1"],
  ["Sample: vaccines, with overlapping categories", 30, "Week 1"],
])("%s runs as it stands", async (name, count, first) => {
  const user = await sandbox.open();
  await user.press(name);
  await user.makeGroups();
  await user.sees("This is a sample.");
  const rows = await user.table("Assignment");
  expect([rows.length, rows[0]["Group name"], await user.pane.locator(".notice").count(), await user.close()]).toEqual([
    count,
    first,
    0,
    [],
  ]);
});
