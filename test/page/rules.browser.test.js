import { join } from "node:path";
import { csvOf, useCommand } from "../support/command.js";
import { sheetsIn } from "../support/files.js";
import { ROSTER } from "../support/rounds.js";
import { startWebPage, SUB_PATH } from "../support/web-page.js";

const command = useCommand();
let web;
beforeAll(async () => {
  command("site", "--url", `https://intranet.example${SUB_PATH}`, "--out", "site");
  web = await startWebPage(join(command.folder, "site"));
}, 60_000);
afterAll(() => web.close());

const unfold = (user, title) =>
  user.page.getByRole("button", { name: new RegExp(`^${title}`), expanded: false }).click();
const field = (user, name) => user.page.getByRole("textbox", { name, exact: true });
const figure = (number) => number.toLocaleString("en");

async function objectsIn(user, sheet) {
  const [headers, ...rows] = sheetsIn((await user.download()).bytes)[sheet].slice(3);
  return rows.map((row) => Object.fromEntries(headers.map((header, column) => [header, row[column]])));
}

test("the grants sample runs from its setup to a refilled award, and to a larger budget", async () => {
  const user = await web.open();
  const { page } = user;
  const seesFigure = (label, number) =>
    page.locator(".figures li", { hasText: new RegExp(`^${figure(number)} ${label}$`) }).waitFor();
  await user.press("Sample: grants with a budget");
  await user.sees("A budget of 1,100,000 pays for 14 awards among 40 applicants.");
  await user.press("Make groups");
  await user.sees("miss the threshold of 3.5 or higher");
  await user.runs(() => user.press("Confirm and make groups"));
  await user.sees("No outcome of the lottery exceeds the budget.");
  await seesFigure("Must go unfunded", 26);
  expect(await user.violations()).toEqual([]);
  await field(user, "Seed").fill("spring");
  await user.runs(() => user.press("Draw"));

  const roster = sheetsIn((await user.download()).bytes)["Sample applicants"];
  const costOf = (id) => roster.find(([own]) => own === id)[4];
  const total = (ids) => ids.reduce((sum, id) => sum + costOf(id), 0);
  const funded = (await objectsIn(user, "Assignment")).filter(({ Group }) => Group === 1).map(({ ID }) => ID);
  await seesFigure("Used", total(funded));
  await seesFigure("Left", 1_100_000 - total(funded));
  // Of the two who tie for the last award, the one who lost the draw.
  const [next] = ["G006", "G038"].filter((id) => !funded.includes(id));
  await user.sees(`(${next}), who needs ${figure(costOf(next))}.`);

  await user.press("Send offers");
  await user.runs(() => user.press("Freeze the round"));
  const decliner = funded.reduce((a, b) => (costOf(b) > costOf(a) ? b : a));
  await page.getByRole("searchbox").fill(decliner);
  await page
    .getByRole("listitem")
    .filter({ hasText: decliner })
    .getByRole("button", { name: "Declined", exact: true })
    .click();
  await user.runs(() => user.press("Recompute"));
  await user.runs(() => user.press("Write these changes"));
  const holders = async () => (await objectsIn(user, "Offers")).filter(({ Offer }) => Offer).map(({ ID }) => ID);
  const refilled = await holders();
  expect([refilled.includes(next), refilled.includes(decliner)]).toEqual([true, false]);
  await seesFigure("Used", total(refilled));
  expect([
    await page
      .locator(".screens")
      .getByText(/vacant places[:\s]*\d|\d\s*vacant/i)
      .count(),
    await user.violations(),
  ]).toEqual([0, []]);

  await user.tab("Tools");
  await unfold(user, "Change the budget");
  await field(user, "Budget").fill("9,000,000");
  await user.press("Change the cells");
  await user.sees("A Recompute is due");
  await user.runs(() => user.press("Recompute"));
  await user.runs(() => user.press("Write these changes"));
  await user.sees("Nobody else can be funded.");
  const fundable = roster.slice(1).filter(([id, , , score]) => score >= 3.5 && id !== decliner);
  expect((await holders()).sort()).toEqual(fundable.map(([id]) => id));
  const { bytes } = await user.download();
  expect([command("verify", command.write("grants.xlsx", bytes)).status, await user.close()]).toEqual([0, []]);
}, 300_000);

