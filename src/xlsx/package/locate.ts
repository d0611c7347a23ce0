import { type Attributes, parserFor } from "./scan-xml.ts";
import { escapeXml } from "./xml.ts";

// Where things stand in a part's text, so that a large sheet can be changed in one place and keep all the rest.
// The parser finds them, whatever their prefix, and takes no comment or foreign element for one.

export const CELLS = "sheetData";
/** The parser stops soon after what is looked for. */
const STEP = 2000;

interface Span {
  start: number;
  end: number;
}

export interface Splice extends Span {
  xml: string;
}

/** An element's first tag. */
export interface Located extends Span {
  name: string;
  attributes: Attributes;
  /** Its name with its prefix. */
  spelled: string;
  isEmpty: boolean;
}

/** `end` is just past the tag. No tag has another "<" inside it. */
export function tagEndingAt(xml: string, end: number, name: string, attributes: Attributes): Located {
  const start = xml.lastIndexOf("<", end - 1);
  const [spelled] = xml.slice(start + 1, end).split(/[\s/>]/, 1);
  return { name, attributes, spelled, start, end, isEmpty: xml[end - 2] === "/" };
}

/** `xml` may be only the start of a part. */
export function firstOf(xml: string, names: string[]): Located | undefined {
  let found: Located | undefined;
  const parser = parserFor({
    open(name, attributes) {
      if (names.includes(name)) found ??= tagEndingAt(xml, parser.position, name, attributes);
    },
  });
  // The text may have been cut in the middle of a character.
  const last = xml.lastIndexOf(">") + 1;
  for (let from = 0; from < last && !found; from += STEP) parser.write(xml.slice(from, Math.min(last, from + STEP)));
  return found;
}

function isWellFormed(xml: string): boolean {
  try {
    const parser = parserFor({});
    parser.write(xml);
    parser.close();
    return true;
  } catch {
    return false;
  }
}

/** A sheet with no cells, from its start and its end. Undefined unless the cells begin in one and end in the other. */
export function aroundCells(head: string, tail = head): string | undefined {
  const cells = firstOf(head, [CELLS]);
  if (!cells || cells.isEmpty) return undefined;
  const endTag = `</${cells.spelled}`;
  const from = tail === head ? cells.end : 0;
  for (let at = tail.indexOf(endTag, from); at >= 0; at = tail.indexOf(endTag, at + 1)) {
    const around = head.slice(0, cells.end) + tail.slice(at);
    if (isWellFormed(around)) return around;
  }
  return undefined;
}

/** The same tag with other attributes. Those that are undefined are left out. */
export function tagWith({ spelled, attributes, isEmpty }: Located, changed: Attributes): string {
  const written = Object.entries({ ...attributes, ...changed }).map(([name, value]) =>
    value === undefined ? "" : ` ${name}="${escapeXml(value)}"`,
  );
  return `<${spelled}${written.join("")}${isEmpty ? "/" : ""}>`;
}

/** The splices are in order, and do not overlap. */
export function spliced(xml: string, splices: Splice[]): string {
  const pieces = splices.map((splice, index) => xml.slice(splices[index - 1]?.end ?? 0, splice.start) + splice.xml);
  return pieces.join("") + xml.slice(splices.at(-1)?.end ?? 0);
}
