import { wordsFor } from "../../src/messages/index.ts";
import { startBrowser } from "../support/browser.js";
import { columnOf, edited, ROSTER, run, SEATS, withColumn } from "../support/rounds.js";

let sandbox, user;
beforeAll(async () => (sandbox = await startBrowser()));
afterEach(async () => expect(await user.close()).toEqual([]));
afterAll(() => sandbox.close());

async function useMySheet(sheets, options) {
  user = await sandbox.open({ sheets, ...options });
  await user.press("Use my sheet");
  await user.sees("Check the setup");
}
const groups = async () => columnOf(await user.table("Assignment"), "Group");
const inGroup = (name, button) => user.pane.getByRole("group", { name }).getByRole("button", { name: button }).click();
const undrawn = run({ Roster: ROSTER }, { seed: "" }).groups;

test("with no capacity cells, it offers to create them", async () => {
  await useMySheet({ Sheet1: ROSTER });
  await user.sees("How many seats does each group have?");
  expect(await user.pane.getByRole("alert").count()).toBe(0);
  await inGroup("Capacity cells", "Create the cells");
  await user.sees("3 groups with 9 seats");
  await user.makeGroups();
  expect([await user.values("Capacities"), await groups()]).toEqual([SEATS, undrawn]);
});

test("ranked columns, with capacities and weights from picked cells", async () => {
  const lists = [["Law", "Arts", "Medicine"], ["L1", "A1", "M1"], ["L2", "A2", "M2"], ["L3", "", "M3"], ["L4"]];
  await useMySheet({
    Sheet1: lists,
    Other: [
      ["Early", "Late", "", "Arts", 4],
      [2, 7],
    ],
  });
  await user.select("Other", 0, 0, 1, 1);
  await user.unfold("Groups");
  await inGroup("Capacity cells", "Use selected cells");
  await user.sees("2 groups with 9 seats");
  await user.unfold("Weights, speeds and ties");
  await user.select("Other", 0, 3);
  await inGroup("Favouring weights", "Use selected cells");
  await user.unfold("Applicants");
  await user.sees("Arts (weight 4)");
  await user.makeGroups();
  expect((await user.table("Assignment")).slice(0, 3)).toMatchObject([
    { ID: "A1", "Group name": "Early" },
    { ID: "A2", Group: "1 or 2" },
    { ID: "L1", Group: "1 or 2" },
  ]);
});

test("the direction can be changed, and a rule can set the capacities", async () => {
  await useMySheet({ Sheet1: ROSTER });
  await user.sees("Ranked by Rank, lowest first");
  await user.unfold("Applicants");
  await user.pane.getByLabel("Order of Rank").selectOption("Highest first");
  await user.pane.getByRole("row", { name: "Law 4 L4 (4)" }).waitFor();
  await user.press("The same share of every category");
  await user.makeGroups();
  await user.sees("No lottery is needed");
  expect([(await groups()).L4, await user.pane.getByLabel("Seed").count()]).toEqual([1, 0]);
});

test("problems are listed as text, a click selects the cell, and fixing it clears them", async () => {
  await useMySheet({ Sheet1: edited(ROSTER, { C3: "<b>tbc</b>", C7: "" }), Seats: SEATS });
  await user.press("Fix 2 problems");
  await user.sees('"<b>tbc</b>" is not a number');
  await user.press("Sheet1!C7");
  await user.page.waitForFunction(() => window.sandbox.host.book.selection[0].top === 6);
  expect(await user.sheetNames()).toEqual(["Sheet1", "Seats"]);
  await user.type("Sheet1", 0, 0, ROSTER);
  await user.pane.getByRole("alert").first().waitFor({ state: "detached" });
});

test("overlap is reported until a statistic is chosen", async () => {
  await useMySheet({ Sheet1: [...ROSTER, ["L4", "Arts", 3]], Seats: SEATS });
  await user.sees('"L4" is in "Arts" here and in "Law" in A5');
  await user.unfold("More options");
  await user.pane.getByLabel("Applicants in several categories").selectOption("Their best position (min)");
  await user.makeGroups();
  expect(await user.table("Assignment")).toContainEqual(
    expect.objectContaining({ ID: "L4", Category: "Arts; Law", Rank: "3; 4", Position: 1 }),
  );
});

test("compare shows the protocols side by side before anything is written", async () => {
  await useMySheet({
    Sheet1: ROSTER,
    Seats: SEATS,
    Weights: [
      ["Category", "Weight"],
      ["Arts", 2],
    ],
  });
  await user.unfold("Compare protocols");
  await user.pane.getByRole("row", { name: "Proportional, with weights 0 (chosen)" }).waitFor();
  await user.unfold("Who would move");
  await user.pane.getByRole("row", { name: "A1 1 1 or 2" }).waitFor();
  expect([await user.pane.getByRole("img").count(), await user.sheetNames()]).toEqual([
    8,
    ["Sheet1", "Seats", "Weights"],
  ]);
});

test("audit names the violations in a column made by hand", async () => {
  await useMySheet({ Sheet1: withColumn(ROSTER, "By hand", 2, 1, 2, 3, 1, 3, 1, 2, 3), Seats: SEATS });
  await user.unfold("Audit groups made elsewhere");
  await user.pane.getByLabel("Roster column with the groups").selectOption("By hand");
  await user.runs(() => user.press("Audit"));
  await user.sees("L1 (D2, group 2) is ranked above L2 (D3, group 1)");
  expect((await user.table("Speeds")).length).toBe(9);
  await user.press("Back");
  await user.sees("No groups have been made yet");
});

