import type { Grid } from "../../common/grid.ts";
import type { Plan } from "../../intake/setup.ts";
import type { Language } from "../../messages/index.ts";
import type { PaperKind, SheetKind } from "../../report/sheet.ts";
import type { SheetDisplay } from "../workbook/display-facts.ts";
import type { OnProgress } from "../workbook/workbook.ts";
import type { Saved } from "./saved.ts";

// What has been read from a workbook, as the plain data that jobs work on.

export type ResultGrids = Partial<Record<SheetKind, Grid>>;

export interface Book {
  /** The user's own sheets. Of one that the plan does not name, a glance at its top is enough. */
  grids: Grid[];
  results: ResultGrids;
  saved?: Saved;
  /** The one among `grids` that holds the replies to offers. */
  repliesSheet?: string;
  /** How the result sheets and the inputs show their cells. Read only for verifying. */
  displays?: SheetDisplay[];
}

/** What every job is given. */
export interface Request {
  book: Book;
  plan: Plan;
  language: Language;
  /** The papers to make, besides those that the workbook keeps already. */
  papers?: PaperKind[];
  /** Told at a few points how far the job has come. Not for a job in a worker. */
  onProgress?: OnProgress;
}
