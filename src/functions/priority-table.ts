import { prioritize } from "../engine/groups/prioritize.ts";
import { categoriesOf, groupOrOptions, rankOf } from "../report/round-result.ts";
import { Call, type Range } from "./arguments.ts";
import { readSeed, readSettings, type SettingArguments } from "./settings.ts";
import { readWholeRoster } from "./whole-roster.ts";

/** PRIORITY_TABLE: a header, then a row for each applicant who takes part, in the roster's order. */
export function tableOf(range: Range, given: SettingArguments): unknown[][] {
  const call = new Call();
  call.rosterArguments = ["roster"];
  const seed = readSeed(call, given);
  const { problem, roster } = readWholeRoster(call, range, readSettings(call, given));
  const result = prioritize({ ...problem, seed });

  const { words } = call;
  const { headers } = words;
  const rows = Array.from(roster.applicants.values(), ([{ id, category }, second]) => [
    id,
    second ? categoriesOf({ result }, id) : category,
    rankOf({ result }, id),
    groupOrOptions(result, id, words),
  ]);
  return [[headers.id, headers.category, headers.rank, headers.group], ...rows];
}
