// Checks one step after offers from its four guarantees, without applying the rule.

import type { Market, Programme } from "../../placement/market.ts";

export interface FollowUpViolation {
  rule: "worse-off" | "skipped" | "idle-place" | "beyond-number";
  programme?: string;
  id?: string;
}

type ProgrammeOf = (id: string) => string | undefined;

interface Tally {
  programme: Programme;
  /** Undefined for anyone whom it would not take. */
  turnOf: (id: string, commonTurn: number) => number | undefined;
  filled: number;
  /** The latest turn among those who arrived in this step, or -1. */
  lastNewcomer: number;
}

function talliesOf({ programmes }: Market): Map<string, Tally> {
  return new Map(
    programmes.map((programme) => {
      // Reversed, so that the first mention of an applicant is the one kept.
      const own = programme.ranking?.map((id, turn) => [id, turn] as const).reverse();
      const ownTurns = own && new Map(own);
      const turnOf = (id: string, commonTurn: number): number | undefined => {
        if (programme.eligible && !programme.eligible(id)) return undefined;
        return ownTurns ? ownTurns.get(id) : commonTurn;
      };
      return [programme.id, { programme, turnOf, filled: 0, lastNewcomer: -1 }];
    }),
  );
}

/** Lower is better. Having nothing, or something that she did not choose, comes after every choice. */
function regard(choices: readonly string[], programme: string | undefined): number {
  const index = programme === undefined ? -1 : choices.indexOf(programme);
  return index < 0 ? choices.length : index;
}

export function auditFollowUp(market: Market, before: ProgrammeOf, after: ProgrammeOf): FollowUpViolation[] {
  const tallies = talliesOf(market);
  const violations: FollowUpViolation[] = [];
  for (const [commonTurn, { id, choices }] of market.applicants.entries()) {
    const programme = after(id);
    const tally = programme === undefined ? undefined : tallies.get(programme);
    if (tally) tally.filled++;
    if (programme === before(id)) continue;
    if (regard(choices, programme) >= regard(choices, before(id)))
      violations.push({ rule: "worse-off", programme, id });
    // Someone who is in no queue at all has passed everyone in it.
    if (tally) tally.lastNewcomer = Math.max(tally.lastNewcomer, tally.turnOf(id, commonTurn) ?? Infinity);
  }

  for (const { programme, filled, lastNewcomer } of tallies.values()) {
    if (lastNewcomer >= 0 && filled > programme.places)
      violations.push({ rule: "beyond-number", programme: programme.id });
    if (lastNewcomer === Infinity) violations.push({ rule: "skipped", programme: programme.id });
  }

  for (const [commonTurn, { id, choices }] of market.applicants.entries()) {
    const own = after(id);
    for (const programme of choices) {
      if (programme === own) break;
      const tally = tallies.get(programme);
      const turn = tally?.turnOf(id, commonTurn);
      if (!tally || turn === undefined) continue;
      if (tally.filled < tally.programme.places) violations.push({ rule: "idle-place", programme, id });
      if (turn < tally.lastNewcomer) violations.push({ rule: "skipped", programme, id });
    }
  }
  return violations;
}
