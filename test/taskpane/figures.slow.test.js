import * as fc from "fast-check";
import { LANGUAGES, wordsFor } from "../../src/messages/index.ts";
import { offersWords } from "../../src/messages/offers.ts";
import { ruleScreenWords } from "../../src/messages/rule-screens.ts";
import { seasonTally } from "../../src/report/offers.ts";
import { tallyOf } from "../../src/round/pipeline/sheets/tally.ts";
import { moneyChart, moneyFigures } from "../../src/taskpane/figures/money.ts";
import { outcomeFigures, vacancyRows } from "../../src/taskpane/figures/outcome.ts";
import { seasonChart, seasonFigures } from "../../src/taskpane/figures/season.ts";
import { SEEDED } from "../support/race.js";
import { rounds, seasons } from "../support/random-rounds.js";

// What the Overview shows, held against a count of heads: in every outcome of the lottery, or in a season's events.

const MOST_OUTCOMES = 5000;
const MOST_BARS = 6;
const NO_ROSTER = { roster: { withdrawn: [], leftOut: [] } };

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const pairsOf = (counts) => counts.map(({ label, count }) => [label, count]);
const ifAny = (label, count) => (count > 0 ? [[label, count]] : []);
const numbered = (length) => Array.from({ length }, (_, index) => index + 1);

/** Every way that the round may still end: with its chance, and each applicant's group. */
function endingsOf({ result, problem, tieBreaker }) {
  const isDecided = problem.seed !== undefined || tieBreaker !== undefined;
  const outcomes = isDecided ? [{ probability: 1, group: result.group }] : result.outcomes(MOST_OUTCOMES);
  return outcomes?.map(({ probability, group }) => ({
    chance: Number(probability.valueOf()),
    groups: new Map(result.ids.map((id) => [id, group(id)])),
  }));
}

function headCountOf(round, endings) {
  const seats = round.result.capacities;
  const cut = seats.length + 1;
  const options = round.ids.map((id) => new Set(endings.map(({ groups }) => groups.get(id))));
  const certain = options.flatMap((groups) => (groups.size === 1 ? [...groups] : []));
  const missing = new Set(endings.map(({ groups }) => [...groups.values()].filter((group) => group === cut).length));
  expect(missing.size).toBe(1);
  const certainOf = (group) => certain.filter((own) => own === group).length;
  return {
    seats,
    inLottery: options.length - certain.length,
    seated: certain.length - certainOf(cut),
    missed: certainOf(cut),
    mustMiss: [...missing][0],
    groupBars: (text) => [
      ...numbered(Math.min(seats.length, MOST_BARS)).map((group) => [text.nth(group), certainOf(group)]),
      ...ifAny(text.later, certain.filter((group) => group > MOST_BARS && group < cut).length),
    ],
  };
}

function expectedOfPlacement({ placement: { problem, settled } }, { placed: text }) {
  const got = problem.applications.map(({ id, choices }) => choices.indexOf(settled.programmeOf(id)) + 1);
  const having = (choice) => got.filter((own) => own === choice).length;
  const vacancies = problem.programmes.map(({ id, places }) => [
    id,
    places - problem.applications.filter((one) => settled.programmeOf(one.id) === id).length,
  ]);
  return {
    figures: [
      [text.served, got.length - having(0)],
      [text.without, having(0)],
      [text.vacant, sum(vacancies.map(([, vacant]) => vacant))],
    ],
    bars: [
      ...numbered(Math.max(1, ...got)).map((choice) => [text.nth(choice), having(choice)]),
      ...ifAny(text.without, having(0)),
    ],
    vacancies: vacancies.filter(([, vacant]) => vacant > 0).sort(([a, x], [b, y]) => y - x || a.localeCompare(b)),
  };
}

function expectedOf(round, { seats, inLottery, seated, missed, mustMiss, groupBars }, words) {
  const { seated: text, undrawn } = words.guide;
  const money = round.problem.budget !== undefined && ruleScreenWords(words).money;
  if (inLottery > 0) {
    const figures = [
      [(money || undrawn).certain, seated],
      [undrawn.inLottery, inLottery],
      [(money || undrawn).mustMiss, mustMiss],
    ];
    const bars = [...groupBars(text), [undrawn.inLottery, inLottery], ...ifAny(undrawn.missedAlready, missed)];
    return { kind: money ? "undrawn awards" : "undrawn groups", figures, bars: money ? undefined : bars };
  }
  if (round.placement?.settled) return { kind: "placement", ...expectedOfPlacement(round, words.guide) };
  const figures = [
    [money ? money.awards : text.served, seated],
    [money ? money.unfunded : text.without, missed],
  ];
  if (money) return { kind: "awards", figures };
  return {
    kind: round.placement ? "groups of an undrawn placement" : "groups",
    figures: [...figures, [text.vacant, sum(seats) - seated]],
    bars: [...groupBars(text), ...ifAny(text.without, missed)],
  };
}

