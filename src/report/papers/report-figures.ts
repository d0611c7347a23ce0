// The sections of the committee report that count applicants and places.

import Fraction from "fraction.js";
import { compareKeys, groupBy } from "../../common/collections.ts";
import { paperWords, type PaperWords, rulePaperWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import type { PaperSource } from "../paper-source.ts";
import { applicationsById } from "../placement.ts";
import { givesAwards, rulesInForce } from "../rules/in-force.ts";
import { costsIn } from "../rules/spending.ts";
import { type Destination, hasLeftRound, type Holding, holdingLabels, type Holdings } from "./holdings.ts";
import { sentences, shortened, withRestApart, type Line, type Section } from "./report-lines.ts";

// So many lines of each kind fit on the page together.
const MOST_CHOICES = 5;
const MOST_GROUPS = 8;
const MOST_CATEGORIES = 12;
const MOST_VACANCIES = 8;

const UNPLACED_REASONS = ["notPlaced", "noChoices", "missed", "waiting", "noOffer"] as const;

type Counted = PaperSource & Holdings;

function holdsOffer({ offer }: Holding): boolean {
  return offer !== undefined;
}

function total(destinations: Destination[], countOf: (destination: Destination) => number): number {
  return destinations.reduce((sum, destination) => sum + countOf(destination), 0);
}

function placesIn(destinations: Destination[]): number {
  return total(destinations, ({ places }) => places);
}

function vacantAt({ places, holders }: Destination): number {
  return Math.max(0, places - holders.length);
}

/** Returns the way to tell which of her first choices she holds, counted from 1, or 0 for none of them. */
function choiceFinder({ round }: Counted): (holding: Holding) => number {
  const applications = round.placement && applicationsById(round.placement.problem);
  return ({ id, offer = "" }) => (applications?.get(id)?.choices.indexOf(offer) ?? -1) + 1;
}

function stageOf({ round, season, awaitsDraw }: Counted): keyof PaperWords["report"]["stages"] {
  if (round.isTrial) return "trial";
  if (season) return "offers";
  return awaitsDraw ? "undrawn" : "final";
}

export function resultSection(counted: Counted, words: Words): Section {
  const { round, season, applicants, awaitsDraw } = counted;
  const text = paperWords(words).report;
  const byKind = groupBy(applicants, ({ kind }) => kind);
  const countOf = (kind: Holding["kind"]): number => byKind.get(kind)?.length ?? 0;
  const line = (item: string, number: number, detail?: string): Line => ({
    item,
    number,
    outOf: applicants.length,
    detail,
  });

  const labels = holdingLabels(round, words);
  const placed = applicants.filter(holdsOffer).length;
  const replies = season && text.accepted(countOf("accepted"), countOf("offered"));
  const reasons = UNPLACED_REASONS.filter((kind) => countOf(kind) > 0);
  const unplaced = reasons.reduce((sum, kind) => sum + countOf(kind), 0);
  // Once groups are offered, all the others who missed the cut are reserves.
  const isThresholdAlone = season !== undefined && !round.placement && rulesInForce(round).threshold;
  const names = {
    ...text.unplacedReasons,
    ...(isThresholdAlone && { missed: rulePaperWords(words).report.belowThreshold }),
  };
  const why = reasons.map((kind) => text.whyUnplaced(names[kind], countOf(kind)));
  const lines = [line(labels.holds, placed, replies), line(labels.holdsNone, unplaced, sentences(why, words))];
  if (season) lines.push(line(text.left, countOf("declined") + countOf("withdrawn")));
  if (countOf("lapsed") > 0) lines.push(line(text.lapsed, countOf("lapsed")));
  if (awaitsDraw) lines.push(line(text.undrawn, countOf("undrawn")));
  return { heading: { item: text.result, detail: text.stages[stageOf(counted)] }, lines };
}

export function choicesSection(counted: Counted, words: Words): Section {
  const { applicants } = counted;
  const text = paperWords(words).report;
  const byChoice = groupBy(applicants.filter(holdsOffer), choiceFinder(counted));
  const line = (item: string, choices: number[]): Line => ({
    item,
    number: choices.reduce((sum, choice) => sum + (byChoice.get(choice)?.length ?? 0), 0),
    outOf: applicants.length,
  });

  const choices = Array.from({ length: Math.max(1, ...byChoice.keys()) }, (_, index) => index + 1);
  const { shown, rest } = withRestApart(choices, MOST_CHOICES);
  const lines = shown.map((choice) => line(words.sheets.nthChoice(choice), [choice]));
  if (rest.length > 0) lines.push(line(text.choiceOrLower(rest[0]), rest));
  if (byChoice.has(0)) lines.push({ ...line(text.otherProgramme, [0]), detail: text.otherProgrammeDetail });
  const unplaced = applicants.filter((holding) => !holdsOffer(holding) && !hasLeftRound(holding));
  lines.push({ item: words.sheets.notPlaced, number: unplaced.length, outOf: applicants.length });
  return { heading: { item: text.choices }, lines };
}

export function groupsSection({ destinations, season }: Counted, words: Words): Section {
  const text = paperWords(words).report;
  const line = (item: string, groups: Destination[]): Line => ({
    item,
    number: total(groups, ({ holders }) => holders.length),
    outOf: placesIn(groups),
  });
  const { shown, rest } = withRestApart(destinations, MOST_GROUPS);
  const lines = shown.map((group) => line(shortened(group.label), [group]));
  if (rest.length > 0) {
    const detail = text.seeSheet(season ? words.tabs.offers : words.tabs.summary);
    lines.push({ ...line(text.laterGroups(shown.length + 1, destinations.length), rest), detail });
  }
  return { heading: { item: text.groups }, lines };
}

/** Returns the way to say how the members of a category are spread over the groups, if those are few enough. */
function groupCounter({ round, season, destinations }: Counted, words: Words): (members: Holding[]) => string | false {
  const groups = round.placement ? round.problem.capacities.length : destinations.length;
  const groupOf = ({ id, offer }: Holding): number | undefined =>
    round.placement ? round.result.group(id) : Number(offer);
  const isKnown = season !== undefined || round.ids.every((id) => round.result.group(id) !== undefined);
  return (members) => {
    if (groups > MOST_GROUPS || !isKnown) return false;
    const byGroup = groupBy(members, groupOf);
    return paperWords(words).report.inGroups(
      Array.from({ length: groups }, (_, index) => byGroup.get(index + 1)?.length ?? 0),
    );
  };
}

function categoriesHeading({ round, awaitsDraw }: Counted, words: Words): Line {
  const { report: text } = paperWords(words);
  const detail = round.ids.length < round.problem.applicants.length ? text.overlap : undefined;
  if (awaitsDraw) return { item: text.byCategory, detail };
  if (givesAwards(round)) return { item: rulePaperWords(words).report.fundedByCategory, detail };
  return { item: round.placement ? text.placedByCategory : text.seatedByCategory, detail };
}

export function categoriesSection(counted: Counted, words: Words): Section {
  const { round, season, applicants, awaitsDraw } = counted;
  const text = paperWords(words).report;
  const holdingOf = new Map(applicants.map((holding) => [holding.id, holding]));
  const byCategory = groupBy(round.problem.applicants, ({ category }) => category);
  const categories = Array.from(byCategory, ([name, members]) => ({
    name,
    members: members.map(({ id }) => holdingOf.get(id)!),
  }));
  categories.sort((a, b) => b.members.length - a.members.length || compareKeys(a.name, b.name));

  const choiceOf = choiceFinder(counted);
  const inGroups = groupCounter(counted, words);
  const costOf = givesAwards(round) ? costsIn(round, season) : undefined;
  const moneyOf = (members: Holding[]): Fraction | undefined =>
    costOf && members.filter(holdsOffer).reduce((sum, { id }) => sum.add(costOf(id)), new Fraction(0));
  const line = (item: string, members: Holding[], detail?: string): Line =>
    awaitsDraw
      ? { item, number: members.length, outOf: applicants.length, detail }
      : { item, number: members.filter(holdsOffer).length, outOf: members.length, amount: moneyOf(members), detail };
  const detailOf = (members: Holding[]): string => {
    const first = members.filter((holding) => choiceOf(holding) === 1).length;
    return sentences([round.placement?.settled && text.firstChoices(first), !costOf && inGroups(members)], words);
  };

  const { shown, rest } = withRestApart(categories, MOST_CATEGORIES);
  const lines = shown.map(({ name, members }) => line(shortened(name), members, detailOf(members)));
  if (rest.length > 0) {
    const members = rest.flatMap((category) => category.members);
    lines.push(line(text.otherCategories(rest.length), members, text.seeSheet(words.tabs.summary)));
  }
  // The frozen round does not know their categories.
  const late = applicants.filter(({ id }) => season?.participants.get(id)?.isLate);
  if (late.length > 0) lines.push(line(text.late, late));
  return { heading: categoriesHeading(counted, words), lines };
}

export function vacanciesSection({ round, destinations }: Counted, words: Words): Section {
  const text = paperWords(words).report;
  const line = (item: string, among: Destination[]): Line => ({
    item,
    number: total(among, vacantAt),
    outOf: placesIn(among),
  });
  const heading = { item: text.vacancies };
  if (!round.placement) return { heading, lines: [line(text.vacantSeats, destinations)] };

  const withRoom = destinations.filter((programme) => vacantAt(programme) > 0);
  withRoom.sort((a, b) => vacantAt(b) - vacantAt(a));
  const { shown, rest } = withRestApart(withRoom, MOST_VACANCIES);
  const lines = [
    line(text.vacantPlaces, destinations),
    ...shown.map((programme) => line(shortened(programme.label), [programme])),
  ];
  if (rest.length > 0)
    lines.push({ ...line(text.otherProgrammes(rest.length), rest), detail: text.seeSheet(words.tabs.programmes) });
  return { heading, lines };
}
