import * as v from "valibot";
import type { SheetKind } from "../../../report/sheet.ts";

const text = v.string();

const OWN_CELL = v.object({
  value: v.union([text, v.number(), v.boolean()]),
  /** With its "=". The value is then of no account. */
  formula: v.optional(text),
  /** It is calculated as an array, which a file must say. */
  isArray: v.optional(v.boolean()),
  format: v.optional(text),
});

const STANDING_COLUMN = v.object({
  header: text,
  /** Its header after this run. Missing if the run has no use for it. */
  becomes: v.optional(text),
  isOwn: v.optional(v.boolean()),
});

/** The columns that the user has added to one result table, as they stood before a run. */
export const OWN_COLUMNS = v.object({
  table: text,
  /** All the table's columns, from column A. */
  standing: v.array(STANDING_COLUMN),
  /** `row` counts from the top of the sheet. `cells` has one for each of her columns. */
  rows: v.array(v.object({ row: v.number(), first: text, id: text, cells: v.array(OWN_CELL) })),
});

export type OwnCell = v.InferOutput<typeof OWN_CELL>;
export type StandingColumn = v.InferOutput<typeof STANDING_COLUMN>;
export type OwnColumns = v.InferOutput<typeof OWN_COLUMNS>;
export type StandingColumns = Partial<Record<SheetKind, StandingColumn[]>>;
export type HeldColumns = Partial<Record<SheetKind, OwnColumns>>;
