import { wordsFor, type Language } from "../../messages/index.ts";
import { FixedLanguage } from "../../round/session/language.ts";
import { Session } from "../../round/session/session.ts";
import { storeSaved } from "../../round/session/store-setup.ts";
import type { Progress } from "../../round/session/work-out.ts";
import { addInputSheets } from "../../round/workbook/add-inputs.ts";
import type { Workbook } from "../../round/workbook/workbook.ts";
import { withImportsNoted } from "../files/imported-sheets.ts";
import { writeWorkbook } from "../files/output.ts";
import { ReadOnlyWorkbook } from "../files/read-only-workbook.ts";
import { showProgress } from "../terminal/progress.ts";
import type { Opened } from "./open-round.ts";

// The command asks everything of a session, as the pane does.

/** The share of writing a workbook that goes to making its sheets. The rest goes to packing it. */
const BEFORE_PACKING = 0.7;

export function sessionOn(workbook: Workbook, language: Language): Session {
  const onProgress = ({ step, fraction = 0 }: Progress): void =>
    showProgress(step, step === "writing" ? BEFORE_PACKING * fraction : fraction);
  return new Session(workbook, new FixedLanguage(language), { onProgress });
}

export function readingSession({ book, source, language }: Opened): Session {
  return sessionOn(new ReadOnlyWorkbook([...book.grids, ...Object.values(book.results)], source.stored), language);
}

export interface WritingSession {
  session: Session;
  /** Writes the workbook to a file, as it stands. */
  saveAs: (out: string) => Promise<void>;
}

/** On the workbook in memory, with the sheets from flags and text files added, so that it holds every input. */
export async function writingSession({ source, added, plan, language }: Opened): Promise<WritingSession> {
  const { XlsxWorkbook } = await import("../../xlsx/xlsx-workbook.ts");
  const workbook = source.workbook ?? XlsxWorkbook.empty();
  const fresh = added.filter(({ sheet }) => !source.sheets?.has(sheet));
  for (const grid of added) if (!fresh.includes(grid)) workbook.replaceInputSheet(grid);
  if (fresh.length > 0) await addInputSheets(workbook, fresh);
  const session = sessionOn(workbook, language);
  const saveAs = async (out: string): Promise<void> => {
    await storeSaved(workbook, (saved) => withImportsNoted(saved, source, plan, added));
    const bytes = workbook.toBytes((fraction) =>
      showProgress("writing", BEFORE_PACKING + (1 - BEFORE_PACKING) * fraction),
    );
    return writeWorkbook(bytes, out, session.current(), wordsFor(language));
  };
  return { session, saveAs };
}
