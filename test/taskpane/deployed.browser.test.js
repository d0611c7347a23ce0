import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { startBrowser } from "../support/browser.js";
import { useCommand } from "../support/command.js";
import { loadedBeforeFirstScreen, noteFirstScreen } from "../support/first-load.js";

const command = useCommand();
const site = join(command.folder, "site");
const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";
let sandbox;
beforeAll(async () => {
  command("site", "--url", "https://intranet.example/site", "--out", "site");
  sandbox = await startBrowser(site);
});
afterAll(() => sandbox.close());

test("the page as deployed asks for nothing from outside but Microsoft's office.js", async () => {
  const page = await sandbox.browser.newPage();
  const outside = [];
  await page.route(
    (url) => url.origin !== sandbox.origin,
    (route) => (outside.push(route.request().url()), route.abort()),
  );
  await page.route("**/taskpane.html", (route) => route.fulfill({ path: join(site, "taskpane.html") }));
  await page.goto(`${sandbox.origin}/site/taskpane.html`);
  expect(outside).toEqual([OFFICE_JS]);
});

test("a whole round under a sub-path fetches only the site's own files, and sends nothing", async () => {
  const user = await sandbox.open();
  const requests = [];
  user.page
    .context()
    .on("request", (request) => requests.push(`${request.method()} ${request.url().replace(sandbox.origin, "")}`));
  await user.press("Try a sample");
  await user.makeGroups();
  await user.pane.getByLabel("Seed").fill("spring");
  await user.runs(() => user.press("Draw"));
  await user.sees("placed");
  expect([
    requests.length > 0,
    requests.filter((request) => !/^GET \/site\/[\w.]+\.js$/.test(request)),
    await user.close(),
  ]).toEqual([true, [], []]);
});

test("the pane is usable within 250 kB gzipped", async () => {
  const user = await sandbox.open({ init: noteFirstScreen });
  const loaded = await loadedBeforeFirstScreen(user.frame);
  const ours = ["/site/taskpane.html", ...loaded.filter((path) => path.startsWith("/site/"))];
  const bytes = ours.reduce((sum, path) => sum + gzipSync(readFileSync(join(command.folder, path))).length, 0);
  expect(ours).toContain("/site/functions.js");
  expect(bytes).toBeLessThan(250_000);
  await user.close();
});

test("a formula whose script does not arrive says so, and works on a second try", async () => {
  const user = await sandbox.open();
  const ranks = () =>
    user.inHost((host) => host.callFunction("PRIORITYRANK", [[["Law"], ["Law"]], [[2.5], [3.5]], null]));
  await user.page.route(/\/formulas\.\w+\.js/, (route) => route.abort(), { times: 1 });
  expect(JSON.stringify(await ranks())).toContain("Part of the add-in did not load.");
  expect([await ranks(), await ranks(), await user.close()]).toEqual([
    { value: [[2], [1]] },
    { value: [[2], [1]] },
    [],
  ]);
});

test("a screen whose script does not arrive says so, and comes on a second try", async () => {
  const user = await sandbox.open();
  await user.page.route(/\/setup\.\w+\.js/, (route) => route.abort(), { times: 1 });
  await user.press("Try a sample");
  await user.sees("This screen could not be shown. Your workbook is safe.");
  expect(await user.violations()).toEqual([]);
  await user.press("Try again");
  await user.press("Use my sheet");
  await user.sees("300 applicants");
  expect(await user.close()).toEqual([]);
});

test("functions answer though the pane's code never arrives", async () => {
  const page = await sandbox.browser.newPage();
  await page.route(/\/taskpane\.\w+\.js/, (route) => route.abort());
  await page.goto(`${sandbox.origin}/?grid=off`);
  await page.waitForFunction(() => window.sandbox);
  const answer = await page.evaluate(async () => {
    await window.sandbox.host.functionsReady;
    return window.sandbox.host.callFunction("PRIORITYCAPACITIES", [[["A"], ["A"], ["A"]], null, 2]);
  });
  expect([answer, await page.frames()[1].locator("button").count()]).toEqual([{ value: [[1], [2]] }, 0]);
});
