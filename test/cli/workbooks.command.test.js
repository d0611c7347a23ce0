import { randomBytes } from "node:crypto";
import { readdirSync } from "node:fs";
import * as XLSX from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { wordsFor } from "../../src/messages/index.ts";
import { sampleOf } from "../../src/round/pipeline/samples/samples.ts";
import { csvOf, useCommand } from "../support/command.js";
import { edited, ROSTER, run, SEATS } from "../support/rounds.js";

const command = useCommand();
const expected = run({ Roster: ROSTER }).groups;
const partsOf = (name) => unzipSync(command.read(name));
const rowsOf = (name, sheet) => XLSX.utils.sheet_to_json(XLSX.read(command.read(name)).Sheets[sheet], { range: 3 });

/** A workbook by another library, with a formula, a comment and a sheet named like one of ours. */
function writeBook(name, roster = ROSTER) {
  const book = XLSX.utils.book_new();
  for (const [sheet, rows] of Object.entries({ Summary: [["mine"]], Roster: roster, Seats: SEATS }))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), sheet);
  book.Sheets.Seats.B4 = { t: "n", v: 3, f: "B2", c: [{ a: "", t: "as the first" }] };
  return command.write(name, XLSX.write(book, { type: "buffer", bookType: "xlsx" }));
}

function tamper(name, marker, from, to) {
  const parts = partsOf(name);
  const path = Object.keys(parts).find((candidate) => strFromU8(parts[candidate]).includes(marker));
  const text = strFromU8(parts[path]);
  expect(text).toMatch(from);
  return command.write("tampered.xlsx", zipSync({ ...parts, [path]: strToU8(text.replace(from, to)) }));
}

beforeAll(() =>
  expect(command("run", writeBook("book.xlsx"), "--seed", "spring", "--out", "result.xlsx").status).toBe(0),
);

