import { startBrowser } from "../support/browser.js";
import { PARTNERS, PEOPLE, sheetOf } from "../support/offices.js";

let sandbox, user;
beforeAll(async () => (sandbox = await startBrowser()));
afterEach(async () => expect(await user.close()).toEqual([]));
afterAll(() => sandbox.close());

/** A title, a total, a misspelt faculty, a grade on another scale, and no capacities. */
const UNTIDY = {
  Sheet1: [
    ["Exchange applications"],
    [],
    ...sheetOf(["Student no.", "Name", "E-mail", "Faculty", "GPA", "1st choice", "2nd choice"], (one) => [
      one.id,
      `Invented ${one.index}`,
      `${one.id}@example.org`,
      one.id === "K7203" ? "Sciense" : one.faculty,
      one.id === "K7152" ? 26.1 : one.gpa,
      ...one.choices.slice(0, 2),
    ]),
    ["Total", PEOPLE.length],
  ],
  Partners: [["Partner", "Places"], ...PARTNERS.map((name) => [name, name === "Oz" ? 6 : 2])],
};

const button = (name) => user.pane.getByRole("button", { name, exact: true });
const primary = () => user.pane.locator(".bar button").first().textContent();
const stage = () => user.pane.locator("[aria-current=step]").textContent();
const activeSheet = (name) =>
  user.page.waitForFunction((wanted) => window.sandbox.host.book.active.name === wanted, name);
// Windows gives text back with its own line ends.
const clipboard = async () => (await user.page.evaluate(() => navigator.clipboard.readText())).replaceAll("\r\n", "\n");

async function start(options) {
  user = await sandbox.open({ sheets: UNTIDY, permissions: ["clipboard-read", "clipboard-write"], ...options });
  await user.resize(378);
  await user.press("Use my sheet");
  await user.sees("How many seats does each group have?");
}

/** The misspelt faculty has one applicant, so the rule makes one group, which is asked about. */
async function chooseEqualGroups() {
  await user.press("Groups of equal size");
  await user.press("That is what I mean");
}

async function drawn(options) {
  await start(options);
  await chooseEqualGroups();
  await user.press("Answer 1 question");
  await user.makeGroupsByLottery();
  await user.pane.getByLabel("Seed").fill("oak");
  await user.runs(() => user.press("Draw"));
}

test("in a short pane the next step is in view at each stage, whatever the findings", async () => {
  await start();
  expect([await stage(), await primary(), await user.pane.getByRole("alert").count()]).toEqual([
    "Setup",
    "Answer 1 question",
    0,
  ]);
  expect(await user.isInView(button("Groups of equal size"))).toBe(true);
  await chooseEqualGroups();
  await user.sees("Who chooses first inside a group?");
  await user.press("Answer 1 question");
  await user.frame.waitForFunction(() => document.activeElement.closest("#step-order"));
  expect(await user.isInView(button("Let a lottery decide"))).toBe(true);
  await user.makeGroupsByLottery();

  await user.sees(/\d warnings to check/);
  expect([await stage(), await primary(), await user.isInView(user.pane.getByLabel("Seed"))]).toEqual([
    "Draw",
    "Draw",
    true,
  ]);
  await user.pane.getByLabel("Seed").fill("oak");
  await user.runs(() => user.press("Draw"));
  await activeSheet("Placement");
  expect([await stage(), await primary(), await user.isInView(user.pane.locator(".figures > li").first())]).toEqual([
    "Final",
    "Send offers",
    true,
  ]);

  await user.type("Sheet1", 3, 4, [[3.5]]);
  await user.sees("The results are out of date");
  expect(await primary()).toBe("Recompute");
});

