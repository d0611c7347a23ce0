import { Findings, problemsIn } from "../../intake/findings.ts";
import { wordsFor, type Language, type Words } from "../../messages/index.ts";
import type { Value } from "../../report/sheet.ts";
import type { ComparedOption } from "../../round/jobs/compare.ts";
import type { Explanations } from "../../round/jobs/explain.ts";
import { Disagreement } from "../../round/saved/recovery/disagreement.ts";
import { lostRoundRefusal } from "../../round/saved/recovery/notices.ts";
import type { Keepable } from "../../round/session/store-setup.ts";
import { toCsv } from "../files/csv.ts";
import { openSource } from "../files/open-source.ts";
import { checkOutput, deliverCsv, writesWorkbook, type OutputFlags } from "../files/output.ts";
import type { RoundFlags } from "../flags/flags.ts";
import { CommandError, EXIT } from "../terminal/errors.ts";
import { printableLine, printableText } from "../terminal/printable.ts";
import { SHARES, startProgress } from "../terminal/progress.ts";
import { print, printPieces } from "../terminal/standard-output.ts";
import { say, sayEveryFinding, sayFindings } from "../terminal/terminal.ts";
import { roundIn } from "./beacon.ts";
import { openRound, type Opened } from "./open-round.ts";
import { readingSession, sessionOn, writingSession } from "./sessions.ts";

// The commands that look at a round without running it.

/** Opens the round, and goes on only if the files could be read. */
async function withRound(
  file: string,
  flags: RoundFlags,
  action: (opened: Opened) => number | Promise<number>,
): Promise<number> {
  startProgress(file, SHARES.lookingOnly, wordsFor(flags.language ?? "en"));
  const opened = await openRound(file, flags);
  sayFindings(opened.findings.list(), opened);
  return opened.findings.blocked ? EXIT.problem : action(opened);
}

export async function verify(
  file: string,
  flags: { language?: Language; seed?: string; fingerprint?: string; beacon?: string; keep?: Keepable[] },
): Promise<number> {
  const { language = "en" } = flags;
  const words = wordsFor(language);
  startProgress(file, SHARES.lookingOnly, words);
  const losses = new Findings();
  const source = await openSource(file, flags, losses, words).catch((error: unknown) => {
    if (!(error instanceof Disagreement)) throw error;
    error.report(losses);
  });
  if (source?.lost) throw lostRoundRefusal(source.lost);
  sayEveryFinding(losses.list(), words);
  if (!source) {
    await print(`${words.verification.differs}\n`, words);
    return EXIT.differs;
  }
  const { saved, workbook } = source;
  if (!saved || !workbook) throw new CommandError(words.findings.nothingPublished());
  const announced = { seed: flags.seed, fingerprint: flags.fingerprint, beacon: roundIn(flags.beacon) };
  const { findings, confirmed } = await sessionOn(workbook, language).ask("verify", { announced });
  sayEveryFinding(findings, words);
  const verdict = confirmed ? words.verification.confirmed(confirmed) : [words.verification.differs];
  await print(`${verdict.map(printableLine).join("\n")}\n`, words);
  return confirmed ? EXIT.done : EXIT.differs;
}

/** The heading says whose letter it is, and keeps several apart. */
function headedLetter({ id, details, text }: Explanations["matches"][number]): string {
  const whose = details ? `${id} (${details})` : id;
  return `=== ${printableLine(whose)} ===\n\n${printableText(text)}`;
}

export function explain(file: string, whom: string, flags: RoundFlags & { seed?: string }): Promise<number> {
  return withRound(file, flags, async (opened) => {
    const words = wordsFor(opened.language);
    const { findings, matches } = await readingSession(opened).ask("explain", { whom, seed: flags.seed }, opened.plan);
    sayFindings(findings, opened);
    if (problemsIn(findings).length > 0) return EXIT.problem;
    if (matches.length === 0) throw new CommandError(words.pane.noMatch);
    await print(`${matches.map(headedLetter).join("\n\n")}\n`, words);
    return EXIT.done;
  });
}

function movesTable(options: ComparedOption[], { headers, record }: Words): Value[][] {
  const rows = options.flatMap(({ label, moved }) => moved.map(({ id, before, after }) => [label, id, before, after]));
  return [[record.protocol, headers.id, headers.before, headers.after], ...rows];
}

function seatsTable(options: ComparedOption[], { headers, record }: Words): Value[][] {
  const rows: Value[][] = [[record.protocol, headers.category, headers.group, headers.expectedSeats]];
  for (const { label, seats } of options) {
    for (const { category, groups } of seats) {
      for (const share of groups) rows.push([label, category, share.group, Number(share.seats.toFixed(4))]);
    }
  }
  return rows;
}

export function compare(file: string, flags: RoundFlags & { moved?: boolean }): Promise<number> {
  return withRound(file, flags, async (opened) => {
    const words = wordsFor(opened.language);
    const { findings, options } = await readingSession(opened).ask("compare", {}, opened.plan);
    sayFindings(findings, opened);
    if (problemsIn(findings).length > 0) return EXIT.problem;
    for (const { label, facingLottery, moved } of options)
      say(`${label}: ${words.pane.comparison(facingLottery, moved.length)}`);
    await printPieces(toCsv(flags.moved ? movesTable(options, words) : seatsTable(options, words)), words);
    return EXIT.done;
  });
}

export function audit(
  file: string,
  flags: RoundFlags & OutputFlags & { groupColumn: string; print?: "audit" | "speeds" },
): Promise<number> {
  return withRound(file, flags, async (opened) => {
    checkOutput(opened, flags);
    const action = { name: "audit", details: { header: flags.groupColumn }, draft: opened.plan } as const;
    const writing = writesWorkbook(flags) ? await writingSession(opened) : undefined;
    const output = writing
      ? (await writing.session.perform(action))!.output
      : await readingSession(opened).rehearse(action);
    const { findings, verdict, publication } = output;
    sayFindings(findings, opened);
    if (!verdict || !publication) return EXIT.problem;
    const printed = publication.sheets.find(({ kind }) => kind === (flags.print ?? "audit"))!;
    await (writing ? writing.saveAs(flags.out!) : deliverCsv(printed, flags, wordsFor(opened.language)));
    for (const sentence of verdict.sentences) say(sentence);
    return verdict.producible ? EXIT.done : EXIT.differs;
  });
}
