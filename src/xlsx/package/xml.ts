import type { Element } from "@xmldom/xmldom";

// Escaping XML, and editing a part without upsetting its namespaces or order.

export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
/** What Excel 2010 added to a sheet, and the formulas and ranges inside that. */
export const EXTENSIONS = "http://schemas.microsoft.com/office/spreadsheetml/2009/9/main";
export const EXTENSION_FORMULAS = "http://schemas.microsoft.com/office/excel/2006/main";
export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
/** In UTF-8 this byte is never part of another character, so a part can be cut before it. */
export const LESS_THAN = 0x3c;

const NOT_IN_XML = /(?![\t\n\r\x7F-\x9F])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;
/** Those too that a parser may turn into line feeds. */
const NOT_KEPT_BY_XML = /(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;
const MAY_NEED_ESCAPE = /[<>&"_]|[^ -~\u00A0-\uD7FF]/;
const LOOKS_ESCAPED = /_(?=x[\da-f]{4}_)/gi;

function asCode(character: string): string {
  return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
}

/** What XML cannot hold becomes the replacement character. */
export function escapeXml(text: string): string {
  return text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`).replace(NOT_IN_XML, "\uFFFD");
}

/** In cells and names, what XML cannot hold is written as _xHHHH_, and text that looks like that is escaped in turn. */
export function toStoredText(text: string): string {
  return text.replace(LOOKS_ESCAPED, asCode).replace(NOT_KEPT_BY_XML, asCode);
}

export function fromStoredText(stored: string): string {
  if (!stored.includes("_")) return stored;
  return stored.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function escapeCellText(text: string): string {
  return MAY_NEED_ESCAPE.test(text) ? escapeXml(toStoredText(text)) : text;
}

/** A cell's text in an attribute, such as a table column's name, where a parser would turn line breaks into spaces. */
export function escapeAttributeText(text: string): string {
  return escapeCellText(text).replace(/[\t\n]/g, asCode);
}

export function isOn(flag: string | null | undefined): boolean {
  return flag === "1" || flag === "true";
}

/** An element's namespace, unless one is given, is its parent's or that of spreadsheets, which extensions borrow from. */
function isNamed(element: Element, name: string, parent: Element, namespaces: string[] | undefined): boolean {
  return element.localName === name && (namespaces ?? [parent.namespaceURI, MAIN]).includes(element.namespaceURI);
}

export function children(parent: Element, name?: string, namespaces?: string[]): Element[] {
  const elements: Element[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.ELEMENT_NODE) elements.push(node as Element);
  }
  return name === undefined ? elements : elements.filter((element) => isNamed(element, name, parent, namespaces));
}

export function descendants(parent: Element | undefined, name: string, namespaces?: string[]): Element[] {
  if (!parent) return [];
  const namesakes = Array.from(parent.getElementsByTagNameNS("*", name));
  return namesakes.filter((element) => isNamed(element, name, parent, namespaces));
}

/** The entries of a list such as "sheets". */
export function entriesOf(parent: Element | undefined, list: string): Element[] {
  return parent ? children(parent, list).flatMap((element) => children(element)) : [];
}

export function countsDatesFrom1904(workbook: Element): boolean {
  return children(workbook, "workbookPr").some((settings) => isOn(settings.getAttribute("date1904")));
}

/** A new last child, in the parent's own namespace and prefix. */
export function append(parent: Element, name: string, attributes: Record<string, string | number> = {}): Element {
  const element = parent.ownerDocument!.createElementNS(
    parent.namespaceURI,
    parent.prefix ? `${parent.prefix}:${name}` : name,
  );
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  parent.appendChild(element);
  return element;
}

/** The child of that name, made if need be. The schema fixes the order, so a new one goes after those in `follows`. */
export function section(parent: Element, name: string, follows: string[]): Element {
  const [existing] = children(parent, name);
  if (existing) return existing;
  const previous = children(parent).findLast((child) => follows.includes(child.localName ?? ""));
  const next = previous ? previous.nextSibling : parent.firstChild;
  const element = append(parent, name);
  if (next) parent.insertBefore(element, next);
  return element;
}

/** A part is UTF-8, or UTF-16, whose first character shows which byte comes first. */
export function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return "utf-16be";
  return first === 0xff || second === 0 ? "utf-16le" : "utf-8";
}
