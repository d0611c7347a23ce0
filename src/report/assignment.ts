import { compareKeys } from "../common/collections.ts";
import { ticket } from "../engine/ticket.ts";
import type { Words } from "../messages/index.ts";
import { explainer } from "./explanation.ts";
import { categoriesOf, groupName, groupOrOptions, type RoundResult } from "./round-result.ts";
import { tabulate, type Sheet, type Value } from "./sheet.ts";

/** A ticket's 64 characters would otherwise spill into the next column. */
export function ticketWidth({ problem }: RoundResult): number | undefined {
  return problem.seed === undefined ? undefined : 70;
}

export function assignmentSheet(round: RoundResult, explanations: boolean, words: Words): Sheet {
  const { result, tiedFor, tieBreaker } = round;
  const { seed } = round.problem;
  const { sheets: text, headers } = words;
  const ticketFor = (purpose: "rank" | "group", id: string): string =>
    seed !== undefined && !tieBreaker && tiedFor[purpose].has(id) ? ticket(seed, purpose, id) : "";
  const rankOf = (id: string): Value => {
    const places = result
      .standings(id)
      .sort((a, b) => compareKeys(a.category, b.category))
      .map(({ firstPlace }) => firstPlace);
    return places.length === 1 ? places[0] : places.join("; ");
  };
  const decidedBy = (id: string): string => {
    if (!tiedFor.rank.has(id) && !tiedFor.group.has(id)) return text.certain;
    return tieBreaker ? text.byTieBreaker : seed === undefined ? text.waiting : text.drawn;
  };
  const waiting = round.ids.filter((id) => result.group(id) === undefined).length;
  const sharedRanks = tiedFor.rank.size > 0;
  return {
    kind: "assignment",
    title: words.titles.assignment,
    status:
      waiting > 0
        ? text.assignmentWaiting(waiting)
        : tieBreaker
          ? text.assignmentTieBreaker(tieBreaker)
          : text.assignmentFinal,
    ...tabulate(round.ids, [
      { header: headers.id, value: (id) => id },
      ...round.carried,
      { header: headers.category, value: (id) => categoriesOf(round, id) },
      { header: headers.rank, value: rankOf, align: "center" },
      {
        header: headers.position,
        value: result.approximatePosition,
        format: round.ids.length > 1000 ? "0.000000" : "0.0000",
      },
      { header: headers.group, value: (id) => groupOrOptions(result, id, words), align: "center" },
      { header: headers.groupName, value: (id) => groupName(round, result.group(id) ?? 0, words) },
      { header: headers.lottery, value: decidedBy },
      { header: headers.ticket, value: (id) => ticketFor("group", id), width: ticketWidth(round) },
      sharedRanks && { header: headers.rankTicket, value: (id) => ticketFor("rank", id), width: ticketWidth(round) },
      sharedRanks && { header: headers.placeDrawn, value: result.drawnPlace, align: "center" },
      ...round.rosterValues,
      explanations && {
        header: headers.explanation,
        value: explainer(round, words),
        width: 120,
        wrap: true,
        isWording: true,
      },
    ]),
  };
}
