import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { FORMAT, savedFromXml, savedToXml } from "../../src/round/saved.ts";
import { useCommand } from "../support/command.js";

// Workbooks as released versions wrote them. They are never edited or made again.
const FIXTURES = resolve("test/round/fixtures");
const FORMAT_1 = `${FIXTURES}/format-1.xlsx`;
const command = useCommand();

test("every format has a saved example", () => {
  expect(readdirSync(FIXTURES)).toEqual(Array.from({ length: FORMAT }, (_, index) => `format-${index + 1}.xlsx`));
});

test("format 1 opens whole", () => {
  const xml = strFromU8(unzipSync(readFileSync(FORMAT_1))["customXml/item1.xml"]);
  const saved = savedFromXml([xml]);
  expect(saved).toEqual(JSON.parse(/>(\{.*\})</.exec(xml)[1]));
  expect([saved.history.map(({ event }) => event), savedFromXml([savedToXml(saved)])]).toEqual([
    ["draw", "edit", "draw"],
    saved,
  ]);
});

test("format 1 verifies, and recomputes to the same result", () => {
  command("run", FORMAT_1, "--out", "again.xlsx");
  for (const file of [FORMAT_1, "again.xlsx"]) {
    const { stdout } = command(
      "verify",
      file,
      "--seed",
      "spring round",
      "--fingerprint",
      "c4d4385c64850dd011416530670a1cb134910ef926e78f51af6e29f191060208",
    );
    expect(stdout).toContain("Result fingerprint: 580399055c219e9d7643805b2a59419cde7b70fa3258a4cfd25f21258ac99bf7");
  }
});
