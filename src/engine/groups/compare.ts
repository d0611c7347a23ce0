// Sets the protocols that need no speeds side by side on one problem.

import type Fraction from "fraction.js";
import { compareKeys, groupBy } from "../../common/collections.ts";
import { type CountingProtocol, type Problem } from "../problem.ts";
import { prioritize } from "./prioritize.ts";
import type { Prioritization } from "./result.ts";

export interface Alternative {
  protocol: CountingProtocol;
  weighted: boolean;
  result: Prioritization;
  /** Per category, the expected seats in each group that it can reach. */
  seats: { category: string; size: number; groups: { group: number; seats: number }[] }[];
  facingLottery: number;
  /** Those whose chances differ from their chances under the problem's own settings. */
  moved: string[];
}

type Settings = Pick<Alternative, "protocol" | "weighted">;

/** Solves a problem under each of these, with and without its weights. Nothing is drawn. */
export function compareProtocols(
  problem: Problem,
  protocols: readonly CountingProtocol[] = ["proportional", "uniform"],
): Alternative[] {
  const baseline = prioritize({ ...problem, seed: undefined });
  const categories = [...groupBy(problem.applicants, ({ category }) => category)].sort(([a], [b]) => compareKeys(a, b));
  return settingsToCompare(problem, protocols).map((settings) => {
    const result = solveWith(settings, problem, baseline);
    return {
      ...settings,
      result,
      seats: categories.map(([category, members]) => ({
        category,
        size: members.length,
        groups: expectedSeats(result, members),
      })),
      facingLottery: result.ids.filter((id) => result.group(id) === undefined).length,
      moved: result.ids.filter((id) => !sameChances(result, baseline, id)).sort(),
    };
  });
}

function hasWeights({ weights }: Problem): boolean {
  return Object.keys(weights ?? {}).length > 0;
}

function settingsToCompare(problem: Problem, protocols: readonly CountingProtocol[]): Settings[] {
  const weightings = hasWeights(problem) ? [false, true] : [false];
  return weightings.flatMap((weighted) => protocols.map((protocol) => ({ protocol, weighted })));
}

function solveWith({ protocol, weighted }: Settings, problem: Problem, baseline: Prioritization): Prioritization {
  if (protocol === problem.protocol && weighted === hasWeights(problem)) return baseline;
  // Ã needs no statistic for overlapping categories, but these protocols do.
  const overlapping = baseline.ids.length < problem.applicants.length;
  const statistic = problem.statistic ?? (overlapping ? "average" : undefined);
  const weights = weighted ? problem.weights : undefined;
  return prioritize({ ...problem, protocol, weights, statistic, seed: undefined });
}

function sameChances(a: Prioritization, b: Prioritization, id: string): boolean {
  const these = a.chances(id);
  const those = b.chances(id);
  return (
    these.length === those.length &&
    these.every(({ group, probability }, i) => group === those[i].group && probability.equals(those[i].probability))
  );
}

/** The seats that these applicants can expect in each group before a draw, best group first. */
function expectedSeats(result: Prioritization, members: readonly { id: string }[]): { group: number; seats: number }[] {
  const seatsIn = new Map<number, Fraction>();
  for (const [chances, equals] of groupBy(members, ({ id }) => result.chances(id))) {
    for (const { group, probability } of chances) {
      const seats = probability.mul(equals.length);
      const earlier = seatsIn.get(group);
      seatsIn.set(group, earlier ? earlier.add(seats) : seats);
    }
  }
  const expected = Array.from(seatsIn, ([group, seats]) => ({ group, seats: seats.valueOf() }));
  return expected.sort((a, b) => a.group - b.group);
}
