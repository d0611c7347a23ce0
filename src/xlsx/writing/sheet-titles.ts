import type { Package } from "../package/package.ts";
import { children } from "../package/xml.ts";

const LISTS = ["HeadingPairs", "TitlesOfParts"];

/** A file's properties may list its sheets. The list is optional, and Excel writes it anew on saving. */
export function dropSheetTitles(parts: Package): void {
  const link = parts.links("").find(({ kind, path }) => kind === "extended-properties" && parts.has(path));
  if (!link || !parts.text(link.path).includes("TitlesOfParts")) return;
  const properties = parts.edit(link.path);
  for (const list of LISTS.flatMap((name) => children(properties, name))) properties.removeChild(list);
}
