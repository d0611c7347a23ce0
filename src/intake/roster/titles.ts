import { groupBy, once } from "../../common/collections.ts";
import { isBlank } from "../../common/grid.ts";
import { PARTICIPATIONS, type Participation, type Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { looksNumeric } from "../values/numbers.ts";
import { sameName, spacedWords } from "../values/spellings.ts";
import { patternOf } from "./blocks.ts";

// Rows of a roster that stand under a title of their own, such as "Not eligible". They go by structure, not by words.

export interface TitledBlock {
  title: string;
  /** The rows of the title, each of one cell. */
  lines: number[];
  column: number;
  rows: number[];
}

export function statedPart({ blocks = [] }: Setup, title: string): Participation | undefined {
  return blocks.find((block) => sameName(block.title, title))?.as;
}

/** The one filled column of a row, if it has just one. The last column of a joined table is not the user's. */
function loneColumn(table: Table, row: number): number | undefined {
  let lone: number | undefined;
  for (let column = 0; column < table.names.length; column++) {
    if (table.names[column] === "" || isBlank(table.cell(row, column))) continue;
    if (lone !== undefined) return undefined;
    lone = column;
  }
  return lone;
}

/** What tells a title from an applicant. */
interface RowShape {
  /** The columns that an applicant fills, the id's first. */
  needed: number[];
  /** With no ranks, an id may be all that an applicant's row holds. */
  idsStandAlone: boolean;
  /** Whether a row is no applicant's by its place alone. */
  isSkipped: (row: number) => boolean;
}

/** Returns the way to find the column of a title: a lone text that is no id, nor of the pattern of the ids. */
function titleFinder(
  table: Table,
  setup: Setup,
  { needed, idsStandAlone, isSkipped }: RowShape,
): (row: number) => number | undefined {
  const [idColumn] = needed;
  const ids = once(() => {
    const applicants = table.rows.filter((row) => loneColumn(table, row) === undefined);
    return new Set(applicants.map((row) => table.text(row, idColumn)));
  });
  const patterns = once(() => {
    const texts = idsStandAlone ? table.textsIn(idColumn) : [...ids()];
    return new Set(texts.map(patternOf).filter((pattern) => pattern.includes("0")));
  });
  return (row) => {
    const column = loneColumn(table, row);
    if (column === undefined || looksNumeric(table.cell(row, column))) return undefined;
    // With a row per choice, a further choice stands alone in its row.
    if (column !== idColumn) return setup.rowPerChoice && !needed.includes(column) ? undefined : column;
    if (isSkipped(row)) return column;
    const text = table.text(row, column);
    const cannotBeTold = idsStandAlone && patterns().size === 0 && statedPart(setup, text) === undefined;
    return cannotBeTold || ids().has(text) || patterns().has(patternOf(text)) ? undefined : column;
  };
}

/** Each runs to the next title or the end of its sheet. */
function titledBlocks(table: Table, setup: Setup, shape: RowShape): TitledBlock[] {
  const titleColumn = titleFinder(table, setup, shape);
  const blocks: TitledBlock[] = [];
  let block: TitledBlock | undefined;
  for (const row of table.rows) {
    if (block && table.ref(row, block.column).sheet !== table.ref(block.lines[0], block.column).sheet)
      block = undefined;
    const column = titleColumn(row);
    if (column === undefined) {
      block?.rows.push(row);
    } else if (block?.lines.at(-1) === row - 1 && statedPart(setup, block.title) === undefined) {
      block.title += ` ${table.text(row, column)}`;
      block.lines.push(row);
    } else {
      block = { title: table.text(row, column), lines: [row], column, rows: [] };
      blocks.push(block);
    }
  }
  // With nothing beneath it, a line is a remark, unless it is known for a title.
  return blocks.filter(({ title, rows }) => rows.length > 0 || statedPart(setup, title) !== undefined);
}

/** Returns the way to tell a row's category. A blank one is that of the row above, as under a merged cell. */
function categoryFinder(table: Table, rows: number[], column: number): (row: number) => string {
  const categories = new Map<number, string>();
  let above = "";
  for (const row of rows) {
    above = table.text(row, column) || above;
    categories.set(row, above);
  }
  return (row) => categories.get(row) ?? "";
}

/**
 * Those whose titles say more than the category of their rows. A title that is not simply its name may still be,
 * if its block is the whole category and either names it or is one of a block for each.
 */
function notOfCategories(blocks: TitledBlock[], rows: number[], categoryOf: (row: number) => string): TitledBlock[] {
  if (blocks.length === 0) return [];
  const members = groupBy(rows, categoryOf);
  const wholeCategoryIn = (block: TitledBlock): string | undefined => {
    const category = categoryOf(block.rows[0]);
    const isWhole = members.get(category)?.length === block.rows.length;
    return isWhole && block.rows.every((row) => categoryOf(row) === category) ? category : undefined;
  };
  // The first block's title stands above the header, if each block has one.
  const isBlockForEach = blocks.length >= Math.max(2, members.size - 1) && blocks.every(wholeCategoryIn);
  if (isBlockForEach) return [];
  return blocks.filter((block) => {
    const category = wholeCategoryIn(block);
    const isNamed = category !== undefined && spacedWords(block.title).includes(spacedWords(category));
    return !isNamed && !block.rows.every((row) => sameName(categoryOf(row), block.title));
  });
}

/** `mayBeApplicant` is for a title that stands where an applicant would. Nothing is assumed of that one. */
function askAboutBlock(table: Table, { title, lines, column, rows }: TitledBlock, mayBeApplicant: boolean): void {
  const answers = PARTICIPATIONS.map((as) => ({ kind: "block", title, as }) as const);
  const facts = { at: table.ref(lines[0], column), answers, title, count: rows.length };
  if (mayBeApplicant) table.findings.problem("titleOrApplicant", facts);
  else table.findings.question("titledBlock", facts);
}

/** The blocks whose titles are neither categories nor read as applicants. It asks about each that is not explained. */
export function blocksApart(table: Table, setup: Setup, category: number | undefined, shape: RowShape): TitledBlock[] {
  const blocks = titledBlocks(table, setup, shape);
  if (blocks.length === 0) return [];
  const stated = blocks.filter(({ title }) => statedPart(setup, title) !== undefined);
  const unstated = blocks.filter(({ title }) => statedPart(setup, title) === undefined);
  const titleRows = new Set(blocks.flatMap(({ lines }) => lines));
  const rows = table.rows.filter((row) => !titleRows.has(row));
  const asked =
    category === undefined ? unstated : notOfCategories(unstated, rows, categoryFinder(table, rows, category));
  const mayBeApplicant = ({ lines }: TitledBlock): boolean => !lines.every(shape.isSkipped);
  for (const block of asked) askAboutBlock(table, block, mayBeApplicant(block) && !shape.idsStandAlone);
  // Where an id alone makes an applicant, such a title is read as one until the user says otherwise.
  return [...stated, ...asked.filter((block) => !(shape.idsStandAlone && mayBeApplicant(block)))];
}
