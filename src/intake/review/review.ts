import { refIn, type Grid } from "../../common/grid.ts";
import type { Decision } from "../decisions.ts";
import type { Findings } from "../findings.ts";
import type { Reading } from "../inputs.ts";
import { ProgrammeNames } from "../programmes/programme-names.ts";
import { RosterTerms } from "../recognise/criterion-columns.ts";
import { cornerOf, type Regions } from "../regions.ts";
import { warnOfIdleRules } from "../rules/idle-rules.ts";
import { type Areas, areasIn, type Setup } from "../setup.ts";
import type { Sources } from "../sources.ts";
import { TOPIC_OF, type Topic } from "../topics.ts";
import { NameList } from "../values/spellings.ts";
import { accountForTables, withContactColumns, type TableAccount } from "./account.ts";
import type { Context } from "./context.ts";
import { askAboutBoundScales } from "./criteria/bound-scales.ts";
import { askAboutIdleCriterion } from "./criteria/idle-criteria.ts";
import { askAboutMarks } from "./criteria/ticks.ts";
import { eligibilityOf, warnOfShutOut, type Eligibility } from "./eligibility.ts";
import { choiceGuesses } from "./guesses/choices.ts";
import type { Guess } from "./guesses/guess.ts";
import { programmeGuesses } from "./guesses/programmes.ts";
import { rosterGuesses } from "./guesses/roster.ts";
import { warnOfOddCells } from "./odd-cells.ts";
import { warnOfOddEntries } from "./odd-entries.ts";
import { noteSmallCategories, warnOfUnmatchedParts, withdrawnCategorySigns } from "./odd-parts.ts";
import { askAboutGuesses, askAboutSigns, listUnused, type Confirmable } from "./policy.ts";
import { warnOfSamePerson } from "./same-person.ts";
import { askAboutUnknownNames } from "./unknown-names.ts";
import { askAboutUnmeantResults } from "./unmeant-results.ts";
import { findOtherTables, tableSigns, takenAreas, type Found, type UnusedTable } from "./unused/other-tables.ts";
import { choiceSigns, loneChoiceSigns, programmeSigns } from "./unused/placement-signs.ts";
import { unusedRemarks } from "./unused/remarks.ts";
import type { SignAt } from "./unused/sign.ts";
import { unusedBounds, withBoundsOffered } from "./unused/unused-bounds.ts";
import { unusedCells } from "./unused/unused-cells.ts";
import { unusedColumns } from "./unused/unused-columns.ts";
import { withdrawalSigns } from "./unused/withdrawal-signs.ts";

// After reading: accounts for what was used, and has the policy judge the rest. It changes nothing that was read.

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
  confirmable: Confirmable;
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

/** What the policy is asked to judge, for one step of the setup. */
interface Judged {
  topic: Topic;
  guesses: Guess[];
  signs: SignAt[];
}

function aboutApplicants(context: Context): Judged[] {
  const { roster } = context;
  if (!roster) return [];
  return [{ topic: "applicants", guesses: rosterGuesses(context, roster), signs: withdrawalSigns(context, roster) }];
}

function aboutProgrammes(context: Context, others: Found[]): Judged[] {
  const { setup, roster, programmes, terms } = context;
  const { placement } = setup;
  if (!placement) {
    const isSettled = setup.groupsOnly || others.some(({ role }) => role === "programmes");
    return roster && !isSettled ? [{ topic: "programmes", guesses: [], signs: loneChoiceSigns(context, roster) }] : [];
  }
  const guesses = [
    ...(programmes && setup.layout !== "columns" ? choiceGuesses(context, placement, programmes) : []),
    ...(terms ? programmeGuesses(context, placement, terms) : []),
  ];
  const signs = [
    ...(programmes ? choiceSigns(context, placement, programmes) : []),
    ...(terms ? programmeSigns(context, placement, terms) : []),
  ];
  return [{ topic: "programmes", guesses, signs }];
}