test("sheets are added, and every part but the five lists keeps its bytes", () => {
  const [before, after] = [partsOf("book.xlsx"), partsOf("result.xlsx")];
  const changed = Object.keys(before).filter((path) => Buffer.compare(before[path], after[path]) !== 0);
  expect(changed.sort()).toEqual([
    "[Content_Types].xml",
    "docProps/app.xml",
    "xl/_rels/workbook.xml.rels",
    "xl/styles.xml",
    "xl/workbook.xml",
  ]);
  expect(XLSX.read(command.read("result.xlsx")).SheetNames).toEqual([
    "Summary",
    "Roster",
    "Seats",
    "Assignment",
    "Summary (2)",
    "Probabilities",
    "Lottery",
    "Outcomes",
    "Record",
    "Priority Groups backup",
  ]);
  expect(Object.fromEntries(rowsOf("result.xlsx", "Assignment").map(({ ID, Group }) => [ID, Group]))).toEqual(expected);
  expect(readdirSync(command.folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

test("the saved setup and seed serve the next run, which replaces its sheets and adds no parts", () => {
  expect(command("run", "result.xlsx").groups).toEqual(expected);
  command("run", "result.xlsx", "--out", "second.xlsx");
  expect(Object.keys(partsOf("second.xlsx")).length).toBe(Object.keys(partsOf("result.xlsx")).length);
  expect([partsOf("second.xlsx")["xl/styles.xml"], command("verify", "second.xlsx").status]).toEqual([
    partsOf("result.xlsx")["xl/styles.xml"],
    0,
  ]);
});

test("the input is replaced only when asked, and a new seed only with a reason", () => {
  const file = command.write("own.xlsx", command.read("result.xlsx"));
  expect(command("run", file, "--out", `./${file}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--overwrite"),
  });
  expect(command("run", file, "--seed", "autumn", "--out", file, "--overwrite")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--reason"),
  });
  expect(command.read(file)).toEqual(command.read("result.xlsx"));
  command("run", file, "--seed", "autumn", "--reason", "asked", "--out", file, "--overwrite");
  expect(command("verify", file).stdout).toMatch(/Seed: autumn\nRecord lists 2 draws/);
});

test("an edited result sheet is kept", () => {
  const file = tamper("result.xlsx", "Everyone's group is decided", ">Drawn<", ">Ring her<");
  expect(command("run", file, "--out", "kept.xlsx").stderr).toContain('kept as "Assignment (your edits)"');
  expect([
    JSON.stringify(rowsOf("kept.xlsx", "Assignment (your edits)")),
    command("verify", "kept.xlsx").status,
  ]).toEqual([expect.stringContaining("Ring her"), 0]);
});

test.each([
  [
    "group",
    "Everyone's group is decided",
    /(<c r="E13"[^>]*><v>)3/,
    (_, cell) => `${cell}1`,
    /Assignment!E13: M3, Group: the sheet has "1", but recomputing gives "3"/,
  ],
  ["rank", ">Faculty<", /(<c r="C2"[^>]*><v>)1/, (_, cell) => `${cell}9`, /Roster!C2: /],
  ["seed", 'urn:priority-groups:round">{', '"spring"', '"autumn"', /Record!B\d+: Seed, Value: the sheet has "spring"/],
])("verify catches a changed %s", (_, marker, from, to, message) => {
  expect(command("verify", tamper("result.xlsx", marker, from, to))).toMatchObject({
    status: 3,
    stdout: "Not confirmed.\n",
  });
  expect(command("verify", tamper("result.xlsx", marker, from, to), "--keep", "stored")).toMatchObject({
    status: 3,
    stdout: "Not confirmed.\n",
    stderr: expect.stringMatching(message),
  });
});

test("verify holds a workbook to what was announced", () => {
  const { inputs } = run({ Roster: ROSTER }).last;
  const statusWith = (seed, fingerprint) =>
    command("verify", "result.xlsx", "--seed", seed, "--fingerprint", fingerprint).status;
  expect([statusWith("spring", inputs), statusWith("autumn", inputs), statusWith("spring", "0".repeat(64))]).toEqual([
    0, 3, 3,
  ]);
});

test("a text file and flags become a workbook that holds all its inputs, with text intact", () => {
  const ids = { A2: "007", A3: "=1+1", A4: "<b>&amp;", A5: "_x0041_", A6: "12345678901234567890", A7: "a\u0001b" };
  command(
    "run",
    command.write("roster.csv", csvOf(edited(ROSTER, ids))),
    "--capacities",
    "Early=3,Late=3",
    "--weights",
    "Law=2/3",
    "--seed",
    "007",
    "--out",
    "new.xlsx",
  );
  expect(rowsOf("new.xlsx", "Assignment").map(({ ID }) => ID)).toEqual(expect.arrayContaining(Object.values(ids)));
  expect(command("verify", "new.xlsx")).toMatchObject({ status: 0, stdout: expect.stringContaining("Seed: 007") });
});

test("dates and errors in a workbook are problems", () => {
  const file = writeBook("bad.xlsx", edited(ROSTER, { C2: new Date(2027, 0, 2), C3: { t: "e", v: 42 } }));
  expect(command("run", file).stderr).toMatch(/Roster!C2: .* is a date[^]*Roster!C3: .*#N\/A/);
});

test("broken, oversized and newer files are refused in a line", () => {
  const oversized = Buffer.from(zipSync({ "a.xml": randomBytes(1_000_000) }));
  oversized.writeUInt32LE(600_000_000, oversized.indexOf("PK\x01\x02") + 24);
  const refusals = [
    [command.write("cut.xlsx", command.read("book.xlsx").subarray(0, 900)), /^cut.xlsx is cut short/],
    [command.write("huge.xlsx", oversized), /huge.xlsx holds more than 500 MB/],
    [tamper("result.xlsx", '"format":3', '"format":3', '"format":4'), /^This workbook was set up by a newer/],
  ];
  for (const [file, message] of refusals)
    expect(command("run", file)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test("a sample's draw ends when the roster is replaced, so a new seed needs no reason", () => {
  const [{ rows }] = sampleOf("grants", wordsFor("en")).sheets;
  command("run", writeBook("sample.xlsx", rows), "--seed", "trial", "--out", "tried.xlsx");
  expect(command("run", "tried.xlsx", "--seed", "spring").status).toBe(2);
  const real = tamper("tried.xlsx", "Amber Badger", />[A-Z][a-z]+ [A-Z][a-z]+</g, ">Someone else<");
  const { status, stderr } = command("run", real, "--seed", "spring");
  expect([status, stderr]).toEqual([0, expect.stringContaining("drawn for the sample does not count")]);
});

test("a sample's tables are not guessed as hers, just as in the pane", () => {
  const book = XLSX.utils.book_new();
  const own = Object.entries({ Roster: ROSTER, Seats: SEATS }).map(([name, rows]) => ({ name, rows }));
  for (const { name, rows } of [...sampleOf("grants", wordsFor("en")).sheets, ...own])
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  const file = command.write("both.xlsx", XLSX.write(book, { type: "buffer", bookType: "xlsx" }));
  expect(command("run", file, "--seed", "spring").groups).toEqual(expected);
});
