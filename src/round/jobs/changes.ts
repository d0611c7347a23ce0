import { compareKeys } from "../../common/collections.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import { groupOrOptions, type RoundResult } from "../../report/round-result.ts";
import { tabulate, type Sheet, type SheetKind, type Value } from "../../report/sheet.ts";
import type { Book } from "../book.ts";
import { publishedTable } from "../saved/result-tables.ts";

export interface Change {
  id: string;
  what: "added" | "left" | "group" | "programme";
  before: Value;
  after: Value;
}

const ORDER: Change["what"][] = ["added", "left", "programme", "group"];

/** Who came, went or moved since the sheets were last written. Undefined if they cannot tell. */
export function changesSince(book: Book, round: RoundResult): Change[] | undefined {
  const { last, writing } = book.saved ?? {};
  if (!last || writing) return undefined;
  const then = wordsFor(last.language);
  const column = (kind: SheetKind, header: string): Map<string, Value> | undefined => {
    const table = publishedTable(book, kind);
    const [id = -1, wanted = -1] = [then.headers.id, header].map((name) => table?.headers.indexOf(name));
    if (!table?.rows.length || id < 0 || wanted < 0) return undefined;
    return new Map(table.rows.map(({ values }) => [String(values[id]), values[wanted]]));
  };
  const groups = column("assignment", then.headers.group);
  if (!groups) return undefined;
  const programmes = last.tally.placed === undefined ? undefined : column("placement", then.headers.programme);

  const changes: Change[] = [];
  for (const id of round.ids) {
    const [before, after] = [groups.get(id), groupOrOptions(round.result, id, then)];
    groups.delete(id);
    if (before !== after)
      changes.push({ id, what: before === undefined ? "added" : "group", before: before ?? "", after });
    const [was, is] = [programmes?.get(id), round.placement?.settled?.programmeOf(id) ?? ""];
    if (was !== undefined && was !== is) changes.push({ id, what: "programme", before: was, after: is });
  }
  for (const [id, before] of groups) changes.push({ id, what: "left", before, after: "" });
  return changes.sort((a, b) => ORDER.indexOf(a.what) - ORDER.indexOf(b.what) || compareKeys(a.id, b.id));
}

export function changesSheet(changes: Change[], since: string, until: string, words: Words): Sheet {
  const { headers } = words;
  return {
    kind: "changes",
    title: words.titles.changes,
    status: words.sheets.changesStatus(since, until),
    ...tabulate(changes, [
      { header: headers.id, value: ({ id }) => id },
      { header: headers.change, value: ({ what }) => words.changes[what] },
      { header: headers.before, value: ({ before }) => before, align: "left" },
      { header: headers.after, value: ({ after }) => after, align: "left" },
    ]),
  };
}
