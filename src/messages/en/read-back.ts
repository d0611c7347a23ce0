import type {
  BudgetAsRead,
  CategoryEnd,
  CategoryEnds,
  Exclusion,
  Person,
  Places,
  Quota,
  Rule,
  RulesAsRead,
} from "../read-back-facts.ts";
import { figure, someOf } from "../shapes.ts";
import { counted, listed } from "./grammar.ts";
import { takingPart } from "./taking-part.ts";

const MOST_PROGRAMMES = 3;
const MOST_TIERS = 4;

const named = ({ id, name }: Person) => (name === "" ? id : `${name} (${id})`);

function some(names: string[], count: number): string {
  return listed(count > names.length ? [...names, counted(count - names.length, "other")] : names);
}

const someProgrammes = (names: string[]) => some(names.slice(0, MOST_PROGRAMMES), names.length);
const withValue = ({ value }: CategoryEnd) => (value === undefined ? "" : ` with ${value}`);

function atEnd(end: CategoryEnd): string {
  return `${named(end.person)}${withValue(end)}${end.tiedWith > 0 ? `, tied with ${counted(end.tiedWith, "other")}` : ""}`;
}

export const readBack = {
  title: "Check the reading",
  confirm: "Confirm and make groups",
  lead: "Is this your round?",
  beneath: (guesses: number, unused: number) =>
    `Beneath: ${listed([
      ...(guesses > 0 ? [counted(guesses, "guess", "guesses")] : []),
      ...(unused > 0 ? [`${counted(unused, "thing")} not used`] : []),
    ])}`,
  cannotRead: "The round cannot be read like this",
  category({ name, size, first, last }: CategoryEnds) {
    if (last) return `In ${name} (${figure(size)}), first is ${atEnd(first)}, and last is ${atEnd(last)}.`;
    return size === 1
      ? `In ${name}, the only applicant is ${atEnd(first)}.`
      : `In ${name}, all ${figure(size)} are tied${withValue(first)}.`;
  },
  smallest: (categories: CategoryEnds[]) =>
    `Smallest: ${listed(categories.map(({ name, size }) => `${name} (${figure(size)})`))}.`,
  leftOut: "Left out",
  nobodyLeftOut: "Nobody is left out.",
  exclusion({ rule, count, some: people }: Exclusion) {
    const why = rule
      ? `not eligible, ${rule.by === "column" ? "as" : "being"} ${takingPart.ground(rule)}`
      : "withdrawn";
    return `${figure(count)} ${why}${people.length > 0 ? `: ${some(people.map(named), count)}` : ""}.`;
  },
  budget({ amount, awards }: BudgetAsRead, applicants: number) {
    if (awards === undefined) return `The budget is ${amount}.`;
    return `A budget of ${amount} pays for ${counted(awards, "award")} among ${counted(applicants, "applicant")}.`;
  },
  costs: ({ dearest, cheapest }: BudgetAsRead) =>
    `The highest cost is ${dearest.amount}, for ${named(dearest.person)}. The lowest is ${cheapest.amount}, for ${named(cheapest.person)}.`,
  tiersInShort: (tiers: RulesAsRead["tiers"]) =>
    `Tiers, in order: ${someOf(
      tiers.map(({ name, count }) => `${name} (${figure(count)})`),
      MOST_TIERS,
    )}.`,
  tier: ({ name, count, some: people }: RulesAsRead["tiers"][number], isFirst: boolean) =>
    `${isFirst ? "First" : "Then"} comes the tier "${name}" (${figure(count)}): ${some(people.map(named), count)}.`,
  thresholdInShort: (count: number) =>
    count === 0
      ? "Everyone meets the threshold."
      : `${figure(count)} ${count === 1 ? "is" : "are"} below the threshold.`,
  threshold({ value, best, count, some: people }: NonNullable<RulesAsRead["threshold"]>) {
    const rule = `the threshold of ${value} or ${best === "highest" ? "higher" : "lower"}`;
    if (count === 0) return `Everyone meets ${rule}.`;
    return `${counted(count, "applicant")} ${count === 1 ? "misses" : "miss"} ${rule}, and can get no seat: ${some(people.map(named), count)}.`;
  },
  quotasInShort: (count: number) => `Quotas for ${counted(count, "category", "categories")}.`,
  quota: ({ category, minimum, maximum, size }: Quota) =>
    `${category} has ${listed([
      ...(minimum === undefined ? [] : [`a minimum of ${counted(minimum, "seat")}`]),
      ...(maximum === undefined ? [] : [`a maximum of ${counted(maximum, "seat")}`]),
      ...(size === undefined ? [] : [`a size of ${figure(size)}`]),
    ])}.`,
  choices: (person: Person) => `${named(person)} chose, best first:`,
  noChoices: "Nobody has chosen a programme.",
  samePlaces: (places: number) => `Each has ${counted(places, "place")}.`,
  mostPlaces: ({ places, programmes }: Places) => `Most places: ${figure(places)}, at ${someProgrammes(programmes)}.`,
  fewestPlaces: ({ places, programmes }: Places) =>
    `Fewest places: ${figure(places)}, at ${someProgrammes(programmes)}.`,
  criteria: "Criteria",
  noCriteria: "Every programme is open to everyone.",
  rule({ asRead, programmes, applicants, meeting }: Rule) {
    const them = programmes.length > 1 ? "any of them" : "it";
    const count =
      applicants === 0
        ? `Nobody chose ${them}.`
        : `Of the ${figure(applicants)} who chose ${them}, ${figure(meeting)} ${meeting === 1 ? "meets" : "meet"} it.`;
    return `At ${someProgrammes(programmes)}, the rule is: ${asRead}. ${count}`;
  },
  guesses: "Guesses",
  notUsed: "Not used",
  checklistHint: "None of these affects the result. If one should, say how.",
  unchecked: (count: number) => `${counted(count, "thing")} in the reading ${count === 1 ? "is" : "are"} not confirmed`,
};
