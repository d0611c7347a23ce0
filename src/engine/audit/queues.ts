// Checks the waiting lists that sheets and letters show.

import type { Market } from "../placement/market.ts";
import type { Fault } from "./fault.ts";

type ProgrammeOf = (id: string) => string | undefined;

/** Those who would rather be at each programme, in the common order. */
function waitingAt({ applicants, programmes }: Market, programmeOf: ProgrammeOf): Map<string, string[]> {
  const waiting = new Map(programmes.map(({ id }): [string, string[]] => [id, []]));
  for (const { id, choices } of applicants) {
    const own = programmeOf(id);
    for (const programme of choices) {
      if (programme === own) break;
      waiting.get(programme)?.push(id);
    }
  }
  return waiting;
}

function inOwnOrder(ids: string[], ranking: readonly string[]): string[] {
  const present = new Set(ids);
  return ranking.filter((id) => present.has(id));
}

/** The market's applicants must list only programmes for which they are eligible. */
export function wrongQueues(
  market: Market,
  programmeOf: ProgrammeOf,
  shownAt: (programme: string) => readonly { id: string }[] | undefined,
): Fault[] {
  const waiting = waitingAt(market, programmeOf);
  const wrong = market.programmes.filter(({ id: programme, ranking }) => {
    const queue = ranking ? inOwnOrder(waiting.get(programme)!, ranking) : waiting.get(programme)!;
    const shown = shownAt(programme);
    return shown?.length !== queue.length || shown.some(({ id }, turn) => id !== queue[turn]);
  });
  return wrong.map(({ id }) => ({ rule: "queue", programme: id }));
}
