import { excelWorkbook } from "../../src/excel/excel-workbook.ts";
import { boxAt } from "../../src/sandbox/host/box.ts";
import { ROSTER, run } from "../support/rounds.js";
import { useExcel } from "../support/workbooks.js";

const excel = useExcel();

/** Entered as a user would type it, so that Excel's coercion applies. */
async function typeAndRun(top, left, rows) {
  excel.open({ Roster: [] }).sheet("Roster").type(top, left, rows);
  return excel.setUp();
}

test("an untidy sheet gives the clean result, and says what it did", async () => {
  const finished = await typeAndRun(2, 1, [
    ["Exchange round"],
    [],
    ["gpa", "Remarks", "学籍番号", "FACULTY", "Status"],
    ["'3.9", "keen", " L1 ", "Law"],
    ["3,75", "", "L2", "law "],
    ["３.５", "", "L3", "Ｌａｗ"],
    [2.8, "", "L4", "Law", "active"],
    ["", "", "L5", "Law", "Withdrawn"],
    [],
    ["GPA", "Remarks", "学籍番号", "Faculty", "Status"],
    ["320%", "", "A1", "Arts"],
    [3.1, "", "A2", "Arts"],
    [4, "", "M1", "Medicine"],
    [0, "", "M2", "Medicine"],
    [-1, "", "M3", "Medicine"],
    [26.25, "", "Total"],
  ]);
  expect([finished, excel.groups(), excel.saved().last.tally.withdrawn]).toEqual([
    true,
    run({ Roster: ROSTER }).groups,
    1,
  ]);
  expect(excel.said()).toEqual([
    "notUsed:column C5",
    "notUsed:rows B3",
    "notUsed:rows B18",
    "repeatedHeader B12",
    "totalsRow D18",
    "merged E7",
    "merged E8",
  ]);
});

test("everything that cannot be read is reported at once, and nothing is written", async () => {
  await typeAndRun(0, 0, [
    ["ID", "Faculty", "Rank"],
    ["a", "Economics", "1st"],
    ["b", "Econ", "3-4"],
    ["c", "Economics", "#DIV/0!"],
    ["d", "Economics", "B+"],
    ["e", "Economics", ""],
    ["a", "Economics", "2="],
    ["1/2", "Economics", 3],
    ["12345678901234567890", "Economics", 4],
  ]);
  expect(excel.said("problem")).toEqual([
    "dateNotNumber C3",
    "errorCell C4",
    "notNumber C5",
    "missingValue C6",
    "dateNotName A8",
    "idLostDigits A9",
    "duplicateId A7",
  ]);
  expect([excel.said("warning"), excel.book.sheets.length, excel.book.xmlParts]).toEqual([["nearMiss B3"], 2, []]);
});

test("ranks pasted among scores raise a warning", async () => {
  await typeAndRun(0, 0, [
    ["ID", "Region", "Score"],
    ["a", "North", 81],
    ["b", "North", 64],
    ["c", "South", 1],
    ["d", "South", 2],
  ]);
  expect(excel.said()).toEqual(["ranksAmongScores C4", "guessed:category B1"]);
});

test("a sheet with too many cells is refused before any is read", async () => {
  await excel.started();
  excel.sheet("Roster").type(100_000, 1000, [["stray"]]);
  excel.host.syncs = [];
  expect([await excel.session.run(), excel.said()]).toEqual([false, ["tooManyCells"]]);
  const backup = JSON.stringify(excel.sheet("Priority Groups backup").values()).length;
  const stored = backup + excel.book.xmlParts[0].xml.length;
  expect(Math.max(...excel.host.syncs.map(({ response }) => response)) - stored).toBeLessThan(17_400);
});

test("the currency that a format shows is read, also beyond the first rows", async () => {
  excel.open({ Costs: Array.from({ length: 80 }, (_, row) => [`S${row}`, 100]) });
  excel.sheet("Costs").styles.push({ box: boxAt(70, 1, 2, 1), property: "NumberFormat", value: "[$€-407]#,##0" });
  const [{ units }] = await excelWorkbook.visit((visit) => visit.read([{ sheet: "Costs" }]));
  expect(units).toEqual([{ sheet: "Costs", row: 70, column: 1, lastRow: 71, unit: "€" }]);
});
