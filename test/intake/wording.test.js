import { accepting } from "../../src/intake/accepted.ts";
import { Findings } from "../../src/intake/findings.ts";
import { EMPTY_SETUP } from "../../src/intake/setup.ts";
import { answersTo, doubtOf, sentenceOf } from "../../src/intake/wording.ts";
import { wordsFor } from "../../src/messages/index.ts";
import { previewRound } from "../../src/round/jobs/preview.ts";
import { edited, requestFor, ROSTER } from "../support/rounds.js";

const [en, ja] = [wordsFor("en"), wordsFor("ja")];
const cell = (sheet, row) => ({ sheet, row, column: 0 });

function found(code, ...reports) {
  const findings = new Findings();
  for (const facts of reports) findings.problem(code, facts);
  return findings.list()[0].items;
}

test("findings are the same plain data in whatever language they were found", () => {
  const Roster = edited(ROSTER, { A3: ROSTER[1][0], C4: "tbc", B10: "Medicin" });
  const [inEnglish, inJapanese] = ["en", "ja"].map(
    (language) => previewRound(requestFor({ Roster }, { language })).findings,
  );
  expect(inEnglish.length).toBeGreaterThan(0);
  expect(JSON.parse(JSON.stringify(inJapanese))).toEqual(inEnglish);
});

test("one finding is worded in each language, with its terms", () => {
  const [finding] = found("rangeEmpty", { role: "roster" });
  expect(sentenceOf(finding, en)).toBe('The range for "Roster" is empty. Fill it in, or choose another.');
  expect(sentenceOf(finding, ja)).toContain(`「${ja.roles.roster}」の範囲が空です`);
});

test("another cell goes by its address, with its sheet if that differs, or as the teller wishes", () => {
  const at = cell("Law", 4);
  const [near, far] = found(
    "duplicateId",
    { at, id: "A", other: cell("Law", 1) },
    { at, id: "A", other: cell("Arts", 1) },
  );
  expect(sentenceOf(near, en)).toContain("also in A2,");
  expect(sentenceOf(far, en)).toContain("also in Arts!A2,");
  expect(sentenceOf(far, en, { nameOf: ({ row }) => `row ${row + 1}` })).toContain("also in row 2,");
});

test("the same facts at the same cell are kept once", () => {
  const facts = { at: cell("Law", 1), column: "GPA" };
  expect(found("missingValue", facts, { ...facts }, { ...facts, column: "Essay" })).toHaveLength(2);
});

test("a question stands without how it is read meanwhile, even if a header holds a question mark", () => {
  const [finding] = found("inDoubt", { doubt: { kind: "category", used: "Faculty?", others: ["Campus"] } });
  const question = 'Are applicants ranked within their "Faculty?" or "Campus"?';
  expect([doubtOf(finding, en), sentenceOf(finding, en)]).toEqual([question, `${question} "Faculty?" is used.`]);
  expect(doubtOf(finding, ja)).toMatch(/ていますか。$/);
});

test("the one category is named in the language in which she answers", () => {
  const [finding] = found("columnNotChosen", { slot: "category", candidates: [], answers: [{ kind: "soleCategory" }] });
  expect(answersTo(finding, ja)).toEqual([{ kind: "soleCategory", name: ja.terms.everyone }]);
});

test("an accepted warning has the key that release 2 stored", () => {
  const [warning] = previewRound(requestFor({ Roster: edited(ROSTER, { B10: "Medicin" }) })).findings;
  expect(accepting(EMPTY_SETUP, warning).accepted).toEqual(["9a0625d0c8a4:1"]);
});
