import type { OwnRank, OwnThreshold, TurnFactors, WhyNot } from "../shapes.ts";
import { counted, listed, quoted } from "./grammar.ts";

// What decided, for a reader who wants no sums. They tell of the first result, and say so if it is past: `wasFirst`.

/** A word is quoted, and a number is not. */
export function tierNamed(tier: string): string {
  return /^\d+$/.test(tier) ? tier : `"${tier}"`;
}

/** `clause` starts with a word of ours, in lower case. */
export function ofFirstResult(wasFirst: boolean, clause: string): string {
  return wasFirst ? `In the first result, ${clause}.` : `${clause[0].toUpperCase()}${clause.slice(1)}.`;
}

function among({ category, tier }: OwnRank): string {
  return `${category === undefined ? "" : ` in ${category}`}${tier === undefined ? "" : ` in tier ${tierNamed(tier)}`}`;
}

export function rankSentence(rank: OwnRank): string {
  const { first, last, size } = rank;
  if (size === 1) return `You are the only applicant${among(rank)}.`;
  return `${first === last ? `Your rank is ${first}` : `You share ranks ${first} to ${last}`} out of ${size}${among(rank)}.`;
}

export function someOfThem(count: number, size: number): string {
  if (count === 0) return "none of them";
  if (count === size) return "all of them";
  return count === 1 ? "only the first of them" : `the first ${count} of them`;
}

export function everyApplicant(hasThreshold: boolean): string {
  return hasThreshold ? "every applicant who reached the threshold" : "every applicant";
}

function rankAsFactor(rank: NonNullable<TurnFactors["rank"]>): string {
  if (rank === "speed") return "the speed that was set for you";
  if (rank === "ranks") return "your ranks";
  const { category, first, last, size } = rank;
  const where = category === undefined ? "" : ` in ${category}`;
  if (size === 1) return `your rank${where}`;
  return `your rank${where} (${first === last ? first : `${first} to ${last}`} out of ${size})`;
}

export const reason = {
  rank: rankSentence,
  ranksCombined: (categories: number) => `You were ranked in ${categories} categories, and these ranks were combined.`,
  bySpeed: "Your turn came from the speed that was set for you.",
  belowThreshold(threshold: OwnThreshold | undefined) {
    if (!threshold) return "Your application did not reach the threshold.";
    const { column, value, best } = threshold;
    return `Your application did not reach the threshold, which is ${column ? `"${column}"` : "a rank"} of at ${best === "lowest" ? "most" : "least"} ${value}.`;
  },
  beyondMaximum: (category: string, count: number) =>
    count === 0
      ? `The rules of this round allow nobody from ${category} to be chosen.`
      : `The rules allow at most ${counted(count, "applicant")} from ${category} to be chosen, and others there came before you.`,
  withinMinimum: (category: string, count: number) =>
    count === 1
      ? `The rules keep room for the first applicant from ${category}, which is you.`
      : `The rules keep room for the first ${count} applicants from ${category}, and you are among them.`,
  tier: (tier: string) => `Your application is in tier ${tierNamed(tier)}, and earlier tiers go first.`,
  tierTurn: (wasInTime: boolean, wasFirst: boolean) =>
    ofFirstResult(wasFirst, wasInTime ? "there was still room after its turn" : "no room was left when its turn came"),
  tie: (tieBreaker: string | undefined, wasFirst: boolean) =>
    ofFirstResult(
      wasFirst,
      `you were level with at least one other applicant, so ${tieBreaker === undefined ? "a lottery" : `"${tieBreaker}"`} decided`,
    ),
  tieUndrawn: "You are level with at least one other applicant.",
  allAlike: (hasThreshold: boolean, wasFirst: boolean) =>
    ofFirstResult(wasFirst, `there was room in this group for ${everyApplicant(hasThreshold)}`),
  roomFor: (count: number, size: number, wasFirst: boolean) =>
    ofFirstResult(wasFirst, `there was room for ${someOfThem(count, size)}`),
  groupTook: (group: string, from: number, to: number, wasFirst: boolean) =>
    ofFirstResult(wasFirst, `${from === to ? `rank ${from}` : `ranks ${from} to ${to}`} there went to ${group}`),
  inTurn: (isSeated: boolean, wasFirst: boolean) =>
    ofFirstResult(
      wasFirst,
      `all applicants were put in one order, and ${isSeated ? "your turn decided your group" : "no room was left when your turn came"}`,
    ),

  roomForAllAt: (programme: string, wasFirst: boolean) =>
    ofFirstResult(wasFirst, `there was enough room at ${programme}, so no eligible applicant was turned away`),
  inTimeAt: (programme: string, wasFirst: boolean) =>
    ofFirstResult(wasFirst, `there was still room at ${programme} when your turn came`),
  highOnRanking: (programme: string, wasFirst: boolean) =>
    ofFirstResult(wasFirst, `you were high enough on the ranking that ${programme} made`),
  choicesLost({ full, noPlaces, ineligible }: WhyNot, isPlaced: boolean, wasFirst: boolean) {
    const clauses = [
      ...(full.length > 0 ? [`applicants ahead of you filled ${listed(full)}`] : []),
      ...(noPlaces.length > 0 ? [`there were no places at ${listed(noPlaces, "or")}`] : []),
      ...(ineligible.length > 0 ? [`you were not eligible for ${listed(ineligible, "or")}`] : []),
    ];
    return ofFirstResult(wasFirst, `${isPlaced ? "as for your higher choices, " : ""}${clauses.join("; ")}`);
  },
  turn({ hasTier, rank, scores, tie }: TurnFactors) {
    const factors = [
      ...(hasTier ? ["your tier"] : []),
      ...(rank ? [rankAsFactor(rank)] : []),
      ...quoted(scores),
      ...(tie ? [tie.tieBreaker === undefined ? "a lottery" : `"${tie.tieBreaker}"`] : []),
    ];
    return `Your turn was decided by ${listed(factors)}.`;
  },

  late: "Your application came after the first offers, so the earlier ones go first.",
  noNewChoice: "You changed your choices, and we could not offer you any of them.",
};
