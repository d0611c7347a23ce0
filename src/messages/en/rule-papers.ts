import { counted, listed } from "./grammar.ts";

// What the sheets and the committee report say of tiers, bounds, a threshold and a budget. Amounts come as text.

const sheets = {
  headers: {
    tier: "Tier",
    rankInTier: "Rank in tier",
    countedOutOf: "Counted out of",
    cost: "Cost",
    amount: "Amount",
    ruleApplied: "Rule applied",
    minimum: "Minimum",
    maximum: "Maximum",
    size: "Size",
    belowThreshold: "Below the threshold",
    moneyAsked: "Money asked for",
    moneyUsed: "Money used",
    moneyExpected: "Money expected",
  },
  applied: {
    minimum: "Within the minimum",
    maximum: "Beyond the maximum",
    threshold: "Below the threshold",
    budget: "Beyond the budget",
    shortOfMinimum: "Category below its minimum",
    atMaximum: "Held back by the maximum",
  },
  assignmentFinal: (hasMinimums: boolean, hasTiers: boolean) =>
    `Everyone's group is decided. Seats go ${hasMinimums ? "first to those within a minimum, then " : ""}by ${hasTiers ? "tier, then by " : ""}lowest position.`,
  used: (budget: string, awards: number, used: string) => `${used} of ${budget} goes to ${counted(awards, "award")}.`,
  expected: (budget: string, awards: number, used: string) =>
    `Not drawn yet. The budget of ${budget} pays for ${counted(awards, "award")}, which will use ${used} on average.`,
  left: (left: string) => `Left: ${left}.`,
  over: (excess: string) => `Over the budget by ${excess}.`,
  next: (id: string, cost: string) => `Next: ${id}, who needs ${cost}.`,
  nextUndrawn: "A tie must be decided to tell who is next.",
  nobodyNext: "Nobody else can be funded.",
  beforeOffers: "Before offers:",
  inTier: (tie: string, tier: string) => `${tie}, tier ${tier}`,
  withinMinimums: (tie: string) => `${tie}, within the minimums`,
};

const report = {
  funded: "Funded",
  notFunded: "Not funded",
  fundedByCategory: "Funded, by category",
  money: "Money",
  budget: "Budget",
  used: "Used",
  expected: "Expected to be used",
  expectedDetail: (awards: number) => `The average over the lottery's outcomes. Each has ${counted(awards, "award")}.`,
  left: "Left",
  over: "Over the budget",
  next: "Needed for the next award",
  nextFits: "It fits in what is left, and is offered when you send offers.",
  awards: "Awards",
  otherAwards: (count: number) => counted(count, "more award"),
  effects: "What the rules changed",
  ofFirstResult: "In the first result, before offers.",
  noEffects: "Nothing",
  byMinimum: "Moved ahead by a minimum",
  byMinimumDetail: "Each did better than someone who would otherwise be level or ahead.",
  byMaximum: "Passed over by a maximum",
  byMaximumDetail: "Each is level with or ahead of someone who got a seat, or a seat stayed empty.",
  byTier: "Overtaken through a tier",
  byTierDetail: "Each did worse than someone ranked lower in the same category.",
  belowThreshold: "Below the threshold",
  emptySeats: "Seats left empty",
  emptySeatsDetail: (byMaximum: boolean, byThreshold: boolean) =>
    `Everyone without a seat is ${listed([...(byMaximum ? ["beyond a maximum"] : []), ...(byThreshold ? ["below the threshold"] : [])], "or")}.`,
  budgetChanges: "Budget changed after offers",
  underMinimum: "Categories below their minimum",
  overMaximum: "Categories above their maximum",
  holds: (category: string, count: number, bound: number) => `${category} holds ${count}, not ${bound}`,
  tiers: "Tiers, first to last",
  minimums: "Minimums",
  maximums: "Maximums",
  sizes: "Sizes",
  count: (category: string, count: number) => `${category}: ${count}`,
  threshold: "Threshold",
  thresholdDetail: (column: string, value: number | string, best: "lowest" | "highest") =>
    `${column ? `"${column}"` : "The rank"} must be at ${best === "lowest" ? "most" : "least"} ${value}.`,
  budgetDetail: (budget: string) => `${budget}, given out in order. Nobody is skipped for someone cheaper.`,
};

export const rulePapers = { sheets, report };
