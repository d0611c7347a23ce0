import type { Area } from "../../common/address.ts";
import type { FindingGroup } from "../../intake/findings.ts";
import { rangesIn, type Plan } from "../../intake/setup.ts";
import { wordsFor, type Words } from "../../messages/index.ts";
import { SHEET_KINDS, type PaperKind, type SheetKind } from "../../report/sheet.ts";
import type { ColumnAudit } from "../jobs/audit-column.ts";
import type { JobInput, JobName, JobOutput } from "../jobs/jobs.ts";
import type { RecomputeRequest } from "../jobs/recompute.ts";
import type { RunOutput } from "../jobs/run.ts";
import type { Proposal } from "../pipeline/proposal.ts";
import type { Change } from "../pipeline/sheets/changes.ts";
import { trialSeed } from "../pipeline/trial.ts";
import { readBook, type Request } from "../saved/book.ts";
import type { DrawRequest } from "../saved/history.ts";
import { planOf, savedIn } from "../saved/in-workbook.ts";
import { AUTHOR } from "../saved/publish.ts";
import { timestamp, type Saved } from "../saved/saved.ts";
import { addInputSheets, gridOfInputs, type InputSheet } from "../workbook/add-inputs.ts";
import { extendedToFoot, readDisplays, readForGuessing } from "../workbook/read-sheets.ts";
import { Cancelled, describeFailure, Refusal } from "../workbook/refusals.ts";
import { currentSurvey, type Survey, type Visit, type Workbook } from "../workbook/workbook.ts";
import { compute } from "./compute.ts";
import type { LanguageChoice } from "./language.ts";
import { readComputeWrite, type Outcome, type Progress, type WritingJob, type WritingOutput } from "./writing-job.ts";

/** How long a co-author's unfinished run is taken to be still going. */
const CO_AUTHOR_PATIENCE = 5 * 60_000;

export interface SessionState {
  /** Missing until the workbook has been read once. */
  workbook?: { saved?: Saved; plan?: Plan; resultSheets: Map<SheetKind, string>; inputSheetIds: string[] };
  busy?: Progress;
  /** From the latest action. */
  findings: FindingGroup[];
  /** From the latest run that finished. */
  finished?: { changes?: Change[]; copies: string[] };
  /** What the latest action would do, once the user agrees. */
  proposed?: { proposal: Proposal; reopens: boolean; agree: () => Promise<boolean> };
}

/** The jobs that write nothing. */
type Question = Exclude<JobName, "guess" | "run" | "audit" | "sendOffers" | "reopen" | "newRound" | "makePapers">;

/** An action on the round. `time` is when it starts, and `agreedTo` is the proposal that the user has seen. */
type Action = (
  request: Request & { time: string; asksFirst: true; agreedTo?: string },
  signal: AbortSignal,
) => Promise<RunOutput>;

const RESULTS_NEEDED: Partial<Record<Question, readonly SheetKind[]>> = {
  verify: SHEET_KINDS,
  explain: ["log", "frozen"],
  programmeList: ["log", "frozen"],
};

/** What a user can ask of one workbook, and how the latest run stands. The screens and the ribbon share one. */
export class Session {
  private state: SessionState = { findings: [] };
  private readonly listeners = new Set<() => void>();
  private cancellation = new AbortController();
  private coAuthorMentioned?: string;

  constructor(
    readonly workbook: Workbook,
    readonly language: LanguageChoice,
  ) {}

  readonly current = (): SessionState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  tell(findings: FindingGroup[]): void {
    this.update({ findings });
  }

