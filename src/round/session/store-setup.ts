import type { Setup } from "../../intake/setup.ts";
import { savedIn } from "../saved/in-workbook.ts";
import { type Saved, savedToXml } from "../saved/saved.ts";
import { requireStage } from "../saved/stage.ts";
import { checkWritable } from "../workbook/refusals.ts";
import type { Workbook } from "../workbook/workbook.ts";
import { replaceSaved } from "../workbook/write-results.ts";

/** Stores a change of what the workbook remembers that bears on no result, and so writes no sheet. */
export function storeSaved(workbook: Workbook, change: (saved: Saved) => Saved): Promise<void> {
  return workbook.visit(async (visit) => {
    const { saved } = requireStage("storeSetup", savedIn(visit.survey));
    checkWritable(visit.survey, { adds: false, changes: [] });
    const writer = await visit.startWriting([]);
    await replaceSaved(writer, visit.survey.savedXml.at(0), savedToXml(change(saved)));
  });
}

export function storeSetup(workbook: Workbook, change: (setup: Setup) => Setup): Promise<void> {
  return storeSaved(workbook, (saved) => ({ ...saved, setup: change(saved.setup) }));
}
