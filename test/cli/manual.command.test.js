import { readFileSync } from "node:fs";
import { useCommand } from "../support/command.js";

const command = useCommand();
const namesIn = (text, pattern) => [...new Set(text.match(pattern))].sort();

test("the manual's tables list every flag of every command, and no other", () => {
  const commands = namesIn(
    command("--help").stdout.split("Commands:")[1].split("\n\n")[0],
    /(?<=^ {2})(?!help)[a-z-]+/gm,
  );
  const help = commands.map((name) => command(name, "--help").stdout).join("");
  const tables = readFileSync("docs/command.md", "utf8").split("\n## Flags\n")[1];
  expect(commands).toContain("run");
  expect(namesIn(tables, /(?<=\| `)--[a-z-]+/g)).toEqual(namesIn(help, /(?<=^ {2})--[a-z-]+/gm));
});
