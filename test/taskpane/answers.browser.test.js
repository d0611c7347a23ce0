import { startBrowser } from "../support/browser.js";
import { CHOICES, partnersWith, rosterWith } from "../support/offices.js";
import { columnOf, ROSTER, SEATS, withColumn } from "../support/rounds.js";

let sandbox, user;
beforeAll(async () => (sandbox = await startBrowser()));
afterEach(async () => expect(await user.close()).toEqual([]));
afterAll(() => sandbox.close());

const REMARKS = withColumn(ROSTER, "Remarks", "withdrew by phone", "", "cancelled", "", "withdrew by mail");
const button = (name) => user.pane.getByRole("button", { name, exact: true });
const focused = () => user.frame.evaluate(() => document.activeElement.textContent);
const ticks = () => user.pane.locator(".step h2 .success-icon").count();
const ids = async () => Object.keys(columnOf(await user.table("Assignment"), "Group")).sort();

async function useMySheet(sheets, height = 378) {
  user = await sandbox.open({ sheets });
  await user.resize(height);
  await user.press("Use my sheet");
  await user.sees("Check the setup");
}

test.each([378, 800])("at %i px, a double click answers one question, which stays in its place", async (height) => {
  await useMySheet({ Sheet1: REMARKS, Seats: SEATS }, height);
  const [first, second, third] = [0, 1, 2].map((index) => button("Withdrawn: leave out").nth(index));
  await second.scrollIntoViewIfNeeded();
  const before = await second.boundingBox();
  await second.dblclick({ delay: 150 });
  await user.sees("8 applicants in 3 categories, and 1 withdrawn");
  await button("Answer 2 questions").waitFor();
  expect([await second.boundingBox(), await focused(), await second.isDisabled()]).toEqual([
    before,
    "Withdrawn: leave out",
    true,
  ]);

  // An earlier answer can be undone while later ones stay.
  await first.click();
  await third.click();
  await user.sees("and 3 withdrawn");
  await button("Undo").nth(1).click();
  await user.sees("and 2 withdrawn");
  expect([await focused(), await second.isDisabled()]).toEqual(["Withdrawn: leave out", false]);
  await button("Taking part").nth(1).click();
  await user.makeGroups();
  expect(await ids()).toEqual(["A2", "L2", "L3", "L4", "M1", "M2", "M3"]);
});

test("picking the roster again, and going back, keep the direction and the tie-break", async () => {
  await useMySheet({ Sheet1: withColumn(ROSTER, "Interview", 1, 2, 3, 4, 5, 6, 7, 8, 9), Seats: SEATS }, 800);
  const chosen = async () => {
    await user.unfold("Applicants");
    await user.unfold("More options");
    return Promise.all(
      ["Order of Rank", "Tie-break column 1"].map((label) =>
        user.pane.getByLabel(label).locator("option:checked").textContent(),
      ),
    );
  };
  expect(await chosen()).toEqual(["Lowest first", "(none)"]);
  await user.pane.getByLabel("Order of Rank").selectOption("Highest first");
  await user.pane.getByLabel("Tie-break column 1").selectOption("Interview");
  await user.type("Copy", 0, 0, (await user.values("Sheet1")).slice(0, -1));
  await user.select("Copy", 0, 0);
  await user.pane.getByRole("group", { name: "Roster" }).getByRole("button", { name: "Use selected cells" }).click();
  await user.sees("8 applicants");
  expect(await chosen()).toEqual(["Highest first", "Interview"]);

  await user.press("Back");
  await user.select("Sheet1", 0, 0);
  await user.press("Use my sheet");
  await user.sees("Your earlier answers are kept.");
  await user.sees("8 applicants");
  expect(await chosen()).toEqual(["Highest first", "Interview"]);
  await user.press("Drop them");
  await user.sees("9 applicants");
  expect(await chosen()).toEqual(["Lowest first", "(none)"]);
});

test("the reading is checked once before the first result, and again only for what is new", async () => {
  await useMySheet({
    Sheet1: rosterWith(["Name", "Fees", ...CHOICES], ({ id, index, choices }) => [
      `Invented ${index}`,
      id === "K7203" ? "owed" : "paid",
      ...choices,
    ]),
    Partners: partnersWith(["Min GPA"], (index) => [index === 3 ? 3 : ""]),
    Seats: [["Capacity"], [4], [4], [4]],
  });
  await user.press('Highest "GPA" first');
  expect(await ticks()).toBe(0);
  await button("Make groups").dblclick({ delay: 150 });
  await user.sees("In Law (5), first is Invented 0 (K7101) with 3.91, and last is Invented 5 (K7152) with 2.61.");
  await user.sees("At Oz, the rule is: GPA ≥ 3. Of the 8 who chose it, 6 meet it.");
  expect([await user.sheetNames(), await user.violations()]).toEqual([["Sheet1", "Partners", "Seats"], []]);

  const fees = user.pane.getByRole("listitem").filter({ hasText: 'The column "Fees" is not used' });
  await fees.getByRole("combobox").selectOption('Leave out where "Fees" is "owed"');
  await fees.getByRole("button", { name: "Apply" }).click();
  await user.sees('1 not eligible, as "Fees" is "owed": Invented 10 (K7203).');
  await user.runs(() => user.press("Confirm and make groups"));
  expect(await ids()).toHaveLength(11);

  await user.press("Change setup");
  await user.sees("11 applicants");
  expect(await ticks()).toBe(4);
  await user.runs(() => user.press("Make groups"));
  await user.press("Check the reading");
  await user.sees("first is Invented 0");
  await user.press("Back");

  await user.type("Sheet1", 0, 8, [["Visa"], ["refused"]]);
  await user.sees("1 thing in the reading is not confirmed");
  expect([await user.pane.getByText("Visa").count(), await user.violations()]).toEqual([0, []]);
  await user.press("Check the reading");
  await user.sees('The column "Visa" is not used');
  expect(await user.pane.getByText("is not used").count()).toBe(1);
  await user.runs(() => user.press("Confirm and make groups"));
  await user.pane.getByRole("tab", { name: "Overview" }).waitFor();
  await user.reload();
  await user.unfold("Criteria, as read");
  expect(await user.pane.locator(".question").count()).toBe(0);
});
