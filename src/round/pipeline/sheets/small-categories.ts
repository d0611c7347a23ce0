import { compareKeys, once } from "../../../common/collections.ts";
import { prioritize } from "../../../engine/groups/prioritize.ts";
import type { Prioritization } from "../../../engine/groups/result.ts";
import { type Problem, type Protocol, TieBreakerError } from "../../../engine/problem.ts";
import { type Answer, Findings } from "../../../intake/findings.ts";
import type { Inputs } from "../../../intake/inputs.ts";
import { someOf } from "../../../intake/leave-out.ts";
import type { Entry } from "../../../intake/roster/entries.ts";
import type { RoundResult } from "../../../report/round-result.ts";

// The proportional protocol favours large categories. The user is told where that has decided something.

const REMEDIES = ["midpoint", "percent-rank"] as const;
/** Each remedy is tried by solving the round again. */
const MOST_APPLICANTS = 50_000;
/** Beside this many warnings it is a note, so that doubts about the reading are not crowded out. */
const CROWDED = 4;

function bestGroupOf(members: Entry[], result: Prioritization, end: 0 | 1): number {
  return members.reduce((best, { id }) => Math.min(best, result.groupRange(id)[end]), Infinity);
}

/** Those that get no seat, and those whose only applicant is in the last group that anyone reaches. */
function leftBehind({ roster, problem }: Inputs, result: Prioritization): Entry[][] {
  const categories = [...roster.categories.values()];
  const largest = categories.reduce((most, { length }) => Math.max(most, length), 0);
  const last = once(() => result.ids.reduce((worst, id) => Math.max(worst, result.groupRange(id)[1]), 0));
  const isLeftBehind = (members: Entry[]): boolean => {
    const best = bestGroupOf(members, result, 0);
    return best > problem.capacities.length || (members.length === 1 && best === last());
  };
  return categories.filter((members) => members.length < largest && isLeftBehind(members));
}

function solvedUnder(protocol: Protocol, problem: Problem): Prioritization | undefined {
  try {
    return prioritize({ ...problem, protocol });
  } catch (error) {
    // Its order may have a tie that the user's tie-breaker does not settle. Then it is no remedy.
    if (error instanceof TieBreakerError) return undefined;
    throw error;
  }
}

export function warnOfSmallCategories(inputs: Inputs, { result }: RoundResult, findings: Findings): void {
  const { problem, roster } = inputs;
  if (problem.protocol !== "proportional" || result.ids.length > MOST_APPLICANTS) return;
  const behind = leftBehind(inputs, result);
  if (behind.length === 0) return;

  const remedies = REMEDIES.map((protocol) => {
    const other = solvedUnder(protocol, problem);
    const gains = (members: Entry[]): boolean =>
      other !== undefined && bestGroupOf(members, other, 1) < bestGroupOf(members, result, 0);
    return { protocol, helped: behind.filter(gains) };
  }).filter(({ helped }) => helped.length > 0);
  const helped = [...new Set(remedies.flatMap((remedy) => remedy.helped))];
  helped.sort(([a], [b]) => compareKeys(a.category, b.category));
  if (helped.length === 0) return;

  const [[first]] = helped;
  const facts = {
    at: roster.table.ref(first.row, first.categoryColumn),
    answers: remedies.map(({ protocol }): Answer => ({ kind: "protocol", protocol })),
    areLone: helped.every(({ length }) => length === 1),
    ...someOf(helped.map(([{ category }]) => category)),
  };
  const warnings = findings.list().flatMap(({ severity, items }) => (severity === "warning" ? items : []));
  findings.about("groups", () => {
    if (warnings.length < CROWDED) findings.warning("smallLeftBehind", facts);
    else findings.note("smallLeftBehind", facts);
  });
}
