import { compareKeys, groupBy } from "../common/collections.ts";
import type { Words } from "../messages/index.ts";
import { allGroups, groupLabel, type RoundResult } from "./round-result.ts";
import { MAX_GROUP_COLUMNS, tabulate, type OptionalField, type Sheet } from "./sheet.ts";

/** Excel draws no more series than this. */
const MAX_SERIES = 255;
const WAITING = 0;

export function summarySheet(round: RoundResult, words: Words): Sheet {
  const { headers, sheets: text } = words;
  const groups = [...allGroups(round), WAITING];
  const label = (group: number): string => (group === WAITING ? text.waiting : groupLabel(round, group, words));
  const categories = Array.from(
    groupBy(round.problem.applicants, ({ category }) => category),
    ([name, members]) => ({
      name,
      size: members.length,
      byGroup: groupBy(members, ({ id }) => round.result.group(id) ?? WAITING),
    }),
  ).sort((a, b) => compareKeys(a.name, b.name));
  const overlapping = round.ids.length < round.problem.applicants.length;
  const heading = { kind: "summary", title: words.titles.summary, status: text.summaryStatus(overlapping) } as const;

  if (round.problem.capacities.length > MAX_GROUP_COLUMNS) {
    const counts = categories.flatMap(({ name, byGroup }) =>
      [...byGroup].sort(([a], [b]) => a - b).map(([group, { length }]) => ({ name, group, length })),
    );
    return {
      ...heading,
      ...tabulate(counts, [
        { header: headers.category, value: ({ name }) => name },
        { header: headers.group, value: ({ group }) => label(group) },
        { header: headers.applicants, value: ({ length }) => length },
      ]),
    };
  }
  const perGroup = groups.map((group): OptionalField<(typeof categories)[number]> => ({
    header: label(group),
    value: ({ byGroup }) => byGroup.get(group)?.length ?? 0,
    fromUser: true,
  }));
  return {
    ...heading,
    chart:
      categories.length <= MAX_SERIES
        ? { title: text.summaryChart, stacked: true, columns: 1 + groups.length }
        : undefined,
    ...tabulate(categories, [
      { header: headers.category, value: ({ name }) => name },
      ...perGroup,
      { header: headers.total, value: ({ size }) => size },
    ]),
  };
}
