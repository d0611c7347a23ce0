import Fraction from "fraction.js";
import { Queues } from "../../support/queues.js";
import { ticketOf } from "../../support/race.js";

// What is true of one applicant, worked out slowly from the inputs and from who got which group and place.

const sum = (values) => values.reduce((total, value) => total.add(value), new Fraction(0));
const sorted = (values) => values.toSorted((a, b) => a.compare(b));

export const STATISTICS = {
  average: (values) => sum(values).div(values.length),
  weighted: (values, weights) => sum(values.map((value, i) => value.mul(weights[i]))).div(sum(weights)),
  max: (values) => sorted(values).at(-1),
  min: (values) => sorted(values)[0],
  median: (values) => sum([values.length - 1, values.length].map((n) => sorted(values)[Math.floor(n / 2)])).div(2),
};

const POSITIONS = {
  uniform: (rank) => rank,
  proportional: (rank, size) => rank.div(size),
  "percent-rank": (rank, size) => (size === 1 ? new Fraction(0) : rank.sub(1).div(size - 1)),
  midpoint: (rank, size) => rank.sub(0.5).div(size),
};

const atFinish = (a, b) => b.isWithinMinimum - a.isWithinMinimum || a.tier - b.tier || a.position.compare(b.position);

/** By round. */
const knownFinishes = new WeakMap();

/** By season, since everyone in it has the same. */
const knownQueues = new WeakMap();

export class Facts {
  constructor({ round, season, events = [], known, wording }, id) {
    Object.assign(this, {
      round,
      season,
      events,
      known,
      id,
      problem: round.problem,
      placing: round.placement?.problem,
    });
    this.missed = this.problem.capacities.length + 1;
    this.participant = season?.participants.get(id);
    this.isLate = !round.ids.includes(id);
    this.group = this.isLate ? undefined : round.result.group(id);
    this.application = this.applicationOf(id);
    this.settled = round.placement?.settled;
    this.firstOffer = this.firstOfferOf(id);
    this.list =
      events.findLast((event) => event.id === id && event.kind === "listed")?.choices ??
      this.application?.choices ??
      [];
    this.gift = wording?.gift;
    this.givesOneGroup = this.missed === 2 && !this.placing;
    this.givesAwards = this.problem.budget !== undefined && !this.placing;
    this.offer = season ? this.queues().offerOf(id) : this.firstOffer;
  }

  applicationOf(id) {
    return this.placing?.applications.find((application) => application.id === id);
  }

  firstOfferOf(id) {
    if (!this.round.ids.includes(id)) return undefined;
    if (this.placing) return this.settled?.programmeOf(id);
    return this.round.result.group(id) <= this.offeredGroups() ? String(this.round.result.group(id)) : undefined;
  }

  offeredGroups() {
    return this.known?.offeredGroups ?? this.missed - 1;
  }

  /** Her category and cost, and in one category her tier and rank. */
  entry(id = this.id) {
    return (
      this.problem.applicants.find((member) => member.id === id) ?? this.events.find((event) => event.id === id).claim
    );
  }

  isBelowThreshold(id = this.id) {
    const own = this.problem.applicants.filter((member) => member.id === id);
    return own.length > 0
      ? own.every((member) => member.isBelowThreshold)
      : this.known.lateMarksOf(id).isBelowThreshold;
  }

  happened(kind, programme) {
    const isIt = (event) => event.kind === kind && (programme === undefined || event.programme === programme);
    return this.events.some((event) => event.id === this.id && isIt(event));
  }

  /** In a tie, the lower goes first. */
  key(purpose, id) {
    const { tieBreaker } = this.problem.applicants.find((member) => member.id === id);
    return tieBreaker ?? (this.problem.seed && ticketOf(this.problem.seed, purpose, id));
  }

  standings(id = this.id) {
    const { applicants } = this.problem;
    return applicants
      .filter((member) => member.id === id)
      .map(({ category, rank, speed, tier = 1 }) => {
        const everyone = applicants.filter((member) => member.category === category);
        const members = everyone.filter((member) => (member.tier ?? 1) === tier);
        const ahead = everyone.filter((member) => member.tier < tier).length;
        const above = members.filter((member) => member.rank < rank);
        const equals = members.filter((member) => member.rank === rank);
        const first = above.length + 1;
        const drawn = first + equals.filter((other) => this.key("rank", other.id) < this.key("rank", id)).length;
        return {
          category,
          rank,
          tier,
          ahead,
          everyone,
          speed,
          above,
          first,
          drawn,
          last: above.length + equals.length,
          size: members.length,
        };
      });
  }

