import { Findings, type FindingGroup } from "../../intake/findings.ts";
import type { Language } from "../../messages/index.ts";
import { lettersSheet } from "../../report/letters/letters-sheet.ts";
import { type AddressedLetter, lettersOn } from "../../report/letters/sendable.ts";
import { lettersToSend, type Since } from "../papers/letters-to-send.ts";
import { warnOfPapers } from "../papers/paper-warnings.ts";
import { publishedSource } from "../papers/published-source.ts";
import type { Request } from "../saved/book.ts";

export interface LettersForFile {
  findings: FindingGroup[];
  /** Missing if there was a problem. */
  file?: { letters: AddressedLetter[]; language: Language };
}

/** The letters for a document, whether or not the workbook keeps their sheet. */
export function lettersForFile(request: Request & { since?: Since }): LettersForFile {
  const findings = new Findings();
  const published = publishedSource(request, findings);
  if (!published) return { findings: findings.list() };
  const { source, words } = published;
  warnOfPapers(["letters"], source, findings);
  const sheet = lettersToSend(lettersSheet(source, words), request.since, request.book.saved, findings);
  return { findings: findings.list(), file: sheet && { letters: lettersOn(sheet), language: words.language } };
}
