import type { Element } from "@xmldom/xmldom";
import type { Grid } from "../../common/grid.ts";
import { unitOfFormat, withUnits } from "../../common/units.ts";
import { MAX_CELLS } from "../../intake/limits.ts";
import { backupTextsOf, isNamedLikeBackup } from "../../round/workbook/backup/backup-cells.ts";
import { copiesIn, withRestored } from "../../round/workbook/backup/copies.ts";
import { resultSheetNames } from "../../round/workbook/markers.ts";
import type { OnProgress } from "../../round/workbook/workbook.ts";
import { openPackage } from "../package/open-package.ts";
import type { Package } from "../package/package.ts";
import type { Part } from "../package/part.ts";
import { checkWellFormed } from "../package/scan-xml.ts";
import { assertSound, UnreadableFile } from "../package/unreadable-file.ts";
import { countsDatesFrom1904, entriesOf, fromStoredText, MAIN, RELATIONSHIPS } from "../package/xml.ts";
import { commentsOn } from "./comments.ts";
import { formatsByStyle } from "./number-formats.ts";
import { readSharedStrings } from "./rich-text.ts";
import { scanSheet, type ScannedSheet, type SheetMarkup } from "./scan-sheet.ts";
import type { CellContext } from "./stored-values.ts";
import { struckCells, struckStyles } from "./struck.ts";

// From a file's bytes to its parts, names and cells. Formulas are not calculated: their saved values are read.

export interface Contents {
  parts: Package;
  /** Those of the whole workbook, with their formulas. */
  names: Map<string, string>;
  /** By name, in the order of their tabs. A result sheet shows a formula in place of its value. */
  grids: Map<string, Grid>;
}

interface ListedSheet {
  name: string;
  isHidden: boolean;
  /** Missing for a module of an old workbook's macros, which Excel lists as a sheet with no part. */
  part?: Part;
}

/** So that verifying need not go through a sheet again. */
const knownMarkup = new WeakMap<Part, SheetMarkup>();

function styleSheetOf(parts: Package): Element | undefined {
  const path = parts.linkedFromWorkbook("styles");
  if (path === undefined) return undefined;
  checkWellFormed(parts.bytes(path));
  const root = parts.peek(path);
  assertSound(root.localName === "styleSheet" && root.namespaceURI === MAIN);
  return root;
}

function cellContextOf(parts: Package, styleSheet = styleSheetOf(parts)): CellContext {
  const strings = parts.linkedFromWorkbook("sharedStrings");
  return {
    strings: strings === undefined ? [] : readSharedStrings(parts.bytes(strings)),
    formats: formatsByStyle(styleSheet),
    isFrom1904: countsDatesFrom1904(parts.peek(parts.workbookPath()!)),
  };
}

export function markupOf(parts: Package, path: string): SheetMarkup {
  return (
    knownMarkup.get(parts.part(path)!) ?? scanSheet(parts.bytes(path), { ...cellContextOf(parts), asFormulas: true })
  );
}

function namesIn(workbook: Element): Contents["names"] {
  const global = entriesOf(workbook, "definedNames").filter((name) => !name.getAttribute("localSheetId"));
  return new Map(global.map((name) => [name.getAttribute("name") ?? "", fromStoredText(name.textContent ?? "")]));
}

/** No two have one name or one part. */
function listedSheets(parts: Package, workbook: Element): ListedSheet[] {
  const links = parts.links(parts.workbookPath()!);
  const taken = new Set<Part>();
  const sheets = entriesOf(workbook, "sheets").map((sheet): ListedSheet => {
    const id = sheet.getAttributeNS(RELATIONSHIPS, "id");
    const link = links.find((candidate) => candidate.id === id);
    const part = link && parts.part(link.path);
    assertSound(id === "" || (part !== undefined && !taken.has(part)));
    if (part) taken.add(part);
    return {
      name: fromStoredText(sheet.getAttribute("name") ?? ""),
      isHidden: ["hidden", "veryHidden"].includes(sheet.getAttribute("state") ?? ""),
      part,
    };
  });
  const names = new Set(sheets.map(({ name }) => name));
  assertSound(taken.size > 0 && names.size === sheets.length && !names.has(""));
  return sheets;
}

