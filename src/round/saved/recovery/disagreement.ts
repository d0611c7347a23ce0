import type { CopyOutline } from "../../../messages/en/recovery.ts";
import { Refusal } from "../../workbook/refusals.ts";
import type { Survey } from "../../workbook/workbook.ts";
import { type Saved, savedFromXml, seedOf, UnreadableSetup } from "../saved.ts";

/** Both copies can be read, and they tell different stories. */
export class Disagreement extends Refusal {}

/** Undefined if it is damaged. One from a newer version throws, since this version must choose nothing then. */
export function readableCopy(parts: string[]): Saved | undefined {
  try {
    return savedFromXml(parts);
  } catch (error) {
    if (error instanceof UnreadableSetup && error.code === "setupDamaged") return undefined;
    throw error;
  }
}

function outlineOf(saved: Saved | undefined): CopyOutline | undefined {
  if (!saved) return undefined;
  const { last, log = [], history } = saved;
  const times = [last, log.at(-1), history.at(-1)].flatMap((entry) => entry?.time ?? []);
  return { time: times.sort().at(-1), seed: seedOf(saved), steps: log.length };
}

/** What to throw when the part is not what the backup says. */
export function disagreementIn({ savedXml, backup, backupSheet = "" }: Survey): Refusal {
  const outlines = { stored: outlineOf(readableCopy(savedXml)), backup: outlineOf(readableCopy([backup!.xml])) };
  if (!outlines.stored && !outlines.backup) return new UnreadableSetup("setupDamaged");
  const Reason = outlines.stored && outlines.backup ? Disagreement : Refusal;
  return new Reason((findings) => findings.problem("copiesDisagree", { sheet: backupSheet, ...outlines }));
}
