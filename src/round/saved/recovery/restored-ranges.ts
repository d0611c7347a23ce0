import { type Area, type CellRef, rangeName, referenceTo } from "../../../common/address.ts";
import type { Grid } from "../../../common/grid.ts";
import { type Areas, type RangeName, type Role, roleOf } from "../../../intake/setup.ts";
import { digestOfFirstRow } from "../../workbook/backup/first-rows.ts";
import { rangeMarker } from "../../workbook/markers.ts";
import type { Survey } from "../../workbook/workbook.ts";
import type { Saved } from "../saved.ts";

/** An input range whose marker is gone, at its address of the last run. */
export interface RestoredRange {
  range: RangeName;
  role: Role;
  area: Area;
  /** A digest of its first row at that time. */
  firstRow?: string;
}

export function restoredRanges({ restored, backup }: Survey, saved: Saved | undefined): RestoredRange[] {
  return (saved?.roles ?? []).flatMap((range) => {
    const role = roleOf(range);
    const area = restored.get(rangeMarker(range));
    return role && area ? { range, role, area, firstRow: backup?.firstRows[rangeMarker(range)] } : [];
  });
}

/** Those that the plan still reads there, though they no longer start with the same cells. */
export function movedRanges(restored: RestoredRange[], areas: Areas, grids: Grid[]): RestoredRange[] {
  return restored.filter(({ range, area, firstRow }) => {
    const planned = areas[range];
    const isReadThere = planned !== undefined && referenceTo(planned) === referenceTo(area);
    return isReadThere && firstRow !== undefined && (digestOfFirstRow(grids, area) ?? firstRow) !== firstRow;
  });
}

export function factsOfRange({ role, area }: RestoredRange): { at: CellRef; role: Role; cells: string } {
  return { at: { sheet: area.sheet, row: area.top, column: area.left }, role, cells: rangeName(area) };
}
