import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import Papa from "papaparse";
import { requireProject } from "./projects.js";
import { keepWritten } from "./written-workbooks.js";

export const MAIN = resolve("dist/node/cli/main.js");

export const csvOf = (rows, delimiter = ",") => `${Papa.unparse(rows, { delimiter, newline: "\n" })}\n`;

/** The bytes of a plain file that is named like a workbook or a document. */
function workbookAt(folder, name = "") {
  const path = resolve(folder, name);
  return /\.(xl[st][xm]|docx)$/i.test(name) && existsSync(path) && statSync(path).isFile()
    ? readFileSync(path)
    : undefined;
}

/** The built command, in a folder of its own for one test file. */
export function useCommand() {
  requireProject("command", "browser");
  const folder = mkdtempSync(join(tmpdir(), "priority-groups-"));
  // Windows refuses to delete a file that a virus scanner or a closing browser still holds.
  afterAll(() => rmSync(folder, { recursive: true, maxRetries: 5 }));
  const command = (...args) => {
    const input = workbookAt(folder, args[1]);
    const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], { cwd: folder, encoding: "utf8" });
    const output = status === 0 && args.includes("--out") && workbookAt(folder, args[args.indexOf("--out") + 1]);
    if (output) keepWritten(output, input);
    const rows = Papa.parse(stdout, { header: true, skipEmptyLines: true }).data;
    return {
      status,
      stdout,
      stderr,
      rows,
      groups: Object.fromEntries(rows.map(({ ID, Group }) => [ID, Number(Group) || Group])),
    };
  };
  return Object.assign(command, {
    folder,
    write: (name, content) => (writeFileSync(join(folder, name), content), name),
    read: (name) => readFileSync(join(folder, name)),
  });
}
