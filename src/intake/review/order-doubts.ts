import type { Decision } from "../decisions.ts";
import { candidatesFor, FIT, usualDirection } from "../recognise/candidates.ts";
import { hasClue } from "../recognise/clues.ts";
import { holdsPlaces, profileNamed, type Profile } from "../recognise/profile.ts";
import { looksLikeRanks } from "../roster/plausibility.ts";
import type { Roster } from "../roster/roster.ts";
import type { SortColumn } from "../setup.ts";
import { roughNumber } from "../values/numbers.ts";
import { isKind } from "../vocabulary.ts";
import { idleColumns, isConfirmed, type Context } from "./context.ts";

// Which column orders the applicants, and which end of it is best.

/** In several countries grades run from 1, the best, to at most 6. */
const WORST_LOW_GRADE = 6;

/** Enough of a category to show whether two columns order it alike. */
const MOST_COMPARED = 2000;

function isDirectionOpen(profile: Profile, roster: Roster): boolean {
  const { label, name, numbers } = profile;
  if (isKind(name, "rank") || hasClue(label, "rank") || numbers.length === 0) return false;
  const fitsLowScale = numbers.every((number) => number >= 0.7 && number <= WORST_LOW_GRADE);
  // A GPA is best when highest, unless it is a German one under an English header.
  if (hasClue(label, "score"))
    return /gpa/i.test(label) && fitsLowScale && numbers.filter((n) => n < 2).length > numbers.length / 3;
  if (hasClue(label, "grade") || isKind(name, "score")) return fitsLowScale;
  if (name !== roster.table.names[roster.entries[0]?.rankColumn]) return true;
  const ranks = (entries: Roster["entries"]): boolean =>
    looksLikeRanks(new Float64Array(entries.map(({ values }) => values[0])).sort());
  return ![...roster.categories.values()].every(ranks);
}

export function askDirection(context: Context, roster: Roster, { header, best }: SortColumn): void {
  const profile = profileNamed(roster.table, header);
  if (!profile || isConfirmed(context, header) || !isDirectionOpen(profile, roster)) return;
  const answers = (["highest", "lowest"] as const).map((end): Decision => ({ kind: "order", header, best: end }));
  context.findings.question("whichDirection", {
    at: roster.table.headerRef(profile.column),
    answers,
    column: header,
    best,
  });
}

/** Whether a column puts someone strictly ahead whom the roster's order puts strictly behind. */
function reverses({ categories, table }: Roster, column: number, best: SortColumn["best"]): boolean {
  return [...categories.values()].some((members) => {
    const valued = members.slice(0, MOST_COMPARED).flatMap(({ row, rank }) => {
      const value = roughNumber(table.cell(row, column));
      return value === undefined || Number.isNaN(rank) ? [] : { rank, value: best === "lowest" ? value : -value };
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

/** The unused columns that could as well have been the order. An essay's mark is no rival to a GPA. */
function rivalsOf(context: Context, roster: Roster, used: Profile): Profile[] {
  const idle = idleColumns(context, "roster").map(({ name }) => name);
  const others = candidatesFor(roster.table, "order").filter(
    ({ name, fit }) => idle.includes(name) && fit >= FIT.byContent,
  );
  const isRank = ({ label, name }: Profile): boolean => hasClue(label, "rank") || isKind(name, "rank");
  const named = others.filter((other) => other.fit >= FIT.byHeader || isRank(other));
  if (isRank(used)) return named;
  if (!hasClue(used.label, "score", "grade") && !isKind(used.name, "score")) return others;
  return named.filter((other) => isRank(other) || isOverall(other) || !isOverall(used));
}

export function askWhichOrder(context: Context, roster: Roster, order: SortColumn): void {
  const used = profileNamed(roster.table, order.header);
  if (!used || isConfirmed(context, order.header)) return;
  const rivals = rivalsOf(context, roster, used);
  const agrees = (rival: Profile): boolean =>
    !reverses(roster, rival.column, usualDirection(rival.label)) ||
    (isDirectionOpen(rival, roster) && !reverses(roster, rival.column, "lowest")) ||
    (isDirectionOpen(used, roster) && !reverses(roster, rival.column, "highest"));
  // Ranks that follow from one of the scores have been explained.
  if (order.best === "lowest" && rivals.some((rival) => agrees(rival) && !holdsPlaces(rival))) return;
  const disagreeing = rivals.filter((rival) => !agrees(rival)).slice(0, 3);
  if (disagreeing.length === 0) return;
  const others = disagreeing.map(({ name, label }): Decision => ({
    kind: "order",
    header: name,
    best: usualDirection(label),
  }));
  const place = {
    at: roster.table.headerRef(disagreeing[0].column),
    answers: [{ kind: "order", ...order } as const, ...others],
  };
  context.findings.question("whichOrder", {
    ...place,
    used: order.header,
    others: disagreeing.map(({ name }) => name),
  });
}
