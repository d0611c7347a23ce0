import * as XLSX from "@e965/xlsx";
import * as fc from "fast-check";
import { LANGUAGES, wordsFor } from "../../src/messages/index.ts";
import { Package } from "../../src/xlsx/package/package.ts";
import { UnreadableFile } from "../../src/xlsx/package/unreadable-file.ts";
import { readContents } from "../../src/xlsx/reading/read.ts";
import { addInputSheet } from "../../src/xlsx/writing/input-sheet.ts";
import { WorkbookPart } from "../../src/xlsx/writing/workbook-part.ts";
import { bookOf } from "../support/files.js";
import { MAIN, plainParts, replaced, unzipped, zipped } from "../support/hand-made.js";
import { ROSTER, SEATS } from "../support/rounds.js";

const PLAIN = plainParts();
const ROSTER_PART = "xl/worksheets/sheet1.xml";
/** In microseconds of the process's own work, which a busy machine does not stretch. */
const QUICK = 5_000_000;

/** The cells of every sheet, or the reason for refusing. Any other error fails the test. */
function outcome(bytes) {
  const start = process.cpuUsage();
  try {
    return Array.from(readContents(bytes).grids, ([name, { cells }]) => [name, cells]);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    return error.reason;
  } finally {
    expect(process.cpuUsage(start).user).toBeLessThan(QUICK);
  }
}

function savedAs(bookType, options) {
  return XLSX.write(XLSX.read(bookOf({ Roster: ROSTER, Seats: SEATS })), { type: "buffer", bookType, ...options });
}

function compoundWith(...streams) {
  const file = XLSX.CFB.utils.cfb_new();
  for (const name of streams) XLSX.CFB.utils.cfb_add(file, name, Buffer.alloc(5000, 7));
  return XLSX.CFB.write(file, { type: "buffer" });
}

/** Changes a four-byte field of the roster's entry in the zip's directory. */
function withEntryField(offset, change, parts = PLAIN) {
  const bytes = Buffer.from(zipped(parts));
  const field = bytes.lastIndexOf(ROSTER_PART) - 46 + offset;
  bytes.writeUInt32LE(change(bytes.readUInt32LE(field)) >>> 0, field);
  return bytes;
}

const bent = (from, to) => () => zipped(replaced(PLAIN, from, to));
const farRows = Array.from({ length: 2000 }, (_, i) => `<row r="${i + 99}"><c r="XFD${i + 99}"><v>1</v></c></row>`);

