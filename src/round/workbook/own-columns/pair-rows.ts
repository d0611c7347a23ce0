import { groupBy } from "../../../common/collections.ts";

/** What a row of a result table is about. `id` is "" in a table that has no such column. */
export interface RowKey {
  first: string;
  id: string;
}

/**
 * For each new row, the old one about the same thing. Where an applicant has several rows, as on the waiting lists,
 * the first cell tells them apart, and then their order.
 */
export function pairRows<Old extends RowKey>(before: Old[], now: RowKey[]): (Old | undefined)[] {
  const oldById = groupBy(before, ({ id }) => id);
  const newById = groupBy(now, ({ id }) => id);
  const keyOf = ({ first, id }: RowKey): string => {
    const standsOnce = id !== "" && oldById.get(id)?.length === 1 && newById.get(id)?.length === 1;
    return JSON.stringify(standsOnce ? [id] : [first, id]);
  };
  // Reversed, so that taking from the end keeps their order.
  const waiting = groupBy([...before].reverse(), keyOf);
  return now.map((key) => waiting.get(keyOf(key))?.pop());
}
