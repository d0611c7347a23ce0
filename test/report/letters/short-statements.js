import { TIERS } from "../../support/random-rounds.js";
import { isAmount } from "./rule-statements.js";

// Every sentence of a letter's short part, with what makes it true: the result, what to do next, and the reason.

export const compiled = ([pattern, check]) => ({ pattern: new RegExp(`^(?:${pattern.source})$`), check });
export const byLottery = (f, decider) => /^(a )?lottery$/.test(decider) === (f.round.tieBreaker === undefined);

const isUnplaced = (f) => f.offer === undefined;
const groupOf = (f, id) => f.round.result.group(id);
const groupAsOffer = (f, id) => (groupOf(f, id) === f.missed ? undefined : String(groupOf(f, id)));
const usualGift = (f) => (f.givesAwards ? "an award" : "a place");
const isGift = (f, text) => text === (f.gift ?? usualGift(f));

/** The programme or group that a phrase names, if it also calls the gift rightly. */
function offerIn(f, text) {
  const [, gift, programme, group] = /^(an? \w+)(?: at (\w+).*| in Group (\d+))?$/.exec(text);
  if (group) return gift === (f.gift ?? "a seat") ? group : "miscalled";
  if (programme) return gift === (f.gift ?? "a place") ? programme : "miscalled";
  return f.givesOneGroup && isGift(f, gift) ? "1" : "miscalled";
}

function holds(f, what) {
  const choice = Number(/your (\d)\w\w choice/.exec(what)?.[1] ?? 0);
  return offerIn(f, what) === f.offer && choice === f.list.indexOf(f.offer) + 1;
}

const missedOut = (f) => isUnplaced(f) && (f.isLate || f.group === f.missed);
const hasNoOffer = (f, gift) => isUnplaced(f) && gift === f.gift;

const OUTCOMES = [
  [
    /We are pleased to tell you that (?:you have been chosen for|your application has been chosen for|you have) (.+)/,
    (f, _, what) => !f.season && holds(f, what),
  ],
  [/We are pleased to offer you (.+)/, (f, _, what) => holds(f, what) && f.participant.settled !== "accepted"],
  [/You have accepted (.+)/, (f, _, what) => holds(f, what) && f.happened("accepted", f.offer)],
  [/We are sorry .* has not been chosen for (.+)/, (f, _, gift) => f.givesAwards && missedOut(f) && isGift(f, gift)],
  [
    /(?:You are|Your application for (.+) is) in Group (\d+)/,
    (f, _, gift, group) => !f.season && !f.placing && group === f.offer && gift === f.gift,
  ],
  [
    /We are sorry that we cannot offer you (.+) at any of your choices/,
    (f, _, gift) => isUnplaced(f) && f.choicesAbove().length > 0 && gift === (f.gift ?? "a place"),
  ],
  [/We are sorry .* because we have no choices from you/, (f) => isUnplaced(f) && f.list.length === 0],
  [
    /We are sorry that we (?:have no offer for you|cannot offer you (.+)) at present/,
    (f, _, gift) => hasNoOffer(f, gift) && f.waitsFor().length > 0,
  ],
  [/We are sorry that we have no offer for you/, (f) => hasNoOffer(f) && f.waitsFor().length === 0],
  [
    /We are sorry that we cannot offer you (.+)/,
    (f, _, gift) => (missedOut(f) || (f.season && hasNoOffer(f, gift))) && gift === (f.gift ?? "a place"),
  ],
  [/Your priority group is not decided yet/, (f) => f.group === undefined && !f.placing],
  [
    /Your result is not decided yet/,
    (f) => (f.givesOneGroup ? f.group === undefined : f.placing && !f.settled && f.group !== f.missed),
  ],
  [/Our records show that you declined, .*/, (f) => isUnplaced(f) && f.happened("declined")],
  [/We had no reply from you in time, .*/, (f) => isUnplaced(f) && f.happened("lapsed")],
  [/Our records show your application as withdrawn, .*/, (f) => isUnplaced(f) && f.happened("withdrawn")],
];

