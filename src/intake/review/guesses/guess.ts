import type { CellRef } from "../../../common/address.ts";
import type { Doubt, Guessed } from "../../../messages/reading-facts.ts";
import type { Decision, Slot } from "../../decisions.ts";
import type { Profile } from "../../recognise/profile.ts";
import { Table } from "../../table.ts";
import { isPlainName } from "../plain-names.ts";

/** One choice that reading rests on, with its evidence and its rivals. The policy decides whether to ask. */
export interface Guess {
  facts: Guessed;
  at: CellRef;
  /** The answer that confirms it as it is. */
  reading: Decision;
  /** Found by content: whatever else could play the part. */
  rivals: Decision[];
  /** Its whole header can mean nothing else. */
  isPlain: boolean;
  /** The evidence for it conflicts, or is missing. `at` is where that shows, if elsewhere. */
  doubt?: Doubt & { at?: CellRef };
}

type SingleUse = "id" | "category" | "programme" | "places" | "choiceOrder" | "ranking";

/** For a use that takes exactly one column. Nothing if that column is not there, which reading has reported. */
export function columnGuess(
  table: Table,
  { use, slot, header }: { use: SingleUse; slot: Slot; header: string | undefined },
  rivals: Profile[] = [],
): Guess[] {
  const column = table.find(header);
  if (header === undefined || column === undefined) return [];
  const choosing = (name: string): Decision => ({ kind: "column", slot, header: name });
  return [
    {
      facts: { use, columns: [header] },
      at: table.headerRef(column),
      reading: choosing(header),
      rivals: rivals.map(({ name }) => choosing(name)),
      isPlain: isPlainName(table.labels[column], use),
    },
  ];
}

/** With those first that the doubt is about. */
export function withFirst(first: Profile[], all: Profile[]): Profile[] {
  return [...first, ...all.filter(({ name }) => !first.some((other) => other.name === name))];
}
