import type { Words } from "../messages/index.ts";
import { cellName, type CellRef } from "./address.ts";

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
  /** Each text gives the cause and the remedy. */
  items: { cell?: CellRef; text: string }[];
}

const KEPT_PER_KIND = 1000;
const SEVERITIES: Severity[] = ["problem", "warning", "note"];

export function problemsIn(groups: FindingGroup[]): FindingGroup[] {
  return groups.filter(({ severity }) => severity === "problem");
}

/** Collects everything that is wrong, so that the user hears it all at once. */
export class Findings {
  private readonly groups = new Map<FindingCode, FindingGroup>();
  private readonly seen = new Set<string>();
  blocked = false;

  constructor(
    readonly words: Words,
    /** How a message refers to another cell. */
    readonly nameOf: (cell: CellRef) => string = cellName,
  ) {}

  problem<Code extends FindingCode>(code: Code, cell: CellRef | undefined, ...details: Details<Code>): undefined {
    this.blocked = true;
    return this.add("problem", code, cell, details);
  }

  warning<Code extends FindingCode>(code: Code, cell: CellRef | undefined, ...details: Details<Code>): undefined {
    return this.add("warning", code, cell, details);
  }

  note<Code extends FindingCode>(code: Code, cell: CellRef | undefined, ...details: Details<Code>): undefined {
    return this.add("note", code, cell, details);
  }

  markAllAsOfInputs(): void {
    for (const group of this.groups.values()) group.ofInputs = true;
  }

  list(): FindingGroup[] {
    return [...this.groups.values()].sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  }

  private add(severity: Severity, code: FindingCode, cell: CellRef | undefined, details: unknown[]): undefined {
    const group = this.groups.get(code) ?? { severity, code, total: 0, items: [] };
    this.groups.set(code, group);
    if (group.items.length < KEPT_PER_KIND) {
      const text = (this.words.findings[code] as (...values: unknown[]) => string)(...details.map(shortened));
      // A column may be read for two purposes, but its fault is told once.
      const key = JSON.stringify([cell, text]);
      if (this.seen.has(key)) return undefined;
      this.seen.add(key);
      group.items.push({ cell, text });
    }
    group.total++;
    return undefined;
  }
}

function shortened(detail: unknown): unknown {
  return typeof detail === "string" && detail.length > 300 ? `${detail.slice(0, 300)}…` : detail;
}
