import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { useCommand } from "../support/command.js";
import { inShell, posixTest, rosterOf, ROUND, STACK_FRAME, testIf, withClosed, withPreload } from "./processes.js";

const command = useCommand();
const RUN = ["run", "roster.csv", ...ROUND];

beforeAll(() => {
  command.write("roster.csv", rosterOf(200));
  expect(command(...RUN, "--out", "round.xlsx").status).toBe(0);
});

describe("output that is cut short", () => {
  posixTest.each([[RUN], [["run", "--help"]]])("by a file size limit fails: %j", (args) => {
    const { status, stderr } = inShell(command, 'ulimit -f 1; "$@" > cut.txt', ...args);
    expect(stderr).toContain("Cannot write to standard output: file too large. The output is incomplete.");
    expect(status).toBe(2);
  });

  testIf(existsSync("/dev/full")).each([
    [RUN],
    [["verify", "round.xlsx"]],
    [["explain", "round.xlsx", "S7"]],
    [["compare", "round.xlsx"]],
    [["--version"]],
  ])("by a full device fails: %j", (args) => {
    const { status, stderr } = inShell(command, '"$@" > /dev/full', ...args);
    expect(stderr).toContain("no space left on device");
    expect(status).toBe(2);
  });

  test("by its reader is no failure", async () => {
    expect(await withClosed(command, "stdout", ...RUN)).toEqual({ status: 0, other: command(...RUN).stderr });
    expect(await withClosed(command, "stdout", "--help")).toEqual({ status: 0, other: "" });
  });
});

posixTest("a slow reader gets everything", () => {
  const big = command.write("big.csv", rosterOf(5000));
  const { stdout } = inShell(command, '"$@" 2>&1 | (sleep 2; cat)', "run", big, ...ROUND);
  expect(stdout.match(/^S\d+,/gm)).toHaveLength(5000);
});

test("a closed standard error loses nothing", async () => {
  expect(await withClosed(command, "stderr", ...RUN)).toEqual({ status: 0, other: command(...RUN).stdout });
  expect((await withClosed(command, "stderr", ...RUN, "--out", "quiet.xlsx")).status).toBe(0);
  expect(command("verify", "quiet.xlsx").status).toBe(0);
});

testIf(existsSync("/dev/full"))("nor does a full one", () => {
  expect(inShell(command, '"$@" 2> /dev/full', ...RUN)).toMatchObject({ status: 0, stdout: command(...RUN).stdout });
});

posixTest("an input may be a pipe", () => {
  const { stdout } = command(...RUN);
  expect(inShell(command, 'cat roster.csv | "$@"', "run", "/dev/stdin", ...ROUND).stdout).toBe(stdout);
  expect(inShell(command, 'mkfifo in; cat roster.csv > in & "$@"', "run", "in", ...ROUND).stdout).toBe(stdout);
});

describe("a wrong path exits 2 with a message", () => {
  const expectRefused = (path) => {
    for (const args of [
      ["run", path, ...ROUND],
      ["verify", path],
      [...RUN, "--programmes", path],
      [...RUN, "--out", path],
    ]) {
      const { status, stderr } = command(...args);
      expect({ args, status }).toEqual({ args, status: 2 });
      expect(stderr).toContain(path);
      expect(stderr).not.toMatch(STACK_FRAME);
    }
  };

  test.each([
    ["a file as a folder", "roster.csv/x.csv"],
    ["a missing folder", "missing/x.csv"],
    ["a name too long", `${"x".repeat(300)}.csv`],
  ])("%s", (_, path) => expectRefused(path));

  posixTest("a loop of links", () => {
    inShell(command, "ln -s loop.csv loop.csv");
    expectRefused("loop.csv");
  });

  test("a folder as a file", () => {
    mkdirSync(join(command.folder, "folder.csv"));
    expectRefused("folder.csv");
  });

  test.each(["roster.csv", "roster.csv/site"])("%s as the folder of a site", (path) => {
    const { status, stderr } = command("site", "--url", "https://intranet.example", "--out", path);
    expect(stderr).toContain(`Cannot write ${path}`);
    expect(status).toBe(2);
  });
});

test.each([
  ["in a job", 'Date.prototype.toISOString = () => { throw new RangeError("Invented 7"); };'],
  ["outside one", 'process.once("beforeExit", () => { throw new RangeError("Invented 7"); });'],
])("an unexpected failure %s gives details, and no data", (_, fault) => {
  const { status, stderr } = withPreload(command, fault, ...RUN);
  expect(stderr).toMatch(/failed unexpectedly.*\nPriority Groups \d.*\nRangeError\n/);
  expect(stderr).not.toMatch(STACK_FRAME);
  expect(stderr).not.toContain("Invented 7");
  expect(status).toBe(1);
  expect(withPreload(command, fault, ...RUN, "--language", "ja").stderr).toContain("予期しないエラー");
});

describe("control characters", () => {
  const CONTROLS = ["\u001B", "\u009B", "\u202E", "\u2066", "\u2028"];
  const NAME = `a${CONTROLS.join("")}[2Jz`;
  const controlsIn = (text) => CONTROLS.filter((control) => text.includes(control));
  const NAMED = ["named.csv", ...ROUND, "--carry", "Name"];

  beforeAll(() => command.write("named.csv", rosterOf(5).replace("Invented 1", NAME)));

  test.each([
    ["a file name", ["run", `${NAME}\n.csv`]],
    ["an unknown flag", ["run", "roster.csv", `--${NAME}\n`]],
    ["a flag's value", ["run", "roster.csv", "--protocol", `${NAME}\n`]],
    ["an unknown command", [`${NAME}\n`]],
  ])("in %s leave one plain line", (_, args) => {
    const { stderr } = command(...args);
    expect(stderr).toMatch(/^.*\[2Jz.*\n$/);
    expect(controlsIn(stderr)).toEqual([]);
  });

  test("in a cell reach no finding and no letter", () => {
    const bad = command.write("bad.csv", rosterOf(5).replace("Law,2", `Law,${NAME}`));
    const { stderr } = command("run", bad, ...ROUND, "--rank", "Rank");
    for (const text of [stderr, command("explain", ...NAMED, "S1").stdout]) {
      expect(text).toContain("[2Jz");
      expect(controlsIn(text)).toEqual([]);
    }
  });

  test("stay in CSV that goes to a pipe", () => {
    expect(command("run", ...NAMED).stdout).toContain("\u202E");
  });

  posixTest("leave CSV that goes to a terminal", () => {
    const onTerminal =
      process.platform === "linux" ? `script -qc "$(printf '"%s" ' "$@")" /dev/null` : 'script -q /dev/null "$@"';
    const { stdout } = inShell(command, `${onTerminal} < /dev/null`, "run", ...NAMED);
    expect(stdout).toMatch(/^S1,.*\[2Jz/m);
    expect(controlsIn(stdout)).toEqual([]);
  });
});
