import type { Decision } from "../../decisions.ts";
import { hasKind } from "../../headers.ts";
import { meansNone } from "../../programmes/criteria.ts";
import { candidatesFor, FIT } from "../../recognise/candidates.ts";
import { hasClue } from "../../recognise/clues.ts";
import {
  holdsMinimums,
  holdsNamesOf,
  holdsRequirements,
  measuresNamedIn,
  RosterTerms,
} from "../../recognise/criterion-columns.ts";
import { plainCriterion } from "../../recognise/format-1.ts";
import { profileNamed, type Profile } from "../../recognise/profile.ts";
import type { CriterionColumn, ProgrammeColumns } from "../../setup.ts";
import type { Table } from "../../table.ts";
import { roughNumber } from "../../values/numbers.ts";
import { idleColumns, idleNames, isConfirmed, MOST_OFFERED, type Context } from "../context.ts";

// Columns of the programmes table that may have been missed, or taken for more than they are.

/** The unused columns whose headers speak of places too. */
function otherPlacesIn(context: Context, table: Table): Profile[] {
  const idle = idleNames(context, "programmes");
  return candidatesFor(table, "places").filter(({ name, fit }) => idle.includes(name) && fit >= FIT.byHeader);
}

function askWhichPlaces(context: Context, table: Table, used: string, rivals: Profile[]): void {
  if (rivals.length === 0 || !profileNamed(table, used) || isConfirmed(context, used)) return;
  const others = rivals.map(({ name }) => name);
  const answers = [used, ...others].map((header): Decision => ({ kind: "column", slot: "places", header }));
  context.findings.question("whichPlaces", { at: table.headerRef(rivals[0].column), answers, used, others });
}

/** A header such as "Year" stands on both sheets without saying that it sets a minimum. */
function isDoubtful({ header, use }: CriterionColumn, profile: Profile): boolean {
  if (profile.texts.every(meansNone)) return false;
  if (use === "minimum") return !hasClue(profile.label, "minimum", "score", "grade", "languageTest");
  const saysAllowed = hasKind([header], "category", "allowed") || hasClue(profile.label, "allowed");
  return use === "allowed" && !saysAllowed;
}

function askAboutCriteria(context: Context, table: Table, { criteria }: ProgrammeColumns): void {
  for (const criterion of criteria) {
    const { header, use } = criterion;
    const profile = profileNamed(table, header);
    if (!profile || isConfirmed(context, header) || !isDoubtful(criterion, profile)) continue;
    const answers: Decision[] = [
      { kind: "criterion", ...criterion },
      { kind: "ignore", name: header },
    ];
    context.findings.question(use === "minimum" ? "isMinimum" : "isAllowed", {
      at: table.headerRef(profile.column),
      answers,
      column: header,
    });
  }
}

/** The ways in which an unused column could be a criterion. Undefined if it plainly is none, as Country is. */
function possibleUses(profile: Profile, roster: RosterTerms): Omit<CriterionColumn, "header">[] | undefined {
  const { name, label } = profile;
  if (profile.texts.every(meansNone)) return undefined;
  if (holdsRequirements(profile, roster)) return [{ use: "requirements" }];
  if (holdsNamesOf(profile, roster.ids)) return [{ use: "excluded" }, { use: "ranking" }];
  if (holdsNamesOf(profile, roster.categories)) return [{ use: "allowed" }];
  const named = measuresNamedIn(label, roster);
  const isBound = hasClue(label, "minimum", "languageTest") || /\bgpa\b/i.test(label);
  if (holdsMinimums(profile) && (named.length > 0 || isBound)) {
    const measures = named.length > 0 ? named : roster.measures.map((measure) => measure.name);
    return measures.slice(0, MOST_OFFERED).map((measure) => ({ use: "minimum", of: [measure] }));
  }
  const use = plainCriterion(name, roster.names)?.use;
  const isPlainlyOne = use !== undefined && use !== "minimum" && profile.content !== "number";
  const saysRule = profile.texts.some((text) => /\b(toefl|ielts|toeic|gpa)\b\D{0,20}\d/i.test(text));
  return isBound || isPlainlyOne || saysRule ? [] : undefined;
}

function warnOfUnusedColumns(context: Context, table: Table, roster: RosterTerms, spokenOf: Profile[]): void {
  for (const profile of idleColumns(context, "programmes")) {
    const { name, column } = profile;
    if (spokenOf.some((other) => other.name === name)) continue;
    const uses = possibleUses(profile, roster);
    if (!uses) continue;
    const answers = uses.map((use): Decision => ({ kind: "criterion", header: name, ...use }));
    context.findings.question("notACriterion", {
      at: table.headerRef(column),
      answers: [...answers, { kind: "ignore", name }],
      column: name,
    });
  }
}

function warnOfClosed(context: Context, table: Table, places: string): void {
  const placesColumn = table.find(places) ?? 0;
  const open = table.rows.filter((row) => roughNumber(table.cell(row, placesColumn)));
  for (const { column } of idleColumns(context, "programmes")) {
    for (const row of open) {
      const text = table.text(row, column);
      if (hasClue(text, "closed", "withdrawn"))
        context.findings.warning("looksClosed", { at: table.ref(row, column), text });
    }
  }
}

export function askAboutProgrammes(context: Context, table: Table, columns: ProgrammeColumns): void {
  const { roster } = context.sources;
  if (!roster || columns.places === undefined) return;
  const otherPlaces = otherPlacesIn(context, table);
  askWhichPlaces(context, table, columns.places, otherPlaces);
  askAboutCriteria(context, table, columns);
  warnOfClosed(context, table, columns.places);
  warnOfUnusedColumns(context, table, new RosterTerms(roster, context.setup), otherPlaces);
}
