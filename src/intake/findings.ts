import type { CellRef } from "../common/address.ts";
import { sha256Hex } from "../common/sha256.ts";
import type { CommandWords } from "../messages/documents.ts";
import type { Words } from "../messages/index.ts";
import type { LiveWords } from "../messages/live.ts";
import type { PageWords } from "../messages/page.ts";
import type { RecoveryWords } from "../messages/recovery.ts";
import type { VerifyWords } from "../messages/verify.ts";
import type { Decision } from "./decisions.ts";
import { UnreadTexts, type BeingRead, type Unread } from "./meanings/unread.ts";
import type { Topic } from "./topics.ts";

/** Only the first is loaded with the pane. A screen that can meet the others' findings brings their messages. */
export type Messages = Words["findings"] &
  VerifyWords["findings"] &
  LiveWords["findings"] &
  PageWords["findings"] &
  RecoveryWords["findings"] &
  CommandWords["findings"];
export type FindingCode = keyof Messages;

/** The English message's first parameter declares a finding's facts. */
type Needed<Code extends FindingCode> = Parameters<Messages[Code]>;

/** A decision, but for any name that it needs in the user's language. */
export type Answer = Decision | { kind: "soleCategory" };

/** Where a finding stands, and what the user can answer to it. */
interface Place {
  at?: CellRef;
  answers?: Answer[];
  report?: string;
}

/** What a finding's message needs, with its place. A message that needs nothing may be reported by its code alone. */
type Reported<Code extends FindingCode> =
  Needed<Code> extends [infer Facts, ...unknown[]] ? [facts: Facts & Place] : [facts?: Place];

/** A problem stops the run; a warning asks for a look; a note says what was done. */
type Severity = "problem" | "warning" | "note";

export interface FindingGroup {
  severity: Severity;
  code: FindingCode;
  total: number;
  /** Found while reading the inputs, so reading them again tells whether it still stands. */
  ofInputs?: boolean;
  /** A guess that decides the result. The pane waits for its answer, and the command warns. */
  isQuestion?: boolean;
  /** A question that needs no answer of its own: confirming the reading answers all of them. */
  awaitsCheck?: boolean;
  items: Finding[];
}

/** Plain data in no language. `sentenceOf` words it. */
export interface Finding {
  code: FindingCode;
  /** What the message of its code needs. */
  facts: object;
  cell?: CellRef;
  answers?: Answer[];
  /** Every text of its column that has this fault. The facts and the cell are those of the first. */
  unread?: Unread;
  /** The step of the setup that it concerns. */
  topic?: Topic;
  /** Of a warning: the same in every language, and wherever its row moves. */
  cause?: string;
  /** Of an unexpected failure: details for a bug report, which hold nothing of the workbook. */
  report?: string;
}

const CAUSE_LENGTH = 12;
const KEPT_PER_KIND = 1000;
const LONGEST_DETAIL = 300;
const SEVERITIES: Severity[] = ["problem", "warning", "note"];

export function problemsIn(groups: FindingGroup[]): FindingGroup[] {
  return groups.filter(({ severity }) => severity === "problem");
}

/** Workbooks store these, so the names and the order of a warning's facts never change. */
function causeOf(code: FindingCode, details: object, at: CellRef | undefined): string {
  const hasDetails = Object.keys(details).length > 0;
  return sha256Hex(JSON.stringify([code, at?.sheet, hasDetails ? details : at])).slice(0, CAUSE_LENGTH);
}

/** Collects everything that is wrong, so that the user hears it all at once. */
export class Findings {
  private readonly groups = new Map<FindingCode, FindingGroup>();
  private readonly seen = new Set<string>();
  private readonly unreadTexts = new Map<string, UnreadTexts>();
  private topic?: Topic;
  private beingRead?: () => BeingRead;
  blocked = false;

  problem<Code extends FindingCode>(code: Code, ...[facts]: Reported<Code>): void {
    this.blocked = true;
    this.add({ severity: "problem", code }, facts);
  }

