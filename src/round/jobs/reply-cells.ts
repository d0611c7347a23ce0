import type { Reply } from "../../engine/offers/season.ts";
import { Findings, problemsIn, type FindingGroup } from "../../intake/findings.ts";
import { readReplyTables } from "../../intake/replies/replies.ts";
import type { Request } from "../saved/book.ts";
import { stageFor } from "../saved/stage.ts";
import { openSeason } from "../season/open-season.ts";
import { replyContextOf, standingSheet } from "../season/replies/replies-sheet.ts";
import { SheetEditor } from "../season/replies/sheet-editor.ts";
import type { CellEntry } from "../workbook/workbook.ts";

/** `id` and `offer` may be written in any way that the sheet of replies allows. */
export interface GivenReply {
  id: string;
  offer: string;
  /** Missing to clear it. */
  reply?: Reply;
}

export interface ReplyCells {
  findings: FindingGroup[];
  /** Missing if there was a problem. */
  entries?: CellEntry[];
}

/** The cells in which the user would have typed these replies. */
export function replyCells({ book, plan, replies }: Request & { replies: GivenReply[] }): ReplyCells {
  const findings = new Findings();
  const stage = stageFor("stepOrReopen", book.saved, findings);
  const open = stage && openSeason(book, stage, findings);
  const grid = standingSheet(book);
  if (open && !grid) findings.problem("repliesSheetMissing");
  if (!open || !grid) return { findings: problemsIn(findings.list()) };

  // What else is wrong on the sheet is for the next step to say.
  const tables = readReplyTables(grid, replyContextOf(open, plan.setup), open.words, new Findings());
  const editor = new SheetEditor(open, grid, tables);
  for (const { id, offer, reply } of replies) {
    const [applicant, programme] = [open.register.ids.find(id), open.register.findOffer(offer)];
    if (applicant === undefined) findings.problem("replyFromUnknown", { id });
    else if (programme === undefined) findings.problem("unknownOffer", { offer });
    else editor.setReply(applicant, programme, reply);
  }
  return { findings: problemsIn(findings.list()), entries: findings.blocked ? undefined : editor.entries() };
}
