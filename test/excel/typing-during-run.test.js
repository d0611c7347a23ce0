import { watchWorkbook } from "../../src/excel/watch.ts";
import { useExcel } from "../support/workbooks.js";

const excel = useExcel();
beforeAll(() => watchWorkbook());

const copies = () => excel.session.current().finished.copies;

const [SURVEY_BEGUN, SHEETS_READ] = [1, 3];

function afterSync(count, event, change) {
  excel.host.syncs = [];
  excel.host.afterBatch = () => {
    if (excel.host.syncs.length !== count) return;
    change?.(excel.sheet("Assignment"));
    excel.host.notify(event, excel.sheet("Assignment"));
  };
}

test("what is typed into a result sheet while the run computes is kept", async () => {
  await excel.started();
  afterSync(SHEETS_READ, "changed", (sheet) => sheet.type(4, 1, [["Ask the dean"]]));
  expect([await excel.session.run(), copies()]).toEqual([true, ["Assignment (your edits)"]]);
  expect([excel.sheet(copies()[0]).value(4, 1), excel.sheet("Assignment").value(4, 1)]).toEqual([
    "Ask the dean",
    "Law",
  ]);
});

test("if no copy can be made, it is not overwritten", async () => {
  (await excel.started()).structureProtected = true;
  afterSync(SHEETS_READ, "changed", (sheet) => sheet.type(4, 1, [["Ask the dean"]]));
  expect([await excel.session.run(), excel.said()]).toEqual([false, ["structureProtected"]]);
  expect(excel.sheet("Assignment").value(4, 1)).toBe("Ask the dean");
});

test.each([
  ["late news of the last run's writes", SURVEY_BEGUN, "changed"],
  ["a recalculation", SHEETS_READ, "calculated"],
])("%s does not count as typing", async (_, count, event) => {
  await excel.started();
  afterSync(count, event);
  expect([await excel.session.run(), copies()]).toEqual([true, []]);
});
