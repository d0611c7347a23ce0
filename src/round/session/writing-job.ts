import { hasSameCells, type Grid } from "../../common/grid.ts";
import type { FindingGroup } from "../../intake/findings.ts";
import type { Plan } from "../../intake/setup.ts";
import { wordsFor, type Language } from "../../messages/index.ts";
import { PAPER_KINDS, SEASON_SHEETS, SHEET_KINDS } from "../../report/sheet.ts";
import { readBook, type Book, type Request } from "../saved/book.ts";
import { planOf, savedIn } from "../saved/in-workbook.ts";
import { publish, type Publication } from "../saved/publish.ts";
import type { Saved } from "../saved/saved.ts";
import { during } from "../workbook/unexpected.ts";
import type { Survey, Visit, Workbook } from "../workbook/workbook.ts";

// Carries out a job whose output goes into the workbook: read, compute, write.

const KEPT_CURRENT = [...SEASON_SHEETS, ...PAPER_KINDS];

export interface Progress {
  step: "reading" | "computing" | "writing";
  fraction?: number;
}

export interface WritingOutput {
  findings: FindingGroup[];
  publication?: Publication;
}

export interface WritingJob<Output> {
  /** Without it, the saved plan is used. */
  draft?: Plan;
  /** Whether the plan replaces a saved one. */
  savesPlan: boolean;
  /** After offers it needs only the sheets that stay current. */
  isStep?: boolean;
  work: (request: Request, signal: AbortSignal) => Promise<Output>;
}

export interface Outcome<Output> {
  output: Output;
  /** How the workbook stands afterwards. Missing if nothing was written. */
  written?: { survey: Survey; saved: Saved; plan: Plan; copies: string[] };
}

interface Surroundings {
  workbook: Workbook;
  language: Language;
  signal: AbortSignal;
  /** Throws if the user has asked to stop. */
  advance: (progress: Progress) => void;
}

/** Excel may announce the last run's writes late, with no sign that they were ours. A second look settles it. */
async function dropFalseAlarms(
  workbook: Workbook,
  survey: Survey,
  book: Book,
  editedSheetIds: Set<string>,
): Promise<void> {
  const idOf = ({ sheet }: Grid): string => survey.sheets.get(sheet)?.id ?? "";
  const suspects = Object.values(book.results).filter((grid) => editedSheetIds.has(idOf(grid)));
  if (suspects.length === 0) return;
  // Taken out before the look, so that typing during it counts.
  for (const grid of suspects) editedSheetIds.delete(idOf(grid));
  const now = await workbook.visit((visit) => visit.read(suspects.map(({ sheet }) => ({ sheet, asFormulas: true }))));
  for (const [index, grid] of suspects.entries()) {
    if (!hasSameCells(grid, now[index])) editedSheetIds.add(idOf(grid));
  }
}

async function carryOut<Output extends WritingOutput>(
  visit: Visit,
  { draft, savesPlan, isStep, work }: WritingJob<Output>,
  { workbook, language, signal, advance, editedSheetIds }: Surroundings & { editedSheetIds: Set<string> },
): Promise<Outcome<Output>> {
  const { survey } = visit;
  const saved = savedIn(survey);
  const plan = draft ?? planOf(survey);
  const results = isStep && saved?.season && !saved.sample ? KEPT_CURRENT : SHEET_KINDS;
  const book = await readBook(visit, plan, {
    results,
    onProgress: (fraction) => advance({ step: "reading", fraction }),
  });

  advance({ step: "computing" });
  const output = await work({ book, plan, language }, signal);
  const { publication } = output;
  if (!publication) return { output };

  await dropFalseAlarms(workbook, survey, book, editedSheetIds);
  const remembered = savesPlan || !saved ? plan : undefined;
  const { copies, resultSheets } = await during("writing", () =>
    publish(visit, publication, {
      plan: remembered,
      shown: book.results,
      editedSheetIds,
      words: wordsFor(language),
      onProgress: (fraction) => advance({ step: "writing", fraction }),
    }),
  );
  const after = { ...survey, resultSheets };
  return { output, written: { survey: after, saved: publication.saved, plan: remembered ?? planOf(survey), copies } };
}

/** Only edits from here on are noted. Earlier ones are about to be read, and may be the last run's own writes. */
export async function readComputeWrite<Output extends WritingOutput>(
  visit: Visit,
  job: WritingJob<Output>,
  surroundings: Surroundings,
): Promise<Outcome<Output>> {
  const editedSheetIds = new Set<string>();
  const stopListening = surroundings.workbook.onEvent(({ kind, sheetId }) => {
    if (kind === "edited") editedSheetIds.add(sheetId);
  });
  try {
    return await carryOut(visit, job, { ...surroundings, editedSheetIds });
  } finally {
    stopListening();
  }
}
