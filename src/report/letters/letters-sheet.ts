// The Letters sheet, which Word's mail merge can use as it stands.

import type { Words } from "../../messages/index.ts";
import { type ColumnKey, headsIn } from "../column-keys.ts";
import type { PaperSource } from "../paper-source.ts";
import { idsIn } from "../record.ts";
import { dueDateOf, NOTHING_SINCE } from "../season-facts.ts";
import { tabulate, type Sheet } from "../sheet.ts";
import { lastChanges } from "./last-change.ts";
import { wordsOfLetters } from "./letter-source.ts";
import { type Letter, LETTER_PARTS, type LetterPart, lettersFrom, textOfLetter } from "./letter.ts";
import { offeredGroupLabel, presentOutcomes, type Outcome } from "./outcome.ts";
import { recipients } from "./recipients.ts";

/** Word's driver for workbooks cuts a whole column at this length, unless it finds longer text in the first rows. */
const SHORT_FIELD = 255;
const ROWS_SAMPLED_BY_WORD = 8;

interface Row extends Outcome {
  id: string;
  parts: Letter;
  letter: string;
}

/** Each column's first long text leads. Accounts differ on whether one is enough, so long letters fill the other rows. */
function longTextsFirst(rows: Row[]): Row[] {
  const long = rows.filter(({ letter }) => letter.length > SHORT_FIELD);
  const leading = new Set(
    LETTER_PARTS.flatMap((part) => long.find(({ parts }) => parts[part].length > SHORT_FIELD) ?? []),
  );
  for (const row of long) if (leading.size < ROWS_SAMPLED_BY_WORD) leading.add(row);
  return [...long.filter((row) => leading.has(row)), ...rows.filter((row) => !leading.has(row))];
}

export function keyOfPart(part: LetterPart): ColumnKey {
  return `${part}Part`;
}

export function lettersSheet(source: PaperSource, words: Words): Sheet {
  const { round, facts, nameOf, emailOf, season, course, known = NOTHING_SINCE } = source;
  const { outcomes } = wordsOfLetters(round, words);
  const heads = headsIn(words);
  const letterTo = lettersFrom(source, words);
  const outcomeOf = presentOutcomes(source);
  const absent = [...facts.withdrawn, ...idsIn(facts.notEligible)];
  const rows = recipients(source, absent).map((id) => {
    const parts = letterTo(id);
    return { id, ...outcomeOf(id), parts, letter: textOfLetter(parts) };
  });
  const lastChange = course && lastChanges(round, course);
  const dueDate = (id: string): string | undefined => {
    const participant = season?.participants.get(id);
    return participant && dueDateOf(participant, known);
  };
  const hasDates = rows.some(({ id }) => known.replyByOf(id) !== undefined);
  const outcomeLabel = ({ kind }: Row): string =>
    round.isTrial ? words.season.trial.title(outcomes[kind]) : outcomes[kind];
  return {
    kind: "letters",
    title: words.titles.letters,
    status: "",
    ...tabulate<Row>(longTextsFirst(rows), [
      { ...heads.id, value: ({ id }) => known.idOf(id) },
      { ...heads.recipient, value: ({ id }) => nameOf(id) },
      { ...heads.email, value: ({ id }) => emailOf(id) },
      { ...heads.letterOutcome, value: outcomeLabel },
      round.placement
        ? { ...heads.programme, value: ({ offer }) => offer && known.programmeName(offer) }
        : { ...heads.group, value: ({ offer }) => offer && offeredGroupLabel(round, offer, words) },
      { ...heads.letter, value: ({ letter }) => letter, width: 110, wrap: true, isWording: true },
      hasDates && { ...heads.replyBy, value: ({ id }) => dueDate(id) },
      ...LETTER_PARTS.map((part) => ({
        ...heads[keyOfPart(part)],
        value: ({ parts }: Row) => parts[part],
        isClipped: true,
        isWording: true,
        isOptional: true,
      })),
      lastChange && { ...heads.changedIn, value: ({ id }) => lastChange(id), isOptional: true },
    ]),
  };
}
