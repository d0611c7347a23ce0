// A CSV or other text file, read as one sheet.

import { basename, parse } from "pathe";
import type { Grid } from "../../common/grid.ts";
import type { Findings } from "../../intake/findings.ts";
import { freeSheetName } from "../../round/workbook/free-names.ts";
import { UnreadableFile } from "../package/unreadable-file.ts";
import { decode, type Decoding } from "./encodings.ts";
import { parseCsv } from "./parse-csv.ts";

function sheetNameFor(file: string): string {
  const { name } = parse(file);
  return freeSheetName(name.replace(/[\\/?*:[\]']/g, " ").trim() || "Roster", []);
}

/** Throws UnreadableFile. */
export function readTextFile(file: string, bytes: Uint8Array, decoding: Decoding, findings: Findings): Grid {
  const { text, guessed } = decode(bytes, decoding);
  if (text.includes("\0")) throw new UnreadableFile("notWorkbook");
  if (text.trim() === "") throw new UnreadableFile("empty");
  if (guessed) findings.note("encodingGuessed", { file: basename(file), encoding: guessed });
  return parseCsv(text, sheetNameFor(file), findings);
}
