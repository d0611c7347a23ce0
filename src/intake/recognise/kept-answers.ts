import type { Grid } from "../../common/grid.ts";
import { regionsOf } from "../regions.ts";
import { rosterTable } from "../roster/join-parts.ts";
import type { Plan, Setup } from "../setup.ts";
import { shortened, unheard } from "./profile.ts";
import { withPlacementRecognised } from "./propose-placement.ts";

/** The columns that say who the applicants are and how they rank. */
function mainHeaders({ layout, id, category, order, rankColumns }: Setup): (string | undefined)[] {
  if (layout === "rank-columns") return [id, ...rankColumns];
  return [id, ...(category === undefined ? [] : [category]), ...order.slice(0, 1).map(({ header }) => header)];
}

/**
 * The plan with all that the user has said, if the roster that was just picked has the columns that it speaks of.
 * `fresh` is what would be proposed for that roster, and stands in for a lesser column that it lacks.
 */
export function withAnswersKept(grids: Grid[], plan: Plan, fresh: Setup, isSameTable: boolean): Plan | undefined {
  const { setup, areas } = plan;
  const { roster } = regionsOf(grids, areas, unheard());
  if (roster.length === 0) return undefined;
  if (setup.layout === "columns") return isSameTable || fresh.layout === "columns" ? plan : undefined;

  const table = rosterTable(roster.map(shortened), setup, unheard());
  const has = (header: string | undefined): boolean => table.find(header) !== undefined;
  if (!mainHeaders(setup).every(has)) return undefined;
  const lacks = (header: string | undefined): boolean => header !== undefined && !has(header);
  const kept: Plan = {
    ...plan,
    setup: {
      ...setup,
      carry: setup.carry.some(lacks) ? fresh.carry : setup.carry,
      contacts: Object.values({ ...setup.contacts }).some(lacks) ? fresh.contacts : setup.contacts,
      status: lacks(setup.status) ? fresh.status : setup.status,
      speed: lacks(setup.speed) ? fresh.speed : setup.speed,
    },
  };
  if (!setup.placement || areas.choices) return kept;
  const { choiceColumns } = setup.placement;
  const hasChoices = choiceColumns.length > 0 && choiceColumns.every(has);
  return hasChoices ? kept : withPlacementRecognised(grids, kept, ["programmes", "choices"]);
}
