import { figure, someOf, type Seated, type Violated } from "../shapes.ts";
import { counted, listed } from "./grammar.ts";

export const tabs = {
  assignment: "Assignment",
  probabilities: "Probabilities",
  summary: "Summary",
  lottery: "Lottery",
  outcomes: "Outcomes",
  placement: "Placement",
  programmes: "Programmes",
  waiting: "Waiting lists",
  choices: "Choices met",
  changes: "Changes",
  record: "Record",
  audit: "Audit",
  speeds: "Speeds",
  report: "Committee report",
  letters: "Letters",
  lists: "Programme lists",
  public: "Public list",
  offers: "Offers",
  log: "Log",
  frozen: "Frozen inputs",
};

export const titles: typeof tabs = {
  assignment: "Priority groups",
  probabilities: "Chances of each group",
  summary: "Applicants by category and group",
  lottery: "Ties that the lottery decides",
  outcomes: "Every possible assignment",
  placement: "Placements",
  programmes: "Programmes",
  waiting: "Waiting lists",
  choices: "Choices met",
  changes: "Changes after the inputs were edited",
  record: "Record of this round",
  audit: "Audit of a group column",
  speeds: "Speeds that reproduce the audited groups",
  report: "Report to the committee",
  letters: "Letters to applicants",
  lists: "Applicants by programme",
  public: "Results by ID",
  offers: "Offers as they stand now",
  log: "Log of the season",
  frozen: "Inputs as they were when offers were sent",
};

export const headers = {
  id: "ID",
  category: "Category",
  rank: "Rank",
  position: "Position",
  group: "Group",
  groupName: "Group name",
  lottery: "Lottery",
  ticket: "Ticket",
  orderDecidedBy: "Order decided by",
  rankTicket: "Rank ticket",
  placeDrawn: "Place drawn",
  explanation: "Explanation",
  exact: "Exact",
  probability: "Probability",
  applicants: "Applicants",
  total: "Total",
  tie: "Tie",
  tiedOn: "Tied on",
  atStake: "At stake",
  place: "Place",
  purpose: "Purpose",
  outcome: "Outcome",
  score: "Score",
  order: "Overall order",
  result: "Result",
  programme: "Programme",
  choice: "Choice",
  whyNot: "Why not a better choice",
  places: "Places",
  filled: "Filled",
  vacant: "Vacant",
  demand: "Demand",
  firstChoices: "First choices",
  cutOff: "Cut-off",
  criteria: "Criteria as read",
  waitingList: "Waiting list",
  turn: "Turn",
  placedAt: "Placed at",
  item: "Item",
  value: "Value",
  detail: "Detail",
  change: "Change",
  before: "Before",
  after: "After",
  placeFreed: "Place freed",
  cell: "Cell",
  rule: "Rule",
  speed: "Speed",
  tieBreaker: "Tie-breaker",
  capacity: "Capacity",
  weight: "Weight",
  expectedSeats: "Expected seats",
};

