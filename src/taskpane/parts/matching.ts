import { searchable } from "../../intake/values/searchable.ts";

export interface Findable {
  id: string;
  searchText: string;
}

/** Those that hold every word of the text. A whole id comes first. */
export function matching<Item extends Findable>(items: Item[], text: string): Item[] {
  const terms = text.split(/[\s,、]+/).map(searchable);
  const found = items.filter(({ searchText }) => terms.every((term) => searchText.includes(term)));
  const whole = searchable(text);
  const isMeant = ({ id, searchText }: Item): boolean =>
    id.length <= text.length && searchText.startsWith(whole) && searchable(id) === whole;
  return [...found.filter(isMeant), ...found.filter((item) => !isMeant(item))];
}
