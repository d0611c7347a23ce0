import { useState } from "react";
import type { Decision } from "../../intake/decisions.ts";
import type { Finding, FindingGroup } from "../../intake/findings.ts";
import type { Plan } from "../../intake/setup.ts";
import { idOf, type Given } from "../parts/Answers.tsx";
import { keyOf, type Answerable } from "../parts/FindingList.tsx";
import { standsIn, withoutChange, type Change } from "./plan-changes.ts";

// Reading again no longer finds a question that has been answered. This log keeps it on the screen, in its place.

export type Update = (before: Plan) => Plan;

interface Entry extends Change {
  chosen: string;
  isUndone: boolean;
  /** What was on show when it was given or undone, and so knows nothing of that. */
  preview: object | undefined;
}

/** A list as it was shown at its latest answer. */
interface Snapshot {
  groups: FindingGroup[];
  /** The answered findings, and those above them, whose going would pull them up. */
  kept: Set<string>;
}

export interface AnswerLog {
  /** For a list that goes by `name`: the findings that stand, among those that were answered. */
  listOf: (name: string, standing: FindingGroup[]) => Answerable;
  /** For a question that a step's own fields put. */
  give: (question: string, chosen: string, update: Update) => void;
  givenTo: (question: string) => Given | undefined;
  clear: () => void;
}

/** Those that were there keep their order, and new ones follow. */
function inOrderOf<Item>(before: Item[], items: Item[], key: (item: Item) => string): Item[] {
  const places = new Map(before.map((item, index) => [key(item), index]));
  const placed = items.map((item) => ({ item, place: places.get(key(item)) ?? before.length }));
  return placed.sort((a, b) => a.place - b.place).map(({ item }) => item);
}

function withKept(standing: FindingGroup[], standingKeys: Set<string>, { groups, kept }: Snapshot): FindingGroup[] {
  const isGone = (finding: Finding): boolean => kept.has(keyOf(finding)) && !standingKeys.has(keyOf(finding));
  const old = groups.flatMap((group) => {
    const now = standing.find(({ code }) => code === group.code) ?? { ...group, items: [], total: 0 };
    const gone = group.items.filter(isGone);
    const items = inOrderOf(group.items, [...now.items, ...gone], keyOf);
    return items.length > 0 ? { ...now, items, total: now.total + gone.length } : [];
  });
  return [...old, ...standing.filter(({ code }) => groups.every((group) => group.code !== code))];
}

function keysIn(groups: FindingGroup[]): string[] {
  return groups.flatMap(({ items }) => items.map(keyOf));
}

interface Editor {
  plan: Plan;
  preview: object | undefined;
  edit: (update: Update) => void;
  /** Hands on the edit that makes a decision. Finding it may take a fresh look at the cells. */
  withDecision: (decision: Decision, use: (update: Update) => void) => void;
}

export function useAnswerLog({ plan, preview, edit, withDecision }: Editor): AnswerLog {
  const [entries, setEntries] = useState(new Map<string, Entry>());
  const [snapshots, setSnapshots] = useState(new Map<string, Snapshot>());
  const note = (question: string, entry: Entry): void => setEntries((all) => new Map(all).set(question, entry));

  const give = (question: string, chosen: string, update: Update): void => {
    note(question, { chosen, before: plan, after: update(plan), isUndone: false, preview });
    edit(update);
  };
  const givenTo = (question: string): Given | undefined => {
    const entry = entries.get(question);
    if (!entry || entry.isUndone || !standsIn(plan, entry)) return undefined;
    const undo = (): void => {
      note(question, { ...entry, isUndone: true, preview });
      edit((current) => withoutChange(current, entry));
    };
    return { chosen: entry.chosen, undo };
  };

  const listOf = (name: string, standing: FindingGroup[]): Answerable => {
    const snapshot = snapshots.get(name);
    const standingKeys = new Set(snapshot && keysIn(standing));
    const groups = snapshot ? withKept(standing, standingKeys, snapshot) : standing;
    return {
      groups,
      onAnswer(decision, finding) {
        const keys = keysIn(groups);
        const kept = new Set([...(snapshot?.kept ?? []), ...keys.slice(0, keys.indexOf(keyOf(finding)) + 1)]);
        setSnapshots((all) => new Map(all).set(name, { groups, kept }));
        withDecision(decision, (update) => give(keyOf(finding), idOf(decision), update));
      },
      givenTo(finding) {
        if (!snapshot) return undefined;
        const key = keyOf(finding);
        const awaitsReading = entries.has(key) && entries.get(key)?.preview === preview;
        if (awaitsReading) return givenTo(key);
        return standingKeys.has(key) ? undefined : (givenTo(key) ?? { isReplaced: finding.code === "guessed" });
      },
    };
  };
  const clear = (): void => {
    setEntries(new Map());
    setSnapshots(new Map());
  };
  return { listOf, give, givenTo, clear };
}
