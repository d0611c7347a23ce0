import type { Element } from "@xmldom/xmldom";
import { referenceTo, type Area } from "../../common/address.ts";
import { textOf, type Cell, type Grid } from "../../common/grid.ts";
import { lacksRepeatedTitle, pageLayoutOf, repeatedRowsOf, type PageLayout } from "../../report/look/page-layout.ts";
import { positionOf, type Tab } from "../../report/look/tabs.ts";
import { headerRowOf, isBare, type SheetKind } from "../../report/sheet.ts";
import { freeTableName } from "../../round/workbook/free-names.ts";
import { type TableMove, withTablesMoved } from "../../round/workbook/own-columns/move-formula.ts";
import type { OwnCell } from "../../round/workbook/own-columns/own-columns-schema.ts";
import type { CellEntry, OnProgress, Target, Writer } from "../../round/workbook/workbook.ts";
import { keptValidation } from "../reading/extras.ts";
import { readColumns } from "../reading/own-columns.ts";
import type { Contents } from "../reading/read.ts";
import { enterCells } from "./enter-cells.ts";
import { movedInOwnColumns, movedInXml, moveOnSheet, tableMove } from "./move-formulas.ts";
import { keptPrintSettings, newPrintSettings } from "./page-setup.ts";
import { addResultSheet } from "./result-sheet.ts";
import { clearTabColour, keptTabColour, tabColourXml } from "./tab-colour.ts";
import type { WorkbookPart } from "./workbook-part.ts";
import { addWorksheet, rowXml, worksheetBytes } from "./worksheet.ts";

function gridOf({ name, sheet }: Target): Grid {
  const { kind, title, status, columns, rows } = sheet;
  const heading = isBare(kind) ? [] : [[title], [status], []];
  const withEntered = (row: number): Cell[] => columns.map(({ own }, at) => own?.entered[row] ?? rows[row]?.[at] ?? "");
  const body = columns.find(({ own }) => own)?.own?.entered.map((_, row) => withEntered(row)) ?? rows;
  return { sheet: name, top: 0, left: 0, cells: [...heading, columns.map(({ header }) => header), ...body] };
}

function withEntries(grid: Grid, entries: CellEntry[]): Grid {
  const cells = [...grid.cells];
  for (const { row, column, value } of entries) {
    while (cells.length <= row) cells.push([]);
    const before = cells[row];
    cells[row] = Array.from({ length: Math.max(before.length, column + 1) }, (_, at) => before[at] ?? "");
    cells[row][column] = value;
  }
  return { ...grid, cells };
}

function cellsOf({ sheet: { rows, columns } }: Target): number {
  return (1 + rows.length) * columns.length;
}

/** By the sheet that the table is on. */
type TableMoves = Map<string, TableMove>;

function movesBut(sheet: string, moves: TableMoves): TableMove[] {
  return [...moves].flatMap(([name, move]) => (name === sheet ? [] : move));
}

/** What a sheet's new part takes over from its old one. */
interface Kept {
  printLike?: Element;
  validation?: string;
  tabColour: string;
}

/** A sheet's part is made once and whole, so sheets wait until `finish`, and none is ever seen unfinished. */
export class XlsxWriter implements Writer {
  readonly savedXml: string[];
  readonly isAllOrNothing = true;
  private targets: Target[] = [];
  private onProgress?: OnProgress;
  private backup?: Grid;
  /** The name for each sheet's copy. */
  private readonly copies = new Map<string, string>();
  private readonly newTabs = new Map<string, Tab>();

  constructor(
    private readonly contents: Contents,
    private readonly workbook: WorkbookPart,
  ) {
    this.savedXml = workbook.savedXml();
  }

  readColumns(sheet: string, top: number, columns: number[]): Promise<{ table: string; rows: OwnCell[][] }> {
    const { parts, grids } = this.contents;
    const path = this.workbook.pathOf(sheet);
    const table = this.tableNameOn(path) ?? "";
    return Promise.resolve({ table, rows: readColumns(parts, path, grids.get(sheet)!, top, columns) });
  }

  mark(name: string, area: Area): void {
    this.workbook.mark(name, area);
    this.contents.names.set(name, referenceTo(area));
  }

  backUp(sheet: string, texts: string[]): void {
    this.backup = { sheet, top: 0, left: 0, cells: texts.map((text) => [text]), isHidden: true };
  }

