// How a letter ends: each ticket that counted for her, and how to check it.

import { inStrictOrder } from "../../../engine/groups/capacities.ts";
import { prioritize } from "../../../engine/groups/prioritize.ts";
import { canonicalText, ticket, type Purpose } from "../../../engine/ticket.ts";
import { letterWords } from "../../../messages/documents.ts";
import type { Words } from "../../../messages/index.ts";
import { beaconRoundFor } from "../../record.ts";
import { whoIsTied, type RoundResult } from "../../round-result.ts";
import { NOTHING_SINCE } from "../../season-facts.ts";
import type { Steps } from "../decisive-steps.ts";
import type { LetterSource, Section } from "../letter-source.ts";

const IN_ORDER_OF_DRAWING = ["rank", "group", "order"] as const;

/** A queue for groups is a strict order, so there even a tie that decided no group is drawn. */
function tiedInQueue({ problem }: RoundResult): RoundResult["tiedFor"] {
  return whoIsTied(prioritize(inStrictOrder(problem)).ties());
}

/** Returns the way to tell which lotteries bore on her result. */
function lotteriesIn({ round, season }: LetterSource, stepsOf: (id: string) => Steps): (id: string) => Purpose[] {
  const { placement, tiedFor, result } = round;
  const tiedForOrder = new Set(placement?.order.ties.flatMap(({ ids }) => ids));
  const inQueue = season && !placement ? tiedInQueue(round) : undefined;
  return (id) => {
    const steps = stepsOf(id);
    const mayHaveQueued = inQueue !== undefined && result.group(id) !== 1;
    return IN_ORDER_OF_DRAWING.filter((purpose) => {
      if (purpose === "order") return steps.order && tiedForOrder.has(id);
      return steps.group && (tiedFor[purpose].has(id) || (mayHaveQueued && inQueue[purpose].has(id)));
    });
  };
}

export function ticketsSection(source: LetterSource, stepsOf: (id: string) => Steps, words: Words): Section {
  const { round, season, lateSeed, known = NOTHING_SINCE } = source;
  const seed = round.problem.seed ?? lateSeed;
  // Nobody may learn a trial's seed, and without it a ticket cannot be checked.
  if (seed === undefined || round.isTrial || round.tieBreaker !== undefined) return () => [];
  const text = letterWords(words).tickets;
  const beaconRound = beaconRoundFor(seed, source.facts?.history);
  const fromBeacon = beaconRound === undefined ? [] : [words.beacon.source(beaconRound)];
  const lotteriesOf = round.problem.seed === undefined ? () => [] : lotteriesIn(source, stepsOf);
  return (id) => {
    const tickets = season?.participants.get(id)?.isLate
      ? [text.late(ticket(seed, "order", id))]
      : lotteriesOf(id).map((purpose) => text.own(purpose, ticket(seed, purpose, id)));
    if (tickets.length === 0) return [];
    const drawnAs = known.idOf(id) === id ? [] : [text.drawnAs(id, known.idOf(id))];
    return [...tickets, ...drawnAs, text.check(canonicalText(seed)!, canonicalText(id)!), ...fromBeacon].map(
      (sentence) => [sentence],
    );
  };
}
