// How her position gave her group: where the groups filled up, and any tie at the edge.

import { memoized } from "../../../common/collections.ts";
import type { Problem } from "../../../engine/problem.ts";
import { ruleLetterWords } from "../../../messages/documents.ts";
import type { Words } from "../../../messages/index.ts";
import type { ChanceOf } from "../../../messages/shapes.ts";
import { groupLabel, missedGroup, type RoundResult, seatsTaken } from "../../round-result.ts";
import { Figures } from "./figures.ts";
import { type LetterSource, type Paragraph, type Section, wordsOfLetters } from "../letter-source.ts";
import { positionsIn } from "./position.ts";
import { aboutBudget, aboutOwnBounds, aboutThreshold, heatOfCut, seatingRules } from "./rules.ts";

const MOST_CHANCES = 4;

/** The last seat of a group, and the sentence that tells of it. */
interface Edge {
  group: number;
  sentence: "full" | "lastSeat" | "willBeFull";
}

export function groupSection(source: LetterSource, words: Words): Section {
  const { round } = source;
  const { result } = round;
  const text = wordsOfLetters(round, words).group;
  const positionOf = positionsIn(round, words);
  const edgesAround = memoized((group: number) => edgesOf(round, group));
  const rules = seatingRules(round, words);
  const budget = aboutBudget(round, words);
  const taken = seatsTaken(round);
  // A maximum can keep someone from a group that never fills.
  const fills = memoized(
    (group: number) => round.problem.capacities.slice(0, group).reduce((sum, seats) => sum + seats) <= taken,
  );
  const edgesFor = (id: string): Edge[] => {
    const group = result.group(id);
    if (group !== undefined) return edgesAround(group);
    const [best] = result.groupRange(id);
    return fills(best) ? [{ group: best, sentence: "willBeFull" }] : [];
  };
  return (id) => {
    const group = result.group(id);
    const band = result.band(id);
    const ending =
      group === undefined ? aboutUndrawnTie(round, id, words) : aboutDecidedGroup(source, id, group, words);
    if (band === "threshold") return [[...aboutThreshold(round, words), ...ending]];

    const edges = band === "maximum" ? [] : edgesFor(id);
    const cuts = edges.map((edge) => result.cut(edge.group)!);
    const position = positionOf(id);
    const figures = new Figures([...position.values, ...cuts], words);
    const bounds = aboutOwnBounds(round, id, words);
    if (band === "maximum")
      return [position.describe(figures), [...bounds, ruleLetterWords(words).beyondMaximum, ...ending]];

    const filling = edges.map((edge, i) =>
      text[edge.sentence](
        groupLabel(round, edge.group, words),
        figures.plain(cuts[i]) + heatOfCut(round, edge.group, words),
      ),
    );
    const noSeats = taken === 0 && budget.length === 0 ? [text.noSeats] : [];
    return [position.describe(figures), [...rules, ...bounds, ...budget, ...filling, ...noSeats, ...ending]];
  };
}

function edgesOf(round: RoundResult, group: number): Edge[] {
  const edges: Edge[] = [];
  const before = groupWithSeatsBefore(round.problem, group);
  if (before !== undefined) edges.push({ group: before, sentence: "full" });
  if (group !== missedGroup(round)) edges.push({ group, sentence: "lastSeat" });
  return edges;
}

function groupWithSeatsBefore({ capacities }: Problem, group: number): number | undefined {
  for (let earlier = group - 1; earlier > 0; earlier--) {
    if (capacities[earlier - 1] > 0) return earlier;
  }
  return undefined;
}

/** Undefined for missing the cut. */
function labelOf(round: RoundResult, group: number, words: Words): string | undefined {
  return group === missedGroup(round) ? undefined : groupLabel(round, group, words);
}

/** Of too many to list, only her chance of the group that matters most to her. */
function chancesToList(round: RoundResult, id: string, mainGroup: number, words: Words): ChanceOf[] {
  const all = round.result.chances(id);
  const listed =
    all.length <= MOST_CHANCES ? all : [{ group: mainGroup, probability: round.result.probability(id, mainGroup) }];
  return listed.map(({ group, probability }) => ({
    chance: probability.toFraction(),
    group: labelOf(round, group, words),
  }));
}

function aboutUndrawnTie(round: RoundResult, id: string, words: Words): Paragraph {
  const text = wordsOfLetters(round, words).group;
  const [best, worst] = round.result.groupRange(id);
  const chances = chancesToList(round, id, best, words);
  return [
    ...(round.tiedFor.group.has(id) ? [text.tieUndrawn] : []),
    text.chancesNow(chances),
    ...(chances.length === 1 ? [text.worstCase(labelOf(round, worst, words))] : []),
  ];
}

function aboutDecidedGroup({ round, season }: LetterSource, id: string, group: number, words: Words): Paragraph {
  const { tiedFor, tieBreaker } = round;
  const text = wordsOfLetters(round, words).group;
  const sentences = tiedFor.group.has(id) ? [text.tie(tieBreaker)] : [];
  const mayHaveMoved = season !== undefined && !round.placement;
  sentences.push(text.result(labelOf(round, group, words), mayHaveMoved));
  const wasDrawn = tieBreaker === undefined && (tiedFor.rank.has(id) || tiedFor.group.has(id));
  if (wasDrawn) sentences.push(text.chancesBefore(chancesToList(round, id, group, words)));
  return sentences;
}
