import * as v from "valibot";

const count = v.pipe(v.number(), v.integer(), v.minValue(0));

/** A `MoneyTally`, in a round with a budget. */
export const MONEY = v.object({
  budget: v.number(),
  awards: count,
  /** Until the draw, `used`, `left` and `byCategory` are means over the lottery's outcomes. */
  isExpected: v.boolean(),
  used: v.number(),
  left: v.number(),
  /** The few that use most, largest first. */
  byCategory: v.array(v.object({ category: v.string(), used: v.number() })),
  /** "undrawn" if only a lottery can tell, and missing if nobody else may be funded. */
  next: v.optional(v.union([v.object({ id: v.string(), cost: v.number() }), v.literal("undrawn")])),
});

export const TALLY = v.object({
  applicants: count,
  groups: count,
  withdrawn: count,
  /** Those who are not eligible, if there are any. */
  leftOut: v.optional(count),
  missed: count,
  /** In a tie that decides a group. */
  tied: count,
  /** In a tie that decides the order for placement. */
  tiedInOrder: count,
  needsDraw: v.boolean(),
  placed: v.optional(count),
  // Format 1 stored none of these.
  /** Places at programmes, or else seats in groups, that nobody has. */
  vacant: v.optional(count),
  /** How many got their first choice, their second and so on, or else are in each group. Only the first few. */
  firstFew: v.optional(v.array(count)),
  /** The programmes with the most vacant places. */
  vacancies: v.optional(v.array(v.object({ programme: v.string(), vacant: count }))),
  // Formats 1 and 2 stored none of these.
  money: v.optional(MONEY),
  /** Until the draw, when `missed` counts only those who are sure to miss the cut. */
  undrawn: v.optional(
    v.object({
      /** Those whose group the draw decides. */
      inLottery: count,
      /** How many of them miss the cut, whatever is drawn. */
      yetToMiss: count,
      /** How many are certain of each of the first few groups. */
      certainFew: v.array(count),
    }),
  ),
});

export type Tally = v.InferOutput<typeof TALLY>;