  question<Code extends FindingCode>(code: Code, ...[facts]: Reported<Code>): void {
    this.add({ severity: "warning", code, isQuestion: true }, facts);
  }

  check<Code extends FindingCode>(code: Code, ...[facts]: Reported<Code>): void {
    this.add({ severity: "warning", code, isQuestion: true, awaitsCheck: true }, facts);
  }

  warning<Code extends FindingCode>(code: Code, ...[facts]: Reported<Code>): void {
    this.add({ severity: "warning", code }, facts);
  }

  note<Code extends FindingCode>(code: Code, ...[facts]: Reported<Code>): void {
    this.add({ severity: "note", code }, facts);
  }

  /** What is found during `work` concerns this topic. */
  about<Result>(topic: Topic, work: () => Result): Result {
    const outer = this.topic;
    this.topic = topic;
    const result = work();
    this.topic = outer;
    return result;
  }

  /** A problem or question that arises during `work` is about this text, and a meaning could mend it. */
  reading<Result>(text: () => BeingRead, work: () => Result): Result {
    const outer = this.beingRead;
    this.beingRead = text;
    const result = work();
    this.beingRead = outer;
    return result;
  }

  /** With no answers, for a reader who can change nothing. */
  takeAsWarnings(groups: FindingGroup[]): void {
    for (const { code, total, items } of groups) {
      const told = items.map((finding) => ({ ...finding, answers: undefined, unread: undefined }));
      this.groups.set(code, { severity: "warning", code, total, items: told });
    }
  }

  /** Takes findings out and returns them, for a caller that knows better what they mean. Not for problems. */
  withdraw(code: FindingCode, isMistaken: (finding: Finding) => boolean): Finding[] {
    const group = this.groups.get(code);
    if (!group) return [];
    const mistaken = group.items.filter(isMistaken);
    group.items = group.items.filter((finding) => !mistaken.includes(finding));
    group.total -= mistaken.length;
    if (group.items.length === 0) this.groups.delete(code);
    return mistaken;
  }

  markAllAsOfInputs(): void {
    for (const group of this.groups.values()) group.ofInputs = true;
  }

  list(): FindingGroup[] {
    return [...this.groups.values()].sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  }

  /** Adds the text being read, if any, to those of its column. Only the first of them makes a finding. */
  private gather(code: FindingCode, at: CellRef | undefined): { unread?: Unread; isFurther?: boolean } {
    const read = this.beingRead?.();
    if (!at || !read || read.text === "") return {};
    const key = JSON.stringify([code, read.columns.length > 0 ? read.columns : at.sheet]);
    const known = this.unreadTexts.get(key);
    const texts = known ?? new UnreadTexts(read);
    this.unreadTexts.set(key, texts);
    texts.add(read.text, at);
    return { unread: texts.unread, isFurther: known !== undefined };
  }

  private add(kind: Omit<FindingGroup, "total" | "items">, { at, answers, report, ...details }: Place = {}): void {
    const { unread, isFurther } = kind.severity === "problem" || kind.isQuestion ? this.gather(kind.code, at) : {};
    if (isFurther) return;
    const group = this.groups.get(kind.code) ?? { ...kind, total: 0, items: [] };
    this.groups.set(kind.code, group);
    if (group.items.length < KEPT_PER_KIND) {
      const { code } = kind;
      const facts = shortened(details);
      // A column may be read for two purposes, but its fault is told once.
      const key = JSON.stringify([code, at, facts]);
      if (this.seen.has(key)) return;
      this.seen.add(key);
      const cause = kind.severity === "warning" ? causeOf(code, details, at) : undefined;
      group.items.push({ code, facts, cell: at, answers, topic: this.topic, cause, report, unread });
    }
    group.total++;
  }
}

function shortened(details: object): object {
  const shorten = (value: unknown): unknown =>
    typeof value === "string" && value.length > LONGEST_DETAIL ? `${value.slice(0, LONGEST_DETAIL)}…` : value;
  return Object.fromEntries(Object.entries(details).map(([name, value]) => [name, shorten(value)]));
}
