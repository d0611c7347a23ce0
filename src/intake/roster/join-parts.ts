import { refIn, textOf, type Grid } from "../../common/grid.ts";
import type { Findings } from "../findings.ts";
import { findHeader, firstWideRow, headerAt, headerCell, NO_HEADER, type Header } from "../headers.ts";
import { headedParts, namesIn, withAliases, type PartRules } from "../parts/headed-parts.ts";
import { joinParts, type Part } from "../parts/join.ts";
import type { Setup } from "../setup.ts";
import { dataRows, firstFilled, Table } from "../table.ts";
import { blocksIn } from "./blocks.ts";

// A roster's sheets and blocks as the parts of one table, each with its category if no column holds it.

const FOREIGN_TOTAL =
  /^(anzahl|summe|gesamt|durchschnitt|effectif|moyenne|totale|totaal|media|promedio|razem|人数|总计|합계)[:：]?$/i;

function neededHeaders({ id, category, order, rankColumns, layout }: Setup): string[] {
  const needed = layout === "rows" ? [id, category, order[0]?.header] : [id, ...rankColumns];
  return needed.filter((header) => header !== undefined);
}

function rulesOf(setup: Setup): PartRules {
  const { sameColumns = [], noHeader } = setup;
  return { role: "roster", needed: neededHeaders(setup), sameColumns, noHeader };
}

export function rosterHeader(grid: Grid, setup: Setup): Header {
  if (setup.noHeader) return NO_HEADER;
  if (setup.layout === "columns") return headerAt(grid, firstWideRow(grid));
  return findHeader(grid, withAliases(neededHeaders(setup), setup.sameColumns), setup.twoHeaderRows);
}

/** With no category cell to be missed, a total in another language would pass for an applicant. */
function rowsOfPart(grid: Grid, header: Header, setup: Setup, findings: Findings): number[] {
  const rows = dataRows(grid, header.row, findings);
  if (hasCategoryColumn(setup)) return rows;
  return rows.filter((row) => {
    const column = firstFilled(grid.cells[row]);
    const isTotal = FOREIGN_TOTAL.test(textOf(grid.cells[row][column]));
    if (isTotal) findings.note("totalsRow", { at: refIn(grid, row, column) });
    return !isTotal;
  });
}

function wholeParts(grids: Grid[], setup: Setup, findings: Findings): Part[] {
  const headed = headedParts(grids, (grid) => rosterHeader(grid, setup), rulesOf(setup), findings);
  return headed.map(({ grid, header, names }) => {
    const name = setup.categoryFrom === "sheet" ? grid.sheet : setup.soleCategory;
    const category = name === undefined ? undefined : { cell: name, at: headerCell(grid, header) };
    return { grid, header, names, rows: rowsOfPart(grid, header, setup, findings), category };
  });
}

function titledParts(grid: Grid, setup: Setup, findings: Findings): Part[] {
  const idHeaders = withAliases(setup.id === undefined ? [] : [setup.id], setup.sameColumns);
  const blocks = blocksIn(grid, rosterHeader(grid, setup), idHeaders, setup.twoHeaderRows);
  return blocks.flatMap(({ header, title, from, to }) => {
    // Rows between a shared header and this block belong to other blocks.
    const cells = grid.cells.slice(0, to).map((row, index) => (index > header.row && index < from ? [] : row));
    const own = { ...grid, cells };
    const rows = rowsOfPart(own, header, setup, findings);
    const at = title && refIn(grid, title.row, title.column);
    if (rows.length === 0) {
      if (title && title.row > header.row) findings.warning("titleWithoutRows", { at });
      return [];
    }
    if (!at) {
      findings.problem("blockWithoutTitle", { at: refIn(grid, from, 0) });
      return [];
    }
    const category = { cell: grid.cells[title.row][title.column], at };
    return { grid: own, header, names: namesIn(own, header, setup.sameColumns), rows, category };
  });
}

export function hasCategoryColumn({ layout, categoryFrom, soleCategory }: Setup): boolean {
  return layout !== "rows" || (categoryFrom === undefined && soleCategory === undefined);
}

export function rosterTable(grids: Grid[], setup: Setup, findings: Findings): Table {
  const [first] = grids;
  const asItStands = (): Table => new Table(first, rosterHeader(first, setup), findings);
  if (grids.length === 1 && hasCategoryColumn(setup)) return asItStands();
  const byTitle = setup.layout === "rows" && setup.categoryFrom === "title";
  const parts = byTitle
    ? grids.flatMap((grid) => titledParts(grid, setup, findings))
    : wholeParts(grids, setup, findings);
  return joinParts(parts, rulesOf(setup), findings) ?? asItStands();
}
