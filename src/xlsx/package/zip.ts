import { deflateSync, Zip, ZipPassThrough, type ZipInputFile } from "fflate";
import { nativeZlib } from "../../common/native.ts";
import type { OnProgress } from "../../round/workbook/workbook.ts";

export const DEFLATED = 8;
const LEVEL = 4;

/** A file as a zip holds it. The size and checksum are those of its content. */
export interface Packed {
  deflated: Uint8Array;
  size: number;
  checksum: number;
}

/** CRC-32. fflate offers it only as that of an entry being written. */
export function checksumOf(content: Uint8Array): number {
  if (nativeZlib) return nativeZlib.crc32(content);
  const entry = new ZipPassThrough("");
  entry.ondata = () => undefined;
  entry.push(content, true);
  return entry.crc >>> 0;
}

export function joined(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

function packed(content: Uint8Array): Packed {
  const deflated = nativeZlib?.deflateRawSync(content, { level: LEVEL }) ?? deflateSync(content, { level: LEVEL });
  return { deflated, size: content.length, checksum: checksumOf(content) };
}

/** Each file by its name. */
export function zip(files: [string, Uint8Array | Packed][], onProgress?: OnProgress): Uint8Array {
  const chunks: Uint8Array[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const workOn = (content: Uint8Array | Packed): number => ("deflated" in content ? 0 : content.length);
  const total = files.reduce((sum, [, content]) => sum + workOn(content), 0);
  let done = 0;
  for (const [filename, content] of files) {
    onProgress?.(done / total);
    const { deflated, size, checksum } = "deflated" in content ? content : packed(content);
    const entry: ZipInputFile = { filename, size, crc: checksum, compression: DEFLATED };
    archive.add(entry);
    entry.ondata!(null, deflated as Uint8Array<ArrayBuffer>, true);
    done += workOn(content);
  }
  archive.end();
  return joined(chunks);
}
