// The arguments that say how a roster is turned into groups.

import { COUNTING_PROTOCOLS, STATISTICS } from "../engine/problem.ts";
import { surveyWeights, withoutZeros } from "../intake/instructions/weights-range.ts";
import type { Setup } from "../intake/setup.ts";
import type { Sources } from "../intake/sources.ts";
import { cellsOf, gridOf, isOmitted, type Call, type Range } from "./arguments.ts";

export interface SettingArguments {
  capacities?: Range;
  protocol?: unknown;
  seed?: unknown;
  weights?: Range;
  statistic?: Range;
}

export interface Settings {
  method: Pick<Setup, "protocol" | "statistic" | "bounds">;
  grids: Pick<Sources, "capacities" | "weights" | "statisticWeights">;
}

const NAMED_STATISTICS = STATISTICS.filter((name) => name !== "weighted");

export function readSeed(call: Call, { seed }: SettingArguments): string | undefined {
  return isOmitted(seed) ? undefined : call.name("seed", seed);
}

export function readSettings(call: Call, given: SettingArguments): Settings {
  const protocol = call.option("protocol", given.protocol, COUNTING_PROTOCOLS) ?? "proportional";
  // One cell names a statistic; more cells are the weights of the weighted one.
  const byWeights = !isOmitted(given.statistic) && cellsOf(given.statistic).flat().length > 1;
  const statistic = byWeights ? "weighted" : call.option("statistic", given.statistic, NAMED_STATISTICS);
  const { weights, bounds } = readWeightsRange(call, given.weights);
  const grids = {
    capacities: gridOf("capacities", cellsOf(given.capacities)),
    weights,
    statisticWeights: byWeights ? withoutZeros(gridOf("statistic", cellsOf(given.statistic))) : undefined,
  };
  return { method: { protocol, statistic, bounds }, grids };
}

function readWeightsRange(call: Call, range: Range | undefined): Pick<Sources, "weights"> & Pick<Setup, "bounds"> {
  if (isOmitted(range)) return {};
  const passed = gridOf("weights", cellsOf(range));
  const { bounds, unknown, zero } = surveyWeights(passed);
  if (unknown) call.failAt(unknown.at, call.text.unknownHeader(unknown.name), call.text.waysOut.weights);
  if (zero) call.failAt(zero.at, call.text.zeroOrNoBound(zero.column));
  return { weights: withoutZeros(passed), bounds };
}
