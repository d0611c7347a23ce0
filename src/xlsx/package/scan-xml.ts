import { SaxesParser } from "saxes";
import { encodingOf, LESS_THAN } from "./xml.ts";

// One pass through a part of any size, which throws unless it is well-formed XML.

const CHUNK = 100_000;

export type Attributes = Record<string, string | undefined>;
/** Told how many bytes have been gone through. */
export type OnScanned = (bytes: number) => void;

/** A name in the root's namespace comes without its prefix. Any other is as `foreignName` gives it. */
export interface XmlListener {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

export interface XmlParser {
  /** How many characters it has gone through. */
  readonly position: number;
  write(text: string): void;
  close(): void;
}

/** It has a colon, so that none passes for a name of the root's. */
export function foreignName(namespace: string | undefined, name: string): string {
  return `${namespace ?? ""}:${name}`;
}

/** The namespace of each prefix. The default one has the prefix "". */
type Scope = ReadonlyMap<string, string | undefined>;

function within(outer: Scope, attributes: Attributes): Scope {
  let scope = outer;
  for (const name in attributes) {
    if (name === "xmlns" || name.startsWith("xmlns:"))
      scope = new Map(scope).set(name.slice("xmlns:".length), attributes[name]);
  }
  return scope;
}

/** The parser's own handling of namespaces is slower, and refuses a piece of a part. */
class Naming {
  private readonly scopes: Scope[] = [];
  private scope: Scope = new Map();
  private rootNamespace?: string;

  open(name: string, attributes: Attributes): string {
    const isRoot = this.scopes.length === 0;
    this.scopes.push(this.scope);
    this.scope = within(this.scope, attributes);
    if (isRoot) this.rootNamespace = this.namespaceOf(name);
    return this.told(name);
  }

  close(name: string): string {
    const told = this.told(name);
    this.scope = this.scopes.pop()!;
    return told;
  }

  private namespaceOf(name: string): string | undefined {
    return this.scope.get(name.slice(0, Math.max(0, name.indexOf(":"))));
  }

  private told(name: string): string {
    const namespace = this.namespaceOf(name);
    const local = name.slice(name.indexOf(":") + 1);
    return namespace === this.rootNamespace ? local : foreignName(namespace, local);
  }
}

export function parserFor(listener: XmlListener): XmlParser {
  const parser = new SaxesParser({ xmlns: false, position: false } as const);
  const naming = new Naming();
  parser.on("opentag", ({ name, attributes }) => {
    const told = naming.open(name, attributes);
    listener.open?.(told, attributes);
  });
  parser.on("text", (text) => listener.text?.(text));
  parser.on("cdata", (text) => listener.text?.(text));
  parser.on("closetag", ({ name }) => {
    const told = naming.close(name);
    listener.close?.(told);
  });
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
