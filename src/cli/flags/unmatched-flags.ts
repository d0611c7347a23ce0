import { type Cell, type Grid, textOf } from "../../common/grid.ts";
import { Findings } from "../../intake/findings.ts";
import { fold } from "../../intake/values/spellings.ts";
import type { RoundFlags } from "./flags.ts";

// A flag that names nothing in the workbook would do nothing, and is most likely mistyped.

function isWritten(text: string, grids: Grid[]): boolean {
  const key = fold(text);
  const holds = (cell: Cell): boolean => fold(textOf(cell)) === key;
  return grids.some(
    ({ sheet, cells, comments = [] }) =>
      holds(sheet) || cells.some((row) => row.some(holds)) || comments.some((comment) => holds(comment.text)),
  );
}

/** A name may also be a column's letter, a remark in brackets, one of two alike, or made of two header rows. */
function isKnown(name: string, grids: Grid[]): boolean {
  if (name === "" || /^\*?[[(（【]/.test(name) || isWritten(name, grids)) return true;
  const spaces = Array.from(name.matchAll(/ /g), ({ index }) => index);
  return spaces.some((at) => {
    const rest = name.slice(at + 1);
    return (/^\(\d+\)$/.test(rest) || isWritten(rest, grids)) && isWritten(name.slice(0, at), grids);
  });
}

function halvesOf(pairs: string[] = []): string[] {
  return pairs.flatMap((pair) => pair.split(/=(.*)/s, 2)).map((half) => half.trim());
}

export function warnOfUnmatchedFlags(flags: RoundFlags, grids: Grid[], findings: Findings): void {
  const named = {
    "--ignore": flags.ignore,
    "--confirm": flags.confirm,
    "--two-people": flags.twoPeople,
    "--withdrawn": halvesOf(flags.withdrawn),
    "--taking-part": halvesOf(flags.takingPart),
    "--same-column": halvesOf(flags.sameColumn),
    "--same-programme-column": halvesOf(flags.sameProgrammeColumn),
  };
  for (const [flag, names = []] of Object.entries(named)) {
    for (const name of names) if (!isKnown(name, grids)) findings.warning("flagUnmatched", { flag, name });
  }
}
