import { XMLSerializer, type Element } from "@xmldom/xmldom";
import { tagWith } from "../package/locate.ts";
import type { Package } from "../package/package.ts";
import { descendants } from "../package/xml.ts";
import { argb } from "./styles.ts";

export function tabColourXml(colour: string): string {
  return `<tabColor rgb="${argb(colour)}"/>`;
}

/** That of the part which is being replaced, since the user may have chosen it. */
export function keptTabColour(old: Element): string {
  const colour = descendants(old, "tabColor").at(0);
  return colour ? new XMLSerializer().serializeToString(colour) : "";
}

export function clearTabColour(parts: Package, path: string): void {
  const colour = parts.findBeforeCells(path, "tabColor");
  if (!colour) return;
  const withoutColour = { rgb: undefined, theme: undefined, indexed: undefined, tint: undefined };
  parts.replaceTag(path, colour, colour.isEmpty ? "" : tagWith(colour, withoutColour));
}
