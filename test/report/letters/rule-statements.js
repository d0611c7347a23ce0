import { TIERS } from "../../support/random-rounds.js";

// The sentences on tiers, bounds, the threshold and the budget, with what makes each true.

export const isAmount = (amount, text) => amount === Number(text.replaceAll(",", ""));

const hasTiers = (f) => f.problem.applicants.some(({ tier }) => tier !== undefined);
const hasMinimums = (f) => Object.values(f.problem.minimums ?? {}).some((minimum) => minimum > 0);
const hasMaximums = (f) => f.problem.maximums !== undefined;
const ownIn = (f, category) => f.standings().find((own) => own.category === category);

/** Whether the words after a position are those of that finish. */
export function isHeatOf(f, { tier, isWithinMinimum }, text) {
  const inTier = hasTiers(f) ? ` in tier "${TIERS[tier - 1]}"` : "";
  return text === `${inTier}${isWithinMinimum ? ", among those within a minimum" : ""}`;
}

export const TIER_RULES = [
  [/Applicants are taken tier by tier, and your tier is "(\w+)"/, (f, _, name) => name === TIERS[f.entry().tier - 1]],
  [/Ranks and numbers of applicants here count only that tier/, hasTiers],
  [
    /Tiers go before ranks, so at least one applicant who ranks below you in (\w+) comes before you/,
    (f, _, category) => {
      const { everyone, rank, tier } = ownIn(f, category);
      return everyone.some((other) => other.rank > rank && other.tier < tier && !f.isBelowThreshold(other.id));
    },
  ],
  [
    /Tiers go before ranks, so you come before at least one applicant who ranks above you in (\w+)/,
    (f, _, category) => {
      const { everyone, rank, tier } = ownIn(f, category);
      return !f.isBelowThreshold() && everyone.some((other) => other.rank < rank && other.tier > tier);
    },
  ],
];

function standsAsStated(f, _, category, kind, count, where = "you are not") {
  const { ahead, first, last, drawn } = ownIn(f, category);
  if (f.problem[`${kind}s`][category] !== Number(count)) return false;
  if (where.includes("both sides")) return ahead + first <= count && count < ahead + last;
  const ranks = f.problem.seed || f.round.tieBreaker ? [drawn] : [first, last];
  return ranks.every((rank) => ahead + rank <= count === !where.includes("not"));
}

export const RULES = [
  [
    /Your application is below the threshold, .*/,
    (f, notes) => (notes.isBelowThreshold = f.isBelowThreshold()) && f.waitsFor().length === 0,
  ],
  [
    /To reach the threshold, the rank must be at most (\d+)/,
    (f, _, most) => f.problem.applicants.every(({ rank, isBelowThreshold }) => isBelowThreshold === rank > most),
  ],
  [
    /Seats in the groups go to the lowest positions first|The lowest positions are chosen first/,
    (f) => !hasTiers(f) && !hasMinimums(f) && f.finishes().length === f.round.ids.length,
  ],
  [
    /Applicants within their category's minimum go before all others/,
    (f, notes) => (notes.minimumsFirst = hasMinimums(f)),
  ],
  [
    /(Next, an|An) earlier tier goes before a later one, .*/,
    (f, notes, start) => (notes.tiersFirst = hasTiers(f)) && (start === "An") === !hasMinimums(f),
  ],
  [
    /Anyone (.+) is passed over/,
    (f, _, who) =>
      who.includes("maximum") === hasMaximums(f) && who.includes("threshold") === (f.round.threshold !== undefined),
  ],
  [
    /Apart from that, the lowest positions go first/,
    (f, { minimumsFirst = false, tiersFirst = false }) =>
      minimumsFirst === hasMinimums(f) && tiersFirst === hasTiers(f),
  ],
  [/(\w+) has a (minimum|maximum) of (\d+)(?:, and (.+))?/, standsAsStated],
  [
    /That count starts with its (\d+) applicants? in earlier tiers/,
    (f, _, count) => f.standings()[0].ahead === Number(count),
  ],
  [
    /Nobody beyond a maximum is chosen, .*/,
    (f, notes) => (notes.isBeyondMaximum = f.finish().isBarred) && f.group === f.missed,
  ],
  [
    /The budget of (\S+) was enough for the first (\d+) applications? in this order, .*/,
    (f, _, budget, count) => {
      const sure = f.round.ids.filter((id) => f.round.result.group(id) === 1);
      const used = sure.reduce((sum, id) => sum + f.entry(id).cost, 0);
      return isAmount(f.problem.budget, budget) && f.seats(1).length === Number(count) && used <= f.problem.budget;
    },
  ],
  [
    /The budget of (\S+) could not be sure to pay for the first in this order/,
    (f, _, budget) =>
      isAmount(f.problem.budget, budget) &&
      f.seats(1).length === 0 &&
      f.round.ids.some((id) => f.entry(id).cost > f.problem.budget),
  ],
  [/Nobody is skipped for someone who asks for less/, (f) => f.problem.budget !== undefined],
];

/** Nobody waits first in line while the money would do. */
function waitsForMoney(f) {
  const budget = f.events.findLast(({ kind }) => kind === "budget")?.amount ?? f.problem.budget;
  const holders = [...f.queues().people.keys()].filter((id) => f.queues().offerOf(id) !== undefined);
  const [first] = f.called(f.queues().at("1"));
  return [...holders, first].reduce((sum, id) => sum + f.entry(id).cost, 0) > budget;
}

export const WAITING_RULES = [
  [/An earlier tier goes first there too/, hasTiers],
  [/Among those with no offer, a category that holds fewer than its minimum .*/, hasMinimums],
  [/A category that holds its maximum gets no further offer/, hasMaximums],
  [/So your number can go up as well as down .*/, (f, notes) => (notes.mayChange = hasMinimums(f) || hasMaximums(f))],
  [
    /You have no number on the waiting list at present, because (\w+) has a maximum of (\d+), .*/,
    (f, _, category, count) =>
      f.waitsFor().every((group) => f.turnAt(group) === 0) &&
      category === f.entry().category &&
      f.problem.maximums[category] === Number(count),
  ],
  [/The first on the waiting list gets an offer only when the money .*/, waitsForMoney],
];
