import Fraction from "fraction.js";
import { compareKeys, memoized } from "../../../common/collections.ts";
import { type Problem, ProblemError, type Quantity } from "../../problem.ts";
import { amountFraction, hundredthsIn, requireAmount } from "../../quantity.ts";
import type { Rankings } from "../fast/rankings.ts";
import type { SortedRunners } from "../fast/sort-runners.ts";
import type { Runners } from "../runners.ts";
import { tieBreakerOf } from "../tie-breakers.ts";

// The seats that a budget pays for in every outcome of the lottery. Nobody is skipped for someone cheaper.

/** Wider than the rounding error of a sum of doubles. */
const CLOSE = 1e-9;

/** Each applicant's cost: as a double, and exactly for close calls. */
interface Costs {
  approximate: Float64Array;
  exact(applicant: number): Fraction;
}

function costsOf({ applicants }: Problem, rankings: Rankings): Costs {
  const { ids, applicantOfMembership, applicantStart, membershipsByApplicant } = rankings;
  const known = memoized((cost: Quantity | undefined) => amountFraction(cost));
  const givenFor = (applicant: number): Quantity | undefined =>
    applicants[membershipsByApplicant[applicantStart[applicant]]].cost;
  const exact = (applicant: number): Fraction =>
    known(givenFor(applicant)) ?? requireAmount(givenFor(applicant), `The cost of "${ids[applicant]}"`);

  const approximate = new Float64Array(ids.length);
  applicants.forEach(({ id, cost }, membership) => {
    const applicant = applicantOfMembership[membership];
    approximate[applicant] = hundredthsIn(cost) === undefined ? exact(applicant).valueOf() : Number(cost);
    const isSame = ids.length === applicants.length || known(cost)?.equals(exact(applicant));
    if (!isSame) throw new ProblemError(`"${id}" has two different costs.`);
  });
  return { approximate, exact };
}

/** The applicants, seat by seat, in the outcome that costs most at every number of seats. */
function* dearestOutcome(
  runners: Runners,
  sorted: SortedRunners,
  dearerFirst: (a: number, b: number) => number,
): Generator<number> {
  const applicantOf = runners.applicantOf.slice();
  for (let from = 0; from < applicantOf.length; from = runners.to[applicantOf[from]]) {
    const to = runners.to[applicantOf[from]];
    if (to - from > 1) applicantOf.subarray(from, to).sort(dearerFirst);
  }
  const { runnerAtSeat, tieTo } = sorted;
  for (let from = 0; from < runnerAtSeat.length; from = tieTo[runnerAtSeat[from]]) {
    const to = tieTo[runnerAtSeat[from]];
    if (to - from === 1) yield applicantOf[runnerAtSeat[from]];
    else
      yield* runnerAtSeat
        .slice(from, to)
        .map((runner) => applicantOf[runner])
        .sort(dearerFirst);
  }
}

export function seatsPaidFor(
  problem: Problem,
  rankings: Rankings,
  runners: Runners,
  sorted: SortedRunners,
  seatable: number,
): number {
  const budget = requireAmount(problem.budget, "The budget");
  const { approximate, exact } = costsOf(problem, rankings);
  const dearerFirst = (a: number, b: number): number =>
    approximate[b] - approximate[a] || (exact(a) === exact(b) ? 0 : exact(b).compare(exact(a)));
  // The user's own tie-breaker leaves only one outcome.
  const own = tieBreakerOf({ ...problem, seed: undefined }, rankings);
  const byOwn = (a: number, b: number): number =>
    compareKeys(own!.keyOf("rank", a), own!.keyOf("rank", b)) || dearerFirst(a, b);

  const seated: number[] = [];
  const roughBudget = budget.valueOf();
  let roughTotal = 0;
  let total: Fraction | undefined;
  for (const applicant of dearestOutcome(runners, sorted, own ? byOwn : dearerFirst)) {
    roughTotal += approximate[applicant];
    if (seated.length === seatable || roughTotal > roughBudget * (1 + CLOSE)) break;
    if (roughTotal >= roughBudget * (1 - CLOSE)) {
      total ??= seated.reduce((sum, earlier) => sum.add(exact(earlier)), new Fraction(0));
      total = total.add(exact(applicant));
      if (total.gt(budget)) break;
    }
    seated.push(applicant);
  }
  return seated.length;
}
