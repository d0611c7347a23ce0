import { memoized } from "../../common/collections.ts";
import { sha256Hex, sha256OfPieces } from "../../common/sha256.ts";
import {
  allCriteria,
  answerFor,
  asWritten,
  columnsMatchedBy,
  measuresIn,
  ofKind,
  ownValue,
  type ByKind,
} from "../../engine/placement/criteria.ts";
import type { PlacementProblem, ProgrammeTerms } from "../../engine/placement/placement.ts";
import type { Problem, Quantity } from "../../engine/problem.ts";
import { requireAmount } from "../../engine/quantity.ts";
import { canonicalText } from "../../engine/ticket.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { byGround } from "../../intake/leave-out.ts";
import { rowsOf } from "../../intake/roster/entries.ts";
import type { Roster } from "../../intake/roster/roster.ts";
import { thresholdNumber } from "../../intake/rules/threshold.ts";
import { BOUNDS, type Setup } from "../../intake/setup.ts";
import { fold } from "../../intake/values/spellings.ts";
import type { RoundResult } from "../../report/round-result.ts";

// Published fingerprints are permanent. docs/verifying.md specifies these bytes, and a test holds it to them.

type Field = string | number | undefined;
const LINES_PER_PIECE = 2000;

function* inPieces(lines: string[]): Generator<string> {
  for (let from = 0; from < lines.length; from += LINES_PER_PIECE) {
    yield `${lines.slice(from, from + LINES_PER_PIECE).join("\n")}\n`;
  }
}

/** SHA-256 of the lines in sorted order, each ended by a line feed. */
export function hashLines(lines: string[]): string {
  return sha256OfPieces(inPieces(lines.sort()));
}

