import type { Element } from "@xmldom/xmldom";
import { PLAIN_STYLE, type CellStyle } from "../../round/workbook/display-facts.ts";
import type { Package } from "../package/package.ts";
import { children, descendants, entriesOf } from "../package/xml.ts";
import { formatsByStyle } from "./number-formats.ts";
import type { RunFont } from "./rich-text.ts";

// A workbook's styles, as far as they decide whether a value can be read.

/** Colours by index, unless the workbook has its own palette. 64 and 65 are the system's text and background. */
const PALETTE =
  `000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF
  00FFFF 800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF
  000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF
  33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333`.split(
    /\s+/,
  );
const SYSTEM_BACKGROUND = 65;
/** In the order in which styles number them. */
const THEME_SLOTS = [
  "lt1",
  "dk1",
  "lt2",
  "dk2",
  "accent1",
  "accent2",
  "accent3",
  "accent4",
  "accent5",
  "accent6",
  "hlink",
  "folHlink",
];
const WITHOUT_THEME = ["FFFFFF", "000000"];

function child(parent: Element | undefined, name: string): Element | undefined {
  return parent && children(parent, name).at(0);
}

type Tag = Pick<Element, "getAttribute">;

export function numberIn(element: Tag | undefined, attribute: string): number | undefined {
  const text = element?.getAttribute(attribute);
  return text ? Number(text) : undefined;
}

/** Towards white if the tint is positive, and towards black if not. */
function tinted(hex: string, tint: number): string {
  const channels = [0, 2, 4].map((at) => parseInt(hex.slice(at, at + 2), 16));
  const mixed = channels.map((level) => Math.round(level + tint * (tint > 0 ? 255 - level : level)));
  return `#${mixed.map((level) => level.toString(16).padStart(2, "0")).join("")}`.toUpperCase();
}

function withoutGaps(style: Partial<CellStyle>): Partial<CellStyle> {
  return Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
}

export class DisplayStyles {
  private readonly palette: (string | undefined)[];
  private readonly theme: (string | undefined)[];
  /** By the number that a cell gives. */
  readonly ofCells: CellStyle[];
  /** By the number that a conditional format gives. */
  readonly ofRules: Partial<CellStyle>[];

  constructor(parts: Package) {
    const links = parts.links(parts.workbookPath() ?? "");
    const partOf = (wanted: string): Element | undefined => {
      const link = links.find(({ kind, path }) => kind === wanted && parts.text(path) !== "");
      return link && parts.peek(link.path);
    };
    const root = partOf("styles");
    const ownPalette = descendants(root, "rgbColor").map((colour) => colour.getAttribute("rgb")?.slice(-6));
    this.palette = ownPalette.length > 0 ? ownPalette : PALETTE;
    const scheme = descendants(partOf("theme"), "clrScheme").at(0);
    this.theme = THEME_SLOTS.map((slot, index) => {
      const holder = child(scheme, slot);
      const colour = holder && children(holder).at(0);
      return colour?.getAttribute("lastClr") ?? colour?.getAttribute("val") ?? WITHOUT_THEME[index];
    });
    const formats = formatsByStyle(root);
    const fonts = entriesOf(root, "fonts").map((font) => this.fontOf(font));
    // Excel takes the first fill for none, whatever the file says.
    const fills = entriesOf(root, "fills").map((fill, index) => (index === 0 ? {} : this.fillOf(fill, "fgColor")));
    this.ofCells = entriesOf(root, "cellXfs").map((xf, index) => ({
      ...PLAIN_STYLE,
      ...fonts[numberIn(xf, "fontId") ?? 0],
      ...fills[numberIn(xf, "fillId") ?? 0],
      numberFormat: formats[index],
    }));
    this.ofRules = entriesOf(root, "dxfs").map((dxf) => this.ruleOf(dxf));
  }

  /** What a conditional format changes. */
  ruleOf(dxf: Element): Partial<CellStyle> {
    return {
      ...this.fontOf(child(dxf, "font")),
      // Here a solid fill has its colour as the background.
      ...this.fillOf(child(dxf, "fill"), "bgColor"),
      ...withoutGaps({ numberFormat: child(dxf, "numFmt")?.getAttribute("formatCode") ?? undefined }),
    };
  }

  /** Undefined for the automatic colour. */
  colourOf(colour: Tag | undefined): string | undefined {
    const index = numberIn(colour, "indexed") ?? -1;
    const indexed = index === SYSTEM_BACKGROUND ? "FFFFFF" : this.palette[index];
    const hex = this.theme[numberIn(colour, "theme") ?? -1] ?? colour?.getAttribute("rgb")?.slice(-6) ?? indexed;
    return hex && tinted(hex, numberIn(colour, "tint") ?? 0);
  }

  fontOfRun(font: RunFont): Partial<CellStyle> {
    const tag = (name: string): Tag => ({ getAttribute: (attribute) => font[name]?.[attribute] ?? null });
    return this.fontWith(tag("color"), tag("sz"));
  }

  private fontOf(font: Element | undefined): Partial<CellStyle> {
    return this.fontWith(child(font, "color"), child(font, "sz"));
  }

  private fontWith(colour: Tag | undefined, size: Tag | undefined): Partial<CellStyle> {
    return withoutGaps({ textColour: this.colourOf(colour), fontSize: numberIn(size, "val") });
  }

  private fillOf(fill: Element | undefined, solidColour: "fgColor" | "bgColor"): Partial<CellStyle> {
    const pattern = child(fill, "patternFill");
    const type = pattern?.getAttribute("patternType") ?? (solidColour === "bgColor" ? "solid" : "none");
    if (pattern && type === "none") return {};
    const colour = pattern
      ? child(pattern, type === "solid" ? solidColour : "bgColor")
      : descendants(fill, "color").at(0);
    return withoutGaps({ fillColour: this.colourOf(colour) });
  }
}
