import { hasSameCells, type Grid } from "../../../common/grid.ts";
import type { FirstOffers } from "../../../engine/offers/season.ts";
import type { Inputs } from "../../../intake/inputs.ts";
import type { RoundResult } from "../../../report/round-result.ts";
import type { Book } from "../../saved/book.ts";
import { seedOf } from "../../saved/saved.ts";
import type { StageAt } from "../../saved/stage.ts";

// Every look and step of a season starts from the same frozen round, so the one that was opened last is kept.

/** Nothing that uses it may change it. */
export interface FrozenRound {
  frozen: Inputs;
  round: RoundResult;
  first: FirstOffers;
}

let lastOpened: { sheet: Grid; settings: string; frozenRound: FrozenRound } | undefined;

/** All that it is worked out from, besides the sheet. The first step's digest stands for the groups that were offered. */
function settingsOf({ saved, last, season }: StageAt<"offersSent">): string {
  const firstStep = saved.log?.[season.firstStep - 1];
  return JSON.stringify([last, season.ranges, season.setup, seedOf(saved), firstStep, saved.headers?.frozen]);
}

/** Undefined unless every cell of Frozen inputs is as it was. */
export function recallFrozenRound(book: Book, stage: StageAt<"offersSent">): FrozenRound | undefined {
  const sheet = book.results.frozen;
  if (!sheet || lastOpened?.settings !== settingsOf(stage)) return undefined;
  return hasSameCells(lastOpened.sheet, sheet) ? lastOpened.frozenRound : undefined;
}

export function forgetFrozenRound(): void {
  lastOpened = undefined;
}

export function keepFrozenRound(book: Book, stage: StageAt<"offersSent">, frozenRound: FrozenRound): void {
  const sheet = book.results.frozen;
  lastOpened = sheet && { sheet, settings: settingsOf(stage), frozenRound };
}
