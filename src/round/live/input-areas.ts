import type { Area } from "../../common/address.ts";
import { extentOf, type Grid } from "../../common/grid.ts";
import { hasKind } from "../../intake/headers.ts";
import type { Regions } from "../../intake/regions.ts";
import { namesBounds, type Setup } from "../../intake/setup.ts";
import { runsAcross, type ValueKind } from "../../intake/values/labelled-values.ts";
import type { InputAreas } from "./formulas.ts";
import { neighboursOf, withRoom, type Neighbours } from "./room-to-grow.ts";
import type { GrowingRange } from "./watches.ts";

/** Modest, since Excel on the web limits the cells that a formula may refer to. */
const SPARE = { rosterRows: 200, lists: 10, values: 20 };

function rosterRange(region: Grid, { layout }: Setup, neighbours: Neighbours): GrowingRange {
  const extent = extentOf(region);
  const rows = Math.max(SPARE.rosterRows, Math.ceil(extent.rows / 10));
  const taller = withRoom(extent, "down", rows, neighbours);
  const widens = layout === "columns";
  return { area: widens ? withRoom(taller, "right", SPARE.lists, neighbours) : taller, onward: "down", widens };
}

function listRange(region: Grid, onward: GrowingRange["onward"], neighbours: Neighbours): GrowingRange {
  return { area: withRoom(extentOf(region), onward, SPARE.values, neighbours), onward, endsAtBlank: true };
}

/** As in the pane, a line of values grows only if it was picked with its header. */
function valuesRange(region: Grid, kind: ValueKind, neighbours: Neighbours): GrowingRange | undefined {
  const isAcross = runsAcross(region, kind);
  const start = isAcross ? region.cells.map(([first]) => first) : region.cells[0];
  return hasKind(start, kind) ? listRange(region, isAcross ? "right" : "down", neighbours) : undefined;
}

/** The ranges that the formulas name, and those among them that may grow. `grids` holds the used range of each sheet concerned. */
export function inputAreas(
  regions: Regions,
  setup: Setup,
  grids: Grid[],
): { areas: InputAreas; growing: GrowingRange[] } {
  const around = (region: Grid): Neighbours => neighboursOf(region, grids, Object.values(regions).flat());
  const values = (region: Grid | undefined, kind: ValueKind): GrowingRange | undefined =>
    region && valuesRange(region, kind, around(region));
  const table = (region: Grid | undefined): GrowingRange | undefined =>
    region && listRange(region, "down", around(region));
  const areaOf = (range: GrowingRange | undefined, region: Grid | undefined): Area | undefined =>
    range?.area ?? (region && extentOf(region));

  const statisticRegion = setup.statistic === "weighted" ? regions.statisticWeights : undefined;
  const roster = rosterRange(regions.roster[0], setup, around(regions.roster[0]));
  const capacities = values(regions.capacities, "capacity");
  const weights = namesBounds(setup) ? table(regions.weights) : values(regions.weights, "weight");
  const statisticWeights = values(statisticRegion, "weight");
  return {
    areas: {
      roster: roster.area,
      capacities: areaOf(capacities, regions.capacities),
      weights: areaOf(weights, regions.weights),
      statisticWeights: areaOf(statisticWeights, statisticRegion),
    },
    growing: [roster, capacities, weights, statisticWeights].filter((range) => range !== undefined),
  };
}
