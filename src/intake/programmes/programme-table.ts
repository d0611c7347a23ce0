import type { Grid } from "../../common/grid.ts";
import type { Findings } from "../findings.ts";
import { findHeader, type Header } from "../headers.ts";
import { headedParts, withAliases, type PartRules } from "../parts/headed-parts.ts";
import { joinParts } from "../parts/join.ts";
import type { ProgrammeColumns } from "../setup.ts";
import { dataRows, Table } from "../table.ts";

/** The programmes of all parts as one table. There must be a part. */
export function programmeTable(
  grids: Grid[],
  { name, places, twoHeaderRows, sameColumns = [] }: Partial<ProgrammeColumns>,
  findings: Findings,
): Table {
  const needed = [name, places].filter((header) => header !== undefined);
  const headerOf = (grid: Grid): Header => findHeader(grid, withAliases(needed, sameColumns), twoHeaderRows);
  const asItStands = (): Table => new Table(grids[0], headerOf(grids[0]), findings);
  if (grids.length === 1) return asItStands();
  const rules: PartRules = { role: "programmes", needed, sameColumns };
  const parts = headedParts(grids, headerOf, rules, findings).map((part) => ({
    ...part,
    rows: dataRows(part.grid, part.header.row, findings),
  }));
  return joinParts(parts, rules, findings) ?? asItStands();
}
