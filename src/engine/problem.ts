// A prioritization problem (section 2.1), and the errors that refuse one. README.md defines the engine's words.

export const PROTOCOLS = ["proportional", "uniform", "speeds", "parallel-speeds"] as const;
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
}

export interface Problem {
  applicants: readonly Membership[];
  capacities: readonly number[];
  protocol: Protocol;
  weights?: Readonly<Record<string, Quantity>>;
  statistic?: Statistic;
  statisticWeights?: Readonly<Record<string, Quantity>>;
  seed?: string;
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

export function usesSpeeds(protocol: Protocol): boolean {
  return protocol === "speeds" || protocol === "parallel-speeds";
}

export function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 0;
}

export function checkSettings({ protocol, statistic, weights, statisticWeights, capacities }: Problem): void {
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
  if (capacities.length === 0) throw new ProblemError("At least one capacity is needed.");
  const bad = capacities.findIndex((capacity) => !isCount(capacity));
  if (bad >= 0) throw new ProblemError(`The capacity of group ${bad + 1} must be a whole number, 0 or more.`);
}
