import type { CellRef } from "../../common/address.ts";
import { Findings, problemsIn, type FindingGroup } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { rowsOf } from "../../intake/roster/entries.ts";
import { entriesOf, idCell } from "../../intake/roster/roster.ts";
import { fold } from "../../intake/values/spellings.ts";
import { wordsFor } from "../../messages/index.ts";
import { explainer } from "../../report/explanation.ts";
import { exceptionOf, statusOf } from "../../report/offers.ts";
import type { RoundResult } from "../../report/round-result.ts";
import type { Request } from "../job-input.ts";
import { inputFingerprint } from "../saved/fingerprints.ts";
import { seedOf } from "../saved/saved.ts";
import { frozenNames } from "../season/applicant-names.ts";
import { openSeason } from "../season/open-season.ts";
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

type ExplainRequest = Request & { whom: Whom; seed?: string };

function listed(ids: string[], describe: (id: string) => string, explain: (id: string) => string): Explanations {
  const matches = ids.slice(0, MOST_SHOWN).map((id) => ({ id, details: describe(id), text: explain(id) }));
  return { findings: [], matches, more: ids.length - matches.length };
}

/** The first result as it was published, and then how she stands now. */
function explainSeason({ book, plan, whom }: ExplainRequest, findings: Findings): Explanations | undefined {
  const { words } = findings;
  const open = openSeason(book, findings);
  if (!open) return undefined;
  const { frozen, round, season } = open;
  // A selected cell means the roster as it is now.
  const current = readPlan(book, plan, new Findings(words)).inputs;
  const findNow = (inputs: Inputs): string[] =>
    typeof whom === "string"
      ? (entriesOf(inputs.roster, whom) ?? []).slice(0, 1).map(({ id }) => id)
      : findBySelection(whom, inputs);
  const found = [
    ...(typeof whom === "string" ? findByText(whom, frozen, round) : []),
    ...(current ? findNow(current) : []),
  ];
  const explainFirst = explainer(round, words);
  const ids = [...new Set(found)].filter((id) => season.participants.has(id));
  return listed(ids, frozenNames(frozen, open.entries), (id) => {
    const participant = season.participants.get(id)!;
    const first = participant.isLate ? `${words.season.events.late}.` : explainFirst(id);
    const now = words.season.now(participant.offer, statusOf(participant, season, words));
    return [first, now, exceptionOf(participant, words)].join(" ").trim();
  });
}

function explainResult({ book, plan, whom, seed }: ExplainRequest, findings: Findings): Explanations | undefined {
  const { inputs } = readPlan(book, plan, findings);
  const published = book.saved?.last?.inputs;
  // An explanation that disagrees with the published sheet must not go out to an applicant.
  if (inputs && published && published !== inputFingerprint(inputs)) findings.problem("inputsChanged");
  const round = inputs && !findings.blocked ? solve(inputs, seed ?? seedOf(book.saved), findings) : undefined;
  if (!inputs || !round) return undefined;
  const ids = typeof whom === "string" ? findByText(whom, inputs, round) : findBySelection(whom, inputs);
  return listed(ids, (id) => detailsOf(round, id), explainer(round, findings.words));
}

export function explainRound(request: ExplainRequest): Explanations {
  const findings = new Findings(wordsFor(request.language));
  const explanations = request.book.saved?.season ? explainSeason(request, findings) : explainResult(request, findings);
  return explanations ?? { findings: problemsIn(findings.list()), matches: [], more: 0 };
}
