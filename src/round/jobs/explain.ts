import type { CellRef } from "../../common/address.ts";
import { Findings, problemsIn, type FindingGroup } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { rowsOf } from "../../intake/roster/entries.ts";
import { entriesOf, idCell } from "../../intake/roster/roster.ts";
import { fold } from "../../intake/values/spellings.ts";
import { wordsFor } from "../../messages/index.ts";
import { explainer } from "../../report/explanation.ts";
import type { RoundResult } from "../../report/round-result.ts";
import type { Request } from "../job-input.ts";
import { inputFingerprint } from "../saved/fingerprints.ts";
import { seedOf } from "../saved/saved.ts";
import { readPlan } from "./read-plan.ts";
import { solve } from "./solve.ts";

const MOST_SHOWN = 5;

export interface Explanations {
  findings: FindingGroup[];
  matches: { id: string; details: string; text: string }[];
  more: number;
}

/** Text to search for, or a selected cell with the texts in its row. */
export type Whom = string | { cell: CellRef; row: string[] };

function detailsOf({ carried }: RoundResult, id: string): string {
  return carried
    .map((field) => field.value(id))
    .filter(Boolean)
    .join(", ");
}

function findByText(text: string, { roster }: Inputs, round: RoundResult): string[] {
  const [exact] = entriesOf(roster, text) ?? [];
  if (exact) return [exact.id];
  const wanted = fold(text);
  return wanted === "" ? [] : round.ids.filter((id) => fold(`${id} ${detailsOf(round, id)}`).includes(wanted));
}

function findBySelection({ cell, row }: Exclude<Whom, string>, { roster, setup }: Inputs): string[] {
  const onSheet = roster.entries.filter((entry) => idCell(roster, entry).sheet === cell.sheet);
  if (onSheet.length === 0) return row.flatMap((text) => entriesOf(roster, text)?.[0].id ?? []).slice(0, 1);
  const inRow = onSheet.filter((entry) =>
    rowsOf([entry]).some((own) => roster.table.ref(own, entry.idColumn).row === cell.row),
  );
  const inCell = inRow.filter((entry) => idCell(roster, entry).column === cell.column);
  // Lists and blocks that stand side by side put several applicants in one row.
  const meant = setup.layout === "columns" || inCell.length > 0 ? inCell : inRow;
  return [...new Set(meant.map(({ id }) => id))];
}

export function explainRound({
  book,
  plan,
  language,
  whom,
  seed,
}: Request & { whom: Whom; seed?: string }): Explanations {
  const words = wordsFor(language);
  const findings = new Findings(words);
  const { inputs } = readPlan(book, plan, findings);
  const published = book.saved?.last?.inputs;
  // An explanation that disagrees with the published sheet must not go out to an applicant.
  if (inputs && published && published !== inputFingerprint(inputs)) findings.problem("inputsChanged");
  const round = inputs && !findings.blocked ? solve(inputs, seed ?? seedOf(book.saved), findings) : undefined;
  if (!inputs || !round) return { findings: problemsIn(findings.list()), matches: [], more: 0 };
  const ids = typeof whom === "string" ? findByText(whom, inputs, round) : findBySelection(whom, inputs);
  const explain = explainer(round, words);
  const matches = ids.slice(0, MOST_SHOWN).map((id) => ({ id, details: detailsOf(round, id), text: explain(id) }));
  return { findings: [], matches, more: ids.length - matches.length };
}
