import { parseReference, type Area, type CellRef } from "../../common/address.ts";
import type { Grid } from "../../common/grid.ts";
import type { Language } from "../../messages/languages.ts";
import type { ProbeName } from "../../messages/self-check.ts";
import type { Tab } from "../../report/look/tabs.ts";
import type { HistoryEvent } from "../../report/record.ts";
import type { Sheet, SheetKind } from "../../report/sheet.ts";
import { type BackupTexts, isOurBackup } from "./backup/backup-cells.ts";
import { type Copies, copiesIn, withRestored } from "./backup/copies.ts";
import type { SheetDisplay } from "./display-facts.ts";
import { REPLIES_MARKER, resultSheetNames, type DefinedNames } from "./markers.ts";
import type { OwnCell, StandingColumn } from "./own-columns/own-columns-schema.ts";
import type { UncarriedCell } from "./own-columns/uncarried.ts";

// All that a round needs of a workbook. `excel` provides it over Office.js, and `xlsx` over a file's bytes.
// An adapter only carries things out: what to read is decided in read-sheets.ts, and what to write in write-results.ts.

export interface Workbook {
  /** Does some work from one look at the workbook. */
  visit<Result>(work: (visit: Visit) => Promise<Result>): Promise<Result>;
  /** With `widen`, one selected cell stands for the block around it. */
  selectedArea(widen: boolean): Promise<Area>;
  goTo(cell: CellRef): Promise<void>;
  /** Starts to listen for changes, if it has not yet managed to. */
  watch(): Promise<void>;
  /** Returns the way to stop listening. */
  onEvent(listener: (event: WorkbookEvent) => void): () => void;
  /** What it runs on, for a bug report. */
  platform(): string;
  /** Only in Excel: a function's name that is written into a file does not bind to the add-in. */
  addFormulaSheet?(sheet: FormulaSheet): Promise<void>;
  /** Only in Excel: tries what we assume of it. Undefined unless the workbook is blank. */
  selfCheck?(onProgress: OnProgress): Promise<ProbeResult[] | undefined>;
}

export interface ProbeResult {
  probe: ProbeName;
  /** What happened instead, in English. Missing if the assumption held. */
  failure?: string;
}

type Block = Omit<Area, "sheet">;

/** Plain text from A1, and formulas that spill. */
export interface FormulaSheet {
  name: string;
  rows: string[][];
  formulas: { row: number; column: number; formula: string }[];
  formats: (Block & { format: string })[];
  dropDown: { row: number; column: number; options: string[] };
  headers: Block[];
  centred: Block;
  frozenRows: number;
  /** In characters, from column A. */
  widths: number[];
}

export interface WorkbookEvent {
  kind: "edited" | "calculated" | "deleted";
  sheetId: string;
}

/** Told how far a step has come, from 0 to 1. It may throw to cancel. */
export type OnProgress = (fraction: number) => void;

export interface InputGrid extends Grid {
  /** For the first `rows` cells beneath a header. Excel parts the options at commas, so they hold none. */
  dropDown?: { column: number; rows: number; options: string[] };
  /** A sheet of its name stands already, and is kept under this one. */
  keepAs?: string;
}

/** Good only until its work ends. */
export interface Visit {
  survey: Survey;
  /** Undefined if no sheet of cells is active. */
  activeSheet(): Promise<string | undefined>;
  /** One grid for each request, in their order. */
  read(requests: SheetRequest[], onProgress?: OnProgress): Promise<Grid[]>;
  /** Only where the survey cannot tell the calendar. Only a job that writes may ask. */
  countsFrom1904?(): Promise<boolean | undefined>;
  /** How these sheets show their cells. It is slow, so only verifying asks. */
  readDisplays(sheets: string[], onProgress?: OnProgress): Promise<SheetDisplay[]>;
  /** Each becomes a plain sheet of its name, with a header in row 1. */
  addInputSheets(grids: InputGrid[]): Promise<void>;
  /** `existing` are the result sheets that will be written again. */
  startWriting(existing: string[]): Promise<Writer>;
}

export interface SheetFacts {
  /** Stays the same when the sheet is renamed. */
  id: string;
  /** Missing on a blank sheet. */
  used?: Area;
  isHidden: boolean;
  isProtected: boolean;
  /** It has comments, pictures or the like, which writing it again would lose. */
  wouldLoseExtras: boolean;
}

export interface WorkbookFacts {
  /** By name, in the order of their tabs. */
  sheets: Map<string, SheetFacts>;
  names: DefinedNames;
  readOnly: boolean;
  structureProtected: boolean;
  /** It counts its dates from 1904. Cells hold their serial numbers as they stand. */
  isFrom1904?: boolean;
  /** The custom XML parts in our namespace. */
  savedXml: string[];
  backups: BackupTexts;
}

