import type { Grid } from "../../common/grid.ts";
import { findHeader } from "../headers.ts";
import type { ProgrammeNames } from "../programmes/programme-names.ts";
import { blocksIn } from "../roster/blocks.ts";
import { isAboutApplicant, nameColumns } from "../roster/contact-columns.ts";
import { EMPTY_SETUP, type Layout, type Setup } from "../setup.ts";
import { isBlankRow, type Table } from "../table.ts";
import { includesName } from "../values/spellings.ts";
import type { HeaderKind } from "../vocabulary.ts";
import { bestFor, FIT, type Taken } from "./candidates.ts";
import { isNumberedChoice, recogniseChoices, type FoundChoices } from "./choices.ts";
import { isApplicant, noHeaderAbove, recogniseHeader, singleHeader, type FoundHeader } from "./header-rows.ts";
import { looksLikeLists, recogniseLists } from "./list-layout.ts";
import { glanceAt, holdsRanks, shortened } from "./profile.ts";
import {
  categoryByHeader,
  namesToCarry,
  numericColumns,
  plainHeaders,
  recogniseId,
  recogniseOrder,
  recogniseStatus,
} from "./roster-columns.ts";

// Proposes a setup for one table of people: its header, its layout and its columns.

/** What the user has said already. */
export interface Given {
  layout?: Layout;
  noHeader?: boolean;
  twoHeaderRows?: boolean;
  id?: string;
  category?: string;
  order?: string;
  tier?: string;
}

export function headersGiven({ id, category, order }: Given): string[] {
  return [id, category, order].filter((name) => name !== undefined);
}

/** A header that the user has counted, or has named a column by, is one. */
function vouchesFor({ headers }: FoundHeader, given: Given): boolean {
  const isCounted = given.noHeader === false || given.twoHeaderRows !== undefined;
  return isCounted || headersGiven(given).some((name) => includesName(headers, name));
}

/** The likeliest header, unless what the user has said points to another. */
export function rosterHeaderOf(grid: Grid, given: Given = {}): FoundHeader {
  const single = singleHeader(grid);
  if (given.noHeader) return noHeaderAbove(grid, single.row);
  if (!vouchesFor(single, given) && isApplicant(grid, single.row)) return noHeaderAbove(grid, single.row);
  if (given.layout === "columns") return single;
  const found = recogniseHeader(grid);
  if (!given.layout && looksLikeLists(glanceAt(grid, single))) {
    // What looked like the head of each list may be the header's second row.
    const continuesBelow = found.twoRows && found.top === single.row;
    return continuesBelow ? found : single;
  }

  const named = headersGiven(given);
  const twoRows = given.twoHeaderRows ?? found.twoRows;
  const hasAllNamed = named.every((name) => includesName([...found.headers, ...found.labels], name));
  if (twoRows === found.twoRows && hasAllNamed) return found;
  const wanted = named.length > 0 ? named : single.headers;
  const header = findHeader(grid, wanted, twoRows);
  if (!wanted.some((name) => includesName(header.headers, name))) return found;
  return { ...header, twoRows, top: twoRows ? header.row - 1 : header.row };
}

function hasTitledBlocks(grid: Grid, header: FoundHeader, id: string | undefined): boolean {
  if (id === undefined) return false;
  const blocks = blocksIn(grid, header, [id], header.twoRows);
  const filled = blocks.filter(({ from, to }) => !grid.cells.slice(from, to).every(isBlankRow));
  return filled.filter(({ title }) => title).length >= 2;
}

/** Several numeric columns, and no header that speaks of a category or a score. */
function looksLikeRankColumns(table: Table, taken: Taken): boolean {
  const numeric = numericColumns(table, taken);
  const kinds: HeaderKind[] = ["category", "rank", "score"];
  if (numeric.length < 2 || kinds.some((kind) => plainHeaders(table, kind, taken).length > 0)) return false;
  const categoryFit = bestFor(table, "category", [...taken, ...numeric.map(({ name }) => name)])?.fit ?? FIT.none;
  const saysOrder = bestFor(table, "order", taken, FIT.byHeader) !== undefined;
  // Columns of ranks give way only to headers for both a category and an order. Other numbers do to any sign.
  if (numeric.every(holdsRanks)) return categoryFit < FIT.byHeader || !saysOrder;
  return categoryFit === FIT.none && !saysOrder;
}

