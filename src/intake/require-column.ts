import type { Decision, Slot } from "./decisions.ts";
import type { Answer } from "./findings.ts";
import { bothDirections, candidatesFor, type Taken, usualDirection } from "./recognise/candidates.ts";
import type { Table } from "./table.ts";
import { sameName } from "./values/spellings.ts";

const MOST_OFFERED = 3;

export interface Need {
  slot: Slot | "order";
  /** Undefined if none is chosen. */
  header: string | undefined;
  /** Headers that have other uses, and so are no candidates. */
  taken?: Taken;
  /** What the user could say instead of choosing a column. */
  otherwise?: Answer[];
}

/** Answers to a missing column: the `twins` that share its header, or else the likeliest. */
function answersTo(
  table: Table,
  { slot, taken }: Need,
  twins: string[],
): Extract<Decision, { kind: "column" | "order" }>[] {
  const likeliest = candidatesFor(table, slot, taken).slice(0, MOST_OFFERED);
  const headers = twins.length > 0 ? twins : likeliest.map(({ name }) => name);
  if (slot === "order") return headers.flatMap((header) => bothDirections(header, usualDirection(header)));
  return headers.map((header) => ({ kind: "column", slot, header }));
}

function headersIn(answers: { header: string }[]): string[] {
  return [...new Set(answers.map(({ header }) => header))];
}

function reportUnchosen(table: Table, need: Need): void {
  const answers = answersTo(table, need, []);
  table.findings.problem("columnNotChosen", {
    at: table.headerRef(),
    answers: [...answers, ...(need.otherwise ?? [])],
    slot: need.slot,
    candidates: headersIn(answers),
  });
}

function reportNotFound(table: Table, need: Need, header: string): void {
  const twins = table.names.filter((_, column) => sameName(table.headers[column], header));
  const answers = answersTo(table, need, twins);
  if (twins.length > 0) {
    table.findings.problem("columnTwice", { at: table.headerRef(table.find(twins.at(-1))), answers, header });
  } else {
    const candidates = headersIn(answers);
    table.findings.problem("columnMissing", { at: table.headerRef(), answers, header, candidates });
  }
}

/** A column that must be there. If it is not, the problem names the likeliest and offers each as an answer. */
export function requireColumn(table: Table, need: Need): number | undefined {
  if (need.header === undefined) {
    reportUnchosen(table, need);
    return undefined;
  }
  const column = table.find(need.header);
  if (column === undefined) reportNotFound(table, need, need.header);
  return column;
}
