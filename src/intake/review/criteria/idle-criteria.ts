import { textOf } from "../../../common/grid.ts";
import type { Decision } from "../../decisions.ts";
import { meansNone } from "../../programmes/criteria.ts";
import type { CriterionColumn } from "../../setup.ts";
import type { Table } from "../../table.ts";
import type { NameList } from "../../values/spellings.ts";
import { tickAnswers } from "./ticks.ts";

/** Asks about a column that has something written in it, and is read so that it can turn nobody away. */
export function askAboutIdleCriterion(table: Table, { header, use }: CriterionColumn, categories: NameList): void {
  const column = table.find(header);
  if (column === undefined) return;
  const written = table.rows.map((row) => textOf(table.written(row, column)));
  const isBlanked = !written.every(meansNone) && table.textsIn(column).every(meansNone);
  const isOfCategory = categories.has(header);
  if (use === "closed-if" ? isOfCategory : !isBlanked) return;
  const answers: Decision[] = [...(isOfCategory ? tickAnswers(header, written) : []), { kind: "ignore", name: header }];
  table.findings.question("asksNothing", { at: table.headerRef(column), answers, column: header });
}
