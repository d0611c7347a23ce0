import type { Words } from "../../messages/index.ts";
import type { OnProgress } from "../../round/workbook/workbook.ts";
import { sizeOfFile } from "../files/paths.ts";

// How far a long job has come, on standard error: a bar on a terminal, and elsewhere a line for each step.

type Step = keyof Words["steps"];
/** The share of the job that each of its steps takes, roughly. */
type Shares = Partial<Record<Step, number>>;

export const SHARES = {
  toWorkbook: { reading: 0.2, computing: 0.45, writing: 0.35 },
  toText: { reading: 0.1, computing: 0.75, writing: 0.15 },
  lookingOnly: { reading: 0.3, computing: 0.7 },
} satisfies Record<string, Shares>;

/** Files of about this size take seconds. */
const LONG_JOB_BYTES = 1_000_000;
const BAR_WIDTH = 20;

const { stderr } = process;
let job: { shares: Shares; words: Words; done: number } | undefined;
let shown = "";

/** Until this is called, and for a small file, nothing is shown. */
export function startProgress(file: string, shares: Shares, words: Words): void {
  if ((sizeOfFile(file) ?? 0) > LONG_JOB_BYTES) job = { shares, words, done: 0 };
}

function shareDone(shares: Shares, step: Step, fraction: number): number {
  let done = 0;
  for (const [name, share] of Object.entries(shares)) {
    if (name === step) return done + share * fraction;
    done += share;
  }
  return done;
}

function barOf(share: number): string {
  const filled = "#".repeat(Math.round(share * BAR_WIDTH));
  return `[${filled.padEnd(BAR_WIDTH, "-")}] ${String(Math.floor(share * 100)).padStart(3)}%`;
}

/** Takes the bar off the screen, so that something else can be said. Its next move brings it back. */
export function clearProgress(): void {
  if (!stderr.isTTY || shown === "") return;
  stderr.cursorTo(0);
  stderr.clearLine(0);
  shown = "";
}

export function showProgress(step: Step, fraction: number): void {
  if (!job) return;
  // Reading starts again with each file.
  job.done = Math.max(job.done, shareDone(job.shares, step, fraction));
  const label = job.words.steps[step];
  const text = stderr.isTTY ? `${barOf(job.done)} ${label}` : `${label}\n`;
  if (text === shown) return;
  clearProgress();
  stderr.write(text);
  shown = text;
}

/** Returns the way to tell how far the step has come. */
export function beginStep(step: Step): OnProgress {
  showProgress(step, 0);
  return (fraction) => showProgress(step, fraction);
}
