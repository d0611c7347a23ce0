import { hasSameCells, type Grid } from "../../common/grid.ts";
import type { Plan } from "../../intake/setup.ts";
import type { Language } from "../../messages/index.ts";
import { PAPER_KINDS, SEASON_RECORDS, SHEET_KINDS, type SheetKind } from "../../report/sheet.ts";
import type { ColumnAudit } from "../jobs/audit-column.ts";
import type { RunOutput } from "../pipeline/run-output.ts";
import type { Request } from "../saved/book.ts";
import { readBook, readWholeBook } from "../saved/book.ts";
import { planOf, savedIn } from "../saved/in-workbook.ts";
import { timestamp, type Saved } from "../saved/saved.ts";
import { stageOf } from "../saved/stage.ts";
import { readResults } from "../workbook/read-sheets.ts";
import type { OnProgress, Visit } from "../workbook/workbook.ts";
import { compute } from "./compute.ts";
import type { JobInput, JobName, JobOutput, Sent } from "./jobs.ts";

// Reads for a job that writes, and has it computed. One that stops for consent goes on from where it stopped.

export interface Progress {
  step: "reading" | "computing" | "writing";
  fraction?: number;
}

/** The jobs that can change the workbook. */
export type ActionName = "run" | "sendOffers" | "reopen" | "newRound" | "makePapers" | "audit";
type Details<Name extends ActionName> = Omit<JobInput<Name>, "book" | "plan" | "language" | "time">;
export type ActionOutput = Sent<RunOutput> & Pick<ColumnAudit, "verdict">;

export interface WorkedOut {
  request: Request;
  output: ActionOutput;
}

type Asked = { [Name in ActionName]: { name: Name; details: Details<Name> } }[ActionName];

export type Action = Asked & {
  /** Without it, the saved plan is used. */
  draft?: Plan;
  /** The same action as it was proposed to the user, who has now agreed. */
  agreedTo?: WorkedOut;
};

export interface Surroundings {
  language: Language;
  /** Nobody can be asked, so a proposal goes ahead. The workbook is a file in memory, and is read whole. */
  isUnattended: boolean;
  signal: AbortSignal;
  /** Throws if the user has asked to stop. */
  advance: (progress: Progress) => void;
}

/** After offers, a step and a reopening read the sheets that they overwrite only once they go ahead. */
function resultsFor(name: ActionName, saved: Saved | undefined): readonly SheetKind[] {
  if (stageOf(saved).name !== "offersSent" || saved?.sample) return SHEET_KINDS;
  if (name === "run" || name === "reopen") return SEASON_RECORDS;
  return name === "makePapers" ? [...SEASON_RECORDS, ...PAPER_KINDS] : SHEET_KINDS;
}

function holdsDates({ cells }: Grid): boolean {
  return cells.some((row) => row.some((cell) => typeof cell === "object" && cell.kind === "date"));
}

function isSameGrid(then: Grid | undefined, now: Grid): boolean {
  const formOf = (grid: Grid): string => JSON.stringify({ ...grid, cells: undefined });
  return then !== undefined && formOf(then) === formOf(now) && hasSameCells(then, now);
}

/** Whether all that was read both times is the same. Excel does not report every change, so the cells must tell. */
function isUnchanged(then: Request, now: Request): boolean {
  const settingsOf = ({ book, plan, language }: Request): string =>
    JSON.stringify([book.saved, book.repliesSheet, book.grids.length, plan, language]);
  const isSameResult = (kind: SheetKind): boolean => {
    const before = then.book.results[kind];
    const after = now.book.results[kind];
    return !before || !after || isSameGrid(before, after);
  };
  return (
    settingsOf(then) === settingsOf(now) &&
    now.book.grids.every((grid, index) => isSameGrid(then.book.grids[index], grid)) &&
    SHEET_KINDS.every(isSameResult)
  );
}

class Working {
  private readonly onReading: OnProgress = (fraction) => this.surroundings.advance({ step: "reading", fraction });

  constructor(
    private readonly visit: Visit,
    private readonly action: Action,
    private readonly surroundings: Surroundings,
  ) {}

  /** Undefined if anything has changed since she saw it. */
  async resume({ request: then, output }: WorkedOut): Promise<WorkedOut | undefined> {
    const request = await this.read(output.voucher!.reads);
    return isUnchanged(then, request) ? this.finish({ request, output }) : undefined;
  }

  async afresh(): Promise<WorkedOut> {
    const { name, details, agreedTo } = this.action;
    const request = await this.read(resultsFor(name, savedIn(this.visit.survey)));
    const output: ActionOutput = await this.compute(name, { ...request, ...details, time: timestamp(new Date()) });
    const { proposal, voucher } = output;
    if (!voucher) return { request, output };

    const isAgreed = !proposal || this.surroundings.isUnattended || proposal.key === agreedTo?.output.proposal?.key;
    if (!isAgreed) return { request, output };
    const unread = voucher.reads.filter((kind) => !request.book.results[kind]);
    const results = await readResults(this.visit, { results: unread, onProgress: this.onReading });
    const book = { ...request.book, results: { ...request.book.results, ...results } };
    return (await this.finish({ request: { ...request, book }, output })) ?? this.afresh();
  }

  private async read(results: readonly SheetKind[]): Promise<Request> {
    const { visit } = this;
    const { language, isUnattended } = this.surroundings;
    const plan = this.action.draft ?? planOf(visit.survey);
    const book = await (isUnattended
      ? readWholeBook(visit)
      : readBook(visit, plan, { results, onProgress: this.onReading }));
    const isFrom1904 = book.isFrom1904 ?? (book.grids.some(holdsDates) && (await visit.countsFrom1904?.()));
    return { book: { ...book, isFrom1904 }, plan, language };
  }

  /** Undefined if the job's remainder is gone. */
  private async finish({ request, output: { voucher, proposal } }: WorkedOut): Promise<WorkedOut | undefined> {
    const wanted = Object.entries(request.book.results).filter(([kind]) => voucher!.reads.includes(kind as SheetKind));
    const replyBy = this.action.name === "run" ? this.action.details.replyBy : undefined;
    const goAhead = { time: timestamp(new Date()), results: Object.fromEntries(wanted), replyBy };
    const output = await this.compute("finish", { ...goAhead, id: voucher!.id });
    return output && { request, output: { ...output, proposal } };
  }

  private compute<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobOutput<Name>> {
    const { signal, advance } = this.surroundings;
    advance({ step: "computing" });
    return compute(name, input, signal, (fraction) => advance({ step: "computing", fraction }));
  }
}

/** The output has a voucher only if the action waits for the user's consent. */
export async function workOut(visit: Visit, action: Action, surroundings: Surroundings): Promise<WorkedOut> {
  const working = new Working(visit, action, surroundings);
  const resumed = action.agreedTo && (await working.resume(action.agreedTo));
  return resumed ?? working.afresh();
}
