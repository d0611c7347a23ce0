import { compareKeys } from "../../common/collections.ts";
import { Findings } from "../findings.ts";
import type { Inputs, Reading } from "../inputs.ts";
import type { Entry } from "../roster/entries.ts";
import type { Roster } from "../roster/roster.ts";
import type { Setup } from "../setup.ts";
import type { BoundCells } from "./bounds-table.ts";
import { inCategoryOrder, seatsForMinimum } from "./feasibility.ts";
import { thresholdAsWritten, thresholdDirection } from "./threshold.ts";

// Rules that can be followed, but may not do what the user expects.

function warnOfShortMinimums({ categories }: Roster, bounds: BoundCells | undefined, findings: Findings): void {
  for (const [category, { count: minimum, at }] of bounds?.minimum ?? []) {
    const seatable = seatsForMinimum(categories.get(category)!, minimum);
    if (seatable < minimum) findings.warning("minimumOutOfReach", { at, category, minimum, seatable });
  }
}

function warnOfThreshold({ table, entries }: Roster, setup: Setup, findings: Findings): void {
  const threshold = thresholdAsWritten(table, setup);
  if (threshold === undefined) return;
  const below = entries.filter(({ isBelowThreshold }) => isBelowThreshold).length;
  const facts = { at: table.headerRef(entries[0].rankColumn), threshold, best: thresholdDirection(setup) };
  if (below === 0) findings.warning("thresholdBarsNobody", facts);
  else if (below === entries.length) findings.warning("thresholdBarsEverybody", facts);
}

/** Someone of this category, and a better ranked applicant whom only a tier puts behind. */
function overrideIn(members: Entry[]): [ahead: Entry, behind: Entry] | undefined {
  let worst: Entry | undefined;
  for (const entry of inCategoryOrder(members)) {
    if (worst && entry.rank < worst.rank) return [worst, entry];
    worst = entry;
  }
  return undefined;
}

function noteOverrides({ roster, setup }: Inputs, findings: Findings): void {
  const column = roster.table.find(setup.tier);
  if (column === undefined) return;
  const byName = [...roster.categories].sort(([a], [b]) => compareKeys(a, b));
  const overrides = byName.map(([, members]) => overrideIn(members)).filter((pair) => pair !== undefined);
  if (overrides.length === 0) return;
  const [[ahead, behind]] = overrides;
  findings.note("tierOverrides", {
    at: roster.table.ref(ahead.row, column),
    ahead: ahead.id,
    behind: behind.id,
    category: ahead.category,
    others: overrides.length - 1,
  });
}

export function warnOfIdleRules({ inputs, bounds, budget }: Reading, findings: Findings): void {
  if (!inputs || inputs.setup.isAfterOffers) return;
  const { roster, setup, problem } = inputs;
  warnOfShortMinimums(roster, bounds, findings);
  warnOfThreshold(roster, setup, findings);
  const mayAnyBeSeated = budget && roster.entries.some(({ isBelowThreshold }) => !isBelowThreshold);
  if (mayAnyBeSeated && problem.capacities[0] === 0) findings.warning("budgetPaysForNobody", { at: budget.at });
  noteOverrides(inputs, findings);
}
