import * as XLSX from "@e965/xlsx";
import { unzipSync } from "fflate";
import { numberCell, type Cell, type Grid } from "../common/grid.ts";
import { MAX_FILE_BYTES } from "../intake/limits.ts";
import type { Words } from "../messages/index.ts";
import { resultSheetNames } from "../round/book.ts";
import { SAVED_NAMESPACE, savedFromXml } from "../round/saved/saved.ts";
import { CommandError } from "../cli/errors.ts";
import type { Source } from "../cli/files.ts";
import { Package } from "./package.ts";
import { MAIN } from "./xml.ts";

export function savedPaths(parts: Package): string[] {
  return parts
    .paths()
    .filter((path) => /^customXml\/item\d+\.xml$/i.test(path) && parts.text(path).includes(`"${SAVED_NAMESPACE}"`));
}

function cellOf(cell: XLSX.CellObject | undefined, asFormula: boolean): Cell {
  if (cell?.f && asFormula) return `=${cell.f}`;
  // A formula that was never calculated has no value, which is not the same as a blank.
  if (cell?.t === "e" || (cell?.f && (cell.t === "z" || cell.v === undefined)))
    return cell.w?.startsWith("#") ? cell.w : "#VALUE!";
  if (cell?.v === undefined || cell.t === "z") return "";
  if (typeof cell.v !== "number") return typeof cell.v === "object" ? cell.v.toISOString() : cell.v;
  return numberCell(cell.v, String(cell.z ?? "General"));
}

function gridOf(sheet: string, worksheet: XLSX.WorkSheet, asFormulas: boolean): Grid {
  const data = (worksheet as Partial<XLSX.DenseSheet>)["!data"] ?? [];
  const cells = Array.from(data, (row) => Array.from(row ?? [], (cell) => cellOf(cell, asFormulas)));
  cells.length = cells.findLastIndex((row) => row.some((cell) => cell !== "")) + 1;
  const merges = worksheet["!merges"]?.map(({ s, e }) => ({
    sheet,
    top: s.r,
    left: s.c,
    rows: e.r - s.r + 1,
    columns: e.c - s.c + 1,
  }));
  return { sheet, top: 0, left: 0, cells, merges, hasHiddenRows: worksheet["!rows"]?.some((row) => row?.hidden) };
}

function unpack(bytes: Buffer, path: string, { command }: Words): { parts: Package; workbook: XLSX.WorkBook } {
  try {
    // A first pass reads only the sizes, so that an oversized file is refused before any of it is unpacked.
    let size = 0;
    unzipSync(bytes, { filter: ({ originalSize }) => (size += originalSize) < 0 });
    if (size > MAX_FILE_BYTES) throw new CommandError(command.fileTooLarge(path, MAX_FILE_BYTES));
    const parts = new Package(unzipSync(bytes));
    if (parts.peek(parts.workbookPath() ?? "").namespaceURI !== MAIN) throw new CommandError(command.notXlsx(path));
    return {
      parts,
      workbook: XLSX.read(bytes, { dense: true, cellNF: true, cellStyles: true, cellHTML: false, WTF: false }),
    };
  } catch (error) {
    throw error instanceof CommandError ? error : new CommandError(command.notXlsx(path));
  }
}

export function readWorkbook(bytes: Buffer, path: string, words: Words): Source {
  const { parts, workbook } = unpack(bytes, path, words);
  // The library leaves out a sheet that it cannot parse, and says nothing.
  if (workbook.SheetNames.some((name) => !workbook.Sheets[name])) throw new CommandError(words.command.notXlsx(path));
  const names = new Map(
    workbook.Workbook?.Names?.filter(({ Sheet }) => Sheet === undefined).map(({ Name, Ref }) => [Name, Ref]),
  );
  const ours = [...resultSheetNames(names)].filter(([, sheet]) => workbook.SheetNames.includes(sheet));
  const isHidden = (name: string): number =>
    Number(!!workbook.Workbook?.Sheets?.[workbook.SheetNames.indexOf(name)]?.Hidden);
  const theirs = workbook.SheetNames.filter((name) => !ours.some(([, sheet]) => sheet === name)).sort(
    (a, b) => isHidden(a) - isHidden(b),
  );
  return {
    parts,
    names,
    saved: savedFromXml(savedPaths(parts).map((part) => parts.text(part))),
    grids: theirs.map((sheet) => ({ ...gridOf(sheet, workbook.Sheets[sheet], false), isHidden: isHidden(sheet) > 0 })),
    results: Object.fromEntries(ours.map(([kind, sheet]) => [kind, gridOf(sheet, workbook.Sheets[sheet], true)])),
  };
}
