import { compareKeys } from "../common/collections.ts";
import type { Standing } from "../engine/groups/result.ts";
import { usesSpeeds, type Problem } from "../engine/problem.ts";
import { ticket } from "../engine/ticket.ts";
import type { Words } from "../messages/index.ts";
import { applicationsById, whyNotBetterChoices } from "./placement.ts";
import { groupLabel, missedGroup, type RoundResult } from "./round-result.ts";

const MOST_CHANCES = 4;

export function shortNumber(value: number, digits = 4): string {
  return String(Number(value.toPrecision(Math.max(digits, Math.ceil(Math.log10(value + 1))))));
}

/** With as few digits as keep different positions looking different. */
function distinguishing(values: number[]): (value: number) => string {
  const distinct = (digits: number): number => new Set(values.map((value) => shortNumber(value, digits))).size;
  const digits = [4, 6, 9].find((count) => distinct(count) === distinct(12)) ?? 12;
  return (value) => shortNumber(value, digits);
}

/** A few sentences fit to send to an applicant. They name nobody else. */
export function explainer(round: RoundResult, words: Words): (id: string) => string {
  const aboutPlacement = placementExplainer(round, words);
  return (id) => {
    const sentences = [...aboutGroup(round, id, words), ...aboutLottery(round, id, words), ...aboutPlacement(id)];
    return sentences.join(words.explain.betweenSentences);
  };
}

/** Where she stands, and how that compares with the last seat of her group and of the group before. */
function aboutGroup(round: RoundResult, id: string, words: Words): string[] {
  const { result, problem } = round;
  const text = words.explain;
  const standings = result.standings(id).sort((a, b) => compareKeys(a.category, b.category));
  const mean = result.approximatePosition(id);
  const positions = ownPositions(problem, standings[0], mean);

  const group = result.group(id);
  const groupOrBest = group ?? result.groupRange(id)[0];
  const cut = result.cut(groupOrBest) ?? mean;
  const before = group === undefined ? undefined : groupWithSeatsBefore(problem, group);
  const cutBefore = before === undefined ? undefined : result.cut(before);
  const show = distinguishing([...positions, cut, cutBefore ?? mean]);

  const standing = text.standing(
    standings.map(({ category, firstPlace, lastPlace, size }) => text.place(category, firstPlace, lastPlace, size)),
    positions.map(show),
    basisOfPosition(problem, standings, words),
  );
  if (group === undefined) return [standing, text.atCut(groupLabel(round, groupOrBest, words), show(cut))];
  const closed = before && cutBefore ? text.closed(groupLabel(round, before, words), show(cutBefore)) : undefined;
  if (group === missedGroup(round)) return [standing, text.missed(closed)];
  return [standing, text.inGroup(groupLabel(round, group, words), show(cut), closed)];
}

/** Her position, or the first and last that a shared rank covers where positions are proportional to places. */
function ownPositions(problem: Problem, { firstPlace, lastPlace }: Standing, mean: number): number[] {
  const spread = !problem.statistic && !usesSpeeds(problem.protocol) && firstPlace < lastPlace;
  if (!spread) return [mean];
  return [firstPlace, lastPlace].map((place) => (2 * mean * place) / (firstPlace + lastPlace));
}

function groupWithSeatsBefore({ capacities }: Problem, group: number): number | undefined {
  for (let earlier = group - 1; earlier > 0; earlier--) {
    if (capacities[earlier - 1] > 0) return earlier;
  }
  return undefined;
}

function basisOfPosition(problem: Problem, standings: Standing[], words: Words): string {
  const weights = standings.map(({ category }) => weightToMention(problem, category));
  const inSeveral = standings.length > 1;
  return words.explain.basis(
    problem.protocol,
    inSeveral ? problem.statistic : undefined,
    inSeveral ? undefined : weights[0],
    weights.some(Boolean),
  );
}

function weightToMention({ weights }: Problem, category: string): string | undefined {
  if (!weights || !Object.hasOwn(weights, category) || weights[category] === "1") return undefined;
  return String(weights[category]);
}

function aboutLottery(round: RoundResult, id: string, words: Words): string[] {
  const { result, tiedFor, tieBreaker } = round;
  const { seed } = round.problem;
  const text = words.explain;
  const purposes = (["rank", "group"] as const).filter((purpose) => tiedFor[purpose].has(id));
  if (purposes.length === 0) return [];
  if (tieBreaker) return [text.tieBreaker(tieBreaker)];

  const all = result.chances(id);
  const groupOrBest = result.group(id) ?? all[0].group;
  const listed = all.length <= MOST_CHANCES ? all : all.filter(({ group }) => group === groupOrBest);
  const chances = listed.map(({ group, probability }) =>
    text.chance(probability.toFraction(), groupLabel(round, group, words)),
  );
  if (seed === undefined) return [text.undrawn(chances)];
  const tickets = purposes.map((purpose) => text.ticket(purpose, ticket(seed, purpose, id)));
  return [text.drawn(chances, tickets, result.drawnPlace(id))];
}

/** Indexes the placement once, since a sheet explains every applicant. */
function placementExplainer(round: RoundResult, words: Words): (id: string) => string[] {
  const { result, placement, tieBreaker } = round;
  if (!placement) return () => [];
  const { settled } = placement;
  const { seed } = round.problem;
  const text = words.explain;
  const applications = applicationsById(placement.problem);
  const tiedForOrder = new Set(placement.order.ties.flatMap(({ ids }) => ids));

  return (id) => {
    if (result.group(id) === missedGroup(round)) return [];
    if (!settled) return [text.placementWaits];
    const application = applications.get(id)!;
    const programme = settled.programmeOf(id);
    const turn = settled.turnOf.get(id)!;
    const sentences: string[] = [];
    if (programme === undefined) sentences.push(text.unplaced(turn, application.choices.length > 0));
    else sentences.push(text.placed(turn, programme, application.choices.indexOf(programme) + 1));
    if (tiedForOrder.has(id) && !tieBreaker && seed !== undefined) {
      sentences.push(text.orderDrawn(ticket(seed, "order", id)));
    }
    const reasons = whyNotBetterChoices(settled, application, words);
    if (reasons.length > 0) sentences.push(text.whyNot(reasons));
    return sentences;
  };
}
