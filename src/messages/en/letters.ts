import type { ChanceOf, LetterPurpose, OwnBound, OwnScore, OwnTerms, PositionRule, StatisticName } from "../shapes.ts";
import { counted, listed, quoted } from "./grammar.ts";
import { rankSentence, reason } from "./letter-reasons.ts";

// The letter to an applicant, in the order in which she reads it. Where a group is undefined, she gets none.

const STATISTICS = {
  average: "average",
  weighted: "weighted average",
  max: "highest",
  min: "lowest",
  median: "median",
};

const TICKET_USES = {
  rank: "equal ranks",
  group: "equal positions",
  order: "the order inside your group",
};

function atChoice(programme: string, choice: number | undefined): string {
  return choice === undefined ? programme : `${programme}, your ${ordinal(choice)} choice`;
}

function ordinal(number: number): string {
  const isTeen = Math.floor(number / 10) % 10 === 1;
  return `${number}${isTeen ? "th" : (["th", "st", "nd", "rd"][number % 10] ?? "th")}`;
}

function nothingFor(gift: string | undefined): string {
  return gift === undefined ? "we have no offer for you" : `we cannot offer you ${gift}`;
}

function chancesOf(chances: ChanceOf[]): string {
  return listed(chances.map(({ chance, group }) => `${chance} for ${group ?? "no group"}`));
}

/** `gift` is the office's own word for what it gives. */
const outcome = {
  trial: "TRIAL: this is not your result. It comes from a practice draw, and the real draw may differ.",
  placed: (programme: string, choice: number | undefined, gift = "a place") =>
    `We are pleased to tell you that you have ${gift} at ${atChoice(programme, choice)}.`,
  notPlaced: (gift = "a place") => `We are sorry that we cannot offer you ${gift} at any of your choices.`,
  noChoices: (gift = "a place") =>
    `We are sorry that we cannot offer you ${gift}, because we have no choices from you.`,
  missed: (gift = "a place") => `We are sorry that we cannot offer you ${gift}.`,
  inGroup(group: string, groups: number, gift?: string) {
    const own = gift === undefined ? `You are in ${group}.` : `Your application for ${gift} is in ${group}.`;
    return `${own} There are ${groups} priority groups, and Group 1 has the highest priority.`;
  },
  groupUndrawn: "Your priority group is not decided yet. A lottery will decide it.",
  placeUndrawn: "Your result is not decided yet. It will be known after the lottery is drawn.",
  withdrawn: "Our records show your application as withdrawn, so you are no longer in this round.",
  notEligible: "Our records show your application as not eligible, so it was not ranked in this round.",
};

const next = {
  tellUsIfLeaving: "If your plans change, please tell us.",
  questions: "If you have a question about this result, please contact us.",
  nothingYet: "You do not need to do anything now.",
  reply: "Please tell us whether you accept.",
  replyBy: (date: string) => `Please reply by ${date}.`,
  acceptingEndsWaiting:
    "You are also on a waiting list: if your turn comes there, that offer will replace this one. If you accept this offer, you leave every waiting list.",
  keepWaiting: "You do not need to do anything to stay on it.",
  waitsNoMore: "You are not on any waiting list.",
  ifMistaken: "If this is a mistake, please contact us.",
};

/** `what` is made by `place` or `seat`. */
const offers = {
  place: (programme: string, choice?: number, gift = "a place") => `${gift} at ${atChoice(programme, choice)}`,
  seat: (group: string, gift = "a seat") => `${gift} in ${group}`,
  offered: (what: string) => `We are pleased to offer you ${what}.`,
  accepted: (what: string) => `You have accepted ${what}.`,
  declined: "Our records show that you declined, so you are no longer in this round.",
  lapsed: "We had no reply from you in time, so your offer has lapsed and you are no longer in this round.",
  firstOnReserve: (group: string) => `The first result put you in ${group}, which is a reserve list and not an offer.`,
  withdrawalCorrected: "Your application was recorded as withdrawn by mistake, and that has been undone.",
  replyCorrected: (what: string) =>
    `A reply to the offer of ${what} was recorded for you by mistake, and has been removed.`,
  waiting: (gift?: string) => `We are sorry that ${nothingFor(gift)} at present. You are on a waiting list.`,
  noOffer: (gift?: string) => `We are sorry that ${nothingFor(gift)}.`,
  first: (what: string | undefined) => `The first result gave you ${what ?? "no offer"}.`,
  byTurn: "Your present offer was made later, when your turn came.",
  declinedEarlier: (what: string) => `You declined ${what}, and asked to keep waiting.`,
  decision: (what: string) => `The committee made a special decision to offer you ${what}.`,
  takenBack: (what: string) => `An earlier offer of ${what} was taken back.`,
  reasonOnRecord: "The reason is on record, and you can ask us for it.",
  late: "Your application was added after the first offers, so in the overall order you come after everyone who was already in the round.",
  lateOrder: (hasScores: boolean, tieBreaker: string | undefined) =>
    `Late applications that are added together are ordered ${hasScores ? "by score, then " : ""}by ${tieBreaker === undefined ? "lottery" : `"${tieBreaker}"`}.`,
  lateMissed: "The priority groups were already full, so no seat was left for a late application.",
  lateChoices: "A choice counts only if you meet the programme's requirements.",
};

