import type { CellRef } from "../../common/address.ts";
import { textOf, type Cell } from "../../common/grid.ts";
import { ofKind, type Criterion, type Minimum } from "../../engine/placement/criteria.ts";
import { absentIds, entriesOf, type Roster } from "../roster/roster.ts";
import type { CriterionColumn, CriterionUse } from "../setup.ts";
import { NameList } from "../values/spellings.ts";
import { listIn } from "../values/split-names.ts";
import { meansNone, MinimumReader, RosterNames } from "./criteria.ts";

// How a cell of the table of programmes is read, for each use that its column can have.

/** Returns a programme's criteria once one more of its cells is taken in. */
export type CellReader = (earlier: Criterion[], cell: Cell, at: CellRef) => Criterion[];

/** `of` names the roster columns that it is for. */
type ReaderMaker = (roster: Roster, of: string[], headerCell: CellRef) => CellReader;

const READERS: Record<CriterionUse, ReaderMaker> = {
  minimum: minimumReader,
  requirements: requirementsReader,
  allowed: allowedReader,
  excluded: excludedReader,
  ranking: rankingReader,
};

export function readerFor(
  { use, header, of = [header] }: CriterionColumn,
  roster: Roster,
  headerCell: CellRef,
): CellReader {
  return READERS[use](roster, of, headerCell);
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

function namesIn(cell: Cell, isKnown: (name: string) => boolean): string[] {
  return meansNone(cell) && !isKnown(textOf(cell)) ? [] : listIn(textOf(cell), isKnown);
}

function idsIn(cell: Cell, roster: Roster): string[] {
  return namesIn(cell, (id) => entriesOf(roster, id) !== undefined);
}

function asCriterion(alternatives: Minimum[]): Criterion {
  return { kind: "minimum", alternatives };
}

function minimumReader({ table }: Roster, of: string[], headerCell: CellRef): CellReader {
  const reader = new MinimumReader(new RosterNames(table), table.findings);
  const columns = of.map((name) => reader.column(name, headerCell));
  return (earlier, cell, at) => [...earlier, ...reader.minimumsUnder(columns, cell, at).map(asCriterion)];
}

function requirementsReader({ table }: Roster): CellReader {
  const reader = new MinimumReader(new RosterNames(table), table.findings);
  return (earlier, cell, at) => [...earlier, ...reader.requirements(cell, at).map(asCriterion)];
}

function allowedReader(roster: Roster): CellReader {
  const known = new NameList(roster.categories.keys());
  return (earlier, cell, at) => {
    const names = namesIn(cell, (name) => known.has(name));
    for (const name of names) {
      if (!known.find(name))
        roster.table.findings.warning("allowedUnknown", { at, name, nearest: known.nearest(name) });
    }
    const categories = new Set(names.map((name) => known.find(name) ?? name));
    return categories.size > 0 ? replacing(earlier, { kind: "allowed", categories }) : earlier;
  };
}

function excludedReader(roster: Roster): CellReader {
  const absent = new Set(absentIds(roster));
  return (earlier, cell, at) => {
    const ids = new Set(ofKind("excluded", earlier).at(0)?.ids);
    for (const id of idsIn(cell, roster)) {
      const [entry] = entriesOf(roster, id) ?? [];
      if (!entry && !absent.has(id)) roster.table.findings.warning("excludedUnknown", { at, id });
      ids.add(entry?.id ?? id);
    }
    return ids.size > 0 ? replacing(earlier, { kind: "excluded", ids }) : earlier;
  };
}

function rankingReader(roster: Roster): CellReader {
  return (earlier, cell, at) => {
    const ids = new Set(idsIn(cell, roster).map((id) => rankedId(roster, id, at)));
    return ids.size > 0 ? replacing(earlier, { kind: "ranking", ids }) : earlier;
  };
}
