// What some messages are made from. They are spelled out here because messages import nothing else of ours.

export interface Tally {
  applicants: number;
  groups: number;
  withdrawn: number;
  missed: number;
  tied: number;
  tiedInOrder: number;
  placed?: number;
}

export interface SeasonTally {
  offers: number;
  accepted: number;
  /** Still in, with no offer. */
  waiting: number;
  left: number;
  vacant: number;
  /** Programmes that hold more than their places. */
  over: number;
}

export interface Confirmation {
  inputs: string;
  result: string;
  seed?: string;
  draws: number;
  edits: number;
  /** The version whose sentences stand on the sheets, if they are not this version's. */
  wordedBy?: string;
}

export interface Seated {
  id: string;
  group: number;
  cell: string;
}

export type ProtocolName = "proportional" | "uniform" | "speeds" | "parallel-speeds";
export type StatisticName = "average" | "weighted" | "max" | "min" | "median";

/** The first few, with an ellipsis for the rest. */
export function someOf(items: readonly (string | number)[], most: number, separator = ", "): string {
  return [...items.slice(0, most), ...(items.length > most ? ["…"] : [])].join(separator);
}

export function figure(value: number): string {
  return value.toLocaleString("en");
}
