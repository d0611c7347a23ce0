// Checks the queue of a round without programmes: everyone by tier and position, after `rank` tickets, then by `group` ticket.

import { groupBy } from "../../../common/collections.ts";
import { IdIndex } from "../../../common/id-index.ts";
import type { Problem } from "../../problem.ts";
import type { Fault } from "../fault.ts";
import { type AuditedPosition, auditedPositions, isLater, rankedCategories, STANDINGS } from "../positions.ts";
import { tieJudge, type Tied } from "../ties.ts";

type Judge = (first: AuditedPosition, second: AuditedPosition) => boolean;

function misplaced(inOrder: AuditedPosition[], isAhead: Judge): Fault[] {
  const behindTheirTurn = inOrder.filter((position, index) => index > 0 && !isAhead(inOrder[index - 1], position));
  return behindTheirTurn.map(({ id }) => ({ rule: "order", id }));
}

/** Undefined unless the order has every applicant once. Each position's `group` is her turn, from 0. */
function positionsInTurn(problem: Problem, order: readonly string[]): AuditedPosition[] | undefined {
  const turns = new IdIndex(order.length);
  turns.addAll(order);
  // With turns for groups, those of equal rank take their category's places in the order that is being checked.
  const categories = rankedCategories(problem, (id) => turns.get(id) ?? -1);
  const positions = auditedPositions(problem, categories);
  if (positions.length !== order.length || positions.some(({ group }) => group < 0)) return undefined;
  const inTurn = positions.slice();
  for (const position of positions) inTurn[position.group] = position;
  return inTurn;
}

/** Bounds do not order the queue. Those below the threshold stand last, in any order. */
export function outOfStrictTurn(
  problem: Problem,
  order: readonly string[],
  isInFirstGroup: (id: string) => boolean,
): Fault[] {
  const everyone = positionsInTurn({ ...problem, minimums: undefined, maximums: undefined }, order);
  const queueing = everyone?.filter(({ standing }) => standing !== STANDINGS.barred);
  if (!queueing?.every(({ group: turn }) => turn < queueing.length)) return [{ rule: "order" }];
  const { applicants, seed } = problem;
  const withTieBreakers = applicants.filter(({ tieBreaker }) => tieBreaker !== undefined);
  const tieBreakers = new Map(withTieBreakers.map(({ id, tieBreaker }) => [id, tieBreaker]));
  const tied = ({ id }: AuditedPosition): Tied => ({ id, tieBreaker: tieBreakers.get(id) });
  const winsRankTie = tieJudge("rank", seed);
  const winsGroupTie = tieJudge("group", seed);

  // Offers may go out with no draw if all ties are inside group 1. Its members then have no order among themselves.
  const isDrawn = seed !== undefined || tieBreakers.size > 0;
  const isUnordered = ({ id }: AuditedPosition): boolean => !isDrawn && isInFirstGroup(id);
  const goesFirst = (first: AuditedPosition, second: AuditedPosition): boolean =>
    isLater(second, first) || (!isLater(first, second) && winsGroupTie(tied(first), tied(second)));
  const sharingRanks = queueing.filter((position) => position.shared && !isUnordered(position));
  const rankTies = [...groupBy(sharingRanks, ({ shared }) => shared).values()];
  const runs = isDrawn ? queueing : inRuns(queueing, isUnordered);
  return [
    ...rankTies.flatMap((equals) => misplaced(equals, (first, second) => winsRankTie(tied(first), tied(second)))),
    ...misplaced(runs, (first, second) => (isUnordered(first) && isUnordered(second)) || goesFirst(first, second)),
  ];
}

/** Each run of those who have no order among themselves is put in the order of their positions. */
function inRuns(inOrder: AuditedPosition[], isUnordered: (position: AuditedPosition) => boolean): AuditedPosition[] {
  const runs: AuditedPosition[][] = [];
  for (const [index, position] of inOrder.entries()) {
    if (index > 0 && isUnordered(position) && isUnordered(inOrder[index - 1])) runs[runs.length - 1].push(position);
    else runs.push([position]);
  }
  return runs.flatMap((run) => run.sort((a, b) => Number(isLater(a, b)) - Number(isLater(b, a))));
}
