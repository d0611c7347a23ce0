// What --explain adds to a printed Placement or Offers. In a workbook the explanations stay on Assignment alone,
// which is where verifying an earlier release's round expects them.

import type { Words } from "../../messages/index.ts";
import { indexOfColumn, uniqueName, type PaperKind, type Sheet } from "../../report/sheet.ts";
import type { Saved } from "../../round/saved/saved.ts";
import { writesWorkbook, type OutputFlags } from "../files/output.ts";

type ExplainFlags = OutputFlags & { explain?: boolean };

/** After offers Assignment is not written again, so the explanations come from Letters. */
export function papersToExplain(saved: Saved | undefined, flags: ExplainFlags): PaperKind[] {
  return flags.explain && saved?.season && !writesWorkbook(flags) ? ["letters"] : [];
}

export function withExplanations(printed: Sheet, sheets: Sheet[], { explain }: ExplainFlags, words: Words): Sheet {
  const isWanted = printed.kind === "placement" || (printed.kind === "offers" && explain);
  const isAfterOffers = printed.kind === "offers";
  const source = sheets.find(({ kind }) => kind === (isAfterOffers ? "letters" : "assignment"));
  const column = source ? indexOfColumn(source, isAfterOffers ? "letter" : "explanation") : -1;
  if (!isWanted || !source || column < 0) return printed;
  const explanationOf = new Map(source.rows.map((row) => [row[0], row[column]]));
  // A carried column may have the name already, and keeps it.
  const header = uniqueName(
    words.headers.explanation,
    printed.columns.map((own) => own.header),
  );
  return {
    ...printed,
    columns: [...printed.columns, { ...source.columns[column], key: "explanation", header }],
    rows: printed.rows.map((row) => [...row, explanationOf.get(row[0]) ?? ""]),
  };
}