  positionAt(rank, { category, size }) {
    const { protocol, weights, sizes } = this.problem;
    return POSITIONS[protocol](new Fraction(rank), sizes?.[category] ?? size).div(weights?.[category] ?? 1);
  }

  position(id = this.id) {
    const { protocol, statistic, statisticWeights } = this.problem;
    const standings = this.standings(id);
    const [own] = standings;
    if (protocol === "parallel-speeds") return new Fraction(own.speed).inverse();
    if (protocol === "speeds") return sum([own, ...own.above].map(({ speed }) => new Fraction(speed).inverse()));
    if (!statistic) return this.positionAt(own.drawn, own);
    return STATISTICS[statistic](
      standings.map((one) => this.positionAt((one.first + one.last) / 2, one)),
      standings.map(({ category }) => statisticWeights?.[category] ?? 1),
    );
  }

  /** How she would finish with that rank in her tier. Where ranks are not places, it is the same for any. */
  finish(id = this.id, rank = this.standings(id)[0].drawn) {
    const { statistic, protocol, minimums, maximums } = this.problem;
    const [own] = this.standings(id);
    const place = own.ahead + rank;
    return {
      tier: own.tier,
      position: statistic || protocol.includes("speeds") ? this.position(id) : this.positionAt(rank, own),
      isWithinMinimum: place <= (minimums?.[own.category] ?? 0),
      isBarred: this.isBelowThreshold(id) || place > (maximums?.[own.category] ?? Infinity),
    };
  }

  /** Everyone's who may be seated, first to last. No draw changes them. */
  finishes() {
    if (!knownFinishes.has(this.round)) {
      const { ids } = this.round;
      const all = ids.map((id, index) => {
        const { category, tier, rank } = this.entry(id);
        const isEqual = (other) => other.category === category && other.tier === tier && other.rank === rank;
        const earlier = ids.slice(0, index).filter((other) => isEqual(this.entry(other)));
        return this.finish(id, this.standings(id)[0].first + earlier.length);
      });
      knownFinishes.set(this.round, all.filter(({ isBarred }) => !isBarred).sort(atFinish));
    }
    return knownFinishes.get(this.round);
  }

  seats(group) {
    const { capacities } = this.problem;
    const from = capacities.slice(0, group - 1).reduce((a, b) => a + b, 0);
    return this.finishes().slice(from, group === this.missed ? undefined : from + capacities[group - 1]);
  }

  groupsAt(finish) {
    if (finish.isBarred) return [this.missed];
    const groups = Array.from({ length: this.missed }, (_, index) => index + 1);
    return groups.filter((group) => this.seats(group).some((seat) => atFinish(seat, finish) === 0));
  }

  /** With any of the ranks that she shares. */
  groupsInReach() {
    const [own] = this.standings();
    const ranks = Array.from({ length: own.last - own.first + 1 }, (_, index) => own.first + index);
    return new Set(ranks.flatMap((rank) => this.groupsAt(this.finish(this.id, rank))));
  }

  score(id = this.id) {
    const weights = this.placing.scoreColumns.map(({ weight }) => weight);
    const scores = this.applicationOf(id).scores.map((score) => new Fraction(score));
    return scores.length > 0 ? STATISTICS.weighted(scores, weights) : new Fraction(0);
  }

  /** With no programmes, the queue for groups. */
  order() {
    const { group } = this.round.result;
    const byKey = (purpose, a, b) => (this.key(purpose, a) < this.key(purpose, b) ? -1 : 1);
    if (!this.placing)
      return this.round.ids.toSorted(
        (a, b) =>
          (this.entry(a).tier ?? 1) - (this.entry(b).tier ?? 1) ||
          this.position(a).compare(this.position(b)) ||
          byKey("group", a, b),
      );
    return this.round.ids
      .filter((id) => group(id) !== this.missed)
      .sort((a, b) => group(a) - group(b) || this.score(b).compare(this.score(a)) || byKey("order", a, b));
  }

  groupmates() {
    return this.order().filter((id) => this.round.result.group(id) === this.group);
  }

  equalScorers() {
    return this.groupmates().filter((id) => id !== this.id && this.score(id).equals(this.score()));
  }

