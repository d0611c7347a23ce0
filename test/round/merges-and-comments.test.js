import { parseBox } from "../../src/sandbox/host/box.ts";
import { XlsxWorkbook } from "../../src/xlsx/xlsx-workbook.ts";
import { Findings } from "../../src/intake/findings.ts";
import { inputFingerprint } from "../../src/round/saved/fingerprints.ts";
import { readAndReview } from "../../src/round/pipeline/read-plan.ts";
import { freeze, thaw } from "../../src/round/season/known/frozen-inputs.ts";
import { readFrozenRegions } from "../../src/round/season/known/frozen-round.ts";
import { readSheets } from "../../src/round/workbook/read-sheets.ts";
import { wordsFor } from "../../src/messages/index.ts";
import { partnersWith, PLACING } from "../support/offices.js";
import { codesOf, edited, requestFor, SEATS } from "../support/rounds.js";
import { useExcel } from "../support/workbooks.js";
import * as XLSX from "@e965/xlsx";

const words = wordsFor("en");
const excel = useExcel();

/** Each opens the sheets, with merges, hidden rows and comments on one of them. */
const ADAPTERS = {
  Excel(sheets, name, { merges = [], hidden = [], comments = {} }) {
    const sheet = excel.open(sheets).sheet(name);
    excel.book.deleteSheet(excel.sheet("Roster"));
    sheet.merges = merges.map(parseBox);
    for (const row of hidden) sheet.hiddenRows.add(row);
    sheet.comments = Object.entries(comments).map(([cell, content]) => ({ box: parseBox(cell), content }));
    return excel.session.workbook;
  },
  file(sheets, name, { merges = [], hidden = [], comments = {} }) {
    const book = XLSX.utils.book_new();
    for (const [own, rows] of Object.entries(sheets))
      XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), own);
    const sheet = book.Sheets[name];
    sheet["!merges"] = merges.map((range) => XLSX.utils.decode_range(range));
    sheet["!rows"] = [];
    for (const row of hidden) sheet["!rows"][row] = { hidden: true };
    for (const [cell, t] of Object.entries(comments)) sheet[cell].c = [{ a: "Office", t }];
    return XlsxWorkbook.open(new Uint8Array(XLSX.write(book, { type: "array", bookType: "xlsx" })));
  },
};

const asking = (header, cells) => ({ ...PLACING, Partners: partnersWith([header], (index) => [cells[index] ?? ""]) });

describe.each(Object.keys(ADAPTERS))("in %s", (adapter) => {
  async function read(own, name = "Partners", marks = {}, setup = {}) {
    const sheets = { ...own, Seats: SEATS };
    const { plan } = requestFor(sheets, { setup });
    const workbook = ADAPTERS[adapter](sheets, name, marks);
    const book = await workbook.visit((visit) => readSheets(visit, plan, { results: [] }));
    const findings = new Findings();
    const { read: reading } = readAndReview(book, plan, findings, words);
    const said = ["problem", "warning", "check"].flatMap((severity) => codesOf(findings.list(), severity));
    return {
      ...reading,
      said,
      items: findings.list().flatMap(({ items }) => items),
      print: reading.inputs && inputFingerprint(reading.inputs),
    };
  }

  test.each([
    ["Min GPA", 3],
    ["Open to", "Law; Music"],
  ])("a merged %s holds for all its programmes, also once frozen", async (header, value) => {
    const { print } = await read(asking(header, [value, value, value]));
    const merged = await read(asking(header, [value]), "Partners", { merges: ["C2:C4"] });
    const { sheet, ranges } = freeze(merged.regions, words);
    const frozen = readFrozenRegions(
      thaw(
        sheet.rows.map((values) => ({ values })),
        ranges,
      ),
      merged.setup,
    );
    expect([merged.said, merged.print, inputFingerprint(frozen)]).toEqual([[], print, print]);
  });

  test("a merged choice holds for all its applicants", async () => {
    const last = PLACING.Applicants[1][5];
    const { print } = await read({ ...PLACING, Applicants: edited(PLACING.Applicants, { F3: last }) });
    const merged = await read({ ...PLACING, Applicants: edited(PLACING.Applicants, { F3: "" }) }, "Applicants", {
      merges: ["F2:F3"],
    });
    expect(merged.print).toBe(print);
  });

  test("a round that was saved earlier is read as it was, with a warning", async () => {
    const { print } = await read(asking("Min GPA", [3]));
    const earlier = await read(asking("Min GPA", [3]), "Partners", { merges: ["C2:C4"] }, { mergesInFirstRow: true });
    expect([earlier.said, earlier.print]).toEqual([["mergeInFirstRow C3"], print]);
  });

  test("merged places are refused, and a merge across columns gets a warning", async () => {
    const shared = await read({ ...PLACING, Partners: edited(PLACING.Partners, { B3: "" }) }, "Partners", {
      merges: ["B2:B3"],
    });
    const across = await read(asking("Min GPA", ["", 3]), "Partners", { merges: ["B2:C2"] });
    expect([shared.said, across.said]).toEqual([["mergedPlaces B3"], ["mergedAcross C2"]]);
  });

  test("a hidden programme gets a warning", async () => {
    expect((await read(PLACING, "Partners", { hidden: [2] })).said).toEqual(["hiddenTableRows A1"]);
  });

  test("a comment is on the checklist, with a way to leave its row out", async () => {
    const { said, items } = await read(PLACING, "Applicants", { comments: { B3: "Xqzt 3 Dec" } });
    const { facts, answers } = items.find(({ code }) => code === "notUsed");
    expect([said, facts.unused.name, answers[0]]).toEqual([
      ["notUsed:comment B3"],
      "Xqzt 3 Dec",
      { kind: "leaveOut", header: "ID", text: "K7114" },
    ]);
  });
});
