import type { CellRef } from "../../common/address.ts";
import { refIn, type Cell, type Grid } from "../../common/grid.ts";
import type { Decision } from "../decisions.ts";
import type { Findings } from "../findings.ts";
import { headerCell, type Header } from "../headers.ts";
import { Table } from "../table.ts";
import { fold, includesName } from "../values/spellings.ts";
import type { HeadedPart, PartRules } from "./headed-parts.ts";

// Joins sheets and blocks into one table, whose cells still know where they stand.

const MOST_OFFERED = 5;

export interface Part extends HeadedPart {
  rows: number[];
  category?: { cell: Cell; at: CellRef };
}

/** A column of the joined table, and where its header stands. */
interface JoinedColumn {
  name: string;
  part: Part;
  column: number;
}

/** Where a row of the joined table stands. */
interface Origin {
  part: Part;
  row: number;
  /** The part's own column for each joined one, or -1. */
  columns: number[];
}

/** Leaves out a part that lacks a column which another has, since each of its rows would repeat that fault. */
function completeParts(parts: Part[], { role, needed }: PartRules, findings: Findings): Part[] {
  const present = needed.filter((header) => parts.some(({ names }) => includesName(names, header)));
  return parts.filter(({ grid, header, names }) => {
    const lacking = present.filter((name) => !includesName(names, name));
    const spare = names.filter((name) => name !== "" && !includesName(present, name)).slice(0, MOST_OFFERED);
    const kind = role === "roster" ? "sameColumn" : "sameProgrammeColumn";
    for (const name of lacking) {
      const answers = spare.map((other): Decision => ({ kind, header: other, as: name }));
      findings.problem("partLacksColumn", { at: headerCell(grid, header), answers, header: name });
    }
    return lacking.length === 0;
  });
}

/** Every column of any part once, with the first part that has it. */
function unionOfColumns(parts: Part[]): JoinedColumn[] {
  const columns = new Map<string, JoinedColumn>();
  for (const part of parts) {
    part.names.forEach((name, column) => {
      if (name !== "" && !columns.has(fold(name))) columns.set(fold(name), { name, part, column });
    });
  }
  return [...columns.values()];
}

/** By row of the joined table. Its header has none, and nor have the gaps between rows. */
function originsOf(parts: Part[], joined: JoinedColumn[]): (Origin | undefined)[] {
  const origins: (Origin | undefined)[] = [undefined];
  for (const part of parts) {
    const keys = part.names.map(fold);
    const columns = joined.map(({ name }) => keys.indexOf(fold(name)));
    for (const row of part.rows) {
      // Keeps the gaps, by which a remark beneath the list is told from an applicant.
      const followsOn = row - 1 === origins.at(-1)?.row || row - 1 === part.header.row;
      if (!followsOn) origins.push(undefined);
      origins.push({ part, row, columns });
    }
  }
  return origins;
}

function cellsFrom({ part, row, columns }: Origin): Cell[] {
  return [...columns.map((column) => part.grid.cells[row][column] ?? ""), part.category?.cell ?? ""];
}

function refFrom({ part, row, columns }: Origin, column: number): CellRef {
  if (column === columns.length && part.category) return part.category.at;
  return refIn(part.grid, row, Math.max(0, columns[column] ?? 0));
}

function headerRefOf({ part, column }: JoinedColumn): CellRef {
  return headerCell(part.grid, part.header, column);
}

function headerOver(columns: JoinedColumn[]): Header {
  return {
    row: 0,
    headers: columns.map(({ name, part, column }) => (part.header.headers[column] ? name : "")),
    labels: columns.map(({ part, column }) => part.header.labels[column] ?? ""),
  };
}

function mergesIn(parts: Part[]): Grid["merges"] {
  const areKnown = parts.some(({ grid }) => grid.merges);
  return areKnown ? parts.flatMap(({ grid }) => grid.merges ?? []) : undefined;
}

/** The blocks of one sheet share its lists. */
function listedIn<Item>(parts: Part[], listOf: (grid: Grid) => Item[] | undefined): Item[] | undefined {
  const lists = new Set(parts.map(({ grid }) => listOf(grid)).filter((list) => list !== undefined));
  return lists.size > 0 ? [...lists].flat() : undefined;
}

/** A category that no column holds gets a last column without a name. */
function join(parts: Part[], findings: Findings): Table {
  const columns = unionOfColumns(parts);
  const origins = originsOf(parts, columns);
  const names = [...columns.map(({ name }) => name), ""];
  const body = origins.slice(1).map((from) => (from ? cellsFrom(from) : []));
  const grid = {
    ...parts[0].grid,
    cells: [names, ...body],
    merges: mergesIn(parts),
    struck: listedIn(parts, ({ struck }) => struck),
    units: listedIn(parts, ({ units }) => units),
  };
  const rows = origins.flatMap((from, row) => (from ? row : []));
  const origin = (row: number, column: number): CellRef => {
    const from = origins[row];
    return from ? refFrom(from, column) : headerRefOf(columns[column] ?? columns[0]);
  };
  return new Table(grid, headerOver(columns), findings, { rows, names, origin });
}

/** Undefined if no part can be read. */
export function joinParts(parts: Part[], rules: PartRules, findings: Findings): Table | undefined {
  const complete = completeParts(parts, rules, findings).filter(({ names }) => names.some(Boolean));
  return complete.length > 0 ? join(complete, findings) : undefined;
}
