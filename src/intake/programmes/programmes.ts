import { groupBy } from "../../engine/ordering.ts";
import type { ProgrammeTerms } from "../../engine/placement.ts";
import type { CellRef } from "../address.ts";
import { CriteriaReader, meansNone } from "./criteria.ts";
import type { Findings } from "../findings.ts";
import { textOf, type Cell, type Grid } from "../grid.ts";
import { entriesOf, type Roster } from "../roster/roster.ts";
import { fold, mergeSpellings, NameList } from "../values/spellings.ts";
import { firstWideRow, rowWithKinds, Table } from "../table.ts";
import { isKind, type HeaderKind } from "../vocabulary.ts";

const SEPARATOR = /\s*[,;\n、，；]\s*/;

/** A table and its columns of the given kinds, or a finding for each that is missing. */
export function tableWith(
  grid: Grid,
  kinds: HeaderKind[][],
  findings: Findings,
): { table: Table; columns: number[] } | undefined {
  const table = new Table(grid, rowWithKinds(grid, kinds.flat()) ?? firstWideRow(grid), findings);
  const columns = kinds.map((alternatives) => {
    const column = alternatives.map((kind) => table.columnOfKind(kind)).find((found) => found !== undefined);
    const terms: Partial<Record<HeaderKind, string>> = findings.words.terms;
    return column ?? findings.problem("headerNeeded", table.ref(table.headerRow, 0), terms[alternatives[0]] ?? "");
  });
  return columns.every((column) => column !== undefined) ? { table, columns } : undefined;
}

/** Names in one cell. A known name may itself hold a comma, so the longest known run of parts wins. */
function listIn(cell: Cell, isKnown: (name: string) => boolean): string[] {
  const text = textOf(cell);
  if (isKnown(text)) return [text];
  const parts = meansNone(cell) ? [] : text.split(SEPARATOR).filter(Boolean);
  const names: string[] = [];
  for (let from = 0, length; from < parts.length; from += length) {
    length =
      [4, 3, 2].find((count) => from + count <= parts.length && isKnown(parts.slice(from, from + count).join(", "))) ??
      1;
    names.push(parts.slice(from, from + length).join(", "));
  }
  return names;
}

export function readProgrammes(grid: Grid, roster: Roster, findings: Findings): ProgrammeTerms[] | undefined {
  const found = tableWith(grid, [["programme", "name", "id"], ["capacity"]], findings);
  if (!found) return undefined;
  const {
    table,
    columns: [nameColumn, placesColumn],
  } = found;
  const categories = new NameList(roster.categories.keys());
  const withdrawn = new Set(roster.withdrawn);
  const criteria = new CriteriaReader(new NameList(roster.table.headers.filter(Boolean)), findings);
  const idsIn = (cell: Cell): string[] => listIn(cell, (id) => entriesOf(roster, id) !== undefined);

  type Rule = (terms: ProgrammeTerms, cell: Cell, at: CellRef) => void;
  const allow: Rule = (terms, cell, at) => {
    const names = listIn(cell, (name) => categories.find(name) !== undefined);
    for (const name of names)
      if (!categories.find(name)) findings.warning("allowedUnknown", at, name, categories.nearest(name));
    if (names.length > 0) terms.categories = new Set(names.map((name) => categories.find(name) ?? name));
  };
  const exclude: Rule = (terms, cell, at) => {
    const ids = idsIn(cell);
    for (const id of ids) if (!entriesOf(roster, id) && !withdrawn.has(id)) findings.warning("excludedUnknown", at, id);
    terms.excluded = new Set([...terms.excluded, ...ids.map((id) => entriesOf(roster, id)?.[0].id ?? id)]);
  };
  const rank: Rule = (terms, cell, at) => {
    const ids = idsIn(cell).map((id) => rankedId(roster, id, at, findings));
    if (ids.length > 0) terms.ranking = new Set(ids);
  };
  const rules = table.headers.map((header, column): Rule | undefined => {
    const at = table.ref(table.headerRow, column);
    if (column === nameColumn || column === placesColumn || header === "") return undefined;
    if (isKind(header, "allowed") || isKind(header, "category")) return allow;
    if (isKind(header, "excluded")) return exclude;
    if (isKind(header, "ranking")) return rank;
    if (isKind(header, "criteria"))
      return (terms, cell, where) => terms.minimums.push(...criteria.requirements(cell, where));
    const named = isKind(header, "id") ? undefined : criteria.columnsIn(header, at);
    if (!named) return findings.warning("notACriterion", at, header);
    return (terms, cell, where) => terms.minimums.push(...criteria.minimumsUnder(named, cell, where));
  });

  const rows = table.rows
    .map((row) => {
      const id = table.name(row, nameColumn) ?? "";
      const terms: ProgrammeTerms = {
        id,
        places: table.count(row, placesColumn) ?? 0,
        minimums: [],
        excluded: new Set(),
      };
      rules.forEach((rule, column) => rule?.(terms, table.cell(row, column), table.ref(row, column)));
      return { terms, at: table.ref(row, nameColumn) };
    })
    .filter(({ terms }) => terms.id !== "");
  mergeSpellings(
    rows,
    ({ terms }) => terms.id,
    ({ at }) => at,
    findings,
  );
  for (const [, ...repeats] of groupBy(rows, ({ terms }) => fold(terms.id)).values()) {
    for (const { terms, at } of repeats) findings.problem("listedTwice", at, terms.id);
  }
  if (table.rows.length === 0)
    findings.problem("rangeEmpty", table.ref(table.headerRow, 0), findings.words.roles.programmes);
  return rows.map(({ terms }) => terms);
}

/** A programme may rank someone who did not apply, but a mistyped id looks the same, so it is noted. */
export function rankedId(roster: Roster, id: string, at: CellRef, findings: Findings): string {
  return entriesOf(roster, id)?.[0].id ?? findings.note("rankedUnknown", at, id) ?? id;
}
