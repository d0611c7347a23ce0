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
  turns: Map<string, number>;
  accepts(id: string): boolean;
  filled: number;
  worstTurn: number;
}

/** Checks a placement from the definition of stability, without running deferred acceptance. */
export function auditMatching({ applicants, programmes }: Market, programmeOf: ProgrammeOf): MatchingViolation[] {
  const commonTurns = new Map(applicants.map(({ id }, index) => [id, index]));
  const tallies = new Map(programmes.map((programme) => [programme.id, emptyTally(programme, commonTurns)]));
  const wrongAdmissions = tallyAdmissions(applicants, programmeOf, tallies);
  return [...wrongAdmissions, ...blockingPairs(applicants, programmeOf, tallies)];
}

function emptyTally({ places, ranking, eligible }: Programme, commonTurns: Map<string, number>): Tally {
  const turns = ranking ? firstMentions(ranking) : commonTurns;
  const accepts = (id: string): boolean => turns.has(id) && (eligible?.(id) ?? true);
  return { places, turns, accepts, filled: 0, worstTurn: -1 };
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
  for (const { id, choices } of applicants) {
    const programme = programmeOf(id);
    if (programme === undefined) continue;
    const tally = tallies.get(programme);
    if (!tally?.accepts(id) || !choices.includes(programme)) violations.push({ rule: "eligibility", programme, id });
    if (!tally) continue;
    tally.filled++;
    tally.worstTurn = Math.max(tally.worstTurn, tally.turns.get(id) ?? Infinity);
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
  for (const { id, choices } of applicants) {
    const own = programmeOf(id);
    for (const programme of choices) {
      if (programme === own) break;
      const tally = tallies.get(programme);
      if (tally && wouldTake(tally, id)) violations.push({ rule: "blocking-pair", programme, id });
    }
  }
  return violations;
}

function wouldTake(tally: Tally, id: string): boolean {
  const hasRoom = tally.filled < tally.places || (tally.turns.get(id) ?? Infinity) < tally.worstTurn;
  return hasRoom && tally.accepts(id);
}
