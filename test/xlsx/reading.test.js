import { unzipSync } from "fflate";
import * as fc from "fast-check";
import { readContents } from "../../src/xlsx/reading/read.ts";
import { scanSheet } from "../../src/xlsx/reading/scan-sheet.ts";
import { inFile } from "../support/adapters.js";
import { bookOf, sheetsIn } from "../support/files.js";
import { MAIN, plainParts, replaced, sheetXml, zipped } from "../support/hand-made.js";
import { SEEDED } from "../support/race.js";
import { ROSTER } from "../support/rounds.js";

const ROSTER_PART = "xl/worksheets/sheet1.xml";
const FIRST_ROW = '<row r="1"><c r="A1"><v>1</v></c></row>';
const CONTEXT = { strings: [{ text: "shared" }], formats: ["General", "000"], isFrom1904: false };

const sheetOf = (rows) => `<worksheet xmlns="${MAIN}"><sheetData>${rows}</sheetData></worksheet>`;
const scanned = (xml, options) => scanSheet(Buffer.from(xml), { ...CONTEXT, ...options });
const cellOf = (cell, options) => scanned(sheetOf(`<row><c ${cell}</c></row>`), options).cells[0][0];
const rosterIn = (parts) => readContents(zipped(parts)).grids.get("Roster").cells;

describe("cells", () => {
  test("any grid is read as another library reads it", async () => {
    const text = fc.string({ unit: fc.constantFrom(..."ab <>&\"'\n\t文😀") });
    const cell = fc.oneof(text, fc.integer(), fc.boolean(), fc.constantFrom(0.1, 1e-7, 1e21));
    const row = fc.array(cell, { minLength: 3, maxLength: 3 }).map((cells) => ["id", ...cells]);
    await fc.assert(
      fc.property(fc.array(row, { minLength: 1 }), (rows) => {
        const bytes = bookOf({ Roster: rows });
        expect(readContents(bytes).grids.get("Roster").cells).toEqual(sheetsIn(bytes).Roster);
      }),
      { ...SEEDED, numRuns: 50 },
    );
  });

  test("a name's reading in kana is no part of it", () => {
    const reading = '<rPh sb="0" eb="2"><t>ヤマダ</t></rPh>';
    expect(cellOf(`t="inlineStr"><is><r><t>山</t></r><r><t>田</t></r>${reading}</is>`)).toBe("山田");
  });

  test.each([
    ["2027-04-01", false, 46_478],
    ["2027-04-01T12:00:00", false, 46_478.5],
    ["2027-04-01T12:00:00", true, 45_016.5],
    ["06:00:00", false, 0.25],
  ])("a date stored as %s (from 1904: %s) is the serial number %d", (stored, isFrom1904, serial) => {
    expect(cellOf(`t="d"><v>${stored}</v>`, { isFrom1904 })).toBe(serial);
  });

  test.each([22, 31, 55, 81])("the built-in format %d makes a number a date", (format) => {
    const parts = replaced(plainParts([["ID"], [{ date: 46_478 }]]), 'numFmtId="14"', `numFmtId="${format}"`);
    expect(rosterIn(parts)[1]).toMatchObject([{ number: 46_478, kind: "date" }]);
  });

  test("a formula that was filled down and across is given in each of its cells", () => {
    const first = '<c r="B1"><f t="shared" ref="B1:C2" si="0">A1+$A1+A$1+LEN("A1")</f><v>1</v></c>';
    const copy = '<c r="C2"><f t="shared" si="0"/><v>2</v></c>';
    const xml = sheetOf(`<row r="1">${first}</row><row r="2">${copy}</row>`);
    expect(scanned(xml, { asFormulas: true }).cells[1][2]).toBe('=B2+$A2+B$1+LEN("A1")');
    expect(scanned(xml).cells[1][2]).toBe(2);
  });
});

