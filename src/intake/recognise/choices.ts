import { groupBy } from "../../common/collections.ts";
import { isBlank, textOf } from "../../common/grid.ts";
import type { Decision } from "../decisions.ts";
import { meansNone } from "../programmes/criteria.ts";
import type { ProgrammeNames } from "../programmes/programme-names.ts";
import type { ChoiceShape } from "../setup.ts";
import type { Table } from "../table.ts";
import { roughNumber } from "../values/numbers.ts";
import { ordinalIn, turnIn } from "../values/ordinals.ts";
import { includesName } from "../values/spellings.ts";
import { bare } from "../vocabulary.ts";
import { hasClue } from "./clues.ts";
import { profilesOf, sampleRows, type Profile } from "./profile.ts";

// Which columns hold choices, and in what shape. A column of programme names holds choices, whatever it is called.

const TEXTS_TRIED = 60;
const NUMBERED_CHOICE =
  /^((choice|preference|pref|option|志望|希望)\d+|第?(\d+(st|nd|rd|th)?|[一二三四五六七八九十]|first|second|third|[a-z]{3,5}th)(choice|preference|志望|希望)校?)$/;

export interface FoundChoices {
  shape: ChoiceShape;
  columns: string[];
  order?: string;
}

/** "Choice 2" or "第2志望", and nothing more. */
export function isNumberedChoice(header: string): boolean {
  return NUMBERED_CHOICE.test(bare(header));
}

/** "Preferred" comes before "Backup", and that before "Last resort". */
function turnByWords(header: string): number {
  if (hasClue(header, "lastChoice")) return 4;
  if (hasClue(header, "laterChoice")) return 3;
  return hasClue(header, "firstChoice") ? 1 : 2;
}

