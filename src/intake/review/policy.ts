import { sha256Hex } from "../../common/sha256.ts";
import type { CountedValue, Unused } from "../../messages/reading-facts.ts";
import { decide } from "../decide.ts";
import type { Decision } from "../decisions.ts";
import { Findings, type FindingGroup } from "../findings.ts";
import type { Setup } from "../setup.ts";
import { fold, includesName } from "../values/spellings.ts";
import type { Context } from "./context.ts";
import type { Guess } from "./guesses/guess.ts";
import type { ReadingState } from "./reading-state.ts";
import type { Item } from "./unused/item.ts";
import type { SignAt } from "./unused/sign.ts";
import { describeColumn } from "./unused/unused-columns.ts";

// Silence needs proof. A guess is settled only if the user has confirmed it, or its whole header can mean nothing
// else, and whatever is not used is on one checklist. Words may propose an answer, or excuse a question. They never
// decide whether something is shown.

/** What one press on Check the reading confirms. */
export interface Confirmable {
  /** The open guesses, as they are read now. */
  readings: Decision[];
  seen: string[];
}

const DIGEST_LENGTH = 12;

function isConfirmed({ facts }: Guess, { confirmed }: Setup): boolean {
  return facts.columns.every((column) => includesName(confirmed, column));
}

/** Asks about each guess that is not settled. Returns the answers that would confirm those which need no other. */
export function askAboutGuesses(guesses: Guess[], { setup, findings }: Context): Decision[] {
  const readings: Decision[] = [];
  for (const guess of guesses.filter((one) => !isConfirmed(one, setup))) {
    const answers = [guess.reading, ...guess.rivals];
    if (guess.doubt) {
      const { at = guess.at, ...doubt } = guess.doubt;
      findings.question("inDoubt", { at, answers, doubt });
    } else if (!guess.isPlain) {
      findings.check("guessed", { at: guess.at, answers, guess: guess.facts });
      readings.push(guess.reading);
    }
  }
  return readings;
}

export function askAboutSigns(signs: SignAt[], { findings }: Context): void {
  for (const sign of signs) findings.question("mayMatter", sign);
}

function digestOf({ key }: Item, value?: CountedValue): string {
  return sha256Hex(JSON.stringify([key, value && fold(value.text)])).slice(0, DIGEST_LENGTH);
}

/** Undefined if she has seen all of it. */
function unseenPartOf(item: Item, seen: Set<string>): Unused | undefined {
  if (!seen.has(digestOf(item))) return item.unused;
  const fresh = item.watched?.filter((value) => !seen.has(digestOf(item, value))) ?? [];
  return fresh.length > 0 ? describeColumn(item.unused.name, fresh, true) : undefined;
}

function isAskedAbout({ unused, at }: Item, signs: SignAt[]): boolean {
  return signs.some(({ sign, at: { sheet, row } }) => {
    if (unused.what === "remark")
      return sheet === at.sheet && row === at.row && "text" in sign && sign.column === unused.column;
    if ("column" in sign) return unused.what === "column" && sign.column === unused.name;
    return sheet === at.sheet && (unused.what === "sheet" || (unused.what === "rows" && row === at.row));
  });
}

/** Lists what she has not seen, but for what a sign has asked about. Returns the digests of all of it. */
export function listUnused(items: Item[], signs: SignAt[], { setup, findings }: Context): string[] {
  const seen = new Set(setup.seen);
  for (const item of items) {
    const unused = isAskedAbout(item, signs) ? undefined : unseenPartOf(item, seen);
    if (!unused) continue;
    const answers: Decision[] = [...item.uses, { kind: "ignore", name: unused.name }];
    findings.check("notUsed", { at: item.at, answers, unused });
  }
  return items.flatMap((item) => [digestOf(item), ...(item.watched ?? []).map((value) => digestOf(item, value))]);
}

export function withReadingConfirmed(setup: Setup, { confirmable }: { confirmable: Confirmable }): Setup {
  const plan = confirmable.readings.reduce(decide, { setup, areas: {}, lost: [] });
  return { ...plan.setup, seen: confirmable.seen };
}

export function isReadingConfirmed({ seen }: Setup): boolean {
  return seen !== undefined;
}

export function readingState(setup: Setup, groups: FindingGroup[]): ReadingState {
  if (groups.some(({ isQuestion }) => isQuestion)) return "open";
  return isReadingConfirmed(setup) ? "confirmed" : "plain";
}

/** Which open questions stop a job: any, or only those that have come up in a reading that was confirmed. */
export type NeededAnswers = "all" | "new";

export function requireAnswers(needed: NeededAnswers | undefined, setup: Setup, findings: Findings): void {
  const questions = findings.list().filter(({ isQuestion }) => isQuestion);
  // What is not used decides nothing, so an ordinary edit still takes one click.
  const hasNew = isReadingConfirmed(setup) && questions.some(({ code }) => code !== "notUsed");
  const mustWait = needed === "all" ? questions.length > 0 : needed === "new" && hasNew;
  if (mustWait && !findings.blocked) findings.problem("answerFirst");
}
