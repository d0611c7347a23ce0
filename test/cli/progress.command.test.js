import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { csvOf, MAIN, useCommand } from "../support/command.js";
import { ROSTER } from "../support/rounds.js";

const command = useCommand();
const FLAGS = ["--capacities", "3,3,3", "--seed", "spring"];
const ERASED = "<erased>";
const TERMINAL = `Object.assign(process.stderr, {
  isTTY: true,
  cursorTo() {},
  clearLine: () => process.stderr.write("${ERASED}"),
});`;

beforeAll(() => {
  const rows = Array.from({ length: 3000 }, (_, i) => [`s${i}`, "Law", i + 1, "x".repeat(400)]);
  command.write("long.csv", csvOf([[...ROSTER[0], "Notes"], ...rows]));
  command.write("short.csv", csvOf(ROSTER));
  command.write("terminal.mjs", TERMINAL);
});

function onTerminal(...args) {
  const preload = pathToFileURL(join(command.folder, "terminal.mjs")).href;
  return spawnSync(process.execPath, ["--import", preload, MAIN, ...args], { cwd: command.folder, encoding: "utf8" });
}

test("on a terminal, a long job shows a bar with its step and a share that only grows", () => {
  const { stderr } = onTerminal("run", "long.csv", ...FLAGS, "--out", "long.xlsx");
  const bars = [...stderr.matchAll(/\[[#-]{20}\] +(\d+)% ([^<]+)/g)];
  const shares = bars.map(([, share]) => Number(share));
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(new Set(shares).size).toBeGreaterThan(5);
  expect([...new Set(bars.map(([, , step]) => step))]).toEqual(["Reading…", "Working it out…", "Writing the results…"]);
});

test("the bar is erased before anything else is said, and changes no output", () => {
  const [shown, piped] = [onTerminal("run", "long.csv", ...FLAGS), command("run", "long.csv", ...FLAGS)];
  const leftOnScreen = shown.stderr.replace(new RegExp(String.raw`\[[#-]{20}\][^\n<]*${ERASED}`, "g"), "");
  expect(leftOnScreen).toBe(piped.stderr.replace(/^.*…\n/gm, ""));
  expect(shown.stdout).toBe(piped.stdout);
});

test("in a log, a long job leaves one line for each step", () => {
  const steps = command("run", "long.csv", ...FLAGS).stderr.match(/^.*…$/gm);
  expect(steps).toEqual(["Reading…", "Working it out…", "Writing the results…"]);
});

test("a short job shows no progress", () => {
  expect(onTerminal("run", "short.csv", ...FLAGS).stderr).not.toMatch(/%|…/);
});
