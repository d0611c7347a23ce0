import type { CellRef } from "../../../common/address.ts";
import { groupBy } from "../../../common/collections.ts";
import type { Grid } from "../../../common/grid.ts";
import { hasLeft, type Participant } from "../../../engine/offers/season.ts";
import { readReplyTables, repliesOf, type ReplyRow, type ReplyTable } from "../../../intake/replies/replies.ts";
import { isAddress } from "../../../intake/roster/contact-columns.ts";
import { wordsFor } from "../../../messages/index.ts";
import type { Request } from "../../saved/book.ts";
import type { News } from "../news/news.ts";
import { type Applied, appliedIn, isReply, isSameReply, pair, type Said, tablesGrownInto } from "./applied-replies.ts";
import { reportMissingSheet, warnOfEarlierSheets } from "./old-sheets.ts";
import { offerLabel, replyContextOf, standingSheet } from "./replies-sheet.ts";

// Finds the replies that are new, on the standing sheet and in any other table that a step is given.

export interface RepliesRequest extends Request {
  /** A file, or another sheet. Its replies are copied to the standing sheet, which stays the one that is read. */
  newReplies?: Grid;
}

export interface RepliesRead {
  /** The number under which the standing sheet's replies are logged. */
  replyTable: number;
  /** Missing if the sheet has been deleted. */
  tables?: ReplyTable[];
  /** Its cells that hold a reply which this step undoes. */
  mistaken: CellRef[];
}

interface Row extends Said {
  written: ReplyRow;
}

/** A reply that says again what has been done already, as when a form was sent twice. */
function repeats({ reply, programme }: Row, participant: Participant): boolean {
  if (reply === "declined" || reply === "lapsed") return hasLeft(participant);
  if (reply === "accepted")
    return participant.settled === "accepted" && (!programme || programme === participant.offer);
  return programme !== undefined && programme === participant.declinedOffer && programme !== participant.offer;
}

/** With no offer, she can only be declining the last one again. That is logged, or the row would answer her next. */
function answeredOffer({ reply, programme }: Row, participant: Participant): string | undefined {
  const declinesAgain = reply === "stillWaiting" && programme === undefined && !participant.settled;
  return participant.offer ?? (declinesAgain ? participant.declinedOffer : undefined);
}

class ReplyFinder {
  private readonly applied: Applied[];
  private readonly appliedTo: Map<string, Applied[]>;
  private readonly standingTable: number;
  private readonly lastTable: number;

  constructor(
    private readonly news: News,
    private readonly request: RepliesRequest,
  ) {
    this.applied = appliedIn([...news.open.entries, ...news.entries]);
    this.appliedTo = groupBy(this.applied, ({ id }) => id);
    this.standingTable = news.open.saved.season.replyTable;
    this.lastTable = this.applied.reduce((last, { table = 0 }) => Math.max(last, table), this.standingTable);
  }

  readStanding(grid: Grid | undefined): RepliesRead {
    if (!grid) {
      reportMissingSheet(this.news, this.request, this.request.newReplies);
      return { replyTable: this.lastTable + 1, mistaken: [] };
    }
    const tables = this.tablesIn(grid);
    const rows = this.rowsIn(tables);
    const counting = this.applied.filter(({ undoneBy }) => !undoneBy);
    // Rows that name their offer may be our own copies of a file's, and so prove nothing about a pasted export.
    const unnamed = rows.filter(({ programme }) => programme === undefined);
    const own = [this.standingTable, ...tablesGrownInto(unnamed, counting, [this.lastTable])];
    const fresh = this.withoutApplied(rows, counting, ({ table }) => table !== undefined && own.includes(table));

    const undoneNow = this.applied.filter(({ undoneBy }) => undoneBy && this.news.entries.includes(undoneBy));
    const mistaken = fresh.filter((row) => undoneNow.some((undone) => isSameReply(row, undone)));
    for (const row of fresh) if (!mistaken.includes(row)) this.apply(row, this.standingTable);
    return { replyTable: this.standingTable, tables, mistaken: mistaken.map(({ written }) => written.at) };
  }

  /** Its every row is new, unless it holds all the replies of an earlier table: then it is that table, grown. */
  readOther(grid: Grid, { replyTable }: RepliesRead): void {
    const rows = this.withoutEarlierSeasons(this.rowsIn(this.tablesIn(grid)));
    const applied = appliedIn([...this.news.open.entries, ...this.news.entries]);
    const grown = tablesGrownInto(rows, applied, [this.standingTable, this.lastTable]);
    const ofFiles = grown.filter((table) => table !== this.standingTable);
    const table = ofFiles.length > 0 ? Math.max(...ofFiles) : Math.max(this.lastTable, replyTable) + 1;
    const isOwn = ({ table: from = this.standingTable }: Applied): boolean => grown.includes(from);
    const counting = applied.filter(({ undoneBy }) => !undoneBy);
    const fresh = new Set(this.withoutApplied(rows, counting, isOwn));
    for (const row of rows) {
      const { at, id } = row.written;
      if (fresh.has(row)) this.apply(row, table);
      else if (this.mayAnswerLaterOffer(row)) this.news.findings.note("replyCountedBefore", { at, id });
    }
  }

  private tablesIn(grid: Grid): ReplyTable[] {
    const { plan, language } = this.request;
    const context = replyContextOf(this.news.open, plan.setup);
    return readReplyTables(grid, context, wordsFor(language), this.news.findings);
  }

