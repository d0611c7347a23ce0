import { SaxesParser } from "saxes";
import { encodingOf } from "./package.ts";
import { LESS_THAN } from "./xml.ts";

// One pass through a part of any size, which throws unless it is well-formed XML.

const CHUNK = 100_000;

export type Attributes = Record<string, string | undefined>;
/** Told how many bytes have been gone through. */
export type OnScanned = (bytes: number) => void;

/** Names come without their prefix. */
export interface XmlListener {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

export interface XmlParser {
  write(text: string): void;
  close(): void;
}

function localName(name: string): string {
  return name.includes(":") ? name.slice(name.indexOf(":") + 1) : name;
}

export function parserFor(listener: XmlListener): XmlParser {
  const parser = new SaxesParser({ xmlns: false, position: false } as const);
  parser.on("opentag", ({ name, attributes }) => listener.open?.(localName(name), attributes));
  parser.on("text", (text) => listener.text?.(text));
  parser.on("cdata", (text) => listener.text?.(text));
  parser.on("closetag", ({ name }) => listener.close?.(localName(name)));
  return parser;
}

/** UTF-8 is cut before a "<", so that each chunk can be decoded alone, which is several times as fast. */
export function* chunksOf(bytes: Uint8Array, onScanned?: OnScanned): Generator<string> {
  const encoding = encodingOf(bytes);
  const decoder = new TextDecoder(encoding, { fatal: true });
  let from = 0;
  while (from < bytes.length) {
    onScanned?.(from);
    const next = bytes.indexOf(LESS_THAN, from + CHUNK);
    const to = next < 0 ? bytes.length : next;
    yield decoder.decode(bytes.subarray(from, to), { stream: encoding !== "utf-8" && to < bytes.length });
    from = to;
  }
}

export function scanXml(bytes: Uint8Array, listener: XmlListener): void {
  const parser = parserFor(listener);
  for (const chunk of chunksOf(bytes)) parser.write(chunk);
  parser.close();
}

export function checkWellFormed(bytes: Uint8Array): void {
  scanXml(bytes, {});
}
