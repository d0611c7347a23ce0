import { compareProtocols, type Alternative } from "../../engine/groups/compare.ts";
import { prioritize } from "../../engine/groups/prioritize.ts";
import { COUNTING_PROTOCOLS, type Problem } from "../../engine/problem.ts";
import { Findings, type FindingGroup } from "../../intake/findings.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import { groupOrOptions } from "../../report/round-result.ts";
import type { Value } from "../../report/sheet.ts";
import { readPlan } from "../pipeline/read-plan.ts";
import { unlessTieBreakerFails } from "../pipeline/solve.ts";
import type { Request } from "../saved/book.ts";

export interface ComparedOption extends Omit<Alternative, "result" | "moved"> {
  label: string;
  current: boolean;
  moved: { id: string; before: Value; after: Value }[];
}

export interface Comparison {
  findings: FindingGroup[];
  groups: number;
  options: ComparedOption[];
}

function optionsFor(problem: Problem, words: Words): ComparedOption[] {
  // The minimums are the same applicants under every protocol, so what one can meet, all can.
  const alternatives = compareProtocols(problem, COUNTING_PROTOCOLS);
  const hasWeights = alternatives.some(({ weighted }) => weighted);
  const chosen = alternatives.find(
    ({ protocol, weighted }) => protocol === problem.protocol && weighted === hasWeights,
  );
  // Own speeds are not among the alternatives.
  const current = chosen?.result ?? prioritize(problem);
  return alternatives.map(({ result, moved, ...option }) => ({
    ...option,
    label: words.alternative(option.protocol, option.weighted),
    current: result === current,
    moved: moved.map((id) => ({
      id,
      before: groupOrOptions(current, id, words),
      after: groupOrOptions(result, id, words),
    })),
  }));
}

export function compareRound({ book, plan, language }: Request): Comparison {
  const findings = new Findings();
  const { inputs } = readPlan(book, plan, findings);
  const options =
    inputs && unlessTieBreakerFails(inputs, findings, () => optionsFor(inputs.problem, wordsFor(language)));
  if (!inputs || !options) return { findings: findings.list(), groups: 0, options: [] };
  return { findings: findings.list(), groups: inputs.problem.capacities.length, options };
}
