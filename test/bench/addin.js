import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { startBrowser } from "../support/browser.js";
import { loadedBeforeFirstScreen, noteFirstScreen } from "../support/first-load.js";
import findChromium from "../support/find-chromium.js";
import { timeOfFormulas } from "./libreoffice.js";
import { median, megabytes, ms, report, reportGrowth, times } from "./measure.js";
import { GROUPS, rosterOf } from "./roster.js";

/** In milliseconds. A click that came at once would meet the pane's own look at the edit. */
const READING_THE_NOTICE = 1500;
const MOST_PER_STEP = 1.3;

/** Runs in the page: from the click until the pane has taken its progress bar down. */
const timeOf = (label) => `(async () => {
  const { host } = sandbox;
  const pane = document.getElementById("pane").contentDocument;
  const tasks = [];
  const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
  observer.observe({ type: "longtask" });
  let memory = 0;
  host.afterBatch = () => (memory = Math.max(memory, performance.memory.usedJSHeapSize));
  host.syncs = [];
  const start = performance.now();
  const finished = new Promise((resolve) => {
    new MutationObserver((_, self) => pane.querySelector("[role=progressbar]") || (self.disconnect(), resolve())).observe(pane.body, { childList: true, subtree: true });
  });
  [...pane.querySelectorAll("button")].find((button) => button.textContent === "${label}").click();
  await finished;
  const [total, syncs] = [performance.now() - start, [...host.syncs]];
  if (pane.querySelector("[role=alert]")) throw new Error(pane.body.innerText);
  tasks.push(...observer.takeRecords());
  observer.disconnect();
  const hostTime = (from, to) => syncs.filter((sync) => sync.start >= from - 1 && sync.start < to).reduce((sum, sync) => sum + sync.time, 0);
  return {
    total,
    memory,
    host: hostTime(start, Infinity),
    syncs: syncs.length,
    largest: Math.max(...syncs.flatMap((sync) => [sync.request, sync.response])),
    blocked: Math.max(50, ...tasks.map((task) => task.duration - hostTime(task.startTime, task.startTime + task.duration))),
  };
})()`;

const medianRun = (runs) => runs.find((run) => run.total === median(runs.map(({ total }) => total)));

/** One decline, which moves someone up into every group: finding what would change, and then writing it. */
async function afterDecline(user, row) {
  await user.type("Replies", row, 3, [["Declined"]]);
  await user.sees("A Recompute is due");
  await user.page.waitForTimeout(READING_THE_NOTICE);
  const shown = await user.page.evaluate(timeOf("Recompute"));
  const written = await user.page.evaluate(timeOf("Write these changes"));
  return { shown: shown.total, written: written.total, total: shown.total + written.total };
}

async function stepAfterOffers(user, rounds) {
  await user.press("Send offers");
  await user.pane.getByLabel("Which groups are offers?").selectOption({ index: GROUPS });
  await user.runs(() => user.press("Freeze the round"));
  await user.sees("Open Replies");
  const steps = [];
  for (let round = 0; round < rounds; round++) steps.push(await afterDecline(user, 1 + round));
  return medianRun(steps);
}

async function afterGpa(user, row, gpa) {
  await user.type("Sheet1", row, 2, [[gpa]]);
  await user.sees("The results are out of date");
  await user.page.waitForTimeout(READING_THE_NOTICE);
  return user.page.evaluate(timeOf("Recompute"));
}

async function recompute(sandbox, count, rounds, { withStep = false } = {}) {
  const roster = rosterOf(count);
  const user = await sandbox.open({
    sheets: { Sheet1: roster, Seats: [["Capacity"], ...new Array(GROUPS).fill([count / GROUPS])] },
  });
  await user.press("Use my sheet");
  await user.sees("applicants in 10 categories");
  await user.makeGroups();
  await user.pane.getByRole("button", { name: /^(Draw|Send offers)$/ }).waitFor();
  if (await user.pane.getByRole("button", { name: "Draw", exact: true }).count()) {
    await user.pane.getByLabel("Seed").fill("bench");
    await user.runs(() => user.press("Draw"));
  }
  const runs = [];
  for (let round = 0; round < rounds; round++) runs.push(await afterGpa(user, 1 + round, 4));
  const step = withStep ? await stepAfterOffers(user, rounds) : undefined;
  await user.close();
  const run = medianRun(runs);
  const { total } = run;
  return {
    ...run,
    time: total,
    step,
    blocked: Math.max(...runs.map((one) => one.blocked)),
    shares: `${ms(total)} (ours ${ms(total - run.host)}, the host's ${ms(run.host)})`,
  };
}

async function firstLoad(user) {
  const loaded = await loadedBeforeFirstScreen(user.frame);
  const sizeOf = (path) => gzipSync(readFileSync(`dist${path}`)).length / 1000;
  const total = ["/site/taskpane.html", ...loaded.filter((path) => path.startsWith("/site/"))].reduce(
    (sum, path) => sum + sizeOf(path),
    0,
  );
  report(
    "First load, gzipped, without office.js",
    `${total.toFixed(0)} kB, of which functions need ${sizeOf("/site/functions.js").toFixed(0)} kB`,
    "250 kB",
    total <= 250,
  );
}

export async function addin() {
  findChromium();
  const sandbox = await startBrowser();
  try {
    const user = await sandbox.open({ init: noteFirstScreen });
    await firstLoad(user);
    await user.close();
    const small = await recompute(sandbox, 1000, 5);
    report(
      "Recompute, 1,000 applicants",
      `${small.shares}; ${small.syncs} syncs`,
      "1 s; 10 syncs",
      small.total < 1000 && small.syncs <= 10,
    );
    const medium = await recompute(sandbox, 10_000, 9);
    const formulas = timeOfFormulas(rosterOf(10_000), GROUPS);
    const against = formulas
      ? `${times(formulas / medium.total)} faster than formulas in LibreOffice (${ms(formulas)})`
      : "LibreOffice is not installed";
    report(
      "Recompute, 10,000 applicants",
      `${medium.shares}; ${medium.syncs} syncs; ${against}`,
      "25 ×",
      formulas && formulas >= 25 * medium.total,
    );
    const large = await recompute(sandbox, 100_000, 3, { withStep: true });
    report("Recompute, 100,000 applicants", `${large.shares}; ${large.syncs} syncs`);
    reportGrowth("From 10,000", medium, large);
    const { shown, written, total } = large.step;
    report(
      "Both presses of a step after offers, 100,000 applicants",
      `${ms(shown)} to show it and ${ms(written)} to write it: ${(total / large.total).toFixed(2)} × a Recompute`,
      times(MOST_PER_STEP),
      total <= MOST_PER_STEP * large.total,
    );
    const largest = Math.max(small.largest, medium.largest, large.largest);
    report("Largest request or response in those runs", megabytes(largest), "2 MB", largest <= 2e6);
    report(
      "Longest block of the pane at 100,000, less the host's time",
      ms(large.blocked),
      "200 ms",
      large.blocked <= 200,
    );
  } finally {
    await sandbox.close();
  }
}
