import { letterWords } from "../../../messages/documents.ts";
import type { Words } from "../../../messages/index.ts";
import { missedGroup } from "../../round-result.ts";
import { isBelowThreshold } from "../../rules/in-force.ts";
import type { LetterSource, Paragraph } from "../letter-source.ts";
import { hasMovedOn } from "../outcome.ts";
import { groupReasons } from "./group-reason.ts";
import { placeReasons } from "./place-reason.ts";

/** Returns the way to say, with no sums, what decided for someone whose offer has not changed since the first result. */
export function reasons(source: LetterSource, words: Words): (id: string) => Paragraph {
  const { round, season } = source;
  const text = letterWords(words).reason;
  const wasFirst = hasMovedOn(source);
  const forGroup = groupReasons(source, wasFirst, words);
  const forPlace = placeReasons(source, wasFirst, words);
  return (id) => {
    const { isLate, listed, askedIn, offer } = season?.participants.get(id) ?? {};
    if (isLate) return [isBelowThreshold(source, id) ? text.belowThreshold(round.threshold) : text.late];
    if (!round.placement || round.result.group(id) === missedGroup(round)) return forGroup(id);
    // The first result was about another list.
    if (listed ?? askedIn) return offer === undefined ? [text.noNewChoice] : [];
    return forPlace(id);
  };
}
