// Warnings about the file that --out replaces, which may be the only copy of an announced result.

import { readFileSync } from "node:fs";
import { MAX_FILE_BYTES } from "../../intake/limits.ts";
import { commandWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import type { Saved } from "../../round/saved/saved.ts";
import { sizeOfFile } from "./paths.ts";

type Draw = Extract<Saved["history"][number], { event: "draw" }>;

/** Never from a pipe or a device, where reading would wait. */
function earlierBytes(path: string): Buffer | undefined {
  const size = sizeOfFile(path);
  try {
    return size && size <= MAX_FILE_BYTES ? readFileSync(path) : undefined;
  } catch {
    // A file may be writable and not readable.
    return undefined;
  }
}

async function earlierRound(path: string): Promise<Saved | undefined> {
  const bytes = earlierBytes(path);
  if (!bytes) return undefined;
  const { XlsxWorkbook } = await import("../../xlsx/xlsx-workbook.ts");
  try {
    return XlsxWorkbook.savedIn(bytes);
  } catch {
    // What is no readable workbook holds no draw that could be named.
    return undefined;
  }
}

function latestDraw(saved: Saved | undefined): Draw | undefined {
  return saved?.history.findLast((entry) => entry.event === "draw");
}

export async function replacedDrawWarning(
  path: string,
  next: Saved | undefined,
  words: Words,
): Promise<string | undefined> {
  const earlier = latestDraw(await earlierRound(path));
  const draw = latestDraw(next);
  if (!earlier || (earlier.seed === draw?.seed && earlier.inputs === draw.inputs)) return undefined;
  return commandWords(words).replacedDraw(path, earlier.seed, earlier.time);
}

/** CSV records no seed, so another draw shows only as other rows under the same headers. */
export function replacedRowsWarning(path: string, csv: string, words: Words): string | undefined {
  const earlier = earlierBytes(path)?.toString();
  const headers = csv.slice(0, csv.indexOf("\n") + 1);
  return earlier?.startsWith(headers) && earlier !== csv ? commandWords(words).replacedRows(path) : undefined;
}
