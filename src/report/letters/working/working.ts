import type { Words } from "../../../messages/index.ts";
import { choicesSection } from "./choices.ts";
import { decisiveSteps } from "../decisive-steps.ts";
import { groupSection } from "./group.ts";
import { lateSection } from "./late.ts";
import type { LetterSource, Section } from "../letter-source.ts";
import { orderSection } from "./order.ts";
import { rankSection } from "./rank.ts";
import { ticketsSection } from "./tickets.ts";
import { waitingForGroupsSection } from "./waiting-for-groups.ts";

/** Each step that bore on her result, with the figures to check it by. */
export function workingSection(source: LetterSource, words: Words): Section {
  const { round, season } = source;
  const stepsOf = decisiveSteps(source);
  const rank = rankSection(round, words);
  const group = groupSection(source, words);
  const order = orderSection(round, words);
  const late = lateSection(source, words);
  const waiting = round.placement ? choicesSection(source, words) : waitingForGroupsSection(source, words);
  const tickets = ticketsSection(source, stepsOf, words);
  return (id) => {
    if (season?.participants.get(id)?.isLate) return [...late(id), ...waiting(id), ...tickets(id)];
    const steps = stepsOf(id);
    const sections = [...(steps.group ? [rank, group] : []), ...(steps.order ? [order] : []), waiting, tickets];
    return sections.flatMap((section) => section(id));
  };
}
