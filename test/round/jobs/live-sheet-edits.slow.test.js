import * as fc from "fast-check";
import { parseReference, referenceTo, SHEET_COLUMNS, SHEET_ROWS } from "../../../src/common/address.ts";
import { liveSheet } from "../../../src/round/jobs/live-sheet.ts";
import { runRound } from "../../../src/round/jobs/run.ts";
import { calculate } from "../../support/live-formulas.js";
import { bootOffice } from "../../support/office.js";
import { columnOf, gridsOf, objectsOf, requestFor, ROSTER, SEATS, TIME } from "../../support/rounds.js";

// After any edits, the live sheet shows the groups of a Recompute, or an error.

beforeAll(bootOffice);

const WEIGHTS = [
  ["Category", "Weight"],
  ["Arts", 2],
];
const LAYOUTS = {
  rows: { rows: ROSTER, newcomer: (id) => [id, "Arts", 0.5] },
  columns: {
    rows: [
      ["Law", "Arts", "Medicine"],
      ["L1", "A1", "M1"],
      ["L2", "A2", "M2"],
      ["L3", "", "M3"],
    ],
    newcomer: (id) => [id, `${id}a`, `${id}m`],
  },
  "rank-columns": {
    rows: [["ID", "Law", "Arts"], ...[1, 2, 3, 4, 5].map((n) => [`P${n}`, n, 6 - n])],
    newcomer: (id) => [id, 0.5, 0.5],
    setup: { statistic: "average" },
  },
};

/** The roster, the seats and the weights, each beneath or beside the one before or on a sheet of its own. */
function workbookOf({ layout, margin, tables }) {
  const sheets = { Roster: [] };
  const areas = {};
  const put = (role, sheet, top, left, rows) => {
    sheets[sheet] ??= [];
    rows.forEach((row, index) => row.forEach((cell, column) => type(sheets[sheet], top + index, left + column, cell)));
    return (areas[role] = { sheet, top, left, rows: rows.length, columns: rows[0].length });
  };
  let last = put("roster", "Roster", margin, margin, LAYOUTS[layout].rows);
  for (const [index, [role, rows]] of Object.entries({ capacities: SEATS, weights: WEIGHTS }).entries()) {
    const { where, gap } = tables[index];
    const { sheet, top, left } = last;
    if (where === "beneath") last = put(role, sheet, top + last.rows + gap, left, rows);
    else if (where === "beside") last = put(role, sheet, top, left + last.columns + gap + 1, rows);
    else last = put(role, role, 0, 0, rows);
  }
  return { sheets, areas };
}

function type(rows, row, column, value) {
  while (rows.length <= row) rows.push([]);
  while (rows[row].length <= column) rows[row].push("");
  rows[row][column] = value;
}

function gridsIn(sheets) {
  const filledOut = (rows) => {
    const width = Math.max(1, ...rows.map((row) => row.length));
    return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? ""));
  };
  return gridsOf(Object.fromEntries(Object.entries(sheets).map(([name, rows]) => [name, filledOut(rows)])));
}

/** As Excel moves a reference when a row or a column is inserted (+1) or deleted (−1). Undefined for #REF!. */
function moved(area, sheet, axis, at, change) {
  const [start, size, most] = axis === "row" ? ["top", "rows", SHEET_ROWS] : ["left", "columns", SHEET_COLUMNS];
  if (area.sheet !== sheet || area[size] === most) return area;
  const first = area[start] + (at < area[start] || (at === area[start] && change > 0) ? change : 0);
  const end = Math.min(most, area[start] + area[size] + (at < area[start] + area[size] ? change : 0));
  return end > first ? { ...area, [start]: first, [size]: end - first } : undefined;
}

class Office {
  constructor(given) {
    Object.assign(this, workbookOf(given), { layout: LAYOUTS[given.layout] });
    const { plan } = requestFor({ Roster: this.layout.rows }, { layout: given.layout, setup: this.layout.setup });
    this.setup = plan.setup;
    this.live = liveSheet(this.request()).sheet;
    this.live.rows.find(([label]) => label === "Seed")[1] = "spring";
  }

  request() {
    const plan = { setup: this.setup, areas: this.areas, lost: [] };
    return { book: { grids: gridsIn(this.sheets), results: {} }, plan, language: "en", time: TIME };
  }

