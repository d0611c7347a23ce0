import { figure, type ByHand, type OwnBound, type OwnTerms } from "../shapes.ts";
import { listed } from "./grammar.ts";
import { toldByHand } from "./season.ts";

export const explain = {
  betweenSentences: " ",
};

/** What the office is told beside a letter that it has looked up. */
export const explainFindings = {
  severalMatches: ({ count, shown }: { count: number; shown: number }) =>
    `${figure(count)} applicants match${shown < count ? `, and the first ${shown} are shown` : ""}. Check the ID before you send a letter.`,
  explainsOtherDraw: ({ drawn, given }: { drawn: string; given: string }) =>
    `The workbook was drawn with the seed "${drawn}". This letter uses "${given}", so it is not the real result. Do not send it.`,
  seedAfterOffers: ({ given }: { given: string }) =>
    `The offers were not made with the seed "${given}". This letter ignores that seed, and tells of the real offers.`,
  explainsWithoutTrial: () =>
    "The sheets show a trial draw. This letter leaves the trial out, and tells how things stand before the real draw.",
  reasonLeftOut: ({ id, byHand }: { id: string; byHand: ByHand }) =>
    `The letter to ${id} leaves out the reason, which may name other people. ${toldByHand(byHand)}`,
};

const having = (value: OwnBound["value"]): string => (value === undefined ? "left blank" : `has ${value}`);

export const reasons = {
  at: (programme: string, reason: string) => `${programme} ${reason}`,
  noPlaces: "has no places",
  full: (cutOff: number, ownRanking: boolean) =>
    `was full at number ${cutOff} in ${ownRanking ? "its own ranking" : "the overall order"}`,
  excluded: "has ruled this application out",
  category: "is not open to this category",
  unranked: "did not rank this application",
  needs: (minimums: string[]) => `needs ${minimums.join(" or ")}`,
  minimum: ({ column, bound, value }: OwnBound) => `${column} ${bound} (${having(value)})`,
  maximum: ({ column, bound, value }: OwnBound) => `${column} at most ${bound} (${having(value)})`,
  oneOf: ({ column, wanted, own }: OwnTerms) =>
    `needs ${column} ${listed(wanted, "or")} (${having(listed(own) || undefined)})`,
  noneOf: (column: string, own: string[]) => `is not open to ${column} ${listed(own, "or")}`,
  /** The column is blank for categories. */
  within: (column: string, list: string) => (column ? `${column}: ${list}` : list),
  either: (options: string[]) => options.join(" or "),
  only: (categories: string[]) => `only ${listed(categories)}`,
  ruledOut: (ids: string[]) => `not ${listed(ids, "or")}`,
  ownRanking: (length: number) => `own ranking of ${length}`,
};
