import { textOf } from "../../common/grid.ts";
import { looksLikeMoney } from "../../intake/rules/money.ts";
import { BOUNDS } from "../../intake/setup.ts";
import type { Words } from "../../messages/index.ts";
import type { Value } from "../../report/sheet.ts";
import type { NumberCell, NumberColumn, NumberRole, NumberRow } from "../../round/jobs/number-cells.ts";

// From what is typed in the fields to what is written in the cells.

/** By `fieldKey`. A field that she has not touched is missing. */
export type Typed = ReadonlyMap<string, string>;

export const NOTHING_TYPED: Typed = new Map();

export interface TypedField {
  key: string;
  column: NumberColumn;
  cell?: NumberCell;
  text: string;
  isChanged: boolean;
  /** Undefined if the text is no number of its kind. */
  value: string | number | undefined;
}

export interface TypedRow {
  name: string;
  fields: TypedField[];
}

// "1.000" may be one or a thousand, so it is no count and no amount, and "1,500" is no weight.
const COUNT = /^(\d{1,9}|[1-9]\d{0,2}(,\d{3}){1,2})$/;
const AMOUNT = /^(\d{1,13}|[1-9]\d{0,2}(,\d{3}){1,4})(\.\d\d?)?$/;
const BARE_FIGURES = /^[\d\s.,e+-]*$/i;
const DECIMAL = /^-?\d{1,9}(\.\d{1,6})?$/;
const FRACTION = /^[1-9]\d{0,8}\/[1-9]\d{0,8}$/;

function plain(text: string): string {
  return text.normalize("NFKC").trim();
}

function decimalIn(text: string): number | undefined {
  return DECIMAL.test(plain(text)) ? Number(plain(text)) : undefined;
}

function weightIn(text: string): string | number | undefined {
  if (text === "") return 1;
  if (FRACTION.test(text)) return text;
  const weight = decimalIn(text);
  return weight !== undefined && weight > 0 ? weight : undefined;
}

/** A blank bound asks nothing, and a blank weight is 1. */
export function valueOfTyped(column: NumberColumn, typed: string): string | number | undefined {
  const text = plain(typed);
  if (column === "weight") return weightIn(text);
  if (text === "" && BOUNDS.some((bound) => bound === column)) return "";
  // It stays text, so that its currency is held against that of the costs.
  if (column === "budget" && !BARE_FIGURES.test(text)) return looksLikeMoney(text) ? text : undefined;
  return (column === "budget" ? AMOUNT : COUNT).test(text) ? Number(text.replaceAll(",", "")) : undefined;
}

/** By name, so that what she typed follows a row that is sorted meanwhile. Groups go by their order. */
export function fieldKey(column: NumberColumn, name: string, index: number): string {
  return `${column} ${column === "capacity" ? index : name}`;
}

export function typedRows(rows: NumberRow[], columns: readonly NumberColumn[], typed: Typed): TypedRow[] {
  return rows.map(({ name, cells }, index) => ({
    name,
    fields: columns.map((column) => {
      const [key, cell] = [fieldKey(column, name, index), cells[column]];
      const written = textOf(cell?.value);
      const text = typed.get(key) ?? written;
      const isChanged = text.trim() !== written;
      // What stands in a cell stays as it is, even where it is written in a way that cannot be typed here.
      const value = cell && !isChanged ? cell.value : valueOfTyped(column, text);
      return { key, column, cell, text, isChanged, value };
    }),
  }));
}

/** A field that is back at what its cell holds counts as untouched. */
export function withTyped(typed: Typed, { key, cell }: TypedField, text: string): Typed {
  const next = new Map(typed).set(key, text);
  if (text === textOf(cell?.value)) next.delete(key);
  return next;
}

export function isComplete(rows: TypedRow[]): boolean {
  return rows.every(({ fields }) => fields.every(({ value }) => value !== undefined));
}

/** Only the cells that she has changed. Undefined if a number that she has typed has no cell. */
export function changedCells(rows: TypedRow[]): NumberCell[] | undefined {
  const changed = rows.flatMap(({ fields }) => fields).filter(({ isChanged }) => isChanged);
  const placed = changed.flatMap(({ cell, value = "" }) => (cell ? { at: cell.at, value } : []));
  return placed.length === changed.length ? placed : undefined;
}

export function labelOfColumn(column: NumberColumn, { terms, slots }: Words): string {
  return column === "places" ? slots.places : terms[column];
}

/** The same numbers as a sheet of their own, under a header. */
export function asNewTable(role: NumberRole, rows: TypedRow[], words: Words): Value[][] {
  const headers = rows[0].fields.map(({ column }) => labelOfColumn(column, words));
  const values = rows.map(({ fields }) => fields.map(({ value = "" }) => value));
  if (role === "budget") return [headers, ...values];
  const corner = role === "capacities" ? words.headers.group : words.headers.category;
  return [[corner, ...headers], ...rows.map(({ name }, index) => [name || index + 1, ...values[index]])];
}
