import { flagsFor } from "../../src/cli/flags/answer-flags.ts";
import { decide } from "../../src/intake/decide.ts";
import { reguess } from "../../src/round/jobs/propose.ts";
import { runRound } from "../../src/round/jobs/run.ts";
import { requestFor, ROSTER, TIME, withColumn } from "../support/rounds.js";

const WIDE = withColumn(
  withColumn(ROSTER, "Code", ...ROSTER.map((_, i) => `X${i}`)),
  "Interview",
  ...ROSTER.map((_, i) => i),
);
const ANSWERS = {
  id: "Code",
  order: [
    { header: "Rank", best: "highest" },
    { header: "Interview", best: "lowest" },
  ],
  tieBreaker: { header: "Interview", best: "highest" },
  confirmed: ["Code", "Rank"],
  ignored: ["ID"],
};

function picking(rows, details) {
  const { book, plan } = requestFor({ Roster: WIDE }, { setup: ANSWERS });
  const roster = { sheet: "Other", top: 0, left: 0, rows: rows.length, columns: rows[0].length };
  const grids = [...book.grids, { sheet: "Other", top: 0, left: 0, cells: rows }];
  const picked = { ...plan, areas: { ...plan.areas, roster } };
  return { before: plan.setup, after: reguess({ book: { grids }, plan: picked, role: "roster", ...details }).setup };
}

test("a roster with the same columns, in any order, keeps every answer", () => {
  const { before, after } = picking(WIDE.map((row) => row.toReversed()));
  expect(after).toEqual(before);
});

test("a roster with other columns, or another shape, is recognised afresh", () => {
  expect(picking(ROSTER).after).toMatchObject({ id: "ID", order: [{ header: "Rank", best: "lowest" }] });
  expect(picking(WIDE, { layout: "columns" }).after.layout).toBe("columns");
});

/** The flags offered for the first finding of a kind, and how many rows the first of them leaves on Assignment. */
function offered(rows, code, setup) {
  const request = { ...requestFor({ Roster: rows }, { setup }), time: TIME };
  const { answers } = runRound(request).findings.find((group) => group.code === code).items[0];
  const { publication } = runRound({ ...request, plan: decide(request.plan, answers[0]) });
  return [answers.map(flagsFor), publication.sheets.find(({ kind }) => kind === "assignment").rows.length];
}

test("an applicant in two categories is offered the statistics before any row is dropped", () => {
  expect(offered([...ROSTER, ["L4", "Arts", 3]], "overlap")).toEqual([
    ["--statistic average", "--statistic max", "--statistic min", "--statistic median", "--keep-latest ID"],
    9,
  ]);
});

test("two people of one name are offered the column that tells them apart", () => {
  const names = ["Jade Newt", "Jade Newt", "Teal Ibis", "Rust Vole", "Plum Wren", "Sage Moth"];
  const rows = [["Name", "Faculty", "Rank", "No."], ...names.map((name, i) => [name, "Law", i + 1, 11 + i])];
  expect(offered(rows, "duplicateId", { id: "Name", category: "Faculty" })).toEqual([
    ["--id No.", "--keep-latest Name"],
    6,
  ]);
});
