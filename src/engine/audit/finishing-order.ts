// Under algorithm A the exact times can run to thousands of digits, and the audit needs only their order.

import Fraction from "fraction.js";

const SCALE = 10n ** 70n;

export interface Timed {
  id: string;
  duration: Fraction;
}

/** One category's time so far, as `top / bottom`. It is left unreduced, since reducing is what takes long. */
class Clock {
  private top = 0n;
  private bottom = 1n;
  private finished = 0;

  constructor(private readonly members: readonly Timed[]) {}

  runTo(count: number): void {
    while (this.finished < count) {
      const { n, d } = this.members[this.finished].duration;
      const missingFactor = new Fraction(this.bottom % d, d).d;
      this.bottom *= missingFactor;
      this.top = this.top * missingFactor + n * (this.bottom / d);
      this.finished++;
    }
  }

  compare({ top, bottom }: Clock): number {
    const lead = this.bottom === bottom ? this.top - top : this.top * bottom - top * this.bottom;
    return Math.sign(Number(lead));
  }
}

interface Finish {
  id: string;
  clock: Clock;
  placeInCategory: number;
  /** Her time in units of 1 / SCALE, with each duration rounded down. */
  atLeast: bigint;
}

/** Each applicant's turn at the finish, given each category best first. Those who finish together share one. */
export function finishingOrder(categories: readonly Timed[][]): Map<string, number> {
  const finishes = categories.flatMap(finishesIn);
  finishes.sort((a, b) => Number(a.atLeast - b.atLeast));

  const turns = new Map<string, number>();
  let turn = 0;
  for (const close of closeCalls(finishes)) {
    if (close.length > 1) sortExactly(close);
    close.forEach(({ id, clock }, index) => {
      if (index === 0 || clock.compare(close[index - 1].clock) !== 0) turn++;
      turns.set(id, turn);
    });
  }
  return turns;
}

function finishesIn(members: readonly Timed[]): Finish[] {
  const clock = new Clock(members);
  let atLeast = 0n;
  return members.map(({ id, duration }, index) => {
    atLeast += (duration.n * SCALE) / duration.d;
    return { id, clock, placeInCategory: index + 1, atLeast };
  });
}

/** Cuts sorted finishes wherever the gap is more than rounding can explain, which is a unit for each duration. */
function closeCalls(sorted: Finish[]): Finish[][] {
  const calls: Finish[][] = [];
  sorted.forEach((finish, index) => {
    const isClose = index > 0 && finish.atLeast - sorted[index - 1].atLeast <= sorted.length;
    if (isClose) calls[calls.length - 1].push(finish);
    else calls.push([finish]);
  });
  return calls;
}

/** No duration is short enough for one clock to come twice in a close call. */
function sortExactly(close: Finish[]): void {
  for (const { clock, placeInCategory } of close) clock.runTo(placeInCategory);
  close.sort((a, b) => a.clock.compare(b.clock));
}
