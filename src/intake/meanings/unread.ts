import type { CellRef } from "../../common/address.ts";
import type { SortColumn } from "../setup.ts";
import { fold } from "../values/spellings.ts";

// The texts of one column that cannot be read, gathered into one finding so that each is asked about once.

const MOST_TEXTS = 200;
const MOST_CELLS = 10;

/** What could stand in a cell, and so what a text there may be said to mean. */
export interface Wanted {
  /** One name, a list of names, or a requirement in words. */
  kind: "number" | "name" | "names" | "requirement";
  mayBeBlank: boolean;
  /** A requirement in words will do in place of the number. */
  mayBeRequirement?: boolean;
  /** The names to pick from. */
  options?: string[];
  /** For a column with no numbers of its own: which end is good, and the texts that have a number already, best first. */
  grades?: { best: SortColumn["best"]; ordered: string[] };
}

export interface UnreadText {
  text: string;
  count: number;
  /** The first few. */
  cells: CellRef[];
}

export interface Unread {
  /** Those for which a meaning is to hold. None if the cells have no header, and then it holds for every column. */
  columns: string[];
  wanted: Wanted;
  texts: UnreadText[];
  /** How many cells hold further texts, beyond those that are kept. */
  more: number;
}

/** A text as the user wrote it, while it is being read. */
export interface BeingRead {
  text: string;
  columns: string[];
  wanted: () => Wanted;
}

export class UnreadTexts {
  readonly unread: Unread;
  private readonly byText = new Map<string, UnreadText>();
  private readonly seen = new Set<string>();

  constructor({ columns, wanted }: BeingRead) {
    this.unread = { columns, wanted: wanted(), texts: [], more: 0 };
  }

  add(text: string, at: CellRef): void {
    const key = fold(text);
    // A column may be read for two purposes, but each cell counts once.
    const place = JSON.stringify([key, at.sheet, at.row, at.column]);
    if (this.seen.has(place)) return;
    this.seen.add(place);

    const known = this.byText.get(key);
    if (known) {
      known.count++;
      if (known.cells.length < MOST_CELLS) known.cells.push(at);
    } else if (this.byText.size < MOST_TEXTS) {
      const first = { text, count: 1, cells: [at] };
      this.byText.set(key, first);
      this.unread.texts.push(first);
    } else {
      this.unread.more++;
    }
  }
}