/** By the numbers in their headers if each has its own, by their words if none has, and otherwise as they stand. */
export function inChoiceOrder(headers: string[]): string[] {
  const numbers = headers.map((header) => ordinalIn(isNumberedChoice(header) ? header.replace(/[([].*/, "") : header));
  if (numbers.every((number) => number === undefined))
    return [...headers].sort((a, b) => turnByWords(a) - turnByWords(b));
  if (numbers.includes(undefined) || new Set(numbers).size < numbers.length) return headers;
  return [...headers].sort((a, b) => numbers[headers.indexOf(a)]! - numbers[headers.indexOf(b)]!);
}

export function namesProgrammes({ texts }: Profile, programmes: ProgrammeNames): boolean {
  const tried = texts.filter((text) => !meansNone(text)).slice(0, TEXTS_TRIED);
  const naming = tried.filter((text) => programmes.split(text).some((name) => programmes.find(name) !== undefined));
  return naming.length > 0 && naming.length >= tried.length / 2;
}

/** Headed by a programme's name, above numbers such as 1 or "2nd choice". */
export function ranksProgramme({ name, texts }: Profile, programmes: ProgrammeNames): boolean {
  if (programmes.within(name) === undefined) return false;
  const said = texts.filter((text) => !meansNone(text));
  return said.filter((text) => (turnIn(text) ?? roughNumber(text)) !== undefined).length >= said.length / 2;
}

/** A column that shows where someone was placed repeats one of her choices. A further choice does not. */
function addsToChoices(table: Table, extra: Profile, sure: Profile[]): boolean {
  const rows = sampleRows(table).filter((row) => !isBlank(table.cell(row, extra.column)));
  const repeats = rows.filter((row) =>
    sure.some(({ column }) => table.cell(row, column) === table.cell(row, extra.column)),
  );
  return repeats.length <= rows.length / 4;
}

function choiceColumns(table: Table, free: Profile[], programmes: ProgrammeNames): Profile[] {
  const naming = free.filter((profile) => namesProgrammes(profile, programmes));
  const numberOf = ({ label }: Profile): number | undefined => ordinalIn(label);
  // A last choice that nobody filled in, or a column of misspelt names, must still be read.
  const headedSo = free.filter((profile) => {
    const isEmptyChoice =
      profile.content === "blank" && hasClue(profile.label, "choice") && !hasClue(profile.label, "notes");
    const isTaken = naming.some((other) => other !== profile && numberOf(other) === numberOf(profile));
    return (isNumberedChoice(profile.name) || (isEmptyChoice && numberOf(profile) !== undefined)) && !isTaken;
  });
  const wished = naming.filter(({ label }) => hasClue(label, "choice") || !hasClue(label, "notWish", "notes"));
  const sure = free.filter(
    (profile) => headedSo.includes(profile) || (wished.includes(profile) && numberOf(profile) !== undefined),
  );
  if (sure.length === 0) return wished;
  const chosen = [...sure];
  const isBeside = ({ column }: Profile): boolean => chosen.some((other) => Math.abs(other.column - column) === 1);
  for (const extra of wished) {
    if (!chosen.includes(extra) && isBeside(extra) && addsToChoices(table, extra, chosen)) chosen.push(extra);
  }
  return chosen.sort((a, b) => a.column - b.column);
}

/** Each applicant's rows. A row with no id follows on from the one above. */
function rowsPerApplicant(table: Table, idColumn: number): number[][] {
  let id = "";
  const idOf = (row: number): string => {
    id = textOf(table.cell(row, idColumn)) || id;
    return id;
  };
  return [...groupBy(table.rows, idOf).values()];
}

/** A row per choice, if applicants have several rows that name different programmes. */
function asRows(table: Table, choice: Profile, id: string | undefined): FoundChoices | undefined {
  const idColumn = id === undefined ? undefined : table.find(id);
  const applicants = idColumn === undefined ? [] : rowsPerApplicant(table, idColumn);
  const differIn = (rows: number[], column: number): boolean =>
    new Set(rows.map((row) => table.cell(row, column))).size === rows.length;
  const several = applicants.filter((rows) => rows.length > 1 && differIn(rows, choice.column));
  if (several.length === 0) return undefined;
  const turnOf = (row: number, column: number): number | undefined =>
    turnIn(textOf(table.cell(row, column))) ?? roughNumber(table.cell(row, column));
  const countsChoices = ({ column }: Profile): boolean => {
    const fromOne = several.filter((rows) => differIn(rows, column) && rows.some((row) => turnOf(row, column) === 1));
    return fromOne.length >= 0.8 * several.length;
  };
  const order = profilesOf(table).find(countsChoices)?.name;
  // A few repeated rows with nothing to number them are more likely forms that were sent twice.
  if (order === undefined && several.length < applicants.length / 3) return undefined;
  return { shape: "rows", columns: [choice.name], order };
}

/** `id` is the header of the table's ids, and `taken` are other headers that have a use. */
export function recogniseChoices(
  table: Table,
  programmes: ProgrammeNames,
  id: string | undefined,
  taken: (string | undefined)[] = [],
): FoundChoices | undefined {
  const takenNames = [id, ...taken].filter((name) => name !== undefined);
  const free = profilesOf(table).filter(({ name }) => !includesName(takenNames, name));
  const naming = choiceColumns(table, free, programmes);
  const ranking = free.filter((profile) => ranksProgramme(profile, programmes));
  if (ranking.length > 1 && ranking.length > naming.length && !naming.some(({ name }) => isNumberedChoice(name))) {
    return { shape: "programme-columns", columns: ranking.map(({ name }) => name) };
  }
  if (naming.length === 0) return undefined;
  const rows = naming.length === 1 ? asRows(table, naming[0], id) : undefined;
  return rows ?? { shape: "columns", columns: inChoiceOrder(naming.map(({ name }) => name)) };
}

/** What could be answered when no column of choices is chosen. */
export function choiceAnswers(table: Table, programmes: ProgrammeNames): Extract<Decision, { kind: "choices" }>[] {
  const found = recogniseChoices(table, programmes, undefined);
  if (found) return [{ kind: "choices", shape: found.shape, headers: found.columns }];
  const hinted = profilesOf(table).filter(
    ({ label, content }) => content === "text" && hasClue(label, "choice", "programme"),
  );
  const headers = inChoiceOrder(hinted.map(({ name }) => name));
  return headers.length > 0 ? [{ kind: "choices", shape: "columns", headers }] : [];
}
