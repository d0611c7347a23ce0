import type { Move } from "../saved/schema/changes-schema.ts";

// What the pane shows before it writes something that the user may not expect.

export interface Proposal {
  moves: Move[];
  places: { programme: string; before?: number; after: number }[];
  /** Of a reopening: those who declined or let an offer lapse, and would get a place again. */
  returns?: Move[];
  /** What else becomes of programmes. */
  programmes: { programme: string; because: "terms" | "removed" | "budget" | "programmeRenamed"; detail?: string }[];
  /** The programmes that it takes over their number, or further over. */
  over: { programme: string; held: number; places: number }[];
  /** Its new offers may be given a reply-by date. */
  makesOffers: boolean;
  /** The roster looks like the next round's. */
  isMostlyNew: boolean;
  /** Differs if anything that is proposed does. */
  key: string;
}
