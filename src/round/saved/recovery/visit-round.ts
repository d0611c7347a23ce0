import { resultSheetNames } from "../../workbook/markers.ts";
import type { Survey, Visit, Workbook } from "../../workbook/workbook.ts";
import { isTabOf } from "./our-tabs.ts";

/** Those whose names an office is unlikely to give a sheet of its own. */
const TELLING_KINDS = ["record", "assignment", "probabilities", "lottery", "outcomes", "frozen"] as const;

/** Told without reading a cell, so that an ordinary workbook takes no further round trip. */
function mayHoldLostRound({ roundXml, names, sheets }: Survey): boolean {
  const isOurs = (sheet: string): boolean => TELLING_KINDS.some((kind) => isTabOf(kind, sheet));
  return roundXml.length === 0 && (resultSheetNames(names).size > 0 || [...sheets.keys()].some(isOurs));
}

/** A visit that also recognises a round of which only the sheets are left. */
export function visitRound<Result>(workbook: Workbook, work: (visit: Visit) => Promise<Result>): Promise<Result> {
  return workbook.visit(async (visit) => {
    if (!mayHoldLostRound(visit.survey)) return work(visit);
    const { withLostRound } = await import(/* webpackChunkName: "lost-round" */ "./find-lost-round.ts");
    return work({ ...visit, survey: await withLostRound(visit) });
  });
}