/** `shareOf` is the chance that an applicant is paid. */
function expectMoney(money, { members, shareOf, budget, isAverage }, words) {
  const text = ruleScreenWords(words).money;
  const labelled = (label) => (isAverage ? text.onAverage(label) : label);
  const paidTo = (some) => sum([...new Map(some.map(({ id, cost }) => [id, cost * shareOf(id)])).values()]);
  const used = paidTo(members);
  const categories = [...Map.groupBy(members, ({ category }) => category)].map(([name, own]) => [name, paidTo(own)]);
  const nearly = (pairs) => pairs.map(([label, amount]) => [label, expect.closeTo(amount, 6)]);
  const { title, counts } = moneyChart(money, words);
  expect(pairsOf(moneyFigures(money, words))).toEqual(
    nearly([
      [labelled(text.used), used],
      [labelled(used > budget + 1e-6 ? text.over : text.left), Math.abs(budget - used)],
    ]),
  );
  expect([title, Object.fromEntries(pairsOf(counts))]).toEqual([
    labelled(text.chart),
    Object.fromEntries(nearly(categories.filter(([, paid]) => paid > 0))),
  ]);
  for (const { count, text: shown } of [...counts, ...moneyFigures(money, words)])
    expect(Math.abs(Number(shown.replaceAll(",", "")) - count)).toBeLessThan(0.0051);
  expect(money.budget).toBe(budget);
}

/** Who holds what, by following the events from the first result. */
function replayed({ round, events, known }) {
  const { placement, result, ids } = round;
  const offered = numbered(known.offeredGroups ?? result.capacities.length);
  const places = new Map(
    placement
      ? placement.problem.programmes.map(({ id, places: number }) => [id, number])
      : offered.map((group) => [String(group), result.capacities[group - 1]]),
  );
  const firstOffer = (id) => (placement ? placement.settled.programmeOf(id) : String(result.group(id)));
  const people = new Map(ids.map((id) => [id, { offer: places.has(firstOffer(id)) ? firstOffer(id) : undefined }]));
  const members = [...round.problem.applicants];
  let { budget } = round.problem;
  for (const { kind, id, programme, ...event } of events) {
    const now = people.get(id);
    const undoable = now?.offer === undefined && kind !== "withdrawn" ? now?.before : now;
    if (kind === "places" || kind === "removed") places.set(programme, event.places ?? 0);
    else if (kind === "budget") budget = event.amount;
    else if (kind === "late") people.set(id, {});
    else if (kind === "offered") people.set(id, { ...now, offer: programme });
    else if (kind === "gaveUp") people.set(id, { ...now, offer: undefined });
    else if (kind === "decision") people.set(id, { offer: programme });
    else if (kind === "takenBack") people.set(id, {});
    else if (kind === "accepted") people.set(id, { offer: now.offer, reply: kind, before: undoable });
    else if (["declined", "lapsed", "withdrawn", "stillWaiting"].includes(kind))
      people.set(id, { reply: kind, before: undoable });
    else if (kind === "corrected" || kind === "rejoined") {
      const offer = now.offer ?? (kind === "corrected" ? now.before.offer : undefined);
      people.set(id, { offer, reply: offer === now.before.offer ? now.before.reply : undefined });
    }
    if (event.claim) members.push({ id, ...event.claim });
  }
  return { people, places, members, budget };
}

