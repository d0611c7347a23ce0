import { ineligibility, type Application, type ProgrammeTerms } from "../../engine/placement/placement.ts";
import type { Decision } from "../decisions.ts";
import type { PlacementInputs } from "../programmes/applications.ts";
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
      const count = counts.get(choice)!;
      count.applicants++;
      if (!ineligibility(count.terms, application)) count.qualified++;
    }
  }
  return [...counts.values()];
}

/** Columns that some programme requires together, though hardly anyone has a value in both. */
function seldomTogether({ programmes, applications }: PlacementInputs): string[] {
  const pairs = new Map<string, string[]>();
  for (const { minimums } of programmes) {
    const sole = [...new Set(minimums.filter(({ length }) => length === 1).map(([{ column }]) => column))];
    for (const [i, first] of sole.entries()) {
      for (const second of sole.slice(i + 1)) pairs.set(`${first}\n${second}`, [first, second]);
    }
  }
  const isSeldom = (pair: string[]): boolean => {
    const held = applications.map(({ valueIn }) => pair.filter((column) => valueIn(column) !== undefined));
    const onlyOne = (column: string): number => held.filter((own) => own.length === 1 && own[0] === column).length;
    const both = held.filter(({ length }) => length === 2).length;
    return pair.every((column) => onlyOne(column) > 0) && both < onlyOne(pair[0]) + onlyOne(pair[1]);
  };
  return [...new Set([...pairs.values()].filter(isSeldom).flat())];
}

function isBeyondEveryone({ minimums }: ProgrammeTerms, applications: Application[]): boolean {
  return minimums.some((alternatives) =>
    applications.every(({ valueIn }) =>
      alternatives.every(({ column, minimum }) => (valueIn(column) ?? -Infinity) < minimum),
    ),
  );
}

export function warnOfShutOut(
  { findings, setup }: Context,
  placement: PlacementInputs,
  eligibility: Eligibility[],
): void {
  const headers = setup.placement?.either ? [] : seldomTogether(placement);
  if (headers.length > 0) {
    const index = placement.programmes.findIndex(({ minimums }) =>
      minimums.flat().some(({ column }) => column === headers[0]),
    );
    const answers: Decision[] = [{ kind: "either", headers }, { kind: "bothNeeded" }];
    findings.question("bothOrEither", { at: placement.programmeCells[index], answers, columns: headers });
    return;
  }
  eligibility.forEach(({ terms, applicants, qualified }, index) => {
    // A programme's own ranking may well be short.
    if (applicants === 0 || terms.ranking) return;
    const nearlyNone = applicants >= FEWEST_APPLICANTS && qualified <= NEARLY_NONE * applicants;
    if (nearlyNone || (qualified === 0 && isBeyondEveryone(terms, placement.applications))) {
      const columns = [...new Set(terms.minimums.flat().map(({ column }) => column))];
      findings.warning("shutsOut", {
        at: placement.programmeCells[index],
        programme: terms.id,
        qualified,
        applicants,
        columns,
      });
    }
  });
}
