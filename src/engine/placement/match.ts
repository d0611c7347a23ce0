// Deferred acceptance, by which section 3.3 places applicants at programmes.

import { ProblemError } from "../problem.ts";
import { HeldApplicants } from "./fast/held-applicants.ts";
import { numberMarket, type NumberedMarket } from "./fast/numbered-market.ts";
import type { Market, Matching } from "./market.ts";

export type { Programme } from "./market.ts";

const NOBODY = -1;
const NOWHERE = -1;

/** Gale and Shapley's applicant-proposing deferred acceptance. */
export function match(market: Market): Matching {
  const numbered = numberMarket(market);
  const { applicantById } = numbered;
  const { programmes } = market;
  const programmeOf = new Int32Array(numbered.ids.length).fill(NOWHERE);
  deferredAcceptance(numbered).forEach(({ applicants }, programme) => {
    for (const applicant of applicants) programmeOf[applicant] = programme;
  });
  return {
    programme(id) {
      const applicant = applicantById.get(id);
      if (applicant === undefined) throw new ProblemError(`There is no applicant "${id}".`);
      const programme = programmeOf[applicant];
      return programme === NOWHERE ? undefined : programmes[programme].id;
    },
  };
}

/**
 * Each applicant proposes to her choices in turn. A programme holds the best of those who have proposed, and whoever
 * it rejects proposes to her next choice. Returns those whom each programme holds in the end.
 */
function deferredAcceptance({ ids, programmes, choices, choicesStart }: NumberedMarket): HeldApplicants[] {
  const heldBy = programmes.map(() => new HeldApplicants());

  /** Returns who is rejected: the proposer, someone whom she displaces, or nobody. */
  function propose(proposer: number, programme: number): number {
    const { places, eligible, ownTurns } = programmes[programme];
    const held = heldBy[programme];
    const turn = ownTurns ? ownTurns.get(ids[proposer]) : proposer;
    if (turn === undefined || places === 0) return proposer;
    const isFull = held.count === places;
    if (isFull && turn > held.worstTurn) return proposer;
    if (eligible && !eligible(ids[proposer])) return proposer;
    if (isFull) return held.replaceWorst(proposer, turn);
    held.add(proposer, turn);
    return NOBODY;
  }

  const nextChoice = choicesStart.slice();
  for (let newcomer = 0; newcomer < ids.length; newcomer++) {
    let proposer = newcomer;
    while (proposer !== NOBODY && nextChoice[proposer] < choicesStart[proposer + 1]) {
      const programme = choices[nextChoice[proposer]];
      nextChoice[proposer]++;
      proposer = propose(proposer, programme);
    }
  }
  return heldBy;
}
