import { compareKeys } from "../../../common/collections.ts";
import type { Standing } from "../../../engine/groups/result.ts";
import { usesSpeeds } from "../../../engine/problem.ts";
import { ruleLetterWords } from "../../../messages/documents.ts";
import type { Words } from "../../../messages/index.ts";
import type { RoundResult } from "../../round-result.ts";
import { rulesInForce, tierName, tierOf } from "../../rules/in-force.ts";
import { ownRanks } from "../../rules/own-ranks.ts";
import { type Paragraph, type Section, wordsOfLetters } from "../letter-source.ts";

export function standingsByName({ result }: RoundResult, id: string): Standing[] {
  return result.standings(id).sort((a, b) => compareKeys(a.category, b.category));
}

function tierSection(round: RoundResult, words: Words): Section {
  if (!rulesInForce(round).tiers) return () => [];
  const text = ruleLetterWords(words);
  const ownRank = ownRanks(round.problem);
  return (id) => {
    // Someone below the threshold comes before nobody, and nobody who ranks lower is seated either.
    const categories = round.result.band(id) === "threshold" ? [] : standingsByName(round, id);
    const overrides = categories.flatMap(({ category }) => {
      const { isOvertaken, overtakes } = ownRank(id, category);
      return [...(isOvertaken ? [text.overtaken(category)] : []), ...(overtakes ? [text.overtakes(category)] : [])];
    });
    return [[text.tier(tierName(round, tierOf(round, id))), ...overrides]];
  };
}

/** Her rank in each category, what it is based on, and what became of a shared one. */
export function rankSection(round: RoundResult, words: Words): Section {
  const text = wordsOfLetters(round, words).rank;
  const tierParagraph = tierSection(round, words);
  return (id) => {
    const standings = standingsByName(round, id);
    const sentences = standings.map(({ category, firstPlace, lastPlace, size }) => {
      const holdsEveryone = standings.length === 1 && size === round.ids.length;
      return text.own({ category: holdsEveryone ? undefined : category, first: firstPlace, last: lastPlace, size });
    });
    const values = round.rosterValues.map((field) => ({ column: field.column, value: String(field.value(id)) }));
    if (values.length > 0) sentences.push(text.basis(values));
    const isShared = standings.some(({ firstPlace, lastPlace }) => firstPlace < lastPlace);
    return [...tierParagraph(id), isShared ? [...sentences, ...aboutSharedRank(round, id, words)] : sentences];
  };
}

function aboutSharedRank(round: RoundResult, id: string, words: Words): Paragraph {
  const { problem, result, tiedFor, tieBreaker } = round;
  const text = wordsOfLetters(round, words).rank;
  if (usesSpeeds(problem.protocol)) return [];
  if (problem.statistic) return [text.sharedAsMean];
  if (!tiedFor.rank.has(id)) return [text.sharedHarmless];
  const drawn = result.drawnPlace(id);
  if (drawn === undefined) return [text.undrawn];
  return [tieBreaker === undefined ? text.drawn(drawn) : text.byTieBreaker(tieBreaker, drawn)];
}
