import { chmodSync, chownSync, linkSync, lstatSync, mkdirSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { useCommand } from "../support/command.js";
import { inShell, isRoot, isWindows, posixTest, rosterOf, ROUND, testIf, withPreload } from "./processes.js";

const command = useCommand();
const RUN = ["run", "roster.csv", ...ROUND];
const RESULT = /^\uFEFFID,.*\nS1,/;
const at = (name) => join(command.folder, name);
const textOf = (name) => command.read(name).toString();
const modeOf = (name) => statSync(at(name)).mode & 0o777;
const temporaryFiles = () => readdirSync(command.folder).filter((name) => name.endsWith(".tmp"));

function oldFile(name, mode = 0o644) {
  chmodSync(at(command.write(name, "old")), mode);
  return name;
}

beforeAll(() => command.write("roster.csv", rosterOf(200)));
afterEach(() => expect(temporaryFiles()).toEqual([]));

test("a read-only file is refused", () => {
  const { status, stderr } = command(...RUN, "--out", oldFile("locked.csv", 0o444));
  expect(stderr).toContain("Cannot write locked.csv");
  expect([status, textOf("locked.csv")]).toEqual([2, "old"]);
});

testIf(!isWindows && !isRoot)("a read-only folder takes no new file, but a writable one in it is rewritten", () => {
  mkdirSync(at("shut"));
  oldFile("shut/open.csv");
  chmodSync(at("shut"), 0o555);
  const statuses = ["shut/new.csv", "shut/open.csv"].map((name) => command(...RUN, "--out", name).status);
  chmodSync(at("shut"), 0o755);
  expect(statuses).toEqual([2, 0]);
  expect(textOf("shut/open.csv")).toMatch(RESULT);
});

posixTest.each([
  ["077", 0o664],
  ["000", 0o600],
])("the mode is kept under umask %s", (umask, mode) => {
  inShell(command, `umask ${umask}; "$@"`, ...RUN, "--out", oldFile("mode.csv", mode));
  expect(textOf("mode.csv")).toMatch(RESULT);
  expect(modeOf("mode.csv")).toBe(mode);
});

testIf(isRoot)("root leaves a file with its owner", () => {
  chownSync(at(oldFile("hers.csv")), 1234, 5678);
  expect(command(...RUN, "--out", "hers.csv").status).toBe(0);
  expect(statSync(at("hers.csv"))).toMatchObject({ uid: 1234, gid: 5678 });
});

posixTest("a symbolic link is written through, even to a file that is not there yet", () => {
  mkdirSync(at("deep/down"), { recursive: true });
  symlinkSync("deep/down", at("shortcut"));
  symlinkSync("../real.csv", at("deep/down/link.csv"));
  for (const count of [3, 4]) {
    command("run", command.write("few.csv", rosterOf(count)), ...ROUND, "--out", "shortcut/link.csv");
    expect(textOf("deep/real.csv").match(/^S\d/gm)).toHaveLength(count);
    expect(lstatSync(at("deep/down/link.csv")).isSymbolicLink()).toBe(true);
  }
});

test("hard links stay one file", () => {
  linkSync(at(command.write("first.csv", "old".repeat(50_000))), at("second.csv"));
  expect(command(...RUN, "--out", "first.csv").status).toBe(0);
  expect(textOf("second.csv")).toBe(`\uFEFF${command(...RUN).stdout}`);
});

posixTest("a named pipe is written to, and stays", () => {
  const { stdout } = inShell(command, 'mkfifo pipe.csv; cat pipe.csv & "$@"', ...RUN, "--out", "pipe.csv");
  expect(stdout).toMatch(RESULT);
  expect(statSync(at("pipe.csv")).isFIFO()).toBe(true);
});

posixTest.each(["cut.csv", "cut.xlsx", "linked.csv"])("a write that is cut short leaves %s as it was", (name) => {
  oldFile(name);
  if (name === "linked.csv") linkSync(at(name), at("twin.csv"));
  const { status, stderr } = inShell(command, 'ulimit -f 1; "$@"', ...RUN, "--out", name);
  expect(stderr).toContain(`Cannot write ${name}: file too large.`);
  expect([status, textOf(name)]).toEqual([2, "old"]);
});

posixTest.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s removes the temporary file, which was private", (signal) => {
  const interruptOnceWritten = `
    import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    fs.fsync = (descriptor) => {
      const { mode, size } = fs.fstatSync(descriptor);
      fs.writeSync(1, JSON.stringify({ mode: mode & 0o777, hasData: size > 0 }));
      process.kill(process.pid, "${signal}");
      setTimeout(() => {}, 20_000);
    };
    syncBuiltinESMExports();`;
  const ended = withPreload(command, interruptOnceWritten, ...RUN, "--out", oldFile("private.csv", 0o600));
  expect(JSON.parse(ended.stdout)).toEqual({ mode: 0o600, hasData: true });
  expect([ended.signal, textOf("private.csv"), temporaryFiles()]).toEqual([signal, "old", []]);
});

test.each([
  ["drawn.xlsx", /^Warning: drawn.xlsx held another draw, made at .* with the seed "first"/m],
  ["drawn.csv", /^Warning: drawn.csv held a different result/m],
])("replacing %s with another draw gets a warning", (name, warning) => {
  const tied = command.write("tied.csv", rosterOf(30).replace(/Law,(\d+)/g, "Faculty $1,1"));
  const draw = (seed) => command("run", tied, "--capacities", "15,15", "--seed", seed, "--out", name);
  oldFile(name);
  expect(draw("first").stderr).not.toContain("replaced");
  expect(draw("first").stderr).not.toContain("replaced");
  expect(draw("second")).toMatchObject({ status: 0, stderr: expect.stringMatching(warning) });
});