const rank = {
  own: rankSentence,
  basis: (values: { column: string; value: string }[]) =>
    `The applicants in this round are ranked by ${values.map(({ column, value }) => `"${column}" (yours is ${value})`).join(", then by ")}.`,
  sharedAsMean: "A shared rank counts as the average of the ranks that it covers.",
  sharedHarmless: "Each of these ranks leads to the same group.",
  undrawn: "A lottery will decide which of these ranks you get.",
  drawn: (rank: number) => `A lottery for these ranks gave you rank ${rank}.`,
  byTieBreaker: (column: string, rank: number) =>
    `This tie was decided by "${column}", not by lottery, and you got rank ${rank}.`,
};

/** A `sum` shows its own result, as in "2 ÷ 4 = 0.5". */
const position = {
  lead: "Groups are decided by a number called your position.",
  rule({ headStart, divisor, byWeight }: PositionRule, inSeveral: boolean) {
    const divisors = [
      ...(divisor === "none"
        ? []
        : [`${divisor === "size" ? "" : "one less than "}the number of applicants in the category`]),
      ...(byWeight ? ["the category's weight"] : []),
    ];
    const rank = headStart > 0 ? `your rank minus ${headStart},` : "your rank";
    const own = divisors.length > 0 ? `${rank} divided by ${divisors.join(", and then by ")}` : "the same as your rank";
    return `${inSeveral ? "In each category it" : "It"} is ${own}.`;
  },
  own: (sum: string) => `Your position is ${sum}.`,
  range: (best: string, worst: string) => `Your position is between ${best} and ${worst}.`,
  inCategory: (category: string, sum: string) => `In ${category} it is ${sum}.`,
  combined: (statistic: StatisticName, position: string) =>
    `Your overall position is the ${STATISTICS[statistic]} of these: ${position}.`,
  weights: (weights: { category: string; weight: string }[]) =>
    `The weights in this average are ${listed(weights.map(({ category, weight }) => `${weight} for ${category}`))}.`,
  speedsRule:
    "It is 1 divided by the speed set for you, added to the position of the applicant ranked just above you, if there is one.",
  parallelRule: "It is 1 divided by the speed set for you, and does not depend on your rank.",
};

const group = {
  rule: "Seats in the groups go to the lowest positions first.",
  full: (group: string, position: string) => `${group} was full at position ${position}.`,
  lastSeat: (group: string, position: string) => `The last seat taken in ${group} went to position ${position}.`,
  willBeFull: (group: string, position: string) => `${group} will be full at position ${position}.`,
  noSeats: "The groups had no seats.",
  tie: (tieBreaker: string | undefined) =>
    `You had the same position as at least one other applicant, and you could not all be in the same group. The tie was decided by ${tieBreaker === undefined ? "lottery" : `"${tieBreaker}", not by lottery`}.`,
  tieUndrawn: "You have the same position as at least one other applicant, and you cannot all be in the same group.",
  chancesNow: (chances: ChanceOf[]) => `In the lottery, your chance is ${chancesOf(chances)}.`,
  chancesBefore: (chances: ChanceOf[]) => `Before the draw, your chance was ${chancesOf(chances)}.`,
  worstCase: (group: string | undefined) =>
    group === undefined ? "It is possible that you get no group." : `The last group that you can get is ${group}.`,
  result: (group: string | undefined, mayHaveMoved: boolean) =>
    `${mayHaveMoved ? "In the first result, this" : "This"} ${group === undefined ? "left you without a seat" : `put you in ${group}`}.`,
};

const order = {
  rule: "To give out places, applicants are put in one overall order, group by group.",
  byLottery: "Inside a group, the order is decided by lottery, not by rank or score.",
  byTieBreaker: (column: string) => `Inside a group, the order is decided by "${column}".`,
  byScore: ({ column, value, best }: OwnScore) =>
    `Inside a group, a ${best === "lowest" ? "lower" : "higher"} "${column}" goes first. Yours is ${value}.`,
  byAverage(scores: OwnScore[], isWeighted: boolean) {
    const parts = scores.map(
      ({ column, value, weight }) => `"${column}" (${isWeighted ? `weight ${weight}, ` : ""}yours is ${value})`,
    );
    return `Inside a group, a higher score goes first. The score is the ${isWeighted ? "weighted " : ""}average of ${listed(parts)}.`;
  },
  negated: (columns: string[]) =>
    `Low is good in ${listed(quoted(columns))}, so there your value counts with a minus sign.`,
  score: (score: string) => `Your score is ${score}.`,
  tie: (others: number, tieBreaker: string | undefined) =>
    `In your group, ${counted(others, "other applicant")} had the same score, so ${tieBreaker === undefined ? "a lottery" : `"${tieBreaker}"`} decided the order between you.`,
  turn: (inGroup: number, groupSize: number, overall: number, everyone: number) =>
    `You are number ${inGroup} of ${groupSize} in your group, and number ${overall} of ${everyone} in the overall order.`,
  turnOverall: (overall: number, everyone: number) => `You are number ${overall} of ${everyone} in the overall order.`,
};

