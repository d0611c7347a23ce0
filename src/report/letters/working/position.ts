// Her position with its working, so that she can do the sum herself.

import { memoized } from "../../../common/collections.ts";
import { COUNTINGS } from "../../../engine/groups/protocols.ts";
import type { Standing } from "../../../engine/groups/result.ts";
import { type CountingProtocol, type Problem, type Quantity, usesSpeeds } from "../../../engine/problem.ts";
import { requirePositive } from "../../../engine/quantity.ts";
import { ruleLetterWords } from "../../../messages/documents.ts";
import type { Words } from "../../../messages/index.ts";
import type { PositionRule } from "../../../messages/shapes.ts";
import type { RoundResult } from "../../round-result.ts";
import { asDivisor, exactly, type Figures } from "./figures.ts";
import { type Paragraph, wordsOfLetters } from "../letter-source.ts";
import { standingsByName } from "./rank.ts";

export interface Position {
  /** One value, or the best and worst where her shared rank has not been drawn. */
  values: number[];
  describe(figures: Figures): Paragraph;
}

/** A position in one category. */
interface Step {
  working: string;
  value: number;
}

const DIVISORS: Record<CountingProtocol, PositionRule["divisor"]> = {
  uniform: "none",
  proportional: "size",
  "percent-rank": "sizeLessOne",
  midpoint: "size",
};

function unweightedPosition(protocol: CountingProtocol, place: number, { size, givenSize = size }: Standing): number {
  const { headStart, speed } = COUNTINGS[protocol];
  return (place - headStart) / speed(givenSize);
}

/** That of the place which she drew among equals, if she drew one. */
export function drawnPosition({ problem, result }: RoundResult, id: string): number {
  const place = result.drawnPlace(id);
  if (place === undefined) return result.approximatePosition(id);
  const [standing] = result.standings(id);
  const weight = numberOf(weightOf(problem.weights, standing.category));
  return unweightedPosition(problem.protocol as CountingProtocol, place, standing) / weight;
}

export function positionsIn(round: RoundResult, words: Words): (id: string) => Position {
  return usesSpeeds(round.problem.protocol) ? positionsBySpeed(round, words) : positionsByRank(round, words);
}

function numberOf(quantity: Quantity): number {
  return requirePositive(quantity, "A weight or speed").valueOf();
}

function weightOf(weights: Problem["weights"], category: string): Quantity {
  return weights && Object.hasOwn(weights, category) ? weights[category] : 1;
}

function positionsBySpeed(round: RoundResult, words: Words): (id: string) => Position {
  const { problem, result } = round;
  const text = wordsOfLetters(round, words).position;
  const speeds = new Map(problem.applicants.map(({ id, speed }) => [id, speed!]));
  const isSerial = problem.protocol === "speeds";
  const placeKey = (category: string, place: number): string => `${place} ${category}`;
  const positionAt = new Map<string, number>();
  for (const id of isSerial ? result.ids : []) {
    const [{ category, firstPlace }] = result.standings(id);
    positionAt.set(placeKey(category, firstPlace), result.approximatePosition(id));
  }
  return (id) => {
    const value = result.approximatePosition(id);
    const [{ category, firstPlace }] = result.standings(id);
    const above = positionAt.get(placeKey(category, firstPlace - 1));
    const own = `1 ÷ ${asDivisor(speeds.get(id)!)}`;
    return {
      values: [value],
      describe(figures) {
        const working = above === undefined ? own : `${own} + ${figures.plain(above)}`;
        return [text.lead, isSerial ? text.speedsRule : text.parallelRule, text.own(figures.equation(working, value))];
      },
    };
  };
}

function positionsByRank(round: RoundResult, words: Words): (id: string) => Position {
  const { problem, result } = round;
  const text = wordsOfLetters(round, words).position;
  const protocol = problem.protocol as CountingProtocol;
  const { headStart } = COUNTINGS[protocol];
  const divisor = DIVISORS[protocol];
  const bySize = divisor !== "none";
  // Her own weight of 1 is shown too if another category is favoured, since the rule is then not rank alone.
  const byWeight = Object.values(problem.weights ?? {}).some((weight) => numberOf(weight) !== 1);
  const weightIn = memoized((category: string) => numberOf(weightOf(problem.weights, category)));
  const divisorIn = memoized((category: string) => asDivisor(weightOf(problem.weights, category)));
  const isAlone = ({ size, givenSize = size }: Standing): boolean => divisor === "sizeLessOne" && givenSize === 1;
  const stepAt = (rank: number, standing: Standing): Step => {
    const { category, size, givenSize = size } = standing;
    if (isAlone(standing)) return { working: "0", value: 0 };
    const sizeText = divisor === "size" ? givenSize : `(${givenSize} − 1)`;
    const divisors = [...(bySize ? [sizeText] : []), ...(byWeight ? [divisorIn(category)] : [])];
    const value = unweightedPosition(protocol, rank, standing) / weightIn(category);
    return { working: [headStart > 0 ? `(${rank} − ${headStart})` : rank, ...divisors].join(" ÷ "), value };
  };
  const show = ({ working, value }: Step, figures: Figures): string =>
    working.includes("÷") ? figures.equation(working, value) : working;
  const ruleFor = (standings: Standing[]): Paragraph => [
    text.lead,
    text.rule({ headStart, divisor, byWeight }, standings.length > 1),
    ...standings.flatMap(({ category, givenSize }) =>
      bySize && givenSize !== undefined ? ruleLetterWords(words).givenSize(category, givenSize) : [],
    ),
    ...(standings.some(isAlone) ? [ruleLetterWords(words).onlyApplicant] : []),
  ];
  const inOneCategory = (id: string, standing: Standing): Position => {
    const steps = ranksThatCount(round, id, standing).map((rank) => stepAt(rank, standing));
    return {
      values: steps.map(({ value }) => value),
      describe(figures) {
        const sums = steps.map((step) => show(step, figures));
        return [...ruleFor([standing]), sums.length > 1 ? text.range(sums[0], sums[1]) : text.own(sums[0])];
      },
    };
  };

  const inSeveral = (id: string, standings: Standing[]): Position => ({
    values: [result.approximatePosition(id)],
    describe: (figures) => [
      ...ruleFor(standings),
      ...standings.map((own) => text.inCategory(own.category, show(stepAt(meanRank(own), own), figures))),
      text.combined(problem.statistic!, figures.marked(result.approximatePosition(id))),
      ...(problem.statistic === "weighted" ? [text.weights(statisticWeightsOf(problem, standings))] : []),
    ],
  });

  return (id) => {
    const standings = standingsByName(round, id);
    return standings.length > 1 ? inSeveral(id, standings) : inOneCategory(id, standings[0]);
  };
}

function meanRank({ firstPlace, lastPlace }: Standing): number {
  return (firstPlace + lastPlace) / 2;
}

function ranksThatCount({ problem, result }: RoundResult, id: string, standing: Standing): number[] {
  const { firstPlace, lastPlace } = standing;
  if (problem.statistic || firstPlace === lastPlace) return [meanRank(standing)];
  const drawn = result.drawnPlace(id);
  return drawn === undefined ? [firstPlace, lastPlace] : [drawn];
}

function statisticWeightsOf(problem: Problem, standings: Standing[]): { category: string; weight: string }[] {
  return standings.map(({ category }) => ({ category, weight: exactly(weightOf(problem.statisticWeights, category)) }));
}
