import * as v from "valibot";
import type { CriterionKind, CriterionOf } from "../../../engine/placement/criteria.ts";
import { asTerms } from "../../../intake/programmes/terms.ts";
import type { Value } from "../../../report/sheet.ts";
import type { Logged } from "./facts.ts";

// How an event stands in the Log's cells. Like a saved format, it must be readable for ever.

const text = v.string();
const texts = v.array(text);
const textSet = v.pipe(
  texts,
  v.transform((items) => new Set(items)),
);
const terms = v.pipe(texts, v.transform(asTerms));
const measure = {
  column: text,
  levels: v.optional(texts),
  grades: v.optional(v.array(v.object({ text, value: v.number() }))),
};

const CRITERIA = {
  excluded: v.object({ kind: v.literal("excluded"), ids: textSet }),
  allowed: v.object({ kind: v.literal("allowed"), categories: textSet }),
  minimum: v.object({
    kind: v.literal("minimum"),
    alternatives: v.array(v.object({ ...measure, minimum: v.number() })),
  }),
  maximum: v.object({
    kind: v.literal("maximum"),
    alternatives: v.array(v.object({ ...measure, maximum: v.number() })),
  }),
  "one-of": v.object({ kind: v.literal("one-of"), column: text, terms }),
  "none-of": v.object({ kind: v.literal("none-of"), column: text, terms }),
  ranking: v.object({ kind: v.literal("ranking"), ids: textSet }),
} satisfies { [Kind in CriterionKind]: v.GenericSchema<unknown, CriterionOf<Kind>> };

const contact = { name: text, email: text, label: text };
const cells = v.array(v.tuple([text, v.union([text, v.number()])]));
const LATE_ROW = v.object({
  ...contact,
  categories: texts,
  scores: v.array(v.number()),
  tieBreaker: v.optional(v.number()),
  isBelowThreshold: v.optional(v.boolean()),
  cells,
});

function json<Output>(schema: v.GenericSchema<unknown, Output>): v.GenericSchema<string, Output> {
  return v.pipe(text, v.parseJson(), schema);
}

const NO_DETAIL = v.pipe(
  v.literal(""),
  v.transform(() => undefined),
);
const quantity = v.union([text, v.number()]);
const id = text;
const programme = text;

const EVENT = v.variant("kind", [
  v.object({
    kind: v.picklist(["accepted", "declined", "lapsed", "stillWaiting", "offered", "gaveUp"]),
    id,
    programme,
  }),
  v.object({ kind: v.literal("withdrawn"), id }),
  v.object({
    kind: v.literal("late"),
    id,
    claim: v.union([NO_DETAIL, json(v.object({ category: text, cost: v.optional(quantity) }))]),
  }),
  v.object({ kind: v.literal("budget"), programme, amount: quantity }),
  v.object({ kind: v.literal("places"), programme, places: v.number() }),
  v.object({
    kind: v.literal("terms"),
    programme,
    criteria: json(v.array(v.variant("kind", Object.values(CRITERIA)))),
  }),
  v.object({ kind: v.literal("removed"), programme }),
  v.object({ kind: v.picklist(["listed", "choices"]), id, choices: json(texts) }),
  v.object({ kind: v.picklist(["decision", "takenBack", "corrected", "rejoined"]), id, programme, reason: text }),
  v.object({ kind: v.literal("sent") }),
  v.object({ kind: v.literal("reopened"), reason: text }),
  v.object({ kind: v.literal("offeredGroups"), count: v.number() }),
  v.object({ kind: v.literal("deadline"), date: text }),
  v.object({ kind: v.literal("newDeadline"), id, programme, date: text }),
  v.object({ kind: v.literal("row"), id, row: json(LATE_ROW) }),
  v.object({ kind: v.literal("values"), id, cells: json(cells) }),
  v.object({ kind: v.literal("contact"), id, contact: json(v.object(contact)) }),
  v.object({ kind: v.literal("renamed"), id, to: text }),
  v.object({ kind: v.literal("programmeRenamed"), programme, to: text }),
]);

/** An event has at most one of these, which stands in the Detail column. */
const DETAILS = [
  "places",
  "criteria",
  "choices",
  "reason",
  "count",
  "date",
  "row",
  "cells",
  "contact",
  "to",
  "claim",
  "amount",
];

function asList(_key: string, value: unknown): unknown {
  return value instanceof Set || value instanceof Map ? [...value.values()] : value;
}

export function detailOf(event: Logged): Value {
  const detail: unknown = Object.entries(event).find(([name]) => DETAILS.includes(name))?.[1] ?? "";
  return typeof detail === "string" || typeof detail === "number" ? detail : JSON.stringify(detail, asList);
}

export function eventFrom(fields: { kind: string; id: Value; programme: Value }, detail: Value): Logged {
  return v.parse(EVENT, { ...fields, ...Object.fromEntries(DETAILS.map((name) => [name, detail])) });
}
