import type { Doubt } from "../../../messages/reading-facts.ts";
import type { Decision } from "../../decisions.ts";
import { hasKind } from "../../headers.ts";
import { meansNone } from "../../programmes/criteria.ts";
import { candidatesFor, FIT } from "../../recognise/candidates.ts";
import { hasClue } from "../../recognise/clues.ts";
import { RosterTerms } from "../../recognise/criterion-columns.ts";
import { holdsCounts, profileNamed, type Profile } from "../../recognise/profile.ts";
import type { CriterionColumn, CriterionUse, PlacementSetup, RankingColumns } from "../../setup.ts";
import type { Table } from "../../table.ts";
import { couldBeProgrammes, criteriaByContent } from "../content.ts";
import { idleColumns, idleNames, type Context } from "../context.ts";
import { isPlainName, type PlainUse } from "../plain-names.ts";
import { columnGuess, withFirst, type Guess } from "./guess.ts";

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

const PLAIN_AS: Partial<Record<CriterionUse, PlainUse>> = {
  minimum: "minimum",
  requirements: "requirements",
  allowed: "allowed",
  excluded: "excluded",
  ranking: "ownRanking",
};

function criterionGuess(table: Table, criterion: CriterionColumn, roster: RosterTerms): Guess[] {
  const { header, use, of } = criterion;
  const profile = profileNamed(table, header);
  if (!profile || profile.texts.every(meansNone)) return [];
  const reading: Decision = { kind: "criterion", ...criterion };
  const isSame = (other: CriterionColumn): boolean => other.use === use && String(other.of) === String(of);
  const others = criteriaByContent(profile, roster).filter((other) => !isSame(other));
  const plainAs = PLAIN_AS[use];
  return [
    {
      facts: { use: "criterion", columns: [header], as: use, of },
      at: table.headerRef(profile.column),
      reading,
      rivals: [{ kind: "ignore", name: header }, ...others.map((other): Decision => ({ kind: "criterion", ...other }))],
      isPlain: plainAs !== undefined && isPlainName(profile.label, plainAs),
      doubt: doubtAbout(criterion, profile),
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

export function programmeGuesses(context: Context, placement: PlacementSetup, roster: RosterTerms): Guess[] {
  const { programmes: table, rankings } = context.sources;
  const { name, places, criteria = [] } = placement.programmes ?? {};
  if (!table || places === undefined) return [];
  const otherNames = idleColumns(context, "programmes").filter(couldBeProgrammes);
  return [
    ...columnGuess(table, { use: "programme", slot: "programme", header: name }, otherNames),
    ...placesGuess(context, table, places),
    ...criteria.flatMap((criterion) => criterionGuess(table, criterion, roster)),
    ...(rankings && placement.rankings ? rankingGuesses(rankings, placement.rankings) : []),
  ];
}
