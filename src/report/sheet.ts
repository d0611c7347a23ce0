// A result sheet as plain data, and `tabulate`, which builds its table.

import { toFifteenDigits } from "../common/digits.ts";
import type { ColumnKey, Head } from "./column-keys.ts";

/** The sheets that are made only when the user asks, and kept current after that. */
export const PAPER_KINDS = ["report", "letters", "lists", "public"] as const;
export type PaperKind = (typeof PAPER_KINDS)[number];

export const SHEET_KINDS = [
  "assignment",
  "probabilities",
  "summary",
  "lottery",
  "outcomes",
  "placement",
  "programmes",
  "waiting",
  "choices",
  "offers",
  "log",
  "changes",
  "record",
  "frozen",
  "audit",
  "speeds",
  ...PAPER_KINDS,
] as const;
export type SheetKind = (typeof SHEET_KINDS)[number];
/** What a season is worked out from. */
export const SEASON_RECORDS: SheetKind[] = ["log", "frozen"];

/** A result sheet has its title in A1, its status in A2, and one table from A4, unless it is bare. Rows count from 0. */
export const STATUS_ROW = 1;
export const HEADER_ROW = 3;
export const MAX_TABLE_ROWS = 1_048_576 - HEADER_ROW - 1;
/** Past this many groups, a table with a column per group turns into a list. */
export const MAX_GROUP_COLUMNS = 100;

/** A bare sheet has its header in row 1, with no title or status above it, as Word's mail merge needs. */
export function isBare(kind: SheetKind): boolean {
  return kind === "letters";
}

export function headerRowOf(kind: SheetKind): number {
  return isBare(kind) ? 0 : HEADER_ROW;
}

const MAX_HEADER_LENGTH = 240;
/** One fewer than a cell holds, which leaves room for the apostrophe that guards text. */
export const MAX_CELL_LENGTH = 32_766;
/** In characters. */
export const WIDEST_NUMBER = 9;
const MAX_FITTED_WIDTH = 48;
/** Columns are fitted to this many rows. */
const SAMPLED_ROWS = 500;

/** A string is always text, whatever it looks like. A blank is "". */
export type Value = string | number;

/** A group's number, or the place in the roster of a column that is carried or ranked by. */
export type Subject = `${"group" | "carried" | "ranked"} ${number}` | "group missed";

export interface Column extends Head {
  /** What a column with no key is about, by which it is known when its header changes. */
  subject?: Subject;
  /** In characters. On a result sheet it is the most that the column gets. */
  width: number;
  format?: string;
  align?: "left" | "center";
  wrap?: boolean;
  /** It repeats text for a mail merge, so it is as narrow as its header, makes no row taller, and is not printed. */
  isClipped?: boolean;
  /** It holds sentences, which a later release may word better. Every other column holds facts, and never changes. */
  isWording?: boolean;
  /** On a new sheet it stands at the right: it holds hashes, or this round's settings leave it empty. */
  isAside?: boolean;
  /** The column beside which it stands on a new sheet. */
  standsAfter?: ColumnKey;
  /** An earlier release did not write it, so a workbook verifies without it. */
  isOptional?: boolean;
  /** Of a column that the user has added: by row, any formula, TRUE or FALSE. Its other cells are among the rows. */
  own?: {
    entered: (string | boolean | undefined)[];
    hasArrays: boolean;
    /** It has formulas, but not the same one in every row. */
    hasUnevenFormulas: boolean;
  };
}

export interface Sheet {
  kind: SheetKind;
  title: string;
  status: string;
  columns: Column[];
  rows: Value[][];
  /** The columns, by index, from left to right on the sheet. A publication sets it. */
  columnOrder?: number[];
  /** The rows, by index, that begin a new printed page. */
  pageBreaks?: number[];
  /** The rows, by index, that head the rows beneath them. */
  headingRows?: number[];
  /** It prints on a single upright page, chart and all. */
  isOnePage?: boolean;
  /** The first cells of the rows that hold facts even in a column of wording. */
  factRows?: Value[];
  /** So many of the rows already stand on the sheet, and must not be put at risk by writing them again. */
  keptRows?: number;
  /** Columns [from, to) hold probabilities, shaded from white at 0. */
  shading?: [from: number, to: number];
  chart?: Chart;
}

/** Drawn from the first `columns` columns: a series per row if stacked, else per column. */
export interface Chart {
  title: string;
  stacked: boolean;
  columns: number;
  /** Only the rows [from, to). The row above them names the columns of a stacked chart. */
  rows?: [from: number, to: number];
}

