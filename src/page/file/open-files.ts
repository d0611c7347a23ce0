// From the files that the user chose to one workbook. A text file becomes a sheet of it.

import type { Grid } from "../../common/grid.ts";
import { Findings, type FindingGroup } from "../../intake/findings.ts";
import { MAX_FILE_BYTES } from "../../intake/limits.ts";
import type { Words } from "../../messages/index.ts";
import { pageWords } from "../../messages/page.ts";
import { addInputSheets } from "../../round/workbook/add-inputs.ts";
import { containerOf } from "../../xlsx/package/signature.ts";
import { UnreadableFile } from "../../xlsx/package/unreadable-file.ts";
import { readTextFile } from "../../xlsx/text/text-file.ts";
import { XlsxWorkbook } from "../../xlsx/xlsx-workbook.ts";

export interface OpenedFiles {
  /** Missing if there was a problem. */
  workbook?: XlsxWorkbook;
  /** What to call the download. */
  name: string;
  findings: FindingGroup[];
}

/** A browser knows all the encodings that are guessed, but UTF-32. */
function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (encoding === "utf-32") throw new UnreadableFile("notWorkbook");
  return new TextDecoder(encoding).decode(bytes);
}

async function contentsOf(file: File, findings: Findings): Promise<XlsxWorkbook | Grid | undefined> {
  try {
    if (file.size > MAX_FILE_BYTES) throw new UnreadableFile("tooLarge");
    const bytes = new Uint8Array(await file.arrayBuffer());
    return containerOf(bytes) ? XlsxWorkbook.open(bytes) : readTextFile(file.name, bytes, { decodeAs }, findings);
  } catch (error) {
    // The browser's own error comes for a folder, and for a file that is locked or has gone.
    const unreadable = error instanceof DOMException ? new UnreadableFile("locked") : error;
    if (!(unreadable instanceof UnreadableFile)) throw error;
    findings.problem("fileRefused", unreadable.factsAbout(file.name));
    return undefined;
  }
}

export async function openFiles(files: File[], words: Words): Promise<OpenedFiles> {
  const findings = new Findings();
  const workbooks: { workbook: XlsxWorkbook; name: string }[] = [];
  const grids: Grid[] = [];
  for (const file of files) {
    const contents = await contentsOf(file, findings);
    if (contents instanceof XlsxWorkbook) workbooks.push({ workbook: contents, name: file.name });
    else if (contents) grids.push(contents);
  }
  if (workbooks.length > 1) findings.problem("fileRefused", { reason: "severalWorkbooks" });
  if (findings.blocked) return { name: "", findings: findings.list() };

  const fresh = { workbook: XlsxWorkbook.empty(), name: files.at(0)?.name ?? pageWords(words).sampleName };
  const { workbook, name } = workbooks.at(0) ?? fresh;
  if (grids.length > 0) await addInputSheets(workbook, grids);
  const extension = workbook.hasMacros() ? ".xlsm" : ".xlsx";
  return { workbook, name: name.replace(/\.[^.]*$/, "") + extension, findings: findings.list() };
}
