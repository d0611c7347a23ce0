import type { CellRef } from "../../../common/address.ts";
import { type FindingGroup, Findings } from "../../../intake/findings.ts";
import { Refusal } from "../../workbook/refusals.ts";
import type { LostRound, Survey } from "../../workbook/workbook.ts";
import { savedIn } from "../in-workbook.ts";
import { factsOfRange, unmovedRanges } from "./unmoved-ranges.ts";

export function factsOfLost({ sheet, time, seed }: LostRound): { at: CellRef; time: string; seed?: string } {
  return { at: { sheet, row: 0, column: 0 }, time, seed };
}

/** For anything but setting that round up again. */
export function lostRoundRefusal(lost: LostRound): Refusal {
  return new Refusal((findings) => {
    findings.problem("roundLost", factsOfLost(lost));
    if (lost.hadOffers) findings.warning("offersLost");
  });
}

/** Says what a workbook has lost, and what has been restored. */
export function tellOfLosses(survey: Survey, findings: Findings): void {
  const saved = savedIn(survey);
  const { backupSheet: sheet = "", backup, savedXml, restored, unfound, lost } = survey;
  if (survey.isBackupDamaged) findings.warning("backupDamaged", { sheet, hasSetup: saved !== undefined });
  if (lost) findings.warning("roundLost", factsOfLost(lost));
  if (lost?.hadOffers) findings.warning("offersLost");
  // A first run that failed between its two writes has lost nothing.
  if (!backup || (backup.replaces === undefined && saved?.writing)) return;
  if (savedXml.length === 0 || restored.size > 0)
    findings.warning("setupRestored", { sheet, onlyMarkers: savedXml.length > 0 });
  for (const range of unmovedRanges(survey, saved))
    if (range.isRestored) findings.warning("rangeRestored", factsOfRange(range));
  for (const area of unfound.values()) findings.warning("sheetUnfound", { sheet: area.sheet });
}

export function lossesOf(survey: Survey): FindingGroup[] {
  const findings = new Findings();
  tellOfLosses(survey, findings);
  return findings.list();
}
