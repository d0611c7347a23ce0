// Runs the built command with streams, limits and faults of a test's choosing.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { MAIN } from "../support/command.js";

export const ROUND = ["--capacities", "2,2", "--seed", "1"];
export const STACK_FRAME = /^\s+at /m;

export const isWindows = process.platform === "win32";
export const isRoot = process.getuid?.() === 0;
export const testIf = (condition) => (condition ? test : test.skip);
/** Windows has no modes, signals, named pipes in folders or file size limits, and links need a privilege there. */
export const posixTest = testIf(!isWindows);

export function rosterOf(count) {
  const rows = Array.from({ length: count }, (_, index) => `S${index + 1},Invented ${index + 1},Law,${index + 1}\n`);
  return `ID,Name,Faculty,Rank\n${rows.join("")}`;
}

/** In the script, "$@" is the command with its arguments. */
export function inShell({ folder }, script, ...args) {
  return spawnSync("sh", ["-c", script, "sh", process.execPath, MAIN, ...args], { cwd: folder, encoding: "utf8" });
}

/** Runs a module first, which can reach a moment or a fault that no timing could. */
export function withPreload(command, source, ...args) {
  const preload = pathToFileURL(join(command.folder, command.write("preload.mjs", source))).href;
  return spawnSync(process.execPath, ["--import", preload, MAIN, ...args], { cwd: command.folder, encoding: "utf8" });
}

/** Closes "stdout" or "stderr" before the command writes, and returns what came on the other. */
export async function withClosed({ folder }, closed, ...args) {
  const child = spawn(process.execPath, [MAIN, ...args], { cwd: folder });
  child[closed].destroy();
  let other = "";
  child[closed === "stdout" ? "stderr" : "stdout"].on("data", (chunk) => (other += chunk));
  const [status] = await once(child, "close");
  return { status, other };
}
