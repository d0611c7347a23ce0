import type { FindingGroup } from "../../intake/findings.ts";
import type { Sheet, SheetKind } from "../../report/sheet.ts";
import type { Request } from "../saved/book.ts";
import type { Publication } from "../saved/publish.ts";
import type { Tally } from "../saved/schema/tally-schema.ts";
import type { ResultGrids } from "../workbook/read-sheets.ts";
import type { Proposal } from "./proposal.ts";
import type { Account } from "./read-plan.ts";
import type { Change } from "./sheets/changes.ts";

// What a job that changes the round hands back.

/** Sheets that go into no workbook, so nothing is remembered of them. */
export interface Printout {
  sheets: Sheet[];
  tally: Tally;
  /** Worked out if it is asked for. */
  inputFingerprint: () => string;
}

/** The moment at which a job goes ahead, and the result sheets as they stand then. */
export interface GoAhead {
  time: string;
  results: ResultGrids;
  /** For the offers that it makes, which the user sees before she chooses a date. */
  replyBy?: string;
}

/** The second half of a job that stops to be agreed to. It goes on from what the first half worked out. */
export interface Remainder {
  /** The result sheets that it must see. */
  reads: readonly SheetKind[];
  finish: (goAhead: GoAhead) => RunOutput;
}

export interface RunOutput {
  findings: FindingGroup[];
  /** Missing if there was a problem, or if a remainder is still to be done. */
  publication?: Publication;
  printout?: Printout;
  changes?: Change[];
  account?: Account;
  /** What the user must agree to first, where she can be asked. */
  proposal?: Proposal;
  remainder?: Remainder;
}

/** The request as it stands when its job goes ahead. */
export function goingAhead<Asked extends Request>(
  request: Asked,
  { time, results }: GoAhead,
): Asked & { time: string } {
  return { ...request, time, book: { ...request.book, results: { ...request.book.results, ...results } } };
}
