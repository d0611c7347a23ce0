import { readFileSync } from "node:fs";
import { beaconFormWords } from "../../src/messages/beacon-form.ts";
import { LANGUAGES, wordsFor } from "../../src/messages/index.ts";
import { leavingOutWords } from "../../src/messages/leaving-out.ts";
import { letterFormWords } from "../../src/messages/letter-form.ts";
import { liveWords } from "../../src/messages/live.ts";
import { offersWords } from "../../src/messages/offers.ts";
import { pageWords } from "../../src/messages/page.ts";
import { readBackWords } from "../../src/messages/read-back.ts";
import { ruleScreenWords } from "../../src/messages/rule-screens.ts";
import { MILESTONES } from "../../src/taskpane/parts/stages.ts";

const TOPICS = ["start", ...MILESTONES, "letters", "papers", "tools", "page", "functions"];

const stringsIn = (value) => (typeof value === "object" ? Object.values(value).flatMap(stringsIn) : [value]);

describe.each(LANGUAGES)("the help page in %s", (language) => {
  const words = wordsFor(language);
  const page = readFileSync(`src/taskpane/help/${words.guide.helpPage}`, "utf8");
  const all = (pattern) => [...page.matchAll(pattern)].map(([, text]) => text.replace(/\s+/g, " "));

  test("has a section for every topic, and links to each", () => {
    expect(all(/<section id="(\w+)"/g)).toEqual(TOPICS);
    expect(new Set(all(/href="#(\w+)"/g))).toEqual(new Set(TOPICS));
  });

  test("quotes only labels that the pane has", () => {
    const { guide, pane } = words;
    const labels = new Set([
      ...stringsIn([
        words,
        beaconFormWords(words),
        letterFormWords(words),
        liveWords(words),
        leavingOutWords(words),
        offersWords(words),
        pageWords(words),
        readBackWords(words),
        ruleScreenWords(words),
      ]),
      guide.accept(1),
      guide.useNoScore(undefined),
      pane.account(0),
    ]);
    const quoted = all(/<b\s*>([^<]*)<\/b\s*>/g);
    expect(quoted).toContain(pane.makeGroups);
    expect(quoted.filter((text) => !labels.has(text))).toEqual([]);
  });

  test("marks each passage that quotes a button which only Excel has, or only the web page", () => {
    const [inExcel, inPage] = new Set(all(/<span class="where"\s*>([^<]*)</g));
    const shared = page.slice(0, page.indexOf('<section id="page"')).replace(/\s+/g, " ");
    const marksOf = (label) =>
      shared
        .split(/<(?:p|li|dt)>/)
        .filter((passage) => new RegExp(`<b ?>${label}</b`).test(passage))
        .map((passage) => /class="where" ?>([^<]*)/.exec(passage)?.[1]);
    const excelOnly = [words.pane.checkExcel, liveWords(words).insert, offersWords(words).openReplies];
    const { addReplies, download, open, openAnother, carryOn } = pageWords(words);
    expect(excelOnly.flatMap(marksOf)).toEqual([inExcel, inExcel, inExcel, inExcel]);
    const pageOnly = [addReplies, download, open, openAnother, carryOn, letterFormWords(words).download];
    expect(pageOnly.flatMap(marksOf)).toEqual([inPage, inPage]);
  });

  test("names every function", () => {
    const functions = readFileSync("src/functions/functions.ts", "utf8").match(/(?<=@customfunction .*)PRIORITY_\w+/g);
    expect(new Set(all(/<code>(\w+)</g))).toEqual(new Set(functions));
  });

  test("runs no script, and refers only to its style, its icon, the other language and the web page", () => {
    const others = LANGUAGES.filter((other) => other !== language).map((other) => wordsFor(other).guide.helpPage);
    expect(page).not.toContain("<script");
    expect(all(/(?:href|src)="([^#"][^"]*)"/g)).toEqual([
      "assets/icon-32.png",
      "help.css",
      ...others,
      "open.html",
      "open.html",
    ]);
  });
});
