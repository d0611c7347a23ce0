// Checks the queue of a round without programmes: everyone by position, after `rank` tickets, then by `group` ticket.

import { groupBy } from "../../common/collections.ts";
import { IdIndex } from "../../common/id-index.ts";
import type { Problem } from "../problem.ts";
import type { Fault } from "./fault.ts";
import { auditedPositions, isLater, rankedCategories, type AuditedPosition } from "./positions.ts";
import { tieJudge, type Tied } from "./ties.ts";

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

export function outOfStrictTurn(problem: Problem, order: readonly string[]): Fault[] {
  const positions = positionsInTurn(problem, order);
  if (!positions) return [{ rule: "order" }];
  const { applicants, capacities, seed } = problem;
  const withTieBreakers = applicants.filter(({ tieBreaker }) => tieBreaker !== undefined);
  const tieBreakers = new Map(withTieBreakers.map(({ id, tieBreaker }) => [id, tieBreaker]));
  const tied = ({ id }: AuditedPosition): Tied => ({ id, tieBreaker: tieBreakers.get(id) });
  const winsRankTie = tieJudge("rank", seed);
  const winsGroupTie = tieJudge("group", seed);

  // Offers may go out with no draw if all ties are inside group 1. Its members then have no order among themselves.
  const isDrawn = seed !== undefined || tieBreakers.size > 0;
  const unordered = isDrawn ? [] : positions.slice(0, capacities[0]);
  const ordered = positions.slice(unordered.length);
  const aheadTooSoon = ordered.length > 0 ? unordered.filter((position) => !isLater(ordered[0], position)) : [];

  const sharingRanks = ordered.filter(({ shared }) => shared);
  const rankTies = [...groupBy(sharingRanks, ({ shared }) => shared).values()];
  return [
    ...aheadTooSoon.map(({ id }): Fault => ({ rule: "order", id })),
    ...rankTies.flatMap((equals) => misplaced(equals, (first, second) => winsRankTie(tied(first), tied(second)))),
    ...misplaced(
      ordered,
      (first, second) => isLater(second, first) || (!isLater(first, second) && winsGroupTie(tied(first), tied(second))),
    ),
  ];
}
