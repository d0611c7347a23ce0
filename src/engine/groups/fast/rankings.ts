import { IdIndex } from "./id-index.ts";
import { ascending, bucketStarts, byBucket, indices } from "./radix-sort.ts";
import { ProblemError, type Problem } from "../../problem.ts";
import { toFifteenDigits } from "../../../common/digits.ts";
import { requireText } from "../../ticket.ts";

/**
 * Every category's line of applicants, best first, laid end to end. Typed arrays keep a million rows small.
 * An entry is an index into the problem's memberships; a spot is an index into the lines.
 */
export interface Lines {
  ids: string[];
  applicantById: IdIndex;
  applicantOfEntry: Int32Array;
  categories: string[];
  categoryOfEntry: Int32Array;
  /** The first spot of each category, and the total at the end. */
  categoryStart: Int32Array;
  entryAtSpot: Int32Array;
  /** The spots [from, to) that an entry shares with those of equal rank. */
  equalsFrom: Int32Array;
  equalsTo: Int32Array;
  entriesOf(applicant: number): number[];
}

export function lineUp({ applicants: memberships, statistic, protocol }: Problem): Lines {
  const count = memberships.length;
  const mayOverlap = statistic !== undefined || protocol === "parallel-speeds";
  const ids: string[] = [];
  const applicantById = new IdIndex(mayOverlap ? count / 4 : count);
  const categoryByName = new Map<string, number>();
  const applicantOfEntry = applicantById.addAll(memberships.map(({ id }) => requireText(id, "An id")));
  const categoryOfEntry = new Int32Array(count);
  const ranks = new Float64Array(count);

  for (let entry = 0; entry < count; entry++) {
    const { id, category, rank } = memberships[entry];
    if (applicantOfEntry[entry] === ids.length) ids.push(id);
    else if (!mayOverlap) throw new ProblemError(`"${id}" is listed twice. If categories overlap, choose a statistic.`);
    let categoryIndex = categoryByName.get(category);
    if (categoryIndex === undefined) {
      if (typeof category !== "string" || category === "") throw new ProblemError(`"${id}" has no category.`);
      categoryByName.set(category, (categoryIndex = categoryByName.size));
    }
    if (!Number.isFinite(rank)) throw new ProblemError(`The rank of "${id}" must be a number.`);
    categoryOfEntry[entry] = categoryIndex;
    ranks[entry] = toFifteenDigits(rank);
  }

  const categoryStart = bucketStarts(categoryOfEntry, categoryByName.size);
  const entryAtSpot = byBucket(ascending(ranks), categoryOfEntry, categoryStart);
  const equalsFrom = new Int32Array(count);
  const equalsTo = new Int32Array(count);
  for (let from = 0, to = 1; from < count; from = to++) {
    const first = entryAtSpot[from];
    const end = categoryStart[categoryOfEntry[first] + 1];
    while (to < end && ranks[entryAtSpot[to]] === ranks[first]) to++;
    for (let spot = from; spot < to; spot++) {
      equalsFrom[entryAtSpot[spot]] = from;
      equalsTo[entryAtSpot[spot]] = to;
    }
  }

  const entryStart = bucketStarts(applicantOfEntry, ids.length);
  const entriesByApplicant = byBucket(indices(count), applicantOfEntry, entryStart);
  const lines: Lines = {
    ids,
    applicantById,
    applicantOfEntry,
    categories: [...categoryByName.keys()],
    categoryOfEntry,
    categoryStart,
    entryAtSpot,
    equalsFrom,
    equalsTo,
    entriesOf(applicant) {
      const entries = new Array<number>(entryStart[applicant + 1] - entryStart[applicant]);
      for (let i = 0; i < entries.length; i++) entries[i] = entriesByApplicant[entryStart[applicant] + i];
      return entries;
    },
  };
  if (ids.length < count) refuseRepeatsInCategory(lines);
  return lines;
}

/** A spot's place in its own category's line, counted from 1. */
export function placeAt({ categoryStart, categoryOfEntry, entryAtSpot }: Lines, spot: number): number {
  return spot - categoryStart[categoryOfEntry[entryAtSpot[spot]]] + 1;
}

function refuseRepeatsInCategory({ ids, categories, entryAtSpot, applicantOfEntry, categoryOfEntry }: Lines): void {
  const lastCategory = new Int32Array(ids.length).fill(-1);
  for (const entry of entryAtSpot) {
    const [applicant, category] = [applicantOfEntry[entry], categoryOfEntry[entry]];
    if (lastCategory[applicant] === category) {
      throw new ProblemError(`"${ids[applicant]}" is listed twice in "${categories[category]}".`);
    }
    lastCategory[applicant] = category;
  }
}
