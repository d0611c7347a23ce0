import { Findings } from "../../intake/findings.ts";
import { wordsFor } from "../../messages/index.ts";
import type { SheetKind } from "../../report/sheet.ts";
import { papersToKeep } from "../papers/kept-papers.ts";
import { publicationOf, savedFor } from "../pipeline/publication.ts";
import { emptiedSheets } from "../pipeline/sheets/result-sheets.ts";
import type { Request } from "../saved/book.ts";
import { resultTable } from "../saved/sheets/result-tables.ts";
import { withRepliesSetAside } from "../season/replies-sheet.ts";
import type { RunOutput } from "./run.ts";

/** Keeps the setup and the choice of papers. Every result sheet is kept as a plain sheet with the date in its name, and ours are emptied. */
export function startNewRound({ book, plan, language }: Request): RunOutput {
  const findings = new Findings(wordsFor(language));
  const { saved } = book;
  if (!saved?.last) {
    findings.problem("nothingPublished");
    return { findings: findings.list() };
  }
  const sheets = emptiedSheets(book, [], findings.words);
  // What she said of last round's people does not hold for the next.
  const setup = {
    ...withRepliesSetAside(plan.setup, book),
    distinctIds: undefined,
    seatsMadeFor: undefined,
    accepted: undefined,
  };
  const next = { ...savedFor({ ...plan, setup }, undefined), papers: papersToKeep({ book }) };
  const publication = publicationOf(book, sheets, next);
  const hasRows = (kind: SheetKind): boolean => !!resultTable(book, kind)?.rows.length;
  const [date] = saved.last.time.split("T");
  return {
    findings: [],
    publication: {
      ...publication,
      // Until the copies stand, the workbook is still the old round's.
      savedWhileWriting: { ...saved, digests: {} },
      edited: sheets.map(({ kind }) => kind).filter(hasRows),
      copyLabel: date,
    },
  };
}
