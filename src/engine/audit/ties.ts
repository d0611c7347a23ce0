import { ticket, type Purpose } from "../ticket.ts";

export interface Tied {
  id: string;
  tieBreaker?: number;
}

/** Returns a function that tells whether the first of two equals goes first. Nobody wins a lottery that is undrawn. */
export function tieJudge(purpose: Purpose, seed: string | undefined): (first: Tied, second: Tied) => boolean {
  // A tie is judged pair by pair, so remembering one ticket halves the hashing.
  let last: { id: string; ticket: string } | undefined;
  return (first, second) => {
    if (first.tieBreaker !== undefined && second.tieBreaker !== undefined) return first.tieBreaker < second.tieBreaker;
    if (seed === undefined) return false;
    const firstTicket = last?.id === first.id ? last.ticket : ticket(seed, purpose, first.id);
    last = { id: second.id, ticket: ticket(seed, purpose, second.id) };
    return firstTicket < last.ticket;
  };
}