function choicesOf(
  table: Table,
  id: string | undefined,
  given: Given,
  programmes?: ProgrammeNames,
): FoundChoices | undefined {
  if (!programmes) return { shape: "columns", columns: table.headers.filter(isNumberedChoice) };
  const taken = [given.category, given.order, plainHeaders(table, "category")[0]];
  return recogniseChoices(table, programmes, id, taken);
}

export interface FoundRoster {
  setup: Setup;
  /** The category was taken from a column whose header does not say so. */
  categoryByContent?: boolean;
}

/** What the layouts with a row per applicant share, and the headers that it takes up. */
interface Basics {
  setup: Setup;
  taken: Taken;
}

/** A grid, and a glance at it under its header. */
interface Headed {
  grid: Grid;
  header: FoundHeader;
  table: Table;
}

function recogniseBasics({ grid, header, table }: Headed, given: Given, programmes?: ProgrammeNames): Basics {
  const id = given.id ?? recogniseId(table, given);
  const choices = choicesOf(table, id, given, programmes);
  const status = recogniseStatus(grid, table);
  const [speed] = plainHeaders(table, "speed");
  const tier = table.names.find((name) => includesName([given.tier], name));
  const twoHeaderRows = header.twoRows || undefined;
  const noHeader = header.row < 0 || undefined;
  const rowPerChoice = choices?.shape === "rows" || undefined;
  return {
    setup: { ...EMPTY_SETUP, noHeader, twoHeaderRows, rowPerChoice, id, status, speed },
    taken: [id, status, speed, tier, choices?.order, ...(choices?.columns ?? [])],
  };
}

function asRankColumns(table: Table, { setup, taken }: Basics): FoundRoster {
  const rankColumns = numericColumns(table, taken).map(({ name }) => name);
  return { setup: { ...setup, layout: "rank-columns", rankColumns, carry: namesToCarry(table, taken) } };
}

/** Categories come from a column headed so, or else from the titles of blocks, or else from a column by its content. */
function asRows(table: Table, { setup, taken }: Basics, given: Given, isTitled: boolean): FoundRoster {
  const byHeader = given.category ?? categoryByHeader(table, [...taken, given.order]);
  const byTitle = byHeader === undefined && isTitled;
  const category = byTitle ? undefined : (byHeader ?? bestFor(table, "category", taken)?.name);
  const order = recogniseOrder(table, [...taken, category], category);
  return {
    setup: {
      ...setup,
      category,
      categoryFrom: byTitle ? "title" : undefined,
      order: order ? [order] : [],
      carry: namesToCarry(table, [...taken, category]),
    },
    categoryByContent: category !== byHeader,
  };
}

/** A column that is recognised as names, such as "Pupil name", serves letters too, where no plainer header does. */
function withNameToWriteTo(table: Table, setup: Setup): Setup {
  const hasPlainNames = nameColumns(table, table.find(setup.id) ?? -1).flat().length > 0;
  const [name, ...others] = setup.carry;
  const serves = !hasPlainNames && others.length === 0 && isAboutApplicant(table, table.find(name));
  return serves ? { ...setup, contacts: { name } } : setup;
}

/** What cannot be told is left for the user to choose. */
export function recogniseRoster(grid: Grid, given: Given = {}, programmes?: ProgrammeNames): FoundRoster {
  const header = rosterHeaderOf(grid, given);
  const table = glanceAt(grid, header);
  const isLists = given.layout ? given.layout === "columns" : !header.twoRows && looksLikeLists(table);
  if (isLists)
    return {
      setup: { ...EMPTY_SETUP, layout: "columns", noHeader: header.row < 0 || undefined, ...recogniseLists(table) },
    };

  const basics = recogniseBasics({ grid, header, table }, given, programmes);
  const { id } = basics.setup;
  const isTitled = header.row >= 0 && hasTitledBlocks(shortened(grid), header, id);
  const seemsRankColumns = id !== undefined && !isTitled && looksLikeRankColumns(table, basics.taken);
  const isRankColumns = given.layout ? given.layout === "rank-columns" : seemsRankColumns;
  const found = isRankColumns ? asRankColumns(table, basics) : asRows(table, basics, given, isTitled);
  return { ...found, setup: withNameToWriteTo(table, found.setup) };
}
