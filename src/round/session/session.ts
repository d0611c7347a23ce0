import type { Area } from "../../common/address.ts";
import type { Grid } from "../../common/grid.ts";
import { Findings } from "../../intake/findings.ts";
import { rangesIn, type Plan, type Setup } from "../../intake/setup.ts";
import { SEASON_RECORDS, SHEET_KINDS, type PaperKind, type SheetKind } from "../../report/sheet.ts";
import type { ColumnAudit } from "../jobs/audit-column.ts";
import type { GivenReply } from "../jobs/reply-cells.ts";
import type { OfferTerms } from "../jobs/send-offers.ts";
import { trialSeed } from "../pipeline/trial.ts";
import { areDrawsGenuine, type BeaconRequest } from "../saved/beacon.ts";
import { readBook, readWholeBook, type Request } from "../saved/book.ts";
import { planOf, savedIn } from "../saved/in-workbook.ts";
import { AUTHOR } from "../saved/publish.ts";
import { lossesOf } from "../saved/recovery/notices.ts";
import { visitRound } from "../saved/recovery/visit-round.ts";
import { type Saved, timestamp } from "../saved/saved.ts";
import type { DrawRequest } from "../saved/seeds.ts";
import { addInputSheets, gridOfInputs, type InputSheet } from "../workbook/add-inputs.ts";
import { extendedToFoot, readDisplays, readForGuessing } from "../workbook/read-sheets.ts";
import { Cancelled, describeFailure, Refusal } from "../workbook/refusals.ts";
import type { Survey, Visit, Workbook } from "../workbook/workbook.ts";
import { compute } from "./compute.ts";
import type { JobInput, JobName, JobOutput } from "./jobs.ts";
import type { LanguageChoice } from "./language.ts";
import { WatchedState } from "./session-state.ts";
import { type StepDetails, type StepDraft, takingAlong } from "./step-draft.ts";
import type { Keepable } from "./store-setup.ts";
import {
  workOut,
  type Action,
  type ActionName,
  type ActionOutput,
  type Progress,
  type Surroundings,
} from "./work-out.ts";
import { readComputeWrite, type Outcome } from "./writing-job.ts";

/** How long a co-author's unfinished run is taken to be still going. */
const CO_AUTHOR_PATIENCE = 5 * 60_000;

/** The jobs that write nothing. */
type Question = Exclude<JobName, ActionName | "guess" | "finish">;

const RESULTS_NEEDED: Partial<Record<Question, readonly SheetKind[]>> = {
  verify: SHEET_KINDS,
  explain: SEASON_RECORDS,
  lookAtSeason: SEASON_RECORDS,
  programmeList: SEASON_RECORDS,
  lettersForFile: SEASON_RECORDS,
};

/** What a user can ask of one workbook, and how the latest run stands. The screens and the ribbon share one, and the command has its own. */
export class Session extends WatchedState {
  private cancellation = new AbortController();
  private coAuthorMentioned?: string;
  /** Settles once every reply that was given has been written. */
  private entering: Promise<unknown> = Promise.resolve();

  constructor(
    readonly workbook: Workbook,
    readonly language: LanguageChoice,
    /** For the command, which cannot ask: a proposal goes ahead, and a failure is thrown. */
    private readonly unattended?: { onProgress: (progress: Progress) => void },
  ) {
    super();
  }

