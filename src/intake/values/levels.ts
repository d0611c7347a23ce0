import type { Cell } from "../../common/grid.ts";

// Levels of language, which can be compared as they are written.

/** Worst first. */
export type Levels = readonly string[];

const SCALES: Levels[] = [
  ["A1", "A2", "B1", "B2", "C1", "C2"],
  ["N5", "N4", "N3", "N2", "N1"],
];
const SCALE_NAME = /^(CEFR|JLPT) ?/;

export interface Level {
  levels: Levels;
  /** Counted from 1, the worst. */
  value: number;
}

export function levelIn(cell: Cell): Level | undefined {
  if (typeof cell !== "string") return undefined;
  const name = cell.normalize("NFKC").trim().toUpperCase().replace(SCALE_NAME, "");
  const levels = SCALES.find((scale) => scale.includes(name));
  return levels && { levels, value: levels.indexOf(name) + 1 };
}
