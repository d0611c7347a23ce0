import Fraction from "fraction.js";

// Under algorithm A the exact times can run to thousands of digits, and the audit needs only their order.

const SCALE = 10n ** 70n;

export interface Leg {
  id: string;
  duration: Fraction;
}

/** One category's time so far, as `top / bottom`. It is left unreduced, since reducing is what takes long. */
class Clock {
  private top = 0n;
  private bottom = 1n;
  private legsRun = 0;

  constructor(private readonly legs: readonly Leg[]) {}

  runTo(count: number): void {
    for (; this.legsRun < count; this.legsRun++) {
      const { n, d } = this.legs[this.legsRun].duration;
      const missingFactor = new Fraction(this.bottom % d, d).d;
      this.bottom *= missingFactor;
      this.top = this.top * missingFactor + n * (this.bottom / d);
    }
  }

  compare({ top, bottom }: Clock): number {
    return Math.sign(Number(this.bottom === bottom ? this.top - top : this.top * bottom - top * this.bottom));
  }
}

/** Each applicant's place at the finish, given each category's legs in order. Those who finish together share one. */
export function finishingOrder(lines: readonly Leg[][]): Map<string, number> {
  const finishes = lines.flatMap((legs) => {
    const clock = new Clock(legs);
    let atLeast = 0n;
    return legs.map(({ id, duration }, index) => {
      atLeast += (duration.n * SCALE) / duration.d;
      return { id, clock, count: index + 1, atLeast };
    });
  });
  finishes.sort((a, b) => Number(a.atLeast - b.atLeast));

  const places = new Map<string, number>();
  let place = 0;
  for (let from = 0, to = 1; from < finishes.length; from = to++) {
    // Each leg was rounded down by less than a unit. None is that short, so no clock comes twice in a close call.
    while (to < finishes.length && finishes[to].atLeast - finishes[to - 1].atLeast <= finishes.length) to++;
    const close = finishes.slice(from, to);
    if (close.length > 1) for (const { clock, count } of close) clock.runTo(count);
    close.sort((a, b) => a.clock.compare(b.clock));
    close.forEach(({ id, clock }, index) => {
      if (index === 0 || clock.compare(close[index - 1].clock) !== 0) place++;
      places.set(id, place);
    });
  }
  return places;
}
