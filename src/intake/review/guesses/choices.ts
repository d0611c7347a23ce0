import type { Decision } from "../../decisions.ts";
import type { ProgrammeNames } from "../../programmes/programme-names.ts";
import { inChoiceOrder, isNumberedChoice, namesProgrammes, ranksProgramme } from "../../recognise/choices.ts";
import { hasClue } from "../../recognise/clues.ts";
import { profileNamed, type Profile } from "../../recognise/profile.ts";
import type { Roster } from "../../roster/roster.ts";
import type { ChoiceShape, PlacementSetup } from "../../setup.ts";
import type { Table } from "../../table.ts";
import { ordinalIn } from "../../values/ordinals.ts";
import { confirmOrIgnore, idleColumns, isConfirmed, type Context } from "../context.ts";

// Choices that may have been missed, and columns that may wrongly have been taken for choices.

/** With fewer lists than this, all may be in one order by chance. */
const FEWEST_LISTS = 8;
/** A list is compared pair by pair, so only this far. */
const MOST_COMPARED = 10;

/** The shape of the choices that an unused column seems to hold, if it does. */
function shapeOfUnused(profile: Profile, choiceColumns: string[], programmes: ProgrammeNames): ChoiceShape | undefined {
  const { name, texts } = profile;
  if (texts.length === 0) return undefined;
  if (ranksProgramme(profile, programmes)) return "programme-columns";
  const isAnotherChoice = isNumberedChoice(name) && !choiceColumns.map(ordinalIn).includes(ordinalIn(name));
  return isAnotherChoice || namesProgrammes(profile, programmes) ? "columns" : undefined;
}

function askAboutUnused(
  context: Context,
  role: "roster" | "choices",
  placement: PlacementSetup,
  programmes: ProgrammeNames,
): void {
  const table = context.sources[role];
  if (!table) return;
  const { choiceShape = "columns", choiceColumns } = placement;
  const holdsTheChoices = role === "choices" || !context.sources.choices;
  for (const profile of idleColumns(context, role)) {
    const shape = shapeOfUnused(profile, choiceColumns, programmes);
    if (!shape) continue;
    const { name, column } = profile;
    const answers: Decision[] = [];
    if (holdsTheChoices && shape === choiceShape) {
      const headers = table.names.filter((other) => other === name || choiceColumns.includes(other));
      answers.push({ kind: "choices", shape, headers: shape === "columns" ? inChoiceOrder(headers) : headers });
    }
    answers.push({ kind: "ignore", name });
    context.findings.question("choicesUnused", { at: table.headerRef(column), answers, column: name });
  }
}

/** Beside "Choice 1" and "Choice 2", a column with no number may be a third choice or something else. */
function askAboutUnnumbered(context: Context, table: Table, { choiceColumns }: PlacementSetup): void {
  const profiles = choiceColumns.flatMap((header) => profileNamed(table, header) ?? []);
  const numbers = profiles.flatMap(({ label }) => ordinalIn(label) ?? []);
  if (!numbers.includes(1)) return;
  for (const { name, label, column } of profiles) {
    const isLabelled = ordinalIn(label) !== undefined || hasClue(label, "choice") || label === "";
    if (isLabelled || isConfirmed(context, name)) continue;
    context.findings.question("isChoice", {
      at: table.headerRef(column),
      answers: confirmOrIgnore(name),
      column: name,
      number: choiceColumns.indexOf(name) + 1,
    });
  }
}

/** A form's tick boxes come out in the form's order, whatever the applicant prefers. */
function isAlwaysInOneOrder({ texts }: Profile, programmes: ProgrammeNames): boolean {
  const lists = texts.map((text) => programmes.split(text)).filter(({ length }) => length > 1);
  const pairsIn = (list: string[]): string[][] =>
    list.flatMap((first, i) => list.slice(i + 1).map((second) => [first, second]));
  const pairs = lists.flatMap((list) => pairsIn(list.slice(0, MOST_COMPARED)));
  const seen = new Set(pairs.map((pair) => pair.join("\n")));
  return lists.length >= FEWEST_LISTS && pairs.every(([first, second]) => !seen.has(`${second}\n${first}`));
}

function askAboutTickBoxes(context: Context, table: Table, header: string, programmes: ProgrammeNames): void {
  const profile = profileNamed(table, header);
  if (!profile || isConfirmed(context, header) || !isAlwaysInOneOrder(profile, programmes)) return;
  const answers: Decision[] = [{ kind: "confirm", header }];
  context.findings.question("tickBoxes", { at: table.headerRef(profile.column), answers, column: header });
}

export function askAboutChoices(context: Context, placement: PlacementSetup, programmes: ProgrammeNames): void {
  const table = context.sources.choices ?? context.sources.roster;
  if (!table || placement.choiceColumns.length === 0 || context.setup.layout === "columns") return;
  askAboutUnused(context, "roster", placement, programmes);
  askAboutUnused(context, "choices", placement, programmes);
  if ((placement.choiceShape ?? "columns") !== "columns") return;
  askAboutUnnumbered(context, table, placement);
  if (placement.choiceColumns.length === 1) askAboutTickBoxes(context, table, placement.choiceColumns[0], programmes);
}

function isHeadedAsChoice({ name, label, content }: Profile): boolean {
  const isFirstChoice = hasClue(label, "choice") && ordinalIn(label) === 1;
  return content === "text" && (isNumberedChoice(name) || isFirstChoice);
}

/** For a round that makes groups only. */
export function warnOfChoicesWithoutProgrammes(context: Context, { table }: Roster): void {
  const first = idleColumns(context, "roster").find(isHeadedAsChoice);
  if (!first) return;
  const answers: Decision[] = [{ kind: "groupsOnly" }];
  context.findings.warning("choicesWithoutProgrammes", {
    at: table.headerRef(first.column),
    answers,
    column: first.name,
  });
}
