import { useCommand } from "../support/command.js";
import { pagesIn } from "../support/documents.js";
import { bookOf } from "../support/files.js";
import { withColumn } from "../support/rounds.js";
import { OFFICE, STUDENTS } from "../support/seasons.js";
import { useWebPage } from "../support/web-page.js";

const command = useCommand();
const web = useWebPage(command);
const ROSTER = withColumn(STUDENTS, "", "", "Parent email", ...[1, 2, 3, 4, 5].map((n) => `p${n}@example.org`));

test("letters are worded, addressed and downloaded in the page, and after a step only the new ones", async () => {
  const user = await web.open();
  const { page } = user;
  const documentPages = async () => pagesIn((await user.download("Download as Word")).bytes);
  await user.choose({ "round.xlsx": bookOf({ ...OFFICE, Roster: ROSTER }) });
  await user.press("Use my sheet");
  await user.press("Let a lottery decide");
  await user.makeGroups();

  await user.tab("Letters");
  await user.press("Your words");
  await page.getByLabel("What is given").fill("a scholarship");
  await page.getByLabel("Opening").fill("To the parents of {name}");
  await page.getByLabel("Signature").fill("The Office");
  await page.getByLabel("Include the full working").uncheck();
  await user.tab("Overview");
  await user.tab("Letters");
  await user.sees("Your changes to the words are not saved");
  await user.press("Save the words");
  await user.sees("The letters now use your words");
  await user.press("Whom to write to");
  await page.getByLabel("Email to write to").selectOption("Parent email");
  await user.press("Use these columns");
  await user.sees("the letter for 0071 goes to Ada Example, p1@example.org");
  expect(await user.violations()).toEqual([]);
  const [first, ...others] = await documentPages();
  expect(first).toEqual([
    "Ada Example\n0071\np1@example.org",
    "To the parents of Ada Example",
    "We are pleased to tell you that you have a scholarship at Thule, your 1st choice.",
    "If your plans change, please tell us.",
    "There was still room at Thule when your turn came. Your turn was decided by your rank (1 out of 5).",
    "The Office",
  ]);
  expect(others).toHaveLength(4);

  await user.press("Send offers");
  await user.runs(() => user.press("Freeze the round"));
  await page.getByRole("group", { name: "Cy Example" }).getByRole("button", { name: "Declined", exact: true }).click();
  await user.sees("A Recompute is due");
  await user.runs(() => user.press("Recompute"));
  await user.runs(() => user.press("Write these changes"));
  await user.tab("Letters");
  await page.getByLabel("Only those whose outcome changed in the last step").check();
  expect((await documentPages()).map(([address]) => address.split("\n")[0])).toEqual(["Cy Example", "Di Example"]);

  const { bytes } = await user.download();
  expect(command("verify", command.write("round.xlsx", bytes)).stdout).toMatch(/^Confirmed:/);
  expect(await user.close()).toEqual([]);
});
