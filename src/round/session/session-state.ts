import type { Grid } from "../../common/grid.ts";
import type { FindingGroup } from "../../intake/findings.ts";
import type { Plan } from "../../intake/setup.ts";
import type { SheetKind } from "../../report/sheet.ts";
import type { Proposal } from "../pipeline/proposal.ts";
import type { Saved } from "../saved/saved.ts";
import type { Uncarried } from "../workbook/own-columns/uncarried.ts";
import { describeFailure, Refusal } from "../workbook/refusals.ts";
import type { LostRound } from "../workbook/workbook.ts";
import type { StepDraft } from "./step-draft.ts";
import type { Progress } from "./work-out.ts";

export interface SessionState {
  /** Missing until the workbook has been read once. */
  workbook?: {
    saved?: Saved;
    plan?: Plan;
    resultSheets: Map<SheetKind, string>;
    inputSheetIds: string[];
    /** What it has lost, and what has been restored, until the next write mends it. */
    losses: FindingGroup[];
    lost?: LostRound;
  };
  busy?: Pick<Progress, "step">;
  /** From the latest action. */
  findings: FindingGroup[];
  /** From the latest run that finished. */
  finished?: { copies: string[]; uncarried: Uncarried[] };
  /** Replies from a file, which every step takes along until one has written them. */
  repliesFile?: Grid;
  stepDraft?: StepDraft;
  /** What the latest action would do, once the user agrees. */
  proposed?: { proposal: Proposal; reopens: boolean; agree: (replyBy?: string) => Promise<boolean> };
}

/** How a session stands, for the screens that watch it. */
export class WatchedState {
  protected state: SessionState = { findings: [] };
  protected fraction?: number;
  private readonly listeners = new Set<() => void>();

  readonly current = (): SessionState => this.state;

  /** How far the step has come. It is no part of the state, or every round trip would draw the whole screen again. */
  readonly currentFraction = (): number | undefined => this.fraction;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  tell(findings: FindingGroup[]): void {
    this.update({ findings });
  }

  protected update(change: Partial<SessionState>): void {
    this.state = { ...this.state, ...change };
    this.announce();
  }

  protected refusesWhileBusy(): boolean {
    if (!this.state.busy) return false;
    this.tell(describeFailure(new Refusal((findings) => findings.note("alreadyRunning"))));
    return true;
  }

  private announce(): void {
    for (const listener of this.listeners) listener();
  }

  protected showProgress({ step, fraction }: Progress): void {
    this.fraction = fraction;
    if (step === this.state.busy?.step) this.announce();
    else this.update({ busy: { step } });
  }
}
