import type { Lines } from "./fast/rankings.ts";
import { compareKeys } from "../../common/collections.ts";
import { ProblemError, TieBreakerError, type Problem } from "../problem.ts";
import type { Runners } from "./runners.ts";
import { groupRange, type Seating } from "./seating.ts";
import { requireText, ticket } from "../ticket.ts";

export type Span = readonly [from: number, to: number];

/** The ties whose outcome changes somebody's group. No others are ever drawn. */
export interface OpenTies {
  /** Runners shared by applicants of equal rank. */
  rank: Span[];
  /** Seats shared by runners of equal position. */
  group: Span[];
}

export interface Draw {
  /** 0 while the applicant waits for the lottery. */
  groupOf: Int32Array;
  /** Who holds each runner. */
  holderOf: Int32Array;
}

/** What decides a tie: the lower key goes first. */
export type Decider = (purpose: "rank" | "group", applicant: number) => string | number;

export function findOpenTies(runners: Runners, seating: Seating): OpenTies {
  const { groupAtSeat, runnerAtSeat, tieTo } = seating;
  const open: OpenTies = { rank: [], group: [] };
  for (let from = 0, to; from < runnerAtSeat.length; from = to) {
    to = runners.to[runners.applicantOf[from]];
    if (to - from === 1) continue;
    const [best, worst] = groupRange(seating, from, to);
    if (best !== worst) open.rank.push([from, to]);
  }
  for (let seat = 1; seat < groupAtSeat.length; seat++) {
    if (groupAtSeat[seat] === groupAtSeat[seat - 1]) continue;
    const runner = runnerAtSeat[seat];
    if (seating.tieFrom[runner] === seat) continue;
    open.group.push([seating.tieFrom[runner], tieTo[runner]]);
    seat = tieTo[runner];
  }
  return open;
}

export function tieBreakerOf({ applicants }: Problem, lines: Lines): Decider | undefined {
  if (applicants.every(({ tieBreaker }) => tieBreaker === undefined)) return undefined;
  const values = new Map<number, number>();
  applicants.forEach(({ id, tieBreaker = NaN }, entry) => {
    const applicant = lines.applicantOfEntry[entry];
    if (!Number.isFinite(tieBreaker) || (values.get(applicant) ?? tieBreaker) !== tieBreaker) {
      throw new ProblemError(`"${id}" needs one number as her tie-breaker.`);
    }
    values.set(applicant, tieBreaker);
  });
  return (_, applicant) => values.get(applicant)!;
}

export function lotteryOf({ seed }: Problem, { ids }: Lines): Decider | undefined {
  if (seed === undefined) return undefined;
  requireText(seed, "A seed");
  return (purpose, applicant) => ticket(seed, purpose, ids[applicant]);
}

export function draw(lines: Lines, runners: Runners, seating: Seating, open: OpenTies, decider?: Decider): Draw {
  const { runnerAtSeat, groupAtSeat } = seating;
  const holderOf = runners.applicantOf.slice();
  const groupOf = new Int32Array(lines.ids.length);
  const holdersAt = ([from, to]: Span): Int32Array => runnerAtSeat.subarray(from, to).map((runner) => holderOf[runner]);

  /** `interchangeable` tells whether swapping the neighbours at index - 1 and index would change no group. */
  const inOrder = (
    purpose: "rank" | "group",
    tied: Int32Array,
    interchangeable: (index: number) => boolean,
  ): number[] => {
    const keyed = Array.from(tied, (applicant) => ({ applicant, key: decider!(purpose, applicant) }));
    keyed.sort((a, b) => compareKeys(a.key, b.key) || compareKeys(lines.ids[a.applicant], lines.ids[b.applicant]));
    keyed.forEach(({ applicant, key }, index) => {
      const before = keyed[index - 1];
      if (before?.key === key && !interchangeable(index)) {
        throw new TieBreakerError([lines.ids[before.applicant], lines.ids[applicant]]);
      }
    });
    return keyed.map(({ applicant }) => applicant);
  };

  for (const [from, to] of decider ? open.rank : []) {
    const interchangeable = (index: number): boolean => {
      const [best, worst] = groupRange(seating, from + index - 1, from + index + 1);
      return best === worst;
    };
    holderOf.set(inOrder("rank", holderOf.subarray(from, to), interchangeable), from);
  }
  for (let seat = 0; seat < runnerAtSeat.length; seat++) groupOf[holderOf[runnerAtSeat[seat]]] = groupAtSeat[seat];
  if (decider) {
    for (const tie of open.group) {
      const groups = groupAtSeat.subarray(...tie);
      const winners = inOrder("group", holdersAt(tie), (index) => groups[index] === groups[index - 1]);
      winners.forEach((applicant, index) => (groupOf[applicant] = groups[index]));
    }
  } else {
    const waiting = [...open.rank.map((tie) => holderOf.subarray(...tie)), ...open.group.map(holdersAt)];
    for (const tied of waiting) for (const applicant of tied) groupOf[applicant] = 0;
  }
  return { groupOf, holderOf };
}
