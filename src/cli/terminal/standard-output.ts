// All that goes to standard output goes through here, so that none of it is lost unnoticed.

import { fstatSync, writeFileSync } from "node:fs";
import { isatty } from "node:tty";
import { commandWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { CommandError, EXIT, readerHasLeft, reasonOf } from "./errors.ts";
import { printableText } from "./printable.ts";
import { clearProgress } from "./progress.ts";

const STANDARD_OUTPUT = 1;

function isStream(): boolean {
  const stats = fstatSync(STANDARD_OUTPUT);
  return isatty(STANDARD_OUTPUT) || stats.isFIFO() || stats.isSocket();
}

function writeToStream(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.once("error", reject);
    process.stdout.write(text, (error) => (error ? reject(error) : resolve()));
  });
}

/** A file or a pipe gets the text as it is. */
export async function print(text: string, words: Words): Promise<void> {
  clearProgress();
  try {
    if (isStream()) await writeToStream(isatty(STANDARD_OUTPUT) ? printableText(text) : text);
    // On a file, process.stdout takes a short write for a whole one. Bytes need far less memory to write than text.
    else writeFileSync(STANDARD_OUTPUT, Buffer.from(text));
  } catch (error) {
    if (readerHasLeft(error)) return;
    throw new CommandError(commandWords(words).outputCutShort(reasonOf(error)), EXIT.usage);
  }
}