export const sheets = {
  unfinished: "UNFINISHED: do not use this sheet. Press Recompute in Priority Groups.",
  backup: "Priority Groups keeps a copy of its setup and draw here. Do not edit, rename or delete this sheet.",
  unused: "Not used in the latest run.",
  inRoster: (header: string) => `${header} in roster`,
  editsTab: (tab: string) => `${tab} (your edits)`,
  missed: "Missed the cut",
  groupLabel: (group: number, name: string) => (name ? `Group ${group} (${name})` : `Group ${group}`),
  oneOf: (groups: number[]) => listed(groups, "or"),
  between: (best: number, worst: number) => `${best} to ${worst}`,
  andMore: (count: number) => `and ${figure(count)} more`,
  certain: "No",
  drawn: "Drawn",
  waiting: "Waiting",
  byTieBreaker: "Tie-breaker",
  assignmentWaiting: (count: number) =>
    `Not final: the lottery still has to decide for ${counted(count, "applicant")}.`,
  assignmentFinal: "Everyone's group is decided. Seats go to the lowest positions first.",
  assignmentWithOrder: `Groups are final. "Lottery" is about the group only. "Order decided by" is about who chooses first inside the group.`,
  orderBy: {
    score: "Score",
    lottery: "Lottery",
    scoreThenLottery: "Score, then lottery",
    scoreThenTieBreaker: "Score, then tie-breaker",
  },
  assignmentTieBreaker: (column: string) =>
    `Ties were settled by "${column}", not by lottery, so equals were not treated equally.`,
  probabilitiesStatus: "Chances before any draw. The last column has them as exact fractions.",
  summaryStatus: (overlapping: boolean): string =>
    overlapping
      ? "An applicant in several categories is counted in each."
      : "Applicants who are waiting for the lottery are counted separately until it is drawn.",
  summaryChart: "Applicants in each group",
  rankTie: (category: string) => `Equal rank in ${category}`,
  groupTie: (position: string) => `Position ${position}`,
  orderTie: (group: string) => `Equal score in ${group}`,
  placesAtStake: (first: number, last: number, best: string, worst: string) =>
    `Places ${first} to ${last}: ${best} to ${worst}`,
  orderAtStake: "The order of choosing",
  holderUndrawn: "(whoever draws this place)",
  lotteryStatus: (drawn: boolean, manyOutcomes: boolean) =>
    `${drawn ? "Drawn. In each tie the lower ticket went first." : "Not drawn yet. In each tie the lower ticket will go first."}${manyOutcomes ? " There are more than 100 possible assignments, so they are not listed." : ""}`,
  outcomesStatus: (everyone: boolean): string =>
    everyone
      ? "Each row is one assignment that the lottery could give."
      : "Each row is one assignment that the lottery could give. Only applicants in the lottery are listed.",
  placementWaiting: "Not final: nobody is placed until the lottery is drawn.",
  placementStatus:
    "Applicants choose in order of group, then of score. A lottery or your tie-breaker decides between equals.",
  programmesStatus:
    "The cut-off is the last admitted applicant's number in the overall order, or in the programme's own ranking.",
  waitingStatus: "Eligible applicants who prefer each programme to what they have, in its order.",
  choicesStatus: "Blank and repeated choices are not counted. Those who missed the cut count as not placed.",
  placed: "Placed",
  notPlaced: "Not placed",
  noChoices: "No choices made",
  nthChoice: (choice: number) => `Choice ${choice}`,
  choicesChart: "Applicants by the choice they got",
  changesStatus: (since: string, until: string) => `Between the runs of ${since} and ${until}.`,
};

