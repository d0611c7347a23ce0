import { once } from "../../common/collections.ts";
import { clausesIn, RosterNames, type BoundKind } from "../programmes/criteria.ts";
import type { CriterionColumn, Setup } from "../setup.ts";
import type { Table } from "../table.ts";
import { levelIn, type Levels } from "../values/levels.ts";
import { strictBoundIn, withoutAtLeast, withoutAtMost } from "../values/notations.ts";
import { roughNumber } from "../values/numbers.ts";
import { NameList, spacedWords } from "../values/spellings.ts";
import { listIn } from "../values/split-names.ts";
import { hasClue } from "./clues.ts";
import { plainCriterion } from "./format-1.ts";
import { holdsYears, mostly, profileNamed, profilesOf, statedTexts, type Profile } from "./profile.ts";

// What a column of the programmes table asks of applicants, if anything.

/** A shorter word is shared by chance. */
const SHORTEST_SHARED_WORD = 3;
/** Words that two headers may share without being about the same thing. */
const COMMON_WORD = /^(min\w*|scores?|total|overall|required|test|level|your|the|points?)$/;

/** The roster, as far as criteria can speak of it. */
export class RosterTerms {
  readonly names: RosterNames;
  /** The columns for which a minimum could be set. */
  readonly measures: Profile[];
  /** The column of categories, or none if they come from elsewhere. */
  readonly categoryColumns: string[];
  /** These two take a pass over the roster, which most rounds do not need. */
  private readonly readCategories: () => NameList;
  private readonly readIds: () => NameList;

  constructor(
    readonly table: Table,
    { layout, id, category, rankColumns }: Setup,
  ) {
    // A joined table keeps the categories that no column holds in a last column without a name.
    const categoryColumn = category === undefined ? table.names.lastIndexOf("") : table.find(category);
    this.names = new RosterNames(table);
    this.readCategories = once(
      () => new NameList(layout === "rows" ? table.textsIn(categoryColumn).filter(Boolean) : rankColumns),
    );
    this.categoryColumns = layout === "rows" && category !== undefined ? [category] : [];
    this.readIds = once(() => new NameList(table.textsIn(table.find(id))));
    this.measures = profilesOf(table).filter(
      ({ name, label, content }) => name !== id && label !== "" && (content === "number" || content === "blank"),
    );
  }

  get categories(): NameList {
    return this.readCategories();
  }

  get ids(): NameList {
    return this.readIds();
  }
}

function isBound(kind: BoundKind, written: string): boolean {
  const text = written.normalize("NFKC").trim();
  const bare = kind === "minimum" ? withoutAtLeast(text) : withoutAtMost(text);
  return strictBoundIn(text)?.kind === kind || roughNumber(bare) !== undefined;
}

