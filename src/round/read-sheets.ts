import { rangesIn, type Plan } from "../intake/setup.ts";
import { savedPlan } from "./book.ts";
import type { JobInput, JobName, JobOutput } from "./jobs/jobs.ts";
import type { Request } from "./jobs/run.ts";
import { compute } from "./jobs/compute.ts";
import { Refusal } from "./refusals.ts";
import { currentLanguage } from "./language.ts";
import { readBook, readForGuessing } from "../excel/read.ts";
import { surveyWorkbook, type Survey } from "../excel/survey.ts";

// Questions about the workbook. None of them changes it.

export function planOf({ saved, names }: Survey): Plan {
  if (!saved) throw new Refusal((findings) => findings.problem("notSetUp"));
  return savedPlan(saved, names);
}

type Question = Exclude<JobName, "guess" | "run" | "audit">;

/** Asks about the given plan, or else the saved one, on the cells as they are now. */
export async function ask<Name extends Question>(
  name: Name,
  details: Omit<JobInput<Name>, keyof Request>,
  draft?: Plan,
  signal?: AbortSignal,
): Promise<JobOutput<Name>> {
  const request = await Excel.run(async (context): Promise<Request> => {
    const survey = await surveyWorkbook(context);
    const plan = draft ?? planOf(survey);
    const book = await readBook(context, survey, plan, name === "verify", () => signal?.throwIfAborted());
    return { book, plan, language: currentLanguage() };
  });
  return compute(name, { ...request, ...details }, signal);
}

export async function guessFromWorkbook(): Promise<Plan> {
  const { grids, sheets } = await Excel.run(async (context) => {
    const survey = await surveyWorkbook(context);
    return { grids: await readForGuessing(context, survey), sheets: survey.sheets };
  });
  const plan = await compute("guess", { grids });
  // A table that reaches the end of what was glanced at runs to the foot of its sheet.
  for (const [, area] of rangesIn(plan.areas)) {
    const [grid, used] = [grids.find(({ sheet }) => sheet === area.sheet)!, sheets.get(area.sheet)!.used!];
    if (area.top + area.rows === grid.top + grid.cells.length) area.rows = used.top + used.rows - area.top;
  }
  return plan;
}
