import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { strFromU8, unzipSync } from "fflate";
import iconv from "iconv-lite";
import { parseReference } from "../../src/common/address.ts";
import { savedFromXml } from "../../src/round/saved/saved.ts";
import { XlsxWorkbook } from "../../src/xlsx/xlsx-workbook.ts";
import { csvOf, useCommand } from "../support/command.js";
import { bookOf, sheetsIn, withCell } from "../support/files.js";
import { loadedBeforeFirstScreen, noteFirstScreen } from "../support/first-load.js";
import { openWorkbook } from "../support/office.js";
import { ROSTER, SEATS } from "../support/rounds.js";
import { SUB_PATH, useWebPage } from "../support/web-page.js";
import { newSession, useExcel } from "../support/workbooks.js";

// Every download goes to the Open XML SDK's validator when the tests end.

const command = useCommand();
const excel = useExcel();
const site = join(command.folder, "site");
const web = useWebPage(command);

const UNTIDY = {
  "Read me": [["Ask the office before you change anything"]],
  Applicants: [
    ["Exchange 2027"],
    [],
    ["Student no.", "Name", "Faculty", "GPA", "Status"],
    ["007", "<img src=x onerror=alert(1)>", "Law", 3.1, ""],
    ["008", "=1+1", "law ", 3.4, ""],
    ["009", "Grey Elk", "Law", 3.9, "withdrawn"],
    ["010", "Pink Eel", "Law", 2.2, ""],
    ["011", "Teal Yak", "Arts", 2.5, ""],
    ["012", "Gold Bee", "Arts", 2.5, ""],
    ["013", "Jade Cat", "Arts", 3.5, ""],
  ],
  Seats: SEATS.map(([group, seats]) => [group, seats === 3 ? 1 : seats]),
};

const savedIn = (bytes) =>
  savedFromXml([
    Object.values(unzipSync(bytes))
      .map((part) => strFromU8(part))
      .find((xml) => xml.includes('xmlns="urn:priority-groups:round"')),
  ]);

async function draw(user, files, seed = "spring") {
  await user.choose(files);
  await user.press("Use my sheet");
  await user.sees(/\d applicants in \d categories/);
  await user.makeGroups();
  await user.page.getByLabel("Seed").fill(seed);
  await user.runs(() => user.press("Draw"));
  await user.sees("The lottery is drawn");
}

/** Cells, hidden names and the stored setup, as Excel would have them on opening the file. */
async function openInExcel(bytes) {
  excel.book = openWorkbook(excel.host, sheetsIn(bytes));
  const { names, savedXml } = await XlsxWorkbook.open(bytes).visit(async ({ survey }) => survey);
  for (const [name, reference] of names) {
    const { sheet, top, left, rows, columns } = parseReference(reference);
    const box = { top, left, bottom: top + rows - 1, right: left + columns - 1 };
    excel.book.names.push({ name, target: { sheet: excel.sheet(sheet), box } });
  }
  excel.book.xmlParts.push({ id: "{1}", xml: savedXml[0] });
  excel.session = newSession();
}

test("a workbook is opened, drawn and downloaded, and the command and the pane agree with it", async () => {
  web.requests.length = 0;
  const user = await web.open();
  await draw(user, { "Exchange 2027.xlsx": bookOf(UNTIDY) });
  await user.sees("The draw exists only in this page.");
  const { name, bytes } = await user.download();
  await user.page.getByText("The draw exists only").waitFor({ state: "detached" });

  const { last } = savedIn(bytes);
  expect([name, sheetsIn(bytes).Applicants]).toEqual(["Exchange 2027.xlsx", sheetsIn(bookOf(UNTIDY)).Applicants]);
  expect(command("verify", command.write("page.xlsx", bytes), "--seed", "spring")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(new RegExp(`^Confirmed: [^]*${last.inputs}[^]*${last.result}`)),
  });
  excel.open({ ...UNTIDY, Roster: [] });
  await excel.setUp();
  expect(excel.saved().last).toMatchObject({ inputs: last.inputs, result: last.result });

  await user.tab("Applicants");
  await user.sees("Teal Yak");
  expect([await user.cell("B4").textContent(), await user.page.locator("img").count()]).toEqual([
    UNTIDY.Applicants[3][1],
    0,
  ]);
  const own = new RegExp(`^GET ${SUB_PATH}(assets/)?[\\w.-]+$`);
  expect([web.requests.filter((request) => !own.test(request)), await user.close()]).toEqual([[], []]);

  await openInExcel(bytes);
  expect([await excel.session.sendOffers(), excel.session.current().finished.copies]).toEqual([true, []]);
  expect((await excel.session.ask("verify", {})).confirmed).toMatchObject({ seed: "spring", result: last.result });
}, 120_000);

