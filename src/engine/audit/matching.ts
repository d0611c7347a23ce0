// Checks that a placement is stable.

import type { Market, Programme } from "../placement/market.ts";

export interface MatchingViolation {
  rule: "capacity" | "eligibility" | "blocking-pair";
  programme: string;
  id?: string;
}

type ProgrammeOf = (id: string) => string | undefined;

/** One programme, and a tally of those placed there. */
interface Tally {
  places: number;
  /** Infinite for anyone whom its own ranking does not list. */
  turnOf(id: string, commonTurn: number): number;
  accepts(id: string): boolean;
  filled: number;
  worstTurn: number;
}

/** Checks a placement from the definition of stability, without running deferred acceptance. */
export function auditMatching({ applicants, programmes }: Market, programmeOf: ProgrammeOf): MatchingViolation[] {
  const tallies = new Map(programmes.map((programme) => [programme.id, emptyTally(programme)]));
  const wrongAdmissions = tallyAdmissions(applicants, programmeOf, tallies);
  return [...wrongAdmissions, ...blockingPairs(applicants, programmeOf, tallies)];
}

function emptyTally({ places, ranking, eligible }: Programme): Tally {
  const ownTurns = ranking && firstMentions(ranking);
  const turnOf = (id: string, commonTurn: number): number => (ownTurns ? (ownTurns.get(id) ?? Infinity) : commonTurn);
  const accepts = (id: string): boolean => (ownTurns?.has(id) ?? true) && (eligible?.(id) ?? true);
  return { places, turnOf, accepts, filled: 0, worstTurn: -1 };
}

function firstMentions(ranking: readonly string[]): Map<string, number> {
  const turns = new Map<string, number>();
  ranking.forEach((id, index) => {
    if (!turns.has(id)) turns.set(id, index);
  });
  return turns;
}

/** Counts everyone into her programme's tally, and returns the admissions that should not have been made. */
function tallyAdmissions(
  applicants: Market["applicants"],
  programmeOf: ProgrammeOf,
  tallies: Map<string, Tally>,
): MatchingViolation[] {
  const violations: MatchingViolation[] = [];
  for (const [commonTurn, { id, choices }] of applicants.entries()) {
    const programme = programmeOf(id);
    if (programme === undefined) continue;
    const tally = tallies.get(programme);
    if (!tally?.accepts(id) || !choices.includes(programme)) violations.push({ rule: "eligibility", programme, id });
    if (!tally) continue;
    tally.filled++;
    tally.worstTurn = Math.max(tally.worstTurn, tally.turnOf(id, commonTurn));
    const isFirstTooMany = tally.filled === tally.places + 1;
    if (isFirstTooMany) violations.push({ rule: "capacity", programme });
  }
  return violations;
}

/** An applicant and a programme that would both rather have each other. */
function blockingPairs(
  applicants: Market["applicants"],
  programmeOf: ProgrammeOf,
  tallies: Map<string, Tally>,
): MatchingViolation[] {
  const violations: MatchingViolation[] = [];
  for (const [commonTurn, { id, choices }] of applicants.entries()) {
    const own = programmeOf(id);
    for (const programme of choices) {
      if (programme === own) break;
      const tally = tallies.get(programme);
      if (tally && wouldTake(tally, id, commonTurn)) violations.push({ rule: "blocking-pair", programme, id });
    }
  }
  return violations;
}

function wouldTake(tally: Tally, id: string, commonTurn: number): boolean {
  const hasRoom = tally.filled < tally.places || tally.turnOf(id, commonTurn) < tally.worstTurn;
  return hasRoom && tally.accepts(id);
}
