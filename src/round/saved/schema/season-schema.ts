import * as v from "valibot";
import { ROLES } from "../../../intake/setup.ts";
import { KEPT_MOVES } from "./changes-schema.ts";
import { SETUP } from "./setup-schema.ts";
import { MONEY } from "./tally-schema.ts";

// What a workbook keeps about its offers. Anything per applicant is on the sheets Frozen inputs and Log.

const count = v.pipe(v.number(), v.integer(), v.minValue(0));

const FROZEN_RANGE = v.object({
  role: v.picklist(ROLES),
  sheet: v.string(),
  top: count,
  left: count,
  rows: count,
  columns: count,
  decimalComma: v.optional(v.boolean()),
  knowsMerges: v.boolean(),
});

/** Present from sending offers until the round is reopened or a new one is started. */
export const SEASON = v.object({
  /** The step of the log that sent the offers. */
  firstStep: count,
  /** How the frozen inputs are read. */
  setup: SETUP,
  ranges: v.array(FROZEN_RANGE),
  /** Counts the tables of replies that have replaced one another. */
  replyTable: count,
  /** Orders late applicants, in a round that needed no draw of its own. */
  lateSeed: v.optional(v.string()),
  /** Of the latest step that concerned any applicant. Format 2 did not store it. */
  lastMoves: v.optional(KEPT_MOVES),
  tally: v.object({
    offers: count,
    accepted: count,
    waiting: count,
    left: count,
    lapsed: v.optional(count),
    vacant: count,
    over: count,
    money: v.optional(MONEY),
  }),
});

/** A step counts from the moment that it is listed here. Rows of the log that are not are those of a failed run. */
export const LOG_STEPS = v.array(
  v.object({ time: v.string(), digest: v.string(), isOfRelease2: v.optional(v.literal(true)) }),
);

export type FrozenRange = v.InferOutput<typeof FROZEN_RANGE>;
export type SavedSeason = v.InferOutput<typeof SEASON>;
