// What the user may have added to a result sheet besides cells. Its part is made anew, so this is carried over or copied.

import { XMLSerializer, type Element } from "@xmldom/xmldom";
import { paperWords } from "../../messages/documents.ts";
import { LANGUAGES, wordsFor } from "../../messages/index.ts";
import { LOOK } from "../../report/look/look.ts";
import { movedFormula } from "../../round/workbook/own-columns/move-formula.ts";
import type { Package } from "../package/package.ts";
import { children, descendants, EXTENSIONS, MAIN } from "../package/xml.ts";

function hasOurName(anchor: Element): boolean {
  return descendants(anchor, "cNvPr").at(0)?.getAttribute("name") === LOOK.chartName;
}

function hasOurTitle(chart: Element): boolean {
  const title = descendants(chart, "title").at(0)?.textContent?.trim() ?? "";
  return LANGUAGES.map(wordsFor).some((words) =>
    [words.sheets.summaryChart, words.sheets.choicesChart, paperWords(words).report.categoriesChart].includes(title),
  );
}

/** Some scripts give every chart a name of their own. Ours is then known by its title, if it stands alone. */
function holdsOnlyOurChart(parts: Package, drawing: string): boolean {
  const anchors = children(parts.peek(drawing));
  if (anchors.every(hasOurName)) return true;
  const chart = parts.links(drawing).find(({ kind }) => kind === "chart");
  return anchors.length === 1 && chart !== undefined && parts.has(chart.path) && hasOurTitle(parts.peek(chart.path));
}

function linksToExtras(parts: Package, path: string): boolean {
  return parts.links(path).some(({ kind, path: target }) => {
    if (kind === "drawing") return !holdsOnlyOurChart(parts, target);
    return kind !== "table" && kind !== "printerSettings";
  });
}

/** Ours are colour scales. Later versions of Excel keep some rules and validation, and all sparklines, in extensions. */
function hasOwnRules(worksheet: Element): boolean {
  const all = (name: string, within = worksheet): Element[] => descendants(within, name, [MAIN, EXTENSIONS]);
  const inExtensions = children(worksheet, "extLst").flatMap((list) => all("dataValidation", list));
  const rules = all("cfRule").filter((rule) => rule.getAttribute("type") !== "colorScale");
  return [...rules, ...inExtensions, ...all("hyperlink"), ...all("sparkline")].length > 0;
}

/** Comments, pictures, links and rules are the user's work too, though no cell shows them. */
export function holdsExtras(parts: Package, path: string): boolean {
  return linksToExtras(parts, path) || hasOwnRules(parts.withoutCells(path));
}

/** The old part's validation, which follows its column if that moves. */
export function keptValidation(old: Element, headers: { before: string[]; now: string[] }): string {
  const [validations] = children(old, "dataValidations");
  if (!validations) return "";
  const column = (from: number): number => {
    const place = headers.now.indexOf(headers.before[from]);
    return place < 0 ? from : place;
  };
  for (const validation of children(validations)) {
    const cells = validation.getAttribute("sqref") ?? "";
    validation.setAttribute("sqref", movedFormula(cells, { column, row: (same) => same }));
  }
  return new XMLSerializer().serializeToString(validations);
}
