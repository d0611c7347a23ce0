import { liveSheet } from "../../../src/round/jobs/live-sheet.ts";
import { guessPlan } from "../../../src/round/jobs/propose.ts";
import { runRound } from "../../../src/round/jobs/run.ts";
import { calculate } from "../../support/live-formulas.js";
import { bootOffice } from "../../support/office.js";
import {
  codesOf,
  columnOf,
  edited,
  gridsOf,
  objectsOf,
  requestFor,
  ROSTER,
  SEATS,
  TIME,
  withColumn,
} from "../../support/rounds.js";
import { allTold, told } from "../../support/told.js";

beforeAll(bootOffice);

const GRADES = [
  ["Exchange 2027"],
  [],
  ["Student no.", "Name", "Faculty", "GPA", "Essay", "Status"],
  ["007", "Red Fox", "Law", 3.1, 4, ""],
  ["008", "Blue Owl", "LAW ", 3.1, 5, ""],
  ["009", "Grey Elk", "Law", 3.9, 1, "withdrawn"],
  ["010", "Pink Eel", "Law", 0, 1, ""],
  [],
  ["011", "Teal Yak", "Arts", "2,5", 2, ""],
  ["012", "Gold Bee", "Arts", 2.5, 2, "on hold"],
  ["013", "Jade Cat", "Arts", 3.5, 2, ""],
];
const BY_GRADES = {
  order: ["GPA", "Essay"].map((header) => ({ header, best: "highest" })),
  meanings: [{ header: "Status", text: "on hold", withdrawn: false }],
};
const LISTS = [
  ["Law", "Arts", "Medicine"],
  ["L1", "A1", "M1"],
  ["L2", "A2", "M2"],
  ["L3", "", "M3"],
];
const RANK_COLUMNS = [
  ["ID", "Law", "Arts"],
  ["P1", 1, 3],
  ["P2", 2, ""],
  ["P3", "", 1],
  ["P4", 3, 2],
];
const BLOCKS = [["Law"], ["ID", "Rank"], ["L1", 1], ["L2", 2], [], ["Arts"], ["ID", "Rank"], ["A1", 2], ["A2", 1]];
const WEIGHTS = [
  ["Category", "Weight"],
  ["Arts", "3/2"],
];
const areaOf = (sheet, rows) => ({ sheet, top: 0, left: 0, rows: rows.length, columns: rows[0].length });

function drawn(request) {
  const { publication, findings } = runRound({ ...request, time: TIME, draw: { seed: "0042", reason: "" } });
  if (!publication) throw new Error(JSON.stringify(findings));
  const table = (kind) => objectsOf(publication.sheets.find((sheet) => sheet.kind === kind));
  return { saved: publication.saved, assignment: table("assignment"), chances: table("probabilities") };
}

function inserted(sheets, options) {
  const request = requestFor(sheets, options);
  const { saved } = drawn(request);
  return { request, ...liveSheet({ ...request, book: { ...request.book, saved } }) };
}

function expectAgreement({ sheet, request }, grids = request.book.grids) {
  const { assignment, chances } = drawn({ ...request, book: { grids, results: {} } });
  const rows = calculate(sheet, grids);
  expect(columnOf(rows, "Group")).toEqual(columnOf(assignment, "Group"));
  for (const header of ["Group 1", "Group 2"]) {
    const inPane = Object.entries(columnOf(chances, header)).map(([id, chance]) => [id, expect.closeTo(chance, 12)]);
    expect(columnOf(rows, header)).toEqual(Object.fromEntries(inPane));
  }
  return { rows, assignment };
}

function errorOf(action) {
  try {
    return action();
  } catch ({ message }) {
    return message;
  }
}

test.each([
  ["ranks", { Roster: ROSTER }, {}],
  ["grades with a tie-break, a title and a withdrawal", { Roster: GRADES }, { setup: BY_GRADES }],
  ["ranked lists", { Roster: LISTS }, { layout: "columns" }],
  [
    "applicants left out by a 0 and by a blank",
    { Roster: withColumn(ROSTER, "Zork", 1, 0, 1, "", 1, 1, 0, 1, 1) },
    { setup: { leaveOut: ["0", ""].map((text) => ({ header: "Zork", text })) } },
  ],
  [
    "a block that is not eligible",
    { Roster: [...ROSTER.slice(0, -2), ["Zork"], ...ROSTER.slice(-2)] },
    { setup: { blocks: [{ title: "Zork", as: "not-eligible" }] } },
  ],
  ["blocks under titles", { Roster: BLOCKS }, {}],
  ["weights", { Roster: ROSTER, Weights: WEIGHTS }, { setup: { protocol: "uniform" } }],
  ["seats by a rule", { Roster: ROSTER }, { setup: { capacityRule: { rule: "balanced" } } }],
  ["seats in a row", { Roster: ROSTER, Seats: [["Capacity", 2, 0, 4]] }, {}],
  ["one category", { Roster: ROSTER }, { setup: { category: undefined, soleCategory: "All" } }],
  ["the sheet's name as the category", { Roster: ROSTER }, { setup: { category: undefined, categoryFrom: "sheet" } }],
  ["no ranks", { Roster: ROSTER }, { setup: { order: [], unranked: true } }],
  ["categories named once", { Roster: edited(ROSTER, { B3: "", B4: "", B5: "", B7: "", B9: "", B10: "" }) }, {}],
  [
    "a form sent twice",
    { Roster: withColumn([...ROSTER, ["L1", "Law", 9]], "Timestamp", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10) },
    { setup: { latest: { person: "ID", time: "Timestamp" } } },
  ],
])("the live sheet agrees with Assignment: %s", (_, sheets, options) => {
  const { rows, assignment } = expectAgreement(inserted(sheets, options));
  for (const header of ["Category", "Rank"]) expect(columnOf(rows, header)).toEqual(columnOf(assignment, header));
});

