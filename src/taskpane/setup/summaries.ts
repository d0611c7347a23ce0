import type { Topic } from "../../intake/topics.ts";
import type { Words } from "../../messages/index.ts";
import { readBackWords } from "../../messages/read-back.ts";
import type { Draft } from "./draft.ts";
import { isOrderOpen } from "./steps.ts";

// What a closed step says of itself. Each gives "" while it has nothing to tell.

function applicants({ plan, preview }: Draft, { pane, guide }: Words): string {
  if (!preview?.categories.length) return "";
  const understood = pane.understood(preview.applicants, preview.categories.length, preview.withdrawn);
  const { layout, order } = plan.setup;
  // Scores read as ranks would put the best last, so this is never folded away.
  return layout === "rows" && order.length > 0 ? `${understood} ${guide.rankedBy(order[0])}` : understood;
}

/** The seats, or the budget that takes their place. */
export function seatsSummary({ plan, preview }: Draft, words: Words): string {
  if (!preview?.capacities.length) return "";
  const { budget } = preview.readBack?.further ?? {};
  if (budget) return readBackWords(words).budget(budget, preview.applicants);
  // A threshold or a maximum may keep more applicants out than the seats do.
  const { threshold, bounds } = plan.setup;
  const isBySeatsAlone =
    threshold === undefined &&
    (bounds?.maximum === undefined || preview.readBack?.further.quotas.every(({ maximum }) => maximum === undefined));
  return words.pane.seats(preview.capacities, isBySeatsAlone ? preview.applicants : 0);
}

function groups(draft: Draft, words: Words): string {
  const text = readBackWords(words);
  const { tiers = [], threshold, quotas = [] } = draft.preview?.readBack?.further ?? {};
  const sentences = [
    seatsSummary(draft, words),
    tiers.length > 0 && text.tiersInShort(tiers),
    threshold && text.thresholdInShort(threshold.count),
    quotas.length > 0 && text.quotasInShort(quotas.length),
  ];
  return sentences.filter(Boolean).join(" ");
}

function programmes({ plan, preview }: Draft, { guide }: Words): string {
  if (!plan.setup.placement) return guide.groupsOnly;
  const criteria = preview?.account.criteria ?? [];
  if (criteria.length === 0) return "";
  const places = criteria.reduce((sum, programme) => sum + programme.places, 0);
  return guide.programmes(criteria.length, places, criteria.filter(({ asRead }) => asRead !== "").length);
}

function order({ plan: { setup } }: Draft, { guide }: Words): string {
  if (!setup.placement || isOrderOpen(setup)) return "";
  const { scores } = setup.placement;
  return scores.length > 0 ? guide.orderByScores(scores) : guide.orderWithoutScores(setup.tieBreaker?.header);
}

export const SUMMARIES: Record<Topic, (draft: Draft, words: Words) => string> = {
  applicants,
  groups,
  programmes,
  order,
};
