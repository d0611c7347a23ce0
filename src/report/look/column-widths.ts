// Fits a table's columns to their contents, and then to the width of a page. Widths are in characters.

import { displayWidth, WIDEST_NUMBER, type Column, type Sheet, type Value } from "../sheet.ts";
import { textWidth } from "./text-width.ts";

/** A hash takes two lines of small type. Cut off, it could not be checked from paper. */
const HASH_WIDTH = 25;
const HASH = /^[\da-f]{64}$/;
/** Such as an id or an email address, which must not be broken. */
const ONE_WORD = /^[!-~]{1,40}$/;
/** Room at the sides of a value, and for the filter button beside a header. */
const PADDING = 2;
const HEADER_PADDING = 4;
/** Text is not squeezed into less than this. */
const NARROWEST_TEXT = 24;
/** Japanese has no spaces, and breaks anywhere. */
const LONGEST_HEADER_WORD = 14;

export interface FittedColumn extends Column {
  /** It holds only hashes, which are set in small type. */
  isHashes: boolean;
}

interface Contents {
  /** Of its widest value. 0 if it is empty. */
  width: number;
  /** Of the values that are one word. */
  widestWord: number;
  isAllHashes: boolean;
  hasLineBreaks: boolean;
}

function takeIn(contents: Contents, value: Value): void {
  if (value === "") return;
  const isText = typeof value === "string";
  // Printing every number of a long column is slow, and none is shown wider than this.
  if (!isText && contents.widestWord >= WIDEST_NUMBER && !contents.isAllHashes) return;
  const text = String(value);
  const width = isText ? Math.ceil(textWidth(text)) : displayWidth(value);
  contents.width = Math.max(contents.width, width);
  if (width > contents.widestWord && ONE_WORD.test(text)) contents.widestWord = width;
  contents.isAllHashes &&= HASH.test(text);
  contents.hasLineBreaks ||= text.includes("\n");
}

/** Of each column. */
function contentsOf(columns: Column[], rows: Value[][]): Contents[] {
  const contents = columns.map(() => ({ width: 0, widestWord: 0, isAllHashes: true, hasLineBreaks: false }));
  let above: Value[] = [];
  for (const row of rows) {
    for (let column = 0; column < columns.length; column++) {
      if (row[column] !== above[column]) takeIn(contents[column], row[column]);
    }
    above = row;
  }
  return contents;
}

/** A header wraps between its words. */
function headerWidth(header: string): number {
  return Math.min(LONGEST_HEADER_WORD, Math.max(...header.split(" ").map(displayWidth))) + HEADER_PADDING;
}

function naturalWidth({ header, width, format, isClipped }: Column, contents: Contents): number {
  if (contents.width === 0 || isClipped) return headerWidth(header);
  if (contents.isAllHashes) return Math.max(headerWidth(header), HASH_WIDTH);
  // A format may show more than the value has, and Excel shows a number that does not fit as ####.
  const shown = Math.max(contents.width, format?.length ?? 0) + PADDING;
  return Math.max(headerWidth(header), format ? shown : Math.min(width, shown));
}

/** Long text keeps half its width even on a crowded sheet, and paragraphs all: Excel's rows can only be so tall. */
function leastWidth({ format }: Column, contents: Contents, natural: number): number {
  if (format || contents.isAllHashes || contents.hasLineBreaks) return natural;
  return Math.min(natural, Math.max(NARROWEST_TEXT, natural / 2, contents.widestWord + PADDING));
}

export function totalOf(widths: number[]): number {
  return widths.reduce((sum, width) => sum + width, 0);
}

/** Each column gives up the same share of what it can spare. */
function squeezed(widths: number[], floors: number[], most: number): number[] {
  const excess = totalOf(widths) - most;
  const spare = totalOf(widths) - totalOf(floors);
  if (excess <= 0 || spare === 0) return widths;
  const kept = Math.max(0, 1 - excess / spare);
  return widths.map((width, index) => Math.floor(floors[index] + kept * (width - floors[index])));
}

function stretched(widths: number[], least: number): number[] {
  const factor = Math.max(1, least / totalOf(widths));
  return widths.map((width) => Math.round(width * factor));
}

export function fittedColumns({ columns, rows }: Sheet, room: { least: number; most: number }): FittedColumn[] {
  const contents = contentsOf(columns, rows);
  const natural = columns.map((column, index) => naturalWidth(column, contents[index]));
  const floors = columns.map((column, index) => leastWidth(column, contents[index], natural[index]));
  const unprinted = totalOf(natural.filter((_, index) => columns[index].isClipped));
  const widths = stretched(squeezed(natural, floors, room.most + unprinted), room.least);
  return columns.map((column, index) => {
    const { width: needed, isAllHashes, hasLineBreaks } = contents[index];
    const isLong = hasLineBreaks || needed + PADDING > widths[index] || needed > NARROWEST_TEXT;
    return { ...column, width: widths[index], wrap: isLong && !column.isClipped, isHashes: isAllHashes && needed > 0 };
  });
}
