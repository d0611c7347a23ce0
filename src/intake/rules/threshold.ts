import { toFifteenDigits } from "../../common/digits.ts";
import { Findings } from "../findings.ts";
import { ColumnMeanings } from "../meanings/meanings.ts";
import { type Entry, signed } from "../roster/entries.ts";
import type { Setup, SortColumn } from "../setup.ts";
import type { Table } from "../table.ts";
import { NumberReader } from "../values/numbers.ts";
import { sameName } from "../values/spellings.ts";

// The threshold is a number, or a grade. A grade is kept as text, so that it follows when the grades are arranged anew.

/** As a cell of scores is read: 3.5, 3,5 or 80%. Undefined if it is no number, or could be two. */
function numberIn(text: string): number | undefined {
  return new NumberReader(() => [], "", new Findings()).number(text, { sheet: "", row: 0, column: 0 });
}

/** Only a row per applicant has scores. The other layouts hold ranks. */
export function thresholdColumn({ layout, order }: Setup): SortColumn | undefined {
  return layout === "rows" ? order.at(0) : undefined;
}

export function thresholdDirection(setup: Setup): SortColumn["best"] {
  return thresholdColumn(setup)?.best ?? "lowest";
}

function numberOfGrade(grade: string, setup: Setup): number | undefined {
  const header = thresholdColumn(setup)?.header;
  const means = header === undefined ? undefined : new ColumnMeanings(setup.readAs, [header]).of(grade);
  return means === undefined ? undefined : numberIn(means);
}

/** What a setup keeps of a threshold that was typed. Undefined if it is neither a number nor a grade that has one. */
export function thresholdIn(typed: string, setup: Setup): Setup["threshold"] {
  const text = typed.trim();
  return numberIn(text) ?? (numberOfGrade(text, setup) === undefined ? undefined : text);
}

/** What ranks or scores are compared with. */
export function thresholdNumber(setup: Setup): number | undefined {
  const { threshold } = setup;
  return typeof threshold === "string" ? numberOfGrade(threshold, setup) : threshold;
}

/** As a reader is told it: in the roster's own grades, where it has them. */
export function thresholdAsWritten(roster: Table, setup: Setup): Setup["threshold"] {
  const { threshold } = setup;
  const column = roster.find(thresholdColumn(setup)?.header);
  if (threshold === undefined || column === undefined || !roster.holdsGrades(column)) return threshold;
  const grade = roster
    .grades(column)
    ?.find(({ text, value }) => (typeof threshold === "string" ? sameName(text, threshold) : value === threshold));
  return grade?.text ?? threshold;
}

export function markBelowThreshold(roster: Table, entries: Entry[], setup: Setup): void {
  if (setup.threshold === undefined) return;
  const threshold = thresholdNumber(setup);
  if (threshold === undefined) {
    const at = roster.headerRef(roster.find(thresholdColumn(setup)?.header));
    roster.findings.problem("thresholdUnread", { at, text: String(setup.threshold) });
    return;
  }
  const direction = { best: thresholdDirection(setup) };
  const worstToPass = signed(toFifteenDigits(threshold), direction);
  for (const entry of entries) if (signed(entry.values[0], direction) > worstToPass) entry.isBelowThreshold = true;
}
