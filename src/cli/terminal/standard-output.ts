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
    process.stdout.write(text, (error) => {
      if (error) return reject(error);
      process.stdout.off("error", reject);
      resolve();
    });
  });
}

/** A file or a pipe gets the text as it is. */
async function write(text: string): Promise<void> {
  if (isStream()) await writeToStream(isatty(STANDARD_OUTPUT) ? printableText(text) : text);
  // On a file, process.stdout takes a short write for a whole one.
  else writeFileSync(STANDARD_OUTPUT, text);
}

export async function printPieces(pieces: Iterable<string>, words: Words): Promise<void> {
  for (const piece of pieces) {
    clearProgress();
    try {
      await write(piece);
    } catch (error) {
      if (readerHasLeft(error)) return;
      throw new CommandError(commandWords(words).outputCutShort(reasonOf(error)), EXIT.usage);
    }
  }
}

export function print(text: string, words: Words): Promise<void> {
  return printPieces([text], words);
}
