import { compareKeys } from "../common/collections.ts";
import { usesSpeeds } from "../engine/problem.ts";
import { ticket } from "../engine/ticket.ts";
import type { Words } from "../messages/index.ts";
import { betterChoices, applicationsById } from "./placement.ts";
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
  const { result, problem, tiedFor, tieBreaker, placement } = round;
  const text = words.explain;
  const label = (group: number): string => groupLabel(round, group, words);
  const applications = placement && applicationsById(placement.problem);
  const weightOf = (category: string): string | undefined =>
    problem.weights && Object.hasOwn(problem.weights, category) && problem.weights[category] !== "1"
      ? String(problem.weights[category])
      : undefined;

  const groupBefore = (group: number): number | undefined => {
    while (--group > 0) if (problem.capacities[group - 1] > 0) return group;
    return undefined;
  };

  const aboutGroup = (id: string): string[] => {
    const standings = result.standings(id).sort((a, b) => compareKeys(a.category, b.category));
    const [{ firstPlace, lastPlace, category }] = standings;
    const mean = result.approximatePosition(id);
    const spread = !problem.statistic && !usesSpeeds(problem.protocol) && firstPlace < lastPlace;
    const own = spread ? [firstPlace, lastPlace].map((place) => (2 * mean * place) / (firstPlace + lastPlace)) : [mean];
    const group = result.group(id);
    const shown = group ?? result.groupRange(id)[0];
    const before = group === undefined ? undefined : groupBefore(group);
    const [cut, cutBefore] = [result.cut(shown), before && result.cut(before)];
    const show = distinguishing([...own, cut ?? mean, cutBefore ?? mean]);
    const basis = text.basis(
      problem.protocol,
      standings.length > 1 ? problem.statistic : undefined,
      standings.length === 1 ? weightOf(category) : undefined,
      standings.some((one) => weightOf(one.category)),
    );
    const closed = before && cutBefore ? text.closed(label(before), show(cutBefore)) : undefined;
    const standing = text.standing(
      standings.map((one) => text.place(one.category, one.firstPlace, one.lastPlace, one.size)),
      own.map(show),
      basis,
    );
    if (group === undefined) return [standing, text.atCut(label(shown), show(cut ?? mean))];
    return [
      standing,
      group === missedGroup(round) ? text.missed(closed) : text.inGroup(label(group), show(cut ?? mean), closed),
    ];
  };

  const aboutLottery = (id: string): string[] => {
    const purposes = (["rank", "group"] as const).filter((purpose) => tiedFor[purpose].has(id));
    if (purposes.length === 0) return [];
    if (tieBreaker) return [text.tieBreaker(tieBreaker)];
    const all = result.chances(id);
    const listed =
      all.length <= MOST_CHANCES ? all : all.filter(({ group }) => group === (result.group(id) ?? all[0].group));
    const chances = listed.map(({ group, probability }) => text.chance(probability.toFraction(), label(group)));
    const { seed } = problem;
    if (seed === undefined) return [text.undrawn(chances)];
    const tickets = purposes.map((purpose) => text.ticket(purpose, ticket(seed, purpose, id)));
    return [text.drawn(chances, tickets, result.drawnPlace(id))];
  };

  const tiedForOrder = new Set(placement?.order.ties.flatMap(({ ids }) => ids));
  const aboutPlacement = (id: string): string[] => {
    if (!placement || !applications || result.group(id) === missedGroup(round)) return [];
    const { settled } = placement;
    if (!settled) return [text.placementWaits];
    const application = applications.get(id)!;
    const programme = settled.programmeOf(id);
    const turn = settled.turnOf.get(id)!;
    const byLot = tiedForOrder.has(id) && !tieBreaker && problem.seed !== undefined;
    const reasons = betterChoices(settled, application, words);
    return [
      programme === undefined
        ? text.unplaced(turn, application.choices.length > 0)
        : text.placed(turn, programme, application.choices.indexOf(programme) + 1),
      ...(byLot ? [text.orderDrawn(ticket(problem.seed!, "order", id))] : []),
      ...(reasons.length > 0 ? [text.whyNot(reasons)] : []),
    ];
  };

  return (id) => [...aboutGroup(id), ...aboutLottery(id), ...aboutPlacement(id)].join(text.betweenSentences);
}
