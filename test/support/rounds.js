import { cellName } from "../../src/common/address.ts";
import { guessPlan } from "../../src/round/jobs/propose.ts";
import { runRound } from "../../src/round/jobs/run.ts";
import { allTold } from "./told.js";

export const ROSTER = [
  ["ID", "Faculty", "Rank"],
  ["L1", "Law", 1],
  ["L2", "Law", 2],
  ["L3", "Law", 3],
  ["L4", "Law", 4],
  ["A1", "Arts", 1],
  ["A2", "Arts", 2],
  ["M1", "Medicine", 1],
  ["M2", "Medicine", 2],
  ["M3", "Medicine", 3],
];
export const SEATS = [
  ["Group", "Capacity"],
  [1, 3],
  [2, 3],
  [3, 3],
];
export const TIME = "2027-04-01T09:00:00Z";

export const gridsOf = (sheets) => Object.entries(sheets).map(([sheet, cells]) => ({ sheet, top: 0, left: 0, cells }));

export function edited(rows, changes) {
  const copy = rows.map((row) => [...row]);
  for (const [address, value] of Object.entries(changes))
    copy[Number(address.slice(1)) - 1][address.charCodeAt(0) - 65] = value;
  return copy;
}

export const withColumn = (rows, ...values) => rows.map((row, i) => [...row, values[i] ?? ""]);

export function requestFor(sheets, { setup, areas, layout, language = "en" } = {}) {
  const grids = gridsOf({ ...sheets, Seats: sheets.Seats ?? SEATS });
  const guessed = guessPlan({ grids, layout });
  return {
    book: { grids, results: {} },
    plan: { setup: { ...guessed.setup, ...setup }, areas: { ...guessed.areas, ...areas }, lost: [] },
    language,
  };
}

export const objectsOf = ({ columns, rows }) =>
  rows.map((row) => Object.fromEntries(columns.map(({ header }, i) => [header, row[i]])));
export const columnOf = (rows, header) => Object.fromEntries(rows.map((row) => [row.ID, row[header]]));

/** The policy's questions go by their kind too, as in "inDoubt:direction". */
export function nameOfFinding({ code, facts: { doubt, sign, guess, unused } }) {
  const kind = (doubt ?? sign)?.kind ?? guess?.use ?? unused?.what;
  return kind ? `${code}:${kind}` : code;
}

/** Findings as "code cell". What waits for Check the reading has a severity of its own here, "check". */
export const codesOf = (findings, severity) =>
  findings
    .filter((group) => !severity || (group.awaitsCheck ? "check" : group.severity) === severity)
    .flatMap(({ items }) => items)
    .map((item) => (item.cell ? `${nameOfFinding(item)} ${cellName(item.cell)}` : nameOfFinding(item)));

/** Runs sheets as "Use my sheet" would, with any guess overridden. */
export function run(sheets, { seed = "spring", ...options } = {}) {
  const { findings, publication } = runRound({
    ...requestFor(sheets, options),
    time: TIME,
    draw: seed ? { seed, reason: "" } : undefined,
  });
  const sheet = (kind) => publication.sheets.find((one) => one.kind === kind);
  return {
    findings,
    publication,
    problems: codesOf(findings, "problem"),
    remarks: [...codesOf(findings, "warning"), ...codesOf(findings, "note")],
    text: allTold(findings, options.language).join("\n"),
    sheet,
    table: (kind) => objectsOf(sheet(kind)),
    groups: publication && options.language !== "ja" ? columnOf(objectsOf(sheet("assignment")), "Group") : undefined,
    last: publication?.saved.last,
  };
}