test("offers are sent, and followed up from the file that she has edited", async () => {
  const user = await web.open();
  await draw(user, { "round.xlsx": bookOf(UNTIDY) });
  await user.press("Send offers");
  await user.page.getByLabel("Which groups are offers?").selectOption({ index: 3 });
  await user.runs(() => user.press("Freeze the round"));
  await user.sees("The round is frozen.");
  const sent = (await user.download()).bytes;
  const [, [leaver]] = sheetsIn(sent).Replies;

  await user.choose({ "round.xlsx": withCell(sent, "Replies", "D2", "Declined") });
  await user.sees("Confirmed");
  await user.press("Go on with this round");
  await user.runs(() => user.press("Recompute"));
  await user.runs(() => user.press("Write these changes"));
  await user.sees("These results exist only in this page.");
  const { bytes } = await user.download();
  expect(sheetsIn(bytes).Log.some((row) => row.includes(leaver) && row.includes("declined 0"))).toBe(true);
  expect([command("verify", command.write("season.xlsx", bytes)).status, await user.close()]).toEqual([0, []]);
}, 120_000);

test("CSV files become sheets of one workbook, whatever their encoding", async () => {
  const user = await web.open();
  const roster = ROSTER.map(([id, faculty, rank], row) => [
    id,
    row > 0 ? `${{ L: "法", A: "文", M: "医" }[id[0]]}学部` : faculty,
    rank,
  ]);
  await draw(user, { "名簿.csv": iconv.encode(csvOf(roster), "shift_jis"), "seats.csv": csvOf(SEATS, ";") });
  await user.sees("名簿.csv was read as Shift-JIS");
  const { name, bytes } = await user.download();
  expect([name, sheetsIn(bytes).名簿.slice(0, roster.length)]).toEqual(["名簿.xlsx", roster]);
  expect([command("verify", command.write("csv.xlsx", bytes)).status, await user.close()]).toEqual([0, []]);
}, 120_000);

test("a second CSV file can join the first, and no file ends a setup unasked", async () => {
  const user = await web.open();
  await user.choose({ "roster.csv": csvOf(ROSTER) });
  await user.press("Use my sheet");
  await user.sees("How many seats does each group have?");
  await user.choose({ "other.xlsx": bookOf(UNTIDY) });
  await user.sees("You are in the middle of a setup.");
  await user.press("Keep this one");

  await user.choose({ "seats.csv": csvOf(SEATS) });
  await user.sees("Add seats.csv to this workbook?");
  expect(await user.violations()).toEqual([]);
  await user.press("Add to this workbook");
  await user.page.getByRole("tab", { name: "seats", selected: true }).waitFor();
  await user.press("Use it");
  await user.sees("3 groups with 9 seats");
  await user.makeGroups();
  await user.sees("A lottery is needed");
  const { name, bytes } = await user.download();
  // A CSV file's last line break leaves a blank row.
  expect([name, sheetsIn(bytes).seats]).toEqual(["roster.xlsx", [...SEATS, ["", ""]]]);

  await user.page.getByText("exist only in this page").waitFor({ state: "detached" });
  await user.choose({ "next.csv": csvOf(ROSTER) });
  await user.press("Open instead");
  await user.sees("next.xlsx");
  expect(await user.close()).toEqual([]);
}, 120_000);

test("a draw is not lost without a warning, on closing or on opening another file", async () => {
  const user = await web.open();
  const asksOnLeaving = () => user.page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  expect(await asksOnLeaving()).toBe(false);
  await draw(user, { "first.xlsx": bookOf({ Roster: ROSTER, Seats: SEATS }) });
  expect(await asksOnLeaving()).toBe(true);

  await user.choose({ "second.xlsx": bookOf(UNTIDY) });
  await user.sees("You have not downloaded this workbook.");
  expect(await user.violations()).toEqual([]);
  await user.press("Keep this one");
  await user.choose({ "broken.xlsx": bookOf(UNTIDY).subarray(0, 500) });
  await user.press("Discard them and open");
  await user.sees("broken.xlsx is cut short");
  expect([savedIn((await user.download()).bytes).history[0].seed]).toEqual(["spring"]);
  await user.page.getByText("The draw exists only").waitFor({ state: "detached" });
  expect(await asksOnLeaving()).toBe(false);
  await user.choose({ "second.xlsx": bookOf(UNTIDY) });
  await user.sees("second.xlsx");
  expect(await user.close()).toEqual([]);
}, 120_000);

test("the page is usable within 350 kB gzipped, and its policy forbids every request of a script's", async () => {
  const user = await web.open({ init: noteFirstScreen });
  const loaded = [`${SUB_PATH}open.html`, ...(await loadedBeforeFirstScreen(user.page))];
  const sizes = loaded.map((path) => gzipSync(readFileSync(join(site, path.slice(SUB_PATH.length)))).length);
  expect([loaded.some((path) => path.endsWith(".js")), sizes.reduce((a, b) => a + b) < 350_000]).toEqual([true, true]);

  web.requests.length = 0;
  const fetched = await user.page.evaluate(() =>
    fetch("open.html").then(
      () => "sent",
      () => "refused",
    ),
  );
  expect([fetched, web.requests]).toEqual(["refused", []]);
  await user.close();
});
