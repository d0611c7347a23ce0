import Fraction from "fraction.js";
import { groupBy } from "../../common/collections.ts";
import { ProblemError, type Problem } from "../problem.ts";
import { audit, priorityViolations } from "./assignment.ts";
import { auditedPositions } from "./positions.ts";

/** Any protocol, as the lottery over assignments that it chooses for a problem. */
export type AnyProtocol = (problem: Problem) => readonly { probability: Fraction; group(id: string): number }[];
type Lottery = ReturnType<AnyProtocol>;

export interface AxiomReport {
  nonWasteful: boolean;
  respectsPriorities: boolean;
  /** Of equal positions as the problem's own protocol and weights measure them. */
  equalTreatment: boolean;
  consistent: boolean;
  /** How many applicants' groups are left to chance: the paper's measure of randomization. */
  randomized: number;
}

/** Consistency tries every subset of categories. */
const MAX_CATEGORIES = 10;

function allocationOf(lottery: Lottery, id: string): string[] {
  const byGroup = groupBy(
    lottery.filter(({ probability }) => probability.gt(0)),
    (outcome) => outcome.group(id),
  );
  return Array.from(byGroup, ([group, outcomes]) => {
    const total = outcomes.reduce((sum, { probability }) => sum.add(probability), new Fraction(0));
    return `${group}:${total.toFraction()}`;
  }).sort();
}

/** Section 2.4: the problem left when the other categories depart with their seats. */
function reduced(problem: Problem, staying: Set<string>, outcome: Lottery[number]): Problem {
  const leaving = problem.applicants.filter(({ category }) => !staying.has(category));
  return {
    ...problem,
    applicants: problem.applicants.filter(({ category }) => staying.has(category)),
    capacities: problem.capacities.map(
      (seats, k) => seats - leaving.filter(({ id }) => outcome.group(id) === k + 1).length,
    ),
    weights: Object.fromEntries(Object.entries(problem.weights ?? {}).filter(([category]) => staying.has(category))),
  };
}

/** Tests a protocol against the paper's four axioms on one small problem whose categories do not overlap. */
export function checkAxioms(protocol: AnyProtocol, problem: Problem): AxiomReport {
  const ids = problem.applicants.map(({ id }) => id);
  const categories = [...new Set(problem.applicants.map(({ category }) => category))];
  if (categories.length > MAX_CATEGORIES || new Set(ids).size < ids.length) {
    throw new ProblemError(`Axioms are checked on at most ${MAX_CATEGORIES} categories, which may not overlap.`);
  }
  const lottery = protocol(problem).filter(({ probability }) => probability.gt(0));
  const allocations = new Map(ids.map((id) => [id, allocationOf(lottery, id)]));
  const equals = [
    ...groupBy(
      auditedPositions(problem, () => 1),
      ({ likeness }) => likeness,
    ).values(),
  ];
  const subsets = categories
    .reduce<string[][]>((found, category) => found.flatMap((subset) => [subset, [...subset, category]]), [[]])
    .filter(({ length }) => length >= 2 && length < categories.length);

  const keepsGroups = (smaller: Problem): boolean => {
    const again = protocol(smaller);
    return smaller.applicants.every(({ id }) => {
      const before = allocations.get(id)!;
      return before.length > 1 || allocationOf(again, id).join() === before.join();
    });
  };
  return {
    nonWasteful: lottery.every((outcome) =>
      audit(problem, (id) => outcome.group(id)).every(({ rule }) => rule !== "waste" && rule !== "capacity"),
    ),
    respectsPriorities: lottery.every(
      (outcome) => priorityViolations(problem.applicants, (id) => outcome.group(id)).length === 0,
    ),
    equalTreatment: equals.every((alike) => new Set(alike.map(({ id }) => allocations.get(id)!.join())).size === 1),
    consistent: lottery.every((outcome) =>
      subsets.every((subset) => keepsGroups(reduced(problem, new Set(subset), outcome))),
    ),
    randomized: ids.filter((id) => allocations.get(id)!.length > 1).length,
  };
}
