import type { CellRef } from "../../common/address.ts";
import { memoized } from "../../common/collections.ts";
import { isError, textOf, type Cell } from "../../common/grid.ts";
import { CATEGORIES, ofKind, type Criterion } from "../../engine/placement/criteria.ts";
import { meaningAnswers } from "../meanings/decide-meanings.ts";
import type { ColumnMeanings } from "../meanings/meanings.ts";
import { absentIds, entriesOf, type Roster } from "../roster/roster.ts";
import type { CriterionColumn, CriterionUse } from "../setup.ts";
import type { Table } from "../table.ts";
import { NameList, sameName } from "../values/spellings.ts";
import { listIn } from "../values/split-names.ts";
import { BoundReader, boundsIn, boundsUnder } from "./bound-reader.ts";
import { type BoundKind, clausesIn, meansNone, type Requirement, RosterNames } from "./criteria.ts";
import { GradedBounds } from "./graded-bounds.ts";
import { listRequiredBy, type RequiredList } from "./required-lists.ts";
import { between, isReadable, rewordingsOf } from "./rewordings.ts";
import type { Scales } from "./scales.ts";
import { asTerms, termsHeld } from "./terms.ts";

// How a cell of the table of programmes is read, for each use that its column can have.

const EVERYONE = /^(any|all|全学部)$/i;
const RANGE = /^(\d+(?:\.\d+)?) ?[-–〜~] ?(\d+(?:\.\d+)?)$/;

/** Returns a programme's criteria once one more of its cells is taken in. `parts` are for the names in a list. */
export type CellReader = (earlier: Criterion[], cell: Cell, at: CellRef, parts: ColumnMeanings) => Criterion[];

/** What the readers of one table of programmes share. */
export interface Shared {
  roster: Roster;
  scales: Scales;
  lastAllowedOnly?: boolean;
}

/** A column of criteria, and what it takes to read it. */
interface Source extends Shared {
  header: string;
  headerCell: CellRef;
  /** The roster columns that it is for. */
  of: string[];
  mark: string;
}

const READERS: Record<CriterionUse, (source: Source) => CellReader> = {
  minimum: (source) => boundReader("minimum", source),
  maximum: (source) => boundReader("maximum", source),
  "one-of": (source) => listReader("one-of", source),
  "none-of": (source) => listReader("none-of", source),
  requirements: requirementsReader,
  allowed: allowedReader,
  "closed-if": tickReader,
  excluded: excludedReader,
  ranking: rankingReader,
};

export function readerFor(
  { use, header, of = [header], mark = "" }: CriterionColumn,
  table: Table,
  column: number,
  shared: Shared,
): CellReader {
  return READERS[use]({ ...shared, header, headerCell: table.headerRef(column), of, mark });
}

/** A programme may rank someone who did not apply, but a mistyped id looks the same, so it is noted. */
export function rankedId(roster: Roster, id: string, at: CellRef): string {
  const [entry] = entriesOf(roster, id) ?? [];
  if (!entry) roster.table.findings.note("rankedUnknown", { at, id });
  return entry?.id ?? id;
}

/** For the kinds of which a programme has at most one. */
function replacing(earlier: Criterion[], criterion: Criterion): Criterion[] {
  return [...earlier.filter(({ kind }) => kind !== criterion.kind), criterion];
}

function namesIn(cell: Cell, parts: ColumnMeanings, isKnown: (name: string) => boolean): string[] {
  if (meansNone(cell) && !isKnown(textOf(cell))) return [];
  return parts.namesIn(textOf(cell), listIn, isKnown).map(({ name }) => name);
}

/** Those that nobody has are asked about in review/unknown-names.ts. */
export function namesListed(use: CriterionUse, cell: Cell, parts: ColumnMeanings, known: NameList): string[] {
  // Closed to all is far from closed to none, so such a word is told like any that nobody has.
  if (use === "none-of" && EVERYONE.test(textOf(cell))) return [textOf(cell)];
  return namesIn(cell, parts, (name) => known.has(name));
}

