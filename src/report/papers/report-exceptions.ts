// The section of the committee report on all that the published rule alone did not decide.

import type { SeasonEvent } from "../../engine/offers/season.ts";
import { paperWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { idsIn } from "../record.ts";
import { NOTHING_SINCE } from "../season-facts.ts";
import { offerLabel, type Holdings } from "./holdings.ts";
import { shortened, shortenedReason, someCases, type Line, type ReportSource, type Section } from "./report-lines.ts";
import { ruleExceptions } from "./report-rules.ts";

const MOST_REASONS = 2;
const MOST_NAMED = 4;

function reasonedLine(item: string, reasons: string[], tab: string, words: Words): Line {
  return { item, number: reasons.length, detail: someCases(reasons, MOST_REASONS, tab, words) };
}

function namedLine(item: string, names: string[], tab: string, words: Words): Line {
  const cases = names.map((name) => shortened(name));
  return { item, number: names.length, detail: someCases(cases, MOST_NAMED, tab, words) };
}

function historyLines({ facts: { history } }: ReportSource, words: Words): Line[] {
  const text = paperWords(words).report;
  const { record } = words.tabs;
  const reasonsFor = (kind: "draw" | "reopen"): string[] =>
    history.flatMap((entry) => (entry.event === kind ? shortenedReason(entry.reason) : []));
  const setAside = history.flatMap(({ event }) => (event === "setAside" ? words.record.whySetAside : []));
  const edits = history.filter(({ event }) => event === "edit");
  return [
    reasonedLine(text.redraws, [...setAside, ...reasonsFor("draw").slice(1)], record, words),
    { item: text.edits, number: edits.length, detail: text.seeSheet(record) },
    reasonedLine(text.reopenings, reasonsFor("reopen"), record, words),
  ];
}

function committeeLines(source: ReportSource & Holdings, words: Words): Line[] {
  const { round, season, events, destinations, known = NOTHING_SINCE } = source;
  const text = paperWords(words).report;
  const { log, offers, programmes } = words.tabs;
  const casesOf = (...kinds: SeasonEvent["kind"][]): string[] =>
    events.flatMap((event) => {
      if (!kinds.includes(event.kind) || !("reason" in event)) return [];
      const programme = event.programme === "" ? "–" : offerLabel(source, event.programme, words);
      return text.case(shortened(known.idOf(event.id)), shortened(programme), shortenedReason(event.reason));
    });
  const resized = events.flatMap((event) =>
    event.kind === "places" ? offerLabel(source, event.programme, words) : [],
  );
  const removed = Array.from(season?.removed ?? [], (programme) => offerLabel(source, programme, words));
  const overfull = destinations
    .filter(({ label, holders, places }) => holders.length > places && !removed.includes(label))
    .map(({ label }) => label);
  return [
    reasonedLine(text.decisions, casesOf("decision"), log, words),
    reasonedLine(text.takenBack, casesOf("takenBack"), log, words),
    reasonedLine(text.correctedReplies, casesOf("corrected", "rejoined"), log, words),
    namedLine(text.removed, removed, log, words),
    namedLine(text.placesChanged, [...new Set(resized)], log, words),
    namedLine(text.overfull, overfull, round.placement ? programmes : offers, words),
  ];
}

function rosterLines({ facts, events, season, known = NOTHING_SINCE }: ReportSource, words: Words): Line[] {
  const text = paperWords(words).report;
  // Rows with no id count too.
  const notEligible = facts.notEligible?.flatMap(({ ids }) => ids).length ?? 0;
  const idsOf = (kind: "withdrawn" | "late"): string[] =>
    events.flatMap((event) => (event.kind === kind ? known.idOf(event.id) : []));
  const corrected = [...(season?.participants.keys() ?? [])].filter((id) => known.idOf(id) !== id);
  return [
    { ...namedLine(text.notEligible, idsIn(facts.notEligible), words.tabs.record, words), number: notEligible },
    namedLine(text.closed, idsIn(facts.closed), words.tabs.record, words),
    namedLine(text.withdrewBefore, [...facts.withdrawn].sort(), words.tabs.record, words),
    namedLine(text.withdrewAfter, idsOf("withdrawn"), words.tabs.log, words),
    namedLine(text.late, idsOf("late"), words.tabs.log, words),
    namedLine(
      text.correctedIds,
      corrected.map((id) => `${id} → ${known.idOf(id)}`),
      words.tabs.log,
      words,
    ),
  ];
}

export function exceptionsSection(source: ReportSource & Holdings, words: Words): Section {
  const text = paperWords(words).report;
  const { tieBreaker } = source.round;
  const possible = [
    ...committeeLines(source, words),
    ...ruleExceptions(source, words),
    ...historyLines(source, words),
    ...rosterLines(source, words),
  ];
  const lines = possible.filter(({ number }) => number !== 0);
  if (tieBreaker !== undefined)
    lines.push({ item: text.tieBreaker, detail: words.sheets.assignmentTieBreaker(shortened(tieBreaker)) });
  return { heading: { item: text.exceptions }, lines: lines.length > 0 ? lines : [{ item: text.noExceptions }] };
}
