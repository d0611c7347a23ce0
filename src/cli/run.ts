import { statSync } from "node:fs";
import { canonicalText } from "../engine/ticket.ts";
import { wordsFor } from "../messages/index.ts";
import type { SheetKind } from "../report/sheet.ts";
import { withoutSampleRound } from "../round/samples/leaving-sample.ts";
import { runRound } from "../round/jobs/run.ts";
import { seedOf, timestamp } from "../round/saved/saved.ts";
import { accountNotes } from "./notes.ts";
import { CommandError, EXIT } from "./errors.ts";
import type { RoundFlags } from "./flags.ts";
import { checkOutput, deliver, printFindings, say, writesWorkbook, type OutputFlags } from "./output.ts";
import { openRound } from "./open-round.ts";

/** Files of about this size take seconds. */
const LONG_JOB_BYTES = 1_000_000;

export interface RunFlags extends RoundFlags, OutputFlags {
  seed?: string;
  reason?: string;
  print?: SheetKind;
}

export async function run(file: string, flags: RunFlags): Promise<number> {
  const long = (statSync(file, { throwIfNoEntry: false })?.size ?? 0) > LONG_JOB_BYTES;
  const progress = (step: "reading" | "computing" | "writing"): void =>
    void (long && say(wordsFor(flags.language ?? "en").steps[step]));
  progress("reading");
  const opened = await openRound(file, flags);
  const words = wordsFor(opened.language);
  checkOutput(opened, flags);
  if (printFindings(opened.findings.list(), words, opened)) return EXIT.problem;

  const { seed, reason = "" } = flags;
  const drawn = seedOf(withoutSampleRound(opened.book, opened.plan).saved);
  const isNew = seed !== undefined && (drawn === undefined || canonicalText(seed) !== drawn);
  if (isNew && drawn !== undefined && reason.trim() === "")
    throw new CommandError(words.command.reasonNeeded, EXIT.usage);
  progress("computing");
  const { findings, publication, changes, account } = runRound({
    ...opened,
    time: timestamp(new Date()),
    draw: isNew ? { seed, reason } : undefined,
  });
  printFindings(findings, words, opened);
  if (account) printFindings(accountNotes(account, words, drawn === undefined), words, opened, Infinity);
  if (!publication) return EXIT.problem;

  const kind = flags.print ?? (opened.plan.setup.placement ? "placement" : "assignment");
  const printed = publication.sheets.find((sheet) => sheet.kind === kind);
  if (!printed && !writesWorkbook(flags)) throw new CommandError(words.command.noSuchSheet(kind), EXIT.usage);
  progress("writing");
  await deliver(opened, publication, opened.plan, printed ?? publication.sheets[0], flags);
  const { tally, inputs } = publication.saved.last!;
  say(words.pane.tally(tally));
  if (changes?.length) say(words.pane.changed(changes.length));
  if (tally.needsDraw)
    say(`${words.pane.lotteryNeeded}. ${words.pane.waitingFor(tally)} ${words.command.needsSeed(inputs)}`);
  return EXIT.done;
}