  store(xml: string): Promise<string | undefined> {
    const replaced = this.workbook.savedXml().at(0);
    this.workbook.store(xml);
    return Promise.resolve(replaced);
  }

  keepCopy(sheet: string, copy: string): void {
    this.copies.set(sheet, copy);
  }

  /** It is added with its part. */
  addSheet(name: string, tab: Tab): void {
    this.newTabs.set(name, tab);
  }

  enter(sheet: string, entries: CellEntry[]): Promise<void> {
    const { parts, grids } = this.contents;
    enterCells(parts, this.workbook.styles(), this.workbook.pathOf(sheet), sheet, entries);
    this.workbook.recalculateOnOpening();
    grids.set(sheet, withEntries(grids.get(sheet)!, entries));
    return Promise.resolve();
  }

  labelUnfinished(): void {
    // Nothing shows until `finish`.
  }

  labelFinished(): Promise<void> {
    return Promise.resolve();
  }

  fill(targets: Target[], _sameLanguage: boolean, onProgress: OnProgress): Promise<string> {
    onProgress(0);
    this.targets = targets;
    this.onProgress = onProgress;
    return Promise.resolve(this.workbook.savedXml()[0]);
  }

  present(): Promise<void> {
    // A part is made with its look.
    return Promise.resolve();
  }

  finish(): void {
    const { grids } = this.contents;
    const moves = this.tableMoves();
    if (moves.size > 0) this.moveFormulasElsewhere([...moves.values()]);
    // What her columns say of their own table was moved when they were carried over.
    const targets = this.targets.map((target) => ({
      ...target,
      sheet: movedInOwnColumns(target.sheet, movesBut(target.name, moves)),
    }));
    const existing = targets.filter(({ name }) => grids.has(name));
    const added = [...this.newTabs.keys()].flatMap((tab) => targets.filter(({ name }) => name === tab));
    const total = targets.reduce((sum, target) => sum + cellsOf(target), 0);
    let done = 0;
    for (const target of [...existing, ...added]) {
      if (added.includes(target)) this.add(target);
      else this.replace(target, moves);
      done += cellsOf(target);
      this.onProgress?.(done / total);
    }
    for (const target of targets)
      grids.set(target.name, { ...gridOf(target), isHidden: grids.get(target.name)?.isHidden });
    if (this.backup) this.writeBackup(this.backup);
    this.orderGridsAsTabs();
  }

  private tableMoves(): TableMoves {
    const moves: TableMoves = new Map();
    for (const { name, changedHeaders = [] } of this.targets) {
      const table = changedHeaders.length > 0 ? this.tableNameOn(this.workbook.pathOf(name)) : undefined;
      if (table !== undefined) moves.set(name, tableMove(table, changedHeaders));
    }
    return moves;
  }

  /** In names, and on the sheets that are not written again. */
  private moveFormulasElsewhere(moves: TableMove[]): void {
    const { parts, grids, names } = this.contents;
    this.workbook.moveFormulas(moves);
    for (const [name, formula] of names) names.set(name, withTablesMoved(formula, moves));
    for (const [sheet, grid] of grids) {
      if (this.targets.some(({ name }) => name === sheet)) continue;
      grids.set(sheet, moveOnSheet(parts, this.workbook.pathOf(sheet), grid, moves));
    }
  }

  private writeBackup(grid: Grid): void {
    const { parts, grids } = this.contents;
    const { sheet, cells } = grid;
    const rowAt = (row: number): string => rowXml(row, cells[row], () => 0);
    const bytes = worksheetBytes({ columns: [], frozenRows: 0, rowCount: cells.length, rowAt });
    if (grids.has(sheet)) parts.replace(this.workbook.pathOf(sheet), bytes);
    else this.workbook.addSheet(sheet, addWorksheet(parts, bytes), { state: "hidden" });
    grids.set(sheet, grid);
  }

  private add(target: Target): void {
    const { name, sheet } = target;
    const tab = this.newTabs.get(name)!;
    const layout = pageLayoutOf(sheet);
    const position = positionOf(tab, this.workbook.sheetNames());
    const tabColour = tabColourXml(tab.colour);
    this.workbook.addSheet(name, this.addPart(target, layout, this.freeTableName(sheet.kind), { tabColour }));
    this.workbook.moveLastSheet(position);
    this.workbook.repeatRows(name, repeatedRowsOf(layout));
    if (layout.printedColumns) this.workbook.printOnly(name, layout.printedColumns);
  }

