import type { FindingGroup } from "../../intake/findings.ts";
import type { Plan } from "../../intake/setup.ts";
import { freeSheetName } from "../workbook/free-names.ts";
import { checkWritable } from "../workbook/refusals.ts";
import { currentSurvey } from "../workbook/workbook.ts";
import type { Session } from "./session.ts";

export interface Insertion {
  problems: FindingGroup[];
  /** The name of the new sheet, unless there were problems. */
  added?: string;
}

/** Adds a live sheet for the given plan, or else the saved one. An earlier live sheet is the user's, and stays. */
export async function insertFormulas(session: Session, draft?: Plan): Promise<Insertion> {
  const { workbook } = session;
  const { problems, sheet } = await session.ask("liveSheet", {}, draft);
  if (!sheet || !workbook.addFormulaSheet) return { problems };
  const survey = await currentSurvey(workbook);
  checkWritable(survey, { adds: true, changes: [] });
  const name = freeSheetName(sheet.name, survey.sheets.keys());
  await workbook.addFormulaSheet({ ...sheet, name });
  return { problems, added: name };
}
