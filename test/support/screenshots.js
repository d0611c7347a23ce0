import { mkdirSync, rmSync } from "node:fs";
import { startBrowser } from "./browser.js";
import findChromium from "./find-chromium.js";
import { tour } from "./tour.js";
import { startWebPage } from "./web-page.js";

// `npm run screenshots` redraws the manual's pictures, and puts every state of the pane in build/screenshots.
const IN_MANUAL = [
  "setup",
  "questions",
  "reading",
  "lottery",
  "result",
  "letter",
  "papers",
  "compare",
  "step",
  "replies",
];

findChromium();
rmSync("build/screenshots", { recursive: true, force: true });
mkdirSync("build/screenshots", { recursive: true });
const sandbox = await startBrowser();

for (const [name, language, height, options] of [
  ["light", "en", 600, {}],
  ["dark", "en", 378, { theme: "dark" }],
  ["ja", "ja", 600, { locale: "ja-JP" }],
]) {
  const user = await sandbox.open({ ...options, height: 760 });
  await user.resize(height);
  let number = 10;
  await tour(user, language, async (state, focus) => {
    await focus?.evaluate((element) => element.scrollIntoView({ block: "start" }));
    await user.page.mouse.move(0, 0);
    const paths = [
      `build/screenshots/${name}-${number++}-${state}.png`,
      ...(name === "light" && IN_MANUAL.includes(state) ? [`docs/images/${state}.png`] : []),
    ];
    for (const path of paths) await user.page.locator("#pane").screenshot({ path, animations: "disabled" });
  });
  await user.close();
}

const user = await sandbox.open({ grid: true, height: 620 });
await user.press("Try a sample");
await user.makeGroups();
await user.sees("A lottery is needed");
await user.page.waitForFunction(() => window.sandbox.host.book.active.name === "Assignment");
await user.page.evaluate(() => void window.sandbox.univer.getActiveWorkbook().getActiveSheet().scrollToCell(17, 0));
await user.page.waitForTimeout(1000);
await user.page.screenshot({ path: "docs/images/sandbox.png" });

await user.tab("Tools");
await user.unfold("Insert as formulas");
await user.press("Add the sheet");
await user.sees("was added");
await user.page.waitForFunction(() => window.sandbox.host.book.sheet("Live groups").value(5, 9) === 0);
await user.page.waitForTimeout(1000);
await user.page.screenshot({ path: "docs/images/live-sheet.png" });
await user.close();

const checker = await sandbox.open({ grid: true, height: 620 });
await checker.press("Check this Excel");
await checker.press("Start the check");
await checker.pane.getByText("checks passed").waitFor({ timeout: 120_000 });
await checker.page.locator("#pane").screenshot({ path: "docs/images/self-check.png" });
await sandbox.close();

const web = await startWebPage("dist/site");
const visitor = await web.open();
await visitor.press("Try a sample");
await visitor.makeGroups();
await visitor.page.getByLabel("Seed").fill("spring round");
await visitor.runs(() => visitor.press("Draw"));
await visitor.sees("The draw exists only in this page");
await visitor.page.waitForTimeout(1000);
await visitor.page.screenshot({ path: "docs/images/web-page.png" });
await web.close();
