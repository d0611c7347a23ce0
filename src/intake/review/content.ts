import {
  columnsOnScaleOf,
  holdsMinimums,
  holdsNamesOf,
  holdsRequirements,
  measuresNamedIn,
  RosterTerms,
} from "../recognise/criterion-columns.ts";
import { holdsCounts, profilesOf, type Profile } from "../recognise/profile.ts";
import type { CriterionColumn, CriterionUse } from "../setup.ts";
import { NameList } from "../values/spellings.ts";

// What a column could be, by its content alone. No word counts here, so no unknown word can hide a rival.

const LEAST_FILLED = { everyone: 0.8, scores: 0.5 };

export function couldBeIds({ content, isUnique, filledShare, numbers }: Profile): boolean {
  return content !== "date" && isUnique && filledShare >= LEAST_FILLED.everyone && numbers.every(Number.isInteger);
}

export function couldBeCategories(profile: Profile): boolean {
  const { content, distinct, isUnique, filledShare } = profile;
  const holdsNames = content === "text" || holdsCounts(profile);
  return holdsNames && distinct > 1 && !isUnique && filledShare >= LEAST_FILLED.everyone;
}

export function couldBeOrder({ content, distinct, filledShare }: Profile): boolean {
  return content === "number" && distinct > 1 && filledShare >= LEAST_FILLED.scores;
}

export function couldBeProgrammes({ content, isUnique }: Profile): boolean {
  return content === "text" && isUnique;
}

/** The roster's columns whose texts a column of the programmes names. */
function namedColumns(profile: Profile, roster: RosterTerms): string[] {
  const kinds = profilesOf(roster.table).filter((other) => other.content === "text" && !other.isUnique);
  return kinds.filter(({ texts }) => holdsNamesOf(profile, new NameList(texts))).map(({ name }) => name);
}

/** The roster's measures that its numbers could bound: those that its header names, or else any. */
function boundedColumns(profile: Profile, roster: RosterTerms): string[] {
  if (!holdsMinimums(profile)) return columnsOnScaleOf(profile, roster).map(({ name }) => name);
  const named = measuresNamedIn(profile.label, roster);
  return named.length > 0 ? named : roster.measures.map(({ name }) => name);
}

/** Every criterion that a column of the programmes could be. */
export function criteriaByContent(profile: Profile, roster: RosterTerms): CriterionColumn[] {
  const header = profile.name;
  const using = (uses: CriterionUse[], column?: string): CriterionColumn[] =>
    uses.map((use) => ({ header, use, of: column === undefined ? undefined : [column] }));
  return [
    ...(holdsRequirements(profile, roster) ? using(["requirements"]) : []),
    ...(holdsNamesOf(profile, roster.ids) ? using(["excluded", "ranking"]) : []),
    ...boundedColumns(profile, roster).flatMap((column) => using(["minimum", "maximum"], column)),
    ...namedColumns(profile, roster).flatMap((column) => using(["one-of", "none-of"], column)),
  ];
}
