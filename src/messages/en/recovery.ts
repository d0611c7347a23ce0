import { counted } from "./grammar.ts";
import { terms } from "./terms.ts";

/** What tells one copy of the setup from the other. */
export interface CopyOutline {
  time?: string;
  seed?: string;
  steps: number;
}

interface Range {
  role: keyof typeof terms.roles;
  cells: string;
}

interface Lost {
  time: string;
  seed?: string;
}

function outline(copy: CopyOutline | undefined): string {
  if (!copy) return "is damaged, and has been left as it is";
  const time = copy.time ? `was last run at ${copy.time}` : "has never been run";
  const draw = copy.seed === undefined ? "no draw" : `the seed "${copy.seed}"`;
  return `${time}, with ${draw} and ${counted(copy.steps, "step")} on Log`;
}

export const recovery = {
  keep: { stored: "Keep the stored setup", backup: "Keep the backup", ranges: "The ranges are right" },
  keepDraw: "Keep that draw",
  reasonForReopening: "The saved setup was lost",
  findings: {
    setupRestored: ({ sheet, onlyMarkers }: { sheet: string; onlyMarkers: boolean }) =>
      onlyMarkers
        ? `Another program removed the marks on this round's ranges and sheets. They have been restored from the hidden sheet "${sheet}".`
        : `Another program removed the setup stored in this workbook. The setup, with any draw and offers, has been restored from the hidden sheet "${sheet}".`,
    rangeRestored: ({ role, cells }: Range) =>
      `"${terms.roles[role]}" was restored as ${cells}, where it stood at the last run. Check that these are still its cells.`,
    rangeMoved: ({ role, cells }: Range) =>
      `"${terms.roles[role]}" stood in ${cells} at the last run, but other cells now stand in its first row. Rows or columns may have been inserted. Choose its cells again, or confirm that they are right.`,
    sheetUnfound: ({ sheet }: { sheet: string }) =>
      `The round used a sheet "${sheet}", which could not be found. If it was renamed, give it that name again.`,
    repliesSheetRenamed: ({ sheet, renamed }: { sheet: string; renamed: string }) =>
      `The sheet of replies, "${sheet}", could not be found, and may have been renamed "${renamed}". If so, give it its old name again, so that its replies are read. If not, take the replies from "${renamed}" or delete that sheet.`,
    backupDamaged: ({ sheet, hasSetup }: { sheet: string; hasSetup: boolean }) =>
      `The backup on the hidden sheet "${sheet}" was damaged, ${hasSetup ? "so the stored setup is used. Every run writes the backup afresh." : "so no setup could be restored from it."}`,
    copiesDisagree({ sheet, stored, backup }: { sheet: string; stored?: CopyOutline; backup?: CopyOutline }) {
      const elsewhere =
        outline(stored) === outline(backup) ? " So they differ in their settings or other details." : "";
      return `This workbook keeps its setup twice, and the two copies disagree. The stored setup ${outline(stored)}. The backup on the hidden sheet "${sheet}" ${outline(backup)}.${elsewhere} Compare them with Record and Log, and choose the one to keep. It replaces the other, whose draws stay on Record as set aside.`;
    },
    drawSetAside: ({ time, seed }: Lost) =>
      `The lottery was also drawn at ${time}, with the seed "${seed}". That draw was set aside when two copies of the setup disagreed and the other was kept. Ask the office why.`,
    roundLost: ({ time, seed }: Lost) =>
      `This workbook holds the results of a round from ${time}, but its setup is lost, as happens when another program saves it. ` +
      (seed === undefined
        ? "No lottery had been drawn. Open an earlier copy, or set the round up again."
        : `Its lottery was drawn with the seed "${seed}". Open an earlier copy, or set the round up again as it was: if the inputs are the same, you can keep that draw.`),
    offersLost: () =>
      "Offers had been sent. The replies, later offers, decisions and deadlines cannot be restored. Setting up again goes back to the result before offers, and keeps Offers, Log and Frozen inputs as dated copies. To go on with the offers, open an earlier copy.",
    lostDrawStands: ({ seed }: Lost) =>
      `This round was already drawn with the seed "${seed}", so nothing has been drawn now. Keep that draw, or give a reason for drawing again, which stays on Record.`,
    lostBeforeBeacon: () =>
      "The beacon cannot be used until the round has been set up again. An announcement that Record shows will still stand.",
    lostInputsDiffer: ({ seed }: Lost) =>
      `The draw with the seed "${seed}" cannot be kept: these inputs and settings do not have the input fingerprint on Record. Nothing has been drawn. Set them as Record shows, or give a reason for drawing again, which stays on Record.`,
  },
};
