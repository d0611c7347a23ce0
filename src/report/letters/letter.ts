import type { Words } from "../../messages/index.ts";
import { choicesSection } from "./choices.ts";
import { groupSection } from "./group.ts";
import type { LetterSource, Paragraph } from "./letter-source.ts";
import { lateSection } from "./late.ts";
import { openingSection } from "./opening.ts";
import { orderSection } from "./order.ts";
import { rankSection } from "./rank.ts";
import { ticketsSection } from "./tickets.ts";
import { waitingForGroupsSection } from "./waiting-for-groups.ts";

/** Returns the way to write any applicant's letter: her outcome, then how it came about. It names nobody else. */
export function letterWriter(source: LetterSource, words: Words): (id: string) => string {
  const { round, season } = source;
  const opening = openingSection(source, words);
  const waiting = round.placement ? choicesSection(source, words) : waitingForGroupsSection(source, words);
  const tickets = ticketsSection(source, words);
  const onTime = [
    opening,
    rankSection(round, words),
    groupSection(source, words),
    orderSection(round, words),
    waiting,
    tickets,
  ];
  const late = [opening, lateSection(source, words), waiting, tickets];
  const ranked = new Set(round.ids);
  const paragraphsFor = (id: string): Paragraph[] => {
    if (ranked.has(id)) return onTime.flatMap((section) => section(id));
    return season?.participants.has(id) ? late.flatMap((section) => section(id)) : opening(id);
  };
  return (id) =>
    paragraphsFor(id)
      .filter((sentences) => sentences.length > 0)
      .map((sentences) => sentences.join(words.explain.betweenSentences))
      .join("\n\n");
}
