// A prioritization problem (section 2.1), and the errors that refuse one. README.md defines the engine's words.

/** Those that count everyone of a category alike. The first two are the paper's. */
export const COUNTING_PROTOCOLS = ["proportional", "uniform", "percent-rank", "midpoint"] as const;
export type CountingProtocol = (typeof COUNTING_PROTOCOLS)[number];

export const PROTOCOLS = [...COUNTING_PROTOCOLS, "speeds", "parallel-speeds"] as const;
export type Protocol = (typeof PROTOCOLS)[number];

export const STATISTICS = ["average", "weighted", "max", "min", "median"] as const;
export type Statistic = (typeof STATISTICS)[number];

/** Text such as "2/7" or "1.1" is read exactly; a number is the simplest fraction that agrees to 15 digits. */
export type Quantity = number | string;

/** One applicant's standing in one category. */
export interface Membership {
  id: string;
  category: string;
  /** Lower is better. Gaps and ties are allowed. */
  rank: number;
  speed?: Quantity;
  /** Replaces the lottery when every applicant has one. Lower goes first. */
  tieBreaker?: number;
  /** A whole number, the same in all her categories. Lower goes first, and 1 is assumed. */
  tier?: number;
  /** What her seat takes from a budget. */
  cost?: Quantity;
  /** She keeps her place and counts in her category's size, but is never seated. Under overlap, only if that holds in all. */
  isBelowThreshold?: boolean;
}

/** By category. */
export type Counts = Readonly<Record<string, number>>;

export interface Problem {
  applicants: readonly Membership[];
  capacities: readonly number[];
  protocol: Protocol;
  weights?: Readonly<Record<string, Quantity>>;
  statistic?: Statistic;
  statisticWeights?: Readonly<Record<string, Quantity>>;
  seed?: string;
  /** So many of a category's first go before everyone else. */
  minimums?: Counts;
  /** Only so many of a category's first may be seated. */
  maximums?: Counts;
  /** What stands for the number who applied, in each of a category's tiers. */
  sizes?: Counts;
  /** It makes one group, of as many seats as it pays for, and `capacities` is then not read. */
  budget?: Quantity;
}

/** The problem cannot be solved as given. */
export class ProblemError extends Error {
  override name = "ProblemError";
}

/** The user's tie-breaker was needed between two applicants, and is the same for both. */
export class TieBreakerError extends ProblemError {
  constructor(readonly ids: readonly [string, string]) {
    super(`"${ids[0]}" and "${ids[1]}" are tied and have the same tie-breaker.`);
  }
}

/** A minimum, maximum or size that cannot hold. `category` is missing where the minimums are too many together. */
export class BoundError extends ProblemError {
  constructor(
    readonly fault: "above-maximum" | "size-too-small" | "beyond-seats",
    message: string,
    readonly category?: string,
  ) {
    super(message);
  }
}

export function hasBounds({ minimums = {}, maximums = {} }: Pick<Problem, "minimums" | "maximums">): boolean {
  return Object.keys(minimums).length + Object.keys(maximums).length > 0;
}

export function usesSpeeds(protocol: Protocol): boolean {
  return protocol === "speeds" || protocol === "parallel-speeds";
}

export function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 0;
}

export function checkSettings(problem: Problem): void {
  const { protocol, statistic, weights, statisticWeights, capacities, budget } = problem;
  if (!PROTOCOLS.includes(protocol)) throw new ProblemError(`The protocol must be one of ${PROTOCOLS.join(", ")}.`);
  if (statistic !== undefined && !STATISTICS.includes(statistic)) {
    throw new ProblemError(`The statistic must be one of ${STATISTICS.join(", ")}.`);
  }
  if (usesSpeeds(protocol) && (statistic !== undefined || Object.keys(weights ?? {}).length > 0)) {
    throw new ProblemError(`The ${protocol} protocol takes neither weights nor a statistic.`);
  }
  if (statistic !== "weighted" && Object.keys(statisticWeights ?? {}).length > 0) {
    throw new ProblemError(`statisticWeights need the "weighted" statistic.`);
  }
  if (usesSpeeds(protocol) && usesMoreThanRanks(problem)) {
    throw new ProblemError(`The ${protocol} protocol takes no tiers, bounds, sizes or threshold.`);
  }
  if (statistic !== undefined && hasBounds(problem)) {
    throw new ProblemError("Minimums and maximums need categories that do not overlap, and so no statistic.");
  }
  if (budget !== undefined) return;
  if (capacities.length === 0) throw new ProblemError("At least one capacity is needed.");
  const bad = capacities.findIndex((capacity) => !isCount(capacity));
  if (bad >= 0) throw new ProblemError(`The capacity of group ${bad + 1} must be a whole number, 0 or more.`);
}

function usesMoreThanRanks(problem: Problem): boolean {
  const isSetApart = ({ tier = 1, isBelowThreshold = false }: Membership): boolean => tier !== 1 || isBelowThreshold;
  return hasBounds(problem) || Object.keys(problem.sizes ?? {}).length > 0 || problem.applicants.some(isSetApart);
}
