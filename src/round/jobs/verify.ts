import { groupBy } from "../../common/collections.ts";
import { canonicalText } from "../../engine/ticket.ts";
import { cellLabel, type CellRef } from "../../common/address.ts";
import { Findings, problemsIn, type FindingGroup } from "../../intake/findings.ts";
import { entriesOf } from "../../intake/roster/roster.ts";
import { wordsFor } from "../../messages/index.ts";
import { HEADER_ROW, SHEET_KINDS, type Sheet, type Value } from "../../report/sheet.ts";
import { inputFingerprint, resultFingerprint } from "../saved/fingerprints.ts";
import { publishedTable, rowKey, sameValue, type PublishedTable } from "../saved/result-tables.ts";
import { OCCASIONAL, resultSheets, type Request } from "./run.ts";
import { seedOf } from "../saved/saved.ts";
import { readPlan } from "./read-plan.ts";
import { solve } from "./solve.ts";

export interface Verification {
  findings: FindingGroup[];
  /** Present only if every published cell is as recomputed. */
  confirmed?: { inputs: string; result: string; seed?: string; draws: number; edits: number };
}

/** What the office made public. A workbook can only agree with itself; these tie it to the outside world. */
interface Announced {
  seed?: string;
  fingerprint?: string;
}

type OnDifference = (cell: CellRef, header: string, key: Value) => void;

/** Recomputes the round from its inputs and recorded seed, and compares every cell of the result tables. */
export function verifyRound({ book, plan, language, announced }: Request & { announced?: Announced }): Verification {
  const findings = new Findings(wordsFor(language));
  const problems = (): Verification => ({ findings: problemsIn(findings.list()) });
  const { saved } = book;
  if (!saved?.last || saved.writing) findings.problem(saved?.writing ? "unfinished" : "nothingPublished");
  const { inputs } = findings.blocked ? {} : readPlan(book, plan, findings);
  const then = wordsFor(saved?.last?.language ?? language);
  const round = inputs && solve(inputs, seedOf(saved), findings, then);
  if (!saved?.last || !round) return problems();

  const { last, history } = saved;
  const fingerprints = { inputs: inputFingerprint(inputs), result: resultFingerprint(round) };
  const rankHeaders = [then.headers.rank, then.headers.category, ...round.rosterValues.map(({ header }) => header)];
  const nameRosterCell: OnDifference = (cell, header, id) => {
    const [entry] = (rankHeaders.includes(header) && entriesOf(inputs.roster, String(id))) || [];
    if (!entry) return;
    const column = header === then.headers.category ? entry.categoryColumn : entry.rankColumn;
    findings.problem("rosterDiffers", {
      at: inputs.roster.table.ref(entry.row, column),
      id: entry.id,
      published: cellLabel(cell),
    });
  };
  if (fingerprints.inputs !== last.inputs) findings.problem("inputsChanged");

  if (announced?.seed !== undefined && canonicalText(announced.seed) !== (round.problem.seed ?? "")) {
    findings.problem("otherSeed", { recorded: round.problem.seed ?? "", announced: announced.seed });
  }
  if (announced?.fingerprint !== undefined && announced.fingerprint.trim().toLowerCase() !== fingerprints.inputs) {
    findings.problem("otherFingerprint", { actual: fingerprints.inputs });
  }

  const expected = resultSheets(inputs, round, { ...last, ...fingerprints, history }, findings, then) ?? [];
  for (const kind of SHEET_KINDS.filter((candidate) => !OCCASIONAL.includes(candidate))) {
    const [sheet, published] = [expected.find((candidate) => candidate.kind === kind), publishedTable(book, kind)];
    if (sheet && !published) findings.problem("sheetMissing", { sheet: then.tabs[kind] });
    if (published)
      compareTable(
        sheet ?? { columns: [], rows: [] },
        published,
        findings,
        kind === "assignment" ? nameRosterCell : undefined,
      );
  }
  if (findings.blocked) return problems();
  const draws = history.filter(({ event }) => event === "draw").length;
  return {
    findings: [],
    confirmed: { ...fingerprints, seed: round.problem.seed, draws, edits: history.length - draws },
  };
}

/** Rows are paired by their first cell and columns by their header, so a sorted table still verifies. */
function compareTable(
  expected: Pick<Sheet, "columns" | "rows">,
  published: PublishedTable,
  findings: Findings,
  onDifference?: OnDifference,
): void {
  const at = (row: number, column: number): CellRef => ({ sheet: published.sheet, row, column });
  const columns = expected.columns.flatMap(({ header }, ours) => {
    const theirs = published.headers.indexOf(header);
    return theirs >= 0
      ? { header, ours, theirs }
      : (findings.problem("resultColumnMissing", { at: at(HEADER_ROW, 0), header }) ?? []);
  });
  const wanted = groupBy(
    expected.rows.map((row) => columns.map(({ ours }) => row[ours])),
    rowKey,
  );
  const unmatched = published.rows
    .map(({ row, values }) => ({ row, values: columns.map(({ theirs }) => values[theirs]), first: values[0] }))
    .filter(({ values }) => !wanted.get(rowKey(values))?.pop());
  const remaining = groupBy([...wanted.values()].flat().reverse(), ([key]) => key);
  for (const { row, values, first } of unmatched) {
    const ours = remaining.get(values[0])?.pop();
    if (!ours) findings.problem("rowUnexpected", { at: at(row, 0), key: String(first) });
    ours?.forEach((value, index) => {
      if (sameValue(value, values[index])) return;
      const { header, theirs } = columns[index];
      findings.problem("cellDiffers", {
        at: at(row, theirs),
        key: String(ours[0]),
        column: header,
        found: String(values[index]),
        expected: String(value),
      });
      onDifference?.(at(row, theirs), header, ours[0]);
    });
  }
  for (const [key] of [...remaining.values()].flat())
    findings.problem("rowMissing", { at: at(HEADER_ROW, 0), key: String(key) });
}
