import type { Decision } from "../decisions.ts";
import { someOf } from "../leave-out.ts";
import type { Roster } from "../roster/roster.ts";
import { ODD_RESULTS, type OddResult } from "../setup.ts";
import type { Capacities } from "../values/labelled-values.ts";
import { NameList } from "../values/spellings.ts";
import type { Context } from "./context.ts";

// Settings that can be read, but give a result that hardly anyone means.

/** Seats are far beyond the applicants when they are at least this many, and this many times as many. */
const FAR_BEYOND = { seats: 1000, times: 20 };

type Ask = (context: Context, roster: Roster, capacities: Capacities, asMeant: Decision) => void;

/** A rule makes as many groups as the smallest category has applicants, and one group compares nobody by rank. */
const askAboutOneGroup: Ask = (
  { setup: { capacityRule }, findings },
  { table, categories },
  { capacities },
  asMeant,
) => {
  if (!capacityRule || capacityRule.groups !== undefined || capacities.length > 1 || categories.size < 2) return;
  const lone = [...categories.values()].flatMap((members) => (members.length === 1 ? members : []));
  const sizes = Array.from(categories.values(), ({ length }) => length).filter((size) => size > 1);
  const groups = sizes.reduce((least, size) => Math.min(least, size), Infinity);
  findings.question("oneGroup", {
    at: table.ref(lone[0].row, lone[0].categoryColumn),
    answers: sizes.length > 0 ? [{ kind: "groupCount", groups }, asMeant] : [asMeant],
    ...someOf(lone.map(({ category }) => category)),
  });
};

const askAboutManySeats: Ask = ({ findings }, { applicants }, { capacities, cells }, asMeant) => {
  // A large last group is a usual way to write "everyone else".
  const counted = capacities.length > 1 ? capacities.slice(0, -1) : capacities;
  const seats = counted.find((own) => own >= Math.max(FAR_BEYOND.seats, FAR_BEYOND.times * applicants.size));
  if (seats === undefined) return;
  const at = cells?.[capacities.indexOf(seats)];
  findings.question("manySeats", { at, answers: [asMeant], seats, applicants: applicants.size });
};

const askAboutGroupNames: Ask = ({ findings }, { categories }, { groupNames, cells }, asMeant) => {
  const known = new NameList(categories.keys());
  const shared = groupNames.filter((name) => known.has(name));
  if (categories.size < 2 || shared.length === 0 || 2 * shared.length < groupNames.length) return;
  const at = cells?.[groupNames.indexOf(shared[0])];
  findings.question("groupsNamedAsCategories", { at, answers: [asMeant], ...someOf(shared) });
};

const QUESTIONS: Partial<Record<OddResult, Ask>> = {
  "one-group": askAboutOneGroup,
  "many-seats": askAboutManySeats,
  "group-names": askAboutGroupNames,
};

export function askAboutUnmeantResults(context: Context): void {
  const { inputs, capacities, setup } = context;
  // With a cell unread, the sizes of the categories are not known.
  if (!inputs || !capacities) return;
  for (const result of ODD_RESULTS) {
    if (!setup.meant?.includes(result))
      QUESTIONS[result]?.(context, inputs.roster, capacities, { kind: "meant", result });
  }
}
