import { groupBy } from "../../common/collections.ts";
import { isBlank, textOf, type Cell } from "../../common/grid.ts";
import type { Decision } from "../decisions.ts";
import type { ProgrammeNames } from "../programmes/programme-names.ts";
import type { ChoiceShape } from "../setup.ts";
import type { Table } from "../table.ts";
import { roughNumber } from "../values/numbers.ts";
import { ordinalIn, turnIn } from "../values/ordinals.ts";
import { includesName } from "../values/spellings.ts";
import { bare } from "../vocabulary.ts";
import type { Taken } from "./candidates.ts";
import { hasClue } from "./clues.ts";
import { mostly, profilesOf, sampleRows, statedTexts, type Profile } from "./profile.ts";

// Which columns hold choices, and in what shape. A column of programme names holds choices, whatever it is called.

const TEXTS_TRIED = 60;
/** A further choice repeats an earlier one in at most this share of rows. */
const MOST_REPEATED = 0.25;
/** A column numbers the choices if it does so for this share of the applicants who have several. */
const LEAST_NUMBERED = 0.8;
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

function numberIn(header: string): number | undefined {
  // A hint in brackets, as in "Choice 2 (if the first is full)", may hold another number.
  return ordinalIn(isNumberedChoice(header) ? header.replace(/[([].*/, "") : header);
}

/** By the numbers in their headers if each has its own, by their words if none has, and otherwise as they stand. */
export function inChoiceOrder(headers: string[]): string[] {
  const numbered = headers.flatMap((header) => {
    const number = numberIn(header);
    return number === undefined ? [] : { header, number };
  });
  if (numbered.length === 0) return [...headers].sort((a, b) => turnByWords(a) - turnByWords(b));
  const eachHasItsOwn = new Set(numbered.map(({ number }) => number)).size === headers.length;
  if (!eachHasItsOwn) return headers;
  return numbered.sort((a, b) => a.number - b.number).map(({ header }) => header);
}

export function namesProgrammes(profile: Profile, programmes: ProgrammeNames): boolean {
  const namesOne = (text: string): boolean => programmes.split(text).some((name) => programmes.has(name));
  return mostly(statedTexts(profile).slice(0, TEXTS_TRIED), namesOne);
}

function roughTurn(cell: Cell): number | undefined {
  return turnIn(textOf(cell)) ?? roughNumber(cell);
}

/** Headed by a programme's name, above numbers such as 1 or "2nd choice", or above nothing if nobody chose it. */
export function ranksProgramme(profile: Profile, programmes: ProgrammeNames): boolean {
  if (programmes.within(profile.name) === undefined) return false;
  const texts = statedTexts(profile);
  return texts.length === 0 || mostly(texts, (text) => roughTurn(text) !== undefined);
}

/** Headed by a programme's name, above marks such as ◎ and △, whose order the user must give. */
export function marksProgramme(profile: Profile, programmes: ProgrammeNames): boolean {
  return mostly(statedTexts(profile), (text) => /^\D$/u.test(text)) && programmes.within(profile.name) !== undefined;
}

/** A column that shows where someone was placed repeats one of her choices. A further choice does not. */
function addsToChoices(table: Table, extra: Profile, sure: Profile[]): boolean {
  const rows = sampleRows(table).filter((row) => !isBlank(table.cell(row, extra.column)));
  const repeats = rows.filter((row) =>
    sure.some(({ column }) => table.cell(row, column) === table.cell(row, extra.column)),
  );
  return repeats.length <= MOST_REPEATED * rows.length;
}

/** A last choice that nobody filled in, or a column of misspelt names, must still be read. */
function isChoiceByHeader(profile: Profile, naming: Profile[]): boolean {
  const { name, label, content } = profile;
  const number = ordinalIn(label);
  const isNumberTaken = naming.some((other) => other !== profile && ordinalIn(other.label) === number);
  if (isNumberTaken) return false;
  if (isNumberedChoice(name)) return true;
  return content === "blank" && number !== undefined && hasClue(label, "choice") && !hasClue(label, "notes");
}

/** The `sure` columns with those others that stand next to them and hold further choices. */
function withNeighbours(table: Table, sure: Profile[], others: Profile[]): Profile[] {
  const chosen = [...sure];
  const isBeside = ({ column }: Profile): boolean => chosen.some((other) => Math.abs(other.column - column) === 1);
  for (const extra of others) {
    if (!chosen.includes(extra) && isBeside(extra) && addsToChoices(table, extra, chosen)) chosen.push(extra);
  }
  return chosen.sort((a, b) => a.column - b.column);
}

function choiceColumns(table: Table, free: Profile[], programmes: ProgrammeNames): Profile[] {
  const naming = free.filter((profile) => namesProgrammes(profile, programmes));
  const wished = naming.filter(({ label }) => hasClue(label, "choice") || !hasClue(label, "notWish", "notes"));
  const numbered = wished.filter(({ label }) => ordinalIn(label) !== undefined);
  const sure = free.filter((profile) => numbered.includes(profile) || isChoiceByHeader(profile, naming));
  return sure.length === 0 ? wished : withNeighbours(table, sure, wished);
}

/** Each applicant's rows. A row with no id follows on from the one above. */
function rowsPerApplicant(table: Table, idColumn: number): number[][] {
  let id = "";
  const idOf = (row: number): string => {
    id = table.text(row, idColumn) || id;
    return id;
  };
  return [...groupBy(table.rows, idOf).values()];
}

function differIn(table: Table, rows: number[], column: number): boolean {
  return new Set(rows.map((row) => table.cell(row, column))).size === rows.length;
}

/** The column that numbers each applicant's rows from 1. */
function orderColumnOf(table: Table, applicants: number[][]): string | undefined {
  const numbersRows = (rows: number[], column: number): boolean =>
    differIn(table, rows, column) && rows.some((row) => roughTurn(table.cell(row, column)) === 1);
  const numbersMost = ({ column }: Profile): boolean =>
    applicants.filter((rows) => numbersRows(rows, column)).length >= LEAST_NUMBERED * applicants.length;
  return profilesOf(table).find(numbersMost)?.name;
}

/** A row per choice, if applicants have several rows that name different programmes. */
function asRows(table: Table, choice: Profile, id: string | undefined): FoundChoices | undefined {
  const idColumn = table.find(id);
  if (idColumn === undefined) return undefined;
  const applicants = rowsPerApplicant(table, idColumn);
  const withSeveral = applicants.filter((rows) => rows.length > 1 && differIn(table, rows, choice.column));
  if (withSeveral.length === 0) return undefined;
  const order = orderColumnOf(table, withSeveral);
  // A few repeated rows with nothing to number them are more likely forms that were sent twice.
  const areFew = withSeveral.length < applicants.length / 3;
  if (order === undefined && areFew) return undefined;
  return { shape: "rows", columns: [choice.name], order };
}

/** `id` is the header of the table's ids, and `taken` are other headers that have a use. */
export function recogniseChoices(
  table: Table,
  programmes: ProgrammeNames,
  id: string | undefined,
  taken: Taken = [],
): FoundChoices | undefined {
  const free = profilesOf(table).filter(({ name }) => !includesName([id, ...taken], name));
  const naming = choiceColumns(table, free, programmes);
  const ranking = free.filter(
    (profile) => ranksProgramme(profile, programmes) || (naming.length === 0 && marksProgramme(profile, programmes)),
  );
  const moreRankThanName = ranking.length > Math.max(1, naming.length);
  if (moreRankThanName && !naming.some(({ name }) => isNumberedChoice(name))) {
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
