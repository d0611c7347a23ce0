import { ticket } from "../engine/ticket.ts";
import type { Words } from "../messages/index.ts";
import { headsIn } from "./column-keys.ts";
import { letterWriter } from "./letters/letter.ts";
import {
  categoriesOf,
  countWaiting,
  groupName,
  groupOrOptions,
  missedGroup,
  rankOf,
  tabulateApplicants,
  type RoundResult,
} from "./round-result.ts";
import type { Field, Sheet } from "./sheet.ts";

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
      { ...heads.rank, value: (id) => rankOf(round, id), align: "center" },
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
    ]),
  };
}

/** Those who miss the cut have a group's name too. */
function hasGroupNames({ groupNames, ids, problem }: RoundResult): boolean {
  const seats = problem.capacities.reduce((sum, capacity) => sum + capacity, 0);
  return groupNames.some(Boolean) || seats < ids.length;
}

function statusOf(round: RoundResult, { sheets: text }: Words): string {
  const { tieBreaker, placement } = round;
  const waiting = countWaiting(round);
  if (waiting > 0) return text.assignmentWaiting(waiting);
  if (tieBreaker) return text.assignmentTieBreaker(tieBreaker);
  return placement ? text.assignmentWithOrder : text.assignmentFinal;
}

function lotteryFields(round: RoundResult, words: Words): Field<string>[] {
  const { result, tiedFor, tieBreaker } = round;
  const { seed } = round.problem;
  const { sheets: text } = words;
  const heads = headsIn(words);
  const decidedBy = (id: string): string => {
    if (!tiedFor.rank.has(id) && !tiedFor.group.has(id)) return text.certain;
    if (tieBreaker) return text.byTieBreaker;
    return seed === undefined ? text.waiting : text.drawn;
  };
  const ticketFor = (purpose: "rank" | "group", id: string): string =>
    seed !== undefined && !tieBreaker && tiedFor[purpose].has(id) ? ticket(seed, purpose, id) : "";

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
