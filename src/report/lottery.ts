import Fraction from "fraction.js";
import { compareKeys, groupBy } from "../common/collections.ts";
import type { Outcome, Tie } from "../engine/groups/result.ts";
import { ticket, type Purpose } from "../engine/ticket.ts";
import { rulePaperWords } from "../messages/documents.ts";
import type { Words } from "../messages/index.ts";
import { headsIn } from "./column-keys.ts";
import { categoriesOf, groupLabel, groupOrOptions, groupSubject, type RoundResult } from "./round-result.ts";
import { rulesInForce, tierName } from "./rules/in-force.ts";
import { moneyField } from "./rules/rule-fields.ts";
import { costsIn } from "./rules/spending.ts";
import { tabulate, type OptionalField, type Sheet, type Table } from "./sheet.ts";
import { shortNumber } from "./short-number.ts";

const MAX_OUTCOMES = 100;
/** Up to this many applicants, an outcome lists everyone, as the paper does. */
const LIST_EVERYONE = 30;
const MOST_STAKES = 6;

/** A tie as the Lottery sheet tells it. */
interface Listing {
  purpose: Purpose;
  about: string;
  stake: string;
  /** For putting ties in an order that owes nothing to the roster's. */
  sortKey: number;
  tier?: number;
  members: Member[];
}

interface Member {
  /** Missing while a tie inside the category is undrawn. */
  id?: string;
  category: string;
  place?: number;
}

interface LotteryRow extends Member {
  tie: Listing;
  tieNumber: number;
  /** "" unless it was drawn. */
  ticket: string;
}

/** The ties that a draw decides and, if they are few enough, every assignment it could give. */
export function lotterySheets(round: RoundResult, words: Words): Sheet[] {
  const { tieBreaker, problem } = round;
  const text = words.sheets;
  const rows = lotteryRows(round, listings(round, words));
  if (rows.length === 0) return [];

  const outcomes = round.ties.length > 0 && !tieBreaker ? round.result.outcomes(MAX_OUTCOMES) : [];
  const tooManyOutcomes = outcomes === undefined;
  const lottery: Sheet = {
    kind: "lottery",
    title: words.titles.lottery,
    status: tieBreaker
      ? text.assignmentTieBreaker(tieBreaker)
      : text.lotteryStatus(problem.seed !== undefined, tooManyOutcomes),
    ...lotteryTable(round, rows, words),
  };
  if (tooManyOutcomes || outcomes.length === 0) return [lottery];
  return [lottery, outcomesSheet(round, outcomes, words)];
}

/** In the order in which they are settled: ties for a rank, then for a group, then for the order inside a group. */
function listings(round: RoundResult, words: Words): Listing[] {
  const forRank: Listing[] = [];
  const forGroup: Listing[] = [];
  for (const tie of round.ties) {
    if (tie.purpose === "rank") forRank.push(rankListing(round, tie, words));
    else forGroup.push(groupListing(round, tie, words));
  }
  const bestFirst = (a: Listing, b: Listing): number =>
    (a.tier ?? 1) - (b.tier ?? 1) || a.sortKey - b.sortKey || compareKeys(a.about, b.about);
  return [...forRank.sort(bestFirst), ...forGroup.sort(bestFirst), ...orderListings(round, words)];
}

/** Places and positions count inside a tier. */
function withTier(round: RoundResult, about: string, tier: number | undefined, words: Words): string {
  return rulesInForce(round).tiers ? rulePaperWords(words).sheets.inTier(about, tierName(round, tier ?? 1)) : about;
}

function rankListing(round: RoundResult, tie: Extract<Tie, { purpose: "rank" }>, words: Words): Listing {
  const { category, firstPlace, lastPlace, ids } = tie;
  const [best, worst] = round.result.groupRange(ids[0]).map((group) => groupLabel(round, group, words));
  return {
    purpose: "rank",
    about: withTier(round, words.sheets.rankTie(category), tie.tier, words),
    stake: words.sheets.placesAtStake(firstPlace, lastPlace, best, worst),
    sortKey: round.result.approximatePosition(ids[0]),
    tier: tie.tier,
    members: ids.map((id) => ({ id, category, place: round.result.drawnPlace(id) })),
  };
}

function groupListing(round: RoundResult, tie: Extract<Tie, { purpose: "group" }>, words: Words): Listing {
  const stakes = tie.seats.map(({ group, seats }) => `${groupLabel(round, group, words)}: ${seats}`);
  const listed = stakes.length > MOST_STAKES ? [stakes[0], "…", stakes.at(-1)] : stakes;
  const position = round.result.cut(tie.seats[0].group) ?? tie.position;
  const heat = round.result.cutHeat(tie.seats[0].group);
  const about = withTier(round, words.sheets.groupTie(shortNumber(position)), heat?.tier, words);
  return {
    purpose: "group",
    about: heat?.band === "minimum" ? rulePaperWords(words).sheets.withinMinimums(about) : about,
    stake: listed.join("; "),
    sortKey: tie.seats[0].group,
    members: tie.members,
  };
}

