import { useCommand } from "../support/command.js";
import { bookOf } from "../support/files.js";
import { useWebPage } from "../support/web-page.js";

const command = useCommand();
const web = useWebPage(command);

const OFFICE = {
  Applicants: [
    ["ID", "Faculty", "Grade", "IELTS", "Choice 1", "Choice 2"],
    ["S1", "Law", "Merit", 7, "Thule", "Oz"],
    ["S2", "Law", "Distinction", "pending", "Univ. of Thule", "No preference"],
    ["S3", "History", "Pass", 6.5, "Thule", "Oz"],
    ["S4", "History", "Merit", 6, "Oz", "No preference"],
  ],
  Partners: [
    ["Partner", "Places", "Min IELTS", "Open to"],
    ["Thule", 1, "No minimum", "All except History"],
    ["Oz", 2, "6.5 (no band under 6)", ""],
  ],
  Seats: [["Capacity"], [2], [2]],
};

test("every text gets its meaning in the finding that lists it, and one can be removed", async () => {
  const user = await web.open();
  const { page } = user;
  const finding = (text) => page.locator(".notice li", { has: page.locator("fieldset.meanings"), hasText: text });
  const means = (text, label) => page.getByLabel(`"${text}" means`, { exact: true }).selectOption({ label });
  const apply = (text) => finding(text).getByRole("button", { name: "Read them this way" }).click();
  const BLANK = "Nothing: as if left blank";

  await user.choose({ "office.xlsx": bookOf(OFFICE) });
  await user.press("Use my sheet");
  await user.press("Move Distinction up");
  expect(await page.getByRole("button", { name: "Move Pass down" }).isDisabled()).toBe(true);
  await user.press("Move Merit down");
  await user.press("Move Pass down");
  expect(await page.locator(".grades strong").allTextContents()).toEqual(["Distinction", "Merit", "Pass"]);
  expect(await user.violations()).toEqual([]);
  await user.press("Use this order");
  await user.sees("What texts mean (3)");
  await user.press("Fix 3 problems");
  // The order has said which end is best, and its numbers are no ranks.
  expect(await page.getByText(/Is a high or a low|as ranks do/).count()).toBe(0);

  await means("Univ. of Thule", "Thule");
  await means("No preference", BLANK);
  await apply("Univ. of Thule");
  await means("No minimum", BLANK);
  await means("6.5 (no band under 6)", "A number");
  await page.getByLabel('The number that "6.5 (no band under 6)" means').fill("6.5");
  await apply("No minimum");
  await means("pending", BLANK);
  await apply("pending");
  await means("All except History", "These names");
  await finding("All except History").getByLabel("Law").check();
  expect(await user.violations()).toEqual([]);
  await apply("All except History");

  await user.press("What texts mean (9)");
  await user.sees('In "Grade", "Distinction" is read as "3".');
  await user.press('Remove: In "Open to", "All except History" is read as "Law".');
  await user.sees("What texts mean (8)");
  await finding("All except History").locator("fieldset.meanings:enabled").waitFor();
  expect(await user.close()).toEqual([]);
});
