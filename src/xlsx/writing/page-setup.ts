// The print settings of a result sheet's part.

import { XMLSerializer, type Element } from "@xmldom/xmldom";
import { FOOTER, MARGINS, type PageLayout, type PrintSetup } from "../../report/look/page-layout.ts";
import { children, descendants, escapeXml, isOn, RELATIONSHIPS, section } from "../package/xml.ts";

/** In the order that the schema fixes. */
const SETTINGS = ["printOptions", "pageMargins", "pageSetup", "headerFooter"];
const LAST_COLUMN = 16_383;

export interface PrintSettings {
  fitsToPage: boolean;
  xml: string;
}

export function newPrintSettings({ isLandscape, pagesTall }: PrintSetup): PrintSettings {
  const margins = Object.entries(MARGINS).map(([side, inches]) => `${side}="${inches}"`);
  const footer = escapeXml(`&L${FOOTER.left}&R${FOOTER.right}`);
  const xml =
    `<pageMargins ${margins.join(" ")}/>` +
    `<pageSetup orientation="${isLandscape ? "landscape" : "portrait"}" fitToWidth="1" fitToHeight="${pagesTall}"/>` +
    `<headerFooter><oddFooter>${footer}</oddFooter></headerFooter>`;
  return { fitsToPage: true, xml };
}

/** Those of the part that is being replaced, turned sideways if the sheet has outgrown an upright page. */
export function keptPrintSettings(old: Element, { isLandscape }: PageLayout): PrintSettings {
  const pageSetup = section(old, "pageSetup", ["printOptions", "pageMargins"]);
  if (isLandscape) pageSetup.setAttribute("orientation", "landscape");
  // It points at a printer's own settings, which go with the old part.
  pageSetup.removeAttributeNS(RELATIONSHIPS, "id");
  const serializer = new XMLSerializer();
  const kept = SETTINGS.flatMap((name) => children(old, name)).map((element) => serializer.serializeToString(element));
  const fitToPage = descendants(old, "pageSetUpPr").at(0)?.getAttribute("fitToPage");
  return { fitsToPage: isOn(fitToPage), xml: kept.join("") };
}

export function pageBreaksXml({ pageBreaks = [] }: PageLayout): string {
  if (pageBreaks.length === 0) return "";
  const breaks = pageBreaks.map((row) => `<brk id="${row}" max="${LAST_COLUMN}" man="1"/>`);
  return `<rowBreaks count="${breaks.length}" manualBreakCount="${breaks.length}">${breaks.join("")}</rowBreaks>`;
}
