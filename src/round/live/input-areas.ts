import type { Area } from "../../common/address.ts";
import { extentOf, type Grid } from "../../common/grid.ts";
import { hasKind } from "../../intake/headers.ts";
import type { Regions } from "../../intake/regions.ts";
import { namesBounds, type Setup } from "../../intake/setup.ts";
import { runsAcross, type ValueKind } from "../../intake/values/labelled-values.ts";
import type { InputAreas } from "./formulas.ts";
import { neighboursOf, withRoom, type Neighbours } from "./room-to-grow.ts";

/** Modest, since Excel on the web limits the cells that a formula may refer to. */
const SPARE = { rosterRows: 200, lists: 10, values: 20 };

function rosterArea(region: Grid, { layout }: Setup, neighbours: Neighbours): Area {
  const extent = extentOf(region);
  const rows = Math.max(SPARE.rosterRows, Math.ceil(extent.rows / 10));
  const taller = withRoom(extent, "down", rows, neighbours);
  return layout === "columns" ? withRoom(taller, "right", SPARE.lists, neighbours) : taller;
}

/** As in the pane, a line of values grows only if it was picked with its header. */
function valuesArea(region: Grid, kind: ValueKind, neighbours: Neighbours): Area {
  const isAcross = runsAcross(region, kind);
  const start = isAcross ? region.cells.map(([first]) => first) : region.cells[0];
  const wanted = hasKind(start, kind) ? SPARE.values : 0;
  return withRoom(extentOf(region), isAcross ? "right" : "down", wanted, neighbours);
}

/** The ranges that the formulas name. `grids` holds the used range of each sheet concerned. */
export function inputAreas(regions: Regions, setup: Setup, grids: Grid[]): InputAreas {
  const around = (region: Grid): Neighbours => neighboursOf(region, grids, Object.values(regions).flat());
  const values = (region: Grid | undefined, kind: ValueKind): Area | undefined =>
    region && valuesArea(region, kind, around(region));
  const table = (region: Grid | undefined): Area | undefined =>
    region && withRoom(extentOf(region), "down", SPARE.values, around(region));
  const [roster] = regions.roster;
  return {
    roster: rosterArea(roster, setup, around(roster)),
    capacities: values(regions.capacities, "capacity"),
    weights: namesBounds(setup) ? table(regions.weights) : values(regions.weights, "weight"),
    statisticWeights: setup.statistic === "weighted" ? values(regions.statisticWeights, "weight") : undefined,
  };
}
