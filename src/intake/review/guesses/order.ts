import { bestEndUnder, bothDirections, candidatesFor, FIT, usualDirection } from "../../recognise/candidates.ts";
import { hasClue } from "../../recognise/clues.ts";
import { holdsRanks, profileNamed, type Profile } from "../../recognise/profile.ts";
import { signed, type Entry } from "../../roster/entries.ts";
import { looksLikeRanks } from "../../roster/plausibility.ts";
import type { Roster } from "../../roster/roster.ts";
import type { Setup, SortColumn } from "../../setup.ts";
import { roughNumber } from "../../values/numbers.ts";
import { includesName, sameName } from "../../values/spellings.ts";
import { isKind } from "../../vocabulary.ts";
import { couldBeOrder } from "../content.ts";
import { idleColumns, idleNames, type Context } from "../context.ts";
import { isPlainName } from "../plain-names.ts";
import { withFirst, type Guess } from "./guess.ts";

// Which column orders the applicants, and which end of it is best.

/** In several countries grades run from 1, the best, to at most 6. */
const WORST_LOW_GRADE = 6;
/** A 1+ counts as 0.7. */
const BEST_LOW_GRADE = 0.7;
/** Few applicants have a GPA below this where the highest is best. */
const FAILING_GPA = 2;

/** Enough of a category to show whether two columns order it alike. */
const MOST_COMPARED = 2000;

function isHeadedAsRank({ label, name }: Profile): boolean {
  return hasClue(label, "rank") || isKind(name, "rank");
}

function fitsLowScale({ numbers }: Profile): boolean {
  return numbers.every((number) => number >= BEST_LOW_GRADE && number <= WORST_LOW_GRADE);
}

function looksLikeLowGrades(profile: Profile): boolean {
  const { numbers } = profile;
  return fitsLowScale(profile) && numbers.filter((number) => number < FAILING_GPA).length > numbers.length / 3;
}

/** A GPA is best when highest, unless it is a German one under an English header. */
function mayBeLowGpa(profile: Profile): boolean {
  return /gpa/i.test(profile.label) && looksLikeLowGrades(profile);
}

/** By what the setup says of the column, or else by its numbers. Whole ones are more likely years or semesters. */
export function mayBeBestWhenLow(profile: Profile, { order, tieBreaker, placement, confirmed }: Setup): boolean {
  const sorted = [...order, ...(placement?.scores ?? []), ...(tieBreaker ? [tieBreaker] : [])];
  const stated = sorted.filter(({ header }) => sameName(header, profile.name));
  if (stated.some(({ best }) => best === "lowest")) return true;
  if (stated.length > 0 && includesName(confirmed, profile.name)) return false;
  return looksLikeLowGrades(profile) && !profile.numbers.every(Number.isInteger);
}

function wasReadAsRanks({ name }: Profile, { table, entries, categories }: Roster): boolean {
  if (name !== table.names[entries[0]?.rankColumn]) return false;
  const areRanks = (members: Entry[]): boolean =>
    looksLikeRanks(new Float64Array(members.map(({ values }) => values[0])).sort());
  return [...categories.values()].every(areRanks);
}

/** Whether neither its header nor its numbers tell which end of a column is best. Grades have their order from the user. */
function isDirectionOpen(profile: Profile, roster: Roster): boolean {
  const { label, name, numbers } = profile;
  if (numbers.length === 0 || roster.table.holdsGrades(profile.column)) return false;
  if (isHeadedAsRank(profile)) return bestEndUnder(label) === undefined && !holdsRanks(profile);
  if (hasClue(label, "score")) return mayBeLowGpa(profile);
  if (hasClue(label, "grade") || isKind(name, "score")) return fitsLowScale(profile);
  return !wasReadAsRanks(profile, roster);
}

/** Whether a column puts someone strictly ahead whom the roster's order puts strictly behind. */
function reverses({ categories, table }: Roster, column: number, best: SortColumn["best"]): boolean {
  return [...categories.values()].some((members) => {
    const valued = members.slice(0, MOST_COMPARED).flatMap(({ row, rank }) => {
      const value = roughNumber(table.cell(row, column));
      if (value === undefined || Number.isNaN(rank)) return [];
      return { rank, value: signed(value, { best }) };
    });
    valued.sort((a, b) => a.rank - b.rank || a.value - b.value);
    return valued.some(({ value }, i) => i > 0 && value < valued[i - 1].value);
  });
}

function isOverall({ label }: Profile): boolean {
  return (
    /gpa|total|overall|final|gesamt|総合|合計/i.test(label) ||
    /^(score|grade|marks?|points|成績|得点|点数)$/i.test(label)
  );
}

/** The unused columns with as good a claim to be the order. An essay's mark has none beside a GPA. */
function contendersWith(context: Context, roster: Roster, used: Profile): Profile[] {
  const idle = idleNames(context, "roster");
  const others = candidatesFor(roster.table, "order").filter(
    ({ name, fit }) => idle.includes(name) && fit >= FIT.byContent,
  );
  const headed = others.filter((other) => other.fit >= FIT.byHeader || isHeadedAsRank(other));
  if (isHeadedAsRank(used)) return headed;
  const isHeadedAsScore = hasClue(used.label, "score", "grade") || isKind(used.name, "score");
  if (!isHeadedAsScore) return others;
  if (!isOverall(used)) return headed;
  return headed.filter((other) => isHeadedAsRank(other) || isOverall(other));
}

/** Whether a rival orders every category as the used column does, allowing for a direction that is still open. */
function agrees(rival: Profile, used: Profile, roster: Roster): boolean {
  const directions = [usualDirection(rival.label)];
  if (isDirectionOpen(rival, roster)) directions.push("lowest");
  if (isDirectionOpen(used, roster)) directions.push("highest");
  return directions.some((best) => !reverses(roster, rival.column, best));
}

/** The contenders that put applicants in another order. */
function conflictsWith(context: Context, roster: Roster, used: Profile, best: SortColumn["best"]): Profile[] {
  const contenders = contendersWith(context, roster, used);
  const agreeing = contenders.filter((rival) => agrees(rival, used, roster));
  // Ranks that follow from one of the scores have been explained.
  if (best === "lowest" && agreeing.some((rival) => !holdsRanks(rival))) return [];
  return contenders.filter((rival) => !agreeing.includes(rival));
}

function doubtOf(used: Profile, best: SortColumn["best"], conflicting: Profile[], roster: Roster): Guess["doubt"] {
  if (conflicting.length > 0) {
    const others = conflicting.map(({ name }) => name);
    return { kind: "order", used: used.name, others, at: roster.table.headerRef(conflicting[0].column) };
  }
  return isDirectionOpen(used, roster) ? { kind: "direction", column: used.name, best } : undefined;
}

export function orderGuess(context: Context, roster: Roster, { header, best }: SortColumn): Guess[] {
  const used = profileNamed(roster.table, header);
  if (!used) return [];
  const conflicting = conflictsWith(context, roster, used, best);
  const others = withFirst(conflicting, idleColumns(context, "roster").filter(couldBeOrder));
  const [reading, reversed] = bothDirections(header, best);
  return [
    {
      facts: { use: "order", columns: [header], best },
      at: roster.table.headerRef(used.column),
      reading,
      rivals: [reversed, ...others.flatMap(({ name, label }) => bothDirections(name, usualDirection(label)))],
      isPlain: isPlainName(used.label, best),
      doubt: doubtOf(used, best, conflicting, roster),
    },
  ];
}
