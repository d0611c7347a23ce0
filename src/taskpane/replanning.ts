import { overlaps, type Area } from "../common/address.ts";
import { decide } from "../intake/decide.ts";
import type { Decision } from "../intake/decisions.ts";
import { withArea, withoutTable, withSoleArea } from "../intake/plans.ts";
import type { Plan, Role } from "../intake/setup.ts";
import type { Preview } from "../round/jobs/preview.ts";
import type { Session } from "../round/session/session.ts";

// Changes of plan that need a fresh look at the cells.

export const TABLE_ROLES: Role[] = ["roster", "programmes", "choices", "rankings"];

/** A setup of format 1 lacks the columns of its placement tables. The preview says how they were read. */
export function withColumnsAsRead(plan: Plan, preview: Preview | undefined): Plan {
  const { placement } = plan.setup;
  if (!placement || placement.programmes || !preview?.placement?.programmes) return plan;
  return { ...plan, setup: { ...plan.setup, placement: { ...preview.placement, scores: placement.scores } } };
}

/** The plan with another table in a role, and that table's columns recognised. */
export function withTable(session: Session, plan: Plan, role: Role, area: Area | undefined): Promise<Plan> {
  const before = plan.areas[role];
  const isSameTable = area !== undefined && before !== undefined && overlaps(before, area);
  // The further parts of a table belong to its first.
  const picked = area && !isSameTable ? withSoleArea(plan, role, area) : withArea(plan, role, area);
  return TABLE_ROLES.includes(role) ? session.ask("reguess", { role, isSameTable }, picked) : Promise.resolve(picked);
}

export function answered(session: Session, plan: Plan, decision: Decision): Promise<Plan> {
  if (decision.kind === "range") return withTable(session, plan, decision.role, decision.area);
  return Promise.resolve(decide(plan, decision));
}

/** The range that had this role is neither read nor asked about any more. */
export function withAreaReplaced(plan: Plan, role: Role, area: Area | undefined): Plan {
  const before = plan.areas[role];
  const replaced = withArea(plan, role, area);
  return before ? withoutTable(replaced, before) : replaced;
}
