import type { Decision } from "../decisions.ts";
import type { ProgrammeNames } from "../programmes/programme-names.ts";
import { inChoiceOrder, isNumberedChoice, namesProgrammes, ranksProgramme } from "../recognise/choices.ts";
import { hasClue } from "../recognise/clues.ts";
import { profileNamed, type Profile } from "../recognise/profile.ts";
import type { PlacementSetup } from "../setup.ts";
import type { Table } from "../table.ts";
import { ordinalIn } from "../values/ordinals.ts";
import { idleColumns, isConfirmed, type Context } from "./context.ts";

// Choices that may have been missed, and columns that may wrongly have been taken for choices.

/** With fewer lists than this, all may be in one order by chance. */
const FEWEST_LISTS = 8;

function warnOfUnusedChoices(context: Context, role: "roster" | "choices", programmes: ProgrammeNames): void {
  const { choiceShape: shape = "columns", choiceColumns } = context.setup.placement!;
  const table = context.sources[role];
  const holdsTheChoices = role === "choices" || !context.sources.choices;
  for (const profile of idleColumns(context, role)) {
    const { name, column, texts } = profile;
    const byNumbers = texts.length > 0 && ranksProgramme(profile, programmes);
    const isAnotherChoice = isNumberedChoice(name) && !choiceColumns.map(ordinalIn).includes(ordinalIn(name));
    if (!byNumbers && !namesProgrammes(profile, programmes) && !(isAnotherChoice && texts.length > 0)) continue;
    const fitsShape = holdsTheChoices && shape === (byNumbers ? "programme-columns" : "columns");
    const headers = table!.names.filter((other) => other === name || choiceColumns.includes(other));
    const adding: Decision[] = fitsShape
      ? [{ kind: "choices", shape, headers: byNumbers ? headers : inChoiceOrder(headers) }]
      : [];
    const answers: Decision[] = [...adding, { kind: "ignore", name }];
    context.findings.question("choicesUnused", { at: table!.headerRef(column), answers, column: name });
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
    const answers: Decision[] = [
      { kind: "confirm", header: name },
      { kind: "ignore", name },
    ];
    context.findings.question("isChoice", {
      at: table.headerRef(column),
      answers,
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
  const pairs = lists.flatMap((list) => pairsIn(list.slice(0, 10)));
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
  warnOfUnusedChoices(context, "roster", programmes);
  warnOfUnusedChoices(context, "choices", programmes);
  if ((placement.choiceShape ?? "columns") !== "columns") return;
  askAboutUnnumbered(context, table, placement);
  if (placement.choiceColumns.length === 1) askAboutTickBoxes(context, table, placement.choiceColumns[0], programmes);
}

/** For a round that makes groups only. */
export function warnOfChoicesWithoutProgrammes(context: Context): void {
  const isChoice = ({ name, label, content }: Profile): boolean =>
    content === "text" && (isNumberedChoice(name) || (hasClue(label, "choice") && ordinalIn(label) === 1));
  const first = idleColumns(context, "roster").find(isChoice);
  if (!first) return;
  const place = { at: context.sources.roster!.headerRef(first.column), answers: [{ kind: "groupsOnly" } as const] };
  context.findings.warning("choicesWithoutProgrammes", { ...place, column: first.name });
}
