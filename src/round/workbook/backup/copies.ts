import { type Area, parseReference, referenceTo } from "../../../common/address.ts";
import { sha256Hex } from "../../../common/sha256.ts";
import { type DefinedNames, isMarker } from "../markers.ts";
import { type Backup, backupFrom, type BackupTexts, isNamedLikeBackup, isOurBackup } from "./backup-cells.ts";

// A round is kept twice: in a custom XML part with hidden names, and in the cells of the backup sheet.

export interface Copies {
  /** Missing if the workbook has none. */
  backupSheet?: string;
  /** Missing unless that sheet holds a sound one. */
  backup?: Backup;
  isBackupDamaged: boolean;
  /** The parts, or else the backup's text of them. */
  roundXml: string[];
  copiesDiffer: boolean;
  /** The markers that the workbook has lost, with what they are taken to mark. */
  restored: ReadonlyMap<string, Area>;
  /** Those whose sheet is not there under its old name. */
  unfound: ReadonlyMap<string, Area>;
}

interface Found {
  sheets: { has(sheet: string): boolean };
  names: DefinedNames;
  savedXml: string[];
  backups: BackupTexts;
}

/** Excel may give a part back with another prefix, or with its quotes escaped. */
export function contentOfPart(xml: string): string | undefined {
  return /<(?:\w+:)?round\b[^>]*>([^<]*)</.exec(xml)?.[1].replaceAll("&quot;", '"').replaceAll("&apos;", "'");
}

export function digestOfPart(xml: string): string {
  return sha256Hex(contentOfPart(xml) ?? xml);
}

/** The backup is written first. A run that failed before it stored the part has left the one that it names. */
function agrees(part: string, { xml, replaces }: Backup): boolean {
  return contentOfPart(part) === contentOfPart(xml) || digestOfPart(part) === replaces;
}

export function copiesIn({ sheets, names, savedXml, backups }: Found): Copies {
  const ours = [...backups].filter(([, found]) => isOurBackup(found));
  const [backupSheet, texts = []] = ours.find(([sheet]) => isNamedLikeBackup(sheet)) ?? ours.at(0) ?? [];
  const backup = backupFrom(texts);
  const restored = new Map<string, Area>();
  const unfound = new Map<string, Area>();
  for (const [marker, reference] of Object.entries(backup?.references ?? {})) {
    const area = parseReference(reference);
    if (area && isMarker(marker) && !names.has(marker)) (sheets.has(area.sheet) ? restored : unfound).set(marker, area);
  }
  return {
    backupSheet,
    backup,
    isBackupDamaged: texts.length > 0 && !backup,
    roundXml: savedXml.length === 0 && backup ? [backup.xml] : savedXml,
    copiesDiffer: backup !== undefined && !savedXml.every((part) => agrees(part, backup)),
    restored,
    unfound,
  };
}

export function withRestored(names: DefinedNames, restored: Copies["restored"]): DefinedNames {
  return new Map([...names, ...Array.from(restored, ([marker, area]) => [marker, referenceTo(area)] as const)]);
}
