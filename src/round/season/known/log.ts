import { groupBy } from "../../../common/collections.ts";
import { sha256Hex } from "../../../common/sha256.ts";
import type { Findings } from "../../../intake/findings.ts";
import type { Words } from "../../../messages/index.ts";
import { HEADER_ROW, tabulate, type Sheet, type Value } from "../../../report/sheet.ts";
import type { Book } from "../../saved/book.ts";
import type { Saved } from "../../saved/saved.ts";
import { resultTable, rowKey } from "../../saved/sheets/result-tables.ts";
import type { Logged } from "./facts.ts";
import { detailOf, eventFrom } from "./stored-events.ts";

// The Log sheet is the season's only memory. Rows are added to it, and never written again.

const COLUMNS = ["step", "line", "time", "event", "id", "name", "programme", "detail", "cause", "code"] as const;
const at = (column: (typeof COLUMNS)[number]): number => COLUMNS.indexOf(column);

export interface LogEntry {
  event: Logged;
  name?: string;
  /** The cell that it came from. */
  cause?: string;
  /** For a reply: which table of replies held it. */
  replyTable?: number;
}

export interface Log {
  /** The entries of each step, from step 1, with ids and programmes as they were called then. */
  steps: LogEntry[][];
  /** As they stand on the sheet, as far as the last that counts. */
  rows: Value[][];
}

/** The code of a row that goes on with the Detail above it, which one cell could not hold. */
const CONTINUED = "continued";
/** In code points, each of which may count twice towards a cell's limit. */
const DETAIL_PIECE = /[^]{1,16000}/gu;

/** The Code column says in every language what a row is, so only it is read back. */
function entryOf([row, ...more]: Value[][], isOfRelease2: boolean): LogEntry {
  const [kind, replyTable] = String(row[at("code")]).split(" ");
  const detail = more.length === 0 ? row[at("detail")] : [row, ...more].map((one) => one[at("detail")]).join("");
  const event = eventFrom({ kind, id: row[at("id")], programme: row[at("programme")] }, detail);
  return {
    event: isOfRelease2 && event.kind === "takenBack" ? { ...event, staysInQueue: true } : event,
    name: String(row[at("name")]),
    cause: String(row[at("cause")]),
    replyTable: replyTable === undefined ? undefined : Number(replyTable),
  };
}

function entriesOfStep(rows: Value[][], isOfRelease2: boolean): LogEntry[] {
  const byEntry: Value[][][] = [];
  for (const row of rows) {
    if (row[at("code")] === CONTINUED) byEntry.at(-1)?.push(row);
    else byEntry.push([row]);
  }
  return byEntry.map((own) => entryOf(own, isOfRelease2));
}

/** From the column "What happened" on. */
function rowsOfEntry({ event, name = "", cause = "", replyTable }: LogEntry, words: Words): Value[][] {
  const id = "id" in event ? event.id : "";
  const programme = "programme" in event ? event.programme : "";
  const code = replyTable === undefined ? event.kind : `${event.kind} ${replyTable}`;
  const what = words.season.events[event.kind];
  const detail = detailOf(event);
  const [first, ...rest] = (typeof detail === "string" && detail.match(DETAIL_PIECE)) || [detail];
  return [
    [what, id, name, programme, first, cause, code],
    ...rest.map((piece) => [what, id, name, programme, piece, cause, CONTINUED]),
  ];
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
  for (const [index, { time, digest, isOfRelease2 = false }] of (book.saved?.log ?? []).entries()) {
    const own = (byStep.get(`${index + 1} ${time}`) ?? []).sort(
      (a, b) => Number(a.values[at("line")]) - Number(b.values[at("line")]),
    );
    if (digestOfStep(own.map(({ values }) => values)) !== digest) {
      findings.problem("seasonSheetDamaged", { kind: "log", sheet: table?.sheet });
      return undefined;
    }
    steps.push(
      entriesOfStep(
        own.map(({ values }) => values),
        isOfRelease2,
      ),
    );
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
  const added = entries
    .flatMap((entry) => rowsOfEntry(entry, words))
    .map((row, index) => [log.steps.length + 1, index + 1, time, ...row]);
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
