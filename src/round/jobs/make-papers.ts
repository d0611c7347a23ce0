import { Findings } from "../../intake/findings.ts";
import { paperSheets } from "../../report/papers/paper-sheets.ts";
import { contactsDigest } from "../papers/contacts-digest.ts";
import { warnOfIds } from "../papers/id-warning.ts";
import { papersToKeep } from "../papers/kept-papers.ts";
import { publishedSource } from "../papers/published-source.ts";
import { publicationOf } from "../pipeline/publication.ts";
import type { RunOutput } from "../pipeline/run-output.ts";
import type { Request } from "../saved/book.ts";

/** Writes the papers that are asked for, from the result that the sheets show. It changes no other sheet. */
export function makePapers(request: Request): RunOutput {
  const { book, papers: asked = [] } = request;
  const findings = new Findings();
  const published = publishedSource(request, findings);
  if (!published) return { findings: findings.list() };

  const { source, words, inputs } = published;
  const papers = papersToKeep(request);
  const kinds = papers.filter((kind) => asked.includes(kind));
  const sheets = paperSheets(kinds, () => source, words);
  warnOfIds(asked, source.round.ids, findings);
  // An earlier paper is not written again here, so what it shows still counts.
  const contacts = book.saved?.contacts ?? (inputs && contactsDigest(inputs, papers));
  return { findings: findings.list(), publication: publicationOf(book, sheets, { ...book.saved!, papers, contacts }) };
}
