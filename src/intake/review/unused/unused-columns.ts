import type { CountedValue, Unused } from "../../../messages/reading-facts.ts";
import type { Decision } from "../../decisions.ts";
import { bothDirections, isHeadedAs, usualDirection } from "../../recognise/candidates.ts";
import { RosterTerms } from "../../recognise/criterion-columns.ts";
import { holdsCounts, profileNamed, type Profile } from "../../recognise/profile.ts";
import type { Setup } from "../../setup.ts";
import { Table } from "../../table.ts";
import { fold, includesName } from "../../values/spellings.ts";
import type { TableAccount, TableRole } from "../account.ts";
import { couldBeCategories, couldBeIds, couldBeOrder, criteriaByContent } from "../content.ts";
import type { Context } from "../context.ts";
import { isPlainName } from "../plain-names.ts";
import { shownPart, TEXTS_SHOWN, type Item } from "./item.ts";

// The columns of the tables in use that decide nothing, each with its values and what it could be used for.

/** Counting stops taking in new values here, so a column of a million names costs no memory. */
const MOST_COUNTED = 200;
/** A column with no more values than this may mark who takes part. */
const FEW_VALUES = 6;
/** One with as few is watched for new values, even if none of them prevails. */
const FLAG_VALUES = 3;

/** The commonest first. */
export function valuesOf(table: Table, column: number): CountedValue[] {
  const values = new Map<string, CountedValue>();
  for (const row of table.rows) {
    const text = table.text(row, column);
    const known = values.get(text);
    if (known) known.count++;
    else if (values.size < MOST_COUNTED) values.set(text, { text, count: 1, cell: table.ref(row, column) });
  }
  return [...values.values()].sort((a, b) => b.count - a.count);
}

function isMostlyAlike(values: CountedValue[], rows: number): boolean {
  return values.length <= FLAG_VALUES || (values.length < MOST_COUNTED && values[0].count >= rows / 2);
}

function rosterUses(profile: Profile, { layout }: Setup): Decision[] {
  const { name: header, label } = profile;
  const uses: Decision[] = [];
  if (layout === "rows" && couldBeOrder(profile)) uses.push(...bothDirections(header, usualDirection(label)));
  if (layout === "rows" && couldBeCategories(profile)) uses.push({ kind: "column", slot: "category", header });
  if (couldBeIds(profile)) uses.push({ kind: "column", slot: "id", header });
  return uses;
}

/** Any column could hold these, so only its header makes the offer. */
function ruleUses(profile: Profile, setup: Setup): Decision[] {
  const slots = (["tier", "cost"] as const).filter((slot) => setup[slot] === undefined && isHeadedAs(profile, slot));
  return slots.map((slot) => ({ kind: "column", slot, header: profile.name }));
}

function programmeUses(profile: Profile, roster: RosterTerms | undefined): Decision[] {
  const criteria = roster ? criteriaByContent(profile, roster) : [];
  const uses = criteria.map((criterion): Decision => ({ kind: "criterion", ...criterion }));
  if (holdsCounts(profile)) uses.unshift({ kind: "column", slot: "places", header: profile.name });
  return uses;
}

function usesOf(context: Context, role: TableRole, profile: Profile, values: CountedValue[]): Decision[] {
  if (role === "choices" || role === "rankings" || (role === "roster" && context.setup.layout === "columns")) return [];
  // The rarest is the likeliest to mark an exception.
  const marks = values.length > 1 && values.length < MOST_COUNTED ? values.toReversed().slice(0, FEW_VALUES) : [];
  const leavingOut = marks.map(({ text }): Decision => ({ kind: "leaveOut", header: profile.name, text }));
  const others = role === "roster" ? rosterUses(profile, context.setup) : programmeUses(profile, context.terms);
  const mayBeMarks = values.length <= FEW_VALUES;
  const rules = role === "roster" ? ruleUses(profile, context.setup) : [];
  return [...rules, ...(mayBeMarks ? [...leavingOut, ...others] : [...others, ...leavingOut])];
}

function itemOf(context: Context, role: TableRole, table: Table, profile: Profile): Item[] {
  const { name, column } = profile;
  const values = valuesOf(table, column);
  if (values.every(({ text }) => text === "")) return [];
  return [
    {
      key: `${role} ${fold(name)}`,
      unused: describeColumn(name, values, false),
      at: table.headerRef(column),
      uses: usesOf(context, role, profile, values),
      watched: isMostlyAlike(values, table.rows.length) ? values : undefined,
    },
  ];
}

export function describeColumn(name: string, values: CountedValue[], areNew: boolean): Unused {
  const shown = values.slice(0, values.length <= FEW_VALUES ? FEW_VALUES : TEXTS_SHOWN);
  const shortened = shown.map((value) => ({ ...value, text: shownPart(value.text) }));
  return { what: "column", name, values: shortened, hasMore: shown.length < values.length, areNew };
}

/** `columns` are one table's, with their uses. */
export function unusedColumns(context: Context, { role, columns }: TableAccount): Item[] {
  const table = context.sources[role];
  if (!table) return [];
  const unused = columns.filter(({ name, uses }) => uses.length === 0 && !includesName(context.setup.ignored, name));
  const profiles = unused.flatMap(({ name }) => profileNamed(table, name) ?? []);
  const listed = profiles.filter(({ label }) => !isPlainName(label, "harmless"));
  return listed.flatMap((profile) => itemOf(context, role, table, profile));
}
