import type { SaveLetters } from "../taskpane/papers/LettersFile.tsx";

/** Long enough for the browser to have started on the file. */
const KEEP_ADDRESS_MS = 60_000;
const WORD_DOCUMENT = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

export function saveAs(file: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}

/** The document is named after the workbook. */
export function savingLettersOf(workbookName: string, suffix: string): SaveLetters {
  return async ({ letters, language }) => {
    const { lettersDocument } = await import(/* webpackChunkName: "word" */ "../word/letters-document.ts");
    const file = new Blob([await lettersDocument(letters, language)], { type: WORD_DOCUMENT });
    saveAs(file, `${workbookName.replace(/\.\w+$/, "")} - ${suffix}.docx`);
  };
}
