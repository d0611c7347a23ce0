import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { memoized } from "../../common/collections.ts";
import { canonicalText, sha256Hex } from "../../engine/ticket.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { fold } from "../../intake/values/spellings.ts";
import type { RoundResult } from "../../report/round-result.ts";

// Published fingerprints are permanent. docs/verifying.md specifies these bytes, and a test holds it to them.

type Field = string | number | undefined;
const LINES_PER_UPDATE = 2000;

/** SHA-256 of the lines in sorted order, each ended by a line feed. */
export function hashLines(lines: string[]): string {
  const hash = sha256.create();
  lines.sort();
  for (let from = 0; from < lines.length; from += LINES_PER_UPDATE) {
    hash.update(utf8ToBytes(`${lines.slice(from, from + LINES_PER_UPDATE).join("\n")}\n`));
  }
  return bytesToHex(hash.digest());
}

/** A JSON array of strings in ASCII, so that every language sorts and encodes it alike. */
function line(fields: Field[]): string {
  const json = JSON.stringify(fields.map((field) => String(field ?? "")));
  return json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

const idOf = (id: string): string => canonicalText(id) ?? id;

export function inputFingerprint({ setup, roster, problem, placement }: Inputs): string {
  const name = memoized(fold);
  const lines: string[] = [];
  const add = (fields: Field[]): void => void lines.push(line(fields));
  add(["protocol", problem.protocol, problem.statistic]);
  add(["order", ...(setup.layout === "rows" ? setup.order.map(({ best }) => best) : ["lowest"])]);
  problem.capacities.forEach((capacity, index) => add(["capacity", index + 1, capacity]));
  for (const [kind, weights] of [
    ["weight", problem.weights],
    ["statistic-weight", problem.statisticWeights],
  ] as const) {
    for (const [category, weight] of Object.entries(weights ?? {}))
      if (weight !== "1") add([kind, name(category), weight]);
  }
  for (const { id, category, speed, tieBreaker, values } of roster.entries) {
    add(["applicant", idOf(id), name(category), speed, tieBreaker, ...values]);
  }
  if (!placement) return hashLines(lines);

  add(["score-weights", ...placement.scoreColumns.map(({ weight }) => weight)]);
  const criteria = new Set(placement.programmes.flatMap(({ minimums }) => minimums.flat().map(({ column }) => column)));
  for (const { id, scores, choices, valueIn } of placement.applications) {
    add(["scores", idOf(id), ...scores]);
    add(["choices", idOf(id), ...choices.map(name)]);
    for (const column of criteria) add(["value", idOf(id), name(column), valueIn(column)]);
  }
  for (const { id, places, minimums, categories, excluded, ranking } of placement.programmes) {
    add(["programme", name(id), places]);
    for (const options of minimums)
      add(["minimum", name(id), ...options.flatMap(({ column, minimum }) => [name(column), minimum])]);
    for (const category of categories ?? []) add(["allowed", name(id), name(category)]);
    for (const applicant of excluded) add(["excluded", name(id), idOf(applicant)]);
    if (ranking) add(["ranking", name(id), ...Array.from(ranking, idOf)]);
  }
  return hashLines(lines);
}

export function resultFingerprint({ ids, result, placement }: RoundResult): string {
  const name = memoized(fold);
  return hashLines(
    ids.map((id) => line([idOf(id), result.group(id), name(placement?.settled?.programmeOf(id) ?? "")])),
  );
}

/** Changes whenever the sheets would: with the inputs, but also with names, spellings and withdrawals. */
export function sourceDigest({ roster, carried, groupNames, placement }: Inputs, fingerprint: string): string {
  const shown =
    carried.length === 0
      ? []
      : roster.entries.map(({ id, row }) =>
          JSON.stringify([id, carried.map((column) => roster.table.cell(row, column))]),
        );
  const names = [[...roster.categories.keys()], roster.withdrawn, placement?.programmes.map(({ id }) => id) ?? []];
  return sha256Hex(JSON.stringify([fingerprint, hashLines(shown), groupNames, names.map((list) => [...list].sort())]));
}
