#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { Command, CommanderError, Option } from "commander";
import { HELP } from "../messages/en/help.ts";
import { wordsFor, type Language } from "../messages/index.ts";
import { SHEET_KINDS } from "../report/sheet.ts";
import { VERSION } from "../round/workbook/version.ts";
import { audit, compare, explain, verify } from "./commands/inspect.ts";
import { parsePapers, parseStep } from "./commands/papers.ts";
import { run } from "./commands/run.ts";
import { newRound, offer } from "./commands/season.ts";
import { site } from "./commands/site.ts";
import { keepOption, languageOption, withRoundFlags } from "./flags/flags.ts";
import { repeated } from "./flags/repeated.ts";
import { EXIT } from "./terminal/errors.ts";
import { reportFailure } from "./terminal/failure.ts";
import { printableText } from "./terminal/printable.ts";
import { print } from "./terminal/standard-output.ts";
import { say } from "./terminal/terminal.ts";

// Left to itself, V8 lets the heap grow fourfold between collections. This bounds the peak, and is no slower.
setFlagsFromString("--heap-growing-percent=100");

function exiting<Arguments extends unknown[]>(action: (...given: Arguments) => number | Promise<number>) {
  return async (...given: Arguments): Promise<void> => {
    process.exitCode = await action(...given);
  };
}

function withOutputFlags(command: Command, sheets: readonly string[]): Command {
  return command
    .option("--out <file>", HELP.out)
    .option("--overwrite", HELP.overwrite)
    .addOption(new Option("--print <sheet>", HELP.print).choices(sheets));
}

/** In the language that the flags ask for, once they have been read. */
let words = wordsFor("en");
/** The help or the version. Commander cannot wait for a write, so it is printed afterwards. */
let askedFor = "";

const program = new Command("priority-groups")
  .description(HELP.program)
  .version(VERSION)
  .addHelpText("after", HELP.after)
  .configureOutput({
    writeOut: (text) => (askedFor += text),
    writeErr: (text) => process.stderr.write(printableText(text)),
    outputError: (text) => say(text.trimEnd()),
  })
  .hook("preAction", (_, command) => {
    words = wordsFor(command.opts<{ language?: Language }>().language ?? "en");
  })
  .exitOverride();

function workbookCommand(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("<workbook>", HELP.workbook)
    .requiredOption("--out <file>", HELP.outWorkbook)
    .option("--overwrite", HELP.overwrite)
    .addOption(keepOption())
    .addOption(languageOption());
}

withOutputFlags(
  withRoundFlags(program.command("run").description(HELP.run)),
  SHEET_KINDS.filter((kind) => kind !== "audit" && kind !== "speeds" && kind !== "frozen"),
)
  .option("--papers <names>", HELP.papers, parsePapers)
  .option("--programme <name>", HELP.programmeList)
  .option("--changed-since <step>", HELP.changedSince, parseStep)
  .option("--seed <text>", HELP.seed)
  .option("--reason <text>", HELP.reason)
  .addOption(new Option("--beacon <round>", HELP.beacon).conflicts(["seed", "trial", "reopen"]))
  .addOption(new Option("--beacon-signature <hex>", HELP.beaconSignature).conflicts(["seed", "trial", "reopen"]))
  .option("--explain", HELP.explanations)
  .option("--strict", HELP.strict)
  .addOption(new Option("--trial", HELP.trial).conflicts("seed"))
  .optionsGroup(HELP.seasonHeading)
  .option("--replies <table>", HELP.replies)
  .option("--reply-id <header>", HELP.replyId)
  .option("--reply-column <header>", HELP.replyColumn)
  .option("--decision <pair>", HELP.decision, repeated)
  .option("--take-back <id>", HELP.takeBack, repeated)
  .option("--correct-reply <id>", HELP.correctReply, repeated)
  .option("--rejoin <id>", HELP.rejoin, repeated)
  .option("--renamed <pair>", HELP.renamed, repeated)
  .option("--not-renamed <name>", HELP.notRenamed, repeated)
  .option("--reply-by <date>", HELP.replyBy)
  .option("--lapse-overdue", HELP.lapseOverdue)
  .addOption(
    new Option("--reopen", HELP.reopen).conflicts([
      "seed",
      "trial",
      "replies",
      "decision",
      "takeBack",
      "correctReply",
      "rejoin",
      "renamed",
      "replyBy",
      "lapseOverdue",
    ]),
  )
  .action(exiting(run));
workbookCommand("offer", HELP.offer)
  .option("--seed <text>", HELP.queueSeed)
  .option("--offered-groups <number>", HELP.offeredGroups)
  .option("--reply-by <date>", HELP.replyBy)
  .action(exiting(offer));
workbookCommand("new-round", HELP.newRound).action(exiting(newRound));
program
  .command("verify")
  .description(HELP.verify)
  .argument("<workbook>", HELP.workbook)
  .option("--seed <text>", HELP.announcedSeed)
  .option("--fingerprint <hex>", HELP.announcedFingerprint)
  .option("--beacon <round>", HELP.announcedBeacon)
  .addOption(keepOption())
  .addOption(languageOption())
  .action(exiting(verify));
withRoundFlags(program.command("explain").description(HELP.explain))
  .argument("<applicant>", HELP.applicant)
  .option("--seed <text>", HELP.seed)
  .action(exiting(explain));
withRoundFlags(program.command("compare").description(HELP.compare))
  .option("--moved", HELP.moved)
  .action(exiting(compare));
withOutputFlags(withRoundFlags(program.command("audit").description(HELP.audit)), ["audit", "speeds"])
  .requiredOption("--group-column <header>", HELP.groupColumn)
  .action(exiting(audit));
program
  .command("site")
  .description(HELP.site)
  .requiredOption("--url <address>", HELP.url)
  .requiredOption("--out <folder>", HELP.folder)
  .option("--contact <address>", HELP.contact)
  .action(exiting(site));

async function main(): Promise<void> {
  try {
    await program.parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) await print(askedFor, words);
    // Commander has said what is wrong.
    else process.exitCode = EXIT.usage;
  }
}

process.stderr.on("error", () => {
  // There is nowhere left to say so, and the result must still be written.
});
process.on("uncaughtException", (error) => process.exit(reportFailure(error, words)));

main().catch((error: unknown) => {
  process.exitCode = reportFailure(error, words);
});
