// Sorting indices in typed arrays, for rosters of a million.

const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;
const RADIX_FROM = 512;
/** Which 32-bit half of a double holds its sign, on this machine. */
const HIGH_WORD = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;
const LOW_WORD = 1 - HIGH_WORD;

export function indices(length: number): Int32Array {
  const result = new Int32Array(length);
  for (let i = 0; i < length; i++) result[i] = i;
  return result;
}

/** Where each bucket starts when items are laid out by bucket, with the total at the end. */
export function bucketStarts(bucketOf: Int32Array, buckets: number): Int32Array {
  const starts = new Int32Array(buckets + 1);
  for (let i = 0; i < bucketOf.length; i++) starts[bucketOf[i] + 1]++;
  for (let bucket = 0; bucket < buckets; bucket++) starts[bucket + 1] += starts[bucket];
  return starts;
}

/** A stable counting sort. It writes into `result`, if given one to reuse. */
export function byBucket(
  order: Int32Array,
  bucketOf: Int32Array,
  starts: Int32Array,
  result: Int32Array = new Int32Array(order.length),
): Int32Array {
  const next = starts.slice();
  for (let i = 0; i < order.length; i++) {
    const item = order[i];
    const bucket = bucketOf[item];
    result[next[bucket]] = item;
    next[bucket]++;
  }
  return result;
}

/** Indices in ascending order of finite keys. A radix sort, since a comparator costs most of a second per million. */
export function ascending(keys: Float64Array): Int32Array {
  let order = indices(keys.length);
  if (keys.length < RADIX_FROM) return order.sort((a, b) => keys[a] - keys[b]);
  let spare: Int32Array = new Int32Array(keys.length);
  const digitOf = new Int32Array(keys.length);
  for (const word of [LOW_WORD, HIGH_WORD]) {
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      readDigits(keys, { word, shift }, digitOf);
      const starts = bucketStarts(digitOf, DIGITS);
      const allAlike = starts[digitOf[0] + 1] - starts[digitOf[0]] === keys.length;
      if (allAlike) continue;
      const sorted = byBucket(order, digitOf, starts, spare);
      spare = order;
      order = sorted;
    }
  }
  return order;
}

/** Writes one digit of every key into `digitOf`. */
function readDigits(keys: Float64Array, { word, shift }: { word: number; shift: number }, digitOf: Int32Array): void {
  const words = new Int32Array(keys.buffer, keys.byteOffset, keys.length * 2);
  const signBit = word === HIGH_WORD ? 1 << 31 : 0;
  for (let i = 0; i < keys.length; i++) {
    // Flipping negatives whole and the sign of the rest makes the bits sort as the numbers do.
    const onesIfNegative = words[2 * i + HIGH_WORD] >> 31;
    const bits = words[2 * i + word] ^ (onesIfNegative | signBit);
    digitOf[i] = (bits >>> shift) & (DIGITS - 1);
  }
}
