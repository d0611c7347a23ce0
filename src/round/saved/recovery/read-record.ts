import { dueTimeOf, isRound } from "../../../common/beacon.ts";
import { cellAt, type Grid, textOf } from "../../../common/grid.ts";
import { canonicalText } from "../../../engine/ticket.ts";
import type { Words } from "../../../messages/index.ts";
import type { HistoryEvent } from "../../../report/record.ts";
import { HEADER_ROW } from "../../../report/sheet.ts";
import type { LostRound } from "../../workbook/workbook.ts";
import { seedOf } from "../saved.ts";

// Reads Record back into a history, by the words with which it was written.

type Row = [item: string, value: string, detail: string];

const FINGERPRINT = /\b[0-9a-f]{64}\b/;
const TIME = /\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ/;

function rowsOf(grid: Grid): Row[] {
  const height = grid.top + grid.cells.length - HEADER_ROW - 1;
  return Array.from({ length: Math.max(0, height) }, (_, index) => {
    const text = (column: number): string => textOf(cellAt(grid, HEADER_ROW + 1 + index, column));
    return [text(0), text(1), text(2)];
  });
}

function numberIn(text: string): number {
  return Number(/\d+/.exec(text)?.[0] ?? 0);
}

function isNumbered(item: string, label: (number: number) => string): boolean {
  return item === label(numberIn(item));
}

/** What follows the words that lead up to a reason. A detail in other words is kept whole. */
function reasonIn(detail: string, worded: (reason: string) => string): string {
  const lead = worded("?").slice(0, -1);
  if (detail.startsWith(lead)) return detail.slice(lead.length);
  return detail === worded("") ? "" : detail;
}

/** `current` stands in for a time or a fingerprint that the row does not show. */
function eventOf(
  [item, value, detail]: Row,
  current: { time: string; inputs: string },
  words: Words,
): HistoryEvent | undefined {
  const { record, season, beacon } = words;
  const time = TIME.exec(detail)?.[0] ?? current.time;
  const inputs = FINGERPRINT.exec(detail)?.[0] ?? current.inputs;
  if (isNumbered(item, record.draw)) {
    const seed = canonicalText(value);
    const reason = reasonIn(detail, (given) => record.drawDetail(time, inputs, given));
    return seed === undefined ? undefined : { event: "draw", time, inputs, seed, reason };
  }
  if (item === record.drawSetAside) return { event: "setAside", time, inputs, seed: value };
  const round = Number(value);
  if ((item === beacon.announced || item === beacon.announcedLate) && isRound(round)) {
    const reason = reasonIn(detail, (given) =>
      beacon.announcedDetail({ time, inputs, due: dueTimeOf(round), reason: given }),
    );
    return { event: "announce", time, inputs, round, reason };
  }
  if (isNumbered(item, record.edit)) return { event: "edit", time: value, inputs };
  if (isNumbered(item, record.renaming)) {
    const renamed = (["applicants", "groups"] as const).find((whose) => detail.includes(record.renamed[whose]));
    return { event: "edit", time: value, inputs, renamed: renamed ?? "unknown" };
  }
  if (item === season.events.sent) return { event: "offers", time: value, inputs };
  if (item === season.events.reopened) return { event: "reopen", time: detail, inputs, reason: value };
  return undefined;
}

/** Undefined for a Record that a new round has emptied. */
export function roundOnRecord(grid: Grid, words: Words): LostRound | undefined {
  const rows = rowsOf(grid);
  const valueOf = (wanted: string): string => rows.find(([item]) => item === wanted)?.[1] ?? "";
  const time = valueOf(words.record.time);
  const inputs = valueOf(words.record.inputs);
  const history: HistoryEvent[] = [];
  for (const row of rows) {
    const event = eventOf(row, { time, inputs: history.at(-1)?.inputs ?? inputs }, words);
    if (event) history.push(event);
    const [item, signature, detail] = row;
    const latest = history.at(-1);
    if (latest?.event === "draw" && isNumbered(item, words.beacon.signatureOf))
      latest.beacon = { round: numberIn(detail), signature };
  }
  const shownSeed = canonicalText(valueOf(words.record.seed));
  // A draw whose row has been deleted was still made.
  if (shownSeed !== undefined && shownSeed !== seedOf({ history }))
    history.push({ event: "draw", time, inputs, seed: shownSeed, reason: "" });
  if (inputs === "" && history.length === 0) return undefined;
  const hadOffers = history.findLast(({ event }) => event === "offers" || event === "reopen")?.event === "offers";
  return { sheet: grid.sheet, language: words.language, time, inputs, seed: seedOf({ history }), hadOffers, history };
}
