import { columnsTestedBy, isEligible, meets, ofKind, ownRanking } from "../../engine/placement/criteria.ts";
import type { Application, ProgrammeTerms } from "../../engine/placement/placement.ts";
import type { Decision } from "../decisions.ts";
import type { PlacementInputs } from "../programmes/applications.ts";
import { namesAColumn } from "../setup.ts";
import type { Context } from "./context.ts";

// How the criteria fall on the applicants, so that a misread one shows before the draw.

const FEWEST_APPLICANTS = 5;
const NEARLY_NONE = 0.1;

export interface Eligibility {
  terms: ProgrammeTerms;
  /** Those who chose it. */
  applicants: number;
  qualified: number;
}

export function eligibilityOf({ programmes, applications }: PlacementInputs): Eligibility[] {
  const counts = new Map(programmes.map((terms) => [terms.id, { terms, applicants: 0, qualified: 0 }]));
  for (const application of applications) {
    for (const choice of application.choices) {
      const count = counts.get(choice);
      if (!count) continue;
      count.applicants++;
      if (isEligible(application, count.terms)) count.qualified++;
    }
  }
  return [...counts.values()];
}

/** The pairs of columns in each of which some programme sets a minimum that has no alternative. */
function pairsRequired(programmes: ProgrammeTerms[]): [string, string][] {
  const pairs = new Map<string, [string, string]>();
  for (const { criteria } of programmes) {
    const columns = columnsTestedBy(
      ofKind("minimum", criteria).filter(({ alternatives }) => alternatives.length === 1),
    );
    for (const [i, first] of columns.entries()) {
      for (const second of columns.slice(i + 1)) pairs.set(`${first}\n${second}`, [first, second]);
    }
  }
  return [...pairs.values()];
}

function isSeldomTogether([first, second]: [string, string], applications: Application[]): boolean {
  const having = { both: 0, onlyFirst: 0, onlySecond: 0 };
  for (const { valueIn } of applications) {
    const hasFirst = valueIn(first) !== undefined;
    const hasSecond = valueIn(second) !== undefined;
    if (hasFirst && hasSecond) having.both++;
    else if (hasFirst) having.onlyFirst++;
    else if (hasSecond) having.onlySecond++;
  }
  const { both, onlyFirst, onlySecond } = having;
  return onlyFirst > 0 && onlySecond > 0 && both < onlyFirst + onlySecond;
}

/** Columns that some programme requires together, though hardly anyone has a value in both. */
function seldomTogether({ programmes, applications }: PlacementInputs): string[] {
  const pairs = pairsRequired(programmes).filter((pair) => isSeldomTogether(pair, applications));
  return [...new Set(pairs.flat())];
}

function isBeyondEveryone({ criteria }: ProgrammeTerms, applications: Application[]): boolean {
  const onColumns = criteria.filter(({ kind }) => namesAColumn(kind));
  return onColumns.some((criterion) => !applications.some((application) => meets(application, criterion)));
}

function shutsOut({ terms, applicants, qualified }: Eligibility, applications: Application[]): boolean {
  // A programme's own ranking may well be short.
  if (applicants === 0 || ownRanking(terms)) return false;
  if (applicants >= FEWEST_APPLICANTS && qualified <= NEARLY_NONE * applicants) return true;
  return qualified === 0 && isBeyondEveryone(terms, applications);
}

export function warnOfShutOut(
  { findings, setup }: Context,
  placement: PlacementInputs,
  eligibility: Eligibility[],
): void {
  const { programmes, programmeCells, applications } = placement;
  const headers = setup.placement?.either ? [] : seldomTogether(placement);
  if (headers.length > 0) {
    const index = programmes.findIndex(({ criteria }) => columnsTestedBy(criteria).includes(headers[0]));
    const answers: Decision[] = [{ kind: "either", headers }, { kind: "bothNeeded" }];
    findings.question("bothOrEither", { at: programmeCells[index], answers, columns: headers });
    return;
  }
  for (const [index, counts] of eligibility.entries()) {
    if (!shutsOut(counts, applications)) continue;
    const { terms, applicants, qualified } = counts;
    const columns = columnsTestedBy(terms.criteria);
    findings.warning("shutsOut", { at: programmeCells[index], programme: terms.id, qualified, applicants, columns });
  }
}
