// From the files that the user chose to one workbook. A text file becomes a sheet of it.

import { type Grid, onSheet } from "../../common/grid.ts";
import { Findings, type FindingGroup } from "../../intake/findings.ts";
import { MAX_FILE_BYTES } from "../../intake/limits.ts";
import { looksLikeReplies } from "../../intake/replies/recognise-replies.ts";
import type { Setup } from "../../intake/setup.ts";
import type { Words } from "../../messages/index.ts";
import { pageWords } from "../../messages/page.ts";
import { savedUnlessDisputed } from "../../round/saved/in-workbook.ts";
import type { Saved } from "../../round/saved/saved.ts";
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
  /** A file of replies that came with a round whose offers are out. It becomes no sheet. */
  replies?: Grid;
  findings: FindingGroup[];
}

const SIGNATURE_BYTES = 8;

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

interface Chosen {
  name: string;
  /** Missing for a text file. */
  workbook?: XlsxWorkbook;
  saved?: Saved;
  /** Its first sheet. */
  grid: Grid;
}

async function chosenFrom(file: File, findings: Findings): Promise<Chosen | undefined> {
  const { name } = file;
  const contents = await contentsOf(file, findings);
  if (!(contents instanceof XlsxWorkbook)) return contents && { name, grid: contents };
  return contents.visit(async (visit) => {
    const [grid] = await visit.read([{ sheet: (await visit.activeSheet())! }]);
    return { name, workbook: contents, saved: savedUnlessDisputed(visit.survey), grid };
  });
}

/** Its cells go by the file's name. */
function asReplies({ name, grid }: Chosen): Grid {
  return onSheet(grid, name);
}

/** With `setup`, only a file that looks like replies to that round. */
export async function openReplies(file: File, setup?: Setup): Promise<Pick<OpenedFiles, "replies" | "findings">> {
  const findings = new Findings();
  const chosen = await chosenFrom(file, findings);
  const isWanted = chosen && !findings.blocked && (!setup || (!chosen.saved && looksLikeReplies(chosen.grid, setup)));
  return { replies: isWanted ? asReplies(chosen) : undefined, findings: findings.list() };
}

export async function openFiles(files: File[], words: Words): Promise<OpenedFiles> {
  const findings = new Findings();
  const chosen: Chosen[] = [];
  for (const file of files) {
    const one = await chosenFrom(file, findings);
    if (one) chosen.push(one);
  }
  const setup = chosen.find(({ saved }) => saved?.season)?.saved?.setup;
  const ofReplies = chosen.filter(({ saved, grid }) => setup && !saved && looksLikeReplies(grid, setup));
  const others = chosen.filter((one) => !ofReplies.includes(one));
  const workbooks = others.filter(({ workbook }) => workbook);
  if (workbooks.length > 1) findings.problem("fileRefused", { reason: "severalWorkbooks" });
  if (ofReplies.length > 1) findings.problem("severalReplyFiles");
  if (findings.blocked) return { name: "", findings: findings.list() };

  const { workbook = XlsxWorkbook.empty(), name = pageWords(words).sampleName } = workbooks.at(0) ?? chosen.at(0) ?? {};
  const grids = others.flatMap((one) => (one.workbook ? [] : one.grid));
  if (grids.length > 0) await addInputSheets(workbook, grids);
  const extension = workbook.hasMacros() ? ".xlsm" : ".xlsx";
  const replies = ofReplies.map(asReplies).at(0);
  return { workbook, name: name.replace(/\.[^.]*$/, "") + extension, replies, findings: findings.list() };
}

/** Text files as sheets for a workbook that is open. There are none if one of the files is a workbook, or cannot be read. */
export async function openAsSheets(files: File[]): Promise<{ grids?: Grid[]; findings: FindingGroup[] }> {
  const findings = new Findings();
  const grids: Grid[] = [];
  for (const file of files) {
    // A workbook is not parsed just to find that out.
    const head = await file
      .slice(0, SIGNATURE_BYTES)
      .arrayBuffer()
      .catch(() => new ArrayBuffer(0));
    const contents = containerOf(new Uint8Array(head)) ? undefined : await contentsOf(file, findings);
    if (!contents || contents instanceof XlsxWorkbook) return { findings: findings.list() };
    grids.push(contents);
  }
  return { grids: findings.blocked ? undefined : grids, findings: findings.list() };
}
