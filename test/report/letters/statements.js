import Fraction from "fraction.js";
import { ticketOf } from "../../support/race.js";
import { STATISTICS } from "./facts.js";
import { RULES, TIER_RULES, WAITING_RULES, isHeatOf } from "./rule-statements.js";
import { byLottery, compiled, SINCE } from "./short-statements.js";

// Every sentence that the working of an English letter may hold, with what makes it true.
// A check gets the facts, what the reader has noted so far, and the parts of its sentence.

const NAMED = { average: "average", "weighted average": "weighted", highest: "max", lowest: "min", median: "median" };

/** Equal, or else correctly rounded to the four or more digits shown. */
function isShownAs(value, text) {
  const shown = text.replace("about ", "");
  const digits = Math.max(4, shown.replace(/^[-0.]+|\./g, "").length);
  const unit = 10 ** (Math.floor(Math.log10(Math.abs(value))) - digits + 1);
  return Math.abs(value - Number(shown)) <= unit * 0.5000001;
}

const isMarkedRightly = (value, text) =>
  isShownAs(value, text) && text.startsWith("about") !== value.equals(text.replace("about ", ""));

/** Does the sum as its reader would. Undefined if its result is not the one stated. */
function worked(text) {
  const [working, sign = "=", result = working] = text.split(/ ([=≈]) /);
  const [quotient, added] = working.split(" + ");
  const factors = quotient
    .split(" ÷ ")
    .map((factor) => factor.replace(/[()]/g, "").split(" − "))
    .map(([number, less = 0]) => new Fraction(number).sub(less));
  const value = factors.reduce((a, b) => a.div(b)).add(added ?? 0);
  // What is added was itself rounded.
  if (added) return Math.abs(value / result - 1) < 0.001 ? value : undefined;
  return isShownAs(value, result) && (sign === "=") === value.equals(result) ? value : undefined;
}

const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1));

