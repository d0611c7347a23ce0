import { IdIndex } from "../groups/fast/id-index.ts";
import { isCount, ProblemError } from "../problem.ts";

export interface Programme {
  id: string;
  places: number;
  /** Its own order of applicants, best first. Anyone it does not list is unacceptable. */
  ranking?: readonly string[];
  eligible?: (id: string) => boolean;
}

export interface Market {
  /** In the common order, best first. */
  applicants: readonly { id: string; choices: readonly string[] }[];
  programmes: readonly Programme[];
}

export interface Matching {
  /** Undefined if she has no place. An unknown id throws. */
  programme(id: string): string | undefined;
}

/** A programme's held offers, as a heap with the least wanted on top. */
class Offers {
  readonly applicants: number[] = [];
  readonly priorities: number[] = [];

  add(applicant: number, priority: number): void {
    let at = this.applicants.length;
    while (at > 0 && this.priorities[(at - 1) >> 1] < priority) at = this.pull((at - 1) >> 1, at);
    this.applicants[at] = applicant;
    this.priorities[at] = priority;
  }

  /** Returns the applicant who is let go. */
  replaceWorst(applicant: number, priority: number): number {
    const { applicants, priorities } = this;
    const worst = applicants[0];
    let at = 0;
    for (let child = 1; child < applicants.length; child = 2 * at + 1) {
      if (child + 1 < applicants.length && priorities[child + 1] > priorities[child]) child++;
      if (priorities[child] < priority) break;
      at = this.pull(child, at);
    }
    applicants[at] = applicant;
    priorities[at] = priority;
    return worst;
  }

  private pull(from: number, to: number): number {
    this.applicants[to] = this.applicants[from];
    this.priorities[to] = this.priorities[from];
    return from;
  }
}

function indexById(items: readonly { id: string }[], what: string): IdIndex {
  const index = new IdIndex(items.length);
  const ids = items.map(({ id }) => id);
  if (!ids.every((id) => typeof id === "string")) throw new ProblemError(`The id of every ${what} must be text.`);
  const repeat = index.addAll(ids).findIndex((number, i) => number !== i);
  if (repeat >= 0) throw new ProblemError(`The ${what} "${ids[repeat]}" is listed twice.`);
  return index;
}

function prioritiesIn(ranking: readonly string[]): Map<string, number> {
  const priorities = new Map<string, number>();
  for (const id of ranking) if (!priorities.has(id)) priorities.set(id, priorities.size);
  return priorities;
}

/** Gale and Shapley's applicant-proposing deferred acceptance. */
export function match({ applicants, programmes }: Market): Matching {
  const applicantById = indexById(applicants, "applicant");
  indexById(programmes, "programme");
  // For a few names met again and again, a Map is the quicker.
  const programmeById = new Map(programmes.map(({ id }, index) => [id, index]));
  const hosts = programmes.map(({ id, places, ranking, eligible }) => {
    if (!isCount(places)) throw new ProblemError(`The places of "${id}" must be a whole number, 0 or more.`);
    return { places, eligible, ranking: ranking && prioritiesIn(ranking), offers: new Offers() };
  });

  // Everyone's choices as programme numbers, end to end.
  const start = new Int32Array(applicants.length + 1);
  applicants.forEach(({ choices }, i) => (start[i + 1] = start[i] + choices.length));
  const chosen = new Int32Array(start[applicants.length]);
  for (let i = 0, at = 0; i < applicants.length; i++) {
    for (const choice of applicants[i].choices) {
      const programme = programmeById.get(choice);
      if (programme === undefined)
        throw new ProblemError(`"${applicants[i].id}" chose an unknown programme: "${choice}".`);
      chosen[at++] = programme;
    }
  }

  const next = start.slice();
  const placedAt = new Int32Array(applicants.length).fill(-1);
  for (let newcomer = 0; newcomer < applicants.length; newcomer++) {
    let proposer = newcomer;
    while (next[proposer] < start[proposer + 1]) {
      const programme = chosen[next[proposer]++];
      const { places, eligible, ranking, offers } = hosts[programme];
      const priority = ranking ? ranking.get(applicants[proposer].id) : proposer;
      if (priority === undefined || places === 0) continue;
      const full = offers.applicants.length === places;
      if ((full && priority > offers.priorities[0]) || (eligible && !eligible(applicants[proposer].id))) continue;
      placedAt[proposer] = programme;
      if (!full) {
        offers.add(proposer, priority);
        break;
      }
      proposer = offers.replaceWorst(proposer, priority);
      placedAt[proposer] = -1;
    }
  }

  return {
    programme(id) {
      const applicant = applicantById.get(id);
      if (applicant === undefined) throw new ProblemError(`There is no applicant "${id}".`);
      return placedAt[applicant] < 0 ? undefined : programmes[placedAt[applicant]].id;
    },
  };
}