const WITH_OUTCOME = [
  [/The amount for your application is (.+)/, (f, _, amount) => isAmount(f.entry().cost, amount)],
  [/There are (\d+) priority groups, .*/, (f, _, count) => Number(count) === f.problem.capacities.length],
  [/A lottery will decide it|It will be known after the lottery is drawn/, (f) => f.problem.seed === undefined],
  [/You are on a waiting list/, (f) => f.waitsFor().length > 0],
  [
    /A reply to the offer of (.+) was recorded for you by mistake, .*/,
    (f, _, what) => ["corrected", "rejoined"].some((kind) => f.happened(kind, offerIn(f, what))),
  ],
];

const owesReply = (f) => f.season && !isUnplaced(f) && f.participant.settled !== "accepted";

const NEXT = [
  [/Please reply by (.+)/, (f, notes, date) => owesReply(f) && (notes.replyBy = date) === f.known.replyByOf(f.id)],
  [/Please tell us whether you accept/, owesReply],
  [/If your plans change, please tell us/, (f) => !isUnplaced(f) && !owesReply(f)],
  [/If you have a question about this result, .*|If this is a mistake, please contact us/, isUnplaced],
  [/You do not need to do anything now/, (f) => !f.season && f.problem.seed === undefined],
  [/You do not need to do anything to stay on it/, (f) => isUnplaced(f) && f.waitsFor().length > 0],
  [/You are not on any waiting list/, (f) => f.waitsFor().length === 0],
  [/You are also on a waiting list: .*|If you accept this offer, .*/, (f) => !isUnplaced(f) && f.waitsFor().length > 0],
];

export const SINCE = [
  [
    /The first result put you in Group (\d+), which is a reserve list .*/,
    (f, _, group) => +group === f.group && f.group > f.offeredGroups(),
  ],
  [
    /The first result gave you (.+)/,
    (f, _, what) => (what === "no offer" ? undefined : offerIn(f, what)) === f.firstOffer,
  ],
  [/Your present offer was made later, when your turn came/, (f) => f.happened("offered", f.offer)],
  [/You declined (.+), and asked to keep waiting/, (f, _, what) => f.happened("stillWaiting", offerIn(f, what))],
];

const EXCEPTIONS = [
  [/The committee made a special decision to offer you (.+)/, (f, _, what) => f.happened("decision", offerIn(f, what))],
  [/An earlier offer of (.+) was taken back/, (f, _, what) => f.happened("takenBack", offerIn(f, what))],
  [/The reason is on record, .*/, (f) => f.happened("decision") || f.happened("takenBack")],
];

function isHerRank(f, _, first, last = first, size, category, tier) {
  const [own, ...others] = f.standings();
  const isWhere = category === undefined ? own.size === f.round.ids.length : category === own.category;
  const isInTier = tier === (f.entry().tier && TIERS[own.tier - 1]);
  return (
    others.length === 0 && isWhere && isInTier && `${[first, last, size]}` === `${[own.first, own.last, own.size]}`
  );
}

/** The groups of those in her category and tier, from its first rank to its last. */
function groupsByRank(f) {
  const [own] = f.standings();
  const line = f.problem.applicants.filter(({ category, tier = 1 }) => category === own.category && tier === own.tier);
  const ranked = line.map(({ id, rank }) => ({ rank, group: groupOf(f, id) }));
  return ranked.sort((a, b) => a.rank - b.rank || a.group - b.group).map(({ group }) => group);
}

function hadRoomFor(f, _, by, howMany, count) {
  const groups = groupsByRank(f);
  const seated = { none: 0, all: groups.length, "only the first": 1 }[howMany] ?? Number(count);
  const isAsStated = groups.every((group, index) => group !== undefined && group < f.missed === index < seated);
  return isAsStated && by.includes("budget") === f.givesAwards;
}

function wentTo(f, _, from, to = from, group) {
  const isAsStated = groupsByRank(f).every((own, index) => (own === +group) === (from <= index + 1 && index + 1 <= to));
  return isAsStated && f.group === +group;
}

const hadChances = (f) => f.round.result.chances(f.id).length > 1;
const wasLevel = (f) => hadChances(f) || f.groupsAt(f.finish()).length > 1 || f.groupsInReach().size > 1;

