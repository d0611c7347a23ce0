import type { Area, CellRef } from "../common/address.ts";
import { type Cell, crop, extentOf, type Grid, inCalendar, onSheet } from "../common/grid.ts";
import { areaOfCell, grow } from "../intake/regions.ts";
import { repeatedRowsOf } from "../report/look/page-layout.ts";
import { isTabOf } from "../round/saved/recovery/our-tabs.ts";
import { savedFromXml, type Saved } from "../round/saved/saved.ts";
import { backupTextsOf, isNamedLikeBackup } from "../round/workbook/backup/backup-cells.ts";
import type { SheetDisplay } from "../round/workbook/display-facts.ts";
import {
  surveyOf,
  type InputGrid,
  type OnProgress,
  type SheetFacts,
  type SheetRequest,
  type Survey,
  type Visit,
  type Workbook,
} from "../round/workbook/workbook.ts";
import { openPackage } from "./package/open-package.ts";
import { Package } from "./package/package.ts";
import { children, isOn } from "./package/xml.ts";
import { DisplayReader } from "./reading/display.ts";
import { holdsExtras } from "./reading/extras.ts";
import { readContents, type Contents } from "./reading/read.ts";
import { addInputSheet, markDecimalCommas } from "./writing/input-sheet.ts";
import { WorkbookPart } from "./writing/workbook-part.ts";
import { XlsxWriter } from "./writing/writer.ts";

/** An .xlsx file in memory. Nobody else can change it, so it raises no events. */
export class XlsxWorkbook implements Workbook {
  private readonly part: WorkbookPart;
  private selection?: Area;

  private constructor(private readonly contents: Contents) {
    this.part = new WorkbookPart(contents.parts);
  }

  /** Throws UnreadableFile. */
  static open(bytes: Uint8Array, onProgress?: OnProgress): XlsxWorkbook {
    return new XlsxWorkbook(readContents(bytes, onProgress));
  }

  /** Reads no cells unless the part is gone and a backup may be left. Throws if the file or the setup is damaged. */
  static savedIn(bytes: Uint8Array): Saved | undefined {
    const part = new WorkbookPart(openPackage(bytes, { withoutSheets: true }));
    const mayBeOurs = (sheet: string): boolean => isNamedLikeBackup(sheet) || isTabOf("record", sheet);
    const needsBackup = part.savedXml().length === 0 && part.sheetNames().some(mayBeOurs);
    return savedFromXml(needsBackup ? XlsxWorkbook.open(bytes).survey().roundXml : part.savedXml());
  }

  static empty(): XlsxWorkbook {
    return new XlsxWorkbook({ parts: new Package(), names: new Map(), grids: new Map() });
  }

  /** Any part that was not changed keeps its bytes. */
  toBytes(onProgress?: OnProgress): Uint8Array {
    return this.part.toBytes(onProgress);
  }

  hasMacros(): boolean {
    return this.contents.parts.hasMacroType();
  }

  /** For a view of the sheets. */
  cellsIn(area: Area): Cell[][] {
    const grid = this.read({ sheet: area.sheet, area });
    return inCalendar(grid, { isFrom1904: this.part.countsDatesFrom1904() }).cells;
  }

  /** For a view of the sheets, in which the user can point at cells. */
  select(area: Area): void {
    this.selection = area;
  }

  /** Puts a plain sheet in the place of the one that has its name. That one is gone, unless the grid says to keep it. */
  replaceInputSheet({ keepAs, ...grid }: InputGrid): void {
    const { parts, grids } = this.contents;
    const oldPath = this.part.pathOf(grid.sheet);
    const old = grids.get(grid.sheet)!;
    this.part.repoint(grid.sheet, addInputSheet(parts, this.part.styles(), grid));
    grids.set(grid.sheet, { ...grid, isHidden: old.isHidden });
    if (keepAs === undefined) parts.remove(oldPath);
    else {
      this.part.addSheet(keepAs, oldPath);
      grids.set(keepAs, { ...onSheet(old, keepAs), isHidden: false });
    }
  }

