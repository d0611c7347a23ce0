import { startBrowser } from "../support/browser.js";
import findChromium from "../support/find-chromium.js";
import { median, ms, report } from "./measure.js";
import { GROUPS, rosterOf } from "./roster.js";

const PAGES = 5;
const CALLS = 21;

const roster = rosterOf(10_000);
const seats = new Array(GROUPS).fill([500]);
const [ids, categories, scores] = [0, 1, 2].map((column) => roster.map((row) => [row[column]]));
const ranks = scores.slice(1).map(([score]) => [Math.round(1e4 * (4.0001 - score))]);

const JOBS = [
  {
    name: "`PRIORITY_GROUP`, 10,000 ranks",
    id: "PRIORITYGROUP",
    given: [categories.slice(1), ranks, seats, null, "bench", ids.slice(1), null, null],
  },
  {
    name: "`PRIORITY_GROUP`, 10,000 scores under headers",
    id: "PRIORITYGROUP",
    given: [categories, scores, seats, null, "bench", ids, null, null],
  },
  { name: "`PRIORITY_TABLE`, 10,000 rows", id: "PRIORITYTABLE", given: [roster, seats, null, "bench", null, null] },
];

/** Runs in the pane's page. Each call gets its own copy of the arguments, as from Excel. */
async function timeCalls({ id, json, calls }) {
  const taken = [];
  for (let call = 0; call < calls; call++) {
    const given = JSON.parse(json);
    const start = performance.now();
    await globalThis.CustomFunctions._association.mappings[id](...given);
    taken.push(performance.now() - start);
  }
  return taken;
}

async function timesOnNewPage(sandbox, { id, given }) {
  const user = await sandbox.open();
  const taken = await user.frame.evaluate(timeCalls, { id, json: JSON.stringify(given), calls: CALLS });
  await user.close();
  return taken;
}

export async function functions() {
  findChromium();
  const sandbox = await startBrowser();
  try {
    for (const job of JOBS) {
      const pages = [];
      for (let page = 0; page < PAGES; page++) pages.push(await timesOnNewPage(sandbox, job));
      const usual = median(pages.flat());
      report(job.name, ms(usual), "50 ms", usual < 50);
    }
  } finally {
    await sandbox.close();
  }
}
