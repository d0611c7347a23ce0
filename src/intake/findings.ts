import type { Words } from "../messages/index.ts";
import { cellLabel, cellName, type CellRef } from "../common/address.ts";
import type { Decision } from "./decisions.ts";

export type FindingCode = keyof Words["findings"];
type Details<Code extends FindingCode> = Parameters<Words["findings"][Code]>;

/** A problem stops the run; a warning asks for a look; a note says what was done. */
export type Severity = "problem" | "warning" | "note";

export interface FindingGroup {
  severity: Severity;
  code: FindingCode;
  total: number;
  /** Found while reading the inputs, so reading them again tells whether it still stands. */
  ofInputs?: boolean;
  /** A guess that decides the result. The pane waits for its answer, and the command warns. */
  isQuestion?: boolean;
  items: Finding[];
}

export interface Finding {
  cell?: CellRef;
  /** Gives the cause and the remedy. */
  text: string;
  answers?: Decision[];
}

/** Where a finding stands, and what the user can answer to it. */
type Place = CellRef | { cell?: CellRef; answers: Decision[] } | undefined;

const KEPT_PER_KIND = 1000;
const SEVERITIES: Severity[] = ["problem", "warning", "note"];

export function problemsIn(groups: FindingGroup[]): FindingGroup[] {
  return groups.filter(({ severity }) => severity === "problem");
}

function nameFrom(other: CellRef, from: CellRef): string {
  return other.sheet === from.sheet ? cellName(other) : cellLabel(other);
}

/** Collects everything that is wrong, so that the user hears it all at once. */
export class Findings {
  private readonly groups = new Map<FindingCode, FindingGroup>();
  private readonly seen = new Set<string>();
  blocked = false;

  constructor(
    readonly words: Words,
    /** How a message at one cell refers to another. */
    readonly nameOf: (other: CellRef, from: CellRef) => string = nameFrom,
  ) {}

  problem<Code extends FindingCode>(code: Code, place: Place, ...details: Details<Code>): undefined {
    this.blocked = true;
    this.add({ severity: "problem", code }, place, details);
  }

  question<Code extends FindingCode>(code: Code, place: Place, ...details: Details<Code>): undefined {
    this.add({ severity: "warning", code, isQuestion: true }, place, details);
  }

  warning<Code extends FindingCode>(code: Code, place: Place, ...details: Details<Code>): undefined {
    this.add({ severity: "warning", code }, place, details);
  }

  note<Code extends FindingCode>(code: Code, place: Place, ...details: Details<Code>): undefined {
    this.add({ severity: "note", code }, place, details);
  }

  markAllAsOfInputs(): void {
    for (const group of this.groups.values()) group.ofInputs = true;
  }

  list(): FindingGroup[] {
    return [...this.groups.values()].sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  }

  private add(kind: Omit<FindingGroup, "total" | "items">, place: Place, details: unknown[]): void {
    const group = this.groups.get(kind.code) ?? { ...kind, total: 0, items: [] };
    this.groups.set(kind.code, group);
    if (group.items.length < KEPT_PER_KIND) {
      const text = (this.words.findings[kind.code] as (...values: unknown[]) => string)(...details.map(shortened));
      const finding: Finding = place && "answers" in place ? { ...place, text } : { cell: place, text };
      // A column may be read for two purposes, but its fault is told once.
      const key = JSON.stringify([finding.cell, text]);
      if (this.seen.has(key)) return;
      this.seen.add(key);
      group.items.push(finding);
    }
    group.total++;
  }
}

function shortened(detail: unknown): unknown {
  return typeof detail === "string" && detail.length > 300 ? `${detail.slice(0, 300)}…` : detail;
}
