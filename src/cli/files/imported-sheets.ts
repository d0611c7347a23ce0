import type { Grid } from "../../common/grid.ts";
import { areasIn, rangesIn, roleOf, type Plan, type Role } from "../../intake/setup.ts";
import { savedPlan } from "../../round/saved/in-workbook.ts";
import type { Saved } from "../../round/saved/saved.ts";
import { digestOfSheet, withRetired } from "../../round/saved/sheets/retired-sheets.ts";
import type { Source } from "./open-source.ts";

// A table from a file becomes a sheet. The next file takes that sheet's place, unless the user has made it her own.

function isAsImported({ saved, sheets }: Source, grid: Grid): boolean {
  const then = saved?.imported?.find(({ sheet }) => sheet === grid.sheet);
  if (!then || then.digest !== digestOfSheet(grid).digest) return false;
  const facts = sheets!.get(grid.sheet)!;
  return !facts.isProtected && !facts.wouldLoseExtras;
}

/** The sheets that hold nothing but a role's table, as the command wrote it, and that `next` can stand in for. */
export function replaceableSheets(source: Source, role: Role, next: Grid): string[] {
  if (!source.saved) return [];
  const { areas, setup } = savedPlan(source.saved, source.names);
  const ranges = rangesIn(areas);
  const hasOnlyThatRole = (sheet: string): boolean => {
    const roles = ranges.filter(([, area]) => area.sheet === sheet).map(([range]) => roleOf(range));
    return roles.length > 0 && roles.every((other) => other === role);
  };
  const isNameACategory = role === "roster" && setup.categoryFrom === "sheet";
  const fits = ({ sheet, decimalComma }: Grid): boolean =>
    Boolean(decimalComma) === Boolean(next.decimalComma) && (!isNameACategory || sheet === next.sheet);
  return source.grids
    .filter((grid) => hasOnlyThatRole(grid.sheet) && fits(grid) && isAsImported(source, grid))
    .map(({ sheet }) => sheet);
}

/** Notes the sheets that this run made, and those that it stopped reading. */
export function withImportsNoted(saved: Saved, source: Source, plan: Plan, made: Grid[]): Saved {
  const isRead = (one: Plan, sheet: string): boolean => areasIn(one.areas).some((area) => area.sheet === sheet);
  const before = source.saved && savedPlan(source.saved, source.names);
  const retired = source.grids.filter(({ sheet }) => before && isRead(before, sheet) && !isRead(plan, sheet));
  const kept = (source.saved?.imported ?? []).filter(({ sheet }) => !made.some((grid) => grid.sheet === sheet));
  const imported = [...kept, ...made.map(digestOfSheet)].filter(({ sheet }) => isRead(plan, sheet));
  return { ...withRetired(saved, retired), imported: imported.length > 0 ? imported : undefined };
}
