import type { Decision } from "../decisions.ts";
import type { Setup, SortColumn, TextMeaning } from "../setup.ts";
import { sameName } from "../values/spellings.ts";
import { withoutMeanings } from "./meanings.ts";

export type MeansDecision = Extract<Decision, { kind: "means" }>;

/** With no `columns`, for every column. */
export function meaningsFor(columns: string[], text: string, means: string): TextMeaning[] {
  return columns.length === 0 ? [{ text, means }] : columns.map((column) => ({ column, text, means }));
}

/** One answer for each thing that a text in a column might mean. */
export function meaningAnswers(column: string, text: string, candidates: string[]): Decision[] {
  return candidates.map((means) => ({ kind: "means", meanings: [{ column, text, means }] }));
}

/** Numbers the grades 1, 2, 3…, from the end that the column's direction calls for. */
export function gradeOrder(graded: SortColumn, bestFirst: string[]): MeansDecision {
  const meanings = bestFirst.map((text, index) => {
    const number = graded.best === "lowest" ? index + 1 : bestFirst.length - index;
    return { column: graded.header, text, means: String(number) };
  });
  return { kind: "means", meanings, graded };
}

/** Either of two spellings may be the right one. */
export function mergeAnswers(columns: string[], name: string, other: string): Decision[] {
  const [shorter, longer] = name.length <= other.length ? [name, other] : [other, name];
  return [
    { kind: "means", meanings: meaningsFor(columns, shorter, longer) },
    { kind: "means", meanings: meaningsFor(columns, longer, shorter) },
  ];
}

export function withMeanings(setup: Setup, { meanings, graded }: MeansDecision): Setup {
  const directed = <Column extends { header: string }>(column: Column): Column =>
    graded && sameName(column.header, graded.header) ? { ...column, best: graded.best } : column;
  return {
    ...setup,
    readAs: [...withoutMeanings(setup.readAs, meanings), ...meanings],
    order: setup.order.map(directed),
    tieBreaker: setup.tieBreaker && directed(setup.tieBreaker),
    placement: setup.placement && { ...setup.placement, scores: setup.placement.scores.map(directed) },
  };
}
