import { inTurn } from "../../../engine/offers/refill.ts";
import type { Season } from "../../../engine/offers/season.ts";
import { ruleLetterWords } from "../../../messages/documents.ts";
import type { Words } from "../../../messages/index.ts";
import { boundsIn, rulesInForce } from "../../rules/in-force.ts";
import { type LetterSource, type Section, wordsOfOffers } from "../letter-source.ts";
import { offeredGroupLabel } from "../outcome.ts";
import { aboutQueue } from "./rules.ts";

/** With one seat to a group, she waits for as many groups as there are applicants ahead of her. */
const MOST_LISTED = 10;

interface Turn {
  group: string;
  turn: number;
}

/** Each applicant's turns for the groups nearest to her own. Someone whom a maximum holds back has none. */
function nearestTurns(season: Season): Map<string, Turn[]> {
  const turns = new Map(Array.from(season.participants.keys(), (id): [string, Turn[]] => [id, []]));
  for (const [group, queue] of [...season.queues()].reverse()) {
    for (const [index, { id }] of inTurn(queue, season).entries()) {
      const own = turns.get(id)!;
      if (own.length < MOST_LISTED) own.unshift({ group, turn: index + 1 });
    }
  }
  return turns;
}

/** With no programmes there are waiting lists only after offers, and they are for better groups. */
export function waitingForGroupsSection(source: LetterSource, words: Words): Section {
  const { round, season } = source;
  if (!season) return () => [];
  const text = wordsOfOffers(source, words).choices;
  const turnsOf = nearestTurns(season);
  const rules = ruleLetterWords(words);
  const byTier = rulesInForce(round).tiers ? [rules.queueByTier] : [];
  return (id) => {
    const participant = season.participants.get(id)!;
    const turns = turnsOf.get(id)!.map(({ group, turn }) => ({ group: offeredGroupLabel(round, group, words), turn }));
    const waitsFor = season.waitsFor(participant);
    if (waitsFor.length === 0) return [];
    if (turns.length === 0) {
      const { category } = participant.claim!;
      return [[rules.heldBack(category, boundsIn(round.problem, category).maximum)]];
    }
    const sentences = [text.waitingForGroups(turns)];
    if (turns.length === MOST_LISTED && waitsFor.length > MOST_LISTED) sentences.push(text.waitingForMore);
    if (!participant.isLate) sentences.push(text.queueRule(round.tieBreaker), ...byTier);
    sentences.push(...aboutQueue(round, words));

    return [sentences];
  };
}