  private reportNoReplier(text: string, at: CellRef): void {
    const { open, findings } = this.news;
    const sharing = isAddress(text) ? open.register.peopleCalled(text).map(open.register.idOf) : [];
    if (sharing.length > 1) findings.problem("replyFromSeveral", { at, address: text, ids: sharing });
    else findings.problem("replyFromUnknown", { at, id: text });
  }

  private rowsIn(tables: ReplyTable[]): Row[] {
    const { register } = this.news.open;
    return repliesOf(tables).flatMap((written) => {
      const { id: text, reply, offer, idAt } = written;
      const id = register.findReplier(text);
      if (id === undefined) this.reportNoReplier(text, idAt);
      const programme = offer && (register.findOffer(offer) ?? offer);
      return id === undefined ? [] : { id, reply, programme, written };
    });
  }

  /** A mistyped id, or a form's counter, may well be somebody's. */
  private namesSomeoneElse({ id, written }: Row): boolean {
    const { register } = this.news.open;
    if (written.others.some((text) => register.isCalled(id, text))) return false;
    const name = written.others.find((text) => register.peopleCalled(text).length > 0);
    if (name === undefined) return false;
    const [other] = register.peopleCalled(name);
    this.news.findings.problem("replyNamesAnother", {
      at: written.idAt,
      id: written.id,
      name,
      other: register.idOf(other),
    });
    return true;
  }

  /** An export that was begun before the round was reopened still holds the replies of that time. */
  private withoutEarlierSeasons(rows: Row[]): Row[] {
    const { log, saved, register } = this.news.open;
    const entries = log.steps.slice(0, saved.season.firstStep - 1).flat();
    const earlier = appliedIn(entries).map((one) => ({
      ...one,
      id: register.ids.find(one.id) ?? one.id,
      programme: register.findOffer(one.programme) ?? one.programme,
    }));
    const grown = tablesGrownInto(
      rows,
      earlier,
      earlier.flatMap(({ table }) => table ?? []),
    );
    const old = pair(
      rows,
      earlier.filter(({ table }) => table !== undefined && grown.includes(table)),
    );
    for (const { written } of old.keys())
      this.news.findings.warning("replyFromBeforeReopening", { at: written.at, id: written.id });
    return rows.filter((row) => !old.has(row));
  }

  /** A row that names its offer pairs with a reply from any table, and any other only with one that `isOwn`. */
  private withoutApplied(rows: Row[], applied: Applied[], isOwn: (one: Applied) => boolean): Row[] {
    const named = rows.filter(({ programme }) => programme !== undefined);
    const elsewhere = pair(
      named,
      applied.filter((one) => !isOwn(one)),
    );
    const rest = rows.filter((row) => !elsewhere.has(row));
    const here = pair(rest, applied.filter(isOwn));
    return rest.filter((row) => !here.has(row));
  }

  private mayAnswerLaterOffer({ id, reply, programme }: Row): boolean {
    const { offer, settled } = this.news.open.season.participants.get(id)!;
    return reply === "stillWaiting" && programme === undefined && offer !== undefined && !settled;
  }

  /**
   * An export keeps a reply that was corrected, however else it changes, and nothing on its row tells it from a new one.
   * Our own row was cleared by the correction, so what stands there has been entered since. Either way the user is told.
   */
  private staysCorrected(row: Row, table: number): boolean {
    const wasCorrected = this.appliedTo.get(row.id)?.some((one) => one.undoneBy && isSameReply(row, one));
    if (!wasCorrected) return false;
    const { at, id, isOurs } = row.written;
    const isGivenAgain = isOurs && table === this.standingTable;
    this.news.findings.warning(isGivenAgain ? "correctedReplyGivenAgain" : "correctedReplyLeft", { at, id });
    return !isGivenAgain;
  }

  private apply(row: Row, table: number): void {
    const { news } = this;
    const { id, at, offer = "" } = row.written;
    const participant = news.open.season.participants.get(row.id)!;
    if (repeats(row, participant) || this.staysCorrected(row, table) || this.namesSomeoneElse(row)) return;
    const held = answeredOffer(row, participant);
    if (held !== undefined && (row.programme ?? held) === held) {
      const mayBeOld = this.mayAnswerLaterOffer(row) && participant.declinedOffer !== undefined;
      if (mayBeOld) news.findings.warning("declinesAgain", { at, id, held: offerLabel(news.open, held) });
      news.add({ kind: row.reply, id: row.id, programme: held }, at, table);
      return;
    }
    const earlier = (this.appliedTo.get(row.id) ?? []).filter(
      ({ programme, undoneBy }) => !undoneBy && (row.programme ?? programme) === programme,
    );
    if (row.programme !== undefined && earlier.some((one) => isSameReply(row, one))) return;
    const before = earlier.at(-1)?.reply;
    const hasJustReplied = news.entries.some(({ event }) => isReply(event) && event.id === row.id);
    if (hasJustReplied && held === undefined) news.findings.problem("repliesConflict", { at, id });
    else if (before && before !== "accepted") news.findings.problem("replyChanged", { at, id, before });
    else if (held === undefined) news.findings.problem("replyWithoutOffer", { at, id });
    else news.findings.problem("replyToOtherOffer", { at, id, offer, held: offerLabel(news.open, held) });
  }
}

export function findNewReplies(news: News, request: RepliesRequest): RepliesRead {
  const { book, newReplies } = request;
  const finder = new ReplyFinder(news, request);
  const read = finder.readStanding(standingSheet(book));
  if (newReplies && newReplies.sheet !== book.repliesSheet) finder.readOther(newReplies, read);
  warnOfEarlierSheets(news, request);
  return read;
}
