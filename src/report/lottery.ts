import { compareKeys, groupBy } from "../common/collections.ts";
import type { Outcome, Tie } from "../engine/groups/result.ts";
import { ticket, type Purpose } from "../engine/ticket.ts";
import type { Words } from "../messages/index.ts";
import { ticketWidth } from "./assignment.ts";
import { shortNumber } from "./explanation.ts";
import { categoriesOf, groupLabel, groupOrOptions, type RoundResult } from "./round-result.ts";
import { tabulate, type OptionalField, type Sheet } from "./sheet.ts";

const MAX_OUTCOMES = 100;
/** Up to this many applicants, an outcome lists everyone, as the paper does. */
const LIST_EVERYONE = 30;
const MOST_STAKES = 6;

interface Listing {
  purpose: Purpose;
  about: string;
  stake: string;
  /** For putting ties in an order that owes nothing to the roster's. */
  sortKey: number;
  members: { id?: string; category: string; place?: number }[];
}

function describeTie(round: RoundResult, tie: Tie, words: Words): Listing {
  const text = words.sheets;
  if (tie.purpose === "rank") {
    const { category, firstPlace, lastPlace, ids } = tie;
    const [best, worst] = round.result.groupRange(ids[0]).map((group) => groupLabel(round, group, words));
    return {
      purpose: "rank",
      about: text.rankTie(category),
      stake: text.placesAtStake(firstPlace, lastPlace, best, worst),
      sortKey: round.result.approximatePosition(ids[0]),
      members: ids.map((id) => ({ id, category, place: round.result.drawnPlace(id) })),
    };
  }
  const stakes = tie.seats.map(({ group, seats }) => `${groupLabel(round, group, words)}: ${seats}`);
  const stake = (stakes.length > MOST_STAKES ? [stakes[0], "…", stakes.at(-1)] : stakes).join("; ");
  const position = round.result.cut(tie.seats[0].group) ?? tie.position;
  return {
    purpose: "group",
    about: text.groupTie(shortNumber(position)),
    stake,
    sortKey: position,
    members: tie.members,
  };
}

function listings(round: RoundResult, words: Words): Listing[] {
  const forGroups = round.ties
    .map((tie) => describeTie(round, tie, words))
    .sort((a, b) => compareKeys(b.purpose, a.purpose) || a.sortKey - b.sortKey || compareKeys(a.about, b.about));
  const forOrder = (round.placement?.order.ties ?? []).map(({ group, ids }): Listing => ({
    purpose: "order",
    about: words.sheets.orderTie(groupLabel(round, group, words)),
    stake: words.sheets.orderAtStake,
    sortKey: group,
    members: ids.map((id) => ({ id, category: categoriesOf(round, id) })),
  }));
  return [...forGroups, ...forOrder];
}

/** The ties that a draw decides and, if they are few enough, every assignment it could give. */
export function lotterySheets(round: RoundResult, words: Words): Sheet[] {
  const { headers, sheets: text } = words;
  const { tieBreaker, problem } = round;
  const tieBreakers = new Map(
    tieBreaker ? problem.applicants.map((member) => [member.id, member.tieBreaker ?? 0]) : [],
  );
  const rows = listings(round, words).flatMap(({ members, ...tie }, index) =>
    members
      .map(({ id, ...member }) => {
        const drawn = id !== undefined && problem.seed !== undefined && !tieBreaker;
        return {
          ...tie,
          ...member,
          id,
          number: index + 1,
          ticket: drawn ? ticket(problem.seed!, tie.purpose, id) : "",
        };
      })
      .sort(
        (a, b) =>
          compareKeys(a.ticket, b.ticket) ||
          (tieBreakers.get(a.id ?? "") ?? 0) - (tieBreakers.get(b.id ?? "") ?? 0) ||
          compareKeys(a.category, b.category) ||
          compareKeys(a.id ?? "", b.id ?? ""),
      ),
  );
  if (rows.length === 0) return [];
  const outcomes = round.ties.length > 0 && !tieBreaker ? round.result.outcomes(MAX_OUTCOMES) : [];
  const lottery: Sheet = {
    kind: "lottery",
    title: words.titles.lottery,
    status: tieBreaker
      ? text.assignmentTieBreaker(tieBreaker)
      : text.lotteryStatus(problem.seed !== undefined, !outcomes),
    ...tabulate(rows, [
      { header: headers.tie, value: ({ number }) => number },
      { header: headers.tiedOn, value: ({ about }) => about, isWording: true },
      { header: headers.atStake, value: ({ stake }) => stake, isWording: true },
      { header: headers.id, value: ({ id }) => id ?? text.holderUndrawn },
      { header: headers.category, value: ({ category }) => category },
      { header: headers.place, value: ({ place }) => place },
      { header: headers.purpose, value: ({ purpose }) => purpose },
      { header: headers.ticket, value: (row) => row.ticket, width: ticketWidth(round) },
      { header: headers.group, value: ({ id }) => id && groupOrOptions(round.result, id, words), align: "center" },
    ]),
  };
  return outcomes?.length ? [lottery, outcomesSheet(round, outcomes, words)] : [lottery];
}

function outcomesSheet(round: RoundResult, outcomes: Outcome[], words: Words): Sheet {
  const { headers, sheets: text } = words;
  const everyone = round.ids.length <= LIST_EVERYONE;
  const ids = round.ids.filter((id) => everyone || round.result.chances(id).length > 1).sort();
  const rows = outcomes
    .map((outcome) => ({
      outcome,
      byGroup: groupBy(ids, (id) => outcome.group(id)),
      key: ids.map((id) => String(outcome.group(id)).padStart(8)).join(),
      drawn: ids.every((id) => outcome.group(id) === round.result.group(id)),
    }))
    .sort((a, b) => compareKeys(a.key, b.key));
  const groups = [...new Set(rows.flatMap(({ byGroup }) => [...byGroup.keys()]))].sort((a, b) => a - b);
  const perGroup = groups.map((group): OptionalField<(typeof rows)[number]> => ({
    header: groupLabel(round, group, words),
    value: ({ byGroup }) => byGroup.get(group)?.join(", "),
    fromUser: true,
  }));
  return {
    kind: "outcomes",
    title: words.titles.outcomes,
    status: text.outcomesStatus(everyone),
    ...tabulate(rows, [
      { header: headers.outcome, value: (row) => rows.indexOf(row) + 1 },
      { header: headers.probability, value: ({ outcome }) => outcome.probability.valueOf(), format: "0.0%" },
      { header: headers.exact, value: ({ outcome }) => outcome.probability.toFraction(), align: "center" },
      { header: headers.lottery, value: ({ drawn }) => (drawn ? text.drawn : "") },
      ...perGroup,
    ]),
  };
}
