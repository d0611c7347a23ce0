import { groupBy } from "../../common/collections.ts";
import type { ListedMeaning } from "../../messages/shapes.ts";
import type { TextMeaning } from "../setup.ts";

/** As a reader is told them: a text that means the same in several columns is listed once. */
export function listedMeanings(meanings: TextMeaning[] = []): ListedMeaning[] {
  const alike = groupBy(meanings, ({ column, text, means }) => JSON.stringify([column === undefined, text, means]));
  return Array.from(alike.values(), (own) => ({
    columns: [...new Set(own.flatMap(({ column }) => column ?? []))],
    text: own[0].text,
    means: own[0].means,
  }));
}