function idsIn(cell: Cell, parts: ColumnMeanings, roster: Roster): string[] {
  return namesIn(cell, parts, (id) => entriesOf(roster, id) !== undefined);
}

/** Under "Min TOEFL", a cell or its meaning may spell out more than one number can: "TOEFL >= 80; TOEFL <= 100". */
export function isSpelledOut(cell: Cell, names: RosterNames): boolean {
  const namesColumns = (clause: Requirement[]): boolean => {
    const list = listRequiredBy(clause);
    return list ? names.find(list.name) !== undefined : clause.every(({ column }) => column !== undefined);
  };
  return /[<>≤≥≠=]/.test(textOf(cell)) && clausesIn(cell, names).every(namesColumns);
}

/** Returns whether the cell is a range. */
function reportRange(cell: Cell, at: CellRef, column: string, { header, roster }: Source): boolean {
  const text = textOf(cell);
  const [, from, to] = RANGE.exec(text.normalize("NFKC")) ?? [];
  if (to === undefined) return false;
  const requirement = between(column, from, to);
  const answers = meaningAnswers(header, text, [requirement]);
  roster.table.findings.problem("rangeAsBound", { at, answers, text, requirement });
  return true;
}

function boundReader(kind: BoundKind, source: Source): CellReader {
  const {
    roster: { table },
    scales,
    of,
    headerCell,
  } = source;
  const names = new RosterNames(table);
  const reader = new BoundReader(scales, table.findings);
  const columns = of.map((name) => names.required(name, headerCell, table.findings));
  const graded = new GradedBounds(table);
  const readInWords = requirementsReader(source);
  return (earlier, cell, at, parts) => {
    if (isSpelledOut(cell, names)) return readInWords(earlier, cell, at, parts);
    if (columns.length === 1 && reportRange(cell, at, columns[0], source)) return earlier;
    const text = textOf(cell);
    const bounds = boundsUnder(kind, columns, columns.length === 1 ? graded.read(columns[0], cell) : cell);
    if (!bounds) table.findings.problem("badCriterion", { at, text });
    return [...earlier, ...reader.criterion(bounds ?? [], text, at).map((bound) => graded.named(bound))];
  };
}

/** A cell is told whole, unless all that it lacks is a column of the roster. */
function reportUnreadable(cell: Cell, at: CellRef, names: RosterNames, { header, roster }: Source): void {
  const { findings } = roster.table;
  const clauses = clausesIn(cell, names);
  const unread = clauses.filter((clause) => !isReadable(clause)).flat();
  const unknown = unread.find(({ column }) => column === undefined)?.wording;
  if (unknown && unread.every(({ wording }) => wording)) {
    names.required(unknown.name, at, findings);
    return;
  }
  const text = textOf(cell);
  findings.problem("badCriterion", { at, answers: meaningAnswers(header, text, rewordingsOf(clauses, names)), text });
}

function requirementsReader(source: Source): CellReader {
  const { roster, scales } = source;
  const { findings } = roster.table;
  const names = new RosterNames(roster.table);
  const reader = new BoundReader(scales, findings);
  const graded = new GradedBounds(roster.table);
  const heldIn = memoized((column: string) => termsHeld(roster, column));
  const listed = ({ kind, name, values }: RequiredList, at: CellRef): Criterion => {
    const column = matchedColumn({ ...source, of: [name], headerCell: at });
    for (const value of values) {
      if (!heldIn(column).has(value)) findings.warning("requiredOfNobody", { at, name: value, column: name });
    }
    return { kind, column, terms: asTerms(values) };
  };
  return (earlier, cell, at) => {
    const clauses = meansNone(cell) ? [] : clausesIn(cell, names);
    if (!clauses.every(isReadable)) {
      reportUnreadable(cell, at, names, source);
      return earlier;
    }
    const own = clauses.flatMap((clause) => {
      const list = listRequiredBy(clause);
      if (list) return listed(list, at);
      return reader.criterion(boundsIn(clause) ?? [], textOf(cell), at).map((bound) => graded.named(bound));
    });
    return [...earlier, ...own];
  };
}

