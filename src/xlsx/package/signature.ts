// What a file is, by its bytes and whatever its name. This loads no library, so a text file need not wait for one.

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const EMPTY_ZIP = [0x50, 0x4b, 0x05, 0x06];
const COMPOUND = [0xd0, 0xcf, 0x11, 0xe0];
/** A compound file lists its streams in entries of this size, each led by its name in UTF-16. */
const DIRECTORY_ENTRY = 128;

function holdsAt(bytes: Uint8Array, offset: number, expected: number[]): boolean {
  return expected.every((byte, index) => bytes[offset + index] === byte);
}

/** An .xlsx file is a zip. An .xls file, and any workbook with a password, is a compound file. */
export function containerOf(bytes: Uint8Array): "zip" | "compound" | undefined {
  if (holdsAt(bytes, 0, ZIP) || holdsAt(bytes, 0, EMPTY_ZIP)) return "zip";
  return holdsAt(bytes, 0, COMPOUND) ? "compound" : undefined;
}

function hasStream(bytes: Uint8Array, name: string): boolean {
  const stored = [...`${name}\0`].flatMap((letter) => [letter.charCodeAt(0), 0]);
  for (let offset = 0; offset < bytes.length; offset += DIRECTORY_ENTRY) {
    if (holdsAt(bytes, offset, stored)) return true;
  }
  return false;
}

export function compoundKind(bytes: Uint8Array): "password" | "xls" | "notWorkbook" {
  if (hasStream(bytes, "EncryptedPackage")) return "password";
  return hasStream(bytes, "Workbook") || hasStream(bytes, "Book") ? "xls" : "notWorkbook";
}
