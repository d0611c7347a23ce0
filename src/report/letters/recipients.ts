import { compareKeys } from "../../common/collections.ts";
import { canonicalText } from "../../engine/ticket.ts";
import { NOTHING_SINCE } from "../season-facts.ts";
import type { LetterSource } from "./letter-source.ts";

/** Everyone once, by id. Those who were absent from the round come last, unless they came back as late applicants. */
export function recipients({ round, season, known = NOTHING_SINCE }: LetterSource, absent: string[]): string[] {
  const takingPart = season ? [...season.participants.keys()] : [...round.ids];
  const others = new Map([...absent].sort(compareKeys).map((id) => [canonicalText(id), id]));
  for (const id of takingPart) {
    others.delete(canonicalText(id));
    others.delete(canonicalText(known.idOf(id)));
  }
  return [...takingPart.sort((a, b) => compareKeys(known.idOf(a), known.idOf(b))), ...others.values()];
}
