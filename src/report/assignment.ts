import { ticket } from "../engine/ticket.ts";
import { rulePaperWords } from "../messages/documents.ts";
import type { Words } from "../messages/index.ts";
import { headsIn } from "./column-keys.ts";
import { letterWriter } from "./letters/letter.ts";
import {
  categoriesOf,
  countWaiting,
  groupName,
  groupOrOptions,
  missedGroup,
  ofStandings,
  rankOf,
  type RoundResult,
  seatsTaken,
  tabulateApplicants,
} from "./round-result.ts";
import { rulesInForce } from "./rules/in-force.ts";
import { ownRanks } from "./rules/own-ranks.ts";
import { costField, ruleField, tierField } from "./rules/rule-fields.ts";
import type { Field, Fields, Sheet, Value } from "./sheet.ts";

export function assignmentSheet(round: RoundResult, explanations: boolean, words: Words): Sheet {
  const { result } = round;
  const heads = headsIn(words);
  return {
    kind: "assignment",
    title: words.titles.assignment,
    status: statusOf(round, words),
    ...tabulateApplicants(round, [
      { ...heads.id, value: (id) => id },
      ...round.carried,
      { ...heads.category, value: (id) => categoriesOf(round, id) },
      { ...heads.rank, value: ranksInCategory(round), align: "center" },
      {
        ...heads.position,
        value: result.approximatePosition,
        format: round.ids.length > 1000 ? "0.000000" : "0.0000",
      },
      { ...heads.group, value: (id) => groupOrOptions(result, id, words), align: "center" },
      {
        ...heads.groupName,
        value: (id) => groupName(round, result.group(id) ?? 0, words),
        isAside: !hasGroupNames(round),
      },
      ...lotteryFields(round, words),
      ...round.rosterValues,
      ...(explanations ? [explanationField(round, words)] : []),
      orderField(round, words),
      ...ruleFields(round, words),
    ]),
  };
}

/** Over the whole category, as the roster ranks it. */
export function ranksInCategory(round: Pick<RoundResult, "problem" | "result">): (id: string) => Value {
  if (!rulesInForce(round).tiers) return (id) => rankOf(round, id);
  const ownRank = ownRanks(round.problem);
  return (id) => ofStandings(round, id, ({ category }) => ownRank(id, category).rank);
}

/** With the two numbers that a position is made from, where Rank and the category's size are not those. */
function ruleFields(round: RoundResult, words: Words): Fields<string> {
  const heads = headsIn(words);
  const { tiers, sizes } = rulesInForce(round);
  const cost = costField(round, words);
  const rule = ruleField(round, words);
  const besideRank = { align: "center", standsAfter: "rank" } as const;
  return [
    tierField(round, words),
    tiers && { ...heads.rankInTier, value: (id) => rankOf(round, id), ...besideRank },
    (tiers || sizes) &&
      round.problem.protocol !== "uniform" && {
        ...heads.countedOutOf,
        value: (id) => ofStandings(round, id, ({ givenSize, size }) => givenSize ?? size),
        ...besideRank,
      },
    cost && { ...cost, standsAfter: "position" },
    rule && { ...rule, standsAfter: "group" },
  ];
}

/** Those who miss the cut have a group's name too. */
function hasGroupNames(round: RoundResult): boolean {
  return round.groupNames.some(Boolean) || seatsTaken(round) < round.ids.length;
}

function statusOf(round: RoundResult, words: Words): string {
  const { sheets: text } = words;
  const { minimums, tiers } = rulesInForce(round);
  const { tieBreaker, placement } = round;
  const waiting = countWaiting(round);
  if (waiting > 0) return text.assignmentWaiting(waiting);
  if (tieBreaker) return text.assignmentTieBreaker(tieBreaker);
  if (placement) return text.assignmentWithOrder;
  return minimums || tiers ? rulePaperWords(words).sheets.assignmentFinal(minimums, tiers) : text.assignmentFinal;
}

function lotteryFields(round: RoundResult, words: Words): Field<string>[] {
  const { result, tiedFor, tieBreaker } = round;
  const { seed } = round.problem;
  const { sheets: text } = words;
  const heads = headsIn(words);
  // Most can reach one group only, which is quicker to tell than to look an id up.
  const isTied = (purpose: "rank" | "group", id: string): boolean => {
    const [best, worst] = result.groupRange(id);
    return best !== worst && tiedFor[purpose].has(id);
  };
  const decidedBy = (id: string): string => {
    if (!isTied("rank", id) && !isTied("group", id)) return text.certain;
    if (tieBreaker) return text.byTieBreaker;
    return seed === undefined ? text.waiting : text.drawn;
  };
  const ticketFor = (purpose: "rank" | "group", id: string): string =>
    seed !== undefined && !tieBreaker && isTied(purpose, id) ? ticket(seed, purpose, id) : "";

  const fields: Field<string>[] = [
    { ...heads.lottery, value: decidedBy },
    { ...heads.ticket, value: (id) => ticketFor("group", id), isAside: true },
  ];
  if (tiedFor.rank.size > 0) {
    fields.push(
      { ...heads.rankTicket, value: (id) => ticketFor("rank", id), isAside: true },
      { ...heads.placeDrawn, value: result.drawnPlace, align: "center" },
    );
  }
  return fields;
}

/** The Lottery column is about her group alone. A draw inside the group can still decide her programme. */
function orderField(round: RoundResult, words: Words): Field<string> | undefined {
  const heads = headsIn(words);
  const { sheets: text } = words;
  const { placement, result, tieBreaker } = round;
  if (!placement) return undefined;
  const tied = new Set(placement.order.ties.flatMap(({ ids }) => ids));
  const hasScores = placement.problem.scoreColumns.length > 0;
  const decidedBy = (id: string): string => {
    if (result.group(id) === missedGroup(round)) return "";
    if (!placement.settled) return text.waiting;
    if (!tied.has(id)) return hasScores ? text.orderBy.score : "";
    if (tieBreaker) return hasScores ? text.orderBy.scoreThenTieBreaker : text.byTieBreaker;
    return hasScores ? text.orderBy.scoreThenLottery : text.orderBy.lottery;
  };
  return { ...heads.orderDecidedBy, value: decidedBy, standsAfter: "lottery", isOptional: true };
}

function explanationField(round: RoundResult, words: Words): Field<string> {
  const heads = headsIn(words);
  return {
    ...heads.explanation,
    value: letterWriter({ round }, words),
    width: 120,
    wrap: true,
    isWording: true,
  };
}
