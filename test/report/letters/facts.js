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

/** By season, since everyone in it has the same. */
const knownQueues = new WeakMap();

export class Facts {
  constructor({ round, season, events = [] }, id) {
    Object.assign(this, { round, season, events, id, problem: round.problem, placing: round.placement?.problem });
    this.missed = this.problem.capacities.length + 1;
    this.participant = season?.participants.get(id);
    this.isLate = !round.ids.includes(id);
    this.group = this.isLate ? undefined : round.result.group(id);
    this.application = this.applicationOf(id);
    this.settled = round.placement?.settled;
    this.firstOffer = this.firstOfferOf(id);
    this.offer = season ? this.queues().offerOf(id) : this.firstOffer;
  }

  applicationOf(id) {
    return this.placing?.applications.find((application) => application.id === id);
  }

  firstOfferOf(id) {
    if (!this.round.ids.includes(id)) return undefined;
    if (this.placing) return this.settled?.programmeOf(id);
    return this.round.result.group(id) < this.missed ? String(this.round.result.group(id)) : undefined;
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
      .map(({ category, rank, speed }) => {
        const members = applicants.filter((member) => member.category === category);
        const above = members.filter((member) => member.rank < rank);
        const equals = members.filter((member) => member.rank === rank);
        const first = above.length + 1;
        const drawn = first + equals.filter((other) => this.key("rank", other.id) < this.key("rank", id)).length;
        return { category, speed, above, first, drawn, last: above.length + equals.length, size: members.length };
      });
  }

  positionAt(rank, { category, size }) {
    const { protocol, weights } = this.problem;
    return new Fraction(rank).div(protocol === "proportional" ? size : 1).div(weights?.[category] ?? 1);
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

  /** The positions on a group's seats, which no draw changes. */
  seats(group) {
    const { applicants, capacities, statistic, protocol } = this.problem;
    const areRanks = !statistic && !protocol.includes("speeds");
    const byRank = applicants.map(({ id, category }, index) => {
      const earlier = applicants.slice(0, index).filter((other) => other.category === category);
      return this.positionAt(earlier.length + 1, this.standings(id)[0]);
    });
    const all = sorted(areRanks ? byRank : this.round.ids.map((id) => this.position(id)));
    const from = capacities.slice(0, group - 1).reduce((a, b) => a + b, 0);
    return all.slice(from, group === this.missed ? undefined : from + capacities[group - 1]);
  }

  groupsAt(position) {
    const groups = Array.from({ length: this.missed }, (_, index) => index + 1);
    return groups.filter((group) => this.seats(group).some((seat) => seat.equals(position)));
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
      return this.round.ids.toSorted((a, b) => this.position(a).compare(this.position(b)) || byKey("group", a, b));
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
    const { choices } = this.applicationOf(id);
    return choices.includes(offer) ? choices.slice(0, choices.indexOf(offer)) : choices;
  }

  /** The order that a programme goes by. */
  orderAt(programme) {
    return [...(this.terms(programme)?.ranking ?? this.order())];
  }

  /** What she is eligible for, best first. With no programmes everyone wants every group. */
  eligibleChoices(id) {
    if (!this.placing) return this.problem.capacities.map((_, index) => String(index + 1));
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

  turnAt(programme) {
    const firstQueue = () => this.orderAt(programme).filter((id) => this.waitsFor(id).includes(programme));
    return (this.season ? this.queues().at(programme) : firstQueue()).indexOf(this.id) + 1;
  }
}
