import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { refresh } from "./builds.js";
import { useCommand } from "./command.js";

const BUILD_SCRIPT = `
  const fs = require("node:fs");
  fs.appendFileSync("runs", "x");
  fs.cpSync("src", "out", { recursive: true });
  if (fs.existsSync("edit meanwhile")) fs.writeFileSync("src/a", "edited meanwhile");
  if (fs.existsSync("fail")) process.exit(1);`;

let root;
const at = (path) => join(root, path);
const write = (path, text = "") => writeFileSync(at(path), text);
const read = (path) => readFileSync(at(path), "utf8");
const build = () => refresh({ command: "node build.cjs", sources: ["src"], output: "out" }, root);

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "priority-groups-build-"));
  mkdirSync(at("src"));
  write("src/a", "first");
  write("build.cjs", BUILD_SCRIPT);
  build();
});
afterEach(() => rmSync(root, { recursive: true, maxRetries: 5 }));

test("a build is reused while nothing has changed", () => {
  build();
  expect([read("out/a"), read("runs")]).toEqual(["first", "x"]);
});

test("an edited source is built again", () => {
  write("src/a", "later");
  build();
  expect(read("out/a")).toBe("later");
});

test("a renamed source leaves nothing behind", () => {
  renameSync(at("src/a"), at("src/b"));
  build();
  expect([existsSync(at("out/a")), read("out/b")]).toEqual([false, "first"]);
});

test("a build that something else has replaced is built again", () => {
  write("out/a", "from another branch");
  build();
  expect(read("out/a")).toBe("first");
});

test("an edit made during a build is built next time", () => {
  write("src/a", "later");
  write("edit meanwhile");
  build();
  build();
  expect(read("out/a")).toBe("edited meanwhile");
});

test("a failed build stops the run, each time", () => {
  write("src/a", "later");
  write("fail");
  expect(build).toThrow("Command failed");
  expect(build).toThrow("Command failed");
});

test("a test outside the projects that build is told how to name its file", async () => {
  expect(useCommand).toThrow("End its file's name with .command.test.js or .browser.test.js.");
  await expect(import("./browser.js")).rejects.toThrow("End its file's name with .browser.test.js.");
});