const choices = {
  numbered: (programme: string, choice: number) => `Your ${ordinal(choice)} choice was ${programme}.`,
  added: (programme: string) =>
    `You asked for ${programme} after the first offers, so earlier requests come before yours.`,
  ineligible: "You were not eligible for it.",
  excluded: "Your application was ruled out for this programme.",
  category: (own: string[]) => `It is not open to applicants from ${listed(own, "or")}.`,
  unranked: "It takes only applicants on its own ranking, and you are not on it.",
  bounds(kind: "minimum" | "maximum", options: OwnBound[], isFurther: boolean) {
    const parts = options.map(
      ({ column, bound, value }) =>
        `at ${kind === "minimum" ? "least" : "most"} ${bound} in "${column}" (${value === undefined ? "we have none for you" : `yours is ${value}`})`,
    );
    return `It ${isFurther ? "also " : ""}requires ${parts.join(" or ")}.`;
  },
  oneOf: ({ column, wanted, own }: OwnTerms) =>
    `It is open only to applicants whose "${column}" is ${listed(quoted(wanted), "or")} (${own.length === 0 ? "we have none for you" : `yours is ${listed(quoted(own))}`}).`,
  noneOf: (column: string, own: string[]) =>
    `It is not open to applicants whose "${column}" is ${listed(quoted(own), "or")}, as yours is.`,
  closed: (wasFirst: boolean): string =>
    wasFirst
      ? "It was closed at the time of the first result, so it had no places."
      : "It is closed in this round, so it has no places.",
  noPlaces: (wasFirst: boolean): string =>
    wasFirst ? "It had no places in the first result." : "It has no places in this round.",
  /** `ownTurn` is given where the programme has its own ranking. */
  full(places: number, cutOff: number, ownTurn: number | undefined, wasFirst: boolean) {
    const went = places === 1 ? "only place went to" : `${places} places were all taken by applicants up to`;
    const where =
      ownTurn === undefined ? "the overall order" : `its own ranking, which it uses instead of the overall order`;
    const own = ownTurn === undefined ? "" : ` You are number ${ownTurn} in that ranking.`;
    return `${wasFirst ? "In the first result, its" : "Its"} ${went} number ${cutOff} in ${where}.${own}`;
  },
  removed: "It is no longer part of this round.",
  noVacancy: "It has no free place now.",
  waiting: (turn: number) => `You are number ${turn} on its waiting list.`,
  waitingForGroups: (turns: { group: string; turn: number }[]) =>
    `On the waiting ${turns.length > 1 ? "lists" : "list"}, you are ${listed(turns.map(({ group, turn }) => `number ${turn} for ${group}`))}.`,
  waitingForMore: "You are also on the waiting list of every group before these.",
  queueRule: (tieBreaker: string | undefined) =>
    `Waiting lists are in order of position, and ties are decided by ${tieBreaker === undefined ? "lottery" : `"${tieBreaker}"`}.`,
};

const tickets = {
  own: (purpose: LetterPurpose, ticket: string) =>
    `Your lottery ticket for ${TICKET_USES[purpose]} (keyword "${purpose}") is ${ticket}`,
  late: (ticket: string) => `Your lottery ticket for a tie between late applications (keyword "order") is ${ticket}`,
  drawnAs: (first: string, corrected: string) =>
    `Your ID was corrected to "${corrected}" after the draw. Your tickets stay those of "${first}".`,
  check: (seed: string, id: string) =>
    `The lower ticket goes first: compare them from the left, with 0 to 9 before a to f. The lottery's seed is "${seed}". To check a ticket, calculate the SHA-256 hash of three lines of text: the seed, the keyword and your ID ("${id}"), with no line break at the end.`,
};

export const letters = {
  headers: { name: "Name", email: "Email", outcome: "Outcome", letter: "Letter" },
  parts: {
    opening: "Opening",
    result: "Result",
    next: "Next",
    reason: "Reason",
    closing: "Closing",
    signature: "Signature",
    working: "Working",
  },
  changedIn: "Changed in step",
  fields: { name: "name", replyBy: "reply-by" },
  workingHeading: "How this was decided",
  outcomes: {
    placed: "Placed",
    inGroup: "In a group",
    notPlaced: "Not placed",
    noChoices: "No choices made",
    missed: "Missed the cut",
    undrawn: "Waiting for the lottery",
    offered: "Offered",
    accepted: "Accepted",
    waiting: "On a waiting list",
    noOffer: "No offer",
    declined: "Declined",
    lapsed: "Lapsed",
    withdrawn: "Withdrawn",
    notEligible: "Not eligible",
  },
  about: (number: string) => `about ${number}`,
  outcome,
  next,
  reason,
  offers,
  rank,
  position,
  group,
  order,
  choices,
  tickets,
};
