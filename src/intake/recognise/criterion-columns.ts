import { textOf } from "../../common/grid.ts";
import { clausesIn, meansNone, RosterNames } from "../programmes/criteria.ts";
import type { Criterion, Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { withoutAtLeast } from "../values/notations.ts";
import { roughNumber } from "../values/numbers.ts";
import { NameList, spacedWords } from "../values/spellings.ts";
import { listIn } from "../values/split-names.ts";
import { hasClue } from "./clues.ts";
import { plainCriterion } from "./format-1.ts";
import { holdsYears, profileNamed, profilesOf, type Profile } from "./profile.ts";

// What a column of the programmes table asks of applicants, if anything.

/** Words that two headers may share without being about the same thing. */
const COMMON_WORD = /^(min\w*|scores?|total|overall|required|test|level|your|the|points?)$/;

/** The roster, as far as criteria can speak of it. */
export class RosterTerms {
  readonly names: RosterNames;
  readonly categories: NameList;
  readonly ids: NameList;
  /** The columns for which a minimum could be set. */
  readonly measures: Profile[];

  constructor(
    readonly table: Table,
    { layout, id, category, rankColumns }: Setup,
  ) {
    const textsIn = (column: number | undefined): string[] =>
      column === undefined ? [] : table.rows.map((row) => textOf(table.cell(row, column)));
    const categoryColumn = category === undefined ? table.names.lastIndexOf("") : table.find(category);
    this.names = new RosterNames(table);
    this.categories = new NameList(layout === "rows" ? textsIn(categoryColumn).filter(Boolean) : rankColumns);
    this.ids = new NameList(textsIn(id === undefined ? undefined : table.find(id)));
    this.measures = profilesOf(table).filter(
      ({ name, label, content }) => name !== id && label !== "" && (content === "number" || content === "blank"),
    );
  }
}

function said({ texts }: Profile): string[] {
  return texts.filter((text) => !meansNone(text));
}

function mostly(texts: string[], test: (text: string) => boolean): boolean {
  return texts.length > 0 && texts.filter(test).length >= texts.length / 2;
}

export function holdsMinimums(profile: Profile): boolean {
  const isMinimum = (text: string): boolean => roughNumber(withoutAtLeast(text.normalize("NFKC"))) !== undefined;
  return mostly(said(profile), (text) => text.split(/ or |\//).some((part) => isMinimum(part.trim())));
}

export function holdsRequirements(profile: Profile, { names }: RosterTerms): boolean {
  const namesColumn = ({ name }: { name?: string }): boolean => name !== undefined && names.find(name) !== undefined;
  return mostly(said(profile), (text) => clausesIn(text).flat().some(namesColumn));
}

export function holdsNamesOf(profile: Profile, known: NameList): boolean {
  const isKnown = (name: string): boolean => known.find(name) !== undefined;
  return profile.content !== "number" && mostly(said(profile), (text) => listIn(text, isKnown).some(isKnown));
}

/** The roster's measures that a header such as "GPA要件" or "Required TOEFL iBT" speaks of. */
export function measuresNamedIn(label: string, { measures }: RosterTerms): string[] {
  const spaced = spacedWords(label);
  const whole = measures.filter(({ name }) => spaced.includes(spacedWords(name)));
  const sharesWord = ({ name }: Profile): boolean =>
    spacedWords(name)
      .split(" ")
      .some((word) => word.length >= 3 && !COMMON_WORD.test(word) && spaced.includes(` ${word} `));
  return (whole.length > 0 ? whole : measures.filter(sharesWord)).map(({ name }) => name);
}

/** A header that merely stands on both sheets, such as Year or Notes, is a minimum only if its cells can be one. */
function couldBeMinimum(profile: Profile, of: string[], roster: RosterTerms): boolean {
  const measures = of.map((name) => profileNamed(roster.table, roster.names.find(name)));
  if (measures.includes(undefined)) return false;
  if (hasClue(profile.label, "minimum")) return true;
  if (said(profile).length === 0) return roster.measures.some((measure) => measures.includes(measure));
  const best = Math.max(...measures.flatMap((measure) => measure!.numbers));
  const outOfReach = profile.numbers.length > 0 && profile.numbers.every((minimum) => minimum > best);
  const isMeasure = hasClue(profile.label, "score", "grade", "languageTest");
  return holdsMinimums(profile) && (isMeasure || (!holdsYears(profile) && !outOfReach));
}

export function recogniseCriterion(profile: Profile, roster: RosterTerms): Criterion | undefined {
  const { name: header, label } = profile;
  const plain = plainCriterion(header.replace(/ \(\d\)$/, ""), roster.names);
  // A "Ranking" may be a place in a league table.
  const isLeagueTable =
    plain?.use === "ranking" && profile.content === "number" && !profile.texts.some((text) => roster.ids.find(text));
  if (plain && plain.use !== "minimum") return isLeagueTable ? undefined : { header, ...plain };
  if (plain?.of && couldBeMinimum(profile, plain.of, roster)) return { header, ...plain };
  if (hasClue(label, "notes")) return undefined;
  if (holdsRequirements(profile, roster)) return { header, use: "requirements" };

  const of = measuresNamedIn(label, roster);
  const saysMinimum = hasClue(label, "minimum", "languageTest", "score") && !/\bmax/i.test(label);
  if (of.length === 1 && saysMinimum && holdsMinimums(profile)) return { header, use: "minimum", of };
  const excludes = hasClue(label, "excluded");
  if (holdsNamesOf(profile, roster.categories) && !excludes && !hasClue(label, "otherPerson"))
    return { header, use: "allowed" };
  if (holdsNamesOf(profile, roster.ids) && excludes) return { header, use: "excluded" };
  return holdsNamesOf(profile, roster.ids) && hasClue(label, "rank") ? { header, use: "ranking" } : undefined;
}
