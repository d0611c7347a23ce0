import { crop, extentOf, type Grid } from "../../common/grid.ts";
import {
  surveyOf,
  type SheetFacts,
  type SheetRequest,
  type Visit,
  type Workbook,
  type WorkbookFacts,
} from "../../round/workbook/workbook.ts";

export type Stored = Pick<WorkbookFacts, "names" | "savedXml" | "backups" | "isFrom1904">;

function refuse(): Promise<never> {
  return Promise.reject(new Error("This workbook can only be read."));
}

function factsOf(grid: Grid): SheetFacts {
  const isHidden = grid.isHidden === true;
  return { id: grid.sheet, used: extentOf(grid), isHidden, isProtected: false, wouldLoseExtras: false };
}

/**
 * A file's sheets together with those from flags and other files, for a job that writes no workbook.
 * Making a real workbook of a long text file would take longer than the job.
 */
export class ReadOnlyWorkbook implements Workbook {
  readonly selectedArea = refuse;
  readonly goTo = refuse;

  constructor(
    private readonly grids: Grid[],
    private readonly stored: Stored,
  ) {}

  visit<Result>(work: (visit: Visit) => Promise<Result>): Promise<Result> {
    const byName = new Map(this.grids.map((grid) => [grid.sheet, grid]));
    const read = ({ sheet, area }: SheetRequest): Grid => (area ? crop(byName.get(sheet)!, area) : byName.get(sheet)!);
    const sheets = new Map(this.grids.map((grid) => [grid.sheet, factsOf(grid)]));
    return work({
      survey: surveyOf({ ...this.stored, sheets, readOnly: true, structureProtected: false }),
      read: (requests) => Promise.resolve(requests.map(read)),
      activeSheet: refuse,
      readDisplays: refuse,
      addInputSheets: refuse,
      startWriting: refuse,
    });
  }

  watch(): Promise<void> {
    return Promise.resolve();
  }

  onEvent(): () => void {
    return () => undefined;
  }

  platform(): string {
    return "The command";
  }
}
