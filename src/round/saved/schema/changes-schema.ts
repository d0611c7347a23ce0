import * as v from "valibot";
import { wordsFor, type Words } from "../../../messages/index.ts";

// What the latest run or step changed, kept so that the pane can still tell it after a reload.

/** The saved setup must stay small. The sheets have everyone. */
const MOST_KEPT = 100;
const LONGEST_NAME = 80;

const text = v.string();
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const groupOrProgramme = v.union([text, v.number()]);
const EVENTS = Object.keys(wordsFor("en").season.events) as (keyof Words["season"]["events"])[];

const CHANGE = v.object({
  id: text,
  /** Her carried columns. */
  name: text,
  what: v.picklist(["added", "left", "group", "programme"]),
  before: groupOrProgramme,
  after: groupOrProgramme,
  /** Of a change of group: those of the two that stand for missing the cut. */
  missedCut: v.optional(v.object({ before: v.boolean(), after: v.boolean() })),
  /** What someone who has left was holding: a place at a programme, or else a seat in a group. */
  freedPlace: v.optional(text),
  freedSeat: v.optional(count),
});

/** Who would get or give up what in a step after offers. */
const MOVE = v.object({
  id: text,
  name: text,
  /** By the name of the programme or group. */
  before: v.optional(text),
  after: v.optional(text),
  /** What she or a committee said. Missing if the rule alone moves her. */
  because: v.optional(v.picklist(EVENTS)),
  /** Of a correction: what it says. */
  detail: v.optional(text),
});

export const KEPT_CHANGES = v.object({ total: count, first: v.array(CHANGE) });
export const KEPT_MOVES = v.object({ total: count, first: v.array(MOVE) });

export type KeptChange = v.InferOutput<typeof CHANGE>;
export type Move = v.InferOutput<typeof MOVE>;

export interface FirstFew<Item> {
  total: number;
  first: Item[];
}

/** Parsing drops whatever else the items hold. */
export function keptChanges(changes: KeptChange[]): FirstFew<KeptChange> {
  return v.parse(KEPT_CHANGES, firstFewOf(changes));
}

export function firstFewOf<Item extends { name: string }>(items: Item[]): FirstFew<Item> {
  const shortened = (name: string): string => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name);
  return {
    total: items.length,
    first: items.slice(0, MOST_KEPT).map((item) => ({ ...item, name: shortened(item.name) })),
  };
}
