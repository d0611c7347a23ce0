import { withoutAccents } from "./ordinals.ts";
import { fold } from "./spellings.ts";

/** A text in which any part can be found, whatever its case, accents, width and spaces. */
export function searchable(text: string): string {
  return fold(withoutAccents(text));
}
