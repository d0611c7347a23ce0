import type { Area } from "../../common/address.ts";
import { extentOf, type Grid } from "../../common/grid.ts";
import { regionsOf } from "../regions.ts";
import { areasIn, type Areas } from "../setup.ts";
import { fold } from "../values/spellings.ts";
import { freeBlocks } from "./find-tables.ts";
import { foundTable, recognisePlaces } from "./placement-setup.ts";
import { unheard } from "./profile.ts";
import { programmesIn } from "./propose-placement.ts";
import { isOtherEdition } from "./spread-roster.ts";

/** The tables that go on with the programmes of `areas`: they have the same headers, and other programmes. */
export function furtherProgrammes(grids: Grid[], areas: Areas): Area[] {
  const parts = regionsOf(grids, areas, unheard()).programmes;
  const { name, names } = programmesIn(grids, areas) ?? {};
  if (name === undefined || !names) return [];
  const { table: first } = foundTable(parts[0]);
  const places = recognisePlaces(first, name);
  const shared = places === undefined ? first.headers.filter(Boolean) : [name, places];
  const known = new Set(names.all().map(fold));
  const further: Area[] = [];
  for (const { grid, area, table } of freeBlocks(grids, [...areasIn(areas), ...parts.map(extentOf)])) {
    if (isOtherEdition(grid, parts[0]) || shared.some((header) => table.find(header) === undefined)) continue;
    const own = table.textsIn(table.find(name)).filter(Boolean).map(fold);
    if (own.length === 0 || own.some((key) => known.has(key))) continue;
    for (const key of own) known.add(key);
    further.push(area);
  }
  return further;
}
