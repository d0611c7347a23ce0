import { compareKeys, memoized } from "../../../common/collections.ts";
import { rulePaperWords } from "../../../messages/documents.ts";
import { wordsFor, type Words } from "../../../messages/index.ts";
import { headsIn, type ColumnKey, type Head } from "../../../report/column-keys.ts";
import { groupOrOptions, missedGroup, type RoundResult } from "../../../report/round-result.ts";
import { rulesInForce } from "../../../report/rules/in-force.ts";
import { appliedRule, type AppliedRule, moneyField } from "../../../report/rules/rule-fields.ts";
import { costsIn } from "../../../report/rules/spending.ts";
import { tabulate, type Sheet, type SheetKind, type Value } from "../../../report/sheet.ts";
import type { Book } from "../../saved/book.ts";
import type { KeptChange } from "../../saved/schema/changes-schema.ts";
import { resultTable } from "../../saved/sheets/result-tables.ts";

export interface Change extends KeptChange {
  /** Where the round has such rules, and the applicant is still in it. */
  rule?: AppliedRule;
  cost?: number;
}

type Move = Omit<Change, "name">;

const ORDER: Change["what"][] = ["added", "left", "programme", "group"];

/** One column of a result sheet, by id. Undefined if the sheet no longer has it. */
function writtenColumn(book: Book, kind: SheetKind, wanted: ColumnKey | Head): Map<string, Value> | undefined {
  const table = resultTable(book, kind);
  if (!table?.rows.length) return undefined;
  const idColumn = table.placeOf("id");
  const column = table.placeOf(wanted);
  if (idColumn < 0 || column < 0) return undefined;
  return new Map(table.rows.map(({ values }) => [String(values[idColumn]), values[column]]));
}

/** Each applicant of this round is struck from `groups`, which leaves those who have gone. */
function groupChanges(groups: Map<string, Value>, { result }: RoundResult, words: Words): Move[] {
  const changes: Move[] = [];
  for (const id of result.ids) {
    const before = groups.get(id);
    const after = groupOrOptions(result, id, words);
    groups.delete(id);
    if (before === undefined) changes.push({ id, what: "added", before: "", after });
    else if (before !== after) changes.push({ id, what: "group", before, after });
  }
  for (const [id, before] of groups) changes.push({ id, what: "left", before, after: "" });
  return changes;
}

function programmeChanges(programmes: Map<string, Value>, { ids, placement }: RoundResult): Move[] {
  return ids.flatMap((id) => {
    const before = programmes.get(id);
    const after = placement?.settled?.programmeOf(id) ?? "";
    return before === undefined || before === after ? [] : { id, what: "programme", before, after };
  });
}

/** Someone who had missed the cut, or was still in the lottery, frees no seat. */
function freedBy(
  { id, before }: Move,
  programmes: Map<string, Value> | undefined,
  groups: number,
): Pick<Change, "freedPlace" | "freedSeat"> {
  const programme = programmes?.get(id) ?? "";
  if (programme !== "") return { freedPlace: String(programme) };
  return typeof before === "number" && before <= groups ? { freedSeat: before } : {};
}

/** Someone who has left is named as Assignment named her. */
function namer(book: Book, round: RoundResult): (move: Move) => string {
  const written = memoized(
    (header: string) => writtenColumn(book, "assignment", { header }) ?? new Map<string, Value>(),
  );
  return ({ id, what }) =>
    round.carried
      .map(({ header, value }) => (what === "left" ? written(header).get(id) : value(id)))
      .filter(Boolean)
      .join(", ");
}

/** Who came, went or moved since the sheets were last written. Undefined if they cannot tell. */
export function changesSince(book: Book, round: RoundResult): Change[] | undefined {
  const { last, writing } = book.saved ?? {};
  if (!last || last.isTrial || writing) return undefined;
  const wordsThen = wordsFor(last.language);
  const groups = writtenColumn(book, "assignment", "group");
  if (!groups) return undefined;
  const programmes = last.tally.placed === undefined ? undefined : writtenColumn(book, "placement", "programme");
  const moves = [...groupChanges(groups, round, wordsThen), ...(programmes ? programmeChanges(programmes, round) : [])];
  const nameOf = namer(book, round);
  const costOf = rulesInForce(round).budget ? costsIn(round) : undefined;
  const missedCutIn = ({ what, before, after }: Move): Change["missedCut"] =>
    what === "group" ? { before: before === last.tally.groups + 1, after: after === missedGroup(round) } : undefined;
  const detailsOf = (move: Move): Partial<Change> =>
    move.what === "left"
      ? freedBy(move, programmes, last.tally.groups)
      : { missedCut: missedCutIn(move), rule: appliedRule(round, move.id), cost: costOf?.(move.id).valueOf() };
  const changes = moves.map((move) => ({ ...move, name: nameOf(move), ...detailsOf(move) }));
  return changes.sort((a, b) => ORDER.indexOf(a.what) - ORDER.indexOf(b.what) || compareKeys(a.id, b.id));
}

export function changesSheet(changes: Change[], since: string, until: string, words: Words): Sheet {
  const heads = headsIn(words);
  return {
    kind: "changes",
    title: words.titles.changes,
    status: words.sheets.changesStatus(since, until),
    ...tabulate(changes, [
      { ...heads.id, value: ({ id }) => id },
      { ...heads.change, value: ({ what }) => words.changes[what] },
      { ...heads.before, value: ({ before }) => before, align: "left" },
      { ...heads.after, value: ({ after }) => after, align: "left" },
      changes.some(({ name }) => name !== "") && { ...heads.name, value: ({ name }) => name },
      changes.some(({ cost }) => cost !== undefined) && moneyField(heads.cost, changes, ({ cost }) => cost),
      changes.some(({ rule }) => rule) && {
        ...heads.ruleApplied,
        value: ({ rule }) => rule && rulePaperWords(words).sheets.applied[rule],
      },
      changes.some(({ freedPlace }) => freedPlace !== undefined) && {
        ...heads.placeFreed,
        value: ({ freedPlace }) => freedPlace,
        isOptional: true,
      },
    ]),
  };
}
