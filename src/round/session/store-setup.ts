import type { Setup } from "../../intake/setup.ts";
import { savedIn } from "../saved/in-workbook.ts";
import { disagreementIn, readableCopy } from "../saved/recovery/disagreement.ts";
import { withDrawsOf } from "../saved/recovery/draws-set-aside.ts";
import { type Saved, savedToXml } from "../saved/saved.ts";
import { requireStage } from "../saved/stage.ts";
import { RoundStore } from "../workbook/backup/round-store.ts";
import type { Visit, Workbook } from "../workbook/workbook.ts";

async function openStore(visit: Visit): Promise<RoundStore> {
  const store = new RoundStore(visit.survey, await visit.startWriting([]));
  store.checkWritable();
  return store;
}

/** Stores a change of what the workbook remembers that bears on no result, and so writes no sheet. */
export function storeSaved(workbook: Workbook, change: (saved: Saved) => Saved): Promise<void> {
  return workbook.visit(async (visit) => {
    const { saved } = requireStage("storeSetup", savedIn(visit.survey));
    const store = await openStore(visit);
    await store.replace(visit.survey.savedXml.at(0), savedToXml(change(saved)));
  });
}

export function storeSetup(workbook: Workbook, change: (setup: Setup) => Setup): Promise<void> {
  return storeSaved(workbook, (saved) => ({ ...saved, setup: change(saved.setup) }));
}

/** One of two copies that disagree, or the input ranges at their addresses of the last run. */
export const KEEPABLE = ["stored", "backup", "ranges"] as const;
export type Keepable = (typeof KEEPABLE)[number];

/** Does nothing if there is no such choice to make. */
export function keep(workbook: Workbook, what: Keepable): Promise<void> {
  return workbook.visit(async (visit) => {
    const { savedXml, roundXml, backup, copiesDiffer } = visit.survey;
    if (what === "ranges" ? !backup : !copiesDiffer) return;
    if (copiesDiffer) {
      const disagreement = disagreementIn(visit.survey);
      const copies = { stored: readableCopy(savedXml), backup: readableCopy([backup!.xml]) };
      const kept = what === "ranges" ? undefined : copies[what];
      if (!kept) throw disagreement;
      const settled = withDrawsOf(what === "backup" ? copies.stored : copies.backup, kept);
      return (await openStore(visit)).replace(savedXml.at(0), savedToXml(settled));
    }
    const store = await openStore(visit);
    store.confirmRanges();
    await store.replace(savedXml.at(0), roundXml[0]);
  });
}
