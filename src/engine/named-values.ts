// Values by name, which a caller of the library may give as an object or as a Map.

import { ProblemError, type Problem, type Quantity } from "./problem.ts";

export type NamedValues<Value> = Readonly<Record<string, Value>> | ReadonlyMap<string, Value>;

/** A problem as the library takes it. */
export interface ProblemInput extends Omit<
  Problem,
  "capacities" | "weights" | "statisticWeights" | "minimums" | "maximums" | "sizes"
> {
  /** Needed unless there is a budget. */
  capacities?: readonly number[];
  minimums?: NamedValues<number>;
  maximums?: NamedValues<number>;
  sizes?: NamedValues<number>;
  weights?: NamedValues<Quantity>;
  statisticWeights?: NamedValues<Quantity>;
}

/** Unlike instanceof, this also knows what was made in another frame. */
function isBuiltIn(kind: "Map" | "Object", value: unknown): boolean {
  return Object.prototype.toString.call(value) === `[object ${kind}]`;
}

/** Whether Object.entries finds what it holds. It misses what is inherited, private or only iterated. */
function showsItsEntries(value: object): boolean {
  if (!isBuiltIn("Object", value) || Symbol.iterator in value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  const ownCount = Object.keys(value).length;
  const inheritsValues = prototype !== null && Object.keys(prototype as object).length > 0;
  return !inheritsValues && (isPlain || ownCount > 0);
}

export function mapOf<Value>(given: NamedValues<Value>, what: string): ReadonlyMap<string, Value> {
  if (isBuiltIn("Map", given)) return given as ReadonlyMap<string, Value>;
  if (!showsItsEntries(given)) throw new ProblemError(`${what} must be a plain object or a Map.`);
  return new Map(Object.entries(given));
}

function byCategory<Value>(
  values: NamedValues<Value> | null | undefined,
  what: string,
): Record<string, Value> | undefined {
  if (values === undefined || values === null) return undefined;
  const entries = [...mapOf(values, what)];
  if (entries.some(([category]) => typeof category !== "string")) {
    throw new ProblemError(`The keys of ${what} must be the names of categories, as text.`);
  }
  return Object.fromEntries(entries);
}

export function problemOf(input: ProblemInput): Problem {
  return {
    ...input,
    weights: byCategory(input.weights, "weights"),
    statisticWeights: byCategory(input.statisticWeights, "statisticWeights"),
    capacities: input.capacities ?? [],
    minimums: byCategory(input.minimums, "minimums"),
    maximums: byCategory(input.maximums, "maximums"),
    sizes: byCategory(input.sizes, "sizes"),
  };
}
