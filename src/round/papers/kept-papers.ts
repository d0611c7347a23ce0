import { PAPER_KINDS, type PaperKind } from "../../report/sheet.ts";
import type { Request } from "../saved/book.ts";

/** Those that she asks for now, and those that she asked for before and whose sheets she has not deleted. */
export function papersToKeep({ book, papers = [] }: Pick<Request, "book" | "papers">): PaperKind[] {
  const isStanding = (kind: PaperKind): boolean => !!book.saved?.papers?.includes(kind) && kind in book.results;
  return PAPER_KINDS.filter((kind) => papers.includes(kind) || isStanding(kind));
}
