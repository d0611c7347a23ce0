import { compareKeys } from "../../common/collections.ts";
import { Findings, type FindingGroup } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import type { ScoreRange } from "../../intake/programmes/applications.ts";
import type { Roster } from "../../intake/roster/roster.ts";
import type { PlacementSetup } from "../../intake/setup.ts";
import { wordsFor } from "../../messages/index.ts";
import { contactsDigest } from "../papers/contacts-digest.ts";
import { contactsIn } from "../pipeline/contacts.ts";
import { peopleIn, type ReadBack, readBack } from "../pipeline/read-back.ts";
import { readAndReview, type Account } from "../pipeline/read-plan.ts";
import type { Request } from "../saved/book.ts";
import { isSourceOf } from "../saved/fingerprints.ts";
import type { Saved } from "../saved/saved.ts";

/** What was understood, for the user to confirm before anything is written. */
export interface Preview {
  findings: FindingGroup[];
  account: Account;
  /** The roster's columns. */
  headers: string[];
  /** As it was read, with the columns that a setup of format 1 leaves out. */
  placement?: PlacementSetup;
  applicants: number;
  withdrawn: number;
  categories: { name: string; size: number; top: string[]; topValue: number; weight?: string }[];
  capacities: number[];
  /** Empty for a group that has no name. */
  groupNames: string[];
  programmes?: number;
  scoreRanges: ScoreRange[];
  /** Missing while a problem stands. */
  readBack?: ReadBack;
  /** Of whoever the latest result has next in line for an award. */
  nextName?: string;
  /** Whom the letter for the first on the roster goes to. */
  addressee?: { id: string; name: string; email: string };
  /** Whether the result sheets were made from something else. */
  stale: boolean;
}

function categoriesOf(roster: Roster, weights: Record<string, string> = {}): Preview["categories"] {
  return Array.from(roster.categories, ([name, members]) => {
    const best = members.reduce((a, b) => (b.rank < a.rank || Number.isNaN(a.rank) ? b : a));
    const top = members
      .filter(({ rank }) => rank === best.rank)
      .map(({ id }) => id)
      .sort();
    return {
      name,
      size: members.length,
      top,
      topValue: best.values[0],
      weight: Object.hasOwn(weights, name) ? weights[name] : undefined,
    };
  }).sort((a, b) => compareKeys(a.name, b.name));
}

function firstAddressee(inputs: Inputs): Preview["addressee"] {
  const [{ id }] = inputs.roster.entries;
  const { nameOf, emailOf } = contactsIn(inputs);
  return { id, name: nameOf(id), email: emailOf(id) };
}

function isShown(inputs: Inputs, saved: Saved | undefined): boolean {
  if (!saved?.last || !isSourceOf(inputs, saved.last.source)) return false;
  return saved.contacts === contactsDigest(inputs, saved.papers);
}

export function previewRound({ book, plan, language }: Request): Preview {
  const findings = new Findings();
  const words = wordsFor(language);
  const { read, account } = readAndReview(book, plan, findings, words);
  const { roster, capacities, weights, placement, inputs } = read;
  const next = book.saved?.last?.tally.money?.next;
  return {
    findings: findings.list(),
    account,
    headers: read.sources.roster?.names.filter(Boolean) ?? [],
    placement: read.setup.placement,
    applicants: roster?.applicants.size ?? 0,
    withdrawn: roster?.withdrawn.length ?? 0,
    categories: roster ? categoriesOf(roster, weights) : [],
    capacities: capacities?.capacities ?? [],
    groupNames: inputs?.problem.capacities.map((_, group) => inputs.groupNames[group] ?? "") ?? [],
    programmes: placement?.programmes.length,
    scoreRanges: placement?.scoreRanges ?? [],
    readBack: inputs && readBack(inputs, words, book.saved?.season !== undefined),
    nextName: inputs && typeof next === "object" ? peopleIn(inputs)(next.id).name : undefined,
    addressee: inputs && firstAddressee(inputs),
    stale: !inputs || !isShown(inputs, book.saved),
  };
}