/** Of what was read, whatever the columns are. */
function warnOfOddities(context: Context, eligibility: Eligibility[]): void {
  const { setup, roster, placement, sources, findings } = context;
  findings.about("applicants", () => {
    if (roster && setup.layout === "columns") warnOfOddEntries(context, roster);
    if (roster) warnOfSamePerson(context, roster);
  });
  findings.about("groups", () => warnOfUnmeantCut(context));
  findings.about("groups", () => askAboutUnmeantResults(context));
  findings.about("programmes", () => {
    const columns = setup.placement?.programmes;
    const table = sources.programmes;
    if (roster && table && columns) {
      askAboutUnknownNames(table, columns, roster);
      const categories = new NameList(roster.categories.keys());
      for (const criterion of columns.criteria) {
        askAboutMarks(table, criterion);
        askAboutIdleCriterion(table, criterion, categories);
      }
      if (placement) askAboutBoundScales(table, columns.criteria, roster.table, placement);
    }
    // With a cell unread, the counts would be too low.
    if (placement && !findings.blocked) warnOfShutOut(context, placement, eligibility);
  });
}

interface Questioned {
  context: Context;
  others: Found[];
  signs: SignAt[];
  readings: Decision[];
  eligibility: Eligibility[];
}

/** All of the review but the checklist, which a formula has no use for. */
export function raiseQuestions(read: PlanReading, grids: Grid[], findings: Findings): Questioned {
  const { setup, sources, placement } = read;
  const context: Context = {
    ...read,
    tables: accountForTables(sources, setup, read),
    programmes: placement && new ProgrammeNames(placement.programmes.map(({ id }) => id)),
    terms: sources.roster && new RosterTerms(sources.roster, setup),
    findings,
  };
  const others = findOtherTables(context, grids, read.areas, read.regions);
  const judged = [
    ...others.map((table): Judged => ({ topic: TOPIC_OF[table.role], guesses: [], signs: tableSigns(context, table) })),
    ...aboutApplicants(context),
    ...aboutProgrammes(context, others),
  ];
  const readings: Decision[] = [];
  for (const { topic, guesses, signs } of judged) {
    readings.push(...findings.about(topic, () => askAboutGuesses(guesses, context)));
    findings.about(topic, () => askAboutSigns(signs, context));
  }
  const eligibility = placement ? eligibilityOf(placement) : [];
  warnOfOddities(context, eligibility);
  return { context, others, signs: judged.flatMap(({ signs }) => signs), readings, eligibility };
}

/** `grids` are all of the user's sheets. Of those that the plan does not read, a glance is enough. */
export function review(read: PlanReading, grids: Grid[], findings: Findings): Review {
  const { context, others, signs, readings, eligibility } = raiseQuestions(read, grids, findings);
  const { setup, roster } = read;
  warnOfOddCells(context, read.regions);
  findings.about("groups", () => warnOfIdleRules(read, findings));
  if (roster) {
    findings.about("applicants", () => {
      askAboutSigns(withdrawnCategorySigns(context, roster), context);
      noteSmallCategories(context, roster);
    });
    warnOfUnmatchedParts(context, roster);
  }
  const inUse = new Set(areasIn(read.areas).map(({ sheet }) => sheet));
  const hasContacts = roster !== undefined && setup.layout !== "columns";
  const tables = hasContacts ? withContactColumns(context.tables, roster, setup) : context.tables;
  const items = [
    ...tables.flatMap((table) => unusedColumns(context, table)),
    ...unusedRemarks(
      context,
      tables,
      grids.filter(({ sheet }) => inUse.has(sheet)),
    ),
    ...unusedBounds(context),
    ...unusedCells(context, grids, takenAreas(read.areas, read.regions)).map((item) =>
      withBoundsOffered(item, read, grids),
    ),
  ];
  // Until the roster can be read, nobody knows what will be used.
  const seen = roster ? listUnused(items, signs, context) : [];
  const unusedTables = others.map(({ role, area }) => ({ role, cell: cornerOf(area) }));
  return { tables, unusedTables, eligibility, confirmable: { readings, seen } };
}
