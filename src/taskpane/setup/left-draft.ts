import { areasIn, type Plan } from "../../intake/setup.ts";
import { isSame } from "./plan-changes.ts";

/** A setup that the user left with Back. */
export interface LeftDraft {
  opened: Plan;
  edited: Plan;
  /** The workbook's own plan at that time. */
  saved: Plan | undefined;
}

function firstSheetOf({ areas }: Plan): string | undefined {
  return areasIn(areas).at(0)?.sheet;
}

/** The answers that were left, if the setup is opened on the same round again. */
export function resumed(left: LeftDraft | undefined, opened: Plan, saved: Plan | undefined): Plan | undefined {
  if (!left || isSame(left.edited, opened) || firstSheetOf(left.opened) !== firstSheetOf(opened)) return undefined;
  // Before the first run each opening is a new proposal, which differs if the cells were edited meanwhile.
  const applies = saved ? isSame(opened, left.saved) || isSame(opened, left.opened) : !isSame(left.edited, left.opened);
  return applies ? left.edited : undefined;
}
