import { describeFailure } from "../../src/round/workbook/refusals.ts";
import { during } from "../../src/round/workbook/unexpected.ts";
import { HostError } from "../../src/sandbox/host/errors.ts";
import { ROSTER } from "../support/rounds.js";
import { told } from "../support/told.js";
import { useExcel } from "../support/workbooks.js";

const excel = useExcel();

function failWhen(isTime) {
  excel.host.interfere = () => {
    if (isTime()) throw new HostError("GeneralException", 'Cannot store "Red Fox" on Roster.');
  };
}

test.each([
  ["reading", () => true, () => excel.session.run(), /^The workbook could not be read\. .*unchanged/],
  [
    "writing",
    () => excel.session.current().busy.step === "writing",
    () => excel.session.run(),
    /^The results could not be written\. .*seed is saved/,
  ],
  ["selecting", () => true, () => excel.session.show("record"), /^The selection could not/],
  [
    "adding",
    () => excel.book.sheets.some(({ name }) => name === "More"),
    () => excel.session.attempt(() => excel.session.addInputSheets([{ name: "More", rows: ROSTER }])),
    /^A sheet could not be added/,
  ],
])("an unknown failure while %s says so, with details that quote no cell", async (activity, isTime, act, words) => {
  await excel.started();
  failWhen(isTime);
  await act();
  const [finding] = excel.session.current().findings[0].items;
  const text = told(finding);
  const { report } = finding;
  expect(text).toMatch(words);
  expect(text).toContain("Try again");
  expect(report).toMatch(new RegExp(`^Priority Groups [\\d.]+, ${activity}\\n.*GeneralException`));
  expect(`${text} ${report}`).not.toMatch(/Red Fox|Roster/);
  expect(text).not.toContain("GeneralException");
});

test("a fault of our own gives its kind and place, and not its message", async () => {
  const failing = during("computing", async () => {
    throw new RangeError("No rank for Red Fox in notes.js:1:2");
  });
  const [{ items }] = describeFailure(await failing.catch((error) => error));
  expect(told(items[0], "ja")).toMatch(/^結果を計算できませんでした/);
  expect(items[0].report).toMatch(/computing\nRangeError\nunexpected\.test\.js:\d+:\d+/);
  expect(items[0].report).not.toMatch(/Red Fox|notes\.js|\//);
});

test.each([undefined, "Red Fox"])("even a thrown %s is told in words", (thrown) => {
  const [{ items }] = describeFailure(thrown);
  expect([told(items[0]), items[0].report.includes("Red Fox")]).toEqual([
    expect.stringMatching(/^That did not/),
    false,
  ]);
});
