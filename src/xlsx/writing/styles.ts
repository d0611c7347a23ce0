import { DOMParser, XMLSerializer, type Element } from "@xmldom/xmldom";
import { memoized } from "../../common/collections.ts";
import { formatKind } from "../../common/grid.ts";
import type { FittedColumn } from "../../report/look/column-widths.ts";
import { LOOK } from "../../report/look/look.ts";
import type { Column } from "../../report/sheet.ts";
import { append, children, entriesOf, MAIN, section } from "../package/xml.ts";
import { formatsByStyle } from "../reading/number-formats.ts";

export const EMPTY_STYLES =
  `<styleSheet xmlns="${MAIN}"><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>` +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
  '<cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

const SECTIONS = ["numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles"];
const FIRST_CUSTOM_FORMAT = 164;
const GENERAL = "General";

export function argb(colour: string): string {
  return `FF${colour.slice(1)}`;
}

function alignmentOf({ align = "left", wrap }: Partial<Column>): Record<string, string | number> {
  return { horizontal: align, vertical: "top", ...(wrap && { wrapText: 1 }) };
}

/** Adds cell styles after the workbook's own, whose numbers must not change. */
export class Styles {
  /** An entry never changes once it is filled. */
  private readonly xmlOf = memoized((entry: Element) => new XMLSerializer().serializeToString(entry));

  constructor(private readonly root: Element) {
    this.addDefaults();
  }

  title(): number {
    return this.style({ fontId: this.font({ size: LOOK.titleSize, isBold: true }), applyFont: 1 });
  }

  header({ align, wrap }: Partial<Column> = {}): number {
    const emphasis = this.emphasis(LOOK.headerText, LOOK.headerFill);
    return this.style({ ...emphasis, applyAlignment: 1 }, alignmentOf({ align, wrap }));
  }

  /** Not the workbook's first style, which may be that of a date. */
  plain(): number {
    return this.style({ applyNumberFormat: 1 });
  }

  /** Whether a number in a cell of that style would be read as a date. */
  showsDates(style: number): boolean {
    return formatKind(formatsByStyle(this.root)[style] ?? GENERAL) === "date";
  }

  /** A cell of the user's inputs. */
  formatted(format: string): number {
    return this.style({ numFmtId: this.formatId(format), applyNumberFormat: 1 });
  }

  /** The same, struck through. */
  struck(format: string | undefined): number {
    const numFmtId = this.formatId(format ?? GENERAL);
    return this.style({ numFmtId, fontId: this.font({ isStruck: true }), applyNumberFormat: 1, applyFont: 1 });
  }

  body(column: FittedColumn): number {
    return this.tableCell(column, column.isHashes ? { fontId: this.font({ size: LOOK.hashSize }), applyFont: 1 } : {});
  }

  /** A row of the body that heads those beneath it. */
  heading(column: FittedColumn): number {
    return this.tableCell(column, this.emphasis("#000000", LOOK.headingFill));
  }

  /** Excel takes the first entries of each list for its defaults, so none of ours may land there. */
  private addDefaults(): void {
    const defaults = new DOMParser().parseFromString(EMPTY_STYLES, "text/xml").documentElement!;
    for (const wanted of children(defaults)) {
      const list = this.list(wanted.localName!);
      const missing = children(wanted).slice(children(list).length);
      for (const entry of missing) list.appendChild(this.root.ownerDocument!.importNode(entry, true));
      if (missing.length > 0) list.setAttribute("count", String(children(list).length));
    }
  }

  private tableCell(column: FittedColumn, emphasis: Record<string, number>): number {
    const numFmtId = this.formatId(column.format || GENERAL);
    const applied = { applyNumberFormat: 1, applyAlignment: 1, applyBorder: 1 };
    return this.style({ numFmtId, borderId: this.rowLine(), ...applied, ...emphasis }, alignmentOf(column));
  }

  private emphasis(text: string, fill: string): Record<string, number> {
    return { fontId: this.font({ colour: text, isBold: true }), fillId: this.fill(fill), applyFont: 1, applyFill: 1 };
  }

  private style(attributes: Record<string, number>, alignment?: Record<string, string | number>): number {
    const numFmtId = this.formatId(GENERAL);
    return this.entry("cellXfs", "xf", (xf) => {
      const all = { numFmtId, fontId: 0, fillId: 0, borderId: 0, xfId: 0, ...attributes };
      for (const [name, value] of Object.entries(all)) xf.setAttribute(name, String(value));
      if (alignment) append(xf, "alignment", alignment);
    });
  }

  private rowLine(): number {
    return this.entry("borders", "border", (border) => {
      for (const side of ["left", "right", "top"]) append(border, side);
      append(append(border, "bottom", { style: "thin" }), "color", { rgb: argb(LOOK.rowLine) });
    });
  }

  private fill(colour: string): number {
    return this.entry("fills", "fill", (fill) => {
      append(append(fill, "patternFill", { patternType: "solid" }), "fgColor", { rgb: argb(colour) });
    });
  }

  private font({ size = 11, colour = "#000000", isBold = false, isStruck = false }): number {
    return this.entry("fonts", "font", (font) => {
      if (isBold) append(font, "b");
      if (isStruck) append(font, "strike");
      append(font, "sz", { val: size });
      append(font, "color", { rgb: argb(colour) });
      append(font, "name", { val: "Calibri" });
    });
  }

  private formatId(formatCode: string): number {
    const formats = entriesOf(this.root, "numFmts");
    const idOf = (format: Element): number => Number(format.getAttribute("numFmtId"));
    // A workbook may give even the number of General to a date.
    if (formatCode === GENERAL && !formats.some((format) => idOf(format) === 0)) return 0;
    const known = formats.find((format) => format.getAttribute("formatCode") === formatCode);
    if (known) return idOf(known);
    const numFmtId = Math.max(FIRST_CUSTOM_FORMAT - 1, ...formats.map(idOf)) + 1;
    append(this.list("numFmts"), "numFmt", { numFmtId, formatCode });
    this.list("numFmts").setAttribute("count", String(formats.length + 1));
    return numFmtId;
  }

  private list(name: string): Element {
    return section(this.root, name, SECTIONS.slice(0, SECTIONS.indexOf(name)));
  }

  /** The index of such an entry. An equal one is reused, so that running again adds nothing. */
  private entry(listName: string, name: string, fill: (element: Element) => void): number {
    const list = this.list(listName);
    const added = append(list, name);
    fill(added);
    const entries = children(list);
    const index = entries.findIndex((entry) => this.xmlOf(entry) === this.xmlOf(added));
    if (entries[index] === added) list.setAttribute("count", String(entries.length));
    else list.removeChild(added);
    return index;
  }
}
