import { MAX_CELLS, MAX_FILE_BYTES } from "../../intake/limits.ts";
import { fileWords, type UnreadableReason } from "../../messages/files.ts";
import type { Words } from "../../messages/index.ts";

export class UnreadableFile extends Error {
  constructor(readonly reason: UnreadableReason) {
    super(reason);
  }

  /** The cause and the remedy. */
  describe(file: string, words: Words): string {
    return fileWords(words)[this.reason]({ file, mostBytes: MAX_FILE_BYTES, mostCells: MAX_CELLS });
  }
}

/** For a rule that every sound workbook keeps. */
export function assertSound(isSound: boolean): asserts isSound {
  if (!isSound) throw new UnreadableFile("damaged");
}