  shift(sheet, axis, at, change) {
    const rows = this.sheets[sheet];
    const splice = (list, blank) => (change > 0 ? list.splice(at, 0, blank) : list.splice(at, 1));
    if (axis === "row") splice(rows, []);
    else for (const row of rows) splice(row, "");
    const follow = (area) => moved(area, sheet, axis, at, change) ?? this.loseRange(area);
    this.areas = Object.fromEntries(Object.entries(this.areas).map(([role, area]) => [role, follow(area)]));
    for (const one of this.live.formulas)
      one.formula = one.formula.replace(/'\w+'![$\w:]+/g, (reference) =>
        referenceTo(follow(parseReference(reference))),
      );
  }

  loseRange(area) {
    this.hasLostRange = true;
    return area;
  }

  /** `after` counts from the last row of the table, so most edits are near its end. */
  edit({ kind, table, after, inserts }, number) {
    const { sheet, top, left, rows, columns } = this.areas[table];
    const row = Math.max(top + 1, top + rows + after);
    const entries = { roster: this.layout.newcomer(`N${number}`), capacities: [4, 2], weights: ["Law", 3] };
    const typeRow = (cells) => cells.forEach((cell, column) => type(this.sheets[sheet], row, left + column, cell));
    if (kind === "delete") return this.shift(sheet, "row", row, -1);
    if (kind === "clear") return typeRow(Array(columns).fill(""));
    if (kind === "list") {
      const column = after < 0 ? left : left + columns + (after % 3);
      if (inserts > 0) this.shift(sheet, "column", column, 1);
      return [`Music${number}`, `U${number}`].forEach((cell, at) => type(this.sheets[sheet], top + at, column, cell));
    }
    for (let count = 0; count < inserts; count++) this.shift(sheet, "row", row, 1);
    return typeRow(kind === "remark" ? [`Checked${number}`] : entries[table]);
  }

  groupsOfRecompute() {
    const { publication } = runRound({ ...this.request(), draw: { seed: "spring", reason: "" } });
    return publication && columnOf(objectsOf(publication.sheets.find(({ kind }) => kind === "assignment")), "Group");
  }

  groupsOnLiveSheet() {
    try {
      return this.hasLostRange ? "error" : columnOf(calculate(this.live, gridsIn(this.sheets)), "Group");
    } catch (error) {
      if (error instanceof TypeError) throw error;
      return "error";
    }
  }
}

const placed = fc.record({ where: fc.constantFrom("beneath", "beneath", "beside", "apart"), gap: fc.nat(3) });
const workbooks = (layout) =>
  fc.record({ layout: fc.constant(layout), margin: fc.nat(1), tables: fc.tuple(placed, placed) });
const edit = fc.record({
  kind: fc.constantFrom("add", "add", "add", "add", "remark", "delete", "clear", "list"),
  table: fc.constantFrom("roster", "roster", "roster", "capacities", "weights"),
  after: fc.constantFrom(-3, -1, 0, 0, 0, 1, 1, 2, 3, 250),
  inserts: fc.nat(2),
});

test.each(Object.keys(LAYOUTS))("in the layout %s, it follows random edits or shows an error", async (layout) => {
  const seen = { followed: 0, errors: 0 };
  const holds = (given, edits) => {
    const office = new Office(given);
    expect(office.groupsOnLiveSheet()).toEqual(office.groupsOfRecompute());
    for (const [number, one] of edits.entries()) {
      office.edit(one, number);
      const shown = office.groupsOnLiveSheet();
      seen[shown === "error" ? "errors" : "followed"]++;
      if (shown !== "error") expect(shown).toEqual(office.groupsOfRecompute());
    }
  };
  const numRuns = Number(process.env.LIVE_SHEETS ?? 300);
  await fc.assert(fc.property(workbooks(layout), fc.array(edit, { maxLength: 4 }), holds), { seed: 28, numRuns });
  expect(Math.min(seen.followed, seen.errors)).toBeGreaterThan(numRuns / 5);
});

test.each([0, 1, 3])("with seats %i rows beneath, an applicant in a row put in at the end is never missed", (gap) => {
  const tables = [{ where: "beneath", gap }, { where: "apart" }];
  const office = new Office({ layout: "rows", margin: 0, tables });
  office.edit({ kind: "add", table: "roster", after: 0, inserts: 1 }, 1);
  expect(office.groupsOfRecompute().N1).toBe(1);
  expect(office.groupsOnLiveSheet()).toEqual(gap === 0 ? "error" : office.groupsOfRecompute());
});
