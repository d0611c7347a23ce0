// Each kind of criterion in words: as it was read, as a reason on Placement, and in a letter.

import {
  answerFor,
  asWritten,
  type ByKind,
  CATEGORIES,
  type Conditions,
  type Credentials,
  type Criterion,
  type CriterionOf,
  inOrderOf,
  type Maximum,
  type Minimum,
  ownValue,
  type Terms,
} from "../engine/placement/criteria.ts";
import type { letterWords } from "../messages/documents.ts";
import type { Words } from "../messages/index.ts";
import type { OwnBound, OwnTerms } from "../messages/shapes.ts";

type Reasons = Words["reasons"];
type LetterText = ReturnType<typeof letterWords>["choices"];

/** They are listed in this order. */
const AS_READ: ByKind<string, Reasons> = {
  minimum: ({ alternatives }, reasons) => reasons.either(alternatives.map((one) => `${one.column} ≥ ${boundOf(one)}`)),
  maximum: ({ alternatives }, reasons) => reasons.either(alternatives.map((one) => `${one.column} ≤ ${boundOf(one)}`)),
  "one-of": ({ column, terms }, reasons) => reasons.within(column, reasons.only(spelled(terms))),
  "none-of": ({ column, terms }, reasons) => reasons.within(column, reasons.ruledOut(spelled(terms))),
  allowed: ({ categories }, reasons) => reasons.only([...categories].sort()),
  excluded: ({ ids }, reasons) => reasons.ruledOut([...ids].sort()),
  ranking: ({ ids }, reasons) => reasons.ownRanking(ids.size),
};

const AS_REASON: ByKind<string, { application: Credentials; reasons: Reasons }> = {
  minimum: ({ alternatives }, { application, reasons }) =>
    reasons.needs(withOwnValues(alternatives, application).map(reasons.minimum)),
  maximum: ({ alternatives }, { application, reasons }) =>
    reasons.needs(withOwnValues(alternatives, application).map(reasons.maximum)),
  "one-of": (list, { application, reasons }) =>
    list.column === CATEGORIES ? reasons.category : reasons.oneOf(withOwnTerms(list, application)),
  "none-of": (list, { application, reasons }) =>
    list.column === CATEGORIES ? reasons.category : reasons.noneOf(list.column, barringTerms(list, application)),
  allowed: (_, { reasons }) => reasons.category,
  excluded: (_, { reasons }) => reasons.excluded,
  ranking: (_, { reasons }) => reasons.unranked,
};

const IN_LETTER: ByKind<string, { application: Credentials; text: LetterText; isFurther: boolean }> = {
  minimum: ({ alternatives }, { application, text, isFurther }) =>
    text.bounds("minimum", withOwnValues(alternatives, application), isFurther),
  maximum: ({ alternatives }, { application, text, isFurther }) =>
    text.bounds("maximum", withOwnValues(alternatives, application), isFurther),
  "one-of": (list, { application, text }) =>
    list.column === CATEGORIES
      ? text.category(spelled(application.termsIn(CATEGORIES)))
      : text.oneOf(withOwnTerms(list, application)),
  "none-of": (list, { application, text }) =>
    list.column === CATEGORIES
      ? text.category(barringTerms(list, application))
      : text.noneOf(list.column, barringTerms(list, application)),
  allowed: (_, { application, text }) => text.category([...application.categories].sort()),
  excluded: (_, { text }) => text.excluded,
  ranking: (_, { text }) => text.unranked,
};

function boundOf(bound: Minimum | Maximum): string | number {
  const value = "minimum" in bound ? bound.minimum : bound.maximum;
  return bound.grades?.find((grade) => grade.value === value)?.text ?? asWritten(value, bound);
}

function withOwnValues(bounds: (Minimum | Maximum)[], application: Credentials): OwnBound[] {
  return bounds.map((one) => ({
    column: one.column,
    bound: boundOf(one),
    value: application.textIn?.(one.column) ?? ownValue(application, one),
  }));
}

function spelled(terms: Terms): string[] {
  return [...terms.values()].sort();
}

function withOwnTerms({ column, terms }: CriterionOf<"one-of">, application: Credentials): OwnTerms {
  return { column, wanted: spelled(terms), own: spelled(application.termsIn(column)) };
}

/** Those of her own that the list names. */
function barringTerms({ column, terms }: CriterionOf<"none-of">, application: Credentials): string[] {
  return spelled(new Map([...application.termsIn(column)].filter(([key]) => terms.has(key))));
}

/** For the sheet Programmes, the pane and the command. */
export function criteriaAsRead({ criteria }: Conditions, { reasons }: Words): string {
  return inOrderOf(AS_READ, criteria)
    .map((criterion) => answerFor(criterion, AS_READ, reasons))
    .join("; ");
}

export function unmetAsReason(unmet: Criterion, application: Credentials, { reasons }: Words): string {
  return answerFor(unmet, AS_REASON, { application, reasons });
}

/** A sentence for each. */
export function unmetInLetter(unmet: Criterion[], application: Credentials, text: LetterText): string[] {
  return unmet.map((criterion, index) => answerFor(criterion, IN_LETTER, { application, text, isFurther: index > 0 }));
}
