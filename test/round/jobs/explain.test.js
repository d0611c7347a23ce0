import { explainRound } from "../../../src/round/jobs/explain.ts";
import { codesOf, requestFor } from "../../support/rounds.js";
import { told } from "../../support/told.js";

const Roster = [
  ["ID", "Name", "Email", "Faculty", "Rank", "Status"],
  ["S1", "Jade Newt", "s1@example.org", "Law", 1, "Withdrawn"],
  ["S10", "Jade Émeu", "s10@example.org", "Law", 2, ""],
  ["S20", "Teal Ibis", "s20@example.org", "Law", 3, ""],
  ["S3-1", "見本 花子", "s31@example.org", "Law", 4, ""],
  ["XYZ", "Amber Vole", "xyz@example.org", "Law", 5, ""],
];

const ask = (whom, rows = Roster, setup = {}) => explainRound({ ...requestFor({ Roster: rows }, { setup }), whom });
const idsFor = (...asked) => ask(...asked).matches.map(({ id }) => id);

test.each([
  ["S1", ["S1"]],
  [" ｓ１０ ", ["S10"]],
  ["S2", []],
  ["S3", []],
  ["XY", []],
  ["S20@example.org", ["S20"]],
  ["ibis, te", ["S20"]],
  ["emeu", ["S10"]],
  ["見本花子", ["S3-1"]],
  ["jade", ["S10", "S1"]],
  [" ", []],
  [",", []],
])("looking up %j finds %j", (text, ids) => {
  expect(idsFor(text)).toEqual(ids);
});

test("the start of an id is not found in a carried address", () => {
  expect(idsFor("S2", Roster, { carry: ["Name", "Email"] })).toEqual([]);
});

test("where names are the ids, part of one is enough", () => {
  const rows = Roster.map(([, name, , ...rest]) => [name, ...rest]);
  expect(idsFor("teal", rows)).toEqual(["Teal Ibis"]);
});

test("someone who withdrew is found by id or by her row, and told so", () => {
  const selection = { cell: { sheet: "Roster", row: 1, column: 4 }, row: Roster[1].map(String) };
  const elsewhere = { cell: { sheet: "Letters", row: 7, column: 0 }, row: ["S1"] };
  for (const whom of ["S1", selection, elsewhere]) {
    expect(ask(whom).matches).toEqual([
      {
        id: "S1",
        details: "Jade Newt",
        text: expect.stringMatching(/^Our records show your application as withdrawn/),
      },
    ]);
  }
});

test("several matches are counted in a warning, and one is not", () => {
  const crowd = Array.from({ length: 7 }, (_, i) => [`T${i}`, "Coral Newt", "", "Law", 6 + i, ""]);
  const { findings, matches, more } = ask("coral", [...Roster, ...crowd]);
  expect([matches.length, more, told(findings[0].items[0])]).toEqual([
    5,
    2,
    expect.stringContaining("7 applicants match, and the first 5 are shown"),
  ]);
  expect(codesOf(ask("teal").findings)).toEqual([]);
});
