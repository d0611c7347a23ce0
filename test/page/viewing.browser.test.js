import { readFileSync } from "node:fs";
import { withBothCopies } from "../support/backup.js";
import { csvOf, useCommand } from "../support/command.js";
import { bookOf, withCell, withPart } from "../support/files.js";
import { edited, ROSTER, run, SEATS } from "../support/rounds.js";
import { startWebPage } from "../support/web-page.js";

const command = useCommand();
let web;
let published;
beforeAll(async () => {
  web = await startWebPage("dist/site");
  command.write("book.xlsx", bookOf({ Roster: ROSTER, Seats: SEATS }));
  command("run", "book.xlsx", "--seed", "spring", "--out", "published.xlsx");
  published = command.read("published.xlsx");
});
afterAll(() => web.close());

const { inputs, result } = run({ Roster: ROSTER }).last;
const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true };
const address = (user) => user.page.getByLabel("Selected cells");

test("on a phone, a published round is verified at once, and compared with what was announced", async () => {
  const user = await web.open(PHONE);
  const overflow = () => user.page.evaluate(() => document.querySelector("#pane > div").scrollWidth - innerWidth);
  expect([await user.violations(), await overflow()]).toEqual([[], 0]);
  await user.choose({ "published.xlsx": published });
  await user.sees(`Input fingerprint: ${inputs}`);
  await user.sees(`Result fingerprint: ${result}`);
  expect([await user.violations(), await overflow()]).toEqual([[], 0]);

  await user.page.getByLabel("The announced seed").fill("spring");
  await user.page.getByLabel("The announced input fingerprint").fill(inputs.toUpperCase().replace(/.{8}/g, "$& "));
  await user.page.keyboard.press("Enter");
  await user.sees("The seed is the announced one.");
  await user.sees("The input fingerprint is the announced one.");
  await user.page.getByLabel("The announced seed").fill("autumn");
  await user.press("Verify");
  await user.sees('not the announced "autumn"');
  expect([await user.page.getByText("is the announced one").count(), await user.close()]).toEqual([0, []]);
});

test("a changed result is not confirmed, and its finding shows the cell, in Japanese and dark", async () => {
  const user = await web.open({ locale: "ja-JP", colorScheme: "dark" });
  await user.sees("アップロードは行いません");
  await user.choose({ "published.xlsx": withCell(published, "Assignment", "E6", 3) });
  await user.press("Assignment!E6");
  await user.page.locator("#cell-E6.active", { hasText: "3" }).waitFor();
  expect([await user.violations(), await user.close()]).toEqual([[], []]);
});

test("a workbook saved in format 1 is verified too", async () => {
  const user = await web.open();
  await user.choose({ "old.xlsx": readFileSync("test/round/fixtures/format-1.xlsx") });
  await user.sees("Confirmed:");
  expect(await user.close()).toEqual([]);
});

test("a range is picked by keyboard, by mouse or by its address", async () => {
  const user = await web.open();
  const { keyboard, mouse } = user.page;
  await user.choose({ "book.xlsx": bookOf({ Roster: ROSTER, Notes: [["a"], ["", 2, 3], ["", 4, 1], ["", 5, 1]] }) });
  await user.press("Use my sheet");
  await user.press("Do not use it");
  await user.tab("Notes");
  await user.cell("B2").getByText("2").waitFor();
  await user.page.getByRole("grid").focus();
  for (const key of ["ArrowDown", "ArrowRight", "Control+Shift+ArrowDown"]) await keyboard.press(key);
  await user.page
    .getByRole("group", { name: "Capacity cells" })
    .getByRole("button", { name: "Use selected cells" })
    .focus();
  await keyboard.press("Enter");
  await user.sees("Notes!B2:B4");

  await user.cell("C4").hover();
  await mouse.down();
  await user.cell("B3").hover();
  await mouse.up();
  expect(await address(user).inputValue()).toBe("B3:C4");
  await address(user).fill("c2:c3");
  await keyboard.press("Enter");
  const selected = await user.page.locator("[role=gridcell][aria-selected=true]").allTextContents();
  expect([selected, await user.violations(), await user.close()]).toEqual([["3", "1"], [], []]);
});

test("files that cannot be opened each get their reason, and the page goes on", async () => {
  const user = await web.open();
  const book = bookOf({ Roster: ROSTER });
  const name = Buffer.from("EncryptedPackage\0", "utf16le");
  const locked = Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(504), name, Buffer.alloc(200)]);
  for (const [files, reason] of [
    [{ "a.xlsx": locked }, "a.xlsx is encrypted"],
    [{ "b.xlsx": withPart(book, "xl/worksheets/sheet1.xml", (xml) => xml.slice(0, -40)) }, "b.xlsx is damaged"],
    [{ "c.csv": "" }, "c.csv is empty"],
    [{ "d.xlsx": book, "e.xlsx": book }, "Choose one workbook at a time"],
    [{ "f.csv": csvOf(edited(ROSTER, { B3: "x".repeat(40_000) })) }, "f!B3"],
    [{ "g.xlsx": withBothCopies(published, (xml) => xml.replace("setup", "")) }, "is damaged, and has"],
  ]) {
    await user.choose(files);
    await user.sees(reason);
  }
  const dropped = await user.page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "roster.csv"));
    return transfer;
  }, csvOf(ROSTER));
  await user.page.dispatchEvent("main", "drop", { dataTransfer: dropped });
  await user.sees("Medicine");
  expect([await user.page.getByRole("alert").count(), await user.close()]).toEqual([0, []]);
});

test("the sample opens on its setup, with no tool that needs Excel", async () => {
  const user = await web.open();
  await user.press("Try a sample");
  await user.sees("300 applicants in 10 categories");
  await user.sees("Amber Badger");
  expect([await user.page.getByText("Insert as formulas").count(), await user.close()]).toEqual([0, []]);
});

test("100,000 rows scroll with only those in view on the page", async () => {
  const user = await web.open();
  const rows = Array.from({ length: 100_000 }, (_, i) => [`S${i}`, `Faculty ${i % 10}`, i + 1]);
  await user.choose({ "large.csv": csvOf([ROSTER[0], ...rows]) });
  await user.cell("A2").getByText("S0").waitFor();
  const grid = user.page.getByRole("grid");
  await grid.evaluate((element) => element.scrollTo(0, 24 * 50_000));
  await user.cell("A50010").getByText("S50008").waitFor();
  await grid.press("Control+End");
  await user.cell("C100001").getByText("100000").waitFor();
  expect([(await grid.getByRole("row").count()) < 60, await user.close()]).toEqual([true, []]);
}, 120_000);
