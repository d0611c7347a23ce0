import type { Among, OwnThreshold } from "../shapes.ts";
import { counted, listed } from "./grammar.ts";
import { tierNamed } from "./letter-reasons.ts";

// What a letter says of tiers, bounds, a threshold and a budget. Amounts come as text.

function amongFirst(among: Among, count: number): string {
  const first = count === 1 ? "its first applicant" : `among its first ${count}`;
  if (among === "shared") return "your shared rank lies on both sides of that line";
  return `you are ${among === "yes" ? "" : "not "}${first}`;
}

export const ruleLetters = {
  tier: (tier: string) =>
    `Applicants are taken tier by tier, and your tier is ${tierNamed(tier)}. Ranks and numbers of applicants here count only that tier.`,
  overtaken: (category: string) =>
    `Tiers go before ranks, so at least one applicant who ranks below you in ${category} comes before you.`,
  overtakes: (category: string) =>
    `Tiers go before ranks, so you come before at least one applicant who ranks above you in ${category}.`,
  givenSize: (category: string, size: number) =>
    `For ${category}, a set size of ${size} is used in place of the number of applicants.`,
  onlyApplicant: "The only applicant in a category counts as 0.",
  belowThreshold:
    "Your application is below the threshold, so under the rules it cannot be chosen, and is on no waiting list.",
  threshold: ({ column, value, best }: OwnThreshold) =>
    `To reach the threshold, ${column ? `"${column}"` : "the rank"} must be at ${best === "lowest" ? "most" : "least"} ${value}.`,
  minimumsFirst: "Applicants within their category's minimum go before all others.",
  tiersFirst: (afterMinimums: boolean) =>
    `${afterMinimums ? "Next, an" : "An"} earlier tier goes before a later one, whatever the positions.`,
  passedOver: (byMaximum: boolean, byThreshold: boolean) =>
    `Anyone ${listed([...(byMaximum ? ["beyond a category's maximum"] : []), ...(byThreshold ? ["below the threshold"] : [])], "or")} is passed over.`,
  otherwise: "Apart from that, the lowest positions go first.",
  minimum: (category: string, count: number, among: Among) =>
    `${category} has a minimum of ${count}, and ${amongFirst(among, count)}.`,
  maximum: (category: string, count: number, among: Among) =>
    count === 0
      ? `${category} has a maximum of 0.`
      : `${category} has a maximum of ${count}, and ${amongFirst(among, count)}.`,
  countedAhead: (ahead: number) => `That count starts with its ${counted(ahead, "applicant")} in earlier tiers.`,
  beyondMaximum: "Nobody beyond a maximum is chosen, whatever the position.",
  /** Follows the position on a group's last seat. */
  heat: (tier: string | undefined, isWithinMinimum: boolean) =>
    `${tier === undefined ? "" : ` in tier ${tierNamed(tier)}`}${isWithinMinimum ? ", among those within a minimum" : ""}`,
  cost: (cost: string) => `The amount for your application is ${cost}.`,
  budget: (budget: string, awards: number) =>
    `The budget of ${budget} was enough for the first ${counted(awards, "application")} in this order, however any ties fall.`,
  budgetTooSmall: (budget: string) => `The budget of ${budget} could not be sure to pay for the first in this order.`,
  noSkipping: "Nobody is skipped for someone who asks for less.",
  lateMissed: "Some who applied on time got no seat, so a late application gets none either.",
  queueByTier: "An earlier tier goes first there too.",
  queueMinimums: "Among those with no offer, a category that holds fewer than its minimum is served first.",
  queueMaximums: "A category that holds its maximum gets no further offer.",
  queueMayChange: "So your number can go up as well as down when others reply.",
  heldBack: (category: string, count: number) =>
    `You have no number on the waiting list at present, because ${category} has a maximum of ${count}, and offers and those who wait ahead of you leave no room under it.`,
  queueBudget:
    "The first on the waiting list gets an offer only when the money that is left covers the whole amount, and until then those behind must wait too.",
};
