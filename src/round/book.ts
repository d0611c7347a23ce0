import { parseReference } from "../common/address.ts";
import type { Grid } from "../common/grid.ts";
import { roleOf, type Areas, type Plan, type RangeName } from "../intake/setup.ts";
import { SHEET_KINDS, uniqueName, type SheetKind, type Value } from "../report/sheet.ts";
import type { Saved } from "./saved/saved.ts";

export type ResultGrids = Partial<Record<SheetKind, Grid>>;

/** A workbook, as far as a round needs it, from Excel or from a file. */
export interface Book {
  /** The user's own sheets. Of one that the plan does not name, a glance at its top is enough. */
  grids: Grid[];
  results: ResultGrids;
  saved?: Saved;
}

/** A plain sheet of inputs for the user to edit, with its header in row 1. */
export interface InputSheet {
  name: string;
  rows: Value[][];
}

/** Defined names by name, with their formulas. */
export type DefinedNames = ReadonlyMap<string, string>;

// Hidden defined names mark ranges and result sheets, since they follow every insertion, move and rename.
const NAME_PREFIX = "PriorityGroups_";

export function rangeMarker(range: RangeName): string {
  return `${NAME_PREFIX}${range}`;
}

export function sheetMarker(kind: SheetKind): string {
  return `${NAME_PREFIX}sheet_${kind}`;
}

export function savedPlan({ setup, roles }: Saved, names: DefinedNames): Plan {
  const areas: Areas = {};
  for (const role of roles) {
    const area = parseReference(names.get(rangeMarker(role)) ?? "");
    if (area) areas[role] = area;
  }
  return { setup, areas, lost: roles.filter((role) => !areas[role] && roleOf(role)) };
}

/** The sheets that we made, by what they are called now. */
export function resultSheetNames(names: DefinedNames): Map<SheetKind, string> {
  return new Map(
    SHEET_KINDS.flatMap((kind) => {
      const area = parseReference(names.get(sheetMarker(kind)) ?? "");
      return area ? [[kind, area.sheet] as const] : [];
    }),
  );
}

const MAX_SHEET_NAME = 31;

export function freeSheetName(wanted: string, taken: Iterable<string>): string {
  const fit = (suffix: string): string => wanted.slice(0, MAX_SHEET_NAME - suffix.length).replace(/'$/, "") + suffix;
  return uniqueName(fit(""), taken, (n) => fit(` (${n})`));
}

export function freeTableName(kind: SheetKind, taken: Iterable<string>): string {
  const name = `Priority${kind[0].toUpperCase()}${kind.slice(1)}`;
  return uniqueName(name, taken, (n) => `${name}_${n}`);
}
