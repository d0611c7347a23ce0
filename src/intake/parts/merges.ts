import { type Area, type CellRef, contains } from "../../common/address.ts";
import { firstWhere, groupBy, memoized } from "../../common/collections.ts";
import { isBlank } from "../../common/grid.ts";
import { Table } from "../table.ts";

// A merged cell keeps its value in its first row, but a reader takes it for every row that it covers.

/** Returns the way to find a cell's merge. Merges do not overlap, so those of one column can be searched by halving. */
export function mergeFinder(merges: Area[] = []): (at: CellRef) => Area | undefined {
  const bySheetIn = memoized((column: number) => {
    const crossing = merges.filter(({ left, columns }) => left <= column && column < left + columns);
    crossing.sort((a, b) => a.top - b.top);
    return groupBy(crossing, ({ sheet }) => sheet);
  });
  return (at) => {
    const own = bySheetIn(at.column).get(at.sheet) ?? [];
    const merge = own.at(firstWhere(0, own.length, (i) => own[i].top + own[i].rows > at.row));
    return merge && contains(merge, at) ? merge : undefined;
  };
}

export interface CoveredCell {
  row: number;
  column: number;
  /** The row that holds its value. */
  head: number;
}

/** The blank cells of a table that are merged with a filled one above them. */
export function coveredCells(table: Table): CoveredCell[] {
  const tall = table.grid.merges?.filter(({ rows }) => rows > 1) ?? [];
  if (tall.length === 0) return [];
  const mergeAt = mergeFinder(tall);
  const covered: CoveredCell[] = [];
  for (const column of table.names.keys()) {
    let head: number | undefined;
    for (const row of table.rows) {
      if (!isBlank(table.written(row, column))) head = row;
      else if (head !== undefined) {
        const merge = mergeAt(table.ref(row, column));
        if (merge && contains(merge, table.ref(head, column))) covered.push({ row, column, head });
      }
    }
  }
  return covered;
}

interface Filling {
  /** A row that is blank here goes on with the one above, and is nobody new. */
  key?: string;
  /** A column whose merges are dealt with where it is read. */
  except?: string;
}

export function fillMerges(table: Table | undefined, { key, except }: Filling = {}): void {
  if (!table) return;
  const [keyColumn, exceptColumn] = [table.find(key), table.find(except)];
  const isOwnRow = (row: number): boolean => keyColumn === undefined || !isBlank(table.cell(row, keyColumn));
  table.copyDown(coveredCells(table).filter(({ row, column }) => column !== exceptColumn && isOwnRow(row)));
}
