import { compareKeys, groupBy } from "../../common/collections.ts";
import type { Prioritization } from "./result.ts";
import { prioritize } from "./prioritize.ts";
import type { Problem } from "../problem.ts";

export interface Alternative {
  protocol: "proportional" | "uniform";
  weighted: boolean;
  result: Prioritization;
  /** Per category, the expected seats in each group that it can reach. */
  seats: { category: string; size: number; groups: { group: number; seats: number }[] }[];
  facingLottery: number;
  /** Those whose chances differ from their chances under the problem's own settings. */
  moved: string[];
}

/** Solves a problem under both protocols, with and without its weights. Nothing is drawn. */
export function compareProtocols(problem: Problem): Alternative[] {
  const baseline = prioritize({ ...problem, seed: undefined });
  const categories = [...groupBy(problem.applicants, ({ category }) => category)].sort(([a], [b]) => compareKeys(a, b));
  const hasWeights = Object.keys(problem.weights ?? {}).length > 0;
  const weightings = hasWeights ? [false, true] : [false];
  // Ã needs no statistic for overlapping categories, but these protocols do.
  const statistic = problem.statistic ?? (baseline.ids.length < problem.applicants.length ? "average" : undefined);
  return weightings.flatMap((weighted) =>
    (["proportional", "uniform"] as const).map((protocol) => {
      const weights = weighted ? problem.weights : undefined;
      const isOwn = protocol === problem.protocol && weighted === hasWeights;
      const result = isOwn ? baseline : prioritize({ ...problem, protocol, weights, statistic, seed: undefined });
      return {
        protocol,
        weighted,
        result,
        seats: categories.map(([category, members]) => ({
          category,
          size: members.length,
          groups: expectedSeats(result, members),
        })),
        facingLottery: result.ids.filter((id) => result.group(id) === undefined).length,
        moved: result.ids.filter((id) => !sameChances(result, baseline, id)).sort(),
      };
    }),
  );
}

function sameChances(a: Prioritization, b: Prioritization, id: string): boolean {
  const [these, those] = [a.chances(id), b.chances(id)];
  return (
    these.length === those.length &&
    these.every(({ group, probability }, i) => group === those[i].group && probability.equals(those[i].probability))
  );
}

/** The seats that these applicants can expect in each group before a draw, best group first. */
export function expectedSeats(
  result: Prioritization,
  members: readonly { id: string }[],
): { group: number; seats: number }[] {
  const shares = [...groupBy(members, ({ id }) => result.chances(id))].flatMap(([chances, equals]) =>
    chances.map(({ group, probability }) => ({ group, seats: probability.mul(equals.length) })),
  );
  return Array.from(
    groupBy(shares, ({ group }) => group),
    ([group, parts]) => ({
      group,
      seats: parts
        .map(({ seats }) => seats)
        .reduce((a, b) => a.add(b))
        .valueOf(),
    }),
  ).sort((a, b) => a.group - b.group);
}