test("seats and bounds are typed in the setup, which makes their cells and then changes them", async () => {
  const user = await web.open();
  const { page } = user;
  await user.choose({ "roster.csv": csvOf(ROSTER) });
  await user.press("Use my sheet");
  await user.press("Type the seats");
  await field(user, "Group 1").fill("four");
  await user.press("Write to a new sheet");
  await user.sees("Type a whole number, such as 33.");
  await field(user, "Group 1").fill("4");
  await user.press("Write to a new sheet");
  await user.sees("1 group with 4 seats");
  await user.press("Type the seats");
  await field(user, "Group 1").fill("3");
  await user.press("Change the cells");
  await user.sees("1 group with 3 seats");

  await unfold(user, "Budget, tiers and quotas");
  await page.getByLabel("Quotas for each category").check();
  await user.press("Type the numbers");
  await page.getByRole("group", { name: "Arts", exact: true }).getByLabel("Minimum").fill("2");
  await page.getByRole("group", { name: "Law", exact: true }).getByLabel("Maximum").fill("0");
  await user.press("Write to a new sheet");
  await user.sees("Quotas for 2 categories.");
  await user.press("Make groups");
  await user.sees("Arts has a minimum of 2 seats.");
  await user.runs(() => user.press("Confirm and make groups"));

  const seated = (await objectsIn(user, "Assignment")).filter(({ Group }) => Group === 1).map(({ ID }) => ID);
  const { Capacities } = sheetsIn((await user.download()).bytes);
  expect([seated.sort(), Capacities[1], await user.close()]).toEqual([["A1", "A2", "M1"], [1, 3], []]);
}, 180_000);

test("a rule that is half entered stops the run, even from a step that is closed", async () => {
  const user = await web.open();
  const { page } = user;
  await user.press("Sample: grants with a budget");
  await user.sees("A budget of 1,100,000 pays for 14 awards");
  await unfold(user, "Groups");
  const threshold = page.getByRole("textbox", { name: /that can get a seat/ });
  await threshold.fill("good");
  await page.getByLabel("Tiers, such as urgent before routine").check();
  await page.getByLabel("Quotas for each category").check();
  await user.press("Type the numbers");
  const maximum = page.getByRole("textbox", { name: "Maximum", exact: true }).first();
  await maximum.fill("1");
  await page.getByRole("button", { name: /^Groups/, expanded: true }).click();

  await user.press("Make groups");
  await user.sees('"A threshold" is ticked, but not filled in.');
  await user.sees('What you entered under "Type the numbers" is in no cell yet.');
  expect([await maximum.inputValue(), await user.violations()]).toEqual(["1", []]);
  await threshold.fill("3,6");
  await user.press("Untick it");
  await user.press("Write to a new sheet");
  await user.sees("Quotas for 1 category.");
  await user.press("Type the budget");
  await field(user, "Budget").fill("$900,000");
  await user.press("Change the cells");
  await user.sees("A budget of 900,000 pays for");
  await user.press("Make groups");
  await user.sees("miss the threshold of 3.6 or higher");
  await user.sees("has a maximum of 1");

  await user.runs(() => user.press("Confirm and make groups"));
  await user.tab("Assignment");
  await page.setViewportSize({ width: 2400, height: 720 });
  const costs = page.locator(".cells .number", { hasText: /^\d{6}$/ });
  await costs.first().waitFor();
  const cutShort = await costs.evaluateAll(
    (cells) => cells.filter((cell) => cell.scrollWidth > cell.clientWidth).length,
  );
  expect([cutShort, await user.close()]).toEqual([0, []]);
}, 180_000);
