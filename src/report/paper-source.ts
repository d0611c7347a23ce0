import type { LetterWording } from "../common/letter-wording.ts";
import type { FirstOffers, Season, SeasonEvent } from "../engine/offers/season.ts";
import type { RecordFacts } from "./record.ts";
import type { RoundResult } from "./round-result.ts";
import type { SeasonFacts } from "./season-facts.ts";

/** How a season came to stand as it does. The first step is the one that sent the offers. */
export interface SeasonCourse {
  first: FirstOffers;
  steps: { number: number; events: SeasonEvent[] }[];
}

/** All that letters and the other papers are made from. */
export interface PaperSource {
  /** After offers, the round as it was frozen. */
  round: RoundResult;
  facts: RecordFacts;
  /** Present once offers are out. It knows the late applicants too. */
  season?: Season;
  known?: SeasonFacts;
  course?: SeasonCourse;
  /** What orders late applicants in a round that has no seed. */
  lateSeed?: string;
  wording?: LetterWording;
  /** These give "" where the roster does not say. */
  nameOf: (id: string) => string;
  emailOf: (id: string) => string;
}
