import { Findings, type FindingGroup } from "../../intake/findings.ts";
import { cornerOf } from "../../intake/regions.ts";
import { namesBounds, type Plan, rangesIn, roleOf } from "../../intake/setup.ts";
import type { Account } from "../../round/pipeline/read-plan.ts";
import type { RoundFlags } from "../flags/flags.ts";

// The pane shows its guesses and its account of the workbook before it runs. The command says them as it goes.

export function noteGuesses({ setup, areas }: Plan, flags: RoundFlags, findings: Findings): void {
  const { layout, id, categoryFrom, placement } = setup;
  const [order] = setup.order;
  const category = categoryFrom ? { source: categoryFrom } : (setup.category ?? setup.soleCategory);
  if (setup.noHeader && flags.headerRows === undefined && areas.roster)
    findings.warning("noHeaderGuessed", { at: cornerOf(areas.roster) });
  if (layout !== "rows") findings.note("layoutGuessed", { layout });
  else if (id && category && order)
    findings.note("columnsGuessed", { id, category, order: order.header, best: order.best });
  if (placement?.choiceColumns.length && !flags.choiceColumn) {
    findings.note("choicesGuessed", {
      shape: placement.choiceShape ?? "columns",
      columns: placement.choiceColumns,
    });
  }
  for (const [range, { sheet, top, left }] of rangesIn(areas)) {
    const role = roleOf(range);
    const isSoleRoster = range === "roster" && !areas.roster2;
    const isOfBounds = role === "weights" && namesBounds(setup);
    if (role && flags[role] === undefined && !isSoleRoster && !isOfBounds)
      findings.note("rangeGuessed", { at: { sheet, row: top, column: left }, role });
  }
}

/** The criteria are told until there has been a draw. */
export function criteriaNotes({ criteria }: Account, undrawn: boolean): FindingGroup[] {
  const findings = new Findings();
  for (const { programme, asRead, qualified, applicants } of undrawn ? criteria : []) {
    if (asRead !== "") findings.note("criteriaRead", { programme, asRead, qualified, applicants });
  }
  return findings.list();
}
