import { compareKeys, groupBy } from "../../common/collections.ts";
import { textOf } from "../../common/grid.ts";
import { meets, type Criterion } from "../../engine/placement/criteria.ts";
import type { PlacementProblem, ProgrammeTerms } from "../../engine/placement/placement.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { byGround } from "../../intake/leave-out.ts";
import type { Entry } from "../../intake/roster/entries.ts";
import type { Roster } from "../../intake/roster/roster.ts";
import type { Words } from "../../messages/index.ts";
import type {
  CategoryEnd,
  CategoryEnds,
  Exclusion,
  Person,
  Places,
  Rule,
  RulesAsRead,
} from "../../messages/read-back-facts.ts";
import { criteriaAsRead } from "../../report/criteria.ts";
import { contactsIn, nameIn } from "./contacts.ts";
import { rulesAsRead } from "./read-back-rules.ts";

// A round as people and numbers, in which the user can see a misreading that the name of a column would hide.

const MOST_NAMED = 5;

export interface ReadBack {
  /** The largest first. */
  categories: CategoryEnds[];
  exclusions: Exclusion[];
  /** Of the first applicant among those who made the most. */
  choices?: { person: Person; programmes: string[] };
  places?: { most: Places; fewest: Places };
  rules: Rule[];
  further: RulesAsRead;
}

type PersonOf = (id: string) => Person;

export function peopleIn(inputs: Inputs): PersonOf {
  const { nameOf } = contactsIn(inputs);
  const carriedOf = nameIn(inputs);
  return (id) => {
    const name = id === "" ? "" : nameOf(id) || carriedOf(id);
    return { id, name: name === id ? "" : name };
  };
}

function categoriesOf({ roster, setup }: Inputs, personOf: PersonOf): CategoryEnds[] {
  const hasValues = setup.layout !== "columns" && !setup.unranked;
  const endAt = (members: Entry[], { id, rank, row, rankColumn }: Entry): CategoryEnd => ({
    person: personOf(id),
    value: hasValues ? textOf(roster.table.written(row, rankColumn)) : undefined,
    tiedWith: members.filter((other) => other.rank === rank).length - 1,
  });
  const categories = Array.from(roster.categories, ([name, members]): CategoryEnds => {
    const first = members.reduce((a, b) => (b.rank < a.rank ? b : a));
    const last = members.reduce((a, b) => (b.rank > a.rank ? b : a));
    return {
      name,
      size: members.length,
      first: endAt(members, first),
      last: last === first ? undefined : endAt(members, last),
    };
  });
  return categories.sort((a, b) => b.size - a.size || compareKeys(a.name, b.name));
}

function exclusionsOf({ withdrawn, leftOut }: Roster, personOf: PersonOf): Exclusion[] {
  const exclusion = (ids: string[], rule?: Exclusion["rule"]): Exclusion => ({
    rule,
    count: ids.length,
    some: ids.filter(Boolean).slice(0, MOST_NAMED).map(personOf),
  });
  const notEligible = byGround(leftOut).map(({ why, ids }) => exclusion(ids, why));
  return withdrawn.length > 0 ? [exclusion(withdrawn), ...notEligible] : notEligible;
}

function choicesOf({ applications }: PlacementProblem, personOf: PersonOf): ReadBack["choices"] {
  const { id, choices } = applications.reduce((a, b) => (b.choices.length > a.choices.length ? b : a));
  return { person: personOf(id), programmes: choices };
}

function placesOf(programmes: ProgrammeTerms[]): ReadBack["places"] {
  const byPlaces = groupBy(programmes, ({ places }) => places);
  const counts = [...byPlaces.keys()].sort((a, b) => a - b);
  const having = (places: number): Places => ({ places, programmes: byPlaces.get(places)!.map(({ id }) => id) });
  return counts.length > 0 ? { most: having(counts[counts.length - 1]), fewest: having(counts[0]) } : undefined;
}

/** Programmes that ask the same share one rule, and an applicant who chose several of them counts once. */
function rulesOf({ programmes, applications }: PlacementProblem, words: Words): Rule[] {
  const rules = new Map<string, Rule>();
  const asked = new Map<string, Map<Rule, Criterion>>();
  for (const terms of programmes) {
    const own = new Map<Rule, Criterion>();
    for (const criterion of terms.criteria) {
      const asRead = criteriaAsRead({ ...terms, criteria: [criterion] }, words);
      // Two rankings of one length read alike, but hold different people.
      const key = criterion.kind === "ranking" ? `${asRead}\n${terms.id}` : asRead;
      const rule = rules.get(key) ?? { asRead, programmes: [], applicants: 0, meeting: 0 };
      rules.set(key, rule);
      if (!own.has(rule)) rule.programmes.push(terms.id);
      own.set(rule, criterion);
    }
    asked.set(terms.id, own);
  }
  if (rules.size === 0) return [];

  const lastCounted = new Map<Rule, string>();
  for (const application of applications) {
    for (const choice of application.choices) {
      for (const [rule, criterion] of asked.get(choice) ?? []) {
        if (lastCounted.get(rule) === application.id) continue;
        lastCounted.set(rule, application.id);
        rule.applicants++;
        if (meets(application, criterion)) rule.meeting++;
      }
    }
  }
  return [...rules.values()];
}

export function readBack(inputs: Inputs, words: Words, isFrozen: boolean): ReadBack {
  const { roster, placement } = inputs;
  const personOf = peopleIn(inputs);
  return {
    categories: categoriesOf(inputs, personOf),
    exclusions: exclusionsOf(roster, personOf),
    choices: placement && choicesOf(placement, personOf),
    places: placement && placesOf(placement.programmes),
    rules: placement ? rulesOf(placement, words) : [],
    further: rulesAsRead(inputs, personOf, isFrozen),
  };
}
