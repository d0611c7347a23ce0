import type { Inputs } from "../../intake/inputs.ts";
import type { Renamed } from "../../report/record.ts";
import { hashLines, inputFingerprint, sourceDigest } from "../saved/fingerprints.ts";
import type { Saved } from "../saved/saved.ts";
import { contactsIn, nameIn } from "./contacts.ts";

// Swapping two names changes who gets what, and neither fingerprint. So a drawn round keeps digests of its names.
// There is no room for one per applicant. They are kept in parts, so that a newcomer hides no swap outside her own part.

const PARTS = 32;
const DIGEST_LENGTH = 16;

export type NameDigests = NonNullable<Saved["names"]>;
type Part = NameDigests["applicants"][number];

function partOf(key: string): number {
  let sum = 0;
  for (let index = 0; index < key.length; index++) sum = (sum * 31 + key.charCodeAt(index)) % 65_521;
  return sum % PARTS;
}

function digestOf(lines: string[]): string {
  return lines.length === 0 ? "" : hashLines(lines).slice(0, DIGEST_LENGTH);
}

function inParts(named: [key: string, name: string][]): Part[] {
  const parts = Array.from({ length: PARTS }, (): typeof named => []);
  for (const pair of named) parts[partOf(pair[0])].push(pair);
  return parts.map((pairs) => [
    digestOf(pairs.map(([key]) => key)),
    digestOf(pairs.filter(([, name]) => name !== "").map((pair) => JSON.stringify(pair))),
  ]);
}

/** Where the roster has no column that is known for names, the carried columns are what a reader goes by. */
export function nameDigests(inputs: Inputs): NameDigests {
  // Choosing another column to write to renames nobody.
  const { nameOf } = contactsIn(inputs, {});
  const carriedOf = nameIn(inputs);
  const { roster, groupNames } = inputs;
  return {
    applicants: inParts(Array.from(roster.applicants.values(), ([{ id }]) => [id, nameOf(id) || carriedOf(id)])),
    groups: inParts(groupNames.map((name, index) => [String(index + 1), name])),
  };
}

function hasOtherNames(then: Part[], now: Part[]): boolean {
  return then.some(([keys, names], index) => keys === now[index]?.[0] && names !== now[index][1]);
}

/** Whose names have changed since the latest run. `now` are the digests of these inputs. */
export function renamedSince(saved: Saved | undefined, inputs: Inputs, now: NameDigests): Renamed[] {
  const { names, last } = saved ?? {};
  if (names) return (["applicants", "groups"] as const).filter((whose) => hasOtherNames(names[whose], now[whose]));
  // An earlier version kept one digest of all that the sheets show, which cannot tell whose name it was.
  const fingerprint = last && inputFingerprint(inputs);
  return last && last.inputs === fingerprint && last.source !== sourceDigest(inputs, fingerprint) ? ["unknown"] : [];
}
