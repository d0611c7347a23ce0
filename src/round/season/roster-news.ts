import type { CellRef } from "../../common/address.ts";
import { hasLeft } from "../../engine/offers/season.ts";
import { isEligible } from "../../engine/placement/criteria.ts";
import { overallOrder } from "../../engine/placement/overall-order.ts";
import type { Application, ProgrammeTerms } from "../../engine/placement/placement.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { entriesOf, idCell } from "../../intake/roster/roster.ts";
import { NameList } from "../../intake/values/spellings.ts";
import { applicationsById } from "../../report/placement.ts";
import { unlessTieBreakerFails } from "../pipeline/solve.ts";
import type { News } from "./news.ts";

// What the roster and the programmes say now that the season has not yet taken in.

function cellOf({ roster }: Inputs, id: string): CellRef | undefined {
  const entry = entriesOf(roster, id)?.at(0);
  return entry && idCell(roster, entry);
}

export function findWithdrawals(news: News, { roster }: Inputs): void {
  for (const id of roster.withdrawn) {
    const participant = news.find(id);
    if (participant && !hasLeft(participant)) news.add({ kind: "withdrawn", id: participant.id });
  }
}

/** Capacities that a rule makes would follow the number of applicants, so they stay as they were frozen. */
function placesNow({ placement, problem, setup }: Inputs): { name: string; places: number; at?: CellRef }[] {
  if (placement)
    return placement.programmes.map(({ id, places }, index) => ({
      name: id,
      places,
      at: placement.programmeCells[index],
    }));
  if (setup.capacityRule || setup.seatEveryone) return [];
  return problem.capacities.map((places, index) => ({ name: String(index + 1), places }));
}

export function findChangedPlaces(news: News, current: Inputs): void {
  const { places: known } = news.open.season;
  const names = new NameList(known.keys());
  for (const { name, places, at } of placesNow(current)) {
    const programme = names.find(name) ?? name;
    if (known.get(programme) !== places) news.add({ kind: "places", programme, places }, at);
  }
}

/** They form one more group behind everyone: by score, then by `order` ticket. */
export function findLateApplicants(news: News, current: Inputs, seed: string | undefined): void {
  const applications = current.placement && applicationsById(current.placement);
  const weights = current.placement?.scoreColumns.map(({ weight }) => weight) ?? [];
  const late = [...current.roster.applicants.values()]
    .filter(([{ id }]) => !news.find(id))
    .map(([{ id, tieBreaker }]) => ({ id, tieBreaker, group: 1, scores: applications?.get(id)?.scores ?? [] }));
  const order = unlessTieBreakerFails(current, news.findings, () => overallOrder(late, weights, seed));
  if (order && !order.ids) news.findings.problem("lateNeedSeed");
  for (const id of order?.ids ?? []) news.add({ kind: "late", id }, cellOf(current, id));
}

/** With no programmes, a late applicant or a new group means more to wait for. */
function findGroupRequests(news: News): void {
  const { season } = news.open;
  const groups = [...season.places.keys()];
  for (const { id, wants, offer, settled, declinedOffer } of season.participants.values()) {
    const waitsForAny = offer === undefined && !settled && declinedOffer === undefined;
    if (waitsForAny && wants.length < groups.length) news.add({ kind: "choices", id, choices: groups });
  }
}

/** What is frozen counts before what stands on the sheets now. */
function frozenFirst<Item extends { id: string }>(frozen: Item[], current: Item[]): Map<string, Item> {
  return new Map([...current, ...frozen].map((item) => [item.id, item]));
}

/** New choices count for those with no offer, if they are within the cut. Late applicants are not, if anyone missed it. */
function findProgrammeRequests(news: News, current: Inputs, applications: Application[]): void {
  const { frozen, round, season } = news.open;
  const { turnOf } = round.placement!.settled!;
  const someoneMissed = turnOf.size < round.ids.length;
  const names = new NameList(season.places.keys());
  const terms: Map<string, ProgrammeTerms> = frozenFirst(frozen.placement!.programmes, current.placement!.programmes);
  const frozenApplications = applicationsById(frozen.placement!);
  for (const application of applications) {
    const participant = news.find(application.id);
    if (!participant || participant.offer !== undefined || participant.settled) continue;
    const { id, wants, askedIn, isLate } = participant;
    if (isLate ? someoneMissed : !turnOf.has(id)) continue;
    const first = frozenApplications.get(id);
    const listed = application.choices.map((choice) => names.find(choice) ?? choice);
    const isNew = (name: string): boolean => !first?.choices.includes(name) && !askedIn?.has(name);
    const added = listed.filter((name) => isNew(name) && isEligible(first ?? application, terms.get(name)!));
    if (added.length === 0) continue;
    // A choice that she has since left off her list is frozen, and keeps its place ahead of the new ones.
    const dropped = wants.filter((name) => !listed.includes(name));
    const choices = [...dropped, ...listed.filter((name) => wants.includes(name) || added.includes(name))];
    news.add({ kind: "choices", id, choices }, cellOf(current, id));
  }
}

export function findNewChoices(news: News, current: Inputs): void {
  if (current.placement) findProgrammeRequests(news, current, current.placement.applications);
  else findGroupRequests(news);
}
