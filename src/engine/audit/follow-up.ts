// Checks one step after offers from its four guarantees, without applying the rule.

import type { Market, Programme } from "../placement/market.ts";

export interface FollowUpViolation {
  rule: "worse-off" | "skipped" | "idle-place" | "beyond-number";
  programme?: string;
  id?: string;
}

type ProgrammeOf = (id: string) => string | undefined;

interface Tally {
  programme: Programme;
  /** Undefined for anyone whom it would not take. */
  turnOf: (id: string) => number | undefined;
  filled: number;
  /** The latest turn among those who arrived in this step, or -1. */
  lastNewcomer: number;
}

function talliesOf({ applicants, programmes }: Market): Map<string, Tally> {
  const commonOrder = new Map(applicants.map(({ id }, turn) => [id, turn]));
  return new Map(
    programmes.map((programme) => {
      // Reversed, so that the first mention of an applicant is the one kept.
      const own = programme.ranking?.map((id, turn) => [id, turn] as const).reverse();
      const order = own ? new Map(own) : commonOrder;
      const turnOf = (id: string): number | undefined =>
        (programme.eligible?.(id) ?? true) ? order.get(id) : undefined;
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
  for (const { id, choices } of market.applicants) {
    const programme = after(id);
    const tally = programme === undefined ? undefined : tallies.get(programme);
    if (tally) tally.filled++;
    if (programme === before(id)) continue;
    if (regard(choices, programme) >= regard(choices, before(id)))
      violations.push({ rule: "worse-off", programme, id });
    // Someone who is in no queue at all has passed everyone in it.
    if (tally) tally.lastNewcomer = Math.max(tally.lastNewcomer, tally.turnOf(id) ?? Infinity);
  }

  for (const { programme, filled, lastNewcomer } of tallies.values()) {
    if (lastNewcomer >= 0 && filled > programme.places)
      violations.push({ rule: "beyond-number", programme: programme.id });
    if (lastNewcomer === Infinity) violations.push({ rule: "skipped", programme: programme.id });
  }

  for (const { id, choices } of market.applicants) {
    for (const programme of choices.slice(0, regard(choices, after(id)))) {
      const tally = tallies.get(programme);
      const turn = tally?.turnOf(id);
      if (!tally || turn === undefined) continue;
      if (tally.filled < tally.programme.places) violations.push({ rule: "idle-place", programme, id });
      if (turn < tally.lastNewcomer) violations.push({ rule: "skipped", programme, id });
    }
  }
  return violations;
}
