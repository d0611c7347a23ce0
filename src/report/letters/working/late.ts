import { letterWords, ruleLetterWords } from "../../../messages/documents.ts";
import type { Words } from "../../../messages/index.ts";
import { seatsTaken } from "../../round-result.ts";
import { isBelowThreshold } from "../../rules/in-force.ts";
import type { LetterSource, Section } from "../letter-source.ts";
import { someoneMissed } from "../outcome.ts";
import { aboutThreshold } from "./rules.ts";

/** A late applicant has no rank or position. The season keeps only her turn and the choices that counted. */
export function lateSection(source: LetterSource, words: Words): Section {
  const { round } = source;
  const { placement, tieBreaker, problem } = round;
  const text = letterWords(words).offers;
  const hasScores = placement !== undefined && placement.problem.scoreColumns.length > 0;
  const wereFull = seatsTaken(round) === problem.capacities.reduce((sum, seats) => sum + seats, 0);
  const standing = someoneMissed(round)
    ? [wereFull ? text.lateMissed : ruleLetterWords(words).lateMissed]
    : [text.lateOrder(hasScores, tieBreaker), ...(placement ? [text.lateChoices] : [])];
  return (id) => [[text.late, ...(isBelowThreshold(source, id) ? aboutThreshold(round, words) : standing)]];
}
