import { ask } from "../round/read-sheets.ts";
import type { Area } from "../common/address.ts";
import { decide, type Decision } from "../intake/decisions.ts";
import { withArea, withSoleRoster } from "../intake/plans.ts";
import type { Plan, Role } from "../intake/setup.ts";

// Changes of plan that need a fresh look at the cells.

export const TABLE_ROLES: Role[] = ["roster", "programmes", "choices", "rankings"];

/** The plan with another table in a role, and that table's columns recognised. */
export function withTable(plan: Plan, role: Role, area: Area | undefined): Promise<Plan> {
  const picked = role === "roster" && area ? withSoleRoster(plan, area) : withArea(plan, role, area);
  return TABLE_ROLES.includes(role) ? ask("reguess", { role }, picked) : Promise.resolve(picked);
}

export function answered(plan: Plan, decision: Decision): Promise<Plan> {
  if (decision.kind === "range") return withTable(plan, decision.role, decision.area);
  return Promise.resolve(decide(plan, decision));
}
