import type { CellRef } from "../../common/address.ts";
import { audit } from "../../engine/audit/assignment.ts";
import { auditPlacement } from "../../engine/audit/placement.ts";
import { prioritize } from "../../engine/groups/prioritize.ts";
import type { Prioritization } from "../../engine/groups/result.ts";
import { place } from "../../engine/placement/placement.ts";
import { TieBreakerError, type Problem } from "../../engine/problem.ts";
import type { Findings } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { entriesOf } from "../../intake/roster/roster.ts";
import { thresholdAsWritten, thresholdColumn, thresholdDirection } from "../../intake/rules/threshold.ts";
import type { Words } from "../../messages/index.ts";
import { roundResultOf, type RoundResult } from "../../report/round-result.ts";
import { carriedField, rosterValueFields } from "./sheets/roster-fields.ts";

function placeApplicants(
  { placement, problem }: Inputs,
  result: Prioritization,
  seed: string | undefined,
): RoundResult["placement"] {
  return placement && { problem: placement, ...place(placement, result.group, problem.capacities.length, seed) };
}

function ruleNamesOf({
  setup,
  roster,
  tierNames,
}: Inputs): Pick<RoundResult, "tierNames" | "tierHeader" | "threshold" | "costHeader"> {
  const column = thresholdColumn(setup)?.header ?? "";
  const value = thresholdAsWritten(roster.table, setup);
  const threshold = value === undefined ? undefined : { column, value, best: thresholdDirection(setup) };
  return { tierNames, tierHeader: setup.tier, threshold, costHeader: setup.cost };
}

/** Any fault that the audit has found is a problem, so nothing gets written. */
export function passesAudit(faults: { rule: string }[], findings: Findings): boolean {
  const rules = new Set(faults.map(({ rule }) => rule));
  if (rules.size > 0) findings.problem("auditFailed", { rules: [...rules].join(", ") });
  return rules.size === 0;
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
    findings.problem("sameTieBreaker", { at: cellOf(id), id, other, cell: cellOf(other) });
    return undefined;
  }
}

/** For a round that was audited when it was published. `words` are those of the sheets. */
export function solveUnaudited(
  inputs: Inputs,
  seed: string | undefined,
  findings: Findings,
  words: Words,
): RoundResult | undefined {
  return unlessTieBreakerFails(inputs, findings, () => {
    const problem = { ...inputs.problem, seed };
    const result = prioritize(problem);
    return {
      ...roundResultOf(problem, result),
      placement: placeApplicants(inputs, result, seed),
      groupNames: inputs.groupNames,
      ...ruleNamesOf(inputs),
      tieBreaker: inputs.setup.tieBreaker?.header,
      carried: inputs.carried.map((column) => carriedField(inputs, column)),
      rosterValues: rosterValueFields(inputs, result, words),
    };
  });
}

/**
 * Solves the round and has it checked. Undefined, with a problem, if it fails.
 * `words` are those of the sheets, which a verifier may read in another language.
 */
export function solve(
  inputs: Inputs,
  seed: string | undefined,
  findings: Findings,
  words: Words,
): RoundResult | undefined {
  const round = solveUnaudited(inputs, seed, findings, words);
  if (!round) return undefined;
  const faults = [...auditGroups(round.problem, round.result), ...auditPlacement(round)];
  return passesAudit(faults, findings) ? round : undefined;
}

function auditGroups(problem: Problem, result: Prioritization): { rule: string }[] {
  // Seats can be counted only once everyone has one, so an undrawn round is checked on a draw that nobody sees.
  const trial = result.ids.some((id) => result.group(id) === undefined)
    ? prioritize({ ...problem, seed: "audit" })
    : result;
  return audit(problem, (id) => result.group(id) ?? trial.group(id)!, result.chances);
}
