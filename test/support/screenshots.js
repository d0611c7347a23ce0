import { mkdirSync } from "node:fs";
import { startBrowser } from "./browser.js";
import findChromium from "./find-chromium.js";
import { tour } from "./tour.js";

// `npm run screenshots` redraws the manual's pictures, and puts every state of the pane in build/screenshots.
const IN_MANUAL = ["setup", "lottery", "explain", "compare", "step"];

findChromium();
mkdirSync("build/screenshots", { recursive: true });
const sandbox = await startBrowser();
for (const [name, language, options] of [
  ["en", "en", {}],
  ["ja", "ja", { locale: "ja-JP", theme: "dark" }],
]) {
  const user = await sandbox.open({ ...options, height: 760 });
  let number = 10;
  await tour(user, language, async (state, focus) => {
    await (focus ?? user.pane.locator("h1")).evaluate((element) =>
      element.scrollIntoView({ block: element.tagName === "H1" ? "end" : "start" }),
    );
    await user.page.mouse.move(0, 0);
    const paths = [
      `build/screenshots/${name}-${number++}-${state}.png`,
      ...(name === "en" && IN_MANUAL.includes(state) ? [`docs/images/${state}.png`] : []),
    ];
    for (const path of paths) await user.page.locator("#pane").screenshot({ path, animations: "disabled" });
  });
  await user.close();
}

const user = await sandbox.open({ grid: true, height: 620 });
await user.press("Try a sample");
await user.runs(() => user.press("Make groups"));
await user.sees("A lottery is needed");
await user.page.waitForFunction(() => window.sandbox.host.book.active.name === "Assignment");
await user.page.evaluate(() => void window.sandbox.univer.getActiveWorkbook().getActiveSheet().scrollToCell(17, 0));
await user.page.waitForTimeout(1000);
await user.page.screenshot({ path: "docs/images/sandbox.png" });
await sandbox.close();