/** The column of categories is read as the roster reads it, with merged cells and spellings. */
function matchedColumn({
  roster: { table, entries },
  header,
  of,
  headerCell,
}: Omit<Source, "scales" | "mark">): string {
  if (of.length === 0) return CATEGORIES;
  if (of.length > 1) table.findings.problem("listNeedsOneColumn", { at: headerCell, header });
  const column = new RosterNames(table).required(of[0], headerCell, table.findings);
  const [{ categoryColumn, rankColumn } = {}] = entries;
  const holdsCategories = table.find(column) === categoryColumn && categoryColumn !== rankColumn;
  return holdsCategories ? CATEGORIES : column;
}

/** The names that a column's cells could list. Undefined unless it lists categories, or values of a roster column. */
export function namesOnOffer(
  { use, header, of = [header] }: CriterionColumn,
  roster: Roster,
  headerCell: CellRef,
): NameList | undefined {
  if (use === "allowed") return new NameList(roster.categories.keys());
  if (use !== "one-of" && use !== "none-of") return undefined;
  return termsHeld(roster, matchedColumn({ roster, header, of, headerCell }));
}

function listReader(kind: "one-of" | "none-of", source: Source): CellReader {
  const { roster } = source;
  const column = matchedColumn(source);
  const held = termsHeld(roster, column);
  return (earlier, cell, at, parts) => {
    if (isError(cell)) roster.table.findings.problem("errorCell", { at, error: textOf(cell) });
    const terms = asTerms(namesListed(kind, cell, parts, held));
    return terms.size > 0 ? [...earlier, { kind, column, terms }] : earlier;
  };
}

/** Several such columns make one list, as under "Faculty 1" and "Faculty 2". */
function allowedReader({ roster, lastAllowedOnly }: Source): CellReader {
  const known = new NameList(roster.categories.keys());
  return (earlier, cell, _, parts) => {
    const names = namesListed("allowed", cell, parts, known);
    const before = lastAllowedOnly ? [] : (ofKind("allowed", earlier).at(0)?.categories ?? []);
    const categories = new Set([...before, ...names.map((name) => known.find(name) ?? name)]);
    return names.length > 0 ? replacing(earlier, { kind: "allowed", categories }) : earlier;
  };
}

/** One column of a grid with a column for each category. */
function tickReader({ roster, header, mark }: Source): CellReader {
  const category = new NameList(roster.categories.keys()).find(header) ?? header;
  const closed: Criterion = { kind: "none-of", column: CATEGORIES, terms: asTerms([category]) };
  return (earlier, cell, at) => {
    if (isError(cell)) roster.table.findings.problem("errorCell", { at, error: textOf(cell) });
    return sameName(textOf(cell), mark) ? [...earlier, closed] : earlier;
  };
}

function excludedReader({ roster }: Source): CellReader {
  const absent = new Set(absentIds(roster));
  return (earlier, cell, at, parts) => {
    const ids = new Set(ofKind("excluded", earlier).at(0)?.ids);
    for (const id of idsIn(cell, parts, roster)) {
      const [entry] = entriesOf(roster, id) ?? [];
      if (!entry && !absent.has(id)) roster.table.findings.warning("excludedUnknown", { at, id });
      ids.add(entry?.id ?? id);
    }
    return ids.size > 0 ? replacing(earlier, { kind: "excluded", ids }) : earlier;
  };
}

function rankingReader({ roster }: Source): CellReader {
  return (earlier, cell, at, parts) => {
    const ids = new Set(idsIn(cell, parts, roster).map((id) => rankedId(roster, id, at)));
    return ids.size > 0 ? replacing(earlier, { kind: "ranking", ids }) : earlier;
  };
}
