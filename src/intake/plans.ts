import { overlaps, type Area } from "../common/address.ts";
import {
  type Areas,
  areasIn,
  hasBudget,
  type PartedRole,
  partsOf,
  type Plan,
  type RangeName,
  rangesIn,
  type Role,
  roleOf,
} from "./setup.ts";

// Changing which ranges a plan reads.

export function withArea(plan: Plan, range: RangeName, area: Area | undefined): Plan {
  const areas: Areas = { ...plan.areas, [range]: area };
  if (!area) delete areas[range];
  return { ...plan, areas, lost: plan.lost.filter((other) => other !== range) };
}

function freeRange({ areas, lost }: Plan, stem: PartedRole | "aside", from: number): RangeName {
  let number = from;
  while (areas[`${stem}${number}`] || lost.includes(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}

export function withParts(plan: Plan, role: PartedRole, parts: Area[]): Plan {
  const grown = { ...plan, areas: { ...plan.areas } };
  const hasFirst = partsOf(role, plan.areas).length > 0 || plan.lost.includes(role);
  let number = hasFirst ? 2 : 1;
  for (const area of parts) {
    grown.areas[number === 1 ? role : freeRange(grown, role, number)] = area;
    number++;
  }
  return grown;
}

/** The plan with this one range in a role, whatever parts it had there. */
export function withSoleArea(plan: Plan, role: Role, area: Area): Plan {
  const others = rangesIn(plan.areas).filter(([range]) => roleOf(range) !== role);
  const lost = plan.lost.filter((range) => roleOf(range) !== role);
  return { ...plan, areas: { ...Object.fromEntries(others), [role]: area }, lost };
}

/** A table that is not read matters only where the roster could grow into it. */
export function withTableAside(plan: Plan, area: Area): Plan {
  const sharesSheet = partsOf("roster", plan.areas).some(([, part]) => part.sheet === area.sheet);
  return sharesSheet ? withArea(plan, freeRange(plan, "aside", 1), area) : plan;
}

/** For a table in whose place the user has named another: it is neither read nor asked about. */
export function withoutTable(plan: Plan, area: Area): Plan {
  const inUseThere = areasIn(plan.areas).filter(({ sheet }) => sheet === area.sheet);
  if (inUseThere.some((other) => overlaps(other, area))) return plan;
  if (inUseThere.length > 0) return withTableAside(plan, area);
  const { ignored = [] } = plan.setup;
  return { ...plan, setup: { ...plan.setup, ignored: [...new Set([...ignored, area.sheet])] } };
}

/** The plan without the ranges that its setup has no use for. */
export function inUse(plan: Plan): Plan {
  const { setup } = plan;
  const placing = setup.placement !== undefined;
  const used: Record<Role, boolean> = {
    roster: true,
    weights: true,
    capacities: !setup.capacityRule && !hasBudget(plan),
    budget: true,
    statisticWeights: setup.statistic === "weighted",
    programmes: placing,
    choices: placing,
    rankings: placing,
  };
  const isUsed = (range: RangeName): boolean => {
    const role = roleOf(range);
    return role !== undefined && used[role];
  };
  const ranges = rangesIn(plan.areas);
  const areas: Areas = Object.fromEntries(ranges.filter(([range]) => isUsed(range)));
  let result: Plan = { ...plan, areas, lost: plan.lost.filter(isUsed) };
  for (const [range, area] of ranges) if (!isUsed(range)) result = withTableAside(result, area);
  return result;
}
