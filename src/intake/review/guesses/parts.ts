import type { CellRef } from "../../../common/address.ts";
import { groupBy } from "../../../common/collections.ts";
import type { SizedPart } from "../../../messages/reading-facts.ts";
import { nameOfSource } from "../../decide.ts";
import type { Decision } from "../../decisions.ts";
import type { Roster } from "../../roster/roster.ts";
import type { CategorySource, PartedRole } from "../../setup.ts";
import { Table } from "../../table.ts";
import type { Guess } from "./guess.ts";

// Joining sheets or blocks is a guess: one of them may hold those who were turned down, or partners that have closed.

function sized(names: string[]): SizedPart[] {
  return Array.from(
    groupBy(names, (name) => name),
    ([name, { length }]) => ({ name, size: length }),
  );
}

function leavingEach(kind: "leavePart" | "closePart", parts: SizedPart[]): Decision[] {
  return parts.length > 1 ? parts.map(({ name }) => ({ kind, title: name })) : [];
}

/** Each sheet or title is a category. */
export function sourceGuess({ table, entries }: Roster, source: CategorySource, rivals: Decision[]): Guess {
  const parts = sized(entries.map(({ row, categoryColumn }) => table.text(row, categoryColumn)));
  return {
    facts: { use: "categoryFrom", columns: [nameOfSource(source)], source, parts },
    at: table.headerRef(),
    reading: { kind: "categoryFrom", source },
    rivals: [...leavingEach("leavePart", parts), ...rivals],
    isPlain: false,
  };
}

/** `cells` are one for each applicant who takes part, or each programme that is open. */
export function sheetsGuess(role: PartedRole, table: Table, cells: CellRef[]): Guess[] {
  const first = table.headerRef().sheet;
  const at = cells.find(({ sheet }) => sheet !== first);
  if (!at) return [];
  const parts = sized(cells.map(({ sheet }) => sheet));
  const columns = parts.map(({ name }) => name).filter((name) => name !== first);
  const rivals = leavingEach(role === "roster" ? "leavePart" : "closePart", parts);
  return [
    {
      facts: { use: "parts", columns, role, parts },
      at,
      reading: { kind: "confirm", headers: columns },
      rivals,
      isPlain: false,
    },
  ];
}
