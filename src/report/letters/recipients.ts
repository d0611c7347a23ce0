import { compareKeys } from "../../common/collections.ts";
import { canonicalText } from "../../engine/ticket.ts";
import type { LetterSource } from "./letter-source.ts";

/** Everyone once, by id. Those who were absent from the round come last, unless they came back as late applicants. */
export function recipients({ round, season }: LetterSource, absent: string[]): string[] {
  const takingPart = season ? [...season.participants.keys()] : [...round.ids];
  const others = new Map([...absent].sort(compareKeys).map((id) => [canonicalText(id), id]));
  for (const id of takingPart) others.delete(canonicalText(id));
  return [...takingPart.sort(compareKeys), ...others.values()];
}