  /** Runs an action, and puts any failure into words. */
  async attempt<Result>(action: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await action();
    } catch (error) {
      if (this.unattended) throw error;
      this.tell(describeFailure(error));
      return undefined;
    }
  }

  /** Reads the saved setup again. Throws if it cannot be read. */
  async refresh(): Promise<void> {
    this.remember(await visitRound(this.workbook, ({ survey }) => Promise.resolve(survey)));
  }

  /** Asks about the given plan, or else the saved one, on the cells as they are now. */
  async ask<Name extends Question>(
    name: Name,
    details: Omit<JobInput<Name>, keyof Request>,
    draft?: Plan,
    signal?: AbortSignal,
  ): Promise<JobOutput<Name>> {
    const request = await visitRound(this.workbook, (visit) => this.readFor(name, visit, draft, signal));
    const onProgress = (fraction: number): void => this.unattended?.onProgress({ step: "computing", fraction });
    onProgress(0);
    return compute(name, { ...request, ...details }, signal, onProgress);
  }

  /** Refreshes, since a co-author may have run the round or moved its ranges, and previews from the same survey. */
  async lookAgain(signal: AbortSignal): Promise<JobOutput<"preview">> {
    const request = await visitRound(this.workbook, (visit) => {
      this.remember(visit.survey);
      return this.readFor("preview", visit, undefined, signal);
    });
    return compute("preview", request, signal);
  }

  /** The same after offers, with all that waits for the next step. */
  async lookAtSeason(signal: AbortSignal): Promise<JobOutput<"lookAtSeason">> {
    const { stepDraft: { answers, ...details } = {}, repliesFile: newReplies } = this.state;
    const request = await visitRound(this.workbook, (visit) => {
      this.remember(visit.survey);
      return this.readFor("lookAtSeason", visit, answers?.(planOf(visit.survey)), signal);
    });
    return compute("lookAtSeason", { ...request, ...details, newReplies, time: timestamp(new Date()) }, signal);
  }

  draftStep(change: StepDraft): void {
    this.update({ stepDraft: { ...this.state.stepDraft, ...change } });
  }

  /** A first plan, from a look at the user's sheets. */
  async propose(): Promise<Plan> {
    const { grids, survey } = await visitRound(this.workbook, async (visit) => ({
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
    return this.finishes({ name: "run", details: { draw, needsAnswers: "new" }, draft });
  }

  /** Like `run`, but only once every question about the plan is answered. */
  async setUp(draft: Plan, draw?: DrawRequest): Promise<boolean> {
    const finished = await this.finishes({ name: "run", details: { draw, needsAnswers: "all" }, draft });
    return finished || this.state.proposed !== undefined;
  }

  /** Announces a round of the public beacon, or draws with what was pasted from it. */
  byBeacon(beacon: BeaconRequest): Promise<boolean> {
    return this.finishes({ name: "run", details: { beacon, needsAnswers: "new" } });
  }

  trialDraw(): Promise<boolean> {
    return this.finishes({ name: "run", details: { trialSeed: trialSeed(), needsAnswers: "new" } });
  }

  sendOffers(details: OfferTerms = {}): Promise<boolean> {
    return this.finishes({ name: "sendOffers", details });
  }

  /** A step after offers, with what no sheet says. */
  followUp(details: StepDetails, draft?: Plan): Promise<boolean> {
    return this.finishes({ name: "run", details, draft });
  }

  /** Writes replies on their sheet, or clears them, and takes no step. Returns whether it did. */
  enterReplies(replies: GivenReply[]): Promise<boolean> {
    if (this.refusesWhileBusy()) return Promise.resolve(false);
    const enter = async (): Promise<boolean> => {
      const { enterReplies } = await import(/* webpackChunkName: "enter-replies" */ "./enter-replies.ts");
      await enterReplies(this.workbook, replies, this.language.current());
      return true;
    };
    // One after another, or two new rows could land in one place.
    const entered = this.entering.then(async () => (await this.attempt(enter)) ?? false);
    this.entering = entered.catch(() => undefined);
    return entered;
  }

  /** A step with the replies in a file. */
  takeReplies(repliesFile: Grid): Promise<boolean> {
    if (this.refusesWhileBusy()) return Promise.resolve(false);
    this.update({ repliesFile });
    return this.followUp({});
  }

  dropReplies(): void {
    this.update({ repliesFile: undefined, proposed: undefined, findings: [] });
  }

  reopen(reason: string): Promise<boolean> {
    return this.finishes({ name: "reopen", details: { reason } });
  }

  startNewRound(): Promise<boolean> {
    return this.finishes({ name: "newRound", details: {} });
  }

  /** Writes these papers from the result as it stands. Every later run keeps them current. */
  makePapers(papers: PaperKind[]): Promise<boolean> {
    return this.finishes({ name: "makePapers", details: { papers } });
  }

  /** Stores the words of letters and whom they go to. After offers, other addresses are a step like any correction. */
  async setLetters(change: Pick<Setup, "letters" | "contacts">): Promise<boolean> {
    // Its ranges may have moved since the workbook was last looked at.
    await this.refresh();
    const { plan, saved } = this.state.workbook!;
    const draft = { ...plan!, setup: { ...plan!.setup, ...change } };
    if (saved?.season && "contacts" in change) return this.followUp({}, draft);
    return this.finishes({ name: "makePapers", details: {}, draft });
  }

  /** Settles which copy of the setup counts, or that the ranges are right. */
  async keep(what: Keepable): Promise<void> {
    if (this.refusesWhileBusy()) return;
    this.update({ busy: { step: "writing" }, findings: [] });
    await this.attempt(async () => {
      const { keep } = await import(/* webpackChunkName: "store-setup" */ "./store-setup.ts");
      await keep(this.workbook, what);
      await this.refresh();
    });
    this.update({ busy: undefined });
  }

  async auditColumn(header: string, draft?: Plan): Promise<ColumnAudit["verdict"]> {
    const outcome = await this.perform({ name: "audit", details: { header }, draft });
    return outcome?.output.verdict;
  }

  /** Works an action out and writes it, one at a time. Undefined if it failed or did not start. */
  async perform(action: Action): Promise<Outcome | undefined> {
    if (this.refusesWhileBusy()) return undefined;
    const surroundings = this.newSurroundings();
    this.fraction = undefined;
    this.update({ busy: { step: "reading" }, findings: [], finished: undefined, proposed: undefined });
    await this.entering;
    const outcome = await this.attempt(() =>
      visitRound(this.workbook, (visit) =>
        this.carryOut(
          visit,
          takingAlong(action, this.state, () => planOf(visit.survey)),
          surroundings,
        ),
      ),
    );
    // After a failure the workbook may hold a new draw and unfinished sheets, which the pane must show.
    if (!outcome) await this.refresh().catch(() => undefined);
    this.update({ busy: undefined });
    return outcome;
  }

  /** Works an action out, and writes nothing. */
  async rehearse(action: Action): Promise<ActionOutput> {
    const { output } = await visitRound(this.workbook, (visit) => workOut(visit, action, this.newSurroundings()));
    return output;
  }

  /** The decisions that she has turned down go with it. Her answers stay. */
  dismissProposal(): void {
    if (this.state.proposed && this.state.stepDraft) this.draftStep({ exceptions: undefined, lapse: undefined });
    this.update({ proposed: undefined, findings: [] });
  }

  /** Possible until writing starts: stopping later would leave neither the old result nor the new. */
  cancel(): void {
    if (this.state.busy?.step !== "writing") this.cancellation.abort(new Cancelled());
  }

  async show(kind: SheetKind): Promise<void> {
    const sheet = this.state.workbook?.resultSheets.get(kind);
    if (sheet) await this.attempt(() => this.workbook.goTo({ sheet, row: 0, column: 0 }));
  }

  private async readFor(name: Question, visit: Visit, draft?: Plan, signal?: AbortSignal): Promise<Request> {
    const plan = draft ?? planOf(visit.survey);
    const onProgress = (): void => signal?.throwIfAborted();
    const wanted = { results: RESULTS_NEEDED[name] ?? [], onProgress };
    const book = await (this.unattended ? readWholeBook(visit) : readBook(visit, plan, wanted));
    if (name === "verify") {
      book.displays = await readDisplays(visit, plan, onProgress);
      book.areDrawsGenuine = await areDrawsGenuine(book.saved?.history);
    }
    return { book, plan, language: this.language.current() };
  }

  private remember(survey: Survey, written?: { saved: Saved; plan: Plan }): void {
    const { resultSheets, sheets } = survey;
    const saved = written?.saved ?? savedIn(survey);
    const plan = written?.plan ?? (saved && planOf(survey));
    const inputSheetIds = rangesIn(plan?.areas ?? {}).flatMap(([, area]) => sheets.get(area.sheet)?.id ?? []);
    const standing = written ? { losses: [] } : { losses: lossesOf(survey), lost: survey.lost };
    this.update({ workbook: { saved, plan, resultSheets, inputSheetIds, ...standing } });
  }

  /** Returns whether it was written. One that needs consent is proposed instead. */
  private async finishes(action: Action): Promise<boolean> {
    const outcome = await this.perform(action);
    if (!outcome) return false;
    const { written, output } = outcome;
    const { proposal } = output;
    if (proposal && output.voucher) {
      const agree = (replyBy?: string): Promise<boolean> => {
        const dated = action.name === "run" ? { ...action, details: { ...action.details, replyBy } } : action;
        return this.finishes({ ...dated, agreedTo: outcome });
      };
      const changed = new Findings();
      if (action.agreedTo) changed.warning("stepChanged");
      const findings = [...output.findings, ...changed.list()];
      this.update({ proposed: { proposal, reopens: action.name === "reopen", agree }, findings });
    }
    return written !== undefined;
  }

  private newSurroundings(): Surroundings {
    this.cancellation = new AbortController();
    const { signal } = this.cancellation;
    const advance = (progress: Progress): void => {
      signal.throwIfAborted();
      if (this.state.busy) this.showProgress(progress);
      this.unattended?.onProgress(progress);
    };
    return { language: this.language.current(), isUnattended: this.unattended !== undefined, signal, advance };
  }

  private async carryOut(visit: Visit, action: Action, surroundings: Surroundings): Promise<Outcome> {
    if (!this.unattended) this.waitForCoAuthor(visit.survey);
    const outcome = await readComputeWrite(this.workbook, visit, action, surroundings);
    const { written, output } = outcome;
    if (written) this.remember(written.survey, written);
    if (written && (action.name === "run" || !written.saved.season))
      this.update({ repliesFile: undefined, stepDraft: undefined });
    // The ribbon's run may be the first to meet a loss, and has now mended it. The command tells of it on opening.
    const mended = written && !this.unattended && !visit.survey.lost ? lossesOf(visit.survey) : [];
    this.update({
      findings: [...mended, ...output.findings],
      finished: written && { copies: written.copies, uncarried: written.uncarried },
    });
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
