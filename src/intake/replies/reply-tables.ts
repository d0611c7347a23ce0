import { filledCount, isBlank, textOf, type Cell, type Grid } from "../../common/grid.ts";
import { LANGUAGES, wordsFor } from "../../messages/index.ts";
import type { Setup } from "../setup.ts";
import { isSurveyRow } from "../table.ts";
import { includesName, sameName } from "../values/spellings.ts";
import { isHeaderOf, replyIn } from "./reply-words.ts";

// A form's export may be pasted over a sheet of replies or beneath it, so a sheet holds any number of tables.

/** What replies are read against. */
export interface ReplyContext {
  setup: Pick<Setup, "id" | "readAs" | "replyIds" | "replyIdsSeenIn" | "replyColumns">;
  /** The same key for every spelling of an applicant's id, and undefined for any other text. */
  applicantOf: (text: string) => string | undefined;
  /** The same, for a programme or a group. */
  offerOf: (text: string) => string | undefined;
}

/** Rows are indices into the grid. */
export interface HeadedRows {
  headerRow: number;
  headers: string[];
  /** A survey tool's codes, in the row above its questions. */
  codes: string[];
  rows: number[];
}

/** Where the headers ID, Name, Offer and Reply start, if they stand side by side as we write them. Otherwise -1. */
export function startOfOurHeaders(row: readonly Cell[]): number {
  const ours = LANGUAGES.map(wordsFor).map(({ season: { headers } }) => [
    headers.id,
    headers.name,
    headers.offer,
    headers.reply,
  ]);
  return row.findIndex((_, start) => ours.some((names) => names.every((name, i) => textOf(row[start + i]) === name)));
}

export function isReplyByHeader(header: string): boolean {
  return LANGUAGES.some((language) => wordsFor(language).season.headers.replyBy === header);
}

class TableFinder {
  private readonly tables: HeadedRows[] = [];
  private readonly filled: number[];

  constructor(
    private readonly cells: Cell[][],
    private readonly context: ReplyContext,
  ) {
    this.filled = [...cells.keys()].filter((row) => filledCount(cells[row]) > 0 && !isSurveyRow(cells[row]));
  }

  find(): HeadedRows[] {
    const first = this.firstHeader();
    for (const [index, row] of this.filled.entries()) {
      const table = this.tables.at(-1);
      const headers = (): string[] => Array.from(this.cells[row], textOf);
      if (table && this.isSecondHeaderRow(row, table)) {
        Object.assign(table, { headerRow: row, codes: table.headers, headers: headers() });
      } else if (table ? this.startsTable(row, this.filled.at(index + 1), table) : row === first) {
        this.tables.push({ headerRow: row, headers: headers(), codes: [], rows: [] });
      } else table?.rows.push(row);
    }
    return this.tables;
  }

  private isId(cell: Cell | undefined): boolean {
    return !isBlank(cell) && this.context.applicantOf(textOf(cell)) !== undefined;
  }

  private mayBeHeader(row: number): boolean {
    const isLabel = (cell: Cell): boolean =>
      typeof cell === "string" && !this.isId(cell) && !/^[\d\s:/.-]+$/.test(cell) && replyIn(cell) === undefined;
    const cells = this.cells[row];
    return filledCount(cells) >= 2 && cells.every((cell) => isBlank(cell) || isLabel(cell));
  }

  private namesIds(cell: Cell): boolean {
    return isHeaderOf("id", cell) || includesName(this.context.setup.replyIds, textOf(cell));
  }

  private namesBothColumns(row: number): boolean {
    const namesReplies = (cell: Cell): boolean =>
      isHeaderOf("reply", cell) || includesName(this.context.setup.replyColumns, textOf(cell));
    const id = this.cells[row].findIndex((cell) => this.namesIds(cell));
    return id >= 0 && this.cells[row].some((cell, column) => column !== id && namesReplies(cell));
  }

  /** Titles may stand above it, which are narrower. */
  private firstHeader(): number | undefined {
    const firstApplicant = this.cells.findIndex((cells) => cells.some((cell) => this.isId(cell)));
    const above = this.filled.filter((row) => (firstApplicant < 0 || row < firstApplicant) && this.mayBeHeader(row));
    const [widest] = above.toSorted((a, b) => filledCount(this.cells[b]) - filledCount(this.cells[a]));
    const named = this.filled.find((row) => this.mayBeHeader(row) && this.namesBothColumns(row));
    const isUnderCodes =
      named !== undefined && above.includes(named) && this.repeatsAHeader(named, this.cells[named - 1]);
    if (isUnderCodes) return named - 1;
    return named !== undefined && above.includes(named) ? named : (widest ?? named);
  }

  private repeatsAHeader(row: number, headers: readonly Cell[] = []): boolean {
    return this.cells[row].some((cell, column) => !isBlank(cell) && sameName(textOf(cell), textOf(headers[column])));
  }

  private isSecondHeaderRow(row: number, { headerRow, headers, codes }: HeadedRows): boolean {
    if (row !== headerRow + 1 || codes.length > 0 || startOfOurHeaders(headers) >= 0) return false;
    return this.mayBeHeader(row) && (this.repeatsAHeader(row, headers) || isSurveyRow(this.cells[row + 1] ?? []));
  }

  /** Otherwise it is a note, or the row of someone unknown. */
  private startsTable(row: number, next: number | undefined, current: HeadedRows): boolean {
    if (!this.mayBeHeader(row)) return false;
    if (this.namesBothColumns(row)) return true;
    if (next === undefined) return false;
    const [labels, beneath] = [this.cells[row], this.cells[next]];
    if (this.mayBeHeader(next)) return this.repeatsAHeader(next, labels) && this.namesBothColumns(next);
    const headsNext = beneath.every((cell, column) => isBlank(cell) || !isBlank(labels[column]));
    if (!headsNext || !beneath.some((cell) => this.isId(cell))) return false;
    return labels.some((cell) => this.namesIds(cell)) || !this.goesOn(current, beneath);
  }

  /** Whether a row has an id where the table has them, and an offer too if the table has those. */
  private goesOn({ headers, rows }: HeadedRows, cells: Cell[]): boolean {
    const offer = headers.findIndex((header) => isHeaderOf("offer", header));
    const holdsIds = (column: number): boolean =>
      this.namesIds(headers[column] ?? "") || rows.some((row) => this.isId(this.cells[row][column]));
    const hasId = cells.some((cell, column) => this.isId(cell) && holdsIds(column));
    return hasId && (offer < 0 || this.context.offerOf(textOf(cells[offer])) !== undefined);
  }
}

export function tablesIn({ cells }: Grid, context: ReplyContext): HeadedRows[] {
  return new TableFinder(cells, context).find();
}
