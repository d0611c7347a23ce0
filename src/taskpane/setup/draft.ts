import type { Area } from "../../intake/address.ts";
import type { Role, Setup } from "../../intake/setup.ts";
import type { Plan } from "../../round/book.ts";
import type { Preview } from "../../round/preview.ts";

/** The plan being edited, as every section of the setup gets it. */
export interface Draft {
  plan: Plan;
  preview?: Preview;
  headers: string[];
  change: (setup: Partial<Setup>) => void;
  setArea: (role: Role, area: Area | undefined) => void;
}

export function withArea(plan: Plan, role: Role, area: Area | undefined): Plan {
  const areas = { ...plan.areas, [role]: area };
  if (!area) delete areas[role];
  return { ...plan, areas, lost: plan.lost.filter((other) => other !== role) };
}

/** The list with one item replaced, added at its end, or taken out if `item` is undefined. */
export function withItem<Item>(list: Item[], index: number, item: Item | undefined): Item[] {
  return [...list.slice(0, index), ...(item ? [item] : []), ...list.slice(index + 1)];
}
