import { compareKeys } from "../../../common/collections.ts";
import { inStrictOrder } from "../../../engine/groups/capacities.ts";
import { prioritize } from "../../../engine/groups/prioritize.ts";
import type { FirstOffers } from "../../../engine/offers/season.ts";
import { isEligible, ownRanking } from "../../../engine/placement/criteria.ts";
import { hasBounds } from "../../../engine/problem.ts";
import { Findings } from "../../../intake/findings.ts";
import { readInputs, type Inputs } from "../../../intake/inputs.ts";
import type { Regions } from "../../../intake/regions.ts";
import type { Setup } from "../../../intake/setup.ts";
import { sourcesOf } from "../../../intake/sources.ts";
import { applicationsById } from "../../../report/placement.ts";
import type { RoundResult } from "../../../report/round-result.ts";
import { unlessTieBreakerFails } from "../../pipeline/solve.ts";
import type { Book } from "../../saved/book.ts";
import { inputFingerprint } from "../../saved/fingerprints.ts";
import { resultTable } from "../../saved/sheets/result-tables.ts";
import { thaw } from "./frozen-inputs.ts";

// The round as it stood when offers were sent.

/** Without programmes everyone queues for every better group, which must stay within reach of a browser. */
const MOST_REQUESTS = 20_000_000;

/** Whatever reading has to say was said before the offers, so it is not said again. */
export function readFrozenRegions(regions: Regions, setup: Setup, isFrom1904: boolean | undefined): Inputs | undefined {
  const unsaid = new Findings();
  const { inputs } = readInputs(sourcesOf(regions, setup, unsaid), setup, unsaid);
  return inputs && { ...inputs, isFrom1904 };
}

/** Undefined, with a problem, unless they are exactly what the offers were made from. */
export function readFrozenInputs(book: Book, findings: Findings): Inputs | undefined {
  const { season, last } = book.saved ?? {};
  const table = resultTable(book, "frozen");
  const inputs = season && table && readFrozenRegions(thaw(table.rows, season.ranges), season.setup, last?.isFrom1904);
  if (inputs && inputFingerprint(inputs) === last?.inputs) return inputs;
  findings.problem("seasonSheetDamaged", { kind: "frozen", sheet: table?.sheet });
  return undefined;
}

/** Those who missed the cut stand last, and want nothing that they could be given. */
function placementOffers({ ids, placement }: RoundResult): FirstOffers | undefined {
  const settled = placement?.settled;
  if (!settled) return undefined;
  const applications = applicationsById(placement.problem);
  const placeable = Array.from(settled.turnOf.keys(), (id) => {
    const application = applications.get(id)!;
    const wants = application.choices.filter((name) => isEligible(application, settled.programmes.get(name)!.terms));
    return { id, wants, offer: settled.programmeOf(id) };
  });
  const missed = ids.filter((id) => !settled.turnOf.has(id)).map((id) => ({ id, wants: [] }));
  const programmes = placement.problem.programmes.map((terms) => {
    const ranking = ownRanking(terms);
    return { id: terms.id, places: terms.places, ranking: ranking && [...ranking] };
  });
  return { participants: [...placeable, ...missed], programmes };
}

/** Everyone by tier and position, then ticket, whatever the bounds. Undefined if a tie among those who may have to queue was never drawn. */
function strictOrder({ problem, result }: RoundResult): string[] | undefined {
  const { ids } = result;
  const oneEach = prioritize(inStrictOrder(problem));
  if (ids.some((id) => oneEach.group(id) === undefined && result.group(id) !== 1)) return undefined;
  const turns = ids.map((id) => ({ id, turn: oneEach.group(id) ?? oneEach.groupRange(id)[0] }));
  return turns.sort((a, b) => a.turn - b.turn || compareKeys(a.id, b.id)).map(({ id }) => id);
}

/** With no programmes the groups are what is offered: everyone wants group 1, then 2, and so on. */
function groupOffers(round: RoundResult, offered: number | undefined): FirstOffers | undefined {
  const programmes = round.problem.capacities
    .slice(0, offered)
    .map((places, index) => ({ id: String(index + 1), places }));
  const wants = programmes.map(({ id }) => id);
  const { problem, result } = round;
  const hasLimits = hasBounds(problem) || problem.budget !== undefined;
  const claims = new Map(hasLimits ? problem.applicants.map(({ id, category, cost }) => [id, { category, cost }]) : []);
  const participants = strictOrder(round)?.map((id) => ({
    id,
    wants: result.band(id) === "threshold" ? [] : wants,
    offer: wants.at(result.group(id)! - 1),
    claim: claims.get(id),
  }));
  const { minimums, maximums, budget } = problem;
  return participants && { participants, programmes, limits: hasLimits ? { minimums, maximums, budget } : undefined };
}

/** Undefined, with a problem, while the queue is not settled. */
export function firstOffersOf(
  inputs: Inputs,
  round: RoundResult,
  findings: Findings,
  offeredGroups?: number,
): FirstOffers | undefined {
  if (!round.placement && round.ids.length * (offeredGroups ?? round.problem.capacities.length) > MOST_REQUESTS) {
    findings.problem("tooManyGroupsToOffer");
    return undefined;
  }
  const offers = unlessTieBreakerFails(inputs, findings, () =>
    round.placement ? placementOffers(round) : groupOffers(round, offeredGroups),
  );
  if (!offers && !findings.blocked) findings.problem("queueNeedsSeed");
  return offers;
}