/** A column with the way to fill it. */
export interface Field<Item> extends Omit<Column, "width"> {
  width?: number;
  value(item: Item): Value | undefined;
}

/** -1 if the table has no such column. */
export function indexOfColumn({ columns }: Pick<Sheet, "columns">, key: ColumnKey): number {
  return columns.findIndex((column) => column.key === key);
}

export class TooManyRows extends Error {
  constructor(readonly kind: SheetKind) {
    super(`The ${kind} sheet would have more rows than a worksheet.`);
  }
}

export function displayWidth(value: Value): number {
  if (typeof value === "number") return Math.min(WIDEST_NUMBER, String(value).length);
  return value.length + (value.match(/[\u2E80-\uFF60]/g)?.length ?? 0);
}

export function storable(value: Value = ""): Value {
  if (typeof value === "number") return toFifteenDigits(value);
  return value.length > MAX_CELL_LENGTH ? `${value.slice(0, MAX_CELL_LENGTH - 1)}…` : value;
}

/** Excel wants a name that differs from the others in more than case. */
export function uniqueName(
  wanted: string,
  taken: Iterable<string>,
  numbered = (n: number) => `${wanted} (${n})`,
): string {
  const lower = new Set(Array.from(taken, (name) => name.toLowerCase()));
  let name = wanted;
  for (let n = 2; lower.has(name.toLowerCase()); n++) name = numbered(n);
  return name;
}

export interface OptionalField<Item> extends Field<Item> {
  /** A header of the user's gives way when it clashes with one of ours. */
  fromUser?: boolean;
}

/** A table leaves out those that are false or undefined. */
export type Fields<Item> = (OptionalField<Item> | false | undefined)[];
export type Table = Pick<Sheet, "columns" | "rows">;

export function tabulate<Item>(items: readonly Item[], fields: Fields<Item>): Table {
  return tableOf(rowsOf(items, fields), fields);
}

export function rowsOf<Item>(items: readonly Item[], wanted: Fields<Item>): Value[][] {
  const fields = wanted.filter((field) => !!field);
  return items.map((item) => {
    const row = new Array<Value>(fields.length);
    for (let column = 0; column < fields.length; column++) row[column] = storable(fields[column].value(item));
    return row;
  });
}

export function tableOf<Item>(rows: Value[][], wanted: Fields<Item>): Table {
  const fields = wanted.filter((field) => !!field);
  const headers = distinctHeaders(fields);
  const sample = rows.slice(0, SAMPLED_ROWS);
  const columns = fields.map((field, index) => {
    const values = sample.map((row) => row[index]);
    return columnFor({ ...field, header: headers[index] }, values);
  });
  return { columns, rows };
}

function distinctHeaders<Item>(fields: OptionalField<Item>[]): string[] {
  const taken = fields.filter(({ fromUser }) => !fromUser).map(({ header }) => header);
  return fields.map(({ header, fromUser }) => {
    if (!fromUser) return header;
    const tidied = header.replace(/\s+/g, " ").slice(0, MAX_HEADER_LENGTH);
    const name = uniqueName(tidied, taken);
    taken.push(name);
    return name;
  });
}

/** The width and alignment that a field leaves open are fitted to a sample of its values. */
function columnFor<Item>(field: Field<Item>, sample: Value[]): Column {
  const { key, header, width, format, align, wrap, isClipped, isWording, isAside, standsAfter, isOptional } = field;
  // The header shares its cell with a filter button.
  const fitting = Math.max(displayWidth(header) + 4, ...sample.map((value) => displayWidth(value) + 2));
  // Right-aligned figures would run into the text beside them.
  const figures = sample.some((value) => typeof value === "number");
  return {
    key,
    subject: field.subject,
    header,
    width: width ?? Math.min(fitting, MAX_FITTED_WIDTH),
    format,
    align: align ?? (figures ? "center" : undefined),
    wrap,
    isClipped,
    isWording,
    isAside,
    standsAfter,
    isOptional,
  };
}

/** Widths for a plain sheet whose first row is its header. */
export function inputColumns([header = [], ...rows]: Value[][]): Column[] {
  const fields = header.map((name, column) => ({ header: String(name), value: (row: Value[]) => row[column] }));
  return tabulate(rows.slice(0, SAMPLED_ROWS), fields).columns;
}
