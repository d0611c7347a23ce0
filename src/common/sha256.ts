import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { nativeCrypto } from "./native.ts";

// SHA-256 of text in UTF-8, as lower-case hexadecimal.

const encoder = new TextEncoder();
/** A browser takes longer to make a buffer than to hash a ticket, so short texts share this one. */
const shared = new Uint8Array(1024);

/** Good only until the next call. */
function utf8Of(text: string): Uint8Array {
  const { read, written } = encoder.encodeInto(text, shared);
  return read === text.length ? shared.subarray(0, written) : encoder.encode(text);
}

export function sha256Hex(text: string): string {
  return nativeCrypto?.hash("sha256", text) ?? bytesToHex(sha256(utf8Of(text)));
}

/** For a text that is too long to be made whole. */
export function sha256OfPieces(pieces: Iterable<string>): string {
  const hash = nativeCrypto?.createHash("sha256") ?? sha256.create();
  for (const piece of pieces) hash.update(encoder.encode(piece));
  return bytesToHex(Uint8Array.from(hash.digest()));
}
