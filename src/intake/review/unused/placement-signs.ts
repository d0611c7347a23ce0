import { groupBy } from "../../../common/collections.ts";
import type { Decision } from "../../decisions.ts";
import { meansNone } from "../../programmes/criteria.ts";
import { ProgrammeNames } from "../../programmes/programme-names.ts";
import { inChoiceOrder, isNumberedChoice, namesProgrammes, ranksProgramme } from "../../recognise/choices.ts";
import { hasClue } from "../../recognise/clues.ts";
import {
  holdsMinimums,
  holdsNamesOf,
  holdsRequirements,
  measuresNamedIn,
  RosterTerms,
} from "../../recognise/criterion-columns.ts";
import { plainCriterion } from "../../recognise/format-1.ts";
import type { Profile } from "../../recognise/profile.ts";
import type { Roster } from "../../roster/roster.ts";
import type { ChoiceShape, PlacementSetup } from "../../setup.ts";
import { Table } from "../../table.ts";
import { roughNumber } from "../../values/numbers.ts";
import { ordinalIn } from "../../values/ordinals.ts";
import { criteriaByContent } from "../content.ts";
import { idleColumns, type Context } from "../context.ts";
import { holdsTicks, tickAnswers } from "../criteria/ticks.ts";
import { otherPlacesIn } from "../guesses/programmes.ts";
import type { SignAt } from "./sign.ts";

// Unused columns that look like choices, criteria or a note that a programme is closed.

/** The shape of the choices that an unused column seems to hold, if it does. */
function shapeOfUnused(profile: Profile, choiceColumns: string[], programmes: ProgrammeNames): ChoiceShape | undefined {
  const { name, texts } = profile;
  if (texts.length === 0) return undefined;
  if (ranksProgramme(profile, programmes)) return "programme-columns";
  const isAnotherChoice = isNumberedChoice(name) && !choiceColumns.map(ordinalIn).includes(ordinalIn(name));
  return isAnotherChoice || namesProgrammes(profile, programmes) ? "columns" : undefined;
}

/** Of the roster, and of the table of choices if there is one. */
export function choiceSigns(context: Context, placement: PlacementSetup, programmes: ProgrammeNames): SignAt[] {
  const { choiceShape = "columns", choiceColumns } = placement;
  if (choiceColumns.length === 0 || context.setup.layout === "columns") return [];
  const signsIn = (role: "roster" | "choices", table: Table): SignAt[] =>
    idleColumns(context, role).flatMap((profile) => {
      const shape = shapeOfUnused(profile, choiceColumns, programmes);
      if (!shape) return [];
      const { name, column } = profile;
      const answers: Decision[] = [{ kind: "ignore", name }];
      const holdsTheChoices = role === "choices" || !context.sources.choices;
      if (holdsTheChoices && shape === choiceShape) {
        const headers = table.names.filter((other) => other === name || choiceColumns.includes(other));
        answers.unshift({ kind: "choices", shape, headers: shape === "columns" ? inChoiceOrder(headers) : headers });
      }
      return { sign: { kind: "choices", column: name }, at: table.headerRef(column), answers };
    });
  const { roster, choices } = context.sources;
  return [...(roster ? signsIn("roster", roster) : []), ...(choices ? signsIn("choices", choices) : [])];
}

function isHeadedAsChoice({ name, label, content }: Profile): boolean {
  const isFirstChoice = hasClue(label, "choice") && ordinalIn(label) === 1;
  return content === "text" && (isNumberedChoice(name) || isFirstChoice);
}

/** For a round that makes groups only. */
export function loneChoiceSigns(context: Context, { table }: Roster): SignAt[] {
  const first = idleColumns(context, "roster").find(isHeadedAsChoice);
  if (!first) return [];
  const sign = { kind: "choicesAlone", column: first.name } as const;
  return [{ sign, at: table.headerRef(first.column), answers: [{ kind: "groupsOnly" }] }];
}

function looksLikeCriterion(profile: Profile, roster: RosterTerms): boolean {
  const { name, label, texts, content } = profile;
  if (texts.every(meansNone)) return false;
  const namesRoster = [roster.ids, roster.categories].some((known) => holdsNamesOf(profile, known));
  if (namesRoster || holdsRequirements(profile, roster)) return true;
  if (holdsMinimums(profile) && measuresNamedIn(label, roster).length > 0) return true;
  const use = plainCriterion(name, roster.names)?.use;
  const isPlainlyOne = use !== undefined && use !== "minimum" && content !== "number";
  const isBound = hasClue(label, "minimum", "languageTest") || /\bgpa\b/i.test(label);
  return isPlainlyOne || isBound || texts.some((text) => /\b(toefl|ielts|toeic|gpa)\b\D{0,20}\d/i.test(text));
}

function closedSigns(table: Table, { name, column }: Profile, openRows: number[]): SignAt[] {
  const byText = groupBy(openRows, (row) => table.text(row, column));
  const closing = [...byText].filter(([text]) => hasClue(text, "closed", "withdrawn"));
  return closing.map(([text, rows]) => ({
    sign: { kind: "closed", column: name, text },
    at: table.ref(rows[0], column),
    answers: [
      { kind: "leaveOut", header: name, text },
      { kind: "ignore", name },
    ],
  }));
}

export function programmeSigns(context: Context, { programmes }: PlacementSetup, roster: RosterTerms): SignAt[] {
  const table = context.sources.programmes;
  const places = table?.find(programmes?.places);
  if (!table || places === undefined) return [];
  const openRows = table.rows.filter((row) => roughNumber(table.cell(row, places)));
  // These are asked about as rivals of the places.
  const otherPlaces = otherPlacesIn(context, table).map(({ name }) => name);
  return idleColumns(context, "programmes").flatMap((profile) => {
    const { name, column } = profile;
    const closed = closedSigns(table, profile, openRows);
    if (roster.categories.has(name) && holdsTicks(profile)) {
      return {
        sign: { kind: "categoryColumn", column: name },
        at: table.headerRef(column),
        answers: [...tickAnswers(name, profile.texts), { kind: "ignore", name }],
      } satisfies SignAt;
    }
    if (otherPlaces.includes(name) || !looksLikeCriterion(profile, roster)) return closed;
    const uses = criteriaByContent(profile, roster).map((use): Decision => ({ kind: "criterion", ...use }));
    const answers: Decision[] = [...uses, { kind: "ignore", name }];
    return [...closed, { sign: { kind: "criterion", column: name }, at: table.headerRef(column), answers }];
  });
}
