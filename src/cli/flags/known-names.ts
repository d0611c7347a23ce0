import { type Cell, type Grid, textOf } from "../../common/grid.ts";
import { fold } from "../../intake/values/spellings.ts";

// Whether a name that a flag gives stands anywhere on the sheets.

function isWritten(text: string, grids: Grid[]): boolean {
  const key = fold(text);
  const holds = (cell: Cell): boolean => fold(textOf(cell)) === key;
  return grids.some(
    ({ sheet, cells, comments = [] }) =>
      holds(sheet) || cells.some((row) => row.some(holds)) || comments.some((comment) => holds(comment.text)),
  );
}

/** A name may also be a column's letter, a remark in brackets, one of two alike, or made of two header rows. */
export function isKnown(name: string, grids: Grid[]): boolean {
  if (name === "" || /^\*?[[(（【]/.test(name) || isWritten(name, grids)) return true;
  const spaces = Array.from(name.matchAll(/ /g), ({ index }) => index);
  return spaces.some((at) => {
    const rest = name.slice(at + 1);
    return (/^\(\d+\)$/.test(rest) || isWritten(rest, grids)) && isWritten(name.slice(0, at), grids);
  });
}