test.each(["median", "weighted"])("it agrees when applicants are in several categories: %s", (statistic) => {
  const Mix = [...WEIGHTS, ["Law", 1]];
  const areas = { weights: undefined, statisticWeights: areaOf("Mix", Mix) };
  const options = { layout: "rank-columns", setup: { statistic }, areas };
  const { rows } = expectAgreement(inserted({ Roster: RANK_COLUMNS, Mix }, options));
  expect(rows.length).toBe(6);
});

const TIERED = withColumn(ROSTER, "Urgency", 2, 1, 2, 0, 1, 2, 2, 1, 1);
const QUOTAS = [
  ["Faculty", "Weight", "Minimum", "Maximum", "Size"],
  ["Law", "", 0, 2, 10],
  ["Arts", 2, 2, "", ""],
];
const BOUNDS = { minimum: "Minimum", maximum: "Maximum", size: "Size" };
const withQuotas = (Quotas, setup = { bounds: BOUNDS }) => [
  { Roster: TIERED, Quotas },
  { setup, areas: { weights: areaOf("Quotas", Quotas) } },
];

test.each(["proportional", "uniform", "percent-rank", "midpoint"])("it follows tiers and bounds: %s", (protocol) => {
  const live = inserted(...withQuotas(QUOTAS, { protocol, tier: "Urgency", bounds: BOUNDS }));
  expect(live.sheet.dropDown.options).toContain(protocol);
  expect(live.sheet.formulas.slice(0, 3).map(({ column }) => column)).toEqual([4, 8, 9]);
  const before = expectAgreement(live).rows;
  const Quotas = [...QUOTAS, ["Medicine", "", "", "0", ""]];
  const after = expectAgreement(live, gridsOf({ Roster: edited(TIERED, { D2: 1 }), Quotas, Seats: SEATS })).rows;
  expect(columnOf(after, "Group")).not.toEqual(columnOf(before, "Group"));
});

test.each([
  ["a threshold", { Roster: ROSTER }, { setup: { threshold: 2 } }],
  [
    "a budget",
    { Roster: TIERED, Money: [[5]] },
    { setup: { cost: "Urgency" }, areas: { budget: areaOf("Money", [[5]]), capacities: undefined } },
  ],
  [
    'tiers in words under "Urgency"',
    { Roster: edited(TIERED, { D3: "Urgent" }) },
    { setup: { tier: "Urgency", readAs: [{ column: "Urgency", text: "Urgent", means: "1" }] } },
  ],
  ['the column "Zork"', ...withQuotas(edited(QUOTAS, { C1: "Zork" }), { bounds: { ...BOUNDS, minimum: "Zork" } })],
  ['the column "Size"', ...withQuotas(QUOTAS, { bounds: { ...BOUNDS, size: undefined } })],
  [
    'the column "Size"',
    ...withQuotas(
      [
        ["Faculty", "Size"],
        ["Law", 10],
      ],
      { bounds: { size: "Size" } },
    ),
  ],
  [
    'the column "Minimum"',
    ...withQuotas(
      [
        ["Faculty", "Minimum"],
        ["Law", 2],
      ],
      {},
    ),
  ],
  ['the 0 under "Maximum"', ...withQuotas(edited(QUOTAS, { D2: 0 }))],
  [
    'you gave to "2"',
    ...withQuotas(QUOTAS, { bounds: BOUNDS, readAs: [{ column: "Maximum", text: "2", means: "3" }] }),
  ],
])("it shows no groups that ignore a rule, or apply one that is off: %s", (part, sheets, options) => {
  const { sheet, problems } = liveSheet(requestFor(sheets, options));
  expect([sheet, allTold(problems)]).toEqual([undefined, [expect.stringContaining(part)]]);
});

test("it refuses by name to leave out rows that are struck through", () => {
  const { sheet, problems } = inserted({ Roster: ROSTER }, { setup: { struckRows: "withdrawn" } });
  expect([sheet, told(problems[0].items[0])]).toEqual([undefined, expect.stringContaining("struck through")]);
});

test("it shows names, leaves out the withdrawn, and says what it is", () => {
  const live = inserted({ Roster: GRADES }, { setup: BY_GRADES });
  const names = columnOf(expectAgreement(live).rows, "Name");
  expect([names["007"], names["009"], names["012"]]).toEqual(["Red Fox", undefined, "Gold Bee"]);
  const text = live.sheet.rows.map((row) => row.join("|")).join("\n");
  expect(text).toMatch(/what-if, not the record[^]*Colleagues need the Priority Groups add-in/);
  expect(text).toContain("Protocol|proportional|\nSeed|0042|");
});

