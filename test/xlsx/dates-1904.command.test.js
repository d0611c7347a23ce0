import { inCalendar, numberCell } from "../../src/common/grid.ts";
import { inFile } from "../support/adapters.js";
import { useCommand } from "../support/command.js";
import { sheetsIn, withPart } from "../support/files.js";
import { plainParts, replaced, zipped } from "../support/hand-made.js";
import { ROSTER, SEATS, withColumn } from "../support/rounds.js";
import { useExcel } from "../support/workbooks.js";

const command = useCommand();
const MARCH_1 = { 1900: 46_082, 1904: 44_620 };
const FLAGS = ["--seed", "1", "--carry", "Applied", "--carry", "Seen", "--tie-break", "Applied"];
const FROM_1904 = '<workbookPr date1904="1"/>';

/** "Seen" mixes dates with text, so results spell them out. */
function partsWith(date) {
  const extra = (row) => (row === 0 ? ["Applied", "Seen"] : [{ date }, row > 1 ? { date } : "no"]);
  return plainParts(ROSTER.map((cells, row) => [...cells, ...extra(row)]));
}

const datesIn = (text) => new Set(text.match(/202[26]-0[23]-\d\d|2030-\d\d-\d\d/g));
const datesOn = (file, sheet) => datesIn(JSON.stringify(sheetsIn(command.read(file))[sheet]));
const RIGHT = new Set(["2026-03-01"]);

beforeAll(() => {
  command.write("1900.xlsx", zipped(partsWith(MARCH_1[1900])));
  command.write("1904.xlsx", zipped(replaced(partsWith(MARCH_1[1904]), "<bookV", `${FROM_1904}<bookV`)));
});

test("dates are right on the sheets and in CSV, before and after offers", () => {
  command("run", "1904.xlsx", ...FLAGS, "--out", "run.xlsx");
  command("offer", "run.xlsx", "--out", "sent.xlsx");
  expect([datesOn("run.xlsx", "Assignment"), datesOn("sent.xlsx", "Offers")]).toEqual([RIGHT, RIGHT]);
  expect(datesIn(command("run", "sent.xlsx").stdout)).toEqual(RIGHT);
  expect(["run.xlsx", "sent.xlsx"].map((file) => command("verify", file).status)).toEqual([0, 0]);
});

test.each([
  ["1900.xlsx", "1904.xlsx"],
  ["1904.xlsx", "1900.xlsx"],
])("%s takes a roster from %s with the same days", (book, other) => {
  const flags = [...FLAGS, "--roster", other];
  expect(datesIn(command("run", book, ...flags).stdout)).toEqual(RIGHT);
  command("run", book, ...flags, "--out", "mixed.xlsx");
  expect([datesOn("mixed.xlsx", "Assignment"), datesIn(command("run", "mixed.xlsx").stdout)]).toEqual([RIGHT, RIGHT]);
});

test("sheets that count from 1900, as earlier releases wrote them, verify and are corrected with the same fingerprints", () => {
  command("run", command.write("old.xlsx", zipped(partsWith(MARCH_1[1904]))), ...FLAGS, "--out", "early.xlsx");
  const from1904 = (xml) => xml.replace("<bookV", `${FROM_1904}<bookV`);
  command.write("released.xlsx", withPart(command.read("early.xlsx"), "xl/workbook.xml", from1904));
  command("offer", "released.xlsx", "--out", "released-sent.xlsx");
  command("run", "released.xlsx", "--out", "corrected.xlsx");
  const verdicts = ["released", "released-sent", "corrected"].map((name) => command("verify", `${name}.xlsx`));
  const fingerprints = verdicts.map(({ stdout, stderr }) => (stdout + stderr).match(/[\da-f]{64}/g));
  expect(verdicts.map(({ status }) => status)).toEqual([0, 0, 0]);
  expect([fingerprints[0].length, fingerprints[2]]).toEqual([2, fingerprints[0]]);
  expect(datesOn("corrected.xlsx", "Assignment")).toEqual(RIGHT);
});

test.each([
  ["1904", "one", ["D3"]],
  ["1904", "all", []],
  ["1900", "one", []],
])("in the calendar of %s with %s of the tie-break dates typed as text, warnings name %j", (calendar, which, cells) => {
  const applied = (row) => (which === "all" || row === 2 ? "2026-02-27" : { date: MARCH_1[calendar] });
  const parts = plainParts(ROSTER.map((cells, row) => [...cells, row === 0 ? "Applied" : applied(row)]));
  command.write("typed.xlsx", zipped(calendar === "1904" ? replaced(parts, "<bookV", `${FROM_1904}<bookV`) : parts));
  const { status, stderr } = command("run", "typed.xlsx", "--seed", "1", "--tie-break", "Applied");
  const warnings = stderr.split("\n").filter((line) => line.includes("count from 1904"));
  expect([status, warnings.map((line) => line.match(/!(\w+)/)[1])]).toEqual([0, cells]);
});

test("a time of day and a duration are the same in both calendars", () => {
  const cells = [["h:mm", "[mm]", "mm:ss", "000", "mmmm", "d/m h:mm"].map((format) => numberCell(0.5, format))];
  const [moved] = inCalendar({ cells }, { isFrom1904: true }).cells;
  expect(moved.map(({ number }) => number)).toEqual([0.5, 0.5, 0.5, 0.5, 1462.5, 1462.5]);
});

test("the web page's view shows the same days", () => {
  const user = inFile();
  user.openBytes(command.read("1904.xlsx"));
  const area = { sheet: "Roster", top: 1, left: 3, rows: 1, columns: 1 };
  expect(user.session.workbook.cellsIn(area)).toMatchObject([[{ number: MARCH_1[1900] }]]);
});

describe("in Excel", () => {
  const excel = useExcel();

  test.each([true, false])("the pane finds out whether dates count from 1904: %s", async (isFrom1904) => {
    await excel.open({ Roster: withColumn(ROSTER, "Applied"), Seats: SEATS });
    excel.sheet("Roster").type(1, 3, [["2026-03-01"]]);
    excel.book.isFrom1904 = isFrom1904;
    await excel.session.run(await excel.session.propose(), { seed: "spring", reason: "" });
    expect(excel.saved().last.isFrom1904 ?? false).toBe(isFrom1904);
  });
});
