import Fraction from "fraction.js";
import { placeAt, type Lines } from "./fast/rankings.ts";
import { memoized } from "../../common/collections.ts";
import { indices } from "./fast/radix-sort.ts";
import { ProblemError, type Problem, type Quantity } from "../problem.ts";
import { requirePositive } from "../quantity.ts";
import { RunningTotals } from "./fast/running-totals.ts";
import { DOUBLES, FRACTIONS, statisticOf, weightedAverage, type Arithmetic } from "./statistics.ts";

/**
 * The runners of the paper's race, each with a finishing time: her position. Where every applicant has one
 * category a runner is a place in it, and applicants of equal rank share several. Otherwise it is an applicant.
 */
export interface Runners {
  approximate: Float64Array;
  exact(runner: number): Fraction;
  compare(a: number, b: number): number;
  /** The position as a number that owes not even its last digit to the order of rows. */
  shown(runner: number): number;
  /** An applicant's runners are [from, to), in ascending order of position. */
  from: Int32Array;
  to: Int32Array;
  /** Who holds each runner before any lottery. */
  applicantOf: Int32Array;
}

type Times = Pick<Runners, "approximate" | "exact"> & Partial<Pick<Runners, "compare" | "shown">>;

export function enterRunners(problem: Problem, lines: Lines): Runners {
  if (problem.protocol === "parallel-speeds") return oneEach(lines, parallelTimes(problem, lines));
  if (problem.protocol === "speeds") return onePerPlace(lines, relayTimes(problem, lines));
  const steps = weightsOf(problem.weights, lines).map((weight, category) => {
    const size = lines.categoryStart[category + 1] - lines.categoryStart[category];
    return weight.mul(problem.protocol === "proportional" ? size : 1).inverse();
  });
  return problem.statistic
    ? oneEach(lines, statisticTimes(problem, lines, steps))
    : onePerPlace(lines, steadyTimes(lines, steps));
}

function completed(times: Times): Required<Times> {
  return {
    compare: (a, b) => times.exact(a).compare(times.exact(b)),
    shown: (runner) => times.approximate[runner],
    ...times,
  };
}

function onePerPlace(lines: Lines, times: Times): Runners {
  // With one entry each, entries and applicants have the same numbers.
  return { ...completed(times), from: lines.equalsFrom, to: lines.equalsTo, applicantOf: lines.entryAtSpot };
}

function oneEach(lines: Lines, times: Times): Runners {
  const all = indices(lines.ids.length + 1);
  return { ...completed(times), from: all.subarray(0, -1), to: all.subarray(1), applicantOf: all.subarray(0, -1) };
}

function weightsOf(weights: Problem["weights"], { categories }: Lines): Fraction[] {
  const given = new Map(Object.entries(weights ?? {}));
  const known = new Set(categories);
  const unknown = [...given.keys()].find((category) => !known.has(category));
  if (unknown !== undefined) throw new ProblemError(`There is a weight for "${unknown}", but nobody in that category.`);
  return categories.map((category) =>
    given.has(category) ? requirePositive(given.get(category), `The weight of "${category}"`) : new Fraction(1),
  );
}

/** Definitions 2 and 4: a category's applicants finish one fixed step apart. */
function steadyTimes({ categoryStart, entryAtSpot }: Lines, steps: Fraction[]): Times {
  const approximate = new Float64Array(entryAtSpot.length);
  const categoryAt = new Int32Array(entryAtSpot.length);
  const numerators = steps.map((step) => Number(step.n));
  const denominators = steps.map((step) => Number(step.d));
  const placeOf = (spot: number): number => spot - categoryStart[categoryAt[spot]] + 1;
  steps.forEach((_, category) => {
    for (let spot = categoryStart[category]; spot < categoryStart[category + 1]; spot++) {
      categoryAt[spot] = category;
      approximate[spot] = (placeOf(spot) * numerators[category]) / denominators[category];
    }
  });
  const exact = (spot: number): Fraction => steps[categoryAt[spot]].mul(placeOf(spot));
  const compare = (a: number, b: number): number => {
    const left = placeOf(a) * numerators[categoryAt[a]] * denominators[categoryAt[b]];
    const right = placeOf(b) * numerators[categoryAt[b]] * denominators[categoryAt[a]];
    return Math.max(left, right) <= Number.MAX_SAFE_INTEGER ? left - right : exact(a).compare(exact(b));
  };
  return { approximate, exact, compare };
}

