import { existsSync } from "node:fs";
import { basename } from "node:path";
import { parseReference, type Area } from "../../common/address.ts";
import { crop, extentOf, type Grid, inCalendar, onSheet, refIn } from "../../common/grid.ts";
import { CAPACITY_RULES } from "../../engine/groups/capacities.ts";
import type { Findings } from "../../intake/findings.ts";
import { readMeanings } from "../../intake/meanings/meanings-table.ts";
import { rowsHeadedBy } from "../../intake/replies/seen-in.ts";
import { ROLES, type Areas, type Role, type TextMeaning } from "../../intake/setup.ts";
import { commandWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { freeSheetName } from "../../round/workbook/free-names.ts";
import { replaceableSheets } from "../files/imported-sheets.ts";
import { openSource, type Source } from "../files/open-source.ts";
import { CommandError, EXIT } from "../terminal/errors.ts";
import { rangeFlag } from "./answer-flags.ts";
import { listOf } from "./flag-setup.ts";
import type { RoundFlags } from "./flags.ts";
import { namedAmount } from "./pairs.ts";

/** No sheet can have this name. */
const MEANINGS_FILE = "[meanings]";

export interface NamedRanges {
  areas: Areas;
  moreRoster: Area[];
  moreProgrammes: Area[];
}

export interface GivenMeanings {
  meanings: TextMeaning[];
  /** Where they stand, if in the workbook itself. */
  area?: Area;
}

export function isWrittenOut(role: Role, value: string): boolean {
  if (/\.\w+$/.test(value) && existsSync(value)) return false;
  if (role === "budget") return /\d/.test(value) && !/\.[a-z]+$/i.test(value);
  if (role === "capacities") return /^[\d\s.-]*$|[,=]/.test(value);
  return (role === "weights" || role === "statisticWeights") && value.includes("=");
}

/** A list such as "3,3,3" or "Law=2" as the cells that would hold it. */
function cellsOfList(role: Role, value: string, { headers, terms }: Words): string[][] {
  if (role === "budget") return [[terms.budget], [value]];
  const isSeats = role === "capacities";
  const rows = listOf(value)
    .map(namedAmount)
    .map(([name, amount], i) => [name ?? (isSeats ? String(i + 1) : ""), amount]);
  return [isSeats ? [headers.group, headers.capacity] : [headers.category, headers.weight], ...rows];
}

/** Finds the tables that flags name: a sheet or range of the workbook, a file, or a list written out. */
export class FlagRanges {
  /** Sheets from flags and other files. One that has the name of a sheet of the workbook takes its place. */
  readonly added: Grid[] = [];
  /** What to call an added sheet in messages: its flag or file. */
  readonly labels = new Map<string, string>();
  readonly files: string[] = [];

  constructor(
    private readonly source: Source,
    private readonly flags: RoundFlags,
    private readonly words: Words,
    private readonly findings: Findings,
  ) {}

  async named(): Promise<NamedRanges> {
    const areas: Areas = {};
    for (const role of ROLES) {
      const value = this.flags[role];
      const isRule = role === "capacities" && CAPACITY_RULES.some((rule) => rule === value);
      if (typeof value === "string" && !isRule) areas[role] = await this.locate(role, rangeFlag(role), value);
    }
    const moreRoster: Area[] = [];
    for (const value of this.flags.addRoster ?? []) moreRoster.push(await this.locate("roster", "--add-roster", value));
    const moreProgrammes: Area[] = [];
    for (const value of this.flags.addProgrammes ?? [])
      moreProgrammes.push(await this.locate("programmes", "--add-programmes", value));
    return { areas, moreRoster, moreProgrammes };
  }

  /** The workbook's sheets, with those that have been added. */
  grids(): Grid[] {
    return [...new Map([...this.source.grids, ...this.added].map((grid) => [grid.sheet, grid])).values()];
  }

  /** A table that is to become no sheet of its own. It has an area if it stands in the workbook. */
  async tableFor(flag: string, value: string): Promise<{ grid: Grid; area?: Area }> {
    const area = this.inSource(value);
    if (!area) return { grid: await this.openFile(flag, value, value) };
    return {
      grid: crop(
        this.source.grids.find(({ sheet }) => sheet === area.sheet)!,
        area,
      ),
      area,
    };
  }

  /** The one table of weights and bounds. It takes the place of the sheet that --weights has `added`, if any. */
  addWeights(table: Pick<Grid, "cells" | "decimalComma">, label: string, added: Area | undefined): Area {
    const index = this.added.findIndex(({ sheet }) => sheet === added?.sheet);
    if (index >= 0) this.added.splice(index, 1);
    return this.add("weights", { sheet: this.words.inputTabs.weights, top: 0, left: 0, ...table }, label);
  }

  /** A sheet of the workbook, or a file. A file's replies are copied to Replies, so it becomes no sheet. */
  async replies(): Promise<Grid | undefined> {
    const { source, flags, findings } = this;
    if (flags.replies === undefined) return undefined;
    const wanted = flags.replies.toLowerCase();
    const own = source.grids.find(({ sheet }) => sheet.toLowerCase() === wanted);
    const grid = own ?? onSheet(await this.openFile("--replies", flags.replies, ""), basename(flags.replies));
    if (!own) this.labels.set(grid.sheet, flags.replies);
    for (const header of [flags.replyId, flags.replyColumn]) {
      if (header !== undefined && rowsHeadedBy(header, grid).length === 0)
        findings.problem("columnMissing", { at: refIn(grid, 0, 0), header, candidates: [] });
    }
    return grid;
  }

  /** The setup keeps them, so a file of them becomes no sheet of the workbook. */
  async meanings(): Promise<GivenMeanings> {
    const { source, flags, findings } = this;
    if (flags.meanings === undefined) return { meanings: [] };
    const area = this.inSource(flags.meanings);
    if (area) {
      const grid = source.grids.find(({ sheet }) => sheet === area.sheet)!;
      return { meanings: readMeanings(crop(grid, area), findings), area };
    }
    const grid = await this.openFile("--meanings", flags.meanings, flags.meanings);
    this.labels.set(MEANINGS_FILE, flags.meanings);
    return { meanings: readMeanings({ ...grid, sheet: MEANINGS_FILE }, findings) };
  }

  private inSource(value: string): Area | undefined {
    const { grids, workbook } = this.source;
    const reference = parseReference(value);
    const grid = grids.find(({ sheet }) => sheet.toLowerCase() === (reference?.sheet ?? value).toLowerCase());
    return grid && (workbook || reference) ? { ...(reference ?? extentOf(grid)), sheet: grid.sheet } : undefined;
  }

  private async locate(role: Role, flag: string, value: string): Promise<Area> {
    const { words } = this;
    const area = this.inSource(value);
    if (area) return area;
    const blank = { sheet: words.inputTabs[role], top: 0, left: 0, cells: [] };
    if (isWrittenOut(role, value)) return this.add(role, { ...blank, cells: cellsOfList(role, value, words) }, flag);
    return this.add(role, await this.openFile(flag, value, blank.sheet), value);
  }

  private async openFile(flag: string, path: string, nameIfEmpty: string): Promise<Grid> {
    if (!existsSync(path)) throw new CommandError(commandWords(this.words).notFound(flag, path), EXIT.usage);
    this.files.push(path);
    const { grids, isFrom1904 } = await openSource(path, { encoding: this.flags.encoding }, this.findings, this.words);
    const grid = grids.at(0) ?? { sheet: nameIfEmpty, top: 0, left: 0, cells: [] };
    return inCalendar(grid, { isFrom1904, isTo1904: this.source.isFrom1904 });
  }

  /** Undefined unless the flags replace that role's table. A further part only adds to it. */
  private sheetToReplace(role: Role, grid: Grid): string | undefined {
    const { source, flags, added } = this;
    if (flags[role] === undefined && role !== "weights") return undefined;
    const namedByFlags = [
      ...ROLES.map((one) => flags[one]),
      ...(flags.addRoster ?? []),
      ...(flags.addProgrammes ?? []),
    ];
    const stillRead = [...added, ...namedByFlags.flatMap((value) => (value && this.inSource(value)) || [])];
    const free = replaceableSheets(source, role, grid).filter((name) => !stillRead.some(({ sheet }) => sheet === name));
    return free.includes(grid.sheet) ? grid.sheet : free.at(0);
  }

  private add(role: Role, grid: Grid, label: string): Area {
    const taken = [...this.source.grids, ...this.added, ...Object.values(this.source.results)].map(
      ({ sheet }) => sheet,
    );
    const sheet = this.sheetToReplace(role, grid) ?? freeSheetName(grid.sheet, taken);
    const renamed = onSheet(grid, sheet);
    this.added.push(renamed);
    this.labels.set(sheet, label);
    return extentOf(renamed);
  }
}
