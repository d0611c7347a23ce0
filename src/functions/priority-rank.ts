import { capacitiesFor, CAPACITY_RULES } from "../engine/groups/capacities.ts";
import { groupBy } from "../common/collections.ts";
import { isBlank } from "../common/grid.ts";
import { MAX_GROUPS } from "../intake/limits.ts";
import { readName } from "../intake/values/names.ts";
import { NumberReader } from "../intake/values/numbers.ts";
import { readRoster } from "../intake/roster/roster.ts";
import { EMPTY_SETUP, type Setup } from "../intake/setup.ts";
import { fold } from "../intake/values/spellings.ts";
import { Call, cellsOf, isOmitted, zeroAsBlank, type Range } from "./arguments.ts";
import { rosterOf } from "./solve-arguments.ts";

// The two formulas that prepare another's arguments.

export function ranksOf(categories: Range, scores: Range, tieBreakers?: Range): (number | "")[] {
  const call = new Call();
  call.rosterArguments = ["categories", "categories", "scores", "tie_breakers"];
  const names = call.list("categories", categories).map(zeroAsBlank);
  const values = call.list("scores", scores, names.length);
  const more = isOmitted(tieBreakers) ? undefined : call.matrix("tie_breakers", tieBreakers!, names.length);
  const rows = names.map((name, row) => {
    const numbers = [values[row], ...(more?.[row] ?? [])];
    return ["", name, ...(isBlank(name) ? numbers.map(zeroAsBlank) : numbers)];
  });
  const headers = rows[0].slice(2).map((_, index) => (index === 0 ? "score" : `tie_breakers ${index}`));
  const setup: Setup = {
    ...EMPTY_SETUP,
    id: "id",
    category: "category",
    order: headers.map((header) => ({ header, best: "highest" })),
  };
  const roster = readRoster(rosterOf(call, ["category", ...headers], rows, false), setup);
  call.check();
  const ranks = new Array<number | "">(names.length).fill("");
  for (const members of roster!.categories.values()) {
    members
      .sort((a, b) => a.rank - b.rank)
      .forEach(({ row, rank }, i) => {
        ranks[row - 1] = members[i - 1]?.rank === rank ? ranks[members[i - 1].row - 1] : i + 1;
      });
  }
  return ranks;
}

export function capacitiesOf(categories: Range, rule: unknown, groups: unknown): number[] {
  const call = new Call();
  const names = call
    .list("categories", categories)
    .map(zeroAsBlank)
    .flatMap((cell, row) =>
      isBlank(cell) ? [] : (readName(cell, call.at("categories", row), "categories", call.findings) ?? []),
    );
  const count = isOmitted(groups)
    ? undefined
    : new NumberReader(() => [], "groups", call.findings).count(cellsOf(groups)[0][0], call.at("groups"));
  if (names.length === 0) call.findings.problem("noApplicants", { at: call.at("categories") });
  if (count === 0 || (count ?? 0) > MAX_GROUPS)
    call.findings.problem("badGroupCount", { at: call.at("groups"), limit: MAX_GROUPS });
  call.check();
  const sizes = Array.from(groupBy(names, fold).values(), ({ length }) => length);
  return capacitiesFor(sizes, call.option("rule", rule, CAPACITY_RULES) ?? "equal", count);
}
