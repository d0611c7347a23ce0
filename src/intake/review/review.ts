import { refIn, type Grid } from "../../common/grid.ts";
import type { Decision } from "../decisions.ts";
import type { Findings } from "../findings.ts";
import type { Reading } from "../inputs.ts";
import { ProgrammeNames } from "../programmes/programme-names.ts";
import type { Regions } from "../regions.ts";
import type { Roster } from "../roster/roster.ts";
import type { Areas, Setup } from "../setup.ts";
import type { Sources } from "../sources.ts";
import { accountForTables, withContactColumns, type TableAccount } from "./account.ts";
import type { Context } from "./context.ts";
import { eligibilityOf, warnOfShutOut, type Eligibility } from "./eligibility.ts";
import { askAboutChoices, warnOfChoicesWithoutProgrammes } from "./guesses/choices.ts";
import { askAboutProgrammes } from "./guesses/programmes.ts";
import { askAboutRoster } from "./guesses/roster.ts";
import { warnOfSamePerson } from "./same-person.ts";
import { reviewOtherTables, type UnusedTable } from "./unused/other-tables.ts";
import { askAboutUnknownNames } from "./unknown-names.ts";
import { askAboutUnmeantResults } from "./unmeant-results.ts";
import { askAboutWithdrawals } from "./unused/withdrawal-signs.ts";

// After reading: accounts for what was used and what was not, and raises the doubts. It changes nothing that was read.

/** A plan as it was read. */
export interface PlanReading extends Reading {
  setup: Setup;
  areas: Areas;
  regions: Regions;
  sources: Sources;
}

export interface Review {
  tables: TableAccount[];
  unusedTables: UnusedTable[];
  eligibility: Eligibility[];
}

/** Cells that were made to seat everyone set no cut, until a late applicant finds them full. */
function warnOfUnmeantCut({ setup, roster, capacities, sources, findings }: Context): void {
  if (!roster || !capacities || !sources.capacities || setup.seatsMadeFor === undefined) return;
  const seats = capacities.capacities.reduce((sum, capacity) => sum + capacity);
  // With fewer seats than she was given, she has set a cut herself.
  if (seats < setup.seatsMadeFor || roster.applicants.size <= seats) return;
  const answers: Decision[] = [{ kind: "seatEveryone" }, { kind: "keepCut" }];
  findings.question("unmeantCut", {
    at: refIn(sources.capacities, 0, 0),
    answers,
    applicants: roster.applicants.size,
    seats,
  });
}

function reviewRoster(context: Context, roster: Roster): void {
  askAboutRoster(context, roster);
  askAboutWithdrawals(context, roster);
  warnOfSamePerson(context, roster);
}

function reviewPlacement(context: Context, read: PlanReading, unusedTables: UnusedTable[]): Eligibility[] {
  const { setup, sources, roster, placement } = read;
  if (!setup.placement) {
    const hasProgrammes = unusedTables.some(({ role }) => role === "programmes");
    if (roster && !setup.groupsOnly && !hasProgrammes) warnOfChoicesWithoutProgrammes(context, roster);
    return [];
  }

  if (context.programmes) askAboutChoices(context, setup.placement, context.programmes);
  if (sources.programmes && setup.placement.programmes)
    askAboutProgrammes(context, sources.programmes, setup.placement.programmes);
  if (roster && sources.programmes && setup.placement.programmes)
    askAboutUnknownNames(sources.programmes, setup.placement.programmes, roster);
  const eligibility = placement ? eligibilityOf(placement) : [];
  // With a cell unread, the counts would be too low.
  if (!context.findings.blocked && placement) warnOfShutOut(context, placement, eligibility);
  return eligibility;
}

/** `grids` are all of the user's sheets. Of those that the plan does not read, a glance is enough. */
export function review(read: PlanReading, grids: Grid[], findings: Findings): Review {
  const { setup, sources, roster, placement } = read;
  const tables = accountForTables(sources, setup, read);
  const programmes = placement && new ProgrammeNames(placement.programmes.map(({ id }) => id));
  const context: Context = { ...read, tables, programmes, findings };
  const unusedTables = reviewOtherTables(context, grids, read.areas, read.regions);
  if (roster) findings.about("applicants", () => reviewRoster(context, roster));
  findings.about("groups", () => warnOfUnmeantCut(context));
  findings.about("groups", () => askAboutUnmeantResults(context));
  const eligibility = findings.about("programmes", () => reviewPlacement(context, read, unusedTables));
  const hasContacts = roster !== undefined && setup.layout !== "columns";
  return { tables: hasContacts ? withContactColumns(tables, roster) : tables, unusedTables, eligibility };
}