describe("the shortcut for plain rows", () => {
  const outcome = (xml) => {
    try {
      return scanned(xml);
    } catch {
      return "refused";
    }
  };

  test("gives what the parser gives, and refuses what it refuses", async () => {
    const stored = fc.constantFrom("0", "7", "1.5", " 1", "", "x", "#N/A", "a&amp;b", "a&b", "a\r\nb", "_x0009_", "\0");
    const content = fc.oneof(
      fc.constant("/>"),
      stored.map((text) => `><v>${text}</v></c>`),
      stored.map((text) => `><is><t xml:space="preserve">${text}</t></is></c>`),
    );
    const type = fc.constantFrom("", ' t="str"', ' t="str"', ' t="inlineStr"', ' t="s"', ' t="b"', ' t="e"', ' t="z"');
    const cell = fc.tuple(fc.constantFrom("", ' s="1"'), type, content).map((pieces) => pieces.join(""));
    const rowAttributes = fc.constantFrom("", ' hidden="1"', ' ht="30.5" spans="1:3"', ' ht="1" ht="2"');
    const seen = new Set();
    await fc.assert(
      fc.property(rowAttributes, cell, cell, fc.constantFrom("B3", "D3", "A3", "B4"), (attributes, a, b, address) => {
        const rows = `${FIRST_ROW}<row r="3"${attributes}><c r="A3"${a}<c r="${address}"${b}</row>`;
        // After a comment, every row goes through the parser.
        const parsed = outcome(sheetOf(`<!-- -->${rows}`));
        expect(outcome(sheetOf(rows))).toEqual(parsed);
        seen.add(typeof parsed);
      }),
      { ...SEEDED, numRuns: 3000 },
    );
    expect(seen).toEqual(new Set(["string", "object"]));
  });

  test("takes no row from inside a comment", () => {
    const hidden = '</row><row r="2"><c r="A2"><v>2</v></c></row>';
    expect(scanned(sheetOf(`${FIRST_ROW}<!--${hidden}-->`)).cells).toEqual([[1]]);
  });
});

describe("a sheet of many chunks", () => {
  const rows = Array.from({ length: 4000 }, (_, index) => [`文学部 ${index} 😀`, index]);

  test.each([
    ["UTF-8", (xml) => Buffer.from(xml)],
    ["UTF-16, low byte first", (xml) => Buffer.from(`\uFEFF${xml}`, "utf16le")],
    ["UTF-16, high byte first", (xml) => Buffer.from(`\uFEFF${xml}`, "utf16le").swap16()],
  ])("is read whole in %s", (_, encode) => {
    expect(rosterIn({ ...plainParts(), [ROSTER_PART]: encode(sheetXml(rows)) })).toEqual(rows);
  });

  test.each([
    ["keeps its bytes", ""],
    ["gives up a stray selection, and nothing else,", ' tabSelected="1"'],
  ])("%s through a run", async (_, selection) => {
    const roster = [ROSTER[0], ...rows.map(([id, index]) => [id, "Law", index + 1])];
    const parts = replaced(plainParts(roster), "<workbookView/>", '<workbookView activeTab="1"/>');
    const selected = parts[ROSTER_PART].replace("<sheetView ", `<sheetView${selection} `);
    const user = inFile();
    user.openBytes(zipped({ ...parts, [ROSTER_PART]: selected }));
    expect(await user.session.run(await user.session.propose(), { seed: "spring", reason: "" })).toBeTruthy();

    const after = Buffer.from(unzipSync(user.bytes())[ROSTER_PART]).toString();
    expect(selection ? after.replace(/^<\?xml[^>]*>\s*/, "") : after).toBe(parts[ROSTER_PART]);
  });
});

test("a row or a cell of another namespace is none of the sheet's, whatever the prefixes", () => {
  const control = '<controls xmlns:d="urn:drawing"><d:row>1</d:row><c xmlns="urn:other"/></controls>';
  expect(scanned(sheetOf(FIRST_ROW).replace("</worksheet>", `${control}</worksheet>`)).cells).toEqual([[1]]);
  const prefixed = `<s:worksheet xmlns:s="${MAIN}"><s:sheetData><s:row><s:c><s:v>1</s:v></s:c></s:row></s:sheetData><row/></s:worksheet>`;
  expect(scanned(prefixed).cells).toEqual([[1]]);
});

test("a text formula is blank only if its saved value is", () => {
  expect(["<f>A2</f>", "<f>A2</f><v/>"].map((inner) => cellOf(`t="str">${inner}`))).toEqual(["#VALUE!", ""]);
});

test("a sheet that is added to a workbook whose first style is a date's keeps its numbers", async () => {
  const user = inFile();
  user.open({ Notes: [["Nothing"]] });
  user.changePart("xl/styles.xml", (xml) => xml.replace(/(<cellXfs[^>]*><xf )numFmtId="0"/, '$1numFmtId="14"'));
  await user.session.addInputSheets([{ name: "Seats", rows: [["Capacity"], [3]] }]);
  expect(readContents(user.bytes()).grids.get("Seats").cells).toEqual([["Capacity"], [3]]);
});
