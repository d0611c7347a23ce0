import { refIn, type Grid } from "../common/grid.ts";
import type { Findings } from "./findings.ts";
import { findHeader } from "./headers.ts";
import { fillMerges } from "./parts/merges.ts";
import { programmeTable } from "./programmes/programme-table.ts";
import type { Regions } from "./regions.ts";
import { rosterTable } from "./roster/join-parts.ts";
import type { PlacementSetup, Setup } from "./setup.ts";
import { Table } from "./table.ts";

/** What a round is read from: tables under their headers, and lines of values. */
export interface Sources extends PlacementTables {
  roster?: Table;
  capacities?: Grid;
  budget?: Grid;
  weights?: Grid;
  statisticWeights?: Grid;
}

function placementTables(regions: Regions, setup: PlacementSetup, findings: Findings): PlacementTables {
  const tableOf = (grid: Grid | undefined, wanted: (string | undefined)[], twoRows?: boolean): Table | undefined =>
    grid && new Table(grid, findHeader(grid, wanted, twoRows), findings);
  const { programmes, choiceTable, choiceColumns, choiceOrder, rankings } = setup;
  return {
    programmes:
      regions.programmes.length > 0 ? programmeTable(regions.programmes, programmes ?? {}, findings) : undefined,
    choices: tableOf(regions.choices, [choiceTable?.id, choiceOrder, ...choiceColumns], choiceTable?.twoHeaderRows),
    rankings: tableOf(regions.rankings, [rankings?.id, rankings?.rank, rankings?.programme]),
  };
}

function rosterOf(parts: Grid[], setup: Setup, findings: Findings): Table | undefined {
  const table = rosterTable(parts, setup, findings);
  for (const part of parts) if (part.hasHiddenRows) findings.warning("hiddenRows", { at: refIn(part, 0, 0) });
  return table;
}

function asWritten(regions: Regions, setup: Setup, findings: Findings): Sources {
  const { roster, capacities, budget, weights, statisticWeights } = regions;
  const sources: Sources = { capacities, budget, weights, statisticWeights };
  if (roster.length > 0) sources.roster = findings.about("applicants", () => rosterOf(roster, setup, findings));
  const { placement } = setup;
  if (!placement) return sources;
  return { ...sources, ...findings.about("programmes", () => placementTables(regions, placement, findings)) };
}

function readMergesWhole({ roster, programmes, choices, rankings }: Sources, setup: Setup): void {
  const columns = setup.placement?.programmes;
  if (setup.layout !== "columns") fillMerges(roster, { key: setup.id, except: setup.category });
  fillMerges(programmes, { key: columns?.name, except: columns?.places });
  fillMerges(choices);
  fillMerges(rankings);
}

export function sourcesOf(regions: Regions, setup: Setup, findings: Findings): Sources {
  const sources = asWritten(regions, setup, findings);
  if (!setup.mergesInFirstRow) readMergesWhole(sources, setup);
  const { readAs = [] } = setup;
  if (readAs.length === 0) return sources;
  for (const table of [sources.roster, sources.programmes, sources.choices, sources.rankings]) table?.readAs(readAs);
  return sources;
}

export interface PlacementTables {
  programmes?: Table;
  choices?: Table;
  rankings?: Table;
}
