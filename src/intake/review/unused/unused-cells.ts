import { type Area, cellLabel, type CellRef, contains } from "../../../common/address.ts";
import { groupBy } from "../../../common/collections.ts";
import { isBlank, refIn, textOf, type Cell, type Grid } from "../../../common/grid.ts";
import type { FindingCode } from "../../findings.ts";
import { isBlankRow, Table } from "../../table.ts";
import { includesName } from "../../values/spellings.ts";
import type { Context } from "../context.ts";
import { programmeHeadings } from "../odd-parts.ts";
import { shownPart, TEXTS_SHOWN, type Item } from "./item.ts";

// The sheets that no range is on, and the cells of the others that no range reads: titles, totals, remarks.

/** Reading has told of these rows, which stand inside a table and are passed over. */
const SKIPPED_ROWS: FindingCode[] = ["totalsRow", "titleRow", "headingRow"];

interface Line {
  at: CellRef;
  texts: string[];
}

/** Undefined if every cell of the row is blank or read. */
function unreadIn(grid: Grid, index: number, read: Area[]): Line | undefined {
  const row = grid.top + index;
  const cells = grid.cells[index];
  const crossing = read.filter(({ top, rows }) => top <= row && row < top + rows);
  if (crossing.some(({ left, columns }) => left <= grid.left && left + columns >= grid.left + cells.length))
    return undefined;
  const isUnread = (cell: Cell, column: number): boolean =>
    !isBlank(cell) && !crossing.some((area) => contains(area, refIn(grid, index, column)));
  const first = cells.findIndex(isUnread);
  return first < 0 ? undefined : { at: refIn(grid, index, first), texts: cells.filter(isUnread).map(textOf) };
}

/** Rows that follow one another make one. */
function unreadLines(grid: Grid, read: Area[]): Line[] {
  const lines: Line[] = [];
  let previous = -Infinity;
  for (let index = 0; index < grid.cells.length; index++) {
    const line = unreadIn(grid, index, read);
    if (!line) continue;
    const above = index === previous + 1 ? lines.at(-1) : undefined;
    if (!above) lines.push(line);
    else if (above.texts.length < TEXTS_SHOWN) above.texts.push(...line.texts);
    previous = index;
  }
  return lines;
}

/** What stands above a table's header is inside its range, but is not read. Titles that are categories are. */
function fromHeaderDown(area: Area, { sources, setup }: Context): Area {
  const { programmes, choiceTable } = setup.placement ?? {};
  const headed: [table: Table | undefined, hasTwoRows?: boolean][] = [
    [setup.categoryFrom === "title" ? undefined : sources.roster, setup.twoHeaderRows],
    [sources.programmes, programmes?.twoHeaderRows],
    [sources.choices, choiceTable?.twoHeaderRows],
    [sources.rankings],
  ];
  const [table, hasTwoRows] = headed.find(([one]) => one && contains(area, one.headerRef())) ?? [];
  if (!table) return area;
  const top = table.headerRef().row - (hasTwoRows ? 1 : 0);
  return { ...area, top, rows: area.top + area.rows - top };
}

function itemOf(what: "sheet" | "rows", name: string, { at, texts }: Line): Item {
  const unused = { what, name, texts: texts.slice(0, TEXTS_SHOWN).map(shownPart) };
  // A total changes with every edit of the roster, and is still the same row.
  const key = what === "sheet" ? `sheet ${name}` : `rows ${at.sheet} ${name.replace(/\d+/g, "0")}`;
  return { key, unused, at, uses: [] };
}

function itemsOn(grid: Grid, read: Area[], skipped: CellRef[]): Item[] {
  if (read.length === 0) {
    const index = grid.cells.findIndex((cells) => !isBlankRow(cells));
    return index < 0 ? [] : [itemOf("sheet", grid.sheet, unreadIn(grid, index, [])!)];
  }
  const passedOver = skipped.flatMap(({ row }) => unreadIn(grid, row - grid.top, []) ?? []);
  return [...unreadLines(grid, read), ...passedOver].map((line) => itemOf("rows", line.texts[0], line));
}

/** `taken` are the areas that are read or set aside. */
export function unusedCells(context: Context, grids: Grid[], taken: Area[]): Item[] {
  const { setup, findings } = context;
  const read = groupBy(
    taken.map((area) => fromHeaderDown(area, context)),
    ({ sheet }) => sheet,
  );
  const told = findings.list().filter(({ code }) => SKIPPED_ROWS.includes(code));
  const skipped = groupBy(
    told.flatMap(({ items }) => items.flatMap(({ cell }) => cell ?? [])),
    ({ sheet }) => sheet,
  );
  const sheets = grids.filter(({ sheet }) => !includesName(setup.ignored, sheet));
  const items = sheets.flatMap((grid) => itemsOn(grid, read.get(grid.sheet) ?? [], skipped.get(grid.sheet) ?? []));
  const headings = new Map(programmeHeadings(context).map(({ at, text }) => [cellLabel(at), text]));
  return items.flatMap((item): Item | [] => {
    const title = headings.get(cellLabel(item.at));
    if (includesName(setup.ignored, item.unused.name)) return [];
    if (title === undefined) return item;
    return includesName(setup.closedParts, title) ? [] : { ...item, uses: [{ kind: "closePart", title }] };
  });
}
