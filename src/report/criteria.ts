// Each kind of criterion in words: as it was read, as a reason on Placement, and in a letter.

import { answerFor, inOrderOf, type ByKind, type Criterion, type Minimum } from "../engine/placement/criteria.ts";
import type { Application, ProgrammeTerms } from "../engine/placement/placement.ts";
import type { letterWords } from "../messages/documents.ts";
import type { Words } from "../messages/index.ts";

type Reasons = Words["reasons"];
type LetterText = ReturnType<typeof letterWords>["choices"];

/** They are listed in this order. */
const AS_READ: ByKind<string, Reasons> = {
  minimum: ({ alternatives }, reasons) =>
    reasons.either(alternatives.map(({ column, minimum }) => `${column} ≥ ${minimum}`)),
  allowed: ({ categories }, reasons) => reasons.only([...categories].sort()),
  excluded: ({ ids }, reasons) => reasons.ruledOut([...ids].sort()),
  ranking: ({ ids }, reasons) => reasons.ownRanking(ids.size),
};

const AS_REASON: ByKind<string, { application: Application; reasons: Reasons }> = {
  minimum: ({ alternatives }, { application, reasons }) =>
    reasons.needs(
      alternatives.map(({ column, minimum }) => reasons.minimum(column, minimum, application.valueIn(column))),
    ),
  allowed: (_, { reasons }) => reasons.category,
  excluded: (_, { reasons }) => reasons.excluded,
  ranking: (_, { reasons }) => reasons.unranked,
};

const IN_LETTER: ByKind<string, { application: Application; text: LetterText; isFurther: boolean }> = {
  minimum: ({ alternatives }, { application, text, isFurther }) =>
    text.minimum(withOwnValues(alternatives, application), isFurther),
  allowed: (_, { application, text }) => text.category([...application.categories].sort()),
  excluded: (_, { text }) => text.excluded,
  ranking: (_, { text }) => text.unranked,
};

function withOwnValues(minimums: Minimum[], application: Application): (Minimum & { value: number | undefined })[] {
  return minimums.map((minimum) => ({ ...minimum, value: application.valueIn(minimum.column) }));
}

/** For the sheet Programmes, the pane and the command. */
export function criteriaAsRead({ criteria }: ProgrammeTerms, { reasons }: Words): string {
  return inOrderOf(AS_READ, criteria)
    .map((criterion) => answerFor(criterion, AS_READ, reasons))
    .join("; ");
}

export function unmetAsReason(unmet: Criterion, application: Application, { reasons }: Words): string {
  return answerFor(unmet, AS_REASON, { application, reasons });
}

/** A sentence for each. */
export function unmetInLetter(unmet: Criterion[], application: Application, text: LetterText): string[] {
  return unmet.map((criterion, index) => answerFor(criterion, IN_LETTER, { application, text, isFurther: index > 0 }));
}
