import type { CellRef } from "../../../common/address.ts";
import type { Doubt } from "../../../messages/reading-facts.ts";
import type { Decision } from "../../decisions.ts";
import { hasKind } from "../../headers.ts";
import { clausesIn, meansNone } from "../../programmes/criteria.ts";
import { candidatesFor, FIT } from "../../recognise/candidates.ts";
import { hasClue } from "../../recognise/clues.ts";
import { RosterTerms } from "../../recognise/criterion-columns.ts";
import { holdsCounts, profileNamed, type Profile } from "../../recognise/profile.ts";
import type { CriterionColumn, CriterionUse, PlacementSetup, RankingColumns, Setup } from "../../setup.ts";
import type { Table } from "../../table.ts";
import { couldBeProgrammes, criteriaByContent } from "../content.ts";
import { idleColumns, idleNames, type Context } from "../context.ts";
import { isPlainName, type PlainUse } from "../plain-names.ts";
import { columnGuess, withFirst, type Guess } from "./guess.ts";
import { mayBeBestWhenLow } from "./order.ts";
import { sheetsGuess } from "./parts.ts";

// The choices that reading the programmes and their own rankings rests on.

/** The unused columns whose headers speak of places too. */
export function otherPlacesIn(context: Context, table: Table): Profile[] {
  const idle = idleNames(context, "programmes");
  return candidatesFor(table, "places").filter(({ name, fit }) => idle.includes(name) && fit >= FIT.byHeader);
}

function placesGuess(context: Context, table: Table, header: string): Guess[] {
  const contenders = otherPlacesIn(context, table);
  const rivals = withFirst(contenders, idleColumns(context, "programmes").filter(holdsCounts));
  const guesses = columnGuess(table, { use: "places", slot: "places", header }, rivals);
  if (contenders.length === 0) return guesses;
  const others = contenders.map(({ name }) => name);
  const doubt = { kind: "places", used: header, others, at: table.headerRef(contenders[0].column) } as const;
  return guesses.map((guess) => ({ ...guess, doubt }));
}

/** A header such as "Year" stands on both sheets without saying that it sets a minimum. */
function doubtAbout({ header, use }: CriterionColumn, { label }: Profile): Doubt | undefined {
  const saysMinimum = hasClue(label, "minimum", "score", "grade", "languageTest");
  const saysAllowed = hasKind([header], "category", "allowed") || hasClue(label, "allowed");
  const isUnsaid = (use === "minimum" && !saysMinimum) || (use === "allowed" && !saysAllowed);
  return isUnsaid ? { kind: use, column: header } : undefined;
}

/** The roster's column for which it sets a minimum, though a low number may be the better one there. */
function lowColumnUnder(
  { header, use, of = [header] }: CriterionColumn,
  { texts }: Profile,
  roster: RosterTerms,
  setup: Setup,
): string | undefined {
  const inWords = use === "requirements" ? texts.flatMap((text) => clausesIn(text, roster.names).flat()) : [];
  const minimums = inWords.flatMap(({ wording, column }) => (wording?.kind === "minimum" ? (column ?? []) : []));
  return [...new Set(use === "minimum" ? of : minimums)].find((name) => {
    const measure = profileNamed(roster.table, roster.names.find(name));
    return measure !== undefined && mayBeBestWhenLow(measure, setup);
  });
}

const PLAIN_AS: Partial<Record<CriterionUse, PlainUse>> = {
  minimum: "minimum",
  requirements: "requirements",
  allowed: "allowed",
  excluded: "excluded",
  ranking: "ownRanking",
};

function criterionGuess(table: Table, criterion: CriterionColumn, roster: RosterTerms, setup: Setup): Guess[] {
  const { header, use, of } = criterion;
  const profile = profileNamed(table, header);
  if (!profile || profile.texts.every(meansNone)) return [];
  const reading: Decision = { kind: "criterion", ...criterion };
  const isSame = (other: CriterionColumn): boolean => other.use === use && String(other.of) === String(of);
  const low = lowColumnUnder(criterion, profile, roster, setup);
  const reversed: CriterionColumn[] = low !== undefined && use === "minimum" ? [{ header, use: "maximum", of }] : [];
  const others = low === undefined ? criteriaByContent(profile, roster).filter((other) => !isSame(other)) : reversed;
  const plainAs = PLAIN_AS[use];
  return [
    {
      facts: { use: "criterion", columns: [header], as: use, of },
      at: table.headerRef(profile.column),
      reading,
      rivals: [{ kind: "ignore", name: header }, ...others.map((other): Decision => ({ kind: "criterion", ...other }))],
      isPlain: plainAs !== undefined && isPlainName(profile.label, plainAs),
      doubt: low === undefined ? doubtAbout(criterion, profile) : { kind: "lowMinimum", column: header, of: low },
    },
  ];
}

function rankingGuesses(table: Table, { id, programme, rank }: RankingColumns): Guess[] {
  return [
    ...columnGuess(table, { use: "id", slot: "rankingId", header: id }),
    ...columnGuess(table, { use: "programme", slot: "rankingProgramme", header: programme }),
    ...columnGuess(table, { use: "ranking", slot: "rankingRank", header: rank }),
  ];
}

function openProgrammeCells({ placement }: Context): CellRef[] {
  const closed = new Set(placement?.closed.map(({ id }) => id));
  return placement?.programmeCells.filter((_, index) => !closed.has(placement.programmes[index].id)) ?? [];
}

export function programmeGuesses(context: Context, placement: PlacementSetup, roster: RosterTerms): Guess[] {
  const { programmes: table, rankings } = context.sources;
  const { name, places, criteria = [] } = placement.programmes ?? {};
  if (!table || places === undefined) return [];
  const otherNames = idleColumns(context, "programmes").filter(couldBeProgrammes);
  return [
    ...columnGuess(table, { use: "programme", slot: "programme", header: name }, otherNames),
    ...placesGuess(context, table, places),
    ...sheetsGuess("programmes", table, openProgrammeCells(context)),
    ...criteria.flatMap((criterion) => criterionGuess(table, criterion, roster, context.setup)),
    ...(rankings && placement.rankings ? rankingGuesses(rankings, placement.rankings) : []),
  ];
}
