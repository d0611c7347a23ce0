import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { csvOf, useCommand } from "../support/command.js";
import { edited, ROSTER, run, withColumn } from "../support/rounds.js";

const command = useCommand();
const FLAGS = ["--capacities", "3,3,3", "--seed", "spring"];
const runText = (content, ...flags) => command("run", command.write("roster.csv", content), ...FLAGS, ...flags);
const expected = run({ Roster: ROSTER }).groups;
const renamed = (header, Arts) => [
  header,
  ...ROSTER.slice(1).map(([id, faculty, rank]) => [id, faculty === "Arts" ? Arts : faculty, rank]),
];
const FRENCH = renamed(ROSTER[0], "Œuvres créées");
const JAPANESE = renamed(["学籍番号", "学部", "順位"], "文学部①");

test.each([
  ["UTF-8", csvOf(FRENCH), FRENCH],
  ["UTF-8 with a mark and CRLF", `\uFEFF${csvOf(JAPANESE).replaceAll("\n", "\r\n")}`, JAPANESE],
  ["UTF-16 with tabs", iconv.encode(csvOf(JAPANESE, "\t"), "utf-16le", { addBOM: true }), JAPANESE],
  ["UTF-16 with no mark", iconv.encode(csvOf(FRENCH), "utf-16be"), FRENCH],
  ["Shift-JIS", iconv.encode(csvOf(JAPANESE), "shift_jis"), JAPANESE],
  [
    "Windows-1252 with semicolons and a title",
    iconv.encode(`Spring, 2027\n${csvOf(FRENCH, ";")}`, "windows-1252"),
    FRENCH,
  ],
  ["a declared separator", `sep=|\n${csvOf(FRENCH, "|")}`, FRENCH],
])("%s gives what the pane gives", (_, content, rows) => {
  const { status, groups, rows: printed } = runText(content);
  expect([status, groups, printed.find(({ ID }) => ID === "A1").Category]).toEqual([0, expected, rows[5][1]]);
});

test("problems name their cells, print nothing and exit with 1", () => {
  const { status, stdout, stderr } = runText(csvOf(edited(ROSTER, { C3: "#N/A", C9: "tbc" })));
  expect([status, stdout, stderr]).toEqual([1, "", expect.stringMatching(/Problem C3: .*\nProblem C9: /)]);
});

test.each([
  ["an unquoted decimal comma", "ID,Faculty,GPA\na,Law,3,9\nb,Law,3.5\n", /D2: This row has more fields/],
  ["an open quote", 'ID,Faculty,GPA\na,"Law,3.9\nb,Law,3.5\n', /B2: A quotation mark/],
  ["an empty file", "", /is empty/],
  [
    "a stray byte in UTF-8",
    Buffer.from(csvOf(FRENCH).replace("Law", "L~w")).map((byte) => (byte === 0x7e ? 0xe1 : byte)),
    /B2: .* damaged/,
  ],
  [
    "unknown headers",
    "Who,Where,Merit\na,Law,1\nb,Law,1\nc,Law,2\nd,Law,2\n",
    /Choose the column for "Category". It is probably "Where".*--category Where/,
  ],
])("%s is refused", (_, content, message) =>
  expect(runText(content)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) }),
);

test("flags name columns that cannot be guessed", () => {
  const content = csvOf([["Who", "Where", "Merit"], ...ROSTER.slice(1)]);
  expect(runText(content, "--id", "who", "--category", "Where", "--rank", "Merit").groups).toEqual(expected);
});

test("with no seed it shows who waits, and those who miss the cut are group K+1", () => {
  const { groups, stderr } = command("run", command.write("roster.csv", csvOf(ROSTER)), "--capacities", "3");
  expect([groups.L1, groups.L2, groups.L4, stderr]).toEqual([
    1,
    "1 or 2",
    2,
    expect.stringContaining(run({ Roster: ROSTER, Seats: [["Capacity"], [3]] }).last.inputs),
  ]);
});

test("text that a spreadsheet would run is disarmed", () => {
  expect(Object.keys(runText(csvOf(edited(ROSTER, { A2: "=HYPERLINK(1)", A3: "007" }))).groups)).toEqual(
    expect.arrayContaining(["'=HYPERLINK(1)", "007"]),
  );
});

test.each([
  [["--weights", "Arts=4"], { A1: 1, L1: expect.any(Number), A2: expect.any(Number), L2: 2 }],
  [["--protocol", "uniform"], { L1: 1, A1: 1, M1: 1, L2: 2 }],
  [["--capacities", "balanced"], { L2: 1, A1: 1, M2: 2 }],
  [["--capacities", "equal", "--groups", "9"], { L1: 1, M1: 2 }],
  [["--protocol", "parallel-speeds"], { M3: 1, L1: 3 }],
  [["--tie-breaker", "Speed:highest"], { A1: 1, L2: 2 }],
])("%j", (flags, groups) =>
  expect(runText(csvOf(withColumn(ROSTER, "Speed", 1, 2, 3, 4, 5, 6, 7, 8, 9)), ...flags).groups).toMatchObject(groups),
);

test("a bad item in a flag is named", () => {
  const { status, stderr } = runText(csvOf(ROSTER), "--capacities", "3,-1", "--weights", "Lore=2");
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/--capacities, item 2: .*\n.*--weights, item 1: .*"Law"/),
  ]);
});

test("placement from text files", () => {
  const roster = csvOf(
    withColumn(withColumn(ROSTER, "Essay", 1, 2, 3, 4, 5, 6, 7, 8, 9), "Choice 1", ...new Array(9).fill("Oz")),
  );
  const { rows } = runText(
    roster,
    "--programmes",
    command.write("programmes.csv", "Programme,Places\nOz,1\n"),
    "--order-by",
    "Essay",
  );
  expect(rows.filter(({ Programme }) => Programme)).toMatchObject([
    { ID: "M1", Programme: "Oz", "Overall order": "1" },
  ]);
});

test("explain, compare and audit", () => {
  const file = command.write("roster.csv", csvOf(withColumn(ROSTER, "By hand", 1, 1, 1, 2, 2, 2, 3, 3, 3)));
  expect(command("explain", file, "M3", ...FLAGS, "--language", "ja").stdout).toMatch(
    /^=== M3 ===\n.*「Medicine」でのあなたの順位は、3人中3位/s,
  );
  expect(command("compare", file, "--capacities", "3,3,3").rows).toContainEqual({
    Protocol: "Proportional",
    Category: "Law",
    Group: "1",
    "Expected seats": "1.5",
  });
  expect(command("compare", file, "--capacities", "3,3,3", "--moved").rows).toContainEqual({
    Protocol: "Uniform",
    ID: "A2",
    Before: "3",
    After: "2",
  });
  const audit = command("audit", file, "--capacities", "3,3,3", "--group-column", "By hand");
  expect([audit.status, audit.stderr, audit.rows[0].Cell]).toEqual([
    3,
    expect.stringContaining("could not have produced it"),
    "D6",
  ]);
});

test("help, version and wrong use", () => {
  expect(command("--version").stdout.trim()).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
  expect(command("run", "--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--capacities") });
  const file = command.write("roster.csv", csvOf(ROSTER));
  for (const args of [
    ["run", file],
    ["run", "missing.csv", ...FLAGS],
    ["run", file, "--protocol", "best"],
    ["run", file, ...FLAGS, "--out", file],
    ["run", file, ...FLAGS, "--out", "no/such.csv"],
    ["fly"],
  ]) {
    expect(command(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.not.stringMatching(/^\s+at /m) });
  }
});
