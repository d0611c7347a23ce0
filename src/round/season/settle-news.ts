import { SeasonAudit } from "../../engine/audit/season.ts";
import type { Effect } from "../../engine/offers/season.ts";
import { settleStep } from "../../engine/offers/step.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { passesAudit } from "../pipeline/solve.ts";
import { seedOf } from "../saved/saved.ts";
import type { News } from "./news.ts";
import { causesIn, eventsIn, stepsOf } from "./open-season.ts";

/** Fills the vacancies that the news has left, and has the step checked. Undefined, with a problem, if it fails. */
export function settleNews(news: News, current: Inputs, lateSeed: string | undefined): Effect[] | undefined {
  const { round, season, saved, log } = news.open;
  const effects = settleStep(season, news.step);

  const audit = new SeasonAudit(round, season);
  for (const { number, events } of stepsOf(log, saved.season)) audit.record(events, number);
  const today = { problem: current.problem, placement: current.placement, seed: seedOf(saved) ?? lateSeed };
  const faults = audit.check({ number: news.step, causes: causesIn(eventsIn(news.entries)), effects, today });
  return passesAudit(faults, news.findings) ? effects : undefined;
}