test("the result opens on the figures that Placement holds, and a first draw is no change", async () => {
  await drawn();
  const rows = await user.table("Placement");
  const got = (choice) => rows.filter(({ Choice }) => Choice === choice).length;
  const [placed, unplaced] = [got(1) + got(2), got("")];
  expect(unplaced).toBeGreaterThan(0);
  expect(await user.pane.locator(".figures > li").allTextContents()).toEqual([
    `${placed} Placed`,
    `${unplaced} Not placed`,
    `${12 - placed} Vacant places`,
  ]);
  expect(await user.pane.locator(".bars td").allTextContents()).toEqual(
    [got(1), got(2), unplaced].filter(Boolean).map(String),
  );
  expect(await user.pane.getByText(/result changed|in the last run/).count()).toBe(0);
});

test("what changed outlasts a reload, and is not counted while the results are out of date", async () => {
  await drawn();
  await user.runs(() => user.press("Recompute"));
  await user.sees("Nobody's result changed");
  const leaver = (await user.table("Placement")).find(({ Programme }) => Programme !== "");
  const row = UNTIDY.Sheet1.findIndex(([id]) => id === leaver.ID);
  await user.type("Sheet1", row, 0, [["K9999"]]);
  await user.sees("The results are out of date");
  expect(await user.pane.getByText("Nobody's result changed").count()).toBe(0);
  await user.runs(() => user.press("Recompute"));
  await user.reload();
  await user.sees(/\d changes in the last run/);
  const entry = user.pane.getByRole("list", { name: "What changed" }).getByRole("listitem").filter({ hasText: "Left" });
  expect(await entry.textContent()).toMatch(`${leaver.ID}LeftThis freed a place: ${leaver.Programme}.`);
});

test("the order inside a group is asked once, and a score then sets it", async () => {
  await start();
  await chooseEqualGroups();
  await user.press('Highest "GPA" first');
  await user.makeGroups();
  await activeSheet("Placement");
  expect((await user.table("Placement")).slice(0, 2)).toMatchObject([{ ID: "K7152" }, { ID: "K7101" }]);
  await user.press("Change setup");
  await user.sees("By GPA, highest first.");
  expect(await primary()).toBe("Make groups");
});

test("an accepted warning stays quiet in the workbook, until its cause changes", async () => {
  await drawn();
  const warning = (text) => user.pane.locator(".notice.warning", { hasText: text });
  await warning("26.1 is far").getByRole("button", { name: "Accept this warning" }).click();
  await warning("26.1 is far").waitFor({ state: "detached" });
  await user.reload();
  await warning("look alike").waitFor();
  expect([await warning("is far").count(), await primary()]).toEqual([0, "Send offers"]);
  await user.type("Sheet1", 8, 4, [[62.1]]);
  await warning("62.1 is far").waitFor();
});

test.each([
  ["allows", undefined],
  ["denies", "navigator.clipboard.writeText = () => Promise.reject(new Error('denied'))"],
])("a letter is copied as the Letters sheet has it, where the host %s the clipboard", async (_, init) => {
  await drawn({ init });
  await user.tab("Letters");
  await user.runs(() => user.press("Make sheet"));
  await activeSheet("Letters");
  const [headers, ...rows] = await user.values("Letters");
  await user.pane.getByLabel("ID or name").fill("K7120");
  await user.press("Find");
  await user.press("Copy");
  await user.sees("Copied.");
  expect(await clipboard()).toBe(rows.find(([id]) => id === "K7120")[headers.indexOf("Letter")]);
});

test("a paper is made only when asked for, and one programme's list is copied alone", async () => {
  await drawn();
  const before = await user.sheetNames();
  await user.tab("Papers");
  await user.runs(() => user.pane.getByRole("group", { name: "Public list" }).getByRole("button").click());
  await activeSheet("Public list");
  expect(await user.sheetNames()).toEqual(before.toSpliced(before.indexOf("Probabilities"), 0, "Public list"));

  await user.unfold("Copy one list");
  await user.pane.getByLabel("Programme or group").selectOption("Lemuria");
  await user.press("Copy");
  await user.sees("Copied.");
  const there = (await user.table("Placement")).filter(({ Programme }) => Programme === "Lemuria");
  expect([...new Set((await clipboard()).match(/K\d{4}/g))].sort()).toEqual(there.map(({ ID }) => ID).sort());
});
