import { compareProtocols, type Alternative } from "../../engine/groups/compare.ts";
import { TieBreakerError } from "../../engine/problem.ts";
import { prioritize } from "../../engine/groups/prioritize.ts";
import { Findings, type FindingGroup } from "../../intake/findings.ts";
import { wordsFor } from "../../messages/index.ts";
import { groupOrOptions } from "../../report/round-result.ts";
import type { Value } from "../../report/sheet.ts";
import type { Request } from "./run.ts";
import { readPlan } from "./read-plan.ts";
import { reportTieBreaker } from "./solve.ts";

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

export function compareRound({ book, plan, language }: Request): Comparison {
  const words = wordsFor(language);
  const findings = new Findings(words);
  const { inputs } = readPlan(book, plan, findings);
  if (!inputs) return { findings: findings.list(), groups: 0, options: [] };
  const { problem } = inputs;
  try {
    const alternatives = compareProtocols(problem);
    const hasWeights = alternatives.some(({ weighted }) => weighted);
    const chosen = alternatives.find(
      ({ protocol, weighted }) => protocol === problem.protocol && weighted === hasWeights,
    );
    // Own speeds are not among the alternatives.
    const current = chosen?.result ?? prioritize(problem);
    const options = alternatives.map(({ result, moved, ...option }) => ({
      ...option,
      label: words.alternative(option.protocol, option.weighted),
      current: result === current,
      moved: moved.map((id) => ({
        id,
        before: groupOrOptions(current, id, words),
        after: groupOrOptions(result, id, words),
      })),
    }));
    return { findings: findings.list(), groups: problem.capacities.length, options };
  } catch (error) {
    if (!(error instanceof TieBreakerError)) throw error;
    reportTieBreaker(inputs, error, findings);
    return { findings: findings.list(), groups: 0, options: [] };
  }
}
