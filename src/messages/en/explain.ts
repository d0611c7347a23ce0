import type { ProtocolName, StatisticName } from "../shapes.ts";
import { listed } from "./grammar.ts";

const STATISTICS = { average: "average", weighted: "weighted average", max: "worst", min: "best", median: "median" };

export const explain = {
  betweenSentences: " ",
  place: (category: string, first: number, last: number, size: number) =>
    first === last
      ? `hold place ${first} of ${size} in ${category}`
      : `share places ${first} to ${last} of ${size} in ${category}`,
  basis(protocol: ProtocolName, statistic: StatisticName | undefined, weight: string | undefined, weighted: boolean) {
    if (protocol === "speeds") return "the time that you and those above you take at your given speeds";
    if (protocol === "parallel-speeds") return "1 divided by your given speed";
    const divisors = [
      ...(protocol === "proportional" ? ["the category's size"] : []),
      ...(weighted ? [`the category's weight${weight ? ` of ${weight}` : ""}`] : []),
    ];
    const own = divisors.length > 0 ? `your place divided by ${divisors.join(" and by ")}` : "your place itself";
    return statistic ? `the ${STATISTICS[statistic]} across your categories of ${own}` : own;
  },
  standing: (places: string[], positions: string[], basis: string) =>
    `You ${listed(places)}, which gives you ${positions.length > 1 ? `a position from ${positions.join(" to ")}` : `position ${positions[0]}`} (${basis}); seats go to the lowest positions first.`,
  closed: (group: string, position: string) => `${group} filled up at position ${position}`,
  inGroup: (group: string, cut: string, closed: string | undefined) =>
    `${closed ? `${closed}, and you` : "You"} are in ${group}, whose last seat went at position ${cut}.`,
  missed: (closed: string | undefined) => `${closed ?? "There were no seats"}, and you missed the cut.`,
  atCut: (group: string, cut: string) =>
    `The last seat of ${group} goes at position ${cut}, and a tie leaves your group open.`,
  chance: (probability: string, group: string) => `${probability} for ${group}`,
  ticket: (purpose: "rank" | "group", ticket: string) =>
    `your ticket among those of equal ${purpose === "rank" ? "rank" : "position"} was ${ticket}`,
  undrawn: (chances: string[]) => `A lottery will decide, and your chance is ${listed(chances)}.`,
  drawn: (chances: string[], tickets: string[], place: number | undefined) =>
    `A lottery decided, with the lowest ticket first: your chance was ${listed(chances)}; ${tickets.map((text, i) => (i === 0 && place ? `${text}, which drew place ${place}` : text)).join("; ")}.`,
  tieBreaker: (column: string) => `You were in a tie, which was settled by "${column}" and not by lottery.`,
  placementWaits: "Places at programmes are given once the lottery is drawn.",
  placed: (turn: number, programme: string, choice: number) =>
    `You are number ${turn} in the overall order, and have a place at ${programme}, your choice ${choice}.`,
  unplaced: (turn: number, chose: boolean) =>
    `You are number ${turn} in the overall order, and have no place${chose ? "" : ", as you chose no programme"}.`,
  orderDrawn: (ticket: string) =>
    `Others in your group had the same score, and your ticket for the order among you was ${ticket}.`,
  whyNot: (reasons: string[]) => `Choices you did not get: ${reasons.join("; ")}.`,
};

export const reasons = {
  at: (programme: string, reason: string) => `${programme} ${reason}`,
  noPlaces: "has no places",
  full: (cutOff: number, ownRanking: boolean) =>
    `was full at number ${cutOff} in ${ownRanking ? "its own ranking" : "the overall order"}`,
  excluded: "has ruled this application out",
  category: "is not open to this category",
  unranked: "did not rank this application",
  needs: (minimums: string[]) => `needs ${minimums.join(" or ")}`,
  minimum: (column: string, minimum: number, value: number | undefined) =>
    `${column} ${minimum} (${value === undefined ? "left blank" : `has ${value}`})`,
  either: (options: string[]) => options.join(" or "),
  only: (categories: string[]) => `only ${listed(categories)}`,
  ruledOut: (ids: string[]) => `not ${listed(ids, "or")}`,
  ownRanking: (length: number) => `own ranking of ${length}`,
};
