// The compiler asks for each catalogue of a language. These ask for what it cannot see.

import { readdirSync, readFileSync } from "node:fs";
import { languageOf, LANGUAGES, wordsFor } from "../../src/messages/index.ts";

const read = (file) => readFileSync(file, "utf8");
const helpPageOf = (language) => wordsFor(language).guide.helpPage;

test.each([
  ["ja-JP", "ja"],
  ["JA", "ja"],
  ["en-GB", "en"],
  ["de-DE", "en"],
  ["jam-JM", "en"],
  [undefined, "en"],
])("the tag %s gives %s", (tag, language) => {
  expect(languageOf(tag)).toBe(language);
});

test.each(LANGUAGES)("%s has its own words, and a help page that links to the others", (language) => {
  expect(wordsFor(language).language).toBe(language);
  const page = read(`src/taskpane/help/${helpPageOf(language)}`);
  expect(page).toContain(`<html lang="${language}">`);
  for (const other of LANGUAGES.filter((one) => one !== language)) {
    expect(page).toContain(`href="${helpPageOf(other)}"`);
  }
});

test.each(LANGUAGES.filter((language) => language !== "en"))(
  "the manifest names the formulas' help in %s",
  (language) => {
    expect(read("manifest.xml")).toContain(`/functions.${language}.json"`);
    expect(JSON.parse(read(`src/messages/${language}/function-help.json`))).toHaveProperty("functions");
  },
);

test.each(LANGUAGES)("only the command's own words name its flags, in %s", (language) => {
  const shared = readdirSync(`src/messages/${language}`).filter((file) => !["command.ts", "help.ts"].includes(file));
  const flagsIn = (file) => readFileSync(`src/messages/${language}/${file}`, "utf8").match(/--[a-z][a-z-]+/g) ?? [];
  expect([shared.includes("findings.ts"), shared.flatMap(flagsIn)]).toEqual([true, []]);
});
