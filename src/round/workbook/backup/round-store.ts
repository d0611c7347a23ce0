import { type Area, parseReference, referenceTo } from "../../../common/address.ts";
import type { Grid } from "../../../common/grid.ts";
import { type Areas, rangesIn } from "../../../intake/setup.ts";
import { uniqueName } from "../../../report/sheet.ts";
import { isMarker, rangeMarker } from "../markers.ts";
import { checkWritable, Refusal } from "../refusals.ts";
import type { Survey, Writer } from "../workbook.ts";
import { type Backup, BACKUP_SHEET, textsOfBackup } from "./backup-cells.ts";
import { digestOfPart, withRestored } from "./copies.ts";
import { digestOfFirstRow } from "./first-rows.ts";

export function coAuthorChanged(): Refusal {
  return new Refusal((findings) => findings.problem("coAuthorChanged"));
}

/** The one way to store a round and its markers, so that the backup always goes with them. */
export class RoundStore {
  private readonly references: Backup["references"] = {};
  private firstRows: Backup["firstRows"];

  constructor(
    private readonly survey: Survey,
    private readonly writer: Writer,
  ) {
    this.firstRows = { ...survey.backup?.firstRows };
    for (const [marker, reference] of withRestored(survey.names, survey.unfound)) {
      const area = isMarker(marker) ? parseReference(reference) : undefined;
      if (area) this.references[marker] = referenceTo(area);
    }
  }

  /** A backup that could not follow the part would disagree with it from then on. */
  checkWritable(): void {
    const { backupSheet, found } = this.survey;
    checkWritable(found, { adds: false, changes: backupSheet === undefined ? [] : [backupSheet] });
  }

  mark(marker: string, area: Area): void {
    this.writer.mark(marker, area);
    this.references[marker] = referenceTo(area);
  }

  /** `grids` are the sheets as they were read. */
  markInputs(areas: Areas, grids: Grid[]): void {
    for (const [range, area] of rangesIn(areas)) {
      this.mark(rangeMarker(range), area);
      const digest = digestOfFirstRow(grids, area);
      if (digest !== undefined) this.firstRows[rangeMarker(range)] = digest;
    }
  }

  /** Puts the lost markers back, and forgets those whose sheet is gone. */
  markRestored(): void {
    for (const [marker, area] of this.survey.restored) this.mark(marker, area);
    for (const marker of this.survey.unfound.keys()) delete this.references[marker];
  }

  /** The user has said that the ranges are right, whatever they now start with. */
  confirmRanges(): void {
    this.markRestored();
    this.firstRows = {};
  }

  /** A co-author's draw may have arrived since we last looked. It is then put back. */
  async replace(expected: string | undefined, next: string): Promise<void> {
    const replaced = await this.store(expected, next);
    if (replaced === undefined || replaced === expected) return;
    await this.store(next, replaced);
    throw coAuthorChanged();
  }

  private store(standing: string | undefined, xml: string): Promise<string | undefined> {
    const { references, firstRows } = this;
    const sheet = this.sheetForBackup();
    const replaces = standing === undefined ? undefined : digestOfPart(standing);
    if (sheet !== undefined) this.writer.backUp(sheet, textsOfBackup({ xml, replaces, references, firstRows }));
    return this.writer.store(xml);
  }

  /** Undefined if there is none and none can be added, which is no reason to stop. */
  private sheetForBackup(): string | undefined {
    const { backupSheet, structureProtected, sheets } = this.survey;
    if (backupSheet !== undefined || structureProtected) return backupSheet;
    return uniqueName(BACKUP_SHEET, sheets.keys(), (number) => `${BACKUP_SHEET} (${number})`);
  }
}
