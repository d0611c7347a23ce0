import { tagWith } from "../package/locate.ts";
import type { Package } from "../package/package.ts";
import { isOn } from "../package/xml.ts";

// Tabs that are selected together are grouped, and Excel then types into all of them at once.

function isSelected(parts: Package, path: string): boolean {
  return isOn(parts.findBeforeCells(path, "sheetView")?.attributes.tabSelected);
}

function setSelected(parts: Package, path: string, selected: boolean): void {
  const view = parts.findBeforeCells(path, "sheetView");
  if (view) parts.replaceTag(path, view, tagWith(view, { tabSelected: selected ? "1" : undefined }));
}

/** Leaves no tab selected but the active one. Both arguments are paths of parts. */
export function selectOnly(parts: Package, active: string, sheets: string[]): void {
  const strays = sheets.filter((path) => path !== active && isSelected(parts, path));
  for (const path of strays) setSelected(parts, path, false);
  // Where the user's own file selects no tab, her sheet keeps its bytes.
  const staysAsItCame = strays.length === 0 && parts.isOriginal(active);
  if (!staysAsItCame && !isSelected(parts, active)) setSelected(parts, active, true);
}
