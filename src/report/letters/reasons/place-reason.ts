// In one or two sentences, why the first result placed her where it did, once she had made the cut.

import { groupBy } from "../../../common/collections.ts";
import { ownRanking } from "../../../engine/placement/criteria.ts";
import { letterWords } from "../../../messages/documents.ts";
import type { Words } from "../../../messages/index.ts";
import type { TurnFactors, WhyNot } from "../../../messages/shapes.ts";
import { applicationsById } from "../../placement.ts";
import { rulesInForce } from "../../rules/in-force.ts";
import { NOTHING_SINCE } from "../../season-facts.ts";
import { choicesAbove } from "../working/choices.ts";
import { decisiveSteps, type Steps } from "../decisive-steps.ts";
import type { LetterSource, Paragraph } from "../letter-source.ts";
import { soleRank } from "./group-reason.ts";

export function placeReasons(source: LetterSource, wasFirst: boolean, words: Words): (id: string) => Paragraph {
  const { round, known = NOTHING_SINCE } = source;
  const { placement, result, tiedFor, tieBreaker, problem } = round;
  if (!placement?.settled) return () => [];
  const { programmes, programmeOf, turnOf } = placement.settled;
  const text = letterWords(words).reason;
  const applications = applicationsById(placement.problem);
  const stepsOf = decisiveSteps({ round });
  const waitingAt = new Map(Array.from(programmes, ([name, one]) => [name, new Set(one.waiting.map(({ id }) => id))]));
  const groups = groupBy(turnOf.keys(), result.group);
  const tiedInOrder = new Set(placement.order.ties.flatMap(({ ids }) => ids));

  const whyNot = (id: string, programme: string): keyof WhyNot => {
    if (!waitingAt.get(programme)!.has(id)) return "ineligible";
    return programmes.get(programme)!.cutOff === undefined ? "noPlaces" : "full";
  };

  const aboutChoices = (id: string): string => {
    const own = programmeOf(id);
    const better = groupBy(choicesAbove(applications.get(id)!.choices, own), (programme) => whyNot(id, programme));
    const named = (why: keyof WhyNot): string[] => (better.get(why) ?? []).map((one) => known.programmeName(one));
    if (own === undefined || better.size > 0) {
      const lost = { full: named("full"), noPlaces: named("noPlaces"), ineligible: named("ineligible") };
      return text.choicesLost(lost, own !== undefined, wasFirst);
    }
    const { waiting, terms } = programmes.get(own)!;
    if (waiting.length === 0) return text.roomForAllAt(known.programmeName(own), wasFirst);
    return (ownRanking(terms) ? text.highOnRanking : text.inTimeAt)(known.programmeName(own), wasFirst);
  };

  const factorsOf = (id: string, { group, order }: Steps): TurnFactors => {
    const isAmongOthers = order && groups.get(result.group(id))!.length > 1;
    const wasTied = (group && (tiedFor.rank.has(id) || tiedFor.group.has(id))) || (order && tiedInOrder.has(id));
    const byRanks = problem.protocol === "parallel-speeds" ? "speed" : (soleRank(round, id) ?? "ranks");
    return {
      hasTier: group && rulesInForce(round).tiers,
      rank: group ? byRanks : undefined,
      scores: isAmongOthers ? placement.problem.scoreColumns.map(({ header }) => header) : [],
      tie: wasTied ? { tieBreaker } : undefined,
    };
  };

  return (id) => {
    if (applications.get(id)!.choices.length === 0) return [];
    const steps = stepsOf(id);
    return steps.group || steps.order ? [aboutChoices(id), text.turn(factorsOf(id, steps))] : [aboutChoices(id)];
  };
}
