import type { Package } from "../package/package.ts";
import { isOn } from "../package/xml.ts";

// Tabs that are selected together are grouped, and Excel then types into all of them at once.

const FIRST_VIEW = /<(?:[\w.-]+:)?sheetView(?=[\s/>])[^>]*>/;
const SELECTION = /\stabSelected\s*=\s*["']([^"']*)["']/;

/** A sheet's views come before its columns and cells. */
function firstView(parts: Package, path: string): string {
  return FIRST_VIEW.exec(parts.head(path))?.[0] ?? "";
}

function isSelected(parts: Package, path: string): boolean {
  return isOn(SELECTION.exec(firstView(parts, path))?.[1]);
}

function setSelected(parts: Package, path: string, selected: boolean): void {
  const view = firstView(parts, path);
  if (view === "") return;
  const unselected = view.replace(SELECTION, "");
  const changed = selected ? unselected.replace("sheetView", 'sheetView tabSelected="1"') : unselected;
  parts.replaceInHead(path, view, changed);
}

/** Leaves no tab selected but the active one. Both arguments are paths of parts. */
export function selectOnly(parts: Package, active: string, sheets: string[]): void {
  const strays = sheets.filter((path) => path !== active && isSelected(parts, path));
  for (const path of strays) setSelected(parts, path, false);
  // Where the user's own file selects no tab, her sheet keeps its bytes.
  const staysAsItCame = strays.length === 0 && parts.isOriginal(active);
  if (!staysAsItCame && !isSelected(parts, active)) setSelected(parts, active, true);
}
