import { compareKeys } from "../engine/ordering.ts";
import type { ScoreRange } from "../intake/programmes/applications.ts";
import { Findings, type FindingGroup } from "../intake/findings.ts";
import { textOf, type Grid } from "../intake/grid.ts";
import { guessColumns, guessRound } from "../intake/recognise/propose.ts";
import { regionsOf } from "../intake/regions.ts";
import { headerRowOf, type Roster } from "../intake/roster/roster.ts";
import type { Layout, Setup } from "../intake/setup.ts";
import { wordsFor } from "../messages/index.ts";
import type { Plan } from "./book.ts";
import { inputFingerprint, sourceDigest } from "./fingerprints.ts";
import { withoutSampleSheets } from "./leaving-sample.ts";
import type { Request } from "./run.ts";
import { readPlan } from "./solve.ts";

/** What was understood, for the user to confirm before anything is written. */
export interface Preview {
  findings: FindingGroup[];
  headers: string[];
  applicants: number;
  withdrawn: number;
  categories: { name: string; size: number; top: string[]; topValue: number; weight?: string }[];
  capacities: number[];
  programmes?: number;
  scoreRanges: ScoreRange[];
  /** Whether the result sheets were made from something else. */
  stale: boolean;
}

function rosterRegion({ book, plan, language }: Request): Grid | undefined {
  return regionsOf(book.grids, plan.areas, new Findings(wordsFor(language))).roster;
}

function categoriesOf(roster: Roster, weights: Record<string, string> = {}): Preview["categories"] {
  return Array.from(roster.categories, ([name, members]) => {
    const best = members.reduce((a, b) => (b.rank < a.rank || Number.isNaN(a.rank) ? b : a));
    const top = members
      .filter(({ rank }) => rank === best.rank)
      .map(({ id }) => id)
      .sort();
    return {
      name,
      size: members.length,
      top,
      topValue: best.values[0],
      weight: Object.hasOwn(weights, name) ? weights[name] : undefined,
    };
  }).sort((a, b) => compareKeys(a.name, b.name));
}

export function previewRound(request: Request): Preview {
  const { book, plan, language } = request;
  const findings = new Findings(wordsFor(language));
  const { roster, capacities, weights, placement, inputs } = readPlan(book, plan, findings);
  const region = roster ? undefined : rosterRegion(request);
  const headers = roster?.table.headers ?? region?.cells[headerRowOf(region, plan.setup)]?.map(textOf) ?? [];
  const last = book.saved?.last;
  return {
    findings: findings.list(),
    headers: [...new Set(headers.filter(Boolean))],
    applicants: roster?.applicants.size ?? 0,
    withdrawn: roster?.withdrawn.length ?? 0,
    categories: roster ? categoriesOf(roster, weights) : [],
    capacities: capacities?.capacities ?? [],
    programmes: placement?.programmes.length,
    scoreRanges: placement?.scoreRanges ?? [],
    stale: !inputs || !last || sourceDigest(inputs, inputFingerprint(inputs)) !== last.source,
  };
}

/** A first plan from whole sheets, the likeliest to hold the roster first. */
export function guessPlan({ grids, layout }: { grids: Grid[]; layout?: Layout }): Plan {
  return { ...guessRound(withoutSampleSheets(grids), layout), lost: [] };
}

/** The plan's setup with its columns guessed afresh, after another roster or layout was chosen. */
export function reguessColumns(request: Request & { layout?: Layout }): Setup {
  const { setup } = request.plan;
  const region = rosterRegion(request);
  if (!region) return { ...setup, layout: request.layout ?? setup.layout };
  const { layout, id, category, order, rankColumns, carry, status, speed } = guessColumns(region, request.layout);
  return { ...setup, layout, id, category, order, rankColumns, carry, status, speed, tieBreaker: undefined };
}