function orderListings(round: RoundResult, words: Words): Listing[] {
  const ties = round.placement?.order.ties ?? [];
  return ties.map(({ group, ids }) => ({
    purpose: "order",
    about: words.sheets.orderTie(groupLabel(round, group, words)),
    stake: words.sheets.orderAtStake,
    sortKey: group,
    members: ids.map((id) => ({ id, category: categoriesOf(round, id) })),
  }));
}

/** A row for each member of each tie. Once a tie is settled, its winner comes first. */
function lotteryRows({ problem, tieBreaker }: RoundResult, ties: Listing[]): LotteryRow[] {
  const { seed } = problem;
  const ticketOf = (purpose: Purpose, id: string | undefined): string =>
    id !== undefined && seed !== undefined && !tieBreaker ? ticket(seed, purpose, id) : "";
  const tieBreakers = new Map(tieBreaker ? problem.applicants.map((member) => [member.id, member.tieBreaker]) : []);
  const tieBreakerOf = ({ id }: Member): number => tieBreakers.get(id ?? "") ?? 0;
  const winnerFirst = (a: LotteryRow, b: LotteryRow): number =>
    compareKeys(a.ticket, b.ticket) ||
    tieBreakerOf(a) - tieBreakerOf(b) ||
    compareKeys(a.category, b.category) ||
    compareKeys(a.id ?? "", b.id ?? "");

  return ties.flatMap((tie, index) => {
    const rows = tie.members.map(({ id, category, place }) => ({
      id,
      category,
      place,
      tie,
      tieNumber: index + 1,
      ticket: ticketOf(tie.purpose, id),
    }));
    return rows.sort(winnerFirst);
  });
}

function lotteryTable(round: RoundResult, rows: LotteryRow[], words: Words): Table {
  const { sheets: text } = words;
  const heads = headsIn(words);
  return tabulate(rows, [
    { ...heads.tie, value: ({ tieNumber }) => tieNumber },
    { ...heads.tiedOn, value: ({ tie }) => tie.about, isWording: true },
    { ...heads.atStake, value: ({ tie }) => tie.stake, isWording: true },
    { ...heads.id, value: ({ id }) => id ?? text.holderUndrawn },
    { ...heads.category, value: ({ category }) => category },
    { ...heads.place, value: ({ place }) => place, isAside: round.ties.length === 0 },
    { ...heads.purpose, value: ({ tie }) => tie.purpose },
    { ...heads.ticket, value: (row) => row.ticket, isAside: true },
    { ...heads.group, value: ({ id }) => (id ? groupOrOptions(round.result, id, words) : ""), align: "center" },
  ]);
}

function outcomesSheet(round: RoundResult, outcomes: Outcome[], words: Words): Sheet {
  const { sheets: text } = words;
  const heads = headsIn(words);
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
    subject: groupSubject(round, group),
    value: ({ byGroup }) => byGroup.get(group)?.join(", "),
    fromUser: true,
  }));
  return {
    kind: "outcomes",
    title: words.titles.outcomes,
    status: text.outcomesStatus(everyone),
    ...tabulate(rows, [
      { ...heads.outcome, value: (row) => rows.indexOf(row) + 1 },
      { ...heads.probability, value: ({ outcome }) => outcome.probability.valueOf(), format: "0.0%" },
      { ...heads.exact, value: ({ outcome }) => outcome.probability.toFraction(), align: "center" },
      { ...heads.lottery, value: ({ drawn }) => (drawn ? text.drawn : "") },
      ...perGroup,
      rulesInForce(round).budget && moneyField(heads.moneyUsed, rows, usedInOutcome(round)),
    ]),
  };
}

function usedInOutcome(round: RoundResult): (row: { outcome: Outcome }) => Fraction {
  const costOf = costsIn(round);
  const totalOf = (ids: string[]): Fraction => ids.reduce((sum, id) => sum.add(costOf(id)), new Fraction(0));
  const hopeful = round.ids.filter((id) => round.result.chances(id)[0].group === 1);
  const open = hopeful.filter((id) => round.result.chances(id).length > 1);
  const atMost = totalOf(hopeful);
  return ({ outcome }) => atMost.sub(totalOf(open.filter((id) => outcome.group(id) !== 1)));
}