  /** The survey lists the sheets in the order of the grids. */
  private orderGridsAsTabs(): void {
    const { grids } = this.contents;
    for (const name of this.workbook.sheetNames()) {
      const grid = grids.get(name);
      grids.delete(name);
      if (grid) grids.set(name, grid);
    }
  }

  /** The new table takes the old one's name, so that formulas pointing at it survive. */
  private replace(target: Target, moves: TableMoves): void {
    const { parts, grids } = this.contents;
    const { name, sheet } = target;
    const oldPath = this.workbook.pathOf(name);
    const old = parts.withoutCells(oldPath);
    const tableName = this.tableNameOn(oldPath) ?? this.freeTableName(sheet.kind);
    // Once a sheet repeats a row, its print settings are the user's.
    const firstRepeatedRow = this.workbook.firstRepeatedRow(name);
    const isSetUp = firstRepeatedRow !== undefined;
    const standing = grids.get(name)!.cells[headerRowOf(sheet.kind)]?.map(textOf) ?? [];
    const before = standing.map((header) => moves.get(name)?.header(header) ?? header);
    const now = sheet.columns.map(({ header }) => header);
    const validation = movedInXml(keptValidation(old, { before, now }), [...moves.values()]);
    const layout = pageLayoutOf(sheet);
    const kept = { printLike: isSetUp ? old : undefined, validation, tabColour: keptTabColour(old) };
    this.workbook.repoint(name, this.addPart(target, layout, tableName, kept));
    if (!isSetUp || lacksRepeatedTitle(layout, firstRepeatedRow))
      this.workbook.repeatRows(name, repeatedRowsOf(layout));
    if (layout.printedColumns) this.workbook.printOnly(name, layout.printedColumns);

    const copy = this.copies.get(name);
    if (copy === undefined) {
      parts.remove(oldPath);
      return;
    }
    this.workbook.addSheet(copy, oldPath);
    clearTabColour(parts, oldPath);
    grids.set(copy, { ...grids.get(name)!, sheet: copy, isHidden: false });
    this.moveOnCopy(copy, oldPath, movesBut(name, moves), this.freeTableName(sheet.kind));
  }

  /** Its table keeps its headers, under a new name that its own formulas follow. Those elsewhere stay with the name. */
  private moveOnCopy(copy: string, path: string, others: TableMove[], newName: string): void {
    const { parts, grids } = this.contents;
    const name = this.tableNameOn(path);
    const moves = name === undefined ? others : [...others, { ...tableMove(name, []), newName }];
    grids.set(copy, moveOnSheet(parts, path, grids.get(copy)!, moves));
    const table = this.tablePathOn(path);
    if (table === undefined) return;
    for (const attribute of ["name", "displayName"]) parts.edit(table).setAttribute(attribute, newName);
  }

  private addPart(
    target: Target,
    layout: PageLayout,
    tableName: string,
    { printLike, validation = "", tabColour }: Kept,
  ): string {
    const id = Math.max(0, ...this.tables().map((table) => Number(table.getAttribute("id")))) + 1;
    const print = printLike ? keptPrintSettings(printLike, layout) : newPrintSettings(layout);
    const result = { ...target, table: { id, name: tableName }, layout, print, validation, tabColour };
    return addResultSheet(this.contents.parts, this.workbook.styles(), result);
  }

  private tablePathOn(sheetPath: string): string | undefined {
    return this.contents.parts.links(sheetPath).find(({ kind }) => kind === "table")?.path;
  }

  private tableNameOn(sheetPath: string): string | undefined {
    const path = this.tablePathOn(sheetPath);
    return path === undefined ? undefined : (this.contents.parts.peek(path).getAttribute("displayName") ?? undefined);
  }

  private tables(): Element[] {
    const { parts } = this.contents;
    const types = parts.contentTypes();
    const paths = parts.paths().filter((path) => types.of(path)?.endsWith(".table+xml"));
    return paths.map((path) => parts.peek(path));
  }

  private freeTableName(kind: SheetKind): string {
    const tableNames = this.tables().map((table) => table.getAttribute("displayName") ?? "");
    return freeTableName(kind, [...tableNames, ...this.contents.names.keys()]);
  }
}
