import { textOf } from "../../../common/grid.ts";
import type { Decision } from "../../decisions.ts";
import { meansNone } from "../../programmes/criteria.ts";
import type { CriterionColumn } from "../../setup.ts";
import type { Table } from "../../table.ts";
import type { NameList } from "../../values/spellings.ts";
import { tickAnswers } from "./ticks.ts";

/** Asks about a column that has something written in it, and is read as if it had not. */
export function askAboutIdleCriterion(
  table: Table,
  { header, use, mark = "" }: CriterionColumn,
  categories: NameList,
): void {
  const column = table.find(header);
  if (column === undefined) return;
  const written = table.rows.map((row) => textOf(table.written(row, column)));
  const isBlanked = !written.every(meansNone) && table.textsIn(column).every(meansNone);
  const isOfCategory = categories.has(header);
  const at = table.headerRef(column);
  if (use === "closed-if" && isOfCategory && isBlanked && mark === "") {
    table.findings.warning("ticksMeanBlank", { at, column: header });
    return;
  }
  const isForNobody = use === "closed-if" && !isOfCategory;
  if (!isBlanked && !isForNobody) return;
  const answers: Decision[] = [...(isOfCategory ? tickAnswers(header, written) : []), { kind: "ignore", name: header }];
  table.findings.question("asksNothing", { at, answers, column: header });
}