  terms(programme) {
    const terms = this.placing?.programmes.find(({ id }) => id === programme);
    if (!terms) return undefined;
    const all = (kind) => terms.criteria.filter((criterion) => criterion.kind === kind);
    return {
      places: terms.places,
      minimums: all("minimum").map(({ alternatives }) => alternatives),
      categories: all("allowed")[0]?.categories,
      excluded: all("excluded")[0]?.ids ?? new Set(),
      ranking: all("ranking")[0]?.ids,
    };
  }

  unmet(programme, id = this.id) {
    const { excluded, categories, minimums, ranking } = this.terms(programme);
    const own = this.applicationOf(id);
    const missed = minimums.filter((options) =>
      options.every(({ column, minimum }) => !(own.valueIn(column) >= minimum)),
    );
    return [
      excluded.has(id) && "excluded",
      categories && own.categories.every((name) => !categories.has(name)) && "category",
      ...missed.map((options) => options.map(({ column, minimum }) => `${column} ${minimum}`).join(" or ")),
      ranking && !ranking.has(id) && "unranked",
    ].filter(Boolean);
  }

  choicesAbove(offer, id = this.id) {
    if (!this.settled?.turnOf.has(id)) return [];
    const choices = id === this.id ? this.list : this.applicationOf(id).choices;
    return choices.includes(offer) ? choices.slice(0, choices.indexOf(offer)) : choices;
  }

  /** In the first result, whatever she has asked for since. */
  firstChoicesAbove(id = this.id) {
    const { choices } = this.applicationOf(id);
    const own = choices.indexOf(this.firstOfferOf(id));
    return own < 0 ? choices : choices.slice(0, own);
  }

  hasLeft() {
    return ["declined", "lapsed", "withdrawn"].includes(this.participant?.settled);
  }

  /** The order that a programme goes by. */
  orderAt(programme) {
    return [...(this.terms(programme)?.ranking ?? this.order())];
  }

  /** What she is eligible for, best first. With no programmes everyone wants every group. */
  eligibleChoices(id) {
    if (this.isBelowThreshold(id)) return [];
    if (!this.placing) return Array.from({ length: this.offeredGroups() }, (_, index) => String(index + 1));
    if (this.round.result.group(id) === this.missed) return [];
    return this.applicationOf(id).choices.filter((programme) => this.unmet(programme, id).length === 0);
  }

  queues() {
    if (!knownQueues.has(this.season)) {
      const everyone = new Set([...this.order(), ...this.round.ids]);
      const first = [...everyone].map((id) => ({
        id,
        choices: this.eligibleChoices(id),
        offer: this.firstOfferOf(id),
      }));
      const rankingOf = (programme) => this.terms(programme)?.ranking && this.orderAt(programme);
      knownQueues.set(this.season, new Queues(first, rankingOf, this.events));
    }
    return knownQueues.get(this.season);
  }

  waitsFor(id = this.id) {
    if (this.season) return this.queues().waitsFor(id);
    return this.choicesAbove(this.firstOfferOf(id), id).filter((programme) => this.unmet(programme, id).length === 0);
  }

  /** The queue in the order in which new seats would be given out. It lacks those whom a maximum holds back. */
  called(queue) {
    const { minimums, maximums } = this.problem;
    if (this.placing || !(minimums || maximums)) return queue;
    const holds = (id) => this.queues().offerOf(id) !== undefined;
    const holders = [...this.queues().people.keys()].filter(holds);
    const called = [];
    const hasRoom = (bounds, otherwise) => (id) => {
      const { category } = this.entry(id);
      const taken = [...holders, ...called].filter((other) => this.entry(other).category === category);
      return !holds(id) && !called.includes(id) && taken.length < (bounds?.[category] ?? otherwise);
    };
    for (;;) {
      const next = queue.find(hasRoom(minimums, 0)) ?? queue.find(hasRoom(maximums, Infinity));
      if (next === undefined) break;
      called.push(next);
    }
    // Those who only move up go before every reserve who is behind them.
    const order = called.flatMap((id) => [...queue.slice(0, queue.indexOf(id)).filter(holds), id]);
    return [...new Set([...order, ...queue.filter(holds)])];
  }

  /** 0 if she has none. */
  turnAt(programme) {
    const firstQueue = () => this.orderAt(programme).filter((id) => this.waitsFor(id).includes(programme));
    return (this.season ? this.called(this.queues().at(programme)) : firstQueue()).indexOf(this.id) + 1;
  }
}
