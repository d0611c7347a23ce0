import type { Grid } from "../../common/grid.ts";
import { withoutTable } from "../../intake/plans.ts";
import { withAnswersKept } from "../../intake/recognise/kept-answers.ts";
import {
  proposePlan,
  withPlacementRecognised,
  withRosterRecognised,
  type Known,
} from "../../intake/recognise/propose.ts";
import type { Given } from "../../intake/recognise/roster-setup.ts";
import type { Plan, Role } from "../../intake/setup.ts";
import { isCopyOfResult } from "../pipeline/read-plan.ts";
import { withoutSampleSheets } from "../pipeline/samples/leaving-sample.ts";
import type { Request } from "../saved/book.ts";

/** A first plan from the user's sheets, the likeliest to hold the roster first. */
export function guessPlan({ grids, ...known }: { grids: Grid[] } & Known): Plan {
  const named = Object.values(known.areas ?? {}).map((area) => area?.sheet);
  const own = withoutSampleSheets(grids);
  const originals = own.filter((grid) => !isCopyOfResult(grid));
  const eligible = originals.length > 0 ? originals : own;
  const looked = grids.filter((grid) => named.includes(grid.sheet) || eligible.includes(grid));
  const { displaced, ...plan } = proposePlan(looked, known);
  return displaced.reduce(withoutTable, plan);
}

/** The plan with the columns of one table proposed afresh, after another range or layout was chosen for it. */
export function reguess({
  book: { grids },
  plan,
  role,
  isSameTable = false,
  ...given
}: Omit<Request, "language"> & { role: Role; isSameTable?: boolean } & Given): Plan {
  if (role === "choices" || role === "rankings") return withPlacementRecognised(grids, plan, [role]);
  if (role === "programmes") {
    const hasChoices = !!plan.setup.placement?.choiceColumns.length;
    const placing = { ...plan, setup: { ...plan.setup, groupsOnly: undefined } };
    return withPlacementRecognised(grids, placing, hasChoices ? [role] : [role, "choices", "rankings"]);
  }
  if (role !== "roster") return plan;
  const fresh = withRosterRecognised(grids, plan, given);
  const isReshaped = given.layout !== undefined;
  const kept = isReshaped ? undefined : withAnswersKept(grids, plan, fresh.setup, isSameTable);
  if (kept) return kept;
  return fresh.setup.placement ? withPlacementRecognised(grids, fresh, ["programmes", "choices"]) : fresh;
}
