// A set of small numbers, at one bit each.

export const createBits = (size: number): Int32Array => new Int32Array((size >>> 5) + 1);

export const hasBit = (bits: Int32Array, index: number): boolean =>
  (bits[index >>> 5] & (1 << index)) !== 0;

export function setBit(bits: Int32Array, index: number): void {
  bits[index >>> 5] |= 1 << index;
}
