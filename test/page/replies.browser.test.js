import { join } from "node:path";
import { csvOf, useCommand } from "../support/command.js";
import { bookOf, sheetsIn } from "../support/files.js";
import { OFFICE } from "../support/seasons.js";
import { startWebPage, SUB_PATH } from "../support/web-page.js";

const command = useCommand();
let web;
beforeAll(async () => {
  command("site", "--url", `https://intranet.example${SUB_PATH}`, "--out", "site");
  command("run", command.write("office.xlsx", bookOf(OFFICE)), "--out", "round.xlsx");
  command("offer", "round.xlsx", "--out", "sent.xlsx");
  web = await startWebPage(join(command.folder, "site"));
}, 60_000);
afterAll(() => web.close());

const replies = (...rows) => [["ID", "Reply"], ...rows];

test("files of replies are read as replies, with the workbook or after it, and add no sheet", async () => {
  const user = await web.open();
  await user.choose({ "form.csv": csvOf(replies(["0073", "Declined"])), "sent.xlsx": command.read("sent.xlsx") });
  await user.sees('The replies in "form.csv" are not in the workbook yet.');
  await user.runs(() => user.press("Write these changes"));
  await user.sees("These results exist only in this page.");

  await user.choose({ "later.xlsx": bookOf({ Form: replies(["0074", "Accepted"]) }) });
  await user.sees('The replies in "later.xlsx"');
  await user.runs(() => user.press("Write these changes"));

  const unknown = { name: "other.csv", mimeType: "", buffer: Buffer.from("Matrikel,Zusage\n0071,Nein\n") };
  const [chooser] = await Promise.all([user.page.waitForEvent("filechooser"), user.press("Add replies")]);
  await chooser.setFiles(unknown);
  await user.sees("other.csv!B2");
  await user.press("Leave them out");

  const { name, bytes } = await user.download();
  const sheets = sheetsIn(bytes);
  expect([name, Object.keys(sheets), sheets.Replies.map((row) => row[3])]).toEqual([
    "sent.xlsx",
    Object.keys(sheetsIn(command.read("sent.xlsx"))),
    ["Reply", "", "", "Declined", "Accepted"],
  ]);
  expect([command("verify", command.write("season.xlsx", bytes)).status, await user.close()]).toEqual([0, []]);
}, 180_000);
