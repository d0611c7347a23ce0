import { memoized } from "../../common/collections.ts";
import { filledCount, isBlank, textOf, type Cell, type Grid } from "../../common/grid.ts";
import { Findings } from "../findings.ts";
import type { Header } from "../headers.ts";
import { meansNone } from "../programmes/criteria.ts";
import { patternOf } from "../roster/blocks.ts";
import { isWholeOrHalf } from "../roster/plausibility.ts";
import { Table } from "../table.ts";
import { dateSerialIn, roughNumber } from "../values/numbers.ts";
import { fold } from "../values/spellings.ts";

// What a column's content is like, judged from a sample of its rows.

/** Taken from each end, since a roster is often sorted by category. */
const SAMPLE_ROWS = 500;
/** A column is of a kind if this share of its cells are, which leaves room for slips. */
const MOST = 0.7;
/** A column counts as unique if this share of its values are distinct, since a form may have been sent twice. */
const UNIQUE_SHARE = 0.8;
/** Numbers below this are marks or ranks, not ids. */
const LOWEST_ID = 1000;
/** The best few of a ranking may have left. */
const WORST_FIRST_RANK = 3;

const GRADE = /^(([A-Z])\2{0,2} ?[+*−–-]{0,2}|[秀優良可]|不可)$/i;

export interface Profile {
  column: number;
  name: string;
  /** Its header with any heading above it. */
  label: string;
  /** Of the cells that are not blank. */
  texts: string[];
  numbers: number[];
  filledShare: number;
  distinct: number;
  content: "blank" | "number" | "date" | "email" | "text";
  /** Hardly any value stands twice. */
  isUnique: boolean;
  /** Counts up from row to row, as response numbers do. */
  isSerial: boolean;
  /** The commonest pattern of letters and digits. */
  pattern: string;
}

/** For reading that only looks, and reports to nobody. */
export function unheard(): Findings {
  return new Findings();
}

function ends<Item>(items: Item[], count: number): Item[] {
  return items.length > 2 * count ? [...items.slice(0, count), ...items.slice(-count)] : items;
}

/** The top and the foot of a grid. Rows from the foot lose their place. */
export function shortened(grid: Grid): Grid {
  return { ...grid, cells: ends(grid.cells, 2 * SAMPLE_ROWS) };
}

export function glanceAt(grid: Grid, header: Header): Table {
  return new Table(shortened(grid), header, unheard());
}

/** Without titles and remarks, which hold one cell. */
export function sampleRows(table: Table): number[] {
  const rows = ends(table.rows, SAMPLE_ROWS);
  const full = rows.filter((row) => filledCount(table.grid.cells[row]) > 1);
  return full.length > 0 ? full : rows;
}

export function commonest(texts: string[]): { text: string; count: number } {
  const counts = new Map<string, number>();
  let best = { text: "", count: 0 };
  for (const text of texts) {
    const count = (counts.get(text) ?? 0) + 1;
    counts.set(text, count);
    if (count > best.count) best = { text, count };
  }
  return best;
}

/** Gives up as soon as too many have failed. */
function mostPass(cells: Cell[], test: (cell: Cell) => boolean): boolean {
  let possible = cells.length;
  for (const cell of cells) {
    if (!test(cell)) possible--;
    if (possible < MOST * cells.length) return false;
  }
  return true;
}

function contentOf(cells: Cell[], numbers: number[]): Profile["content"] {
  if (cells.length === 0) return "blank";
  if (numbers.length >= MOST * cells.length) return "number";
  if (mostPass(cells, (cell) => dateSerialIn(cell) !== undefined || /^\d+[/.]\d+[/.]\d+/.test(textOf(cell))))
    return "date";
  return mostPass(cells, (cell) => /^\S+@\S+$/.test(textOf(cell))) ? "email" : "text";
}

function profileOf(table: Table, rows: number[], column: number): Profile {
  const cells = rows.map((row) => table.cell(row, column)).filter((cell) => !isBlank(cell));
  const texts = cells.map(textOf);
  const numbers = cells.map(roughNumber).filter((number) => number !== undefined);
  const distinct = new Set(Array.from(new Set(texts), fold)).size;
  const steps = numbers.filter((number, i) => number === numbers[i - 1] + 1).length;
  return {
    column,
    name: table.names[column],
    label: table.labels[column],
    texts,
    numbers,
    filledShare: cells.length / Math.max(1, rows.length),
    distinct,
    content: contentOf(cells, numbers),
    isUnique: distinct >= UNIQUE_SHARE * cells.length && cells.length > 0,
    isSerial: numbers.length > 2 && distinct === numbers.length && steps >= MOST * (numbers.length - 1),
    pattern: commonest(texts.map(memoized(patternOf))).text,
  };
}

const known = new WeakMap<Table, Profile[]>();

/** One for each column that has a name. */
export function profilesOf(table: Table): Profile[] {
  let profiles = known.get(table);
  if (!profiles) {
    const rows = sampleRows(table);
    profiles = table.names.flatMap((name, column) => (name === "" ? [] : profileOf(table, rows, column)));
    known.set(table, profiles);
  }
  return profiles;
}

export function profileNamed(table: Table, name: string | undefined): Profile | undefined {
  const column = table.find(name);
  return profilesOf(table).find((profile) => profile.column === column);
}

export function holdsCounts({ content, numbers }: Profile): boolean {
  return content === "number" && numbers.every((number) => Number.isInteger(number) && number >= 0);
}

export function holdsYears({ numbers }: Profile): boolean {
  return numbers.length > 0 && numbers.every((number) => Number.isInteger(number) && number > 1900 && number < 2100);
}

/** Whole numbers that start near 1, as ranks do and marks do not. */
export function holdsRanks({ content, numbers }: Profile): boolean {
  const areRanks = numbers.every((number) => isWholeOrHalf(number) && number > 0);
  return content === "number" && areRanks && Math.min(...numbers) <= WORST_FIRST_RANK;
}

/** Marks such as B+ or 優, of more than one kind. */
export function holdsGrades({ texts, distinct }: Profile): boolean {
  return distinct > 1 && mostPass(texts, (text) => GRADE.test(textOf(text).normalize("NFKC")));
}

export function holdsSmallNumbers({ content, numbers }: Profile): boolean {
  return content === "number" && Math.min(...numbers) < LOWEST_ID;
}

/** Its entries have digits in them, as ids do and names do not. */
export function isCoded({ pattern }: Profile): boolean {
  return pattern.includes("0");
}

/** Equal for columns of codes that differ only in their number of digits. */
export function codeStyleOf({ pattern }: Profile): string {
  return pattern.replace(/0+/g, "0");
}

/** Its texts, but for those such as "none" or "-". */
export function statedTexts({ texts }: Profile): string[] {
  return texts.filter((text) => !meansNone(text));
}

/** Whether there are texts, and at least half of them pass. */
export function mostly(texts: string[], test: (text: string) => boolean): boolean {
  return texts.length > 0 && texts.filter(test).length >= texts.length / 2;
}