test("it follows a grade, a withdrawal, a new applicant and a new group", () => {
  const live = inserted({ Roster: GRADES }, { setup: BY_GRADES });
  const Roster = [...edited(GRADES, { D7: 4, F4: "Withdrawn" }), ["014", "Rust Ant", "Music", 2, 1, ""]];
  const { rows } = expectAgreement(live, gridsOf({ Roster, Seats: [...edited(SEATS, { B2: 1, B3: 1 }), [4, 1]] }));
  expect([Object.keys(columnOf(rows, "ID")).sort(), "Group 4" in rows[0]]).toEqual([
    ["008", "010", "011", "012", "013", "014"],
    true,
  ]);
});

test("ranked lists may gain a category", () => {
  const live = inserted({ Roster: LISTS }, { layout: "columns" });
  const { rows } = expectAgreement(live, gridsOf({ Roster: withColumn(LISTS, "Music", "U1"), Seats: SEATS }));
  expect(columnOf(rows, "Category").U1).toBe("Music");
});

test("a column with no header is found wherever the roster starts", () => {
  const Roster = ROSTER.map(([id, faculty, rank], row) => ["", "", id, faculty, row === 0 ? "" : rank]);
  const live = inserted({ Roster }, { setup: { order: [{ header: "[E]", best: "lowest" }] } });
  expect(expectAgreement(live).rows.length).toBe(9);
});

test("its range stops above whatever stands beneath the roster", () => {
  const live = inserted({ Roster: [...ROSTER, [], [], ["Checked"]] }, { areas: { roster: areaOf("Roster", ROSTER) } });
  expect(live.sheet.formulas[0].formula).toContain("'Roster'!$A$1:$C$12)");
  expectAgreement(live);
});

test.each([
  ["a blank grade", edited(GRADES, { D5: "" }), /^roster, row 3: .*GPA/],
  ["a blank category", edited(GRADES, { C5: "" }), /^roster, row 3: /],
  ["an unknown status", edited(GRADES, { F5: "maybe" }), /^roster, row 3: .*maybe/],
  ["a renamed header", edited(GRADES, { D3: "Mean" }), /^roster, row 1: .*GPA/],
  [
    "a roster that outgrows the range",
    [...GRADES, ...Array.from({ length: 200 }, (_, i) => [`N${i}`, "", "Law", 2, 2, ""])],
    /^roster, row 209: The roster has reached the edge/,
  ],
])("%s is an error, and no guess", (_, Roster, message) => {
  const { sheet } = inserted({ Roster: GRADES }, { setup: BY_GRADES });
  expect(errorOf(() => calculate(sheet, gridsOf({ Roster, Seats: SEATS })))).toMatch(message);
});

test.each([
  ["speeds", { setup: { protocol: "speeds", speed: "Rank" } }],
  ['"Rank", which breaks ties', { setup: { tieBreaker: { header: "Rank", best: "lowest" } } }],
  ["a last group that grows", { setup: { seatEveryone: true } }],
  ["seats by a rule, when", { setup: { capacityRule: { rule: "equal" }, statistic: "min" } }],
  ["a roster in several ranges", { areas: { roster2: areaOf("More", ROSTER.slice(0, 2)) } }],
])("it names the part that formulas cannot express: %s", (part, options) => {
  const More = [ROSTER[0], ["X1", "Law", 5]];
  const request = requestFor({ Roster: ROSTER }, options);
  const { sheet, problems } = liveSheet({ ...request, book: { grids: [...request.book.grids, ...gridsOf({ More })] } });
  expect([sheet, allTold(problems)]).toEqual([undefined, [expect.stringContaining(part)]]);
});

test("an id whose zeros are only a format is refused at its cell, since its ticket would differ", () => {
  const Roster = edited(ROSTER, { A4: { number: 42, format: "00000", kind: "padded" } });
  const { problems } = inserted({ Roster });
  expect([codesOf(problems), told(problems[0].items[0])]).toEqual([
    ["notAsFormulas A4"],
    expect.stringContaining('"00042"'),
  ]);
});

test("a sheet written in Japanese is read in English too", () => {
  const { request, sheet } = inserted({ Roster: GRADES }, { setup: BY_GRADES, language: "ja" });
  expect(sheet.rows.flat()).toContain("大きい順");
  expectAgreement({ sheet, request: { ...request, language: "en" } });
});

test("a live sheet is not taken for a roster", () => {
  const { sheet, request } = inserted({ Roster: ROSTER });
  const cells = [...sheet.rows.slice(0, 4), ...ROSTER.map((row) => ["", "", "", "", ...row])];
  const grids = [...gridsOf({ Live: cells }), ...request.book.grids];
  expect(guessPlan({ grids }).areas).toEqual(request.plan.areas);
  expect(runRound({ ...request, book: { grids, results: {} }, time: TIME }).findings).toEqual([]);
});
