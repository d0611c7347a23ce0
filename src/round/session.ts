import type { FindingGroup } from "../intake/findings.ts";
import { wordsFor } from "../messages/index.ts";
import type { SheetKind } from "../report/sheet.ts";
import type { ColumnAudit } from "./jobs/audit-column.ts";
import { rangesIn, type Plan } from "../intake/setup.ts";
import type { Change } from "./jobs/changes.ts";
import type { Publication } from "./jobs/publication.ts";
import type { DrawRequest, Request, RunRequest } from "./jobs/run.ts";
import { timestamp, type Saved } from "./saved/saved.ts";
import { compute } from "./jobs/compute.ts";
import { Cancelled, describeFailure, Refusal } from "./refusals.ts";
import { currentLanguage } from "./language.ts";
import { goTo } from "../excel/picking.ts";
import { publish, WRITER } from "./write-results.ts";
import { planOf } from "./read-sheets.ts";
import { readBook } from "../excel/read.ts";
import { surveyWorkbook, type Survey } from "../excel/survey.ts";
import { onWorkbookEvent } from "../excel/watch.ts";

/** How long a co-author's unfinished run is taken to be still going. */
const CO_AUTHOR_PATIENCE = 5 * 60_000;

export interface SessionState {
  /** Missing until the workbook has been read once. */
  workbook?: { saved?: Saved; plan?: Plan; resultSheets: Map<SheetKind, string>; inputSheetIds: string[] };
  busy?: { step: "reading" | "computing" | "writing"; fraction?: number };
  /** From the latest action. */
  findings: FindingGroup[];
  /** From the latest run that finished. */
  finished?: { changes?: Change[]; copies: string[] };
}

/** The one run in progress and its outcome, shared by the pane and the ribbon. */
export class Session {
  private state: SessionState = { findings: [] };
  private readonly listeners = new Set<() => void>();
  private cancellation = new AbortController();
  private coAuthorMentioned?: string;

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
      this.tell(describeFailure(error, wordsFor(currentLanguage())));
      return undefined;
    }
  }

  /** Reads the saved setup again. Throws if it cannot be read. */
  async refresh(): Promise<void> {
    const survey = await Excel.run(surveyWorkbook);
    this.remember(survey, survey.saved && planOf(survey));
  }

  /** Possible until writing starts: stopping later would leave neither the old result nor the new. */
  cancel(): void {
    if (this.state.busy?.step !== "writing") this.cancellation.abort(new Cancelled());
  }

  /** Computes and writes the round, by the given plan or else the saved one. Returns whether it finished. */
  run(draft?: Plan, draw?: DrawRequest): Promise<boolean> {
    return this.runRound(draft, { draw });
  }

  /** Like `run`, but only once every question about the plan is answered. */
  setUp(draft: Plan): Promise<boolean> {
    return this.runRound(draft, { needsAnswers: true });
  }

  async auditColumn(header: string, draft?: Plan): Promise<ColumnAudit["verdict"]> {
    const outcome = await this.write(draft, false, (request, signal) =>
      compute("audit", { ...request, header }, signal),
    );
    return outcome?.output.verdict;
  }

  async show(kind: SheetKind): Promise<void> {
    const sheet = this.state.workbook?.resultSheets.get(kind);
    if (sheet) await this.attempt(() => goTo({ sheet, row: 0, column: 0 }));
  }

  private async runRound(draft: Plan | undefined, how: Pick<RunRequest, "draw" | "needsAnswers">): Promise<boolean> {
    const outcome = await this.write(draft, true, (request, signal) =>
      compute("run", { ...request, ...how, time: timestamp(new Date()) }, signal),
    );
    if (!outcome?.copies) return false;
    this.update({ finished: { changes: outcome.output.changes, copies: outcome.copies } });
    return true;
  }

  private update(change: Partial<SessionState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }

  private remember({ saved, resultSheets, sheets }: Survey, plan: Plan | undefined): void {
    const inputSheetIds = rangesIn(plan?.areas ?? {}).flatMap(([, area]) => sheets.get(area.sheet)?.worksheet.id ?? []);
    this.update({ workbook: { saved, plan, resultSheets, inputSheetIds } });
  }

  private async write<Output extends { findings: FindingGroup[]; publication?: Publication }>(
    draft: Plan | undefined,
    savesPlan: boolean,
    work: (request: Request, signal: AbortSignal) => Promise<Output>,
  ): Promise<{ output: Output; copies?: string[] } | undefined> {
    const language = currentLanguage();
    const words = wordsFor(language);
    if (this.state.busy)
      return void this.tell(describeFailure(new Refusal((findings) => findings.note("alreadyRunning")), words));
    const { signal } = (this.cancellation = new AbortController());
    const progress =
      (step: NonNullable<SessionState["busy"]>["step"]) =>
      (fraction?: number): void => {
        signal.throwIfAborted();
        this.update({ busy: { step, fraction } });
      };
    this.update({ busy: { step: "reading" }, findings: [], finished: undefined });
    const editedSheetIds = new Set<string>();
    const stopListening = onWorkbookEvent(({ kind, sheetId }) => kind === "edited" && editedSheetIds.add(sheetId));
    const outcome = await this.attempt(() =>
      Excel.run(async (context) => {
        const survey = await surveyWorkbook(context);
        this.waitForCoAuthor(survey);
        const plan = draft ?? planOf(survey);
        // Earlier edits are about to be read, and may be the last run's own writes.
        editedSheetIds.clear();
        const book = await readBook(context, survey, plan, true, progress("reading"));
        progress("computing")();
        const output = await work({ book, plan, language }, signal);
        const { publication } = output;
        const remembered = savesPlan || !survey.saved ? plan : undefined;
        const written =
          publication &&
          (await publish(context, survey, publication, remembered, editedSheetIds, words, progress("writing")));
        if (written) this.remember({ ...survey, ...written, saved: publication.saved }, remembered ?? planOf(survey));
        this.tell(output.findings);
        return { output, copies: written?.copies };
      }),
    );
    stopListening();
    // After a failure the workbook may hold a new draw and unfinished sheets, which the pane must show.
    if (!outcome) await this.refresh().catch(() => undefined);
    this.update({ busy: undefined });
    return outcome;
  }

  /** Said once: the other run may have died, and only the user can find out. */
  private waitForCoAuthor({ saved }: Survey): void {
    const { by = WRITER, since = "" } = saved?.writing ?? {};
    if (by === WRITER || this.coAuthorMentioned === since || Date.now() - Date.parse(since) > CO_AUTHOR_PATIENCE)
      return;
    this.coAuthorMentioned = since;
    throw new Refusal((findings) => findings.problem("coAuthorRunning", { since }));
  }
}

export const session = new Session();