  async visit<Result>(work: (visit: Visit) => Promise<Result>): Promise<Result> {
    let writer: XlsxWriter | undefined;
    try {
      return await work({
        survey: this.survey(),
        activeSheet: () => Promise.resolve(this.activeSheet()),
        read: (requests) => Promise.resolve(requests.map((request) => this.read(request))),
        readDisplays: (sheets) => Promise.resolve(this.readDisplays(sheets)),
        addInputSheets: (grids) => Promise.resolve(this.addInputSheets(grids)),
        startWriting: () => {
          writer = new XlsxWriter(this.contents, this.part);
          return Promise.resolve(writer);
        },
      });
    } finally {
      writer?.finish();
    }
  }

  selectedArea(widen: boolean): Promise<Area> {
    const area = this.selection ?? { sheet: this.activeSheet(), top: 0, left: 0, rows: 1, columns: 1 };
    const grid = this.contents.grids.get(area.sheet);
    const standsForBlock = widen && grid && area.rows * area.columns === 1;
    return Promise.resolve(standsForBlock ? grow(grid, area, ["up", "down", "left", "right"]) : area);
  }

  goTo(cell: CellRef): Promise<void> {
    this.select(areaOfCell(cell));
    return Promise.resolve();
  }

  watch(): Promise<void> {
    return Promise.resolve();
  }

  onEvent(): () => void {
    return () => undefined;
  }

  platform(): string {
    return "An .xlsx file";
  }

  private activeSheet(): string {
    const firstVisible = [...this.contents.grids.values()].find(({ isHidden }) => !isHidden);
    return this.selection?.sheet ?? firstVisible?.sheet ?? "";
  }

  /** What needs the sheet's XML is found out only if it is asked for. */
  private factsOf(grid: Grid): SheetFacts {
    const { parts } = this.contents;
    const path = (): string => this.part.pathOf(grid.sheet);
    return {
      id: grid.sheet,
      used: grid.cells.length > 0 ? extentOf(grid) : undefined,
      isHidden: grid.isHidden === true,
      get isProtected() {
        return (
          parts.has(path()) &&
          children(parts.withoutCells(path()), "sheetProtection").some((lock) => isOn(lock.getAttribute("sheet")))
        );
      },
      get wouldLoseExtras() {
        return holdsExtras(parts, path());
      },
    };
  }

  private survey(): Survey {
    const { grids, names } = this.contents;
    return surveyOf({
      sheets: new Map(Array.from(grids, ([name, grid]) => [name, this.factsOf(grid)])),
      names: new Map(names),
      readOnly: false,
      structureProtected: this.part.isStructureProtected(),
      isFrom1904: this.part.countsDatesFrom1904(),
      savedXml: this.part.savedXml(),
      backups: backupTextsOf(grids.values()),
    });
  }

  /** Merges and formulas were taken in when the file was opened. */
  private read({ sheet, area }: SheetRequest): Grid {
    const grid = this.contents.grids.get(sheet) ?? { sheet, top: 0, left: 0, cells: [] };
    return area ? crop(grid, area) : grid;
  }

  private readDisplays(sheets: string[]): SheetDisplay[] {
    const reader = new DisplayReader(this.contents.parts);
    return sheets.map((sheet) => reader.read(this.read({ sheet }), this.part.pathOf(sheet)));
  }

  private addInputSheet(grid: InputGrid): void {
    this.part.addSheet(grid.sheet, addInputSheet(this.contents.parts, this.part.styles(), grid));
    this.part.repeatRows(grid.sheet, repeatedRowsOf({ headerRow: 0 }));
    if (grid.decimalComma) markDecimalCommas(this.part, this.contents.names, grid.sheet);
    this.contents.grids.set(grid.sheet, grid);
  }

  private addInputSheets(grids: InputGrid[]): void {
    for (const grid of grids) {
      if (grid.keepAs === undefined) this.addInputSheet(grid);
      else this.replaceInputSheet(grid);
    }
    this.select({ sheet: grids[0].sheet, top: 0, left: 0, rows: 1, columns: 1 });
  }
}
