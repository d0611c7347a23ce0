import { memoized } from "../../common/collections.ts";
import { textOf, type Cell } from "../../common/grid.ts";
import type { Criterion, Measure } from "../../engine/placement/criteria.ts";
import type { Grade } from "../meanings/grades.ts";
import type { Table } from "../table.ts";
import { sameName } from "../values/spellings.ts";

/** Lets a minimum or maximum be written, and be told, in the grades that its roster column holds. */
export class GradedBounds {
  private readonly gradesOf = memoized((header: string): Grade[] => {
    const column = this.roster.find(header);
    const hasMeanings = column !== undefined && !this.roster.meaningsIn(column).isEmpty;
    return hasMeanings ? (this.roster.grades(column) ?? []) : [];
  });

  constructor(private readonly roster: Table) {}

  /** The grade's number, so that the bound follows when she arranges the grades anew. Any other cell as it is. */
  read(header: string, cell: Cell): Cell {
    return this.gradesOf(header).find(({ text }) => sameName(text, textOf(cell)))?.value ?? cell;
  }

  named(criterion: Criterion): Criterion {
    const withGrades = <Bound extends Measure>(bound: Bound): Bound => {
      const grades = this.gradesOf(bound.column);
      return grades.length > 0 ? { ...bound, grades } : bound;
    };
    if (criterion.kind === "minimum") return { ...criterion, alternatives: criterion.alternatives.map(withGrades) };
    if (criterion.kind === "maximum") return { ...criterion, alternatives: criterion.alternatives.map(withGrades) };
    return criterion;
  }
}
