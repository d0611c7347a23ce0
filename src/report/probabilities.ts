import { memoized } from "../common/collections.ts";
import type { Chance } from "../engine/groups/chances.ts";
import type { Words } from "../messages/index.ts";
import { headsIn } from "./column-keys.ts";
import { allGroups, categoriesOf, groupLabel, groupName, groupSubject, type RoundResult } from "./round-result.ts";
import { appliedRule, forRows, ruleField, tierField } from "./rules/rule-fields.ts";
import {
  type Fields,
  MAX_GROUP_COLUMNS,
  MAX_TABLE_ROWS,
  type OptionalField,
  type Sheet,
  tabulate,
  TooManyRows,
} from "./sheet.ts";

const MAX_MATRIX_CELLS = 1_000_000;
export const PERCENT = '0.0%;;"–"';

export function probabilitiesSheet(round: RoundResult, words: Words): Sheet {
  const groups = allGroups(round);
  const asMatrix = groups.length - 1 <= MAX_GROUP_COLUMNS && groups.length * round.ids.length <= MAX_MATRIX_CELLS;
  const table = asMatrix ? matrix(round, groups, words) : list(round, words);
  return {
    kind: "probabilities",
    title: words.titles.probabilities,
    status: words.sheets.probabilitiesStatus,
    ...table,
  };
}

type Table = Pick<Sheet, "columns" | "rows" | "shading">;

/** A rule is named only where it holds in every outcome. */
function reasonFields<Row extends { id: string }>(round: RoundResult, words: Words): Fields<Row> {
  const rule = ruleField(round, words, (id) =>
    round.tiedFor.rank.has(id) || round.tiedFor.group.has(id) ? undefined : appliedRule(round, id),
  );
  return [tierField(round, words), rule].map((field) => forRows<Row>(field, ({ id }) => id));
}

function matrix(round: RoundResult, groups: number[], words: Words): Table {
  const heads = headsIn(words);
  const describe = memoized((chances: readonly Chance[]) => ({
    byGroup: groups.map((group) => chances.find((chance) => chance.group === group)?.probability.valueOf() ?? 0),
    exact: chances
      .map(({ group, probability }) => `${groupLabel(round, group, words)}: ${probability.toFraction()}`)
      .join("; "),
  }));
  const items = round.ids.map((id) => ({ id, chances: describe(round.result.chances(id)) }));
  const perGroup = groups.map((group, index): OptionalField<(typeof items)[number]> => ({
    header: groupLabel(round, group, words),
    subject: groupSubject(round, group),
    value: ({ chances }) => chances.byGroup[index],
    format: PERCENT,
    align: "center",
    fromUser: true,
  }));
  return {
    shading: [2, 2 + groups.length],
    ...tabulate(items, [
      { ...heads.id, value: ({ id }) => id },
      { ...heads.category, value: ({ id }) => categoriesOf(round, id) },
      ...perGroup,
      ...reasonFields<(typeof items)[number]>(round, words),
      { ...heads.exact, value: ({ chances }) => chances.exact },
    ]),
  };
}

function list(round: RoundResult, words: Words): Table {
  const heads = headsIn(words);
  const items: { id: string; chance: Chance }[] = [];
  for (const id of round.ids) {
    for (const chance of round.result.chances(id)) {
      items.push({ id, chance });
      if (items.length > MAX_TABLE_ROWS) throw new TooManyRows("probabilities");
    }
  }
  return {
    shading: [4, 5],
    ...tabulate(items, [
      { ...heads.id, value: ({ id }) => id },
      { ...heads.category, value: ({ id }) => categoriesOf(round, id) },
      { ...heads.group, value: ({ chance }) => chance.group },
      { ...heads.groupName, value: ({ chance }) => groupName(round, chance.group, words) },
      { ...heads.probability, value: ({ chance }) => chance.probability.valueOf(), format: PERCENT },
      ...reasonFields<(typeof items)[number]>(round, words),
      { ...heads.exact, value: ({ chance }) => chance.probability.toFraction() },
    ]),
  };
}
