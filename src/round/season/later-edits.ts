import type { CellRef } from "../../common/address.ts";
import { hasLeft } from "../../engine/offers/season.ts";
import { allCriteria, columnsTestedBy } from "../../engine/placement/criteria.ts";
import type { Application, ProgrammeTerms } from "../../engine/placement/placement.ts";
import { canonicalText } from "../../engine/ticket.ts";
import type { Findings } from "../../intake/findings.ts";
import type { Inputs } from "../../intake/inputs.ts";
import { byGround, someOf } from "../../intake/leave-out.ts";
import type { Entry } from "../../intake/roster/entries.ts";
import { entriesOf, idCell } from "../../intake/roster/roster.ts";
import { fold } from "../../intake/values/spellings.ts";
import { applicationsById } from "../../report/placement.ts";
import { criteriaFingerprint } from "../saved/fingerprints.ts";
import type { OpenSeason } from "./open-season.ts";

// Edits to the inputs that come too late to count, such as a corrected grade. They are reported, and change nothing.

function isSameEntry(then: Entry, now: Entry): boolean {
  const isSameCategory = then.category === now.category || fold(then.category) === fold(now.category);
  const isSameRank = then.values.every((value, index) => Object.is(value, now.values[index]));
  return isSameCategory && isSameRank && then.speed === now.speed && then.tieBreaker === now.tieBreaker;
}

function hasOtherStanding(then: Entry[], now: Entry[]): boolean {
  return then.length !== now.length || !then.every((entry) => now.some((other) => isSameEntry(entry, other)));
}

function marksOf(application: Application | undefined, columns: string[]): string {
  const valuesIn = (column: string): unknown[] => [
    application?.valueIn(column),
    ...[...(application?.termsIn(column).keys() ?? [])].sort(),
  ];
  return JSON.stringify([application?.scores, columns.map(valuesIn)]);
}

/** Choices that were added and taken in as a second round are no such edit. */
function hasOtherChoices(
  then: Application | undefined,
  now: Application | undefined,
  askedSince: Iterable<string>,
): boolean {
  const asked = Array.from(askedSince, fold);
  const listed = (application: Application | undefined): string[] => application?.choices.map(fold) ?? [];
  const rest = listed(now).filter((name) => !asked.includes(name));
  return asked.length > 0
    ? rest.some((name) => !listed(then).includes(name))
    : rest.join("\n") !== listed(then).join("\n");
}

function reportApplicants({ frozen, season }: OpenSeason, current: Inputs, findings: Findings): void {
  const then = frozen.placement && applicationsById(frozen.placement);
  const now = current.placement && applicationsById(current.placement);
  const columns = columnsTestedBy(allCriteria(frozen.placement?.programmes ?? []));
  const notEligible = new Set(current.roster.leftOut.map(({ id }) => canonicalText(id)));
  for (const own of frozen.roster.applicants.values()) {
    const [{ id }] = own;
    const participant = season.participants.get(id)!;
    const entries = entriesOf(current.roster, id);
    if (!entries) {
      if (!hasLeft(participant) && !notEligible.has(canonicalText(id))) findings.warning("rowGoneAfterOffers", { id });
      continue;
    }
    const before = then?.get(id);
    const after = now?.get(entries[0].id);
    const hasOtherApplication =
      before !== undefined &&
      (marksOf(before, columns) !== marksOf(after, columns) ||
        hasOtherChoices(before, after, participant.askedIn?.keys() ?? []));
    if (participant.settled === "withdrawn") {
      findings.warning("backAfterWithdrawing", { at: idCell(current.roster, entries[0]), id });
    } else if (hasOtherApplication || hasOtherStanding(own, entries)) {
      findings.warning("editedAfterOffers", { at: idCell(current.roster, entries[0]), name: id });
    }
  }
}

/** Such a mark is no withdrawal, and takes nothing from anyone. Late applicants can get one too. */
function reportNotEligible({ season }: OpenSeason, { roster }: Inputs, findings: Findings): void {
  if (roster.leftOut.length === 0) return;
  const staying = [...season.participants.values()].filter((participant) => !hasLeft(participant));
  const ids = new Set(staying.map(({ id }) => canonicalText(id)));
  for (const { why, ids: marked } of byGround(roster.leftOut.filter(({ id }) => ids.has(canonicalText(id))))) {
    findings.warning("notEligibleAfterOffers", { why, ...someOf(marked) });
  }
}

function reportProgrammes({ frozen }: OpenSeason, { placement }: Inputs, findings: Findings): void {
  const now = new Map<string, { terms: ProgrammeTerms; at: CellRef }>();
  placement?.programmes.forEach((terms, index) =>
    now.set(fold(terms.id), { terms, at: placement.programmeCells[index] }),
  );
  for (const terms of frozen.placement?.programmes ?? []) {
    const { terms: today, at } = now.get(fold(terms.id)) ?? {};
    const isUnchanged = today && criteriaFingerprint(today) === criteriaFingerprint(terms);
    if (!isUnchanged) findings.warning("editedAfterOffers", { at, name: terms.id });
  }
}

function settingsOf({ problem, placement }: Inputs): string {
  const { protocol, statistic, weights, statisticWeights, capacities } = problem;
  // With no programmes, changed capacities are places, which do count.
  return JSON.stringify([
    protocol,
    statistic,
    weights,
    statisticWeights,
    placement?.scoreColumns,
    placement && capacities,
  ]);
}

export function reportLaterEdits(open: OpenSeason, current: Inputs, findings: Findings): void {
  reportApplicants(open, current, findings);
  reportNotEligible(open, current, findings);
  reportProgrammes(open, current, findings);
  const { capacityRule, seatEveryone } = current.setup;
  const problem =
    capacityRule || seatEveryone ? { ...current.problem, capacities: open.frozen.problem.capacities } : current.problem;
  if (settingsOf(open.frozen) !== settingsOf({ ...current, problem })) findings.warning("settingsEditedAfterOffers");
}
