import type { Cause } from "../../engine/offers/season.ts";

// What the pane shows before it writes something that the user may not expect.

/** Who would get or give up what. */
export interface Move {
  id: string;
  name: string;
  before?: string;
  after?: string;
  /** What she or a committee said. Missing if the rule alone moves her. */
  because?: Cause["kind"];
}

export interface Proposal {
  moves: Move[];
  places: { programme: string; before?: number; after: number }[];
  /** The roster looks like the next round's. */
  isMostlyNew: boolean;
  /** Differs if anything that is proposed does. */
  key: string;
}
