import type { Topic } from "../../intake/topics.ts";
import type { Words } from "../../messages/index.ts";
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

function groups({ preview }: Draft, { pane }: Words): string {
  return preview?.capacities.length ? pane.seats(preview.capacities, preview.applicants) : "";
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
