import type { Decision, Slot } from "./decisions.ts";
import { likeliestColumns } from "./recognise/candidates.ts";
import type { Table } from "./table.ts";
import { includesName } from "./values/spellings.ts";

export interface Need {
  slot: Slot | "order";
  /** Undefined if none is chosen. */
  header: string | undefined;
  /** Headers that have other uses, and so are no candidates. */
  taken?: (string | undefined)[];
  /** What the user could say instead of choosing a column. */
  otherwise?: Decision[];
}

/** A column that must be there. If it is not, the problem names the likeliest and offers each as an answer. */
export function requireColumn(table: Table, { slot, header, taken = [], otherwise = [] }: Need): number | undefined {
  const column = header === undefined ? undefined : table.find(header);
  if (column !== undefined) return column;

  const { findings } = table;
  const twins = table.names.filter((_, index) => header !== undefined && includesName([header], table.headers[index]));
  const answers = likeliestColumns(table, slot, twins, taken);
  const names = answers.map((answer) => answer.header);
  const what = findings.words.slots[slot];
  if (header === undefined) {
    findings.problem("columnNotChosen", {
      at: table.headerRef(),
      answers: [...answers, ...otherwise],
      what,
      candidates: names,
    });
  } else if (twins.length > 0) {
    findings.problem("columnTwice", { at: table.headerRef(table.find(twins[twins.length - 1])), answers, header });
  } else {
    findings.problem("columnMissing", { at: table.headerRef(), answers, header, candidates: names });
  }
  return undefined;
}