describe.each(LANGUAGES)("the Overview in %s", (language) => {
  const words = wordsFor(language);

  test("is true before the draw, on a trial and when final", async () => {
    const seen = new Set();
    const isTrue = ({ round: solved }, asTrial) => {
      const round = { ...solved, isTrial: asTrial && solved.problem.seed !== undefined };
      const endings = endingsOf(round);
      fc.pre(endings !== undefined);
      const heads = headCountOf(round, endings);
      const { kind, figures, bars, vacancies = [] } = expectedOf(round, heads, words);
      seen.add(kind);
      const tally = tallyOf({ inputs: NO_ROSTER, round });
      const shown = outcomeFigures({ tally, isTrial: round.isTrial }, words);
      expect([pairsOf(shown.figures), shown.chart && pairsOf(shown.chart.counts)]).toEqual([figures, bars]);
      expect(pairsOf(vacancyRows(tally, words))).toEqual(vacancies);
      if (bars) expect(sum(bars.map(([, count]) => count))).toBe(round.ids.length);

      // The sentences beside the figures, which the command says too.
      const undrawn = { inLottery: heads.inLottery, yetToMiss: heads.mustMiss - heads.missed };
      const counted = { ...tally, missed: heads.missed, tied: heads.inLottery, undrawn };
      expect(words.pane.tally(tally)).toBe(words.pane.tally(counted));
      if (tally.undrawn) expect(words.pane.waitingFor(tally)).toBe(words.pane.waitingFor(counted));

      const { budget, applicants: members } = round.problem;
      expect(tally.money !== undefined).toBe(budget !== undefined);
      if (budget === undefined) return;
      const shareOf = (id) => sum(endings.map(({ chance, groups }) => (groups.get(id) === 1 ? chance : 0)));
      expectMoney(tally.money, { members, shareOf, budget, isAverage: heads.inLottery > 0 }, words);
      expect(tally.money.awards).toBe(round.ids.length - heads.mustMiss);
    };
    await fc.assert(fc.property(rounds, fc.boolean(), isTrue), { ...SEEDED, numRuns: 3000 });
    expect(seen.size).toBe(6);
  });

  test("is true after offers", async () => {
    const text = offersWords(words).figures;
    const { statuses } = words.season;
    const isTrue = (played) => {
      const { people, places, members, budget } = replayed(played);
      const count = (test) => [...people.values()].filter(test).length;
      const replying = (...replies) => count(({ reply }) => replies.includes(reply));
      const holders = count(({ offer }) => offer !== undefined);
      const waiting = people.size - holders - replying("declined", "withdrawn", "lapsed");
      const vacant = sum([...places].map(([name, number]) => Math.max(0, number - count((one) => one.offer === name))));
      const hasPlaces = budget === undefined || played.round.placement !== undefined;
      const tally = seasonTally(played);
      expect(pairsOf(seasonFigures(tally, hasPlaces, words))).toEqual([
        [text.offers, holders],
        [text.waiting, waiting],
        ...(hasPlaces ? [[words.guide.placed.vacant, vacant]] : []),
      ]);
      expect(pairsOf(seasonChart(tally, words).counts)).toEqual([
        [statuses.accepted, replying("accepted")],
        [statuses.noReply, holders - replying("accepted")],
        [text.waiting, waiting],
        [text.left, replying("declined", "withdrawn")],
        ...ifAny(statuses.lapsed, replying("lapsed")),
      ]);
      if (budget === undefined) return;
      const shareOf = (id) => Number(people.get(id).offer !== undefined);
      expectMoney(tally.money, { members, shareOf, budget, isAverage: false }, words);
      expect(tally.money.awards).toBe(holders);
    };
    await fc.assert(fc.property(seasons, isTrue), { ...SEEDED, numRuns: 2000 });
  });
});

test("bars and vacancies past the first few are summed in one row", () => {
  const words = wordsFor("en");
  const vacancies = [{ programme: "Oz", vacant: 3 }];
  const tally = { applicants: 12, missed: 0, placed: 11, vacant: 5, firstFew: [4, 1, 1, 1, 1, 1], vacancies };
  expect(pairsOf([...outcomeFigures({ tally }, words).chart.counts.slice(-3), ...vacancyRows(tally, words)])).toEqual([
    ["6th choice", 1],
    ["A later choice", 2],
    ["Not placed", 1],
    ["Oz", 3],
    ["All other programmes", 2],
  ]);
});

test("an undrawn run of an earlier release shows no figures, since it did not store who is in the lottery", () => {
  const tally = { applicants: 6, groups: 2, missed: 0, tied: 6, needsDraw: true, vacant: 0, firstFew: [2, 2] };
  expect(outcomeFigures({ tally }, wordsFor("en"))).toBeUndefined();
});