test("explain finds an applicant by name, or by the selected row of any sheet", async () => {
  await useMySheet({ Sheet1: withColumn(ROSTER, "Name", "Jade Newt", "Teal Ibis"), Seats: SEATS });
  await user.makeGroups();
  await user.tab("Letters");
  await user.pane.getByLabel("ID or name").fill("teal");
  await user.press("Find");
  await user.sees("Your rank is 2 out of 4 in Law");
  for (const [sheet, row, words] of [
    ["Sheet1", 9, "rank is 3 out of 3 in Medicine"],
    ["Assignment", 4, "rank is 1 out of 4 in Law"],
  ]) {
    await user.select(sheet, row, 2);
    await user.press("Use selected row");
    await user.sees(words);
  }
});

test("drawing again takes a confirmation and a reason", async () => {
  await useMySheet({ Sheet1: ROSTER, Seats: SEATS });
  await user.makeGroups();
  await user.pane.getByLabel("Seed").fill("first");
  await user.runs(() => user.press("Draw"));
  await user.tab("Tools");
  await user.unfold("Draw again");
  await user.pane.getByLabel("Seed").fill("second");
  expect(await user.pane.getByRole("button", { name: "Replace the draw" }).isDisabled()).toBe(true);
  await user.pane.getByLabel("Reason").fill("No witness");
  await user.runs(() => user.press("Replace the draw"));
  expect((await user.table("Record")).filter(({ Item }) => Item.startsWith("Draw"))).toMatchObject([
    { Value: "first" },
    { Value: "second", Detail: expect.stringContaining("No witness") },
  ]);
});

test("results go out of date through a formula, and while the pane is closed", async () => {
  await useMySheet({ Sheet1: ROSTER, Seats: SEATS });
  await user.makeGroups();
  await user.inHost((host) => {
    host.book.sheet("Seats").put(1, 1, { formula: "=2+2", value: 4 });
    host.notify("calculated", host.book.sheet("Seats"));
  });
  await user.sees("The results are out of date");
  await user.runs(() => user.press("Recompute"));
  await user.pane.getByText("The results are out of date").waitFor({ state: "detached" });
  await user.inHost((host) => host.book.sheet("Sheet1").type(1, 2, [[9]]));
  await user.reload();
  await user.sees("The results are out of date");
});

test("typing in a cell raises no complaint until a run is asked for", async () => {
  await useMySheet({ Sheet1: ROSTER, Seats: SEATS });
  await user.makeGroups();
  await user.type("Sheet1", 1, 2, [[9]]);
  await user.sees("The results are out of date");
  await user.inHost((host) => {
    Object.assign(host, { beforeBatch: () => (window.looked = true) }).book.editing = true;
    host.notify("changed", host.book.sheet("Sheet1"));
  });
  await user.page.waitForFunction(() => window.looked);
  await user.page.waitForTimeout(200);
  expect(await user.pane.getByRole("alert").count()).toBe(0);
  await user.press("Recompute");
  await user.sees("A cell is being edited");
});

test("the ribbon opens the pane when it cannot recompute", async () => {
  user = await sandbox.open();
  await user.page.locator("#toggle").click();
  await user.page.locator("#recompute").click();
  await user.sees("This workbook has not been set up yet");
});

test("a finding on screen follows a change of language", async () => {
  user = await sandbox.open();
  await user.page.locator("#recompute").click();
  await user.sees(wordsFor("en").findings.notSetUp());
  await user.press("日本語");
  await user.sees(wordsFor("ja").findings.notSetUp());
});

test("the language can be switched, and the next run follows it", async () => {
  await useMySheet({ Sheet1: ROSTER, Seats: SEATS });
  await user.makeGroups();
  await user.press("日本語");
  await user.runs(() => user.press("再計算"));
  expect([
    columnOf(await user.table("Assignment"), "グループ").L2,
    await user.frame.evaluate(() => document.documentElement.lang),
  ]).toEqual(["1 または 2", "ja"]);
});

test.each([
  ["is not allowed", "window.Worker = class { constructor() { throw new Error('blocked') } }"],
  [
    "fails to load",
    "{ const Real = Worker; window.Worker = class extends Real { constructor() { super('/missing.js') } } }",
  ],
])("it works where a worker %s", async (_, init) => {
  await useMySheet({ Sheet1: ROSTER, Seats: SEATS }, { init });
  await user.makeGroups();
  expect([await groups(), user.page.workers()]).toEqual([undrawn, []]);
});

/**
 * Notes which workers were given a run. Counting live ones would not do, since a superseded check ends its worker too.
 * The first run's answer is withheld, so that Stop is never too late on a fast machine.
 */
function watchRuns() {
  const runs = (window.runs = []);
  window.Worker = class extends Worker {
    postMessage(parcel) {
      if (parcel.whole?.name === "run" && runs.push(this) === 1) this.onmessage = null;
      super.postMessage(parcel);
    }
    terminate() {
      this.ended = true;
      super.terminate();
    }
  };
}

test("a large run can be stopped in its worker with nothing lost, and then run again in a new one", async () => {
  const large = [ROSTER[0], ...Array.from({ length: 30_000 }, (_, i) => [`s${i}`, `F${i % 7}`, i + 1])];
  await useMySheet({ Sheet1: large, Seats: SEATS }, { init: watchRuns });
  await user.press("Make groups");
  await user.press("Confirm and make groups");
  await user.frame.waitForFunction(() => window.runs.length === 1);
  await user.sees("Working it out…");
  await user.press("Stop");
  await user.sees("Stopped. Nothing was changed.");
  expect(await user.frame.evaluate(() => window.runs[0].ended)).toBe(true);
  expect(await user.sheetNames()).toEqual(["Sheet1", "Seats"]);
  await user.runs(() => user.press("Confirm and make groups"));
  expect(Object.keys(await groups())).toHaveLength(30_000);
  expect(await user.frame.evaluate(() => new Set(window.runs).size)).toBe(2);
});
