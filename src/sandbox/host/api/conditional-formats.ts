// Conditional formats are kept among a sheet's styles, and are never worked out.

import { overlap, type Box } from "../box.ts";
import { HostError, UnknownMember } from "../errors.ts";
import type { Sheet, Style } from "../sheet.ts";
import { Collection, settable, type Members } from "./building-blocks.ts";

/** The value of a style whose property is "CustomRule". */
interface CustomRule {
  numberFormat?: string;
  fontColour?: string;
  fillColour?: string;
}

/** office-js issues 6827 and 6835: with two such rules on one range, their formats cannot be read. */
function checkReadable(sheet: Sheet, rule: Style): void {
  const isRival = (other: Style): boolean =>
    other !== rule && other.property === "CustomRule" && overlap(other.box, rule.box) !== undefined;
  if (sheet.styles.some(isRival)) throw new HostError("GeneralException");
}

function detailsOf(sheet: Sheet, style: Style): Members {
  const { property, value } = style;
  if (property === "ColorScale") return { Type: "ColorScale", ColorScale: { Criteria: value } };
  const { numberFormat = null, fontColour = null, fillColour = null } = value as CustomRule;
  const Format = { NumberFormat: numberFormat, Font: { Color: fontColour }, Fill: { Color: fillColour } };
  const Custom = {
    get Format(): object {
      checkReadable(sheet, style);
      return Format;
    },
  };
  return { Type: "Custom", Custom };
}

function addCustomRule(sheet: Sheet, box: Box): object {
  const rule: CustomRule = {};
  sheet.styles.push({ box, property: "CustomRule", value: rule });
  const Fill = settable(["Color"], (_, colour) => {
    rule.fillColour = String(colour);
  });
  return { Custom: { Rule: settable(["Formula"], () => undefined), Format: { Fill } } };
}

export function conditionalFormatsOf(
  sheet: Sheet,
  box: Box,
  range: { at(box: Box): object; style(property: string, value: unknown): void },
): object {
  const isHere = (style: Style): boolean =>
    ["ColorScale", "CustomRule"].includes(style.property) && overlap(style.box, box) !== undefined;
  const wrap = (style: Style): Members => ({
    Id: String(sheet.styles.indexOf(style)),
    GetRanges: () => ({ Areas: new Collection(() => [range.at(style.box)]) }),
    ...detailsOf(sheet, style),
  });
  return Object.assign(new Collection(() => sheet.styles.filter(isHere).map(wrap)), {
    ClearAll: () => {
      sheet.styles = sheet.styles.filter((style) => !isHere(style));
    },
    Add: (type: string) => {
      if (type === "Custom") return addCustomRule(sheet, box);
      if (type !== "ColorScale") throw new UnknownMember(`the conditional format ${type}`);
      return { ColorScale: settable(["Criteria"], (_, criteria) => range.style("ColorScale", criteria)) };
    },
  });
}
