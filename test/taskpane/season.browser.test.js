import { pick, startBrowser } from "../support/browser.js";
import { PLACING, PEOPLE } from "../support/offices.js";
import { OFFICE, offersIn } from "../support/seasons.js";

let sandbox;
beforeAll(async () => (sandbox = await startBrowser()));
afterAll(() => sandbox.close());

test("a season, from the trial draw to next year's round", async () => {
  const user = await sandbox.open({ sheets: { ...PLACING, Seats: [["Capacity"], [4], [4], [4]] } });
  const { pane } = user;
  const offers = async () => offersIn(await user.table("Offers"));
  const recordOf = async (item, sheet = "Record") => (await user.table(sheet)).find(({ Item }) => Item === item).Value;
  const agree = async () => {
    await user.sees("What would change");
    expect(await user.violations()).toEqual([]);
    await user.runs(() => user.press("Write these changes"));
  };
  await user.press("Use my sheet");
  await user.makeGroupsByLottery();

  await user.runs(() => user.press("Try a trial draw"));
  await user.sees("The sheets show a TRIAL draw");
  const [[title]] = await user.values("Placement");
  expect([title, await recordOf("Seed"), await pane.getByText("Send offers").count()]).toEqual([
    expect.stringMatching(/^TRIAL/),
    "(hidden)",
    0,
  ]);

  await pane.getByLabel("Seed").fill("oak");
  await user.runs(() => user.press("Draw"));
  await pane.getByRole("button", { name: "Send offers" }).dblclick();
  await user.sees("It sends no mail");
  expect(await user.sheetNames()).not.toContain("Offers");
  await user.runs(() => user.press("Freeze the round"));
  await user.sees("No mail was sent");
  const first = await offers();
  const placement = await user.table("Placement");
  expect(first).toEqual(offersIn(placement.map(({ ID, Programme }) => ({ ID, Offer: Programme }))));

  const [, [decliner]] = await user.values("Replies");
  await user.type("Replies", 1, 3, [["Declined"], ["Accepted"]]);
  await user.page.locator("#recompute").click();
  await pane.getByRole("listitem").filter({ hasText: decliner }).waitFor();
  expect(await offers()).toEqual(first);
  await agree();
  const second = await offers();
  expect([decliner in second, Object.keys(second).length]).toEqual([false, 8]);
  expect(Object.keys(first).filter((id) => !(id in second))).toEqual([decliner]);

  const unplaced = PEOPLE.find(({ id }) => id !== decliner && !(id in second)).id;
  await user.tab("Tools");
  await user.unfold("A committee's decision");
  await pick(pane, "Applicant", unplaced);
  await pick(pane, "Programme or group", "oz");
  await pane.getByLabel("Reason, for the record").fill("Appeal upheld");
  await user.runs(() => user.press("Show what would change"));
  await agree();
  await user.reload();
  await user.sees("Over their number: 1");
  await user.tab("Tools");
  await user.unfold("Verify the results");
  await user.press("Verify");
  await pane.locator(".success").waitFor();
  await user.sees("Appeal upheld");
  expect(await user.table("Placement")).toEqual(placement);

  await user.type(
    "Applicants",
    1,
    0,
    PEOPLE.map(({ id, faculty, index }) => [id.replace("K", "N"), faculty, (200 + index) / 100]),
  );
  await user.runs(() => user.press("Recompute"));
  await user.sees("Is this the next round?");
  await user.runs(() => user.press("Start a new round"));
  await user.runs(() => user.press("Recompute"));
  await pane.getByLabel("Seed").waitFor();
  const kept = (await user.sheetNames()).find((name) => name.startsWith("Record 2"));
  expect([await recordOf("Seed"), await recordOf("Seed", kept), await offers()]).toEqual(["", "oak", {}]);
  expect(await user.close()).toEqual([]);
}, 180_000);

test("a decision outlasts the questions that hold its step up, and each answer stays with Undo", async () => {
  // Typed into a cell, 0071 would become a number.
  const Roster = OFFICE.Roster.map((row) =>
    row.map((cell, column) => (column === 0 ? cell.replace(/^00/, "K") : cell)),
  );
  const user = await sandbox.open({ sheets: { ...OFFICE, Roster } });
  const { pane } = user;
  await user.press("Use my sheet");
  await user.makeGroupsByLottery();
  await user.press("Send offers");
  await user.runs(() => user.press("Freeze the round"));
  await user.tab("Letters");
  await pane.getByRole("textbox", { name: "ID or name" }).fill("K73");
  await user.press("Find");
  await pane.getByRole("article").waitFor();
  await user.type("Replies", 3, 3, [["Declined"]]);
  await user.sees("Letters and papers could be wrong");
  expect(await pane.getByRole("article").count()).toBe(0);

  await user.type("Replies", 1, 3, [["Gladly"]]);
  await user.type("Roster", 4, 0, [["K92"]]);
  await user.type("Roster", 8, 0, [
    ["K76", "Fay Example", "Law", 3, "Oz"],
    ["K77", "Gus Example", "Law", 3, "Oz"],
  ]);
  await user.tab("Tools");
  await user.unfold("A committee's decision");
  await pick(pane, "Applicant", "ed ex");
  await pick(pane, "Programme or group", "atl");
  await pane.getByLabel("Reason, for the record").fill("Appeal upheld");
  await user.runs(() => user.press("Show what would change"));
  await user.sees("Give a place: Ed Example (K75) → Atlantis");

  const question = pane.getByRole("listitem").filter({ hasText: "Is it a correction?" });
  await user.press("It is new");
  await user.sees("Gladly");
  await question.getByRole("button", { name: "Undo" }).click();
  await user.press('It is "K72", corrected');
  const meaning = pane.getByRole("listitem").filter({ hasText: "is not a reply that we know" });
  await meaning.getByRole("combobox").selectOption({ label: "Accepted" });
  await meaning.getByRole("button", { name: "Read them this way" }).click();
  await pane.getByRole("textbox", { name: "Seed" }).fill("elm");
  await user.runs(() => user.press("Show what would change"));
  await user.sees("ID corrected: K72 → K92");
  await user.runs(() => user.press("Write these changes"));
  await pane.getByRole("button", { name: "Enter a reply" }).waitFor();
  const rows = await user.table("Offers");
  expect([offersIn(rows), rows[0].Status, rows.length]).toEqual([
    { K71: "Thule", K92: "Lemuria", K74: "Oz", K75: "Atlantis" },
    "Accepted",
    7,
  ]);
  expect([await pane.getByText(/Is it a correction|Waiting for the next/).count(), await user.close()]).toEqual([
    0,
    [],
  ]);
}, 180_000);
