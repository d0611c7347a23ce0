import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";

// Finds out how a text file is encoded.

export interface Decoded {
  text: string;
  /** Set where the file did not say how it is encoded. */
  guessed?: string;
}

/** A few stray bytes must not turn every accented name in the file into another. */
function isDamagedUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString().replace(/[ -~\s]+/g, "");
  return beyondAscii.replaceAll("\uFFFD", "").length >= 0.8 * beyondAscii.length;
}

function markedEncoding(bytes: Buffer): string | undefined {
  const mark = bytes.subarray(0, 4).toString("hex");
  if (mark === "fffe0000" || mark === "0000feff") return "utf-32";
  if (mark.startsWith("fffe") || mark.startsWith("feff")) return "utf-16";
  // Only UTF-16 puts zero bytes into text: the other half of each ASCII character.
  const head = bytes.subarray(0, 4000);
  const zerosAt = (parity: number): number => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(0) + zerosAt(1) > head.length / 20) return zerosAt(1) > zerosAt(0) ? "utf-16le" : "utf-16be";
  return isUtf8(bytes) || isDamagedUtf8(bytes) ? "utf-8" : undefined;
}

/** Western text read as Shift-JIS shows lone Japanese characters inside Latin words; Japanese text shows runs. */
function looksJapanese(text: string): boolean {
  const runs = text.match(/[\u3000-\u9FFF\uFF00-\uFF9F]{2,}/g)?.length ?? 0;
  const strays = text.match(/[a-z][^ -~\s][a-z]|[a-z][^ -~\s](?![^ -~\s])|(?<![^ -~\s])[^ -~\s][a-z]/g)?.length ?? 0;
  return !text.includes("\uFFFD") && runs > strays;
}

/** Undefined if the encoding asked for is unknown. */
export function decode(bytes: Buffer, encoding = markedEncoding(bytes)): Decoded | undefined {
  if (encoding) return iconv.encodingExists(encoding) ? { text: iconv.decode(bytes, encoding) } : undefined;
  const japanese = iconv.decode(bytes, "shift_jis");
  return looksJapanese(japanese)
    ? { text: japanese, guessed: "Shift-JIS" }
    : { text: iconv.decode(bytes, "windows-1252"), guessed: "Windows-1252" };
}
