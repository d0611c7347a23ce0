import { Findings } from "../../intake/findings.ts";
import type { Setup } from "../../intake/setup.ts";
import { paperSheets } from "../../report/papers/paper-sheets.ts";
import { contactsDigest, WITH_CONTACTS } from "../papers/contacts-digest.ts";
import { warnOfPapers } from "../papers/paper-warnings.ts";
import { papersToKeep } from "../papers/kept-papers.ts";
import { publishedSource } from "../papers/published-source.ts";
import { publicationOf } from "../pipeline/publication.ts";
import type { RunOutput } from "../pipeline/run-output.ts";
import type { Request } from "../saved/book.ts";

function forLetters({ letters, contacts }: Setup): Pick<Setup, "letters" | "contacts"> {
  return { letters, contacts };
}

/**
 * Writes the papers that are asked for, from the result that the sheets show. If the plan has other words for letters
 * or other columns to write to, it stores those, and writes the papers that show them. It changes no other sheet.
 */
export function makePapers(request: Request): RunOutput {
  const { book, plan, papers: asked = [] } = request;
  const findings = new Findings();
  const published = publishedSource(request, findings);
  if (!published) return { findings: findings.list() };

  const { source, words, inputs } = published;
  const papers = papersToKeep(request);
  const saved = book.saved!;
  const isReworded = JSON.stringify(forLetters(plan.setup)) !== JSON.stringify(forLetters(saved.setup));
  const wanted = isReworded ? [...asked, ...WITH_CONTACTS] : asked;
  const kinds = papers.filter((kind) => wanted.includes(kind));
  const sheets = paperSheets(kinds, () => source, words);
  warnOfPapers(wanted, source, findings);
  // An earlier paper may not be written again here, so what it shows still counts.
  const shownEarlier = isReworded ? undefined : saved.contacts;
  const contacts = shownEarlier ?? (inputs && contactsDigest(inputs, papers));
  const setup = { ...saved.setup, ...forLetters(plan.setup) };
  return { findings: findings.list(), publication: publicationOf(book, sheets, { ...saved, setup, papers, contacts }) };
}
