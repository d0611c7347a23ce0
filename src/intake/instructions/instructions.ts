// How a roster is read, as rows of cells that a person can check and PRIORITY_ROSTER can follow.

import type { LiveWords } from "../../messages/live.ts";
import { EMPTY_SETUP, PARTICIPATIONS, type Participation, type Setup } from "../setup.ts";

export type InstructionName = keyof LiveWords["instructions"];

/** The first detail is usually a header. Some instructions have none. */
export type Instruction = [name: InstructionName, first?: string, second?: string];

/** What a list of instructions amounts to. */
export interface RosterRules {
  setup: Setup;
  /** A blank category is that of the row above, as under a merged cell. */
  fillsDown: boolean;
  /** The range was drawn wider than the roster. Once its edge is filled, applicants may lie beyond it. */
  hasSpareRow: boolean;
  hasSpareColumn: boolean;
}

export const WITHOUT_DETAILS: readonly InstructionName[] = [
  "lists",
  "rankColumns",
  "twoHeaderRows",
  "titles",
  "fillDown",
  "overlap",
  "unranked",
  "rowPerChoice",
  "spareRow",
  "spareColumn",
  // A count of 0 reads as a blank.
  "sameCount",
];

const BLOCK_INSTRUCTIONS = {
  "taking-part": "blockTakesPart",
  "not-eligible": "blockNotEligible",
  withdrawn: "blockWithdrawn",
} as const satisfies Record<Participation, InstructionName>;

function when(holds: boolean | undefined, name: InstructionName): Instruction[] {
  return holds ? [[name]] : [];
}

function each(name: InstructionName, ...details: (string | undefined)[]): Instruction[] {
  return details.filter((detail) => detail !== undefined).map((detail) => [name, detail]);
}

function categoryAndOrder(setup: Setup): Instruction[] {
  if (setup.layout === "rank-columns") return each("rankColumn", ...setup.rankColumns);
  const hasColumn = setup.categoryFrom === undefined && setup.soleCategory === undefined;
  return [
    ...each("category", hasColumn ? setup.category : undefined),
    ...each("soleCategory", setup.soleCategory),
    ...when(setup.categoryFrom === "title", "titles"),
    ...when(setup.unranked, "unranked"),
    ...setup.order.map(({ header, best }): Instruction => [best, header]),
  ];
}

function forRows(setup: Setup): Instruction[] {
  const { meanings = [], sameColumns = [], latest } = setup;
  const latestResponse: Instruction[] = latest ? [["latest", latest.person, latest.time]] : [];
  return [
    ...when(setup.layout === "rank-columns", "rankColumns"),
    ...when(setup.twoHeaderRows, "twoHeaderRows"),
    ...each("id", setup.id),
    ...each("show", ...setup.carry),
    ...categoryAndOrder(setup),
    ...each("status", setup.status),
    ...each("tier", setup.tier),
    ...meanings.map(({ header, text, withdrawn }): Instruction => [withdrawn ? "withdrawn" : "active", header, text]),
    ...sameColumns.map(({ header, as }): Instruction => ["sameColumn", header, as]),
    ...latestResponse,
    ...when(setup.rowPerChoice, "rowPerChoice"),
  ];
}

function forLists({ listRanks, ignored = [] }: Setup): Instruction[] {
  return [["lists"], ...each("listRanks", listRanks), ...each("skip", ...ignored)];
}

export function instructionsFor({ setup, fillsDown, hasSpareRow, hasSpareColumn }: RosterRules): Instruction[] {
  return [
    ...(setup.layout === "columns" ? forLists(setup) : forRows(setup)),
    ...(setup.leaveOut ?? []).map(({ header, text }): Instruction => ["leaveOut", header, text]),
    ...(setup.blocks ?? []).map(({ title, as }): Instruction => [BLOCK_INSTRUCTIONS[as], title]),
    ...when(fillsDown, "fillDown"),
    ...when(setup.statistic !== undefined, "overlap"),
    ...when(hasSpareRow, "spareRow"),
    ...when(hasSpareColumn, "spareColumn"),
  ];
}

export function rulesFrom(instructions: Instruction[]): RosterRules {
  const named = (...names: InstructionName[]): Instruction[] => instructions.filter(([name]) => names.includes(name));
  const has = (name: InstructionName): boolean => named(name).length > 0;
  const all = (name: InstructionName): string[] => named(name).map(([, detail = ""]) => detail);
  const one = (name: InstructionName): string | undefined => all(name).at(0);
  const rowLayout = has("rankColumns") ? "rank-columns" : "rows";
  const setup: Setup = {
    ...EMPTY_SETUP,
    layout: has("lists") ? "columns" : rowLayout,
    twoHeaderRows: has("twoHeaderRows"),
    id: one("id"),
    carry: all("show"),
    category: one("category"),
    soleCategory: one("soleCategory"),
    categoryFrom: has("titles") ? "title" : undefined,
    unranked: has("unranked"),
    order: named("highest", "lowest").map(([name, header = ""]) => ({
      header,
      best: name === "highest" ? "highest" : "lowest",
    })),
    rankColumns: all("rankColumn"),
    listRanks: one("listRanks"),
    ignored: all("skip"),
    status: one("status"),
    tier: one("tier"),
    meanings: named("withdrawn", "active").map(([name, header = "", text = ""]) => ({
      header,
      text,
      withdrawn: name === "withdrawn",
    })),
    leaveOut: named("leaveOut").map(([, header = "", text = ""]) => ({ header, text })),
    blocks: PARTICIPATIONS.flatMap((as) => all(BLOCK_INSTRUCTIONS[as]).map((title) => ({ title, as }))),
    sameColumns: named("sameColumn").map(([, header = "", as = ""]) => ({ header, as })),
    latest: named("latest")
      .map(([, person = "", time]) => ({ person, time }))
      .at(0),
    rowPerChoice: has("rowPerChoice"),
    // Any statistic lets an applicant stand in several categories. Which one plays no part in reading.
    statistic: has("overlap") ? "average" : undefined,
  };
  return { setup, fillsDown: has("fillDown"), hasSpareRow: has("spareRow"), hasSpareColumn: has("spareColumn") };
}
