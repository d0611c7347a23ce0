import type { Area, CellRef } from "../../common/address.ts";
import type { Cell, Grid } from "../../common/grid.ts";
import type { FindingGroup } from "../../intake/findings.ts";
import { areaOfCell } from "../../intake/regions.ts";
import type { Setup } from "../../intake/setup.ts";
import { savedUnlessDisputed } from "../../round/saved/in-workbook.ts";
import { seedOf } from "../../round/saved/saved.ts";
import { addInputSheets } from "../../round/workbook/add-inputs.ts";
import { during } from "../../round/workbook/unexpected.ts";
import {
  currentSurvey,
  type SheetFacts,
  type Survey,
  surveyOf,
  type Visit,
  type Workbook,
  type WorkbookEvent,
  type Writer,
} from "../../round/workbook/workbook.ts";
import type { Connection } from "./connection.ts";
import type { OpenedFiles } from "./open-files.ts";
import { remoteWriter } from "./remote-writer.ts";

/** What the page shows of the workbook around the screens. */
export interface Shown {
  sheets: Map<string, SheetFacts>;
  /** Counts the changes to its cells. */
  revision: number;
  selection?: Area;
  /** The cell to bring into view. A new object is a new request. */
  wanted?: CellRef;
  /** What would be lost if the page were closed now. */
  unsaved?: "results" | "draw";
}

function storedIn({ savedXml, backup, restored }: Survey): string {
  return [...savedXml, backup?.xml, restored.size].join();
}

/** The `xlsx` adapter in its worker, as the screens and the view of the sheets use it. */
export class OpenWorkbook implements Workbook {
  private shown: Shown = { sheets: new Map(), revision: 0 };
  private readonly listeners = new Set<() => void>();
  private readonly eventListeners = new Set<(event: WorkbookEvent) => void>();
  private lastVisit = 0;
  /** As in the file that she has. */
  private safe?: Survey;
  /** Replies and numbers that she has entered change no saved setup, and are counted instead. */
  private readonly entries = { made: 0, safe: 0 };

  constructor(
    private readonly connection: Connection,
    readonly name: string,
  ) {}

  readonly current = (): Shown => this.shown;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  async visit<Result>(work: (visit: Visit) => Promise<Result>): Promise<Result> {
    const { connection } = this;
    this.lastVisit++;
    const id = this.lastVisit;
    const survey = surveyOf(await during("reading", () => connection.call("beginVisit", id)));
    const ask = <Value>(method: keyof Visit, ...given: unknown[]): Promise<Value> =>
      connection.call("onVisit", id, method, given) as Promise<Value>;
    let hasWritten = false;
    try {
      return await work({
        survey,
        activeSheet: () => Promise.resolve(this.shown.selection?.sheet),
        read: (requests) => during("reading", () => ask("read", requests)),
        readDisplays: (sheets) => during("reading", () => ask("readDisplays", sheets)),
        addInputSheets: async (grids) => {
          hasWritten = true;
          await ask("addInputSheets", grids);
          this.show({ sheet: grids[0].sheet, row: 0, column: 0 });
        },
        startWriting: async (existing) => {
          hasWritten = true;
          const writer = await remoteWriter(connection, id, existing);
          const enter: Writer["enter"] = (...given) => {
            this.entries.made++;
            return writer.enter(...given);
          };
          return { ...writer, enter };
        },
      });
    } finally {
      await during("writing", () => connection.call("endVisit", id));
      if (hasWritten) await this.lookAgain();
    }
  }

  /** Returns how the workbook stands. */
  async lookAgain(): Promise<Survey> {
    const survey = await currentSurvey(this);
    const { sheets } = survey;
    const seed = seedOf(savedUnlessDisputed(survey));
    this.safe ??= survey;
    const hasChanged = storedIn(survey) !== storedIn(this.safe) || this.entries.made > this.entries.safe;
    const lost = seed === undefined || seed === seedOf(savedUnlessDisputed(this.safe)) ? "results" : "draw";
    const [sheet] = [...sheets].find(([, { isHidden }]) => !isHidden) ?? [];
    const first = sheet === undefined ? undefined : areaOfCell({ sheet, row: 0, column: 0 });
    const { revision, selection = first } = this.shown;
    this.update({ sheets, revision: revision + 1, selection, unsaved: hasChanged ? lost : undefined });
    return survey;
  }

  select(selection: Area): void {
    this.update({ selection });
  }

  selectedArea(widen: boolean): Promise<Area> {
    const area = this.shown.selection ?? areaOfCell({ sheet: "", row: 0, column: 0 });
    return widen ? this.connection.call("widened", area) : Promise.resolve(area);
  }

  goTo(cell: CellRef): Promise<void> {
    // A cell of a file of replies is on no sheet.
    if (this.shown.sheets.has(cell.sheet)) this.show(cell);
    return Promise.resolve();
  }

  /** Nobody else can change it. */
  watch(): Promise<void> {
    return Promise.resolve();
  }

  onEvent(listener: (event: WorkbookEvent) => void): () => void {
    this.eventListeners.add(listener);
    return () => this.eventListeners.delete(listener);
  }

  platform(): string {
    return `The web page, in ${navigator.userAgent}`;
  }

  cellsIn(area: Area): Promise<Cell[][]> {
    return this.connection.call("cellsIn", area);
  }

  /** With `setup`, only a file that looks like replies to that round. */
  openReplies(file: File, setup?: Setup): Promise<Pick<OpenedFiles, "replies" | "findings">> {
    return during("reading", () => this.connection.call("openReplies", file, setup));
  }

  openAsSheets(files: File[]): Promise<{ grids?: Grid[]; findings: FindingGroup[] }> {
    return during("reading", () => this.connection.call("openAsSheets", files));
  }

  /** The screens hear of it as they would of typing in Excel, and look at the cells again. */
  async addSheets(grids: Grid[]): Promise<void> {
    for (const { sheet } of await addInputSheets(this, grids)) {
      for (const listener of this.eventListeners) listener({ kind: "edited", sheetId: sheet });
    }
  }

  /** Hands the file to `save`, and from then on takes its contents to be safe. */
  async download(save: (file: Blob, name: string) => void): Promise<void> {
    // Looked at first, so that a run which ends meanwhile still counts as unsaved.
    const survey = await currentSurvey(this);
    const { made } = this.entries;
    save(await this.connection.call("toBlob"), this.name);
    this.safe = survey;
    this.entries.safe = made;
    await this.lookAgain();
  }

  close(): void {
    this.connection.close();
  }

  private show(cell: CellRef): void {
    this.update({ selection: areaOfCell(cell), wanted: { ...cell } });
  }

  private update(change: Partial<Shown>): void {
    this.shown = { ...this.shown, ...change };
    for (const listener of this.listeners) listener();
  }
}
