// Checks the waiting lists that sheets and letters show.

import type { Market } from "../placement/market.ts";
import type { Fault } from "./fault.ts";

type ProgrammeOf = (id: string) => string | undefined;
type Shown = readonly { id: string }[];

/** Ticks off a shown list, as those who belong on it are named in the common order. */
class QueueCheck {
  private ticked = 0;
  private isRightSoFar = true;
  /** Under a ranking of the programme's own, their order is known only once all are named. */
  private readonly unordered = new Set<string>();

  constructor(
    private readonly shown: Shown | undefined,
    private readonly ranking: readonly string[] | undefined,
  ) {}

  expect(id: string): void {
    if (this.ranking) this.unordered.add(id);
    else this.tick(id);
  }

  /** Once everyone has been named. */
  finish(): boolean {
    for (const id of this.ranking ?? []) if (this.unordered.has(id)) this.tick(id);
    return this.isRightSoFar && this.ticked === this.shown?.length;
  }

  private tick(id: string): void {
    if (this.shown?.[this.ticked]?.id !== id) this.isRightSoFar = false;
    this.ticked++;
  }
}

/** The market's applicants must list only programmes for which they are eligible. */
export function wrongQueues(
  { applicants, programmes }: Market,
  programmeOf: ProgrammeOf,
  shownAt: (programme: string) => Shown | undefined,
): Fault[] {
  const checks = new Map(programmes.map(({ id, ranking }) => [id, new QueueCheck(shownAt(id), ranking)]));
  for (const { id, choices } of applicants) {
    const own = programmeOf(id);
    for (const programme of choices) {
      if (programme === own) break;
      checks.get(programme)?.expect(id);
    }
  }
  return [...checks].flatMap(([programme, check]) => (check.finish() ? [] : { rule: "queue", programme }));
}
