// How the order inside her group was set, and where it put her.

import { groupBy } from "../../../common/collections.ts";
import { letterWords } from "../../../messages/documents.ts";
import type { Words } from "../../../messages/index.ts";
import type { OwnScore } from "../../../messages/shapes.ts";
import { applicationsById } from "../../placement.ts";
import type { RoundResult } from "../../round-result.ts";
import { exactly, Figures } from "./figures.ts";
import type { Section } from "../letter-source.ts";

const SCORE_DIGITS = 6;

export function orderSection(round: RoundResult, words: Words): Section {
  const { result, placement, tieBreaker } = round;
  if (!placement || placement.settled?.turnOf.size === 1) return () => [];
  const { problem, order, settled } = placement;
  const text = letterWords(words).order;
  const applications = applicationsById(problem);
  const tieSizes = new Map(order.ties.flatMap(({ ids }) => ids.map((id) => [id, ids.length])));
  const members = groupBy(settled?.turnOf.keys() ?? [], result.group);
  const figures = new Figures([], words, SCORE_DIGITS);
  const columns = problem.scoreColumns.map(({ header, weight, best }) => ({
    column: header,
    weight: exactly(weight),
    best,
  }));
  const negated = columns.filter(({ best }) => best === "lowest").map(({ column }) => column);

  return (id) => {
    const own = members.get(result.group(id));
    const overall = (): string => text.turnOverall(settled!.turnOf.get(id)!, settled!.turnOf.size);
    if (own?.length === 1) return [[text.rule, overall()]];

    const application = applications.get(id)!;
    const scores = application.scores.map((signed, index): OwnScore => {
      const value = columns[index].best === "lowest" ? 0 - signed : signed;
      const written = application.textIn?.(columns[index].column);
      if (written === undefined) return { ...columns[index], value };
      // An average can be checked only with the number that her text counts as.
      return { ...columns[index], value: columns.length > 1 ? `${written} = ${value}` : written };
    });
    const sentences = [text.rule, ruleInsideGroup(scores, tieBreaker, words)];
    if (columns.length > 1 && negated.length > 0) sentences.push(text.negated(negated));
    const score = order.scoreOf.get(id);
    if (columns.length > 1 && score !== undefined) sentences.push(text.score(figures.marked(score)));
    if (!settled || !own) return [sentences];

    const tieSize = tieSizes.get(id);
    if (columns.length > 0 && tieSize !== undefined) sentences.push(text.tie(tieSize - 1, tieBreaker));
    if (members.size === 1) return [[...sentences, overall()]];
    const turn = settled.turnOf.get(id)!;
    const turnInGroup = turn - settled.turnOf.get(own[0])! + 1;
    return [[...sentences, text.turn(turnInGroup, own.length, turn, settled.turnOf.size)]];
  };
}

function ruleInsideGroup(scores: OwnScore[], tieBreaker: string | undefined, words: Words): string {
  const text = letterWords(words).order;
  if (scores.length === 0) return tieBreaker === undefined ? text.byLottery : text.byTieBreaker(tieBreaker);
  if (scores.length === 1) return text.byScore(scores[0]);
  const isWeighted = scores.some(({ weight }) => weight !== scores[0].weight);
  return text.byAverage(scores, isWeighted);
}
