import { startBrowser } from "../support/browser.js";

let sandbox;
beforeAll(async () => (sandbox = await startBrowser()));
afterAll(() => sandbox.close());

const open = (options) => sandbox.open({ permissions: ["clipboard-read", "clipboard-write"], ...options });

async function copied(user) {
  await user.sees("Copied");
  return user.page.evaluate(() => navigator.clipboard.readText());
}

async function check(user) {
  await user.press("Check this Excel");
  await user.press("Start the check");
  await user.pane.getByRole("button", { name: "Copy report" }).click({ timeout: 200_000 });
  const report = await copied(user);
  return { report, failed: [...report.matchAll(/^FAIL {2}([^:]+)/gm)].map(([, title]) => title) };
}

test("every probe passes on the stand-in, and the workbook is blank again", async () => {
  const user = await open({ grid: true });
  const { report } = await check(user);
  expect(report).not.toContain("FAIL");
  expect(report).toMatch(/^Priority Groups [\d.]+, checked in \d+ s\s+Excel 16\.[\d.]+ on PC, in en-US/);
  await user.sees("All 30 checks passed.");
  const left = await user.inHost(({ book }) => [book.names.length, book.xmlParts.length]);
  expect([await user.sheetNames(), left, await user.violations()]).toEqual([["Sheet1"], [0, 0], []]);
  await user.press("Back");
  await user.sees("Use my sheet");
  expect(await user.close()).toEqual([]);
}, 240_000);

test("the probes of functions, recalculation and the worker fail when the stand-in misbehaves", async () => {
  const user = await open({ grid: true, init: () => window !== window.top && delete window.Worker });
  await user.inHost((host) => {
    const [call, notify] = [host.callFunction.bind(host), host.notify.bind(host)];
    host.notify = (event, ...details) => event !== "calculated" && notify(event, ...details);
    host.callFunction = async (id, values) => {
      const cells = values.flat(2);
      if (id === "PRIORITYTABLE") return { error: "#NAME?" };
      if (cells.length > 10_000) return { error: "#CALC!" };
      if (cells.includes("#N/A")) return { error: "#N/A" };
      if (id === "PRIORITYCAPACITIES") return { value: [[1]] };
      if (id === "PRIORITYPOSITION") values[1] = values[1].map(([rank]) => [rank || 1]);
      return call(id, values);
    };
  });
  const { report, failed } = await check(user);
  expect(failed).toEqual([
    "Formulas recalculate, and say so",
    "Functions answer by their names, and spill",
    "Functions get blank cells safely",
    "Functions report an error, and recover",
    "The live sheet's formulas work",
    "A function takes 12,000 cells",
    "Long work runs in the background",
  ]);
  // The grid did calculate, so it was the misbehaviour that failed these, and not a lack of time.
  expect(report).toMatch(/found \[\["a","Law",1,1\],\["b","Law",2,2\][^]*found \[\["#CALC!"\]\]/);
  await user.sees("7 of 30 checks failed.");
  expect([await user.sheetNames(), await user.violations(), await user.close()]).toEqual([["Sheet1"], [], []]);
}, 240_000);

test("in a workbook with data it asks for a blank one", async () => {
  const user = await open({ sheets: { Sheet1: [["ID"], ["a"]] } });
  await user.press("Check this Excel");
  await user.press("Start the check");
  await user.sees("The check needs a blank workbook.");
  expect([await user.sheetNames(), await user.close()]).toEqual([["Sheet1"], []]);
});

test("a round offers it under Tools, and names a cell of hers that a run could not carry", async () => {
  const user = await open();
  await user.press("Try a sample");
  await user.makeGroups();
  await user.inHost(({ book }) => {
    const sheet = book.sheet("Assignment");
    const [table] = sheet.tables;
    table.box = { ...table.box, right: table.box.right + 1 };
    table.columnIds.push(book.nextId());
    sheet.put(3, table.box.right, { value: "Photo" });
    sheet.put(4, table.box.right, { value: "#VALUE!", type: "Error" });
  });
  await user.pane.getByLabel("Seed").fill("0042");
  await user.runs(() => user.press("Draw"));
  await user.sees("Pictures, linked data and error values cannot move with their rows.");
  await user.tab("Tools");
  await user.press("Check this Excel");
  await user.press("Start the check");
  await user.sees("The check needs a blank workbook.");
  expect(await user.close()).toEqual([]);
});

test("an unexpected failure has details to copy, with Excel's version", async () => {
  const user = await open();
  await user.inHost((host) => void (host.interfere = () => "GeneralException"));
  await user.press("Use my sheet");
  await user.sees("The workbook could not be read.");
  await user.press("Copy details");
  expect(await copied(user)).toMatch(/GeneralException[^]*Excel 16/);
  expect(await user.close()).toEqual([]);
});
