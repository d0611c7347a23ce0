import type { Element } from "@xmldom/xmldom";
import { unpacked } from "./unzip.ts";
import { joined, type Packed } from "./zip.ts";

/** What comes before a sheet's cells, and what comes after, seldom take more. */
export const END_BYTES = 65_536;

/** One file of a package. */
export class Part {
  /** Once there, it is saved in place of the bytes. */
  edited?: Element;
  /** The bytes as they were parsed for reading. */
  peeked?: Element;
  private content: Uint8Array | (Packed & { ends: Uint8Array });

  /** `origin` is given if its bytes are those that were opened. */
  constructor(
    readonly path: string,
    bytes: Uint8Array,
    readonly origin?: { packed?: Packed },
  ) {
    this.content = bytes;
  }

  get size(): number {
    return "deflated" in this.content ? this.content.size : this.content.length;
  }

  bytes(): Uint8Array {
    return "deflated" in this.content ? unpacked(this.content) : this.content;
  }

  /** Its first and last END_BYTES, or all of a small part. */
  ends(): Uint8Array {
    const { content } = this;
    if ("deflated" in content) return content.ends;
    if (content.length <= 2 * END_BYTES) return content;
    return joined([content.subarray(0, END_BYTES), content.subarray(-END_BYTES)]);
  }

  /** From now on a large part is held as it was packed, in a tenth of the memory. It is also saved that way. */
  shelve(): void {
    const packed = this.origin?.packed;
    if (packed && this.size > 2 * END_BYTES) this.content = { ...packed, ends: this.ends() };
  }

  toSave(): Uint8Array | Packed {
    return this.content;
  }
}