  /** Runs an action, and puts any failure into words. */
  async attempt<Result>(action: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await action();
    } catch (error) {
      this.tell(describeFailure(error, this.words()));
      return undefined;
    }
  }

  /** Reads the saved setup again. Throws if it cannot be read. */
  async refresh(): Promise<void> {
    this.remember(await currentSurvey(this.workbook));
  }

  /** Asks about the given plan, or else the saved one, on the cells as they are now. */
  async ask<Name extends Question>(
    name: Name,
    details: Omit<JobInput<Name>, keyof Request>,
    draft?: Plan,
    signal?: AbortSignal,
  ): Promise<JobOutput<Name>> {
    const request = await this.workbook.visit((visit) => this.readFor(name, visit, draft, signal));
    return compute(name, { ...request, ...details }, signal);
  }

  /** Refreshes, since a co-author may have run the round or moved its ranges, and previews from the same survey. */
  async lookAgain(signal: AbortSignal): Promise<JobOutput<"preview">> {
    const request = await this.workbook.visit((visit) => {
      this.remember(visit.survey);
      return this.readFor("preview", visit, undefined, signal);
    });
    return compute("preview", request, signal);
  }

  /** A first plan, from a look at the user's sheets. */
  async propose(): Promise<Plan> {
    const { grids, survey } = await this.workbook.visit(async (visit) => ({
      grids: await readForGuessing(visit),
      survey: visit.survey,
    }));
    return extendedToFoot(await compute("guess", { grids }), grids, survey);
  }

  addInputSheets(sheets: InputSheet[]): Promise<Area[]> {
    return addInputSheets(this.workbook, sheets.map(gridOfInputs));
  }

  /** Computes and writes the round, by the given plan or else the saved one. Returns whether it finished. */
  run(draft?: Plan, draw?: DrawRequest): Promise<boolean> {
    return this.runRound(draft, { draw });
  }

  /** Like `run`, but only once every question about the plan is answered. */
  async setUp(draft: Plan): Promise<boolean> {
    const finished = await this.runRound(draft, { needsAnswers: true });
    return finished || this.state.proposed !== undefined;
  }

  trialDraw(): Promise<boolean> {
    return this.runRound(undefined, { trialSeed: trialSeed() });
  }

  sendOffers(): Promise<boolean> {
    return this.act({}, (request, signal) => compute("sendOffers", request, signal));
  }

  /** A step after offers, with what no sheet says. */
  followUp(how: Pick<RecomputeRequest, "exceptions" | "lateSeed">): Promise<boolean> {
    return this.runRound(undefined, how);
  }

  reopen(reason: string): Promise<boolean> {
    return this.act({ reopens: true }, (request, signal) => compute("reopen", { ...request, reason }, signal));
  }

  startNewRound(): Promise<boolean> {
    return this.act({}, (request, signal) => compute("newRound", request, signal));
  }

  /** Writes these papers from the result as it stands. Every later run keeps them current. */
  makePapers(papers: PaperKind[]): Promise<boolean> {
    return this.act({ isStep: true }, (request, signal) => compute("makePapers", { ...request, papers }, signal));
  }

  dismissProposal(): void {
    this.update({ proposed: undefined, findings: [] });
  }

  async auditColumn(header: string, draft?: Plan): Promise<ColumnAudit["verdict"]> {
    const outcome = await this.write({
      draft,
      savesPlan: false,
      work: (request, signal) => compute("audit", { ...request, header }, signal),
    });
    return outcome?.output.verdict;
  }

  /** Possible until writing starts: stopping later would leave neither the old result nor the new. */
  cancel(): void {
    if (this.state.busy?.step !== "writing") this.cancellation.abort(new Cancelled());
  }

  async show(kind: SheetKind): Promise<void> {
    const sheet = this.state.workbook?.resultSheets.get(kind);
    if (sheet) await this.attempt(() => this.workbook.goTo({ sheet, row: 0, column: 0 }));
  }

  private words(): Words {
    return wordsFor(this.language.current());
  }

  private update(change: Partial<SessionState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }

  private async readFor(name: Question, visit: Visit, draft?: Plan, signal?: AbortSignal): Promise<Request> {
    const plan = draft ?? planOf(visit.survey);
    const onProgress = (): void => signal?.throwIfAborted();
    const book = await readBook(visit, plan, { results: RESULTS_NEEDED[name] ?? [], onProgress });
    if (name === "verify") book.displays = await readDisplays(visit, plan, onProgress);
    return { book, plan, language: this.language.current() };
  }

  private remember(survey: Survey, saved = savedIn(survey), plan = saved && planOf(survey)): void {
    const { resultSheets, sheets } = survey;
    const inputSheetIds = rangesIn(plan?.areas ?? {}).flatMap(([, area]) => sheets.get(area.sheet)?.id ?? []);
    this.update({ workbook: { saved, plan, resultSheets, inputSheetIds } });
  }

  private runRound(draft: Plan | undefined, how: Partial<RecomputeRequest>): Promise<boolean> {
    return this.act({ draft, isStep: true }, (request, signal) => compute("run", { ...request, ...how }, signal));
  }

  /** Returns whether it finished. One that needs consent is proposed instead, and is done afresh once that is given. */
  private async act(
    how: { draft?: Plan; isStep?: boolean; reopens?: boolean; agreedTo?: string },
    action: Action,
  ): Promise<boolean> {
    const { draft, isStep, reopens = false, agreedTo } = how;
    const outcome = await this.write({
      draft,
      savesPlan: true,
      isStep,
      work: (request, signal) => action({ ...request, time: timestamp(new Date()), asksFirst: true, agreedTo }, signal),
    });
    if (!outcome) return false;
    const { written, output } = outcome;
    const { proposal, changes } = output;
    if (written) this.update({ finished: { changes, copies: written.copies } });
    else if (proposal) {
      const agree = (): Promise<boolean> => this.act({ ...how, agreedTo: proposal.key }, action);
      this.update({ proposed: { proposal, reopens, agree } });
    }
    return written !== undefined;
  }

  /** One such job runs at a time. Undefined if it failed or did not start. */
  private async write<Output extends WritingOutput>(job: WritingJob<Output>): Promise<Outcome<Output> | undefined> {
    if (this.state.busy) {
      this.tell(describeFailure(new Refusal((findings) => findings.note("alreadyRunning")), this.words()));
      return undefined;
    }
    this.cancellation = new AbortController();
    this.update({ busy: { step: "reading" }, findings: [], finished: undefined, proposed: undefined });
    const outcome = await this.attempt(() => this.workbook.visit((visit) => this.carryOut(visit, job)));
    // After a failure the workbook may hold a new draw and unfinished sheets, which the pane must show.
    if (!outcome) await this.refresh().catch(() => undefined);
    this.update({ busy: undefined });
    return outcome;
  }

  private async carryOut<Output extends WritingOutput>(
    visit: Visit,
    job: WritingJob<Output>,
  ): Promise<Outcome<Output>> {
    this.waitForCoAuthor(visit.survey);
    const { signal } = this.cancellation;
    const advance = (busy: Progress): void => {
      signal.throwIfAborted();
      this.update({ busy });
    };
    const outcome = await readComputeWrite(visit, job, {
      workbook: this.workbook,
      language: this.language.current(),
      signal,
      advance,
    });
    if (outcome.written) this.remember(outcome.written.survey, outcome.written.saved, outcome.written.plan);
    this.tell(outcome.output.findings);
    return outcome;
  }

  /** Said once: the other run may have died, and only the user can find out. */
  private waitForCoAuthor(survey: Survey): void {
    const saved = savedIn(survey);
    if (!saved?.writing) return;
    const { by, since } = saved.writing;
    const isLongAgo = Date.now() - Date.parse(since) > CO_AUTHOR_PATIENCE;
    if (by === AUTHOR || this.coAuthorMentioned === since || isLongAgo) return;
    this.coAuthorMentioned = since;
    throw new Refusal((findings) => findings.problem("coAuthorRunning", { since }));
  }
}
