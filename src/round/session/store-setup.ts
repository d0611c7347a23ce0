import type { Setup } from "../../intake/setup.ts";
import { savedIn } from "../saved/in-workbook.ts";
import { savedToXml } from "../saved/saved.ts";
import { checkWritable, Refusal } from "../workbook/refusals.ts";
import type { Workbook } from "../workbook/workbook.ts";
import { replaceSaved } from "../workbook/write-results.ts";

/** Stores a change of the saved setup that bears on no result, and so writes no sheet. */
export function storeSetup(workbook: Workbook, change: (setup: Setup) => Setup): Promise<void> {
  return workbook.visit(async (visit) => {
    const saved = savedIn(visit.survey);
    if (!saved) throw new Refusal((findings) => findings.problem("notSetUp"));
    if (saved.writing) throw new Refusal((findings) => findings.problem("unfinished"));
    checkWritable(visit.survey, { adds: false, changes: [] });
    const writer = await visit.startWriting([]);
    await replaceSaved(writer, visit.survey.savedXml.at(0), savedToXml({ ...saved, setup: change(saved.setup) }));
  });
}
