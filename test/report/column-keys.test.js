import { LANGUAGES, wordsFor } from "../../src/messages/index.ts";
import { headsIn } from "../../src/report/column-keys.ts";
import { resultTable } from "../../src/round/saved/sheets/result-tables.ts";

function tableIn(language, headers) {
  const grid = { sheet: "Result", top: 0, left: 0, cells: [["Title"], ["Status"], [""], headers] };
  return resultTable({ results: { assignment: grid }, saved: { last: { language } } }, "assignment");
}

test.each(LANGUAGES)("every key has a header in %s", (language) => {
  const heads = headsIn(wordsFor(language));
  expect(Object.keys(heads).sort()).toEqual(Object.keys(headsIn(wordsFor("en"))).sort());
  for (const [key, head] of Object.entries(heads)) expect(head).toEqual({ key, header: expect.stringMatching(/\S/) });
});

test("a column is found by its key in the language of the latest run, wherever it stands", () => {
  const table = tableIn("ja", ["Group", "グループ", "ID", "GPA"]);
  expect([table.placeOf("group"), table.placeOf("id"), table.placeOf("rank")]).toEqual([1, 2, -1]);
  expect(table.placeOf(headsIn(wordsFor("en")).group)).toBe(1);
});

test("a column of the roster has no key, and is found by its header", () => {
  expect(tableIn("ja", ["ID", "GPA"]).placeOf({ header: "GPA" })).toBe(1);
});
