import { Findings } from "../../intake/findings.ts";
import { Refusal } from "../workbook/refusals.ts";
import type { Saved } from "./saved.ts";
import type { SavedSeason } from "./schema/season-schema.ts";

// Where a round stands, and what it may do next. transitions.ts has the moves between stages.

export type Run = NonNullable<Saved["last"]>;

export type Stage =
  | { name: "new"; saved?: undefined }
  | { name: "setUp"; saved: Saved }
  | { name: "trial"; saved: Saved; last: Run }
  | { name: "waitingForDraw"; saved: Saved; last: Run }
  | { name: "final"; saved: Saved; last: Run }
  | { name: "offersSent"; saved: Saved; last: Run; season: SavedSeason };

export type StageAt<Name extends Stage["name"]> = Extract<Stage, { name: Name }>;

/** A job that stopped while writing has not moved the round on, so this is the stage that it started from. */
export function stageOf(saved: Saved | undefined): Stage {
  if (!saved) return { name: "new" };
  const { last, season } = saved;
  if (!last) return { name: "setUp", saved };
  if (season) return { name: "offersSent", saved, last, season };
  if (last.isTrial) return { name: "trial", saved, last };
  if (last.tally.needsDraw) return { name: "waitingForDraw", saved, last };
  return { name: "final", saved, last };
}

type Objection =
  | "notSetUp"
  | "unfinished"
  | "nothingPublished"
  | "noResultForPapers"
  | "onlyTrial"
  | "drawBeforeOffers"
  | "offersSent"
  | "noOffersYet";

const YES = true;

/** For each stage: yes, or the problem that says why not. `unfinished` is asked first, after a job stopped while writing. */
type Permissions = Record<Stage["name"] | "unfinished", typeof YES | Objection>;

const PERMITTED = {
  run: {
    unfinished: YES,
    new: YES,
    setUp: YES,
    trial: YES,
    waitingForDraw: YES,
    final: YES,
    offersSent: "offersSent",
  },
  sendOffers: {
    unfinished: "unfinished",
    new: "unfinished",
    setUp: "unfinished",
    trial: "onlyTrial",
    waitingForDraw: "drawBeforeOffers",
    final: YES,
    offersSent: "offersSent",
  },
  stepOrReopen: {
    unfinished: YES,
    new: "noOffersYet",
    setUp: "noOffersYet",
    trial: "noOffersYet",
    waitingForDraw: "noOffersYet",
    final: "noOffersYet",
    offersSent: YES,
  },
  startNewRound: {
    unfinished: YES,
    new: "nothingPublished",
    setUp: "nothingPublished",
    trial: YES,
    waitingForDraw: YES,
    final: YES,
    offersSent: YES,
  },
  makePapers: {
    unfinished: "unfinished",
    new: "noResultForPapers",
    setUp: "noResultForPapers",
    trial: "onlyTrial",
    waitingForDraw: YES,
    final: YES,
    offersSent: YES,
  },
  verify: {
    unfinished: "unfinished",
    new: "nothingPublished",
    setUp: "nothingPublished",
    trial: "onlyTrial",
    waitingForDraw: YES,
    final: YES,
    offersSent: YES,
  },
  auditColumn: {
    unfinished: "unfinished",
    new: YES,
    setUp: YES,
    trial: YES,
    waitingForDraw: YES,
    final: YES,
    offersSent: YES,
  },
  storeSetup: {
    unfinished: "unfinished",
    new: "notSetUp",
    setUp: YES,
    trial: YES,
    waitingForDraw: YES,
    final: YES,
    offersSent: YES,
  },
} as const satisfies Record<string, Permissions>;

type Action = keyof typeof PERMITTED;

/** The stages in whose column the action has a yes. */
export type StageFor<Asked extends Action> = {
  [Name in Stage["name"]]: (typeof PERMITTED)[Asked][Name] extends typeof YES ? StageAt<Name> : never;
}[Stage["name"]];

function answerTo(action: Action, saved: Saved | undefined): typeof YES | Objection {
  const permissions: Permissions = PERMITTED[action];
  if (saved?.writing && permissions.unfinished !== YES) return permissions.unfinished;
  return permissions[stageOf(saved).name];
}

/** The round's stage. Undefined, with a problem, if it does not permit the action. */
export function stageFor<Asked extends Action>(
  action: Asked,
  saved: Saved | undefined,
  findings: Findings,
): StageFor<Asked> | undefined {
  const answer = answerTo(action, saved);
  if (answer === YES) return stageOf(saved) as StageFor<Asked>;
  findings.problem(answer);
  return undefined;
}

/** The same outside a job, where the problem is thrown. */
export function requireStage<Asked extends Action>(action: Asked, saved: Saved | undefined): StageFor<Asked> {
  const answer = answerTo(action, saved);
  if (answer !== YES) throw new Refusal((findings) => findings.problem(answer));
  return stageOf(saved) as StageFor<Asked>;
}
