import { counted } from "./grammar.ts";

const WHOLE_NUMBER = "Type a whole number, such as 33.";
const WHOLE_OR_BLANK = "Type a whole number, or leave it blank.";

export const ruleScreens = {
  title: "Budget, tiers and quotas",
  budget: "A budget in place of seats",
  costColumn: "Column of costs",
  budgetHint: "Applicants are funded in order until the next does not fit. Nobody is skipped for someone cheaper.",
  tiers: "Tiers, such as urgent before routine",
  tierColumn: "Column of tiers",
  tiersHint:
    "The lowest number goes first, whatever the ranks. If the column holds words, put them in order under Applicants.",
  threshold: "A threshold",
  thresholdField: (column: string, best: "lowest" | "highest") =>
    `${best === "highest" ? "Lowest" : "Highest"} "${column}" that can get a seat`,
  thresholdHint: "The others count in their category's size, but get no seat and are on no reserve list.",
  thresholdMistyped: "Type a number, such as 3.5 or 80%, or a grade once the grades are in order.",
  quotas: "Quotas for each category",
  quotaCells: "Weights and quotas",
  quotasHint:
    "A category's first go before everyone else, up to its minimum. None gets a seat beyond its maximum. A size, such as enrolment, counts in place of the number who applied. A blank asks nothing.",
  boundColumns: { minimum: "Column of minimums", maximum: "Column of maximums", size: "Column of sizes" },
  protocols: "More ways to count as equal",
  protocolsHint:
    "Adds two choices below, which some funders use. Only proportional and uniform are the protocols of the paper on which this method rests.",
  thresholdAfterOffers: "Those who miss the threshold count as without an offer, but wait for nothing.",

  unfinished: {
    rule: (label: string) => `"${label}" is ticked, but not filled in. Finish it below, or untick it.`,
    untick: "Untick it",
    numbers: (label: string) =>
      `What you entered under "${label}" is in no cell yet. Press the button beneath those fields, or discard it.`,
    discard: "Discard it",
  },

  type: {
    capacities: "Type the seats",
    budget: "Type the budget",
    weights: "Type the numbers",
    programmes: "Type the places",
  },
  addGroup: "Add a group",
  removeGroup: "Remove the last group",
  changeCells: "Change the cells",
  changesCells: "Each number that you change replaces what its cell holds, even a formula.",
  writeCells: "Write to a new sheet",
  createsCells: "The round will use the new sheet. No cell of yours is changed.",
  nothingToType: "No cells were found for these numbers. Check the setup first.",
  needs: {
    capacity: WHOLE_NUMBER,
    places: WHOLE_NUMBER,
    minimum: WHOLE_OR_BLANK,
    maximum: WHOLE_OR_BLANK,
    size: WHOLE_OR_BLANK,
    budget: "Type an amount, such as 250000 or $250,000.50.",
    weight: "Type a weight above 0, such as 2, 1.5 or 3/2.",
  },
  afterOffers: { capacities: "Change the seats", budget: "Change the budget", programmes: "Change the places" },
  afterOffersHint: "The next Recompute offers what is added. A cut takes no offer away.",

  money: {
    awards: "Awards",
    unfunded: "Not funded",
    certain: "Certain of an award",
    mustMiss: "Must go unfunded",
    used: "Used",
    left: "Left",
    over: "Over the budget",
    onAverage: (label: string) => `${label}, on average`,
    budget: (amount: string, awards: number) => `The budget is ${amount}, with ${counted(awards, "award")}.`,
    expected: "The amounts are averages until the draw. No outcome of the lottery exceeds the budget.",
    chart: "Categories that use most",
    next: (who: string, cost: string) => `Next in line is ${who}, who needs ${cost}.`,
    person: (id: string, name: string | undefined) => (name ? `${name} (${id})` : id),
    lacking: (amount: string) => `The budget is ${amount} short of that.`,
    fits: "That fits in what is left, and is offered when you send offers.",
    nextUndrawn: "Who is next in line depends on a tie that is not settled yet.",
    nobodyNext: "Nobody else can be funded.",
  },
};
