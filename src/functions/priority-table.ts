import { textOf } from "../common/grid.ts";
import { prioritize } from "../engine/groups/prioritize.ts";
import { ranksInCategory } from "../report/assignment.ts";
import { categoriesOf, groupOrOptions } from "../report/round-result.ts";
import { Call, cellsOf, isOmitted, type Range } from "./arguments.ts";
import { readSeed, readSettings, type SettingArguments } from "./settings.ts";
import { readWholeRoster } from "./whole-roster.ts";

/** PRIORITY_TABLE: a header, then a row for each applicant who takes part, in the roster's order. */
export function tableOf(range: Range, given: SettingArguments & { tiers?: unknown }): unknown[][] {
  const call = new Call();
  call.rosterArguments = ["roster"];
  const seed = readSeed(call, given);
  const tier = isOmitted(given.tiers) ? undefined : textOf(cellsOf(given.tiers)[0][0]);
  const { problem, roster } = readWholeRoster(call, range, readSettings(call, given), tier);
  const result = call.inEngine(() => prioritize({ ...problem, seed }));

  const { words } = call;
  const { headers } = words;
  const rankOf = ranksInCategory({ problem, result });
  const rows = Array.from(roster.applicants.values(), ([{ id, category }, second]) => [
    id,
    second ? categoriesOf({ result }, id) : category,
    rankOf(id),
    groupOrOptions(result, id, words),
  ]);
  return [[headers.id, headers.category, headers.rank, headers.group], ...rows];
}