export const record = {
  status: "With these facts and the inputs, anyone can work the result out again. Times are in UTC.",
  protocol: "Protocol",
  statistic: "Several categories",
  rankedBy: "Ranked by",
  thenBy: (index: number) => `Tie-break ${index}`,
  tieBreaker: "Tie-breaker",
  applicants: "Applicants",
  withdrawn: "Withdrawn",
  seed: "Seed",
  noSeed: "No lottery has been drawn.",
  ticketRule: "A ticket is the SHA-256 of the seed, the purpose and the id, on three lines.",
  inputs: "Input fingerprint",
  result: "Result fingerprint",
  fingerprint: "SHA-256. The order of rows does not change it.",
  time: "Computed at",
  version: "Version",
  reading: "Reading of the inputs",
  readings: {
    confirmed: { value: "Confirmed", detail: "The user saw how the inputs were read and what was not used." },
    plain: { value: "Nothing to confirm", detail: "Plain headers or the user's answers settled every column." },
    open: { value: "Not confirmed", detail: "A guess, or something that is not used, had not been checked." },
  },
  groups: "Groups",
  draw: (number: number) => `Draw ${number}`,
  drawDetail: (time: string, inputs: string, reason: string) =>
    `Drawn at ${time} on inputs ${inputs}.${reason && ` Reason: ${reason}`}`,
  drawSetAside: "Draw set aside",
  whySetAside: "It was in a copy of the setup that was not kept",
  edit: (number: number) => `Change of inputs ${number}`,
  editDetail: (draw: number, inputs: string) => `After draw ${draw}, the inputs became ${inputs}.`,
  renaming: (number: number) => `Change of names ${number}`,
  renamingDetail: (draw: number, what: string) => `After draw ${draw}, ${what} changed. No fingerprint covers names.`,
  renamed: { applicants: "applicants' names", groups: "group names", unknown: "names or other text on the sheets" },
  weight: (category: string) => `Weight of ${category}`,
  statisticWeight: (category: string) => `Weight of ${category} in the average`,
  lowIsGood: "Low is good, so it counts with a minus sign",
  scoreWeight: (column: string) => `Weight of the score ${column}`,
  capacity: (group: string) => `Capacity of ${group}`,
  rules: {
    tiers: "Tiers from",
    tiersDetail: "A lower tier goes first, whatever the ranks.",
    tier: (tier: number) => `Tier ${tier}`,
    threshold: "Threshold",
    thresholdDetail: (best: "lowest" | "highest") =>
      `Nobody whose number is ${best === "lowest" ? "above" : "below"} this is seated.`,
    budgetDetail: "It makes as many seats as it pays for in every outcome of the lottery.",
    costs: "Costs from",
    bound: (bound: string, category: string) => `${bound} of ${category}`,
  },
};

const seated = ({ id, cell, group }: Seated): string => `${id} (${cell}, group ${group})`;

function violation(violated: Violated): string {
  switch (violated.rule) {
    case "capacity": {
      const { group, capacity, cells } = violated;
      return `Group ${group} has ${counted(capacity, "seat")} but ${counted(cells.length, "member")}: ${someOf(cells, 20)}.`;
    }
    case "waste": {
      const { group, vacant, later } = violated;
      return `Group ${group} has ${counted(vacant, "empty seat")}, while ${seated(later)} is in a later group.`;
    }
    case "barred":
      return `${seated(violated.applicant)} has a seat, but is beyond the category's maximum or below the threshold.`;
    case "over-budget":
      return `The budget cannot be sure to pay for this many seats, of which ${seated(violated.applicant)} has the last.`;
    case "under-budget":
      return `The budget would pay for one more seat, and ${seated(violated.applicant)} is first among those without one.`;
    case "priority": {
      const { ahead, behind } = violated;
      return `${seated(ahead)} is ranked above ${seated(behind)}, but has the worse group.`;
    }
    case "position": {
      const { ahead, behind } = violated;
      return `Under this protocol ${seated(ahead)} comes before ${seated(behind)}, but has the worse group.`;
    }
  }
}

export const audit = {
  rules: {
    capacity: "Capacity",
    waste: "No wasted seats",
    priority: "Respect of ranks",
    position: "Order of positions",
    "equal-treatment": "Equal treatment",
    chances: "Chances",
    barred: "Maximum or threshold",
    "over-budget": "Over the budget",
    "under-budget": "Budget left unused",
  },
  violation,
  fairness: (column: string, fair: boolean) =>
    fair
      ? `"${column}" keeps to the capacities, wastes no seat and respects ranks.`
      : `"${column}" breaks a basic rule.`,
  producible: (protocol: string, could: boolean) => `"${protocol}" ${could ? "could" : "could not"} have produced it.`,
  noSpeedsWith: (rules: string[]) =>
    `No speeds are worked out, since speeds alone do not express: ${rules.join(", ")}.`,
  reproducible: (protocol: string | undefined) =>
    protocol
      ? `"${protocol}" reproduces it with the speeds and tie-breaker on the Speeds sheet.`
      : "No speeds reproduce it, because it overfills a group or wastes a seat.",
};
