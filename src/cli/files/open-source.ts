import { createReadStream, statSync } from "node:fs";
import iconv from "iconv-lite";
import type { Findings } from "../../intake/findings.ts";
import { MAX_FILE_BYTES } from "../../intake/limits.ts";
import { commandWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { readWholeBook, type Book } from "../../round/saved/book.ts";
import { tellOfLosses } from "../../round/saved/recovery/notices.ts";
import { visitRound } from "../../round/saved/recovery/visit-round.ts";
import { keep, type Keepable, KEEPABLE } from "../../round/session/store-setup.ts";
import type { DefinedNames } from "../../round/workbook/markers.ts";
import type { OnProgress, Survey } from "../../round/workbook/workbook.ts";
import { containerOf } from "../../xlsx/package/signature.ts";
import { UnreadableFile } from "../../xlsx/package/unreadable-file.ts";
import { readTextFile } from "../../xlsx/text/text-file.ts";
import type { XlsxWorkbook } from "../../xlsx/xlsx-workbook.ts";
import { CommandError, EXIT, reasonOf } from "../terminal/errors.ts";
import { beginStep } from "../terminal/progress.ts";
import type { Stored } from "./read-only-workbook.ts";

// Opening files on disk.

const CHUNK_BYTES = 1 << 20;

/** A workbook or a text file, read whole. A text file is one sheet. */
export interface Source extends Book {
  names: DefinedNames;
  /** What the file itself holds of a round, before anything is restored. */
  stored: Stored;
  /** Missing for a text file. */
  workbook?: XlsxWorkbook;
  sheets?: Survey["sheets"];
}

/** Undefined past the limit. A pipe or a device does not know its size, and may have no end. */
async function readUpToLimit(path: string): Promise<Buffer | undefined> {
  if (statSync(path).size > MAX_FILE_BYTES) return undefined;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of createReadStream(path, { highWaterMark: CHUNK_BYTES }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_FILE_BYTES) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readBytes(path: string, words: Words): Promise<Buffer> {
  const bytes = await readUpToLimit(path).catch((error: unknown) => {
    throw new CommandError(commandWords(words).cannotRead(path, reasonOf(error)), EXIT.usage);
  });
  if (!bytes) throw new UnreadableFile("tooLarge");
  return bytes;
}

async function openWorkbook(
  bytes: Buffer,
  kept: Keepable[],
  findings: Findings,
  onProgress: OnProgress,
): Promise<Source> {
  // Loaded only for workbooks, since its libraries take longer to load than a text file takes to run.
  const { XlsxWorkbook } = await import("../../xlsx/xlsx-workbook.ts");
  const workbook = XlsxWorkbook.open(bytes, onProgress);
  for (const what of KEEPABLE.filter((one) => kept.includes(one))) await keep(workbook, what);
  return visitRound(workbook, async (visit) => {
    const { names, found, sheets } = visit.survey;
    tellOfLosses(visit.survey, findings);
    return { ...(await readWholeBook(visit)), names, stored: found, sheets, workbook };
  });
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  return iconv.decode(bytes, encoding);
}

function openText(bytes: Buffer, path: string, encoding: string | undefined, findings: Findings, words: Words): Source {
  if (encoding && !iconv.encodingExists(encoding)) {
    throw new CommandError(commandWords(words).unknownEncoding(encoding), EXIT.usage);
  }
  return {
    grids: [readTextFile(path, bytes, { decodeAs, encoding }, findings)],
    results: {},
    names: new Map(),
    stored: { names: new Map(), savedXml: [], backups: new Map() },
  };
}

export async function openSource(
  path: string,
  { encoding, keep: kept = [] }: { encoding?: string; keep?: Keepable[] },
  findings: Findings,
  words: Words,
): Promise<Source> {
  const onProgress = beginStep("reading");
  try {
    const bytes = await readBytes(path, words);
    return containerOf(bytes)
      ? await openWorkbook(bytes, kept, findings, onProgress)
      : openText(bytes, path, encoding, findings, words);
  } catch (error) {
    throw error instanceof UnreadableFile ? new CommandError(error.describe(path, words)) : error;
  }
}
