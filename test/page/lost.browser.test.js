import { withOnlyItsSheets, without } from "../support/backup.js";
import { useCommand } from "../support/command.js";
import { bookOf, sheetsIn, withCell, withPart } from "../support/files.js";
import { ROSTER, SEATS } from "../support/rounds.js";
import { startWebPage } from "../support/web-page.js";

const command = useCommand();
let web;
let drawn;
beforeAll(async () => {
  web = await startWebPage("dist/site");
  command.write("book.xlsx", bookOf({ Roster: ROSTER, Seats: SEATS }));
  command("run", "book.xlsx", "--seed", "spring", "--out", "drawn.xlsx");
  drawn = command.read("drawn.xlsx");
});
afterAll(() => web.close());

async function opening(bytes) {
  const user = await web.open();
  await user.choose({ "round.xlsx": bytes });
  return user;
}

const drawsIn = ({ bytes }) =>
  sheetsIn(bytes)
    .Record.filter(([item]) => item.startsWith("Draw"))
    .map(([, seed]) => seed);

/** From the first screen to the last button of the setup. */
async function setUpAgain(user) {
  await user.sees('drawn with the seed "spring"');
  await user.press("Use my sheet");
  await user.press("Keep that draw");
  await user.runs(() => user.press("Confirm and make groups"));
}

test("a restored round says so and verifies, and its backup is not among the sheets", async () => {
  const user = await opening(without(drawn, "part", "names"));
  await user.sees("has been restored from the hidden sheet");
  await user.sees("Confirmed");
  expect(await user.page.locator(".viewer").innerText()).not.toContain("backup");
  expect([await user.violations(), await user.close()]).toEqual([[], []]);
});

test("of two copies that disagree, the user keeps one", async () => {
  const user = await opening(withPart(drawn, "customXml/item1.xml", (xml) => xml.replace("spring", "autumn")));
  await user.sees("the two copies disagree");
  await user.press("Keep the backup");
  await user.sees("The lottery is drawn");
  const { bytes } = await user.download();
  expect([command("verify", command.write("kept.xlsx", bytes)).status, await user.close()]).toEqual([0, []]);
});

test("a round of which only the sheets are left is set up again, and keeps its draw", async () => {
  const user = await opening(withOnlyItsSheets(drawn));
  await setUpAgain(user);
  await user.sees("The lottery is drawn");
  expect([drawsIn(await user.download()), await user.close()]).toEqual([["spring"], []]);
});

test("with other inputs it is drawn again, for a reason", async () => {
  const user = await opening(withOnlyItsSheets(withCell(drawn, "Seats", "B4", 4)));
  await setUpAgain(user);
  await user.sees("cannot be kept");
  await user.page
    .getByRole("button", { name: /^Draw again/ })
    .first()
    .click();
  await user.page.getByLabel("Seed").fill("autumn");
  await user.page.getByLabel("Reason").fill("A seat was added");
  await user.page.getByLabel("Reason").press("Enter");
  await user.sees("The lottery is drawn");
  expect([drawsIn(await user.download()), await user.close()]).toEqual([["spring", "autumn"], []]);
});