const LATE = [
  [
    /Some who applied on time got no seat, .*/,
    (f) => f.isLate && f.round.ids.some((id) => f.round.result.group(id) === f.missed),
  ],
  [/Your application was added after the first offers, .*/, (f) => f.happened("late")],
  [
    /The priority groups were already full, .*/,
    (f) => f.problem.capacities.every((seats, index) => f.seats(index + 1).length === seats),
  ],
  [/A choice counts only if you meet the programme's requirements/, (f) => f.isLate && f.placing],
  [
    /Late applications that are added together are ordered (by score, then )?by (.+)/,
    (f, _, score, decider) => Boolean(score) === f.placing?.scoreColumns.length > 0 && byLottery(f, decider),
  ],
];

function isHerRank(f, notes, first, last = first, size, category) {
  const own = f.standings().find((one) => one.category === category) ?? f.standings()[0];
  notes.ranks.push(own.category);
  const isEveryone = category !== undefined || own.size === f.round.ids.length;
  return isEveryone && `${[first, last, size]}` === `${[own.first, own.last, own.size]}`;
}

const RANK = [
  ...TIER_RULES,
  [/(?:Your rank is|You share ranks) (\d+)(?: to (\d+))? out of (\d+)(?: in (\w+))?/, isHerRank],
  [/You are the only applicant(?: in (\w+))?/, (f, notes, category) => isHerRank(f, notes, 1, 1, 1, category)],
  [/A shared rank counts as the average .*/, (f) => f.problem.statistic],
  [/Each of these ranks leads to the same (?:group|result)/, (f) => f.groupsInReach().size === 1],
  [/A lottery will decide which of these ranks you get/, (f) => !f.problem.seed && f.groupsInReach().size > 1],
  [
    /(?:A (lottery) for these ranks gave you|This tie was decided by "Handed in", not by lottery, and you got) rank (\d+)/,
    (f, _, decider, rank) => byLottery(f, decider) && Number(rank) === f.standings()[0].drawn,
  ],
];

function isTheRule({ problem: { protocol, weights = {} } }, _, rule) {
  const isWeighted = Object.values(weights).some((weight) => !new Fraction(weight).equals(1));
  return (
    rule.includes("speed") === protocol.includes("speeds") &&
    rule.includes("just above you") === (protocol === "speeds") &&
    rule.includes("number of applicants") === ["proportional", "percent-rank", "midpoint"].includes(protocol) &&
    rule.includes("minus 1, divided by one less than") === (protocol === "percent-rank") &&
    rule.includes("minus 0.5, divided by the") === (protocol === "midpoint") &&
    rule.includes("weight") === isWeighted
  );
}

const POSITION = [
  [
    /(Groups are|The result is) decided by a number called your position/,
    (f, _, what) => (what === "The result is") === f.givesOneGroup,
  ],
  [/For (\w+), a set size of (\d+) is used .*/, (f, _, category, size) => f.problem.sizes[category] === +size],
  [
    /The only applicant in a category counts as 0/,
    (f) => f.problem.protocol === "percent-rank" && f.standings().some(({ size }) => size === 1),
  ],
  [/(?:It|In each category it) is (.*(?:rank|speed).*)/, isTheRule],
  [
    /Your position is between (.+) and (.+)/,
    (f, notes, best, worst) => {
      const [own] = f.standings();
      notes.position = f.position();
      return worked(best).equals(f.positionAt(own.first, own)) && worked(worst).equals(f.positionAt(own.last, own));
    },
  ],
  [/Your position is (.+)/, (_, notes, sum) => (notes.position = worked(sum))],
  [/In (\w+) it is (.+)/, (_, notes, category, sum) => notes.positions.set(category, worked(sum)).get(category)],
  [
    /Your overall position is the (.+) of these: (.+)/,
    (f, notes, name, position) => {
      if (NAMED[name] !== "weighted") notes.position = STATISTICS[NAMED[name]]([...notes.positions.values()]);
      return NAMED[name] === f.problem.statistic && isMarkedRightly(f.position(), position);
    },
  ],
  [
    /The weights in this average are (.+)/,
    (_, notes, list) => {
      const weights = all(list, /(\S+) for (\w+)/g);
      const positions = weights.map(([, category]) => notes.positions.get(category));
      return (notes.position = STATISTICS.weighted(
        positions,
        weights.map(([weight]) => weight),
      ));
    },
  ],
];

function endsAt(f, group, where) {
  const [, position, heat] = /^([\d.e-]+)(.*)$/.exec(where);
  const last = f.seats(Number(group)).at(-1);
  return isShownAs(last.position, position) && isHeatOf(f, last, heat);
}

function areHerChances(f, _, list) {
  const isRight = ([chance, group = f.missed]) => f.round.result.probability(f.id, Number(group)).equals(chance);
  const chances = all(
    list.replace("of being chosen", "for Group 1"),
    /(\S+) (?:for Group (\d+)|for no group|of not being)/g,
  );
  return f.round.tieBreaker === undefined && chances.length > 0 && chances.every(isRight);
}

const GROUP = [
  ...RULES,
  [
    /The last to be chosen (?:had|will have) position (.+)/,
    (f, _, position) => f.givesOneGroup && endsAt(f, 1, position),
  ],
  [
    /(In the first result, this|This) meant that you were (not )?chosen/,
    (f, _, when, not) => f.givesOneGroup && f.group === (not ? 2 : 1) && (when === "This") === !f.season,
  ],
  [/The groups had no seats/, (f) => f.problem.capacities.every((seats) => seats === 0)],
  [/Nobody was chosen/, (f) => f.givesOneGroup && f.seats(1).length === 0],
  [
    /Group (\d+) (?:was|will be) full at position (.+)/,
    (f, _, group, position) =>
      f.seats(Number(group)).length === f.problem.capacities[group - 1] && endsAt(f, group, position),
  ],
  [/The last seat taken in Group (\d+) went to position (.+)/, (f, _, group, position) => endsAt(f, group, position)],
  [/You ha(?:d|ve) the same position as at least one other .*/, (f) => f.groupsAt(f.finish()).length > 1],
  [/The tie was decided by (lottery|"Handed in", not by lottery)/, (f, _, decider) => byLottery(f, decider)],
  [/(?:In the lottery, your chance is|Before the draw, your chance was) (.+)/, areHerChances],
  [/It is possible that you get no group/, (f) => f.round.result.probability(f.id, f.missed).gt(0)],
  [/The last group that you can get is Group (\d+)/, (f, _, n) => f.round.result.chances(f.id).at(-1).group === +n],
  [
    /(In the first result, this|This) (?:put you in Group (\d+)|left you without a seat)/,
    (f, _, when, group = f.missed) => Number(group) === f.group && (when === "This") === !(f.season && !f.placing),
  ],
];

const ORDER = [
  [/To give out places, applicants are put in one overall order, group by group/, (f) => f.placing],
  [
    /Inside a group, the order is decided by (lottery|"Handed in").*/,
    (f, _, decider) => f.placing.scoreColumns.length === 0 && byLottery(f, decider),
  ],
  [/Inside a group, a higher "GPA" goes first/, (f) => f.placing.scoreColumns.length === 1],
  [/Yours is (.+)/, (f, _, score) => f.score().equals(score)],
  [/Inside a group, a higher score goes first/, (f) => f.placing.scoreColumns.length > 1],
  [
    /The score is the (?:weighted )?average of (.+)/,
    (f, _, list) => {
      const parts = all(list, /\((?:weight (\S+), )?yours is (\S+)\)/g);
      const scores = parts.map(([, score]) => new Fraction(score));
      const weights = parts.map(([weight = 1]) => weight);
      return STATISTICS.weighted(scores, weights).equals(f.score());
    },
  ],
  [/Your score is (.+)/, (f, _, score) => isMarkedRightly(f.score(), score)],
  [
    /In your group, (\d+) other applicants? had the same score, so (.+) decided the order between you/,
    (f, _, count, decider) =>
      f.placing.scoreColumns.length > 0 && f.equalScorers().length === Number(count) && byLottery(f, decider),
  ],
  [
    /You are number (\d+) of (\d+) in your group, and number (\d+) of (\d+) in the overall order/,
    (f, _, ...stated) =>
      `${stated}` === `${[f.groupmates(), f.order()].map((ids) => [ids.indexOf(f.id) + 1, ids.length])}`,
  ],
  [
    /You are number (\d+) of (\d+) in the overall order/,
    (f, _, turn, count) => f.order()[turn - 1] === f.id && f.order().length === Number(count),
  ],
];

function noteUnmet(notes, requirement) {
  notes.unmet[notes.programme] = [...(notes.unmet[notes.programme] ?? []), requirement];
  return true;
}

function filledAsStated(f, { programme }, when, places = 1, cutOff, where) {
  const order = f.orderAt(programme);
  const admitted = order.filter((id) => f.firstOfferOf(id) === programme);
  return (
    (when === "Its") === !f.season &&
    where.includes("own ranking") === (f.terms(programme).ranking !== undefined) &&
    [admitted.length, f.terms(programme).places].every((count) => count === Number(places)) &&
    order[cutOff - 1] === admitted.at(-1) &&
    order.indexOf(f.id) >= cutOff
  );
}

const CHOICES = [
  ...WAITING_RULES,
  [/You are number (\d+) on the waiting list/, (f, notes, turn) => f.givesOneGroup && (notes.turns[1] = Number(turn))],
  [
    /Your (\d)\w\w choice was (\w+)/,
    (f, notes, choice, programme) => (notes.programme = programme) === f.list[choice - 1],
  ],
  [
    /You asked for (\w+) after the first offers, .*/,
    (f, notes, programme) => f.participant.askedIn?.has((notes.programme = programme)),
  ],
  [/You were not eligible for it/, (f, { programme }) => f.unmet(programme).length > 0],
  [/Your application was ruled out for this programme/, (_, notes) => noteUnmet(notes, "excluded")],
  [/It takes only applicants on its own ranking, .*/, (_, notes) => noteUnmet(notes, "unranked")],
  [
    /It is not open to applicants from (.+)/,
    (f, notes, list) =>
      `${list.split(/, | or /)}` === `${f.application.categories.toSorted()}` && noteUnmet(notes, "category"),
  ],
  [
    /It (?:also )?requires (.+)/,
    (f, notes, list) => {
      const options = all(list, /at least (\d) in "(\w+)" \((?:yours is (\d)|we have none for you)\)/g);
      noteUnmet(notes, options.map(([minimum, column]) => `${column} ${minimum}`).join(" or "));
      return options.every(([, column, value]) => f.application.valueIn(column)?.toString() === value);
    },
  ],
  [/It has no places in this round/, (f, { programme }) => !f.season && f.terms(programme).places === 0],
  [/It had no places in the first result/, (f, { programme }) => f.season && f.terms(programme).places === 0],
  [
    /(Its|In the first result, its) (?:only place went to|(\d) places were all taken by applicants up to) number (\d+) in (.+)/,
    filledAsStated,
  ],
  [/You are number (\d+) in that ranking/, (f, { programme }, turn) => f.orderAt(programme)[turn - 1] === f.id],
  [
    /It has no free place now/,
    ({ season }, { programme }) =>
      [...season.held().values()].filter((held) => held === programme).length >= season.places.get(programme),
  ],
  [/It is no longer part of this round/, (f, { programme }) => f.queues().isRemoved(programme)],
  [/You are number (\d+) on its waiting list/, (_, notes, turn) => (notes.turns[notes.programme] = Number(turn))],
  [
    /On the waiting lists?, you are (.+)/,
    (_, notes, list) =>
      all(list, /number (\d+) for Group (\d+)/g).every(([turn, group]) => (notes.turns[group] = +turn)),
  ],
  [/Waiting lists are in order of position, and ties are decided by (.+)/, (f, _, decider) => byLottery(f, decider)],
];

const TICKETS = [
  [
    /Your ID was corrected to "(\w+)" after the draw/,
    (f, notes, id) => (notes.correctedTo = id) !== f.id && id === f.known.idOf(f.id),
  ],
  [/Your tickets stay those of "(\w+)"/, (f, _, id) => id === f.id],
  [
    /Your lottery ticket for .* \(keyword "(\w+)"\) is (\w{64})/,
    (f, notes, purpose, ticket) => notes.tickets.push(purpose) && ticket === ticketOf(f.problem.seed, purpose, f.id),
  ],
  [/The lower ticket goes first: .*/, (f, notes) => notes.tickets.length > 0 && f.round.tieBreaker === undefined],
  [/The lottery's seed is "(.+)"/, (f, _, seed) => seed === f.problem.seed],
  [/To check a ticket, .* your ID \("(\w+)"\), .*/, (f, _, id) => id === f.id],
];

const HEADING = [[/How this was decided/, (_, notes) => notes.statements.length === 0]];

/** Those of the working, with the place of each in it. */
export const STATEMENTS = [HEADING, [...SINCE, ...LATE], RANK, POSITION, GROUP, ORDER, CHOICES, TICKETS].flatMap(
  (statements, part) => statements.map((statement) => ({ ...compiled(statement), part })),
);
