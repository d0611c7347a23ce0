import { XMLSerializer, type Element } from "@xmldom/xmldom";
import type { Package } from "../package/package.ts";
import { entriesOf } from "../package/xml.ts";
import { argb } from "./styles.ts";

const TAB_COLOUR = /<(?:[\w.-]+:)?tabColor\s[^>]*\/>/;

export function tabColourXml(colour: string): string {
  return `<tabColor rgb="${argb(colour)}"/>`;
}

/** That of the part which is being replaced, since the user may have chosen it. */
export function keptTabColour(old: Element): string {
  const colour = entriesOf(old, "sheetPr").find(({ localName }) => localName === "tabColor");
  return colour ? new XMLSerializer().serializeToString(colour) : "";
}

export function clearTabColour(parts: Package, path: string): void {
  const colour = TAB_COLOUR.exec(parts.head(path));
  if (colour) parts.replaceInHead(path, colour[0], "");
}
