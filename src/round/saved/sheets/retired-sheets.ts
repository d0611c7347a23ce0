import { isBlank, textOf, type Grid } from "../../../common/grid.ts";
import { sha256Hex } from "../../../common/sha256.ts";
import type { Findings } from "../../../intake/findings.ts";
import { areasIn } from "../../../intake/setup.ts";
import type { Request } from "../book.ts";
import type { Saved } from "../saved.ts";

// What is typed on a sheet that is no longer read changes nothing, so the user must hear of it.

/** Each is read whole at every Recompute. */
const MOST_REMEMBERED = 6;
const DIGEST_LENGTH = 16;

export type SheetDigests = NonNullable<Saved["retired"]>;

/** Of the texts and where they stand, so it is the same in both adapters and after another program has saved the file. */
export function digestOfSheet({ sheet, top, left, cells, struck = [] }: Grid): SheetDigests[number] {
  const filled = cells.flatMap((row, i) =>
    row.flatMap((cell, j) => (isBlank(cell) ? [] : `${top + i} ${left + j} ${textOf(cell).replaceAll("\r", "")}`)),
  );
  const lines = struck.map(({ row, column }) => `${row} ${column}`).sort();
  return { sheet, digest: sha256Hex(JSON.stringify([filled, lines])).slice(0, DIGEST_LENGTH) };
}

export function withRetired(saved: Saved, grids: Grid[]): Saved {
  if (grids.length === 0) return saved;
  const others = (saved.retired ?? []).filter(({ sheet }) => !grids.some((grid) => grid.sheet === sheet));
  return { ...saved, retired: [...others, ...grids.map(digestOfSheet)].slice(-MOST_REMEMBERED) };
}

/** `alsoRead` is a sheet that this job reads besides the plan's. */
export function warnOfRetiredSheets({ book, plan }: Request, findings: Findings, alsoRead?: string): void {
  const { saved, grids, repliesSheet } = book;
  const inUse = [...areasIn(plan.areas).map(({ sheet }) => sheet), saved?.season && repliesSheet, alsoRead];
  for (const { sheet, digest: then } of saved?.retired ?? []) {
    const grid = inUse.includes(sheet) ? undefined : grids.find((one) => one.sheet === sheet);
    const digest = grid && digestOfSheet(grid).digest;
    if (digest === undefined || digest === then) continue;
    // With the digest among its facts, a warning that was accepted comes back after the next edit.
    const facts = { at: { sheet, row: 0, column: 0 }, sheet, digest };
    findings.warning(sheet === repliesSheet ? "repliesWithoutOffers" : "retiredSheetEdited", facts);
  }
}
