import type { ChanceOf } from "../shapes.ts";
import { listed } from "./grammar.ts";
import { everyApplicant, ofFirstResult, someOfThem } from "./letter-reasons.ts";
import { letters } from "./letters.ts";

// Where one group is all that a round gives, an applicant is chosen or not, and hears of no group.

function chancesOf(chances: ChanceOf[]): string {
  return listed(chances.map(({ chance, group }) => `${chance} of ${group === undefined ? "not " : ""}being chosen`));
}

export const oneGroupLetters: typeof letters = {
  ...letters,
  outcome: {
    ...letters.outcome,
    inGroup: (_group, _groups, gift = "a place") => `We are pleased to tell you that you have been chosen for ${gift}.`,
    groupUndrawn: "Your result is not decided yet. A lottery will decide it.",
  },
  reason: {
    ...letters.reason,
    allAlike: (hasThreshold, wasFirst) => ofFirstResult(wasFirst, `there was room for ${everyApplicant(hasThreshold)}`),
    inTurn: (isSeated, wasFirst) =>
      isSeated
        ? ofFirstResult(wasFirst, "all applicants were put in one order, and there was still room when your turn came")
        : letters.reason.inTurn(isSeated, wasFirst),
  },
  offers: { ...letters.offers, seat: (_, gift = "a place") => gift },
  rank: { ...letters.rank, sharedHarmless: "Each of these ranks leads to the same result." },
  position: { ...letters.position, lead: "The result is decided by a number called your position." },
  group: {
    ...letters.group,
    rule: "The lowest positions are chosen first.",
    full: (_, position) => `The last to be chosen had position ${position}.`,
    lastSeat: (_, position) => `The last to be chosen had position ${position}.`,
    willBeFull: (_, position) => `The last to be chosen will have position ${position}.`,
    noSeats: "Nobody was chosen.",
    tie: (tieBreaker) =>
      `You had the same position as at least one other applicant, and you could not all be chosen. The tie was decided by ${tieBreaker === undefined ? "lottery" : `"${tieBreaker}", not by lottery`}.`,
    tieUndrawn: "You have the same position as at least one other applicant, and you cannot all be chosen.",
    chancesNow: (chances) => `In the lottery, your chance is ${chancesOf(chances)}.`,
    chancesBefore: (chances) => `Before the draw, your chance was ${chancesOf(chances)}.`,
    result: (group, mayHaveMoved) =>
      ofFirstResult(mayHaveMoved, `this meant that you were ${group === undefined ? "not " : ""}chosen`),
  },
  choices: { ...letters.choices, waitingForGroups: ([{ turn }]) => `You are number ${turn} on the waiting list.` },
};

/** Where that group is paid for by a budget. */
export const awardLetters: typeof letters = {
  ...oneGroupLetters,
  outcomes: { ...letters.outcomes, inGroup: "Funded", missed: "Not funded" },
  outcome: {
    ...oneGroupLetters.outcome,
    inGroup: (_group, _groups, gift = "an award") =>
      `We are pleased to tell you that your application has been chosen for ${gift}.`,
    missed: (gift = "an award") => `We are sorry that your application has not been chosen for ${gift}.`,
  },
  reason: {
    ...oneGroupLetters.reason,
    allAlike: (hasThreshold, wasFirst) =>
      ofFirstResult(wasFirst, `the budget was enough for ${everyApplicant(hasThreshold)}`),
    roomFor: (count, size, wasFirst) => ofFirstResult(wasFirst, `the budget was enough for ${someOfThem(count, size)}`),
  },
  offers: { ...letters.offers, seat: (_, gift = "an award") => gift },
};
