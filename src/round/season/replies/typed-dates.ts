import type { CellRef } from "../../../common/address.ts";
import { groupBy } from "../../../common/collections.ts";
import { cellAt, isBlank, textOf, type Grid } from "../../../common/grid.ts";
import type { OfferRow } from "../../../intake/replies/replies.ts";
import { dayOf, isIsoDate } from "../news/deadlines.ts";
import type { News } from "../news/news.ts";
import type { RepliesRead } from "./new-replies.ts";
import { mayReplyOn } from "./replies-sheet.ts";

// Reply-by dates that the user has typed on the standing sheet.

/** With the register's keys. */
interface DatedRow {
  id: string;
  programme: string;
  written: OfferRow;
  at?: CellRef;
  text: string;
  /** Missing if the text is none. */
  date?: string;
}

/** Only with the year first, since 1/3 is March in one office and January in the next. A time of day is dropped. */
function typedDateIn(text: string): string | undefined {
  const parts = /^(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)日?(?: \d\d?(?::\d\d){1,2})?$/.exec(text.normalize("NFKC"));
  const date = parts
    ?.slice(1)
    .map((part) => part.padStart(2, "0"))
    .join("-");
  return date !== undefined && isIsoDate(date) ? date : undefined;
}

function datedRows({ open: { register } }: News, grid: Grid, { tables = [] }: RepliesRead): DatedRow[] {
  return tables
    .flatMap(({ offerRows }) => offerRows)
    .flatMap((written) => {
      const [id, programme] = [register.ids.find(written.id), register.findOffer(written.offer ?? "")];
      const at = written.dateAt;
      const text = at ? textOf(cellAt(grid, at.row, at.column)) : "";
      return id === undefined || programme === undefined
        ? []
        : { id, programme, written, at, text, date: typedDateIn(text) };
    });
}

/** Of the row on which the offer waits for its reply. */
function takeDate(news: News, { id, programme, written, at, text, date }: DatedRow, today: string): void {
  const { findings, open } = news;
  const standing = open.register.replyByOf(id);
  if (!at || (date ?? text) === (standing ?? "")) return;
  const isOutdated = date !== undefined && open.register.replyDates.outdatedOf(id, programme).includes(date);
  if (text === "" || isOutdated) findings.note("replyByStands", { at, id: written.id, date: standing });
  else if (date === undefined) findings.problem("notReplyByDate", { at, text });
  // A slip in the year must not let an offer lapse in the same step.
  else if (date < today && date < (standing ?? today))
    findings.problem("replyByCutShort", { at, id: written.id, date });
  else {
    if (date < today) findings.warning("replyByPassed", { at, date });
    news.add({ kind: "newDeadline", id, programme, date }, at);
  }
}

/** Once the applicant has answered, the date no longer matters to anyone. */
function warnIfTyped({ findings, open }: News, { id, programme, written, at, text, date }: DatedRow): void {
  const isAnswered = written.reply !== undefined && written.reply !== "lapsed";
  if (text === "" || isAnswered || open.season.participants.get(id)!.settled === "accepted") return;
  if (date === undefined || !open.register.replyDates.everyOf(id, programme).includes(date))
    findings.warning("replyByNotRead", { at, id: written.id });
}

/** An offer's date is read from the one row on which `SheetEditor` keeps it. */
export function findTypedDates(news: News, grid: Grid, read: RepliesRead, time: string): void {
  const { open } = news;
  const isTyped = ({ dateAt: at }: OfferRow): boolean => !!at && !isBlank(cellAt(grid, at.row, at.column));
  const hasDates = open.register.replyDates.hasAny() || read.tables?.some(({ offerRows }) => offerRows.some(isTyped));
  if (!hasDates) return;
  const today = dayOf(time);
  for (const [id, rows] of groupBy(datedRows(news, grid, read), (row) => row.id)) {
    const { offer, settled } = open.season.participants.get(id)!;
    const isWaiting = ({ programme, written }: DatedRow): boolean =>
      programme === offer &&
      settled !== "accepted" &&
      mayReplyOn(open, id, written) &&
      (written.reply === undefined || read.mistaken.includes(written.at));
    const waiting = rows.findLast(isWaiting);
    if (waiting) takeDate(news, waiting, today);
    for (const row of rows) if (row !== waiting) warnIfTyped(news, row);
  }
}
