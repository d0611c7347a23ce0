import type { Words } from "../../messages/index.ts";
import { offersWords } from "../../messages/offers.ts";
import type { SeasonTally } from "../../messages/shapes.ts";
import { type Chart, type Count, ifAny } from "./count.ts";

export function seasonFigures({ offers, waiting, vacant }: SeasonTally, hasPlaces: boolean, words: Words): Count[] {
  const text = offersWords(words).figures;
  return [
    { label: text.offers, count: offers },
    { label: text.waiting, count: waiting },
    ...(hasPlaces ? [{ label: words.guide.placed.vacant, count: vacant }] : []),
  ];
}

/** Everyone is in exactly one of its bars. */
export function seasonChart({ offers, accepted, waiting, left, lapsed = 0 }: SeasonTally, words: Words): Chart {
  const { statuses } = words.season;
  const text = offersWords(words).figures;
  return {
    title: text.chart,
    counts: [
      { label: statuses.accepted, count: accepted },
      { label: statuses.noReply, count: offers - accepted },
      { label: text.waiting, count: waiting, isLack: true },
      { label: text.left, count: left, isLack: true },
      ...ifAny({ label: statuses.lapsed, count: lapsed, isLack: true }),
    ],
  };
}
