// What deferred acceptance is given, and what it answers.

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
