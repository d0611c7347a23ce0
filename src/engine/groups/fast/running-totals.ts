import Fraction from "fraction.js";

/** Far finer than the smallest term, which has at most 40 digits. */
const BINARY_PLACES = 256n;

function gcdWithShort(long: bigint, short: bigint): bigint {
  return new Fraction(long % short).gcd(short).n;
}

/** Fraction's own `add` takes the gcd of two long numbers, which makes thousands of additions take minutes. */
function addShort(total: Fraction, term: Fraction): Fraction {
  const shared = gcdWithShort(total.d, term.d);
  const numerator = total.n * (term.d / shared) + term.n * (total.d / shared);
  const common = gcdWithShort(numerator, shared);
  // Set directly, since the constructor would reduce it again.
  return Object.assign(new Fraction(1), { n: numerator / common, d: (total.d / shared) * (term.d / common) });
}

/** Totals of the first so many positive terms. They can grow very long, so each is built only when it is needed. */
export class RunningTotals {
  private readonly fractions = [new Fraction(0)];
  private readonly floors = [0n];

  constructor(private readonly termAt: (index: number) => Fraction) {}

  exact(count: number): Fraction {
    for (let index = this.fractions.length - 1; index < count; index++) {
      this.fractions.push(addShort(this.fractions[index], this.termAt(index)));
    }
    return this.fractions[count];
  }

  compare(count: number, other: RunningTotals, otherCount: number): number {
    const lead = this.floor(count) - other.floor(otherCount);
    if (lead > otherCount) return 1;
    if (lead < -count) return -1;
    const ours = this.exact(count);
    const theirs = other.exact(otherCount);
    return ours.n === theirs.n && ours.d === theirs.d ? 0 : ours.compare(theirs);
  }

  /** In fixed point, too low by less than one unit for each term. */
  private floor(count: number): bigint {
    for (let index = this.floors.length - 1; index < count; index++) {
      const { n, d } = this.termAt(index);
      this.floors.push(this.floors[index] + (n << BINARY_PLACES) / d);
    }
    return this.floors[count];
  }
}
