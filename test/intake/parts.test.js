import { extentOf } from "../../src/common/grid.ts";
import { headerlessPartOn } from "../../src/intake/parts/headerless-part.ts";
import { RosterTerms } from "../../src/intake/recognise/criterion-columns.ts";
import { unheard } from "../../src/intake/recognise/profile.ts";
import { rosterTable } from "../../src/intake/roster/join-parts.ts";
import { guessPlan } from "../../src/round/jobs/propose.ts";
import { columnOf, gridsOf, run } from "../support/rounds.js";

const HEADER = ["ID", "Faculty", "GPA", "Choice 1", "Choice 2"];
const PEOPLE = [
  ["F101", "Law", 3.9, "Oz", "Mu"],
  ["F102", "Arts", 3.5, "Mu", "Oz"],
  ["F103", "Law", 3.1, "Oz", "Ys"],
  ["F104", "Arts", 3.8, "Ys", "Oz"],
  ["F105", "Law", 3.2, "Oz", "Mu"],
  ["F106", "Arts", 2.5, "Ys", "Mu"],
];
const Roster = [HEADER, ...PEOPLE];
const areaOf = (sheet, cells) => extentOf({ sheet, top: 0, left: 0, cells });
const planOf = (sheets, known) => guessPlan({ grids: gridsOf(sheets), ...known });

describe("programmes over several sheets", () => {
  const Europe = [
    ["Programme", "Places"],
    ["Oz", 1],
    ["Mu", 1],
  ];
  const Asia = [
    ["Places", "Programme", "Min GPA"],
    [2, "Ys", 3],
  ];
  const Whole = [
    ["Programme", "Places", "Min GPA"],
    ["Oz", 1, ""],
    ["Mu", 1, ""],
    ["Ys", 2, 3],
  ];

  test("are proposed, and read as one table with the criteria of each", () => {
    const spread = run({ Roster, Europe, Asia });
    expect(spread.problems).toEqual([]);
    expect(columnOf(spread.table("placement"), "Programme").F104).toBe("Ys");
    expect(spread.last.inputs).toBe(run({ Roster, Whole }).last.inputs);
  });

  test("a sheet that repeats a programme, or is last year's, is not proposed", () => {
    expect(planOf({ Roster, Europe, Whole }).areas.programmes2).toBeUndefined();
    expect(planOf({ Roster, Europe, "Last year": Asia }).areas.programmes2).toBeUndefined();
  });

  const adding = (More) => run({ Roster, Europe, More }, { areas: { programmes2: areaOf("More", More) } });

  test("a part with no header takes the first part's", () => {
    const result = adding([["Ys", 2]]);
    expect(result.table("programmes").find(({ Programme }) => Programme === "Ys").Places).toBe(2);
  });

  test("a part under other headers is asked which column is which", () => {
    const { problems, findings } = adding([
      ["Programme", "Zahl"],
      ["Ys", 2],
    ]);
    expect(problems).toContain("partLacksColumn A1");
    expect(findings[0].items[0].answers).toEqual([{ kind: "sameProgrammeColumn", header: "Zahl", as: "Places" }]);
  });

  test("a programme in two parts is a problem", () => {
    expect(adding([...Europe.slice(0, 2), ["Ys", 2]]).problems).toEqual(["listedTwice A2"]);
  });
});

describe("no header", () => {
  const rows = PEOPLE.map((row) => row.slice(0, 3));
  const headed = [HEADER.slice(0, 3), ...rows];
  const whole = run({ Roster: headed });
  const termsOf = (grid, setup) => new RosterTerms(rosterTable([grid], setup, unheard()), setup);

  test.each([
    ["ids with digits", rows],
    ["a title above", [["Spring round"], [], ...rows]],
    ["names for ids", rows.map(([, ...rest], i) => [`Invented ${"ABCDEF"[i]}`, ...rest])],
    ["words that could be headers", rows.map((row) => [...row, "Student", "School"])],
    ["numbers for ids", rows.map(([, ...rest], i) => [240100 + 7 * i, ...rest])],
  ])("the first row is an applicant, with %s", (_, cells) => {
    const result = run({ Roster: cells });
    expect(planOf({ Roster: cells }).setup).toMatchObject({ noHeader: true, id: "[A]", category: "[B]" });
    expect(Object.keys(result.groups)).toHaveLength(6);
  });

  test("gives the fingerprint that the same roster has under a header", () => {
    expect(run({ Roster: rows }).last.inputs).toBe(whole.last.inputs);
  });

  test.each([[["Xq", "Zzt", "Vrm"]], [["V1", "V2", "V3"]], [["Xq", "Zzt", 2027]]])("%j is a header", (header) => {
    expect(planOf({ Roster: [header, ...rows] }).setup.noHeader).toBeUndefined();
  });

  test("a first row that the user calls a header is one", () => {
    expect(planOf({ Roster: rows }, { noHeader: false }).setup.noHeader).toBeUndefined();
  });

  test("ranked lists that start with applicants stop the run", () => {
    const lists = [0, 2, 4].map((row) => [rows[row][0], rows[row + 1][0]]);
    expect(run({ Roster: lists }).problems).toContain("columnWithoutHeader A1");
  });

  test.each([3, 6])("a page that starts at row %i is told, and read under the first page's header", (from) => {
    const sheets = { First: headed.slice(0, from), Second: [["Page 2"], ...headed.slice(from)] };
    const [first, second] = gridsOf(sheets);
    const { setup } = planOf({ Roster: headed });
    const roster2 = headerlessPartOn(second, termsOf(first, setup), setup);
    expect(roster2).toMatchObject({ sheet: "Second", top: 1, rows: 7 - from });
    const offered = run(sheets).findings.flatMap(({ items }) => items.flatMap(({ answers = [] }) => answers));
    expect(offered).toContainEqual({ kind: "addRoster", area: roster2 });
    const result = run(sheets, { setup, areas: { roster: extentOf(first), roster2 } });
    expect(result.last.inputs).toBe(whole.last.inputs);
    expect(result.remarks).toContain("partWithoutHeader A2");
  });

  test("a sheet of something else is no further page", () => {
    const { setup } = planOf({ Roster: headed });
    const [first, ...others] = gridsOf({
      headed,
      again: headed,
      gone: [rows[1]],
      notes: [["Deadline", "Friday"]],
      seats: [[1, 3]],
    });
    const roster = termsOf(first, setup);
    expect(others.map((grid) => headerlessPartOn(grid, roster, setup))).toEqual([
      undefined,
      undefined,
      undefined,
      undefined,
    ]);
  });
});

describe("criteria that are proposed", () => {
  const people = Roster.map((row, i) => [
    ...row,
    ...(i === 0 ? ["English level", "Age"] : [i % 2 ? "B1" : "C1", 20 + i]),
  ]);
  test.each([
    ["English", "B2", { use: "minimum", of: ["English level"] }],
    ["Requirements", "English B2", { use: "requirements" }],
    ["Max age", 25, { use: "maximum", of: ["Age"] }],
    ["Not open to", "Law", { use: "none-of", of: ["Faculty"] }],
    ["Non-eligible faculties", "Law", { use: "none-of", of: ["Faculty"] }],
    ["Faculties (excluded)", "Law", { use: "none-of", of: ["Faculty"] }],
  ])("%s, above %s", (header, cell, criterion) => {
    const Partners = [["Programme", "Places", header], ...["Oz", "Mu", "Ys"].map((name) => [name, 1, cell])];
    expect(planOf({ people, Partners }).setup.placement.programmes.criteria).toEqual([{ header, ...criterion }]);
  });
});