/** Section 3.2. Applicants of equal rank share the mean of the places they cover. */
function statisticTimes(problem: Problem, lines: Lines, steps: Fraction[]): Times {
  const { statistic = "average" } = problem;
  const { categoryOfEntry, categoryStart, equalsFrom, equalsTo } = lines;
  const weights = weightsOf(problem.statisticWeights, lines);
  const [roughSteps, roughWeights] = [steps, weights].map((list) => list.map((value) => value.valueOf()));
  const twicePlace = (entry: number): number =>
    equalsFrom[entry] + equalsTo[entry] + 1 - 2 * categoryStart[categoryOfEntry[entry]];
  // Worked out in the order of the entries, since an applicant's own lie far apart.
  const rough = new Float64Array(categoryOfEntry.length).map(
    (_, entry) => (roughSteps[categoryOfEntry[entry]] * twicePlace(entry)) / 2,
  );
  const precise = (entry: number): Fraction => steps[categoryOfEntry[entry]].mul(twicePlace(entry), 2);
  const combine = <Value>(
    applicant: number,
    valueOf: (entry: number) => Value,
    weightOf: Value[],
    arithmetic: Arithmetic<Value>,
  ): Value => {
    const entries = lines.entriesOf(applicant);
    const values = entries.map(valueOf);
    return statistic === "weighted"
      ? weightedAverage(
          values,
          entries.map((entry) => weightOf[categoryOfEntry[entry]]),
          arithmetic,
        )
      : statisticOf(statistic, values, arithmetic);
  };
  const exact = memoized((applicant: number) => combine(applicant, precise, weights, FRACTIONS));
  const roughOf = (entry: number): number => rough[entry];
  return {
    approximate: new Float64Array(lines.ids.length).map((_, applicant) =>
      combine(applicant, roughOf, roughWeights, DOUBLES),
    ),
    exact,
    shown: (applicant) => exact(applicant).valueOf(),
  };
}

function durationsOf({ applicants }: Problem): Fraction[] {
  const known = new Map<Quantity | undefined, Fraction>();
  return applicants.map(({ id, speed }) => {
    const duration = known.get(speed) ?? requirePositive(speed, `The speed of "${id}"`).inverse();
    known.set(speed, duration);
    return duration;
  });
}

/** Algorithm A: each applicant starts when the one above her in her category finishes. */
function relayTimes(problem: Problem, lines: Lines): Times {
  const { entryAtSpot, categoryOfEntry, categoryStart } = lines;
  const durations = durationsOf(problem);
  const approximate = new Float64Array(entryAtSpot.length);
  entryAtSpot.forEach((entry, spot) => {
    if (lines.equalsTo[entry] - lines.equalsFrom[entry] > 1) {
      throw new ProblemError(`"${lines.ids[entry]}" shares her rank, and the speeds protocol needs strict ranks.`);
    }
    const start = spot === categoryStart[categoryOfEntry[entry]] ? 0 : approximate[spot - 1];
    approximate[spot] = start + durations[entry].valueOf();
  });
  const totals = lines.categories.map(
    (_, category) => new RunningTotals((index) => durations[entryAtSpot[categoryStart[category] + index]]),
  );
  const totalsAt = (spot: number): RunningTotals => totals[categoryOfEntry[entryAtSpot[spot]]];
  return {
    approximate,
    exact: (spot) => totalsAt(spot).exact(placeAt(lines, spot)),
    compare: (a, b) => totalsAt(a).compare(placeAt(lines, a), totalsAt(b), placeAt(lines, b)),
  };
}

/** Algorithm Ã: everyone starts at once. */
function parallelTimes(problem: Problem, lines: Lines): Times {
  const durations = durationsOf(problem);
  const times = lines.ids.map((id, applicant) => {
    const [first, ...others] = lines.entriesOf(applicant);
    if (others.some((entry) => !durations[entry].equals(durations[first]))) {
      throw new ProblemError(`"${id}" has two different speeds.`);
    }
    return durations[first];
  });
  return { approximate: Float64Array.from(times, (time) => time.valueOf()), exact: (applicant) => times[applicant] };
}
