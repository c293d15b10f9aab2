// A set of small numbers, at one bit each.

const MAX_KEPT = 64;
/** Kept between searches, since a new one would cost more than most searches do. */
const kept: Int32Array[] = [];
let lentCount = 0;

/** Runs `use`, and takes back the sets that it borrowed. A search inside a filter gets its own. */
export function lendingBits(use: () => void): void {
  const before = lentCount;
  try {
    use();
  } finally {
    lentCount = before;
  }
}

/** An empty set for numbers below `size`, which lasts until `lendingBits` ends. */
export function borrowBits(size: number): Int32Array {
  const length = (size >>> 5) + 1;
  if (lentCount === MAX_KEPT) return new Int32Array(length);
  const place = lentCount++;
  if (kept[place]?.length >= length) return kept[place].fill(0, 0, length);
  kept[place] = new Int32Array(length);
  return kept[place];
}

export const hasBit = (bits: Int32Array, index: number): boolean =>
  (bits[index >>> 5] & (1 << index)) !== 0;

export function setBit(bits: Int32Array, index: number): void {
  bits[index >>> 5] |= 1 << index;
}

export const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);
