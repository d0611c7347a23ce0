import * as v from "valibot";
import { groupBy } from "../../common/collections.ts";
import { sha256Hex } from "../../common/sha256.ts";
import type { SeasonEvent } from "../../engine/offers/season.ts";
import type { Findings } from "../../intake/findings.ts";
import type { Words } from "../../messages/index.ts";
import { HEADER_ROW, tabulate, type Sheet, type Value } from "../../report/sheet.ts";
import type { Book } from "../saved/book.ts";
import type { Saved } from "../saved/saved.ts";
import { resultTable, rowKey } from "../saved/sheets/result-tables.ts";

// The Log sheet is the season's only memory. Rows are added to it, and never written again.

const COLUMNS = ["step", "line", "time", "event", "id", "name", "programme", "detail", "cause", "code"] as const;
const at = (column: (typeof COLUMNS)[number]): number => COLUMNS.indexOf(column);

export interface LogEntry {
  event: SeasonEvent | { kind: "sent" } | { kind: "reopened"; reason: string };
  name?: string;
  /** The cell that it came from. */
  cause?: string;
  /** For a reply: which table of replies held it. */
  replyTable?: number;
}

export interface Log {
  /** The entries of each step, from step 1. */
  steps: LogEntry[][];
  /** As they stand on the sheet, as far as the last that counts. */
  rows: Value[][];
}

const text = v.string();
const applicant = { id: text, programme: text };
const EVENT = v.variant("kind", [
  v.object({ kind: v.picklist(["accepted", "declined", "stillWaiting", "offered", "gaveUp"]), ...applicant }),
  v.object({ kind: v.picklist(["withdrawn", "late"]), id: text }),
  v.object({ kind: v.literal("places"), programme: text, places: v.number() }),
  v.object({ kind: v.literal("choices"), id: text, choices: v.array(text) }),
  v.object({ kind: v.picklist(["decision", "takenBack"]), ...applicant, reason: text }),
  v.object({ kind: v.literal("sent") }),
  v.object({ kind: v.literal("reopened"), reason: text }),
]);

function detailOf(event: LogEntry["event"]): Value {
  if ("places" in event) return event.places;
  if ("choices" in event) return JSON.stringify(event.choices);
  return "reason" in event ? event.reason : "";
}

/** The Code column says in every language what a row is, so only it is read back. */
function entryOf(row: Value[]): LogEntry {
  const [kind, replyTable] = String(row[at("code")]).split(" ");
  const detail = row[at("detail")];
  const choices: unknown = kind === "choices" ? JSON.parse(String(detail)) : undefined;
  const fields = { kind, id: row[at("id")], programme: row[at("programme")], places: detail, reason: detail, choices };
  return {
    event: v.parse(EVENT, fields),
    name: String(row[at("name")]),
    cause: String(row[at("cause")]),
    replyTable: replyTable === undefined ? undefined : Number(replyTable),
  };
}

function digestOfStep(rows: Value[][]): string {
  return sha256Hex(rows.map(rowKey).join("\n"));
}

/** Undefined, with a problem, if a row that counts has been changed or lost. */
export function readLog(book: Book, findings: Findings): Log | undefined {
  const table = resultTable(book, "log");
  const onSheet = (table?.rows ?? []).map(({ row, values }) => ({ row, values: values.slice(0, COLUMNS.length) }));
  const byStep = groupBy(onSheet, ({ values }) => `${values[at("step")]} ${values[at("time")]}`);
  const steps: LogEntry[][] = [];
  let lastRow = HEADER_ROW;
  for (const [index, { time, digest }] of (book.saved?.log ?? []).entries()) {
    const own = (byStep.get(`${index + 1} ${time}`) ?? []).sort(
      (a, b) => Number(a.values[at("line")]) - Number(b.values[at("line")]),
    );
    if (digestOfStep(own.map(({ values }) => values)) !== digest) {
      findings.problem("seasonSheetDamaged", { kind: "log", sheet: table?.sheet });
      return undefined;
    }
    steps.push(own.map(({ values }) => entryOf(values)));
    for (const { row } of own) lastRow = Math.max(lastRow, row);
  }
  const rows = Array.from({ length: lastRow - HEADER_ROW }, (): Value[] => []);
  for (const { row, values } of onSheet) if (row <= lastRow) rows[row - HEADER_ROW - 1] = values;
  return { steps, rows };
}

export interface NewStep {
  time: string;
  entries: LogEntry[];
}

/** The sheet with one more step, and the list of steps to store once it is written. */
export function withStep(
  log: Log,
  saved: Saved,
  { time, entries }: NewStep,
  words: Words,
): { sheet: Sheet; steps: Saved["log"] } {
  const added = entries.map(({ event, name = "", cause = "", replyTable }, index): Value[] => {
    const id = "id" in event ? event.id : "";
    const programme = "programme" in event ? event.programme : "";
    const code = replyTable === undefined ? event.kind : `${event.kind} ${replyTable}`;
    const what = words.season.events[event.kind];
    return [log.steps.length + 1, index + 1, time, what, id, name, programme, detailOf(event), cause, code];
  });
  const fields = COLUMNS.map((column, index) => ({
    header: words.season.headers[column],
    value: (row: Value[]) => row[index],
  }));
  const table = tabulate([...log.rows, ...added], fields);
  return {
    sheet: {
      kind: "log",
      title: words.titles.log,
      status: words.season.logStatus,
      keptRows: log.rows.length,
      ...table,
    },
    steps: [...(saved.log ?? []), { time, digest: digestOfStep(table.rows.slice(log.rows.length)) }],
  };
}
