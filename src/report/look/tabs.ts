// The colour and the place of a new sheet's tab. After that, both are the user's.

import { PAPER_KINDS, type SheetKind } from "../sheet.ts";

export const TAB_GROUPS = ["results", "papers", "evidence"] as const;
export type TabGroup = (typeof TAB_GROUPS)[number];

export const TAB_COLOURS: Record<TabGroup, string> = { results: "#1B5E7B", papers: "#E08A1E", evidence: "#A6A6A6" };

/** From left to right. */
export const KINDS_BY_GROUP: Record<TabGroup, readonly SheetKind[]> = {
  results: ["offers", "placement", "assignment", "programmes", "waiting", "choices", "summary", "changes"],
  papers: PAPER_KINDS,
  evidence: ["probabilities", "lottery", "outcomes", "record", "log", "frozen", "audit", "speeds"],
};

export interface Tab {
  colour: string;
  /** The sheet to its left. Missing if it stands first. */
  follows?: string;
}

/**
 * The tabs of the added sheets, in the order in which to place them. Each joins those of ours that stand already,
 * or else goes last. `names` has the added sheets too, and `standing` all others, from left to right.
 */
export function newTabs(names: ReadonlyMap<SheetKind, string>, standing: readonly string[]): Map<string, Tab> {
  const ours = TAB_GROUPS.flatMap((group) =>
    KINDS_BY_GROUP[group].flatMap((kind) => {
      const name = names.get(kind);
      return name === undefined ? [] : { name, colour: TAB_COLOURS[group] };
    }),
  );
  const firstOfOurs = standing.findIndex((sheet) => ours.some(({ name }) => name === sheet));
  let follows = (firstOfOurs < 0 ? standing : standing.slice(0, firstOfOurs)).at(-1);
  const tabs = new Map<string, Tab>();
  for (const { name, colour } of ours) {
    if (!standing.includes(name)) tabs.set(name, { colour, follows });
    follows = name;
  }
  return tabs;
}

/** Where the tab goes among these sheets, counted from 0. */
export function positionOf({ follows }: Tab, sheets: readonly string[]): number {
  return follows === undefined ? 0 : sheets.indexOf(follows) + 1;
}
