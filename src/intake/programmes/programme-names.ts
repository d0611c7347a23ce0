import { textOf, type Cell } from "../../common/grid.ts";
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
    return rankingIn(textOf(cell), (name) => this.find(name) !== undefined);
  }

  /** The programmes that a cell names, in order. */
  read(table: Table, row: number, column: number): string[] {
    const cell = table.cell(row, column);
    const known = typeof cell === "string" ? this.find(cell) : undefined;
    if (known === cell) return [known];
    if (known === undefined && meansNone(cell)) return [];
    const several = typeof cell === "string" ? this.split(cell) : [];
    const names = several.length > 1 || this.find(several[0] ?? "") ? several : [table.name(row, column)];
    return names.flatMap((name) => {
      if (name === undefined) return [];
      const at = table.ref(row, column);
      const programme = this.find(name);
      if (programme === undefined)
        table.findings.problem("unknownProgramme", { at, name, nearest: this.nearest(name) });
      else if (programme !== name && !this.noted.has(name))
        table.findings.note("merged", { at, spelling: name, name: programme });
      this.noted.add(name);
      return programme ?? [];
    });
  }
}
