import type { Answer } from "../findings.ts";
import { meaningsFor } from "../meanings/decide-meanings.ts";
import type { Wanted } from "../meanings/unread.ts";
import { namesListed, namesOnOffer } from "../programmes/criterion-readers.ts";
import type { Roster } from "../roster/roster.ts";
import type { CriterionUse, ProgrammeColumns } from "../setup.ts";
import type { Table } from "../table.ts";
import { sameName, type NameList } from "../values/spellings.ts";

// A criterion may name a category from which nobody applied this year, or be a phrase such as "All except Law".
// Both are asked about. A phrase also stops the run, since no part of it can be trusted as a name.
// This is no part of reading, so that a round which was published with such a text still verifies.

const PHRASE_WORD =
  /(?<![\p{L}-])(all|any|every\w*|except|excluding|not?|only|alle|außer|tou(te)?s|sauf|tod[ao]s|excepto)(?![\p{L}-])|以外|不可|除[くき]|のみ|全学|全て|すべて|不問|制限/iu;
/** "Business Law" may be a category beside "Law". A name among more words than that is a phrase. */
const MOST_WORDS_ADDED = 1;

/** A column of the programmes whose cells list names. */
interface Lists {
  table: Table;
  column: number;
  use: CriterionUse;
  known: NameList;
}

function wordCount(text: string): number {
  return text.split(/\s+/).length;
}

function isPhrase(name: string, known: NameList): boolean {
  const inside = known.within(name);
  return PHRASE_WORD.test(name) || (inside !== undefined && wordCount(name) - wordCount(inside) > MOST_WORDS_ADDED);
}

/** Without those that she has said are right as they stand. */
function unknownIn({ table, column, use, known }: Lists, row: number): string[] {
  const standsAsWritten = (name: string): boolean => sameName(table.meaningsIn(column).of(name) ?? "", name);
  if (standsAsWritten(table.text(row, column))) return [];
  const names = namesListed(use, table.cell(row, column), table.partMeanings(row, column), known);
  return names.filter((name) => !known.has(name) && !standsAsWritten(name));
}

/** Words around a known name may as well shut it out, so that name is not suggested. */
function nearestTo(name: string, known: NameList): string {
  return known.within(name) === undefined ? known.nearest(name) : "";
}

function askAboutColumn(lists: Lists): void {
  const { table, column, known } = lists;
  const { findings } = table;
  const cells = table.rows.map((row) => ({ row, unknown: unknownIn(lists, row) }));
  const doubtful = cells.filter(({ unknown }) => unknown.length > 0);
  const names = [...new Set(doubtful.flatMap(({ unknown }) => unknown))];
  const phrases = new Set(names.filter((name) => isPhrase(name, known)));
  const absent = names.filter((name) => !phrases.has(name));
  const meanings = absent.flatMap((name) => meaningsFor([table.names[column]], name, name));
  const answers: Answer[] = meanings.length > 0 ? [{ kind: "means", meanings }] : [];
  const wanted = (): Wanted => ({ kind: "names", mayBeBlank: true, options: known.all() });
  for (const { row, unknown } of doubtful) {
    const at = table.ref(row, column);
    const [name] = unknown;
    table.reading(row, column, wanted, () => {
      if (unknown.some((one) => phrases.has(one))) findings.problem("notNames", { at, text: table.text(row, column) });
      else findings.question("nobodyHas", { at, answers, name, nearest: nearestTo(name, known) });
    });
  }
}

export function askAboutUnknownNames(table: Table, { criteria }: ProgrammeColumns, roster: Roster): void {
  for (const criterion of criteria) {
    const column = table.find(criterion.header);
    if (column === undefined) continue;
    const known = namesOnOffer(criterion, roster, table.headerRef(column));
    if (known) askAboutColumn({ table, column, use: criterion.use, known });
  }
}
