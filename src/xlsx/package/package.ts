import { DOMParser, onErrorStopParsing, XMLSerializer, type Element } from "@xmldom/xmldom";
import { strToU8 } from "fflate";
import { basename } from "pathe";
import { MAX_FILE_BYTES } from "../../intake/limits.ts";
import { Refusal } from "../../round/workbook/refusals.ts";
import type { OnProgress } from "../../round/workbook/workbook.ts";
import { ContentTypes } from "./content-types.ts";
import { aroundCells, CELLS, firstOf, type Located, spliced } from "./locate.ts";
import { linksPath, partKey, relativePath, targetPath } from "./part-names.ts";
import { END_BYTES, Part } from "./part.ts";
import type { UnzippedFile } from "./unzip.ts";
import { append, children, DECLARATION, encodingOf, LESS_THAN, RELATIONSHIPS } from "./xml.ts";
import { joined, zip } from "./zip.ts";

export { OFFICE_TYPE } from "./content-types.ts";

export const CONTENT_TYPES = "[Content_Types].xml";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";

export interface Link {
  id: string;
  /** The last word of its type, such as "worksheet". */
  kind: string;
  /** As the package spells it, if it has such a part. */
  path: string;
  /** It leads out of the file, as to a web page. */
  isExternal: boolean;
  element: Element;
}

/** The parts of an .xlsx file. Any part that is not edited keeps its bytes, so nothing in it can be lost. */
export class Package {
  /** By `partKey`. */
  private readonly parts = new Map<string, Part>();

  constructor(files: UnzippedFile[] = []) {
    for (const { name, content, packed } of files) this.parts.set(partKey(name), new Part(name, content, { packed }));
    if (files.length === 0) this.replace(CONTENT_TYPES, `<Types xmlns="${PACKAGE}/content-types"/>`);
  }

  paths(): string[] {
    return Array.from(this.parts.values(), ({ path }) => path);
  }

  has(path: string): boolean {
    return this.parts.has(partKey(path));
  }

  isOriginal(path: string): boolean {
    return this.part(path)?.origin !== undefined;
  }

  /** Without what `edit` has changed. A missing part is empty. */
  bytes(path: string): Uint8Array {
    return this.part(path)?.bytes() ?? new Uint8Array();
  }

  text(path: string): string {
    return decoded(this.bytes(path), 0);
  }

  /** The first such element before a sheet's cells. A large part need not be decoded for it. */
  findBeforeCells(path: string, name: string): Located | undefined {
    const head = decoded(this.part(path)?.ends() ?? new Uint8Array(), 0, END_BYTES);
    const found = firstOf(head, [name, CELLS]) ?? firstOf(this.text(path), [name, CELLS]);
    return found?.name === name ? found : undefined;
  }

  /** Puts other XML in the place of a tag that `findBeforeCells` gave. */
  replaceTag(path: string, { start, end }: Located, xml: string): void {
    const bytes = this.bytes(path);
    // No character of a string takes more than three bytes.
    const cut = encodingOf(bytes) === "utf-8" ? bytes.indexOf(LESS_THAN, 3 * end) : -1;
    const text = cut < 0 ? this.text(path) : decoded(bytes, 0, cut);
    const rest = cut < 0 ? [] : [bytes.subarray(cut)];
    this.replace(path, joined([xmlBytes(spliced(text, [{ start, end, xml }])), ...rest]));
  }

  /** The part's root element, for reading only. */
  peek(path: string): Element {
    const part = this.part(path);
    if (!part || part.edited) return this.draft(path);
    part.peeked ??= this.draft(path);
    return part.peeked;
  }

  /** The part's root element, for a caller that changes it and then replaces the part. */
  draft(path: string): Element {
    return this.part(path)?.edited ?? parse(this.text(path));
  }

  /** A copy of a worksheet's root element without its cells, which would be slow to parse. */
  withoutCells(path: string): Element {
    const part = this.part(path);
    const ends = part?.ends() ?? new Uint8Array();
    const fromEnds =
      part && part.size > ends.length && aroundCells(decoded(ends, 0, END_BYTES), decoded(ends, END_BYTES));
    if (fromEnds) return parse(fromEnds);
    const whole = this.text(path);
    return parse(aroundCells(whole) ?? whole);
  }

  /** The part's root element. Changes to it are saved. */
  edit(path: string): Element {
    const root = this.draft(path);
    this.part(path)!.edited = root;
    return root;
  }

  /** Text is XML, with or without its declaration. */
  replace(path: string, content: string | Uint8Array): void {
    const bytes = typeof content === "string" ? xmlBytes(content) : content;
    this.parts.set(partKey(path), new Part(this.part(path)?.path ?? path, bytes));
  }

