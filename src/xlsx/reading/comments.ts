import { parseReference, quoteSheet } from "../../common/address.ts";
import type { CellComment } from "../../common/grid.ts";
import { Package } from "../package/package.ts";
import { children, descendants, fromStoredText } from "../package/xml.ts";

// A sheet's notes and threaded comments, each of which is in a part of its own.

function textsIn(parts: Package, sheetPath: string, kind: string, tag: string): [ref: string, text: string][] {
  const links = parts.links(sheetPath).filter((link) => link.kind === kind && parts.has(link.path));
  const entries = links.flatMap(({ path }) => descendants(parts.peek(path), tag));
  return entries.map((entry) => [entry.getAttribute("ref") ?? "", children(entry, "text").at(0)?.textContent ?? ""]);
}

/** Undefined if there is none. Excel repeats each thread as a note, for older versions. */
export function commentsOn(parts: Package, sheetPath: string, sheet: string): CellComment[] | undefined {
  const threads = textsIn(parts, sheetPath, "threadedComment", "threadedComment");
  const threaded = new Set(threads.map(([ref]) => ref));
  const notes = textsIn(parts, sheetPath, "comments", "comment").filter(([ref]) => !threaded.has(ref));
  const comments = [...notes, ...threads].flatMap(([ref, text]) => {
    const area = parseReference(`${quoteSheet(sheet)}!${ref}`);
    return area ? { at: { sheet, row: area.top, column: area.left }, text: fromStoredText(text) } : [];
  });
  return comments.length > 0 ? comments : undefined;
}