/** A JSON array of strings in ASCII, so that every language sorts and encodes it alike. */
function line(fields: Field[]): string {
  const json = JSON.stringify(fields.map((field) => String(field ?? "")));
  return json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

const idOf = (id: string): string => canonicalText(id) ?? id;

/** A name as it is written in a line. A few names fill many lines, so each is folded once. */
type NameOf = (name: string) => string;

function* weightLines(kind: string, weights: Problem["weights"], name: NameOf): Generator<Field[]> {
  for (const [category, weight] of Object.entries(weights ?? {})) {
    if (weight !== "1") yield [kind, name(category), weight];
  }
}

/** A round that uses none of these rules has none of these lines. */
function* ruleLines(
  { setup, roster, problem }: Pick<Inputs, "setup" | "roster" | "problem">,
  name: NameOf,
): Generator<Field[]> {
  const exact = memoized((amount: Quantity) => requireAmount(amount, "An amount").toFraction());
  const threshold = thresholdNumber(setup);
  if (threshold !== undefined) yield ["threshold", threshold];
  if (problem.budget !== undefined) yield ["budget", exact(problem.budget)];
  for (const bound of BOUNDS) {
    for (const [category, count] of Object.entries(problem[`${bound}s`] ?? {}))
      yield [`category-${bound}`, name(category), count];
  }
  if (setup.tier === undefined && setup.cost === undefined) return;
  for (const [{ id, tier, cost }] of roster.applicants.values()) {
    if (tier !== undefined) yield ["tier", idOf(id), tier];
    if (cost !== undefined) yield ["cost", idOf(id), exact(cost)];
  }
}

function* groupLines({ setup, roster, problem }: Inputs, name: NameOf): Generator<Field[]> {
  yield ["protocol", problem.protocol, problem.statistic];
  yield ["order", ...(setup.layout === "rows" ? setup.order.map(({ best }) => best) : ["lowest"])];
  // A budget's seats follow from the rest.
  const capacities = problem.budget === undefined ? problem.capacities : [];
  for (const [index, capacity] of capacities.entries()) yield ["capacity", index + 1, capacity];
  yield* ruleLines({ setup, roster, problem }, name);
  yield* weightLines("weight", problem.weights, name);
  yield* weightLines("statistic-weight", problem.statisticWeights, name);
  for (const { id, category, speed, tieBreaker, values } of roster.entries) {
    yield ["applicant", idOf(id), name(category), speed, tieBreaker, ...values];
  }
}

/** What follows the kind and the programme, in each line that a criterion has. */
const CRITERION_FIELDS: ByKind<Field[][], NameOf> = {
  minimum: ({ alternatives }, name) => [alternatives.flatMap((one) => [name(one.column), asWritten(one.minimum, one)])],
  maximum: ({ alternatives }, name) => [alternatives.flatMap((one) => [name(one.column), asWritten(one.maximum, one)])],
  "one-of": ({ column, terms }, name) => [[name(column), ...[...terms.keys()].sort()]],
  "none-of": ({ column, terms }, name) => [[name(column), ...[...terms.keys()].sort()]],
  allowed: ({ categories }, name) => Array.from(categories, (category) => [name(category)]),
  excluded: ({ ids }) => Array.from(ids, (id) => [idOf(id)]),
  ranking: ({ ids }) => [Array.from(ids, idOf)],
};

function* criterionLines({ id, criteria }: ProgrammeTerms, name: NameOf): Generator<Field[]> {
  for (const criterion of criteria) {
    for (const fields of answerFor(criterion, CRITERION_FIELDS, name)) yield [criterion.kind, name(id), ...fields];
  }
}

/** The same for two versions of a programme just when its criteria count alike in the input fingerprint. */
export function criteriaFingerprint(terms: ProgrammeTerms): string {
  return hashLines(Array.from(criterionLines(terms, fold), line));
}

function* placementLines(
  { scoreColumns, programmes, applications }: PlacementProblem,
  name: NameOf,
): Generator<Field[]> {
  yield ["score-weights", ...scoreColumns.map(({ weight }) => weight)];
  for (const [index, { best }] of scoreColumns.entries()) if (best === "lowest") yield ["score-lowest", index + 1];
  const measures = measuresIn(allCriteria(programmes));
  const matched = columnsMatchedBy(allCriteria(programmes));
  for (const application of applications) {
    const { id, scores, choices } = application;
    yield ["scores", idOf(id), ...scores];
    yield ["choices", idOf(id), ...choices.map(name)];
    for (const measure of measures) yield ["value", idOf(id), name(measure.column), ownValue(application, measure)];
    for (const column of matched) {
      for (const key of application.termsIn(column).keys()) yield ["text", idOf(id), name(column), key];
    }
  }
  for (const terms of programmes) {
    yield ["programme", name(terms.id), terms.places];
    yield* criterionLines(terms, name);
  }
}

export function inputFingerprint(inputs: Inputs): string {
  const name = memoized(fold);
  const ofGroups = Array.from(groupLines(inputs, name), line);
  const ofPlacement = inputs.placement ? Array.from(placementLines(inputs.placement, name), line) : [];
  return hashLines(ofGroups.concat(ofPlacement));
}

export function resultFingerprint({ result, placement }: RoundResult): string {
  const name = memoized(fold);
  return hashLines(
    result.ids.map((id) => line([idOf(id), result.group(id), name(placement?.settled?.programmeOf(id) ?? "")])),
  );
}

/** The texts that lists hold and are matched against, as letters quote them. */
function spellingsIn(placement: PlacementProblem | undefined): string[] {
  if (!placement) return [];
  const criteria = allCriteria(placement.programmes);
  const listed = [...ofKind("one-of", criteria), ...ofKind("none-of", criteria)].map(({ terms }) => terms);
  const held = columnsMatchedBy(criteria).flatMap((column) => placement.applications.map((one) => one.termsIn(column)));
  return [...listed, ...held].map((terms) => JSON.stringify([...terms.values()]));
}

/** Record lists the meanings, and sheets quote the texts that have one. */
function meaningsIn({ readAs = [] }: Setup, { table, entries }: Roster): string[] {
  if (readAs.length === 0) return [];
  const retyped = entries.flatMap((entry) =>
    rowsOf([entry]).flatMap((row) =>
      table.names.flatMap((name, column) => {
        const text = table.retypedText(row, column);
        return text === undefined ? [] : JSON.stringify([entry.id, name, text]);
      }),
    ),
  );
  return [JSON.stringify(readAs.map(({ column, text, means }) => [column, text, means])), ...retyped];
}

/** Changes whenever the sheets would: with the inputs, but also with names, spellings and withdrawals. */
export function sourceDigest(
  { setup, roster, carried, groupNames, tierNames, placement }: Inputs,
  fingerprint: string,
): string {
  const shown =
    carried.length === 0
      ? []
      : roster.entries.map(({ id, row }) =>
          JSON.stringify([id, carried.map((column) => roster.table.cell(row, column))]),
        );
  const names = [[...roster.categories.keys()], roster.withdrawn, placement?.programmes.map(({ id }) => id) ?? []];
  // Added only where there are any, so that the digests of other rounds stay as they were stored.
  const leftOut = byGround([...roster.leftOut, ...(placement?.closed ?? [])]);
  if (leftOut.length > 0) names.push([JSON.stringify(leftOut)]);
  if (setup.tier !== undefined || setup.cost !== undefined)
    names.push([JSON.stringify([setup.tier, setup.cost, [...tierNames]])]);
  return sha256Hex(
    JSON.stringify([
      fingerprint,
      hashLines(shown.concat(meaningsIn(setup, roster), spellingsIn(placement))),
      groupNames,
      names.map((list) => [...list].sort()),
    ]),
  );
}

/** Whether the sheets whose `sourceDigest` was stored were made from these inputs. */
export function isSourceOf(inputs: Inputs, stored: string): boolean {
  return sourceDigest(inputs, inputFingerprint(inputs)) === stored;
}
