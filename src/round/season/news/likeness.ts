import { distance } from "fastest-levenshtein";
import { groupBy } from "../../../common/collections.ts";
import type { Criterion } from "../../../engine/placement/criteria.ts";
import type { Inputs } from "../../../intake/inputs.ts";
import { RowReader } from "../../../intake/programmes/row-values.ts";
import { entriesOf } from "../../../intake/roster/roster.ts";
import { fold } from "../../../intake/values/spellings.ts";
import { contactsIn } from "../../pipeline/contacts.ts";
import { criteriaFingerprint } from "../../saved/fingerprints.ts";
import type { Contact, LateRow } from "../known/facts.ts";
import { Register, rowIn } from "../known/register.ts";
import type { OpenSeason } from "../open-season.ts";
import { type ProgrammeToday, Today } from "./today.ts";

// What makes a new row look like one that has gone.

/** Names this close, as a share of the shorter, may be a typo and its correction. */
const MOST_EDITS = 0.25;
const SHORTEST_STEM = 4;

/** Any one of these in common is enough: her name, her address, or all that her row says but her id. */
function signsOf(
  id: string,
  { name, email }: Pick<Contact, "name" | "email">,
  row: Pick<LateRow, "categories" | "cells"> | undefined,
  ranks: number[],
): string[] {
  const others = row?.cells
    .filter(([, value]) => value !== "" && String(value) !== id)
    .map(([, value]) => fold(String(value)));
  const whole = row && JSON.stringify([row.categories.map(fold), others?.length ? others.sort() : ranks]);
  return [name && `name ${fold(name)}`, email && `email ${fold(email)}`, whole ?? ""].filter(Boolean);
}

function ranksIn({ roster }: Inputs, id: string): number[] {
  return entriesOf(roster, id)?.flatMap(({ values }) => values) ?? [];
}

export function likeApplicants(gone: string[], register: Register, today: Inputs): (id: string) => string[] {
  const signed = gone.flatMap((key) => {
    const contact = register.contactOf(key) ?? { name: register.labelOf(key), email: "" };
    return signsOf(key, contact, register.rowOf(key), ranksIn(register.frozen, key)).map((sign) => ({ key, sign }));
  });
  const bySign = groupBy(signed, ({ sign }) => sign);
  const { nameOf, emailOf } = contactsIn(today);
  const reader = new RowReader(today.roster);
  return (id) => {
    const entries = entriesOf(today.roster, id);
    const signs = signsOf(
      id,
      { name: nameOf(id), email: emailOf(id) },
      entries && rowIn(today, reader, entries),
      ranksIn(today, id),
    );
    return [...new Set(signs.flatMap((sign) => bySign.get(sign) ?? []).map(({ key }) => key))];
  };
}

function areAlike(first: string, second: string): boolean {
  const [shorter, longer] = [fold(first), fold(second)].sort((a, b) => a.length - b.length);
  return (
    (shorter.length >= SHORTEST_STEM && longer.includes(shorter)) ||
    distance(shorter, longer) <= MOST_EDITS * shorter.length
  );
}

function hasSameRow({ frozen, entries, register }: OpenSeason, key: string, row: ProgrammeToday): boolean {
  const { programmes, programmeRows } = frozen.placement!;
  const index = programmes.findIndex(({ id }) => id === key);
  const isAsFrozen = programmeRows[index] === row.otherCells;
  const places = entries.flatMap(({ event }) =>
    event.kind === "places" && event.programme === key ? event.places : [],
  );
  // Of a row that has changed since the first offers, only the places and the criteria are known.
  const fingerprintOf = (criteria: Criterion[] = []): string => criteriaFingerprint({ id: key, places: 0, criteria });
  return (
    isAsFrozen ||
    (places.at(-1) === row.places && fingerprintOf(register.criteriaOf(key)) === fingerprintOf(row.criteria))
  );
}

/** Whether most of those who listed the one now list the other in its stead. */
function choicesMoved({ season, register }: OpenSeason, today: Today, key: string, row: ProgrammeToday): boolean {
  const listers = [...season.participants.values()].filter(({ id, listed }) =>
    (listed ?? register.firstListOf(id)).includes(key),
  );
  const moved = listers.filter(({ id }) => {
    const list = today.listOf(id) ?? [];
    return list.includes(row.key) && !list.includes(key);
  });
  return moved.length > listers.length / 2;
}

export function likeProgrammes(gone: string[], open: OpenSeason, today: Today): (name: string) => string[] {
  const rows = today.programmes() ?? [];
  return (name) => {
    const row = rows.find((one) => one.name === name)!;
    const likeliest = gone.filter(
      (key) => areAlike(open.register.programmeName(key), name) || choicesMoved(open, today, key, row),
    );
    return [...new Set([...likeliest, ...gone.filter((key) => hasSameRow(open, key, row))])];
  };
}
