import { isBlank, type Grid } from "../../common/grid.ts";
import { findHeader } from "../headers.ts";
import type { ProgrammeNames } from "../programmes/programme-names.ts";
import { blocksIn } from "../roster/blocks.ts";
import { EMPTY_SETUP, type Layout, type Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { includesName } from "../values/spellings.ts";
import { bestFor, candidatesFor, FIT, type Taken } from "./candidates.ts";
import { isNumberedChoice, recogniseChoices, type FoundChoices } from "./choices.ts";
import { recogniseHeader, singleHeader, type FoundHeader } from "./header-rows.ts";
import { looksLikeLists, recogniseLists } from "./list-layout.ts";
import { glanceAt, holdsPlaces, profileNamed, shortened } from "./profile.ts";
import {
  categoryByHeader,
  namesToCarry,
  numericHeaders,
  plainly,
  recogniseId,
  recogniseOrder,
  recogniseStatus,
} from "./roster-columns.ts";

// Proposes a setup for one table of people: its header, its layout and its columns.

/** What the user has said already. */
export interface Given {
  layout?: Layout;
  twoHeaderRows?: boolean;
  id?: string;
  category?: string;
  order?: string;
}

export function rosterHeaderOf(grid: Grid, given: Given = {}): FoundHeader {
  const single = singleHeader(grid);
  if (given.layout === "columns" || (!given.layout && looksLikeLists(glanceAt(grid, single)))) {
    const found = recogniseHeader(grid);
    return found.twoRows && found.top === single.row && !given.layout ? found : single;
  }
  const found = recogniseHeader(grid);
  const named = [given.id, given.category, given.order].filter((name) => name !== undefined);
  const { twoHeaderRows: twoRows = found.twoRows } = given;
  if (twoRows === found.twoRows && named.every((name) => includesName([...found.headers, ...found.labels], name))) {
    return found;
  }
  const wanted = named.length > 0 ? named : single.headers;
  const header = findHeader(grid, wanted, twoRows);
  const isThere = wanted.some((name) => includesName(header.headers, name));
  return isThere ? { ...header, twoRows, top: twoRows ? header.row - 1 : header.row } : found;
}

function hasTitledBlocks(grid: Grid, header: FoundHeader, id: string | undefined): boolean {
  if (id === undefined) return false;
  const blocks = blocksIn(grid, header, [id], header.twoRows);
  const filled = blocks.filter(({ from, to }) => grid.cells.slice(from, to).some((cells) => !cells.every(isBlank)));
  return filled.filter(({ title }) => title).length >= 2;
}

/** Several numeric columns, and no header that speaks of a category or a score. */
function looksLikeRankColumns(table: Table, taken: Taken, numeric: string[]): boolean {
  const kinds = ["category", "rank", "score"] as const;
  if (numeric.length < 2 || kinds.some((kind) => plainly(table, kind, taken).length > 0)) return false;
  const [category] = candidatesFor(table, "category", [...taken, ...numeric]).filter(({ fit }) => fit >= FIT.byContent);
  const allRanks = numeric.every((name) => holdsPlaces(profileNamed(table, name)!));
  if (!allRanks) return !category && !bestFor(table, "order", taken, FIT.byHeader);
  return !category || category.fit < FIT.byHeader || !bestFor(table, "order", taken, FIT.byHeader);
}

function choicesOf(
  table: Table,
  id: string | undefined,
  given: Given,
  programmes?: ProgrammeNames,
): FoundChoices | undefined {
  if (programmes)
    return recogniseChoices(table, programmes, id, [given.category, given.order, plainly(table, "category")[0]]);
  return { shape: "columns", columns: table.headers.filter(isNumberedChoice) };
}

export interface FoundRoster {
  setup: Setup;
  /** The category was taken from a column whose header does not say so. */
  categoryByContent?: boolean;
}

/** What cannot be told is left for the user to choose. */
export function recogniseRoster(grid: Grid, given: Given = {}, programmes?: ProgrammeNames): FoundRoster {
  const header = rosterHeaderOf(grid, given);
  const table = glanceAt(grid, header);
  if (given.layout === "columns" || (!given.layout && !header.twoRows && looksLikeLists(table))) {
    return { setup: { ...EMPTY_SETUP, layout: "columns", ...recogniseLists(table) } };
  }
  const id = given.id ?? recogniseId(table, given);
  const choices = choicesOf(table, id, given, programmes);
  const [status, speed] = [recogniseStatus(grid, table), plainly(table, "speed")[0]];
  const taken = [id, status, speed, choices?.order, ...(choices?.columns ?? [])];
  const common: Setup = {
    ...EMPTY_SETUP,
    twoHeaderRows: header.twoRows || undefined,
    rowPerChoice: choices?.shape === "rows" || undefined,
    id,
    status,
    speed,
  };

  const numeric = numericHeaders(table, taken);
  const titled = hasTitledBlocks(shortened(grid), header, id);
  const byRankColumns = id !== undefined && !titled && looksLikeRankColumns(table, taken, numeric);
  if (given.layout ? given.layout === "rank-columns" : byRankColumns) {
    return { setup: { ...common, layout: "rank-columns", rankColumns: numeric, carry: namesToCarry(table, taken) } };
  }

  const byHeader = given.category ?? categoryByHeader(table, [...taken, given.order]);
  const byContent = byHeader ?? (titled ? undefined : bestFor(table, "category", taken)?.name);
  const order = recogniseOrder(table, [...taken, byContent], byContent);
  const setup: Setup = {
    ...common,
    category: byContent,
    categoryFrom: titled && byHeader === undefined ? "title" : undefined,
    order: order ? [order] : [],
    carry: namesToCarry(table, [...taken, byContent]),
  };
  return { setup, categoryByContent: byContent !== byHeader };
}
