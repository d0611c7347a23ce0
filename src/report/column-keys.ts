// A result column has a key that never changes, and a header in each language. Code knows a column by its key.

import { memoized } from "../common/collections.ts";
import { letterWords, paperWords, rulePaperWords } from "../messages/documents.ts";
import type { Words } from "../messages/index.ts";

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the keys are read from what it returns
function labelsIn(words: Words) {
  const { name, offer, status, reserve, waitsFor, late, exception, replyBy } = words.season.headers;
  const { headers: letters, parts, changedIn } = letterWords(words);
  const papers = paperWords(words);
  return {
    ...words.headers,
    ...papers.report.headers,
    ...rulePaperWords(words).sheets.headers,
    name,
    offer,
    status,
    reserve,
    waitsFor,
    late,
    exception,
    replyBy,
    recipient: letters.name,
    email: letters.email,
    letterOutcome: letters.outcome,
    letter: letters.letter,
    openingPart: parts.opening,
    resultPart: parts.result,
    nextPart: parts.next,
    reasonPart: parts.reason,
    closingPart: parts.closing,
    signaturePart: parts.signature,
    workingPart: parts.working,
    changedIn,
    note: papers.lists.note,
    seed: words.record.seed,
    orderTicket: papers.public.orderTicket,
    drawnAs: papers.public.drawnAs,
  };
}

export type ColumnKey = keyof ReturnType<typeof labelsIn>;

export interface Head {
  /** Missing if the header is made from the user's data, as a group's or a carried column's is. */
  key?: ColumnKey;
  header: string;
}

export type Heads = Record<ColumnKey, Required<Head>>;

/** Each column's key with its header in one language. */
export const headsIn = memoized((words: Words): Heads => {
  const heads = Object.entries(labelsIn(words)).map(([key, header]) => [key, { key, header }]);
  return Object.fromEntries(heads) as Heads;
});
