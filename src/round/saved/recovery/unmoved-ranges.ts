import { type Area, type CellRef, parseReference, rangeName, referenceTo } from "../../../common/address.ts";
import type { Grid } from "../../../common/grid.ts";
import { type Areas, type RangeName, type Role, roleOf } from "../../../intake/setup.ts";
import { digestOfFirstRow, hasShifted } from "../../workbook/backup/first-rows.ts";
import { rangeMarker } from "../../workbook/markers.ts";
import type { Survey } from "../../workbook/workbook.ts";
import type { Saved } from "../saved.ts";

/** An input range at its address of the last run. Its cells may have moved without it. */
export interface UnmovedRange {
  range: RangeName;
  role: Role;
  area: Area;
  /** Its marker is gone. */
  isRestored: boolean;
  /** A digest of its first row at that time. */
  firstRow?: string;
}

export function unmovedRanges({ names, restored, backup }: Survey, saved: Saved | undefined): UnmovedRange[] {
  return (saved?.roles ?? []).flatMap((range) => {
    const role = roleOf(range);
    const marker = rangeMarker(range);
    const area = parseReference(names.get(marker) ?? "");
    if (!role || !area || referenceTo(area) !== backup?.references[marker]) return [];
    return { range, role, area, isRestored: restored.has(marker), firstRow: backup.firstRows[marker] };
  });
}

/**
 * Those that the plan still reads there, though they no longer start with the same cells. A marker follows what is
 * inserted in Excel but not by a script, so one that stands is doubted only if its first row is found elsewhere.
 */
export function rangesLeftBehind(unmoved: UnmovedRange[], areas: Areas, grids: Grid[]): UnmovedRange[] {
  return unmoved.filter(({ range, area, isRestored, firstRow }) => {
    const planned = areas[range];
    const isReadThere = planned !== undefined && referenceTo(planned) === referenceTo(area);
    if (!isReadThere || firstRow === undefined) return false;
    const isChanged = (digestOfFirstRow(grids, area) ?? firstRow) !== firstRow;
    return isChanged && (isRestored || hasShifted(grids, area, firstRow));
  });
}

export function factsOfRange({ role, area }: UnmovedRange): { at: CellRef; role: Role; cells: string } {
  return { at: { sheet: area.sheet, row: area.top, column: area.left }, role, cells: rangeName(area) };
}
