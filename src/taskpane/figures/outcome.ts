import type { Words } from "../../messages/index.ts";
import { ruleScreenWords } from "../../messages/rule-screens.ts";
import type { Tally } from "../../round/saved/schema/tally-schema.ts";
import type { Run } from "../../round/saved/stage.ts";
import { type Chart, type Count, ifAny } from "./count.ts";

export interface OutcomeFigures {
  figures: Count[];
  /** Everyone is in exactly one of its bars. */
  chart?: Chart;
}

type Labels = Words["guide"]["placed" | "seated"];

function servedBars(firstFew: number[], served: number, labels: Labels): Count[] {
  const later = firstFew.reduce((rest, count) => rest - count, served);
  return [
    ...firstFew.map((count, index) => ({ label: labels.nth(index + 1), count })),
    ...ifAny({ label: labels.later, count: later }),
  ];
}

function whileUndrawn(
  { applicants, missed, money }: Tally,
  { inLottery, yetToMiss, certainFew }: NonNullable<Tally["undrawn"]>,
  words: Words,
): OutcomeFigures {
  const { seated, undrawn } = words.guide;
  const text = money ? ruleScreenWords(words).money : undrawn;
  const certain = applicants - inLottery - missed;
  const waiting = { label: undrawn.inLottery, count: inLottery };
  const figures = [
    { label: text.certain, count: certain },
    waiting,
    { label: text.mustMiss, count: missed + yetToMiss },
  ];
  if (money) return { figures };
  const counts = [
    ...servedBars(certainFew, certain, seated),
    { ...waiting, isLack: true },
    ...ifAny({ label: undrawn.missedAlready, count: missed, isLack: true }),
  ];
  return { figures, chart: { title: undrawn.chart, counts } };
}

function ofPlaces({ applicants, vacant, firstFew }: Tally, served: number, text: Labels): OutcomeFigures {
  const without = { label: text.without, count: applicants - served };
  return {
    figures: [
      { label: text.served, count: served },
      without,
      ...(vacant === undefined ? [] : [{ label: text.vacant, count: vacant }]),
    ],
    chart: firstFew && {
      title: text.chart,
      counts: [...servedBars(firstFew, served, text), ...ifAny({ ...without, isLack: true })],
    },
  };
}

/**
 * Who got what. With no placement, or none yet, it tells of seats in groups, or of awards.
 * Undefined for an undrawn run of an earlier release, which did not store enough to be told truly.
 */
export function outcomeFigures(
  { tally, isTrial }: Pick<Run, "tally" | "isTrial">,
  words: Words,
): OutcomeFigures | undefined {
  const { applicants, missed, placed, money, needsDraw, undrawn } = tally;
  if (needsDraw && !isTrial && !undrawn) return undefined;
  if (undrawn && undrawn.inLottery > 0) return whileUndrawn(tally, undrawn, words);
  if (placed !== undefined) return ofPlaces(tally, placed, words.guide.placed);
  if (!money) return ofPlaces(tally, applicants - missed, words.guide.seated);
  const text = ruleScreenWords(words).money;
  return {
    figures: [
      { label: text.awards, count: applicants - missed },
      { label: text.unfunded, count: missed },
    ],
  };
}

/** The programmes with the most vacant places, and one row for all the rest. */
export function vacancyRows({ vacancies = [], vacant = 0 }: Tally, { guide }: Words): Count[] {
  if (vacancies.length === 0) return [];
  const listed = vacancies.map((one) => ({ label: one.programme, count: one.vacant }));
  const elsewhere = listed.reduce((rest, { count }) => rest - count, vacant);
  return [...listed, ...ifAny({ label: guide.otherProgrammes, count: elsewhere })];
}
