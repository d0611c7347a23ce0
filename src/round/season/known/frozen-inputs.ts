import * as v from "valibot";
import { columnName, type Area } from "../../../common/address.ts";
import { groupBy } from "../../../common/collections.ts";
import { widthOf, type Cell, type Grid } from "../../../common/grid.ts";
import { gridsIn, regionsFrom, type Regions } from "../../../intake/regions.ts";
import type { Words } from "../../../messages/index.ts";
import { tabulate, type Sheet, type Value } from "../../../report/sheet.ts";
import type { FrozenRange } from "../../saved/schema/season-schema.ts";
import type { ResultTable } from "../../saved/sheets/result-tables.ts";

// Sending offers copies the cells of every input to a sheet, from which the round can be read again whatever
// becomes of the originals. It is a sheet because a custom XML part may be capped at 1 MB.

/** Before the cells of a row stand its range's number, its sheet, its row number and its forms. */
const LEADING_COLUMNS = 4;

/** What a plain value loses: by column, a date's or padded number's format or that it was TRUE or FALSE; merges; strikes. */
const FORMS = v.object({
  cells: v.optional(
    v.record(v.string(), v.union([v.literal("boolean"), v.tuple([v.picklist(["date", "padded"]), v.string()])])),
  ),
  merges: v.optional(v.array(v.tuple([v.number(), v.number(), v.number()]))),
  struck: v.optional(v.array(v.number())),
});
type Forms = v.InferOutput<typeof FORMS>;

function formsOf(cells: Cell[], merges: Area[] = [], struck: number[] = []): string {
  const forms: Forms = {};
  for (const [column, cell] of cells.entries()) {
    if (typeof cell === "boolean") forms.cells = { ...forms.cells, [column]: "boolean" };
    if (typeof cell === "object") forms.cells = { ...forms.cells, [column]: [cell.kind, cell.format] };
  }
  if (merges.length > 0) forms.merges = merges.map(({ left, rows, columns }) => [left, rows, columns]);
  if (struck.length > 0) forms.struck = struck;
  return forms.cells || forms.merges || forms.struck ? JSON.stringify(forms) : "";
}

function plain(cell: Cell): Value {
  if (typeof cell === "boolean") return Number(cell);
  return typeof cell === "object" ? cell.number : cell;
}

function rowsOf(grid: Grid, range: number): Value[][] {
  const mergesByTop = groupBy(grid.merges ?? [], ({ top }) => top);
  const struckByRow = groupBy(grid.struck ?? [], ({ row }) => row);
  return grid.cells.map((cells, index) => {
    const row = grid.top + index;
    const struck = struckByRow.get(row)?.map(({ column }) => column);
    return [range, grid.sheet, row + 1, formsOf(cells, mergesByTop.get(row), struck), ...cells.map(plain)];
  });
}

export function freeze(regions: Regions, words: Words): { sheet: Sheet; ranges: FrozenRange[] } {
  const grids = gridsIn(regions);
  const rows = grids.flatMap(({ grid }, index) => rowsOf(grid, index + 1));
  const width = Math.max(...grids.map(({ grid }) => widthOf(grid)));
  const { range, sheet, row, forms } = words.season.headers;
  const headers = [range, sheet, row, forms, ...Array.from({ length: width }, (_, column) => columnName(column))];
  const fields = headers.map((header, column) => ({ header, value: (values: Value[]) => values[column] }));
  return {
    sheet: { kind: "frozen", title: words.titles.frozen, status: words.season.frozenStatus, ...tabulate(rows, fields) },
    ranges: grids.map(({ role, grid }) => ({
      role,
      sheet: grid.sheet,
      top: grid.top,
      left: grid.left,
      rows: grid.cells.length,
      columns: widthOf(grid),
      decimalComma: grid.decimalComma,
      knowsMerges: grid.merges !== undefined,
    })),
  };
}

function parseForms(text: Value): Forms {
  try {
    return text === "" ? {} : v.parse(FORMS, JSON.parse(String(text)));
  } catch {
    // The fingerprint shows whether what is lost here mattered.
    return {};
  }
}

function restored(value: Value, form: NonNullable<Forms["cells"]>[string] | undefined): Cell {
  if (form === undefined || typeof value !== "number") return value;
  return form === "boolean" ? value === 1 : { number: value, kind: form[0], format: form[1] };
}

function emptyGrid({ sheet, top, left, rows, decimalComma, knowsMerges }: FrozenRange): Grid {
  const cells = Array.from({ length: rows }, (): Cell[] => []);
  return { sheet, top, left, cells, decimalComma, merges: knowsMerges ? [] : undefined };
}

/** Rows go back by their numbers, so a sorted sheet reads the same. */
export function thaw(rows: ResultTable["rows"], ranges: FrozenRange[]): Regions {
  const grids = ranges.map(emptyGrid);
  for (const { values } of rows) {
    const [range, , rowNumber, formsText] = values;
    const grid = grids.at(Number(range) - 1);
    const top = Number(rowNumber) - 1;
    if (!grid?.cells[top - grid.top]) continue;
    const forms = parseForms(formsText);
    const cells = values.slice(LEADING_COLUMNS, LEADING_COLUMNS + ranges[Number(range) - 1].columns);
    grid.cells[top - grid.top] = cells.map((value, column) => restored(value, forms.cells?.[column]));
    for (const column of forms.struck ?? []) {
      grid.struck ??= [];
      grid.struck.push({ sheet: grid.sheet, row: top, column });
    }
    for (const [left, height, columns] of forms.merges ?? [])
      grid.merges?.push({ sheet: grid.sheet, top, left, rows: height, columns });
  }
  return regionsFrom(ranges.map(({ role }, index) => ({ role, grid: grids[index] })));
}