  /** Adds a part at the first free path that `pattern` gives for its "#". */
  add(pattern: string, contentType: string, content: string | Uint8Array): string {
    let number = 1;
    while (pattern.includes("#") && this.has(pattern.replace("#", String(number)))) number++;
    const path = pattern.replace("#", String(number));
    this.replace(path, content);
    this.contentTypes().set(path, contentType);
    return path;
  }

  /** Removes a part and all that it links to, except what any other part still uses. */
  remove(path: string): void {
    const unwanted = this.reachableFrom([path]);
    const others = this.paths().filter((other) => !unwanted.has(partKey(other)));
    const used = this.reachableFrom(["", ...others]);
    const types = this.contentTypes();
    const gone = this.paths().filter((part) => unwanted.has(partKey(part)) && !used.has(partKey(part)));
    for (const part of [...gone, ...gone.map(linksPath)]) {
      this.parts.delete(partKey(part));
      types.remove(part);
    }
  }

  /** `from` is "" for the package itself. With `editable`, changes to the links' elements are saved. */
  links(from: string, editable = false): Link[] {
    if (!this.has(linksPath(from))) return [];
    return children(editable ? this.edit(linksPath(from)) : this.peek(linksPath(from))).map((element) => {
      const path = targetPath(from, element.getAttribute("Target") ?? "");
      return {
        id: element.getAttribute("Id") ?? "",
        kind: basename(element.getAttribute("Type") ?? ""),
        path: this.part(path)?.path ?? path,
        isExternal: element.getAttribute("TargetMode") === "External",
        element,
      };
    });
  }

  link(from: string, kind: string, path: string): string {
    if (!this.has(linksPath(from))) this.replace(linksPath(from), `<Relationships xmlns="${PACKAGE}/relationships"/>`);
    const taken = new Set(this.links(from).map(({ id }) => id));
    let number = taken.size + 1;
    while (taken.has(`rId${number}`)) number++;
    append(this.edit(linksPath(from)), "Relationship", {
      Id: `rId${number}`,
      Type: `${RELATIONSHIPS}/${kind}`,
      Target: relativePath(from, path),
    });
    return `rId${number}`;
  }

  contentTypes(): ContentTypes {
    return new ContentTypes(this.edit(CONTENT_TYPES));
  }

  workbookPath(): string | undefined {
    return this.links("").find(({ kind }) => kind === "officeDocument")?.path;
  }

  /** The path of a part such as "styles", if the package has it. */
  linkedFromWorkbook(kind: string): string | undefined {
    return this.links(this.workbookPath() ?? "").find((link) => link.kind === kind && this.has(link.path))?.path;
  }

  hasMacroType(): boolean {
    return /macroEnabled/i.test(this.contentTypes().of(this.workbookPath() ?? "") ?? "");
  }

  /** Refuses to make a file that is too large to be opened again. */
  toBytes(onProgress?: OnProgress): Uint8Array {
    this.contentTypes().addDefaults();
    const parts = Array.from(this.parts.values(), (part) =>
      part.edited ? new Part(part.path, xmlBytes(new XMLSerializer().serializeToString(part.edited))) : part,
    );
    if (parts.reduce((sum, { size }) => sum + size, 0) > MAX_FILE_BYTES) {
      throw new Refusal((findings) => findings.problem("workbookTooLarge", { limit: MAX_FILE_BYTES }));
    }
    return zip(
      parts.map((part) => [part.path, part.toSave()]),
      onProgress,
    );
  }

  /** Replacing its bytes makes another part. */
  part(path: string): Part | undefined {
    return this.parts.get(partKey(path));
  }

  /** The keys of these parts and of all that their links lead to. Links may run in a circle. */
  private reachableFrom(paths: string[]): Set<string> {
    const found = new Map(paths.map((path) => [partKey(path), path]));
    for (const from of found.values()) {
      for (const { path, isExternal } of this.links(from)) {
        if (!isExternal && this.has(path)) found.set(partKey(path), path);
      }
    }
    return new Set(found.keys());
  }
}

function decoded(bytes: Uint8Array, from: number, to?: number): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(from, to));
}

function parse(xml: string): Element {
  return new DOMParser({ onError: onErrorStopParsing }).parseFromString(xml, "text/xml").documentElement!;
}

/** The old declaration goes, since it may name another encoding. */
function xmlBytes(xml: string): Uint8Array {
  return strToU8(DECLARATION + xml.replace(/^<\?xml\s[^>]*>\s*/, ""));
}