export function holdsMinimums(profile: Profile): boolean {
  return mostly(statedTexts(profile), (text) => text.split(/ or |\//).some((part) => isBound("minimum", part)));
}

export function holdsRequirements(profile: Profile, { names }: RosterTerms): boolean {
  const namesColumn = ({ column }: { column?: string }): boolean => column !== undefined;
  return mostly(statedTexts(profile), (text) => clausesIn(text, names).flat().some(namesColumn));
}

function listsKnownNames(profile: Profile, known: NameList): boolean {
  const isKnown = (name: string): boolean => known.has(name);
  return mostly(statedTexts(profile), (text) => listIn(text, isKnown).some(isKnown));
}

/** Numbers do not count, since they may match an id or a category by chance. */
export function holdsNamesOf(profile: Profile, known: NameList): boolean {
  return profile.content !== "number" && listsKnownNames(profile, known);
}

/** Here numbers count too. */
export function holdsIds(profile: Profile, roster: RosterTerms): boolean {
  return listsKnownNames(profile, roster.ids);
}

/** The roster's measures that a header such as "GPA要件" or "Required TOEFL iBT" speaks of. */
export function measuresNamedIn(label: string, { measures }: Pick<RosterTerms, "measures">): string[] {
  const spaced = spacedWords(label);
  const whole = measures.filter(({ name }) => spaced.includes(spacedWords(name)));
  const isShared = (word: string): boolean =>
    word.length >= SHORTEST_SHARED_WORD && !COMMON_WORD.test(word) && spaced.includes(` ${word} `);
  const sharesWord = ({ name }: Profile): boolean => spacedWords(name).split(" ").some(isShared);
  return (whole.length > 0 ? whole : measures.filter(sharesWord)).map(({ name }) => name);
}

function isOutOfReach({ numbers: minimums }: Profile, measures: Profile[]): boolean {
  const best = Math.max(...measures.map(({ numbers }) => Math.max(...numbers)));
  return minimums.length > 0 && minimums.every((minimum) => minimum > best);
}

/** A header that merely stands on both sheets, such as Year or Notes, is a minimum only if its cells can be one. */
function couldBeMinimum(profile: Profile, of: string[], roster: RosterTerms): boolean {
  const measures = of.flatMap((name) => profileNamed(roster.table, roster.names.find(name)) ?? []);
  if (measures.length < of.length) return false;
  if (hasClue(profile.label, "minimum")) return true;
  if (statedTexts(profile).length === 0) return roster.measures.some((measure) => measures.includes(measure));
  if (!holdsMinimums(profile)) return false;
  if (hasClue(profile.label, "score", "grade", "languageTest")) return true;
  return !holdsYears(profile) && !isOutOfReach(profile, measures);
}

/** A "Ranking" may be a place in a league table. */
function isLeagueTable({ content, texts }: Profile, roster: RosterTerms): boolean {
  return content === "number" && !texts.some((text) => roster.ids.has(text));
}

/** The scale that most of a column is written in, if it holds levels such as B2. */
export function levelsOf(profile: Profile): Levels | undefined {
  const texts = statedTexts(profile).map((text) => withoutAtMost(withoutAtLeast(text.normalize("NFKC"))));
  const levels = texts.map(levelIn).find(Boolean)?.levels;
  return levels && mostly(texts, (text) => levelIn(text)?.levels === levels) ? levels : undefined;
}

/** The roster's columns that hold levels of the same scale as this column of the programmes. */
export function columnsOnScaleOf(profile: Profile, roster: RosterTerms): Profile[] {
  const levels = levelsOf(profile);
  return levels ? profilesOf(roster.table).filter((other) => levelsOf(other) === levels) : [];
}

function levelCriterion(profile: Profile, roster: RosterTerms): CriterionColumn | undefined {
  const { name: header, label } = profile;
  const of = measuresNamedIn(label, { measures: columnsOnScaleOf(profile, roster) });
  return of.length === 1 ? { header, use: hasClue(label, "maximum") ? "maximum" : "minimum", of } : undefined;
}

function holdsMaximums(profile: Profile): boolean {
  return mostly(statedTexts(profile), (text) => isBound("maximum", text));
}

function criterionByContent(profile: Profile, roster: RosterTerms): CriterionColumn | undefined {
  const { name: header, label } = profile;
  if (hasClue(label, "notes")) return undefined;
  if (holdsRequirements(profile, roster)) return { header, use: "requirements" };

  const of = measuresNamedIn(label, roster);
  const saysMinimum = hasClue(label, "minimum", "languageTest", "score") && !/\bmax/i.test(label);
  if (of.length === 1 && saysMinimum && holdsMinimums(profile)) return { header, use: "minimum", of };
  const saysMaximum = hasClue(label, "maximum") && !hasClue(label, "places");
  if (of.length === 1 && saysMaximum && holdsMaximums(profile)) return { header, use: "maximum", of };
  const level = levelCriterion(profile, roster);
  if (level) return level;

  const mayAllow = !hasClue(label, "excluded", "otherPerson");
  if (mayAllow && holdsNamesOf(profile, roster.categories)) return { header, use: "allowed" };
  if (!holdsNamesOf(profile, roster.ids)) return undefined;
  if (hasClue(label, "excluded")) return { header, use: "excluded" };
  return hasClue(label, "rank") ? { header, use: "ranking" } : undefined;
}

export function recogniseCriterion(profile: Profile, roster: RosterTerms): CriterionColumn | undefined {
  const header = profile.name;
  if (hasClue(profile.label, "closedTo") && holdsNamesOf(profile, roster.categories)) {
    return { header, use: "none-of", of: roster.categoryColumns };
  }
  const withoutTwinNumber = header.replace(/ \(\d\)$/, "");
  const plain = plainCriterion(withoutTwinNumber, roster.names);
  if (!plain) return criterionByContent(profile, roster);
  if (plain.use === "ranking" && isLeagueTable(profile, roster)) return undefined;
  if (plain.use !== "minimum") return { header, ...plain };
  const of = plain.of?.map((name) => roster.names.find(name) ?? name);
  return of && couldBeMinimum(profile, of, roster)
    ? { header, use: "minimum", of }
    : criterionByContent(profile, roster);
}
