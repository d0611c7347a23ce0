import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { csvOf } from "../support/command.js";
import findChromium from "../support/find-chromium.js";
import { loadedBeforeFirstScreen, noteFirstScreen } from "../support/first-load.js";
import { startWebPage, SUB_PATH } from "../support/web-page.js";
import { median, ms, report } from "./measure.js";
import { GROUPS, rosterOf } from "./roster.js";

const APPLICANTS = 100_000;
const FRAMES = 300;
const ROWS_PER_FRAME = 5;

const kilobytesOf = (paths) =>
  paths.reduce(
    (sum, path) => sum + gzipSync(readFileSync(`dist/site/${path.slice(SUB_PATH.length)}`)).length / 1000,
    0,
  );

/** Runs in the page. Returns the time of each frame. */
async function scroll(grid, { frames, pixels }) {
  const taken = [];
  let before = await new Promise(requestAnimationFrame);
  for (let frame = 0; frame < frames; frame++) {
    grid.scrollTop += pixels;
    const now = await new Promise(requestAnimationFrame);
    taken.push(now - before);
    before = now;
  }
  return taken;
}

function noteLongTasks() {
  window.longest = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) window.longest = Math.max(window.longest, duration);
  }).observe({ type: "longtask" });
}

async function timed(action) {
  const start = performance.now();
  await action();
  return ms(performance.now() - start);
}

export async function page() {
  findChromium();
  const web = await startWebPage("dist/site");
  try {
    const user = await web.open({ init: noteFirstScreen });
    user.page.setDefaultTimeout(300_000);
    const first = kilobytesOf([`${SUB_PATH}open.html`, ...(await loadedBeforeFirstScreen(user.page))]);
    await user.page.evaluate(noteLongTasks);
    const seats = [["Capacity"], ...new Array(GROUPS).fill([APPLICANTS / GROUPS])];
    await user.choose({ "roster.csv": csvOf(rosterOf(APPLICANTS)), "seats.csv": csvOf(seats) });
    await user.cell("A2").getByText("S0").waitFor();
    const opened = kilobytesOf([...new Set(web.requests)].map((request) => request.slice("GET ".length)));
    const sizes = `${first.toFixed(0)} kB; ${opened.toFixed(0)} kB once a file is open`;
    report("The web page's first load, gzipped", sizes, "350 kB", first <= 350);

    await user.page.evaluate(() => (window.longest = 0));
    await user.press("Use my sheet");
    await user.sees("100,000 applicants");
    await user.press("Make groups");
    const run = await timed(() => user.runs(() => user.press("Confirm and make groups")));
    const download = await timed(() => user.press("Download").then(() => user.page.waitForEvent("download")));
    const longest = await user.page.evaluate(() => window.longest);
    report(
      "The web page, 100,000 applicants",
      `${run} to make groups, ${download} to download; longest block ${longest > 0 ? ms(longest) : "under 50 ms"}`,
    );

    const frames = await user.page.getByRole("grid").evaluate(scroll, { frames: FRAMES, pixels: 24 * ROWS_PER_FRAME });
    const slow = frames.toSorted((a, b) => a - b)[Math.floor(0.95 * FRAMES)];
    report("Scrolling its Assignment", `${ms(median(frames))} a frame; 95% within ${ms(slow)}`);
  } finally {
    await web.close();
  }
}
