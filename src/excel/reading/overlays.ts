import type { Area } from "../../common/address.ts";
import { SHOWS_NOTHING, type CellStyle, type Overlay } from "../../round/workbook/display-facts.ts";
import { AREA_PROPERTIES, areaOf, rangeOf, unlessRefused } from "../in-excel.ts";

// What the conditional formats of an area may lay over its cells.

/** Gives the styles, once the context has been synchronised. */
type Pending = () => Partial<CellStyle>[];

/** Each costs a round trip. */
const MOST_ASKED_ALONE = 40;

/** The types of rule that set a format, with the property that holds each. */
const HOLDERS = new Map<string, "cellValue" | "custom" | "preset" | "textComparison" | "topBottom">([
  ["CellValue", "cellValue"],
  ["Custom", "custom"],
  ["PresetCriteria", "preset"],
  ["ContainsText", "textComparison"],
  ["TopBottom", "topBottom"],
]);

function askForFormat(format: Excel.ConditionalRangeFormat): Pending {
  format.load("numberFormat");
  const font = format.font.load("color");
  const fill = format.fill.load("color");
  return () => {
    const style: Partial<CellStyle> = {};
    if (format.numberFormat) style.numberFormat = String(format.numberFormat);
    if (font.color) style.textColour = font.color;
    if (fill.color) style.fillColour = fill.color;
    return [style];
  };
}

function askForStyles(rule: Excel.ConditionalFormat): Pending {
  const holder = HOLDERS.get(rule.type);
  if (holder) return askForFormat(rule[holder].format);
  if (rule.type === "ColorScale") {
    const scale = rule.colorScale.load("criteria");
    return () => {
      const { minimum, midpoint, maximum } = scale.criteria;
      return [minimum, midpoint, maximum].flatMap((point) => (point?.color ? { fillColour: point.color } : []));
    };
  }
  if (rule.type === "DataBar") {
    const bar = rule.dataBar.load("showDataBarOnly");
    return () => (bar.showDataBarOnly ? [{ numberFormat: SHOWS_NOTHING }] : []);
  }
  const icons = rule.iconSet.load("showIconOnly");
  return () => (icons.showIconOnly ? [{ numberFormat: SHOWS_NOTHING }] : []);
}

async function readRules(
  context: Excel.RequestContext,
  sheet: string,
  rules: Excel.ConditionalFormat[],
): Promise<Overlay[]> {
  const asked = rules.map((rule) => ({
    ranges: rule.getRanges().areas.load(AREA_PROPERTIES),
    styles: askForStyles(rule),
  }));
  await context.sync();
  return asked.flatMap(({ ranges, styles }) => {
    const blocks = ranges.items.map((range) => areaOf(sheet, range));
    return styles().map((style) => ({ blocks, style }));
  });
}

/** Excel is reported to refuse two rules on one range. Then each is asked for alone, so that the others still count. */
export async function readOverlays(
  context: Excel.RequestContext,
  area: Area,
): Promise<{ overlays: Overlay[]; isComplete: boolean }> {
  const rules = rangeOf(context, area).conditionalFormats.load("items/id,items/type");
  await context.sync();
  const read = (some: Excel.ConditionalFormat[]): Promise<Overlay[] | undefined> =>
    unlessRefused(() => readRules(context, area.sheet, some));
  const all = await read(rules.items);
  if (all) return { overlays: all, isComplete: true };
  const readable: Overlay[][] = [];
  for (const rule of rules.items.slice(0, MOST_ASKED_ALONE)) {
    const overlays = await read([rule]);
    if (overlays) readable.push(overlays);
  }
  return { overlays: readable.flat(), isComplete: readable.length === rules.items.length };
}
