import { crop, type Grid } from "../../../common/grid.ts";
import { Findings } from "../../findings.ts";
import { hasKind } from "../../headers.ts";
import { areaOfCell, grow, type Regions } from "../../regions.ts";
import { boundColumns, boundsNamedBy } from "../../rules/bounds-table.ts";
import { type Areas, BOUNDS, namesBounds } from "../../setup.ts";
import { runsAcross } from "../../values/labelled-values.ts";
import { looksNumeric } from "../../values/numbers.ts";
import { fold, includesName } from "../../values/spellings.ts";
import type { Context } from "../context.ts";
import type { Item } from "./item.ts";
import { takenAreas } from "./other-tables.ts";
import { describeColumn, valuesOf } from "./unused-columns.ts";

// Minimums, maximums and sizes that stand in the workbook but that the setup does not name. They are offered, never assumed.

/** The columns of the table of weights that are not read. */
export function unusedBounds({ sources: { weights: grid }, setup }: Context): Item[] {
  if (!grid || (!namesBounds(setup) && runsAcross(grid, "weight"))) return [];
  const { table, category, weight, bounds } = boundColumns(grid, setup, new Findings());
  // Without headers, there are only names and weights.
  if (weight === undefined && bounds.length === 0) return [];
  const read = new Set([category, weight, ...bounds.map(([, column]) => column)]);
  const free = BOUNDS.filter((bound) => setup.bounds?.[bound] === undefined);

  return table.names.flatMap((name, column): Item | [] => {
    if (read.has(column) || includesName(setup.ignored, name)) return [];
    const values = valuesOf(table, column);
    if (values.every(({ text }) => text === "")) return [];
    const plain = free.filter((bound) => boundsNamedBy([name])[bound] !== undefined);
    const holdsNumbers = values.some(({ text }) => looksNumeric(text));
    const offered = plain.length > 0 || !holdsNumbers ? plain : free;
    return {
      key: `weights ${fold(name)}`,
      unused: describeColumn(name, values, false),
      at: table.headerRef(column),
      uses: offered.map((bound) => ({ kind: "bounds", bounds: { [bound]: name } })),
    };
  });
}

/** Unused cells that begin with the headers of a table of bounds can become that table. */
export function withBoundsOffered(
  item: Item,
  { areas, regions }: { areas: Areas; regions: Regions },
  grids: Grid[],
): Item {
  const grid = grids.find(({ sheet }) => sheet === item.at.sheet);
  if (!grid || areas.weights) return item;
  const taken = takenAreas(areas, regions);
  const header = grow(grid, areaOfCell(item.at), ["right"], taken);
  const [headers] = crop(grid, header).cells;
  const bounds = boundsNamedBy(headers);
  if (!namesBounds({ bounds }) || !hasKind(headers, "category")) return item;
  return { ...item, uses: [{ kind: "bounds", bounds, area: grow(grid, header, ["down"], taken) }, ...item.uses] };
}
