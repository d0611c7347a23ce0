// The list to publish: ids, results and tickets, and nothing else about anyone.

import { ticket, type Purpose } from "../../engine/ticket.ts";
import { paperWords } from "../../messages/documents.ts";
import type { Words } from "../../messages/index.ts";
import { headsIn, type Head } from "../column-keys.ts";
import type { PaperSource } from "../paper-source.ts";
import { groupOrOptions } from "../round-result.ts";
import { givesAwards, rulesInForce } from "../rules/in-force.ts";
import { NOTHING_SINCE } from "../season-facts.ts";
import { tabulate, type Field, type Sheet, type Value } from "../sheet.ts";
import { hasLeftRound, type Holding, holdingLabels, holdingsOf } from "./holdings.ts";

const EMAIL_ADDRESS = /\S@\S/;
/** Letters with no digit among them, and more of them than a code such as "AB" has. */
const NAME = /^(?!.*\p{N})(?:.*\p{Ll}{2}|.*\p{Lo}{2}|.*\p{L}{2}[ ,.]+\p{L}{2})/u;

/** An id that shows who is meant, if any is an email address or most are names. */
export function personalId(ids: readonly string[]): string | undefined {
  const names = ids.filter((id) => NAME.test(id));
  return ids.find((id) => EMAIL_ADDRESS.test(id)) ?? (names.length > ids.length / 2 ? names[0] : undefined);
}

/** Everyone's tickets are shown, since showing only those in a tie would tell who has equal scores. */
function ticketFields({ round, season, lateSeed, known = NOTHING_SINCE }: PaperSource, words: Words): Field<Holding>[] {
  const heads = headsIn(words);
  const { problem, tieBreaker, tiedFor, placement } = round;
  const seed = problem.seed ?? lateSeed;
  if (seed === undefined || tieBreaker !== undefined) return [];
  const hasLate = (season?.participants.size ?? 0) > round.ids.length;
  const purposes: [Purpose, head: Head, isUsed: boolean][] = [
    ["group", heads.ticket, problem.seed !== undefined],
    ["rank", heads.rankTicket, tiedFor.rank.size > 0],
    ["order", heads.orderTicket, hasLate || (placement?.order.ties.length ?? 0) > 0],
  ];
  const tickets = purposes
    .filter(([, , isUsed]) => isUsed)
    .map(([purpose, head]): Field<Holding> => ({
      ...head,
      value: ({ id }) => ticket(seed, purpose, id),
    }));
  const isAnyCorrected = [...(season?.participants.keys() ?? [])].some((id) => known.idOf(id) !== id);
  if (isAnyCorrected) tickets.unshift({ ...heads.drawnAs, value: ({ id }) => id });
  // The seed is a column, since a CSV file has no status and verifying reads only the table.
  return [{ ...heads.seed, value: () => seed, wrap: true }, ...tickets];
}

/** What she chose and how she replied are her own affair. */
function resultOf(holding: Holding, { round, season }: PaperSource, words: Words): string {
  const papers = paperWords(words);
  const { sheets } = words;
  if (holding.kind === "undrawn") return papers.report.undrawn;
  // Where everyone else who missed the cut is a reserve, those words would tell who is below the threshold.
  const isKeptBack = givesAwards(round) || (season !== undefined && !round.placement && rulesInForce(round).threshold);
  if (holding.kind === "missed" && !isKeptBack) return sheets.missed;
  if (holding.kind === "lapsed") return papers.public.lapsed;
  if (hasLeftRound(holding)) return papers.public.left;
  const { holds, holdsNone } = holdingLabels(round, words);
  return holding.offer === undefined ? holdsNone : holds;
}

/** Returns the way to tell her group, as Assignment has it. Where groups are offered, it is the one that she holds now. */
function groupFinder({ round, season }: PaperSource, words: Words): (holding: Holding) => Value | undefined {
  if (season && !round.placement) return ({ offer }) => offer && Number(offer);
  return ({ id }) => (season?.participants.get(id)?.isLate ? undefined : groupOrOptions(round.result, id, words));
}

function lotteryStatus({ round, lateSeed }: PaperSource, awaitsDraw: boolean, words: Words): string {
  const papers = paperWords(words);
  if (round.tieBreaker !== undefined) return words.sheets.assignmentTieBreaker(round.tieBreaker);
  if (awaitsDraw) return papers.lists.undrawn;
  const seed = round.problem.seed ?? lateSeed;
  return seed === undefined ? papers.public.noLottery : papers.public.howToCheck;
}

export function publicSheet(source: PaperSource, words: Words): Sheet {
  const { round, known = NOTHING_SINCE } = source;
  const papers = paperWords(words);
  const heads = headsIn(words);
  const { applicants, awaitsDraw } = holdingsOf(source, words);
  const caution = personalId(round.ids) === undefined ? papers.public.idsIdentify : papers.public.idsArePersonal;
  const marked = (result: string): string => (round.isTrial ? words.season.trial.title(result) : result);
  return {
    kind: "public",
    title: words.titles.public,
    status: papers.report.sentences([caution, lotteryStatus(source, awaitsDraw, words)]),
    ...tabulate<Holding>(applicants, [
      { ...heads.id, value: ({ id }) => known.idOf(id) },
      { ...heads.result, value: (holding) => marked(resultOf(holding, source, words)) },
      { ...heads.group, value: groupFinder(source, words), align: "center" },
      round.placement && {
        ...heads.programme,
        value: ({ offer }) => offer && known.programmeName(offer),
        width: 32,
        wrap: true,
      },
      ...ticketFields(source, words),
    ]),
  };
}
