import { onSheet, type Grid } from "../../../common/grid.ts";
import { Findings } from "../../../intake/findings.ts";
import { readReplyTables, repliesOf } from "../../../intake/replies/replies.ts";
import { startOfOurHeaders } from "../../../intake/replies/reply-tables.ts";
import { earlierRepliesSheets, type Book, type Request } from "../../saved/book.ts";
import type { Saved } from "../../saved/saved.ts";
import { withRetired } from "../../saved/sheets/retired-sheets.ts";
import { freeSheetName } from "../../workbook/free-names.ts";
import type { InputGrid } from "../../workbook/workbook.ts";
import type { News } from "../news/news.ts";
import { isReply } from "./applied-replies.ts";
import { replyContextOf, standingSheet } from "./replies-sheet.ts";

// Sheets of replies that are no longer read.

/** They must not be taken for forgotten inputs, and what is typed on them from now on must be noticed. */
export function withSetAside(saved: Saved, sheets: (Grid | undefined)[]): Saved {
  const grids = sheets.filter((grid) => grid !== undefined);
  if (grids.length === 0) return saved;
  const ignored = [...new Set([...(saved.setup.ignored ?? []), ...grids.map(({ sheet }) => sheet)])];
  return withRetired({ ...saved, setup: { ...saved.setup, ignored } }, grids);
}

/** The new sheet takes the name of an earlier season's, which is kept with the date in its name. */
export function inPlaceOfOld(fresh: InputGrid, book: Book, time: string): { sheet: InputGrid; old: Grid[] } {
  const standing = standingSheet(book);
  const isOurs = (grid: Grid): boolean => grid === standing || startOfOurHeaders(grid.cells[0] ?? []) >= 0;
  const namesake = book.grids.find((grid) => grid.sheet === fresh.sheet && isOurs(grid));
  const others = standing && standing !== namesake ? [standing] : [];
  if (!namesake) return { sheet: fresh, old: others };
  const taken = [...book.grids, ...Object.values(book.results)].map(({ sheet }) => sheet);
  const keepAs = freeSheetName(`${fresh.sheet} ${time.split("T")[0]}`, taken);
  return { sheet: { ...fresh, keepAs }, old: [...others, onSheet(namesake, keepAs)] };
}

/** A script that renames a sheet leaves its marker behind. A step without its replies could let their offers lapse. */
export function reportMissingSheet({ findings }: News, { book, plan }: Request, given: Grid | undefined): void {
  const { unfoundReplies: sheet, grids } = book;
  const isUnread = (grid: Grid): boolean => grid.sheet !== given?.sheet && !plan.setup.ignored?.includes(grid.sheet);
  const renamed = grids.find((grid) => isUnread(grid) && startOfOurHeaders(grid.cells[0] ?? []) >= 0);
  if (sheet !== undefined && renamed) findings.problem("repliesSheetRenamed", { sheet, renamed: renamed.sheet });
  else findings.warning("repliesSheetGone");
}

/** Release 2 moved on to another sheet and kept no digest of the old one, so only the log can tell what is new there. */
export function warnOfEarlierSheets({ open, findings, entries }: News, { book, plan }: Request): void {
  const earlier = earlierRepliesSheets(book.saved).filter((sheet) => sheet !== book.repliesSheet);
  const grids = book.grids.filter(({ sheet }) => earlier.includes(sheet));
  if (grids.length === 0) return;
  const context = replyContextOf(open, plan.setup);
  const logged = [...open.log.steps.flat(), ...entries].flatMap(({ event }) =>
    isReply(event) ? `${event.kind} ${context.applicantOf(event.id)}` : [],
  );
  const applied = new Set(logged);
  for (const grid of grids) {
    for (const { id, reply, at } of repliesOf(readReplyTables(grid, context, open.words, new Findings()))) {
      const key = context.applicantOf(id);
      if (key !== undefined && !applied.has(`${reply} ${key}`))
        findings.warning("replyOnOldSheet", { at, id, sheet: book.repliesSheet ?? open.words.replies.tab });
    }
  }
}
