// The audit's own test for each kind of criterion.

import type { Conditions, Credentials, Criterion } from "../placement/criteria.ts";

function bars(criterion: Criterion, application: Credentials): boolean {
  switch (criterion.kind) {
    case "excluded":
      return criterion.ids.has(application.id);
    case "allowed":
      return application.categories.every((category) => !criterion.categories.has(category));
    case "minimum":
      return criterion.alternatives.every(({ column, minimum }) => {
        const value = application.valueIn(column);
        return value === undefined || value < minimum;
      });
    case "maximum":
      return criterion.alternatives.every(({ column, maximum }) => {
        const value = application.valueIn(column);
        return value === undefined || value > maximum;
      });
    case "one-of":
      return [...criterion.terms.keys()].every((key) => !application.termsIn(criterion.column).has(key));
    case "none-of":
      return [...criterion.terms.keys()].some((key) => application.termsIn(criterion.column).has(key));
    case "ranking":
      return !criterion.ids.has(application.id);
  }
}

export function admits({ criteria }: Conditions, application: Credentials): boolean {
  return !criteria.some((criterion) => bars(criterion, application));
}

export function rankingOf({ criteria }: Conditions): string[] | undefined {
  for (const criterion of criteria) {
    if (criterion.kind === "ranking") return [...criterion.ids];
  }
  return undefined;
}
