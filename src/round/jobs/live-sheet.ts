import { extentOf } from "../../common/grid.ts";
import { Findings, problemsIn, type FindingGroup } from "../../intake/findings.ts";
import { rulesFrom } from "../../intake/instructions/instructions.ts";
import { areasIn } from "../../intake/setup.ts";
import { wordsFor } from "../../messages/index.ts";
import { inputAreas } from "../live/input-areas.ts";
import { layOutLiveSheet } from "../live/live-layout.ts";
import { reportMeanings } from "../live/meanings-obstacle.ts";
import { reportOptions, reportOtherBounds, reportOtherReading, reportTierWords } from "../live/obstacles.ts";
import { instructionsOf } from "../live/rules.ts";
import { pickedCells, watchesOf } from "../live/watches.ts";
import { readPlan } from "../pipeline/read-plan.ts";
import { withoutSampleRound } from "../pipeline/samples/leaving-sample.ts";
import type { Request } from "../saved/book.ts";
import { seedOf } from "../saved/saved.ts";
import type { FormulaSheet } from "../workbook/workbook.ts";

export interface LiveSheet {
  /** What stands in the way. */
  problems: FindingGroup[];
  sheet?: FormulaSheet;
}

/** A sheet of formulas that follow the user's cells, if her setup can be put as formulas. */
export function liveSheet({ book, plan, language }: Request): LiveSheet {
  const findings = new Findings();
  const { inputs, regions, setup } = readPlan(book, plan, findings);
  reportOptions(setup, regions, findings);
  if (inputs && regions.weights) reportOtherBounds(regions.weights, setup, findings);
  if (inputs) reportTierWords(inputs, findings);
  // Tiers in words are meanings too, and would be told twice.
  if (inputs && !findings.blocked) reportMeanings(regions, setup, findings);
  if (!inputs || findings.blocked) return { problems: problemsIn(findings.list()) };

  const [region] = regions.roster;
  const extent = extentOf(region);
  const { areas, growing } = inputAreas(regions, setup, book.grids);
  const instructions = instructionsOf(inputs, region, {
    hasSpareRow: areas.roster.rows > extent.rows,
    hasSpareColumn: areas.roster.columns > extent.columns,
  });
  reportOtherReading(inputs.roster, region, rulesFrom(instructions), findings);
  if (findings.blocked) return { problems: problemsIn(findings.list()) };

  const picked = { ...extent, rows: Math.min(plan.areas.roster!.rows, areas.roster.rows) };
  const checks = [pickedCells(picked), ...watchesOf(growing, book.grids, areasIn(plan.areas))];
  const seed = seedOf(withoutSampleRound(book, plan).saved);
  return { problems: [], sheet: layOutLiveSheet({ inputs, seed, areas, instructions, checks }, wordsFor(language)) };
}