function unitsOn(sheet: string, { cells, styles }: ScannedSheet, formats: string[]): Grid["units"] {
  if (!formats.some((format) => unitOfFormat(format) !== "")) return undefined;
  const formatAt = (row: number, column: number): string => formats[styles[row][column] ?? 0] ?? "General";
  return withUnits(undefined, cells, { sheet, row: 0, column: 0 }, formatAt);
}

function gridOf(
  { name: sheet, isHidden }: ListedSheet,
  scanned: ScannedSheet | undefined,
  struck: Set<number>,
  formats: string[],
): Grid {
  const { cells = [], merges = [], hasHiddenRows } = scanned ?? {};
  const lastFilled = cells.findLastIndex((row) => row.some((cell) => cell !== ""));
  return {
    sheet,
    top: 0,
    left: 0,
    cells: cells.slice(0, lastFilled + 1),
    merges: merges.length > 0 ? merges.map((merge) => ({ ...merge, sheet })) : undefined,
    struck: scanned && struckCells(sheet, scanned, struck),
    units: scanned && unitsOn(sheet, scanned, formats),
    hasHiddenRows,
    isHidden,
  };
}

function contentsOf(parts: Package, onProgress: OnProgress | undefined): Contents {
  const workbook = parts.peek(parts.workbookPath()!);
  const names = namesIn(workbook);
  const sheets = listedSheets(parts, workbook);
  const styleSheet = styleSheetOf(parts);
  const context = cellContextOf(parts, styleSheet);
  const struck = struckStyles(styleSheet);
  const total = sheets.reduce((sum, { part }) => sum + (part?.size ?? 0), 0);
  let done = 0;
  let mostCells = MAX_CELLS;
  const scan = (part: Part, asFormulas: boolean): ScannedSheet => {
    const scanned = scanSheet(part.bytes(), { ...context, asFormulas, mostCells }, (count) =>
      onProgress?.((done + count) / total),
    );
    const { styles, rowHeights, runFonts, formulas } = scanned;
    knownMarkup.set(part, { styles, rowHeights, runFonts, formulas });
    part.shelve();
    done += part.size;
    mostCells -= scanned.cellCount;
    return scanned;
  };
  const read = (sheet: ListedSheet, isResult: boolean): Grid => {
    const { name, part } = sheet;
    const grid = gridOf(sheet, part && scan(part, isResult), struck, context.formats);
    const comments = part && !isResult ? commentsOn(parts, part.path, name) : undefined;
    return comments ? { ...grid, comments } : grid;
  };
  // The backup comes first, since it tells which sheets are results if the markers are gone.
  const early = sheets.filter(({ name }) => isNamedLikeBackup(name)).map((sheet) => read(sheet, false));
  const listed = new Set(sheets.map(({ name }) => name));
  const resultsBy = (known: Grid[]): Set<string> => {
    const { restored } = copiesIn({ sheets: listed, names, savedXml: [], backups: backupTextsOf(known) });
    return new Set(resultSheetNames(withRestored(names, restored)).values());
  };
  const readAll = (ours: Set<string>): Grid[] =>
    sheets.map((sheet) => early.find((grid) => grid.sheet === sheet.name) ?? read(sheet, ours.has(sheet.name)));
  const ours = resultsBy(early);
  let grids = readAll(ours);
  // A backup that was renamed is known only once it has been read.
  const oursAfterAll = early.length > 0 ? ours : resultsBy(grids);
  if (oursAfterAll.size > ours.size) {
    done = 0;
    mostCells = MAX_CELLS;
    grids = readAll(oursAfterAll);
  }
  return { parts, names, grids: new Map(grids.map((grid) => [grid.sheet, grid])) };
}

/** Throws UnreadableFile. */
export function readContents(bytes: Uint8Array, onProgress?: OnProgress): Contents {
  try {
    return contentsOf(openPackage(bytes), onProgress);
  } catch (error) {
    // Each library has errors of its own for bytes that make no sense.
    throw error instanceof UnreadableFile ? error : new UnreadableFile("damaged");
  }
}
