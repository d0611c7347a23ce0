import { compareKeys, groupBy } from "../../../common/collections.ts";
import type { Placement, PlacementProblem } from "../../../engine/placement/placement.ts";
import { missedGroup, seatsTaken } from "../../../report/round-result.ts";
import { moneyTally } from "../../../report/rules/spending.ts";
import type { Tally } from "../../saved/schema/tally-schema.ts";
import type { Solved } from "./result-sheets.ts";

/** As many bars as a pane has room for. The saved setup stays small, too. */
const MOST_BARS = 6;

type Outcome = Pick<Tally, "placed" | "vacant" | "firstFew" | "vacancies">;

function sum(counts: readonly number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

function outcomeOfPlacement({ applications }: PlacementProblem, settled: NonNullable<Placement["settled"]>): Outcome {
  const placed = applications.filter(({ id }) => settled.programmeOf(id) !== undefined);
  const byChoice = groupBy(placed, ({ id, choices }) => choices.indexOf(settled.programmeOf(id)!));
  const lastChoice = Math.max(0, ...byChoice.keys());
  const vacancies = Array.from(settled.programmes.values(), ({ terms, filled }) => ({
    programme: terms.id,
    vacant: terms.places - filled,
  }))
    .filter(({ vacant }) => vacant > 0)
    .sort((a, b) => b.vacant - a.vacant || compareKeys(a.programme, b.programme));
  return {
    placed: placed.length,
    vacant: sum(vacancies.map(({ vacant }) => vacant)),
    firstFew: Array.from(
      { length: Math.min(lastChoice + 1, MOST_BARS) },
      (_, choice) => byChoice.get(choice)?.length ?? 0,
    ),
    vacancies: vacancies.slice(0, MOST_BARS),
  };
}

/** Seats are taken in order, so these hold before the draw too. */
function outcomeOfGroups(capacities: readonly number[], taken: number): Outcome {
  const firstFew: number[] = [];
  for (const seats of capacities.slice(0, MOST_BARS)) firstFew.push(Math.min(seats, taken - sum(firstFew)));
  return { vacant: sum(capacities) - taken, firstFew };
}

function outcomeOf(round: Solved["round"]): Outcome {
  const { problem, placement } = round;
  if (placement?.settled) return outcomeOfPlacement(placement.problem, placement.settled);
  return outcomeOfGroups(problem.capacities, seatsTaken(round));
}

function beforeDraw(round: Solved["round"], missed: number): Tally["undrawn"] {
  const { ids, result, problem } = round;
  const byGroup = groupBy(ids, (id) => result.group(id));
  return {
    inLottery: byGroup.get(undefined)?.length ?? 0,
    yetToMiss: ids.length - seatsTaken(round) - missed,
    certainFew: problem.capacities.slice(0, MOST_BARS).map((_, index) => byGroup.get(index + 1)?.length ?? 0),
  };
}

/** The figures that the pane shows of a run without working it out again. */
export function tallyOf({ inputs, round }: Solved): Tally {
  const { ids, result, tiedFor, placement, problem, tieBreaker, isTrial } = round;
  const tied = new Set([...tiedFor.rank, ...tiedFor.group]).size;
  const tiedInOrder = placement?.order.ties.flatMap((tie) => tie.ids).length ?? 0;
  const missed = result.ids.filter((id) => result.group(id) === missedGroup(round)).length;
  const needsDraw = tied + tiedInOrder > 0 && (isTrial === true || problem.seed === undefined) && !tieBreaker;
  return {
    applicants: ids.length,
    groups: problem.capacities.length,
    withdrawn: inputs.roster.withdrawn.length,
    leftOut: inputs.roster.leftOut.length || undefined,
    missed,
    tied,
    tiedInOrder,
    needsDraw,
    undrawn: needsDraw && !isTrial ? beforeDraw(round, missed) : undefined,
    ...outcomeOf(round),
    money: moneyTally({ round }),
  };
}
