import type { Participant } from "../../../engine/offers/season.ts";
import { Findings } from "../../../intake/findings.ts";
import { dueDateOf } from "../../../report/season-facts.ts";
import type { Fact } from "../known/facts.ts";
import type { OpenSeason } from "../open-season.ts";
import { News } from "./news.ts";

// Reply-by dates. Nothing lapses unless the user asks.

/** A day of the calendar, as yyyy-mm-dd. */
export function isIsoDate(text: string): boolean {
  const time = Date.parse(`${text}T00:00:00Z`);
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

/** By the user's own clock. */
export function dayOf(time: string): string {
  const moment = new Date(time);
  return new Date(Date.UTC(moment.getFullYear(), moment.getMonth(), moment.getDate())).toISOString().slice(0, 10);
}

/** Undefined if none is given, or with a problem if it is no date. */
export function deadlineFrom(
  { replyBy, time }: { replyBy?: string; time: string },
  findings: Findings,
): Fact | undefined {
  const date = replyBy?.normalize("NFKC").trim();
  if (!date) return undefined;
  if (!isIsoDate(date)) {
    findings.problem("notReplyByDate", { text: date });
    return undefined;
  }
  if (date < dayOf(time)) findings.warning("replyByPassed", { date });
  return { kind: "deadline", date };
}

/** An offer may still be answered on its date. */
export function overdueAt(time: string, { season, register }: Pick<OpenSeason, "season" | "register">): Participant[] {
  const day = dayOf(time);
  return [...season.participants.values()].filter((participant) => (dueDateOf(participant, register) ?? day) < day);
}

export function letOverdueLapse(news: News, time: string): void {
  const overdue = overdueAt(time, news.open);
  if (overdue.length === 0) news.findings.note("nothingOverdue");
  for (const { id, offer } of overdue) news.add({ kind: "lapsed", id, programme: offer! });
}
