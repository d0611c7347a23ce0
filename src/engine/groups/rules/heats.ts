import { hasBounds, type Problem, ProblemError } from "../../problem.ts";
import { bucketStarts } from "../fast/radix-sort.ts";
import { laneOf, membershipsOf, type Rankings } from "../fast/rankings.ts";
import type { Runners } from "../runners.ts";
import type { Bounds } from "./bounds.ts";

// Minimums, tiers, maximums and the threshold are one idea: runners finish heat by heat, and by position inside a heat.
// That is only a choice of speeds (proposition 1), so chances stay exact.

/** In the order of finishing. Those beyond a maximum or below the threshold are never seated. */
const BANDS = ["minimum", "open", "maximum", "threshold"] as const;
export type Band = (typeof BANDS)[number];

export interface Heats {
  /** A heat is a band and a tier, numbered in that order. */
  heatOfRunner: Int32Array;
  count: number;
  tiers: number[];
  withinMinimums: number;
  seatable: number;
}

export function bandOf(heats: Heats | undefined, runner: number): Band {
  return heats ? BANDS[Math.floor(heats.heatOfRunner[runner] / heats.tiers.length)] : "open";
}

export function tierOf(heats: Heats | undefined, runner: number): number {
  return heats ? heats.tiers[heats.heatOfRunner[runner] % heats.tiers.length] : 1;
}

type HeatOf = (band: Band, tier: number) => number;

function heatsOfPlaces(rankings: Rankings, { minimums, maximums }: Bounds, heatOf: HeatOf): Int32Array {
  const { ids, lanes, categoryStart, membershipAtPlace, placesFrom, belowThreshold } = rankings;
  const heats = new Int32Array(membershipAtPlace.length);
  for (const { category, tier, from, to } of lanes) {
    const after = (count: number): number => Math.min(to, Math.max(from, categoryStart[category] + count));
    heats.fill(heatOf("minimum", tier), from, after(minimums[category]));
    heats.fill(heatOf("open", tier), after(minimums[category]), after(maximums[category]));
    heats.fill(heatOf("maximum", tier), after(maximums[category]), to);
    if (!belowThreshold) continue;

    const barred = heatOf("threshold", tier);
    for (let place = from; place < to; place++) {
      const membership = membershipAtPlace[place];
      if (belowThreshold[membership]) heats[place] = barred;
      if (belowThreshold[membership] !== belowThreshold[membershipAtPlace[placesFrom[membership]]]) {
        throw new ProblemError(`"${ids[membership]}" shares her rank with someone on the other side of the threshold.`);
      }
    }
  }
  return heats;
}

function heatsOfApplicants(rankings: Rankings, heatOf: HeatOf): Int32Array {
  return Int32Array.from(rankings.ids, (id, applicant) => {
    const memberships = membershipsOf(rankings, applicant);
    const [tier, ...others] = memberships.map((membership) => laneOf(rankings, membership).tier);
    if (others.some((other) => other !== tier)) throw new ProblemError(`"${id}" has two different tiers.`);
    const isBarred = memberships.every((membership) => rankings.belowThreshold?.[membership]);
    return heatOf(isBarred ? "threshold" : "open", tier);
  });
}

/** Undefined if everyone is in one heat, as in the paper. */
export function heatsOf(
  problem: Problem,
  rankings: Rankings,
  bounds: Bounds,
  { arePlaces }: Runners,
): Heats | undefined {
  if (!rankings.isTiered && !rankings.belowThreshold && !hasBounds(problem)) return undefined;
  const tiers = [...new Set(rankings.lanes.map(({ tier }) => tier))].sort((a, b) => a - b);
  const tierNumbers = new Map(tiers.map((tier, number) => [tier, number]));
  const heatOf: HeatOf = (band, tier) => BANDS.indexOf(band) * tiers.length + tierNumbers.get(tier)!;
  const heatOfRunner = arePlaces ? heatsOfPlaces(rankings, bounds, heatOf) : heatsOfApplicants(rankings, heatOf);

  const count = BANDS.length * tiers.length;
  const starts = bucketStarts(heatOfRunner, count);
  const before = (band: Band): number => starts[heatOf(band, tiers[0])];
  return { heatOfRunner, count, tiers, withinMinimums: before("open"), seatable: before("maximum") };
}
