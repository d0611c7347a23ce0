import { MAX_CELLS, MAX_FILE_BYTES } from "../../intake/limits.ts";
import { fileWords, type RefusedFile, type UnreadableReason } from "../../messages/files.ts";
import type { Words } from "../../messages/index.ts";

export class UnreadableFile extends Error {
  constructor(readonly reason: UnreadableReason) {
    super(reason);
  }

  factsAbout(file: string): RefusedFile & { reason: UnreadableReason } {
    return { reason: this.reason, file, mostBytes: MAX_FILE_BYTES, mostCells: MAX_CELLS };
  }

  /** The cause and the remedy. */
  describe(file: string, words: Words): string {
    return fileWords(words)[this.reason](this.factsAbout(file));
  }
}

/** For a rule that every sound workbook keeps. */
export function assertSound(isSound: boolean): asserts isSound {
  if (!isSound) throw new UnreadableFile("damaged");
}
