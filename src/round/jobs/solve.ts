import type { CellRef } from "../../common/address.ts";
import { audit } from "../../engine/audit/assignment.ts";
import { auditMatching } from "../../engine/audit/matching.ts";
import { prioritize } from "../../engine/groups/prioritize.ts";
import type { Prioritization } from "../../engine/groups/result.ts";
import { place } from "../../engine/placement/placement.ts";
import { TieBreakerError, type Problem } from "../../engine/problem.ts";
import type { Findings } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { entriesOf } from "../../intake/roster/roster.ts";
import { roundResultOf, type RoundResult } from "../../report/round-result.ts";
import { carriedField, rosterValueFields } from "./roster-fields.ts";

function placeApplicants(
  { placement, problem }: Inputs,
  result: Prioritization,
  seed: string | undefined,
): RoundResult["placement"] {
  return placement && { problem: placement, ...place(placement, result.group, problem.capacities.length, seed) };
}

/** The rules that the result breaks, by the audit's separate reckoning. */
function brokenRules(problem: Problem, result: Prioritization, placement: RoundResult["placement"]): string[] {
  const settled = placement?.settled;
  const faults = [
    ...auditResult(problem, result),
    ...(settled ? auditMatching(settled.market, settled.programmeOf) : []),
  ];
  return [...new Set(faults.map(({ rule }) => rule))];
}

/** Undefined, with a problem, if the user's tie-breaker was needed and is the same for two applicants. */
export function unlessTieBreakerFails<Result>(
  { roster, setup }: Inputs,
  findings: Findings,
  work: () => Result,
): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TieBreakerError)) throw error;
    const [other, id] = error.ids;
    const column = roster.table.column(setup.tieBreaker?.header ?? "") ?? 0;
    const cellOf = (applicant: string): CellRef => roster.table.ref(entriesOf(roster, applicant)![0].row, column);
    findings.problem("sameTieBreaker", { at: cellOf(id), id, other, cell: findings.nameOf(cellOf(other), cellOf(id)) });
    return undefined;
  }
}

/**
 * Solves the round and has it checked. A failed check is a problem, so nothing gets written.
 * `words` are those of the sheets, which a verifier may read in another language.
 */
export function solve(
  inputs: Inputs,
  seed: string | undefined,
  findings: Findings,
  words = findings.words,
): RoundResult | undefined {
  return unlessTieBreakerFails(inputs, findings, () => {
    const problem = { ...inputs.problem, seed };
    const result = prioritize(problem);
    const placement = placeApplicants(inputs, result, seed);
    const rules = brokenRules(problem, result, placement);
    if (rules.length > 0) {
      findings.problem("auditFailed", { rules: rules.join(", ") });
      return undefined;
    }
    return {
      ...roundResultOf(problem, result),
      placement,
      groupNames: inputs.groupNames,
      tieBreaker: inputs.setup.tieBreaker?.header,
      carried: inputs.carried.map((column) => carriedField(inputs, column)),
      rosterValues: rosterValueFields(inputs, result, words),
    };
  });
}

function auditResult(problem: Problem, result: Prioritization): { rule: string }[] {
  // Seats can be counted only once everyone has one, so an undrawn round is checked on a draw that nobody sees.
  const trial = result.ids.some((id) => result.group(id) === undefined)
    ? prioritize({ ...problem, seed: "audit" })
    : result;
  return audit(problem, (id) => result.group(id) ?? trial.group(id)!, result.chances);
}