test.each([
  ["password", "an encrypted workbook", () => compoundWith("EncryptionInfo", "EncryptedPackage")],
  ["password", "an encrypted zip", () => withEntryField(8, (flags) => flags | 1)],
  ["xls", "an .xls file", () => savedAs("biff8")],
  ["xlsb", "an .xlsb file", () => savedAs("xlsb")],
  ["ods", "an .ods file", () => savedAs("ods")],
  ["strict", "a Strict workbook", bent(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")],
  ["notWorkbook", "an old Word file", () => compoundWith("WordDocument")],
  ["notWorkbook", "a Word file", () => zipped({ ...PLAIN, "xl/workbook.xml": "<document/>" })],
  ["notWorkbook", "any other zip", () => zipped({ "roster.csv": "ID" })],
  ["notWorkbook", "nothing", () => new Uint8Array()],
  ["truncated", "half a file", () => zipped(PLAIN).subarray(0, 900)],
  ["tooLarge", "a huge stated size", () => withEntryField(24, () => 600e6)],
  ["tooManyCells", "a vast extent", bent("</sheetData>", `${farRows.join("")}</sheetData>`)],
  ["damaged", "an overstated size", () => withEntryField(24, (size) => size + 1)],
  ["damaged", "an understated size", () => withEntryField(24, () => 9, { ...PLAIN, [ROSTER_PART]: " ".repeat(2e7) })],
  ["damaged", "a wrong checksum", () => withEntryField(16, (checksum) => checksum ^ 1)],
  ["damaged", "two parts of one name", () => zipped({ ...PLAIN, "xl/worksheets/Sheet1.xml": PLAIN[ROSTER_PART] })],
  ["damaged", "a missing sheet", bent('Target="worksheets/sheet1', 'Target="worksheets/gone')],
  ["damaged", "a sheet without its link", bent('r:id="rId1"', 'r:id="rId9"')],
  ["damaged", "two sheets in one part", bent('r:id="rId2"', 'r:id="rId1"')],
  ["damaged", "two sheets of one name", bent('name="Seats"', 'name="Roster"')],
  ["damaged", "a row beyond the sheet", bent("</sheetData>", '<row r="4000000000"/></sheetData>')],
  [
    "damaged",
    "columns beyond the sheet",
    bent("<sheetData>", '<cols><col min="1" max="4000000000"/></cols><sheetData>'),
  ],
  ["damaged", "a cell in another's place", bent('r="C2"', 'r="C3"')],
  ["damaged", "a cell given twice", bent('r="C2"', 'r="B2"')],
  ["damaged", "a number that is none", bent("<v>1</v>", "<v>1x</v>")],
  ["damaged", "a missing shared string", bent('<c r="C2">', '<c r="C2" t="s">')],
  ["damaged", "an entity of its own", bent("<t>ID</t>", "<t>&id;</t>")],
])("%s is the reason for %s", (reason, _, make) => {
  expect(outcome(make())).toBe(reason);
  for (const language of LANGUAGES)
    expect(new UnreadableFile(reason).describe("a.xlsx", wordsFor(language))).toMatch(/^a\.xlsx (?!.*undefined)/);
});

test.each([
  ["its extent", "<sheetViews>", '<dimension ref="A1:XFD1048576"/><sheetViews>'],
  [
    "a hyperlink",
    "</sheetData>",
    '</sheetData><hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>',
  ],
  ["a merge", "</sheetData>", '</sheetData><mergeCells><mergeCell ref="H1:XFD1048576"/></mergeCells>'],
])("a sheet that claims every cell for %s reads as it would without", (_, from, to) => {
  expect(outcome(bent(from, to)())).toEqual(outcome(zipped(PLAIN)));
});

describe.each([
  ["packed", () => savedAs("xlsx", { bookSST: true, compression: true })],
  ["stored", () => zipped(PLAIN, { level: 0 })],
])("a %s workbook", (_, make) => {
  const original = Uint8Array.from(make());
  const cells = outcome(original);
  const position = fc.nat(original.length - 1);
  const check = async (property) => await fc.assert(property, { seed: 16, numRuns: 400 });

  function expectRefusedOrSame(bytes) {
    const read = outcome(bytes);
    if (typeof read === "string") return;
    expect(read).toEqual(cells);
    // What opens can also be written, and read again.
    const { parts } = readContents(bytes);
    expect(outcome(new WorkbookPart(parts).toBytes())).toEqual(cells);
  }

  test("reads", () => expect(cells[0]).toEqual(["Roster", ROSTER]));

  test("is refused if cut short anywhere", async () => {
    const length = fc.integer({ min: 4, max: original.length - 1 });
    await check(fc.property(length, (end) => expect(outcome(original.subarray(0, end))).toBe("truncated")));
  });

  test("is refused or reads the same with any bytes changed", async () => {
    const inDirectory = fc.nat(700).map((back) => original.length - 1 - back);
    const changes = fc.array(fc.tuple(fc.oneof(position, inDirectory), fc.nat(255)), { minLength: 1, maxLength: 3 });
    await check(
      fc.property(changes, (list) => {
        const bytes = original.slice();
        for (const [at, byte] of list) bytes[at] = byte;
        expectRefusedOrSame(bytes);
      }),
    );
  });

  test("is refused or reads the same with a stretch missing", async () => {
    await check(
      fc.property(position, fc.integer({ min: 1, max: 600 }), (at, length) =>
        expectRefusedOrSame(Buffer.concat([original.subarray(0, at), original.subarray(at + length)])),
      ),
    );
  });

  // Damage that leaves valid XML, such as another digit, is an edit that no reader could notice.
  test("is refused or reads the same with the XML of a part broken", async () => {
    const parts = unzipped(original);
    const breakages = [
      (xml, at) => xml.slice(0, at),
      ...["<", "&", "\u0000", "</row>", "<c>"].map((junk) => (xml, at) => xml.slice(0, at) + junk + xml.slice(at)),
      (xml, at) => xml.slice(0, at) + xml.slice(at).replace(/<\/[^>]*>/, ""),
    ];
    const anyPart = fc.constantFrom(...Object.keys(parts));
    await check(
      fc.property(anyPart, fc.nat(), fc.constantFrom(...breakages), (path, at, broken) =>
        expectRefusedOrSame(zipped({ ...parts, [path]: broken(parts[path], at % parts[path].length) })),
      ),
    );
  });
});

test("any text and number that is written reads back the same", async () => {
  const tricky = fc.constantFrom("_x000D_", "_x005F_", "_", "x0041_", "\r", "\n", " ", "&amp;", "]]>", "\uDC00", "\0");
  const text = fc.string({ unit: fc.oneof(fc.string({ unit: "binary", maxLength: 1 }), tricky) });
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  // Text that spells a number is stored as one, and every reader of ours takes CR LF for one line break.
  const cell = fc.oneof(
    text.filter((value) => !/^-?[\d.]*$|\r\n/.test(value)),
    number,
  );
  const rows = fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 });
  await fc.assert(
    fc.property(rows, (cells) => {
      const parts = new Package();
      const workbook = new WorkbookPart(parts);
      workbook.addSheet("Any", addInputSheet(parts, workbook.styles(), { sheet: "Any", top: 0, left: 0, cells }));
      expect(outcome(workbook.toBytes())).toEqual([["Any", cells]]);
    }),
    { seed: 16, numRuns: 200 },
  );
});