/** What Record shows of a round that has lost both its part and its backup. */
export interface LostRound {
  /** Where Record stands. */
  sheet: string;
  language: Language;
  time: string;
  /** Their fingerprint. */
  inputs: string;
  seed?: string;
  hadOffers: boolean;
  history: HistoryEvent[];
}

/** What there is to know about a workbook short of its cells. The backup is not among its sheets, and lost markers are among its names. */
export interface Survey extends Omit<WorkbookFacts, "backups">, Copies {
  /** As the adapter reported it. */
  found: WorkbookFacts;
  resultSheets: Map<SheetKind, string>;
  repliesSheet?: string;
  lost?: LostRound;
}

export function surveyOf(found: WorkbookFacts, copies = copiesIn(found)): Survey {
  const { backups, ...facts } = found;
  const isBackup = (sheet: string): boolean => backups.has(sheet) && isOurBackup(backups.get(sheet)!);
  const sheets = new Map([...found.sheets].filter(([sheet]) => !isBackup(sheet)));
  const names = withRestored(found.names, copies.restored);
  const resultSheets = new Map([...resultSheetNames(names)].filter(([, name]) => sheets.has(name)));
  const replies = parseReference(names.get(REPLIES_MARKER) ?? "")?.sheet;
  const repliesSheet = replies !== undefined && sheets.has(replies) ? replies : undefined;
  return { ...facts, ...copies, found, sheets, names, resultSheets, repliesSheet };
}

/** A visit that only looks. */
export function currentSurvey(workbook: Workbook): Promise<Survey> {
  return workbook.visit((visit) => Promise.resolve(visit.survey));
}

export interface SheetRequest {
  sheet: string;
  /** The part that is wanted. Without it, all that is in use. */
  area?: Area;
  /** So that a formula typed over one of our values is noticed. */
  asFormulas?: boolean;
  /** It holds a table of the round, so its merged cells and comments must be known. */
  holdsTable?: boolean;
  /** The header of a column whose merged cells are the only ones that count, if it has blanks. */
  mergesUnder?: string;
}

/** A result sheet, and the name under which it stands in the workbook. */
export interface Target {
  name: string;
  sheet: Sheet;
  /** Its cells as this job read them, if they hold nothing of the user's. Rows that are right need not be written. */
  shown?: Grid;
  /** The columns now on it that get another header, or go. Formulas that name them must follow. */
  changedHeaders?: StandingColumn[];
}

/** A blank text clears its cell. */
export interface CellEntry {
  row: number;
  column: number;
  value: string | number;
}

export interface ColumnsRead {
  table: string;
  rows: OwnCell[][];
  /** What those cells hold besides, which writing the sheet will remove. */
  uncarried?: UncarriedCell[];
}

/** Changes take effect in the order asked, at the latest when the next promise settles. */
export interface Writer {
  /** As it is now, which may be later than the survey. */
  savedXml: string[];
  /** A failure leaves the workbook as it was. */
  isAllOrNothing: boolean;
  /** Only in Excel: the cells of the standing result sheets with a comment or a note, which stays when rows move. */
  commented?: CellRef[];
  /** Only in Excel, which may refuse her formulas or copy one over the others. `labelFinished` adds those it lost. */
  lostFormulas?: UncarriedCell[];
  /** Those columns of a result sheet from the row `top` down, with the name of its table. */
  readColumns(sheet: string, top: number, columns: number[]): Promise<ColumnsRead>;
  /** Points a hidden defined name at an area. */
  mark(name: string, area: Area): void;
  /** Makes these texts, down column A, all that the sheet holds. If it is new, it is added as a hidden one. */
  backUp(sheet: string, texts: string[]): void;
  /** Stores the saved setup. Returns the one that it replaced, if any. */
  store(xml: string): Promise<string | undefined>;
  /** Keeps a result sheet as it is under another name and with a plain tab, before it is written again. */
  keepCopy(sheet: string, copy: string): void;
  /** Sheets are added in the order in which their tabs can be placed. */
  addSheet(name: string, tab: Tab): void;
  /** Enters values in a sheet of the user's, and changes nothing else there. Texts stay text. */
  enter(sheet: string, entries: CellEntry[]): Promise<void>;
  /** Puts the label in cell A2, where `fill` leaves it. On a bare sheet it stands in for the first row. */
  labelUnfinished(target: Target, label: string): void;
  /** Replaces each label with what belongs there. */
  labelFinished(targets: Target[]): Promise<void>;
  /**
   * Replaces each sheet's title and table. `sameLanguage` says whether a changed header means another column,
   * or only a translation. Returns the saved setup as it stands afterwards.
   */
  fill(targets: Target[], sameLanguage: boolean, onProgress: OnProgress): Promise<string>;
  /**
   * Gives finished sheets their look and print settings, and deletes the copies that proved needless.
   * What Excel refuses here is left undone, and fails nothing.
   */
  present(targets: Target[], needlessCopies: string[]): Promise<void>;
}