function hadRoomForAll(f, _, by, who) {
  const counted = f.round.ids.filter((id) => !who || !f.isBelowThreshold(id));
  return (
    counted.every((id) => groupOf(f, id) === f.group) && f.group < f.missed && by.includes("budget") === f.givesAwards
  );
}

/** Of those whom no minimum put first and no rule bars. */
const finishesIn = (f, isWanted) => f.finishes().filter((one) => !one.isWithinMinimum && isWanted(one.tier));

const OF_GROUP = [
  [
    /there was room( in this group)? for every applicant( who reached the threshold)?/,
    (f, notes, where, who) => Boolean(where) !== f.givesOneGroup && hadRoomForAll(f, notes, "", who),
  ],
  [/(the budget was enough) for every applicant( who reached the threshold)?/, hadRoomForAll],
  [/(there was room|the budget was enough) for (none|all|only the first|the first (\d+)) of them/, hadRoomFor],
  [/ranks? (\d+)(?: to (\d+))? there went to Group (\d+)/, wentTo],
  [/you were level with .*, so (a lottery|"Handed in") decided/, (f, _, by) => wasLevel(f) && byLottery(f, by)],
  [
    /there was still room after its turn/,
    (f) => finishesIn(f, (tier) => tier > f.entry().tier).some((one) => f.seats(1).includes(one)) && f.group === 1,
  ],
  [
    /no room was left when its turn came/,
    (f) => finishesIn(f, (tier) => tier >= f.entry().tier).every((one) => f.seats(f.missed).includes(one)),
  ],
  [/all applicants .*, and your turn decided your group/, (f) => f.group < f.missed && !f.givesOneGroup],
  [/all applicants .*, and there was still room when your turn came/, (f) => f.group === 1 && f.givesOneGroup],
  [/all applicants .*, and no room was left when your turn came/, (f) => f.group === f.missed && !f.finish().isBarred],
];

const admitted = (f, programme) => f.round.ids.filter((id) => f.firstOfferOf(id) === programme);
const turnedAway = (f, programme) =>
  f.order().filter((id) => f.firstChoicesAbove(id).includes(programme) && f.unmet(programme, id).length === 0);
const isFirstChoice = (f, programme) => programme === f.firstOffer && programme === f.application.choices[0];

function whyNot(f, programme) {
  if (f.unmet(programme).length > 0) return "ineligible";
  const { places } = f.terms(programme);
  if (places === 0) return "noPlaces";
  const order = f.orderAt(programme);
  const ahead = admitted(f, programme).filter((id) => order.indexOf(id) < order.indexOf(f.id));
  return ahead.length === places ? "full" : "for no reason";
}

function lostAsStated(f, _, higher, clauses) {
  const kindOf = (clause) => (/filled/.test(clause) ? "full" : /no places/.test(clause) ? "noPlaces" : "ineligible");
  const stated = clauses.split("; ").flatMap((clause) =>
    clause
      .slice(1)
      .match(/[A-Z]\w+/g)
      .map((name) => [name, kindOf(clause)]),
  );
  const truth = f.firstChoicesAbove().map((name) => [name, whyNot(f, name)]);
  return `${stated.sort()}` === `${truth.sort()}` && Boolean(higher) === (f.firstOffer !== undefined);
}

const OF_PLACE = [
  [
    /there was enough room at (\w+), so no eligible applicant was turned away/,
    (f, _, programme) => isFirstChoice(f, programme) && turnedAway(f, programme).length === 0,
  ],
  [
    /there was still room at (\w+) when your turn came/,
    (f, _, programme) => isFirstChoice(f, programme) && !f.terms(programme).ranking,
  ],
  [
    /you were high enough on the ranking that (\w+) made/,
    (f, _, programme) => isFirstChoice(f, programme) && f.terms(programme).ranking?.has(f.id),
  ],
  [/(as for your higher choices, )?((?:applicants ahead|there were no places|you were not eligible).+)/, lostAsStated],
];

function hasMovedOn(f) {
  const atFirst = (id) => (f.placing || !f.round.ids.includes(id) ? f.firstOfferOf(id) : groupAsOffer(f, id));
  return Boolean(f.season) && [...f.season.participants.keys()].some((id) => f.queues().offerOf(id) !== atFirst(id));
}

