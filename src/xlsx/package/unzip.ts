import { Inflate, strFromU8 } from "fflate";
import { nativeZlib } from "../../common/native.ts";
import { MAX_FILE_BYTES } from "../../intake/limits.ts";
import { assertSound, UnreadableFile } from "./unreadable-file.ts";
import { checksumOf, DEFLATED, type Packed } from "./zip.ts";

// Unpacks a zip, and holds each entry to its stated size and checksum. fflate does not look at a checksum,
// so one changed byte would read as another cell. The offsets are those of PKWARE's APPNOTE, section 4.3.

const END_SIGNATURE = 0x06054b50;
const END_LENGTH = 22;
const LONGEST_COMMENT = 0xffff;
const ZIP64_LOCATOR_SIGNATURE = 0x07064b50;
const ZIP64_LOCATOR_LENGTH = 20;
const ZIP64_FIELD = 1;
const SEE_ZIP64 = 0xffffffff;
const ENTRY_SIGNATURE = 0x02014b50;
const ENTRY_LENGTH = 46;
const HEADER_SIGNATURE = 0x04034b50;
const HEADER_LENGTH = 30;
const ENCRYPTED_FLAG = 1;
const STORED = 0;
/** So much unpacks to 64 MB at most, which bounds the cost of an entry that understates its size. */
const CHUNK = 65_536;

interface Entry {
  name: string;
  isEncrypted: boolean;
  method: number;
  checksum: number;
  size: number;
  packed: Uint8Array;
}

/** Little-endian numbers. Reading past the end throws. */
class Fields {
  private readonly view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  short(offset: number): number {
    return this.view.getUint16(offset, true);
  }

  long(offset: number): number {
    return this.view.getUint32(offset, true);
  }

  wide(offset: number): number {
    return Number(this.view.getBigUint64(offset, true));
  }

  slice(offset: number, length: number): Uint8Array {
    assertSound(offset + length <= this.bytes.length);
    return this.bytes.subarray(offset, offset + length);
  }
}

/** A zip ends with its directory, so a file without one was cut short. */
function endRecordOf(zip: Fields): number {
  const last = zip.bytes.length - END_LENGTH;
  for (let offset = last; offset >= Math.max(0, last - LONGEST_COMMENT); offset--) {
    if (zip.long(offset) === END_SIGNATURE) return offset;
  }
  throw new UnreadableFile("truncated");
}

function directoryOf(zip: Fields): { start: number; count: number } {
  const end = endRecordOf(zip);
  const locator = end - ZIP64_LOCATOR_LENGTH;
  const isZip64 = locator >= 0 && zip.long(locator) === ZIP64_LOCATOR_SIGNATURE;
  if (!isZip64) return { start: zip.long(end + 16), count: zip.short(end + 10) };
  const record = zip.wide(locator + 8);
  return { start: zip.wide(record + 48), count: zip.wide(record + 32) };
}

/** Those that did not fit in the entry stand in one of its extra fields, in the same order. */
function widened(numbers: number[], extra: Fields): number[] {
  if (!numbers.includes(SEE_ZIP64)) return numbers;
  let field = 0;
  while (extra.short(field) !== ZIP64_FIELD) field += 4 + extra.short(field + 2);
  let taken = 0;
  return numbers.map((number) => (number === SEE_ZIP64 ? extra.wide(field + 4 + 8 * taken++) : number));
}

/** Some Windows programs write backslashes. */
function nameOf(bytes: Uint8Array): string {
  return strFromU8(bytes).replaceAll("\\", "/").replace(/^\//, "");
}

function entryAt(zip: Fields, offset: number): Entry {
  const nameLength = zip.short(offset + 28);
  const name = nameOf(zip.slice(offset + ENTRY_LENGTH, nameLength));
  const extra = new Fields(zip.slice(offset + ENTRY_LENGTH + nameLength, zip.short(offset + 30)));
  const stated = [zip.long(offset + 24), zip.long(offset + 20), zip.long(offset + 42)];
  const [size, packedSize, header] = widened(stated, extra);
  assertSound(zip.long(header) === HEADER_SIGNATURE);
  // No checksum covers a name, but it is stored twice.
  assertSound(nameOf(zip.slice(header + HEADER_LENGTH, zip.short(header + 26))) === name);
  return {
    name,
    isEncrypted: (zip.short(offset + 8) & ENCRYPTED_FLAG) !== 0,
    method: zip.short(offset + 10),
    checksum: zip.long(offset + 16),
    size,
    packed: zip.slice(header + HEADER_LENGTH + zip.short(header + 26) + zip.short(header + 28), packedSize),
  };
}

function entriesOf(zip: Fields): Entry[] {
  const { start, count } = directoryOf(zip);
  const entries: Entry[] = [];
  let offset = start;
  while (zip.long(offset) === ENTRY_SIGNATURE) {
    entries.push(entryAt(zip, offset));
    offset += ENTRY_LENGTH + zip.short(offset + 28) + zip.short(offset + 30) + zip.short(offset + 32);
  }
  assertSound(entries.length === count);
  return entries;
}

export function unpacked({ deflated, size }: Packed): Uint8Array {
  // With room for the whole of it, Node need not join pieces. It throws if there is more.
  if (nativeZlib && size > CHUNK)
    return nativeZlib.inflateRawSync(deflated, { chunkSize: size + 1, maxOutputLength: size });
  const content = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    assertSound(filled + chunk.length <= size);
    content.set(chunk, filled);
    filled += chunk.length;
  });
  for (let from = 0; from < deflated.length; from += CHUNK) {
    stream.push(deflated.subarray(from, from + CHUNK), from + CHUNK >= deflated.length);
  }
  return content.subarray(0, filled);
}

export interface UnzippedFile {
  name: string;
  content: Uint8Array;
  /** Missing if it was not compressed. */
  packed?: Packed;
}

function fileOf({ name, isEncrypted, method, packed: stored, size, checksum }: Entry): UnzippedFile {
  if (isEncrypted) throw new UnreadableFile("password");
  assertSound(method === STORED || method === DEFLATED);
  const packed = method === DEFLATED ? { deflated: stored, size, checksum } : undefined;
  const content = packed ? unpacked(packed) : stored;
  assertSound(content.length === size && checksumOf(content) === checksum);
  return { name, content, packed };
}

/** An oversized zip is refused before any of it is unpacked. Files with a name like `skipped` are left empty. */
export function unzip(bytes: Uint8Array, skipped?: RegExp): UnzippedFile[] {
  const entries = entriesOf(new Fields(bytes)).filter(({ name }) => !name.endsWith("/"));
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_FILE_BYTES) throw new UnreadableFile("tooLarge");
  return entries.map((entry) =>
    skipped?.test(entry.name) ? { name: entry.name, content: new Uint8Array() } : fileOf(entry),
  );
}
