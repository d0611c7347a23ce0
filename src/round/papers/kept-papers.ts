import { once } from "../../common/collections.ts";
import { Findings } from "../../intake/findings.ts";
import { wordsFor } from "../../messages/index.ts";
import { paperSheets } from "../../report/papers/paper-sheets.ts";
import { PAPER_KINDS, type PaperKind } from "../../report/sheet.ts";
import { contactsIn } from "../pipeline/contacts.ts";
import type { RunPapers, RunRequest, SolvedRun } from "../pipeline/run.ts";
import type { Request } from "../saved/book.ts";
import { contactsDigest } from "./contacts-digest.ts";
import { warnOfPapers } from "./paper-warnings.ts";
import { sourceBeforeOffers } from "./paper-sources.ts";

/** Those that she asks for now, and those that she asked for before and whose sheets she has not deleted. */
export function papersToKeep({ book, papers = [] }: Pick<Request, "book" | "papers">): PaperKind[] {
  const isStanding = (kind: PaperKind): boolean => !!book.saved?.papers?.includes(kind) && kind in book.results;
  return PAPER_KINDS.filter((kind) => papers.includes(kind) || isStanding(kind));
}

/** Those that a run before offers makes. Of a printout, only the printed ones are built. */
export function papersOfRun({ inputs, round }: SolvedRun, request: RunRequest, findings: Findings): RunPapers {
  const kinds = papersToKeep(request);
  const built = kinds.filter((kind) => request.printed?.includes(kind) ?? true);
  const contacts = once(() => contactsIn(inputs));
  const nameOf = (id: string): string => contacts().nameOf(id);
  warnOfPapers(request.papers, { round, wording: inputs.setup.letters, nameOf }, findings);
  return {
    kinds,
    sheetsOf: (solved) => paperSheets(built, () => sourceBeforeOffers(solved), wordsFor(request.language)),
    contacts: () => contactsDigest(inputs, kinds),
  };
}