/** These say that they tell of the first result, once anyone holds something else. */
const OF_FIRST_RESULT = [...OF_GROUP, ...OF_PLACE].map(([pattern, check]) => ({
  pattern: new RegExp(`^(In the first result, )?${pattern.source}$`, "i"),
  check: (f, notes, when, ...parts) => Boolean(when) === hasMovedOn(f) && check(f, notes, ...parts),
}));

function turnAsStated(f, _, factors) {
  const [, category, first, last, size] =
    /your rank(?: in (\w+))?(?: \((\d+)(?: to (\d+))? out of (\d+)\))?/.exec(factors) ?? [];
  const [own] = f.standings();
  const tier = f.entry().tier && TIERS[own.tier - 1];
  const scores = f.groupmates().length > 1 ? f.placing.scoreColumns.map(({ header }) => header) : [];
  const decider = /a lottery|"Handed in"/.exec(factors)?.[0];
  return (
    (!/your rank\b/.test(factors) || isHerRank(f, _, first ?? 1, last, size ?? 1, category, tier)) &&
    (!factors.includes("your ranks") || f.standings().length > 1) &&
    (!factors.includes("speed") || f.problem.protocol === "parallel-speeds") &&
    (!factors.includes("your tier") || tier !== undefined) &&
    (factors.match(/GPA|Essay/g) ?? []).every((score) => scores.includes(score)) &&
    (!decider || (byLottery(f, decider) && (wasLevel(f) || f.equalScorers().length > 0)))
  );
}

const placeInCategory = (f) => f.standings()[0].ahead + f.standings()[0].drawn;
const WHERE = /(?: in (?!tier)(\w+))?(?: in tier "(\w+)")?/.source;

const REASONS = [
  [new RegExp(`(?:Your rank is|You share ranks) (\\d+)(?: to (\\d+))? out of (\\d+)${WHERE}`), isHerRank],
  [new RegExp(`You are the only applicant${WHERE}`), (f, notes, ...where) => isHerRank(f, notes, 1, 1, 1, ...where)],
  [/You were ranked in (\d) categories, .*/, (f, _, count) => f.standings().length === +count && f.problem.statistic],
  [/Your turn came from the speed that was set for you/, (f) => f.problem.protocol === "parallel-speeds"],
  [/You are level with at least one other applicant/, (f) => f.group === undefined && wasLevel(f)],
  [
    /Your application did not reach the threshold, which is a rank of at most (\d+)/,
    (f, _, most) => f.isBelowThreshold() && f.round.threshold.value === Number(most),
  ],
  [
    /The rules of this round allow nobody from (\w+) to be chosen/,
    (f, _, category) => category === f.entry().category && f.problem.maximums[category] === 0,
  ],
  [
    /The rules allow at most (\d+) applicants? from (\w+) to be chosen, and others there came before you/,
    (f, _, count, category) => f.problem.maximums[category] === +count && placeInCategory(f) > count,
  ],
  [
    /The rules keep room for the first (?:(\d+) )?applicants? from (\w+), .*/,
    (f, _, count = 1, category) => f.problem.minimums[category] === +count && placeInCategory(f) <= count,
  ],
  [
    /Your application is in tier "(\w+)", and earlier tiers go first/,
    (f, _, tier) => tier === TIERS[f.entry().tier - 1],
  ],
  [/Your turn was decided by (.+)/, turnAsStated],
  [/Your application came after the first offers, .*/, (f) => f.happened("late")],
  [/You changed your choices, .*/, (f) => isUnplaced(f) && (f.happened("listed") || f.happened("choices"))],
];

/** By the part of the letter. */
export const SHORT_STATEMENTS = {
  result: [
    ...OUTCOMES.map((statement) => ({ ...compiled(statement), isOutcome: true })),
    ...WITH_OUTCOME.map(compiled),
  ],
  next: NEXT.map(compiled),
  reason: [...[...SINCE, ...EXCEPTIONS, ...REASONS].map(compiled), ...OF_FIRST_RESULT],
};
