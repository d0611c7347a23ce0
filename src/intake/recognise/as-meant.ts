import type { Grid } from "../../common/grid.ts";
import { ColumnMeanings, retyped, withoutDittos } from "../meanings/meanings.ts";
import type { TextMeaning } from "../setup.ts";
import { recogniseHeader } from "./header-rows.ts";

/** Sheets as if she had retyped them, so that a column is recognised by what its texts mean. Never read for a result. */
export function asMeant(grids: Grid[], meanings: TextMeaning[] = []): Grid[] {
  if (meanings.length === 0) return grids;
  return grids.map((grid) => {
    const { row, headers, labels } = recogniseHeader(grid);
    const byColumn = headers.map((header, column) => new ColumnMeanings(meanings, [header, labels[column]]));
    return retyped(withoutDittos(grid, row, byColumn), row, byColumn);
  });
}
