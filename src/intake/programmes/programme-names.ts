import type { CellRef } from "../../common/address.ts";
import { textOf, type Cell } from "../../common/grid.ts";
import type { Findings } from "../findings.ts";
import type { BeingRead, Wanted } from "../meanings/unread.ts";
import type { Table } from "../table.ts";
import { NameList } from "../values/spellings.ts";
import { rankingIn } from "../values/split-names.ts";
import { meansNone } from "./criteria.ts";

const ADDITION = /(?<=.)[(（][^()（）]*[)）]$/;

/** The programmes, as other tables name them. */
export class ProgrammeNames extends NameList {
  private readonly noted = new Set<string>();

  /** A form may add the country, as in "Thule College (Erewhon)". */
  override find(spelling: string): string | undefined {
    return super.find(spelling) ?? (ADDITION.test(spelling) ? super.find(spelling.replace(ADDITION, "")) : undefined);
  }

  /** The names in a cell, known or not, in order. */
  split(cell: Cell): string[] {
    return rankingIn(textOf(cell), (name) => this.has(name));
  }

  /** The programmes that a cell names, in order. A text has the same meaning in all the `alike` columns. */
  read(table: Table, row: number, column: number, alike = [column]): string[] {
    const cell = table.cell(row, column);
    const known = typeof cell === "string" ? this.find(cell) : undefined;
    if (known === cell) return [known];
    if (known === undefined && meansNone(cell)) return [];
    const at = table.ref(row, column);
    const { findings } = table;
    return this.namesAt(table, row, column).flatMap(({ name, written }) => {
      const beingRead = (): BeingRead => ({
        text: table.retypedText(row, column) ?? written,
        columns: alike.map((other) => table.names[other]),
        wanted: () => this.wanted(),
      });
      return findings.reading(beingRead, () => this.resolve(name, at, findings)) ?? [];
    });
  }

  wanted(): Wanted {
    return { kind: "name", mayBeBlank: true, options: this.all() };
  }

  /** A cell that is neither a list nor a known name is read as a name, so that an error or a date is told as such. */
  private namesAt(table: Table, row: number, column: number): { name: string; written: string }[] {
    const cell = table.cell(row, column);
    if (typeof cell === "string") {
      const parts = table.partMeanings(row, column).namesIn(textOf(cell), rankingIn, (name) => this.has(name));
      const [first] = parts;
      if (parts.length !== 1 || first.name !== first.written || this.has(first.name)) return parts;
    }
    const name = table.reading(
      row,
      column,
      () => this.wanted(),
      () => table.name(row, column),
    );
    return name === undefined ? [] : [{ name, written: name }];
  }

  private resolve(name: string, at: CellRef, findings: Findings): string | undefined {
    const programme = this.find(name);
    if (programme === undefined) {
      findings.problem("unknownProgramme", { at, name, nearest: this.nearest(name) });
    } else if (programme !== name && !this.noted.has(name)) {
      findings.note("merged", { at, spelling: name, name: programme });
      this.noted.add(name);
    }
    return programme;
  }
}
