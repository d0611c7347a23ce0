import { groupBy } from "../../../common/collections.ts";
import type { Decision } from "../../decisions.ts";
import type { Wanted } from "../../meanings/unread.ts";
import type { Profile } from "../../recognise/profile.ts";
import type { CriterionColumn } from "../../setup.ts";
import type { Table } from "../../table.ts";
import { fold, sameName } from "../../values/spellings.ts";

// A grid of the programmes with a column for each category. No word tells whether a mark opens or closes.

/** Other numbers are more likely places for that category. */
export function holdsTicks({ distinct, numbers }: Profile): boolean {
  return distinct > 0 && distinct <= 2 && numbers.every((number) => number === 0 || number === 1);
}

function marksIn(texts: string[]): string[] {
  return Array.from(groupBy(texts.filter(Boolean), fold).values(), ([first]) => first);
}

/** One for each text that could close a programme. A blank is one of them, unless there are two marks besides. */
export function tickAnswers(header: string, texts: string[]): Decision[] {
  const marks = marksIn(texts);
  const closing = marks.length > 1 ? marks : ["", ...marks];
  return closing.map((mark) => ({ kind: "criterion", header, use: "closed-if", mark }));
}

/** Whatever does not close a programme leaves it open, which is in doubt if that is written in several ways. */
export function askAboutMarks(table: Table, { header, use, mark = "" }: CriterionColumn): void {
  const column = table.find(header);
  if (use !== "closed-if" || column === undefined) return;
  const open = marksIn(table.textsIn(column)).filter((text) => !sameName(text, mark));
  if (open.length <= 1) return;
  const wanted = (): Wanted => ({ kind: "name", mayBeBlank: true, options: marksIn([mark, ...open]) });
  for (const row of table.rows) {
    if (!open.some((text) => sameName(text, table.text(row, column)))) continue;
    const facts = { at: table.ref(row, column), column: header, marks: open };
    table.reading(row, column, wanted, () => table.findings.question("severalMarks", facts));
  }
}
