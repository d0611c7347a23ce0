import type { Plan } from "../../intake/setup.ts";

// One answer as the difference between two plans, so that it can be taken back while later answers stay.

type Fields = Record<string, unknown>;

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function keysOf(a: Fields, b: Fields): string[] {
  return [...new Set([...Object.keys(a), ...Object.keys(b)])];
}

/** Whatever the order of their fields, and whether one is missing or undefined. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => isSame(item, b[i]));
  return isFields(a) && isFields(b) && keysOf(a, b).every((key) => isSame(a[key], b[key]));
}

function changedList(list: unknown[], from: unknown[], to: unknown[]): unknown[] {
  const holds = (items: unknown[], item: unknown): boolean => items.some((other) => isSame(other, item));
  const result = list.filter((item) => holds(to, item) || !holds(from, item));
  for (const [index, item] of to.entries()) {
    if (!holds(from, item) && !holds(result, item)) result.splice(index, 0, item);
  }
  return result;
}

function changedFields(fields: Fields, from: Fields, to: Fields): Fields {
  const entries = keysOf(fields, to).map((key) => [key, changed(fields[key], from[key], to[key])] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function changed(value: unknown, from: unknown, to: unknown): unknown {
  if (isSame(from, to)) return value;
  if (isSame(value, from)) return to;
  if (Array.isArray(value)) return changedList(value, (from ?? []) as unknown[], (to ?? []) as unknown[]);
  return isFields(value) && isFields(to) ? changedFields(value, (from ?? {}) as Fields, to) : to;
}

export interface Change {
  before: Plan;
  after: Plan;
}

/** Whether nothing since has overruled it. */
export function standsIn(plan: Plan, { before, after }: Change): boolean {
  return isSame(changed(plan, before, after), plan);
}

export function withoutChange(plan: Plan, { before, after }: Change): Plan {
  return changed(plan, after, before) as Plan;
}
