import { memoized } from "../../common/collections.ts";
import type { Band } from "../../engine/groups/rules/heats.ts";
import { hasBounds } from "../../engine/problem.ts";
import { drawnPosition } from "../letters/working/position.ts";
import { missedGroup, type RoundResult, seatsTaken } from "../round-result.ts";
import { tierOf } from "./in-force.ts";
import { ranksByCategory } from "./own-ranks.ts";

// Where a minimum, a maximum or a tier made a result differ from what positions or ranks alone would give.

/** Positions that are closer than this share of their size are taken as level. */
const CLOSE = 1e-12;

interface Finisher {
  id: string;
  group: number;
  band: Band | undefined;
  tier: number;
  position: number;
}

function isLevelOrAhead(a: Finisher, b: Finisher): boolean {
  return a.tier === b.tier ? a.position <= b.position * (1 + CLOSE) : a.tier < b.tier;
}

/** Of a round in which everyone's group is decided. Both lists are in the order of the sheets. */
export function boundEffects(round: RoundResult): { movedAhead: string[]; passedOver: string[] } {
  const { problem, result } = round;
  const finishers = (hasBounds(problem) ? round.ids : []).map((id): Finisher => ({
    id,
    group: result.group(id)!,
    band: result.band(id),
    tier: tierOf(round, id),
    position: drawnPosition(round, id),
  }));
  const inBand = (wanted: Band): Finisher[] => finishers.filter(({ band = "open" }) => band === wanted);
  const open = inBand("open").sort((a, b) => a.tier - b.tier || a.position - b.position);
  const firstBehind = memoized((group: number) => open.find((other) => other.group > group));
  const lastSeated = open.filter(({ group }) => group !== missedGroup(round)).at(-1);
  const hasEmptySeats = seatsTaken(round) < problem.capacities.reduce((sum, seats) => sum + seats, 0);
  const movedAhead = inBand("minimum").filter((one) => {
    const other = firstBehind(one.group);
    return other !== undefined && isLevelOrAhead(other, one);
  });
  const passedOver = inBand("maximum").filter(
    (one) => hasEmptySeats || (lastSeated !== undefined && isLevelOrAhead(one, lastSeated)),
  );
  return { movedAhead: movedAhead.map(({ id }) => id), passedOver: passedOver.map(({ id }) => id) };
}

/** Those with a worse group than someone of an earlier tier who is ranked lower in their category. */
export function overtakenThroughTiers({ problem, result, ids }: RoundResult): string[] {
  const overtaken = new Set<string>();
  for (const runs of ranksByCategory(problem).values()) {
    // Of those ranked lower: the best group in each tier.
    const bestBelow = new Map<number, number>();
    for (const run of runs.reverse()) {
      for (const { id, tier = 1 } of run) {
        if ([...bestBelow].some(([other, group]) => other < tier && group < result.group(id)!)) overtaken.add(id);
      }
      for (const { id, tier = 1 } of run)
        bestBelow.set(tier, Math.min(bestBelow.get(tier) ?? Infinity, result.group(id)!));
    }
  }
  return ids.filter((id) => overtaken.has(id));
}
