// A set of small numbers, at one bit each.

/** An empty set for the numbers below `size`. */
export const bitsFor = (size: number): Int32Array => new Int32Array((size >>> 5) + 1);

export const hasBit = (bits: Int32Array, index: number): boolean =>
  (bits[index >>> 5] & (1 << index)) !== 0;

export function setBit(bits: Int32Array, index: number): void {
  bits[index >>> 5] |= 1 << index;
}

export const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);
