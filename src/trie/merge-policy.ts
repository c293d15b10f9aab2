// Packed tries are immutable, so a mutable collection keeps several, the largest first, and merges
// those of similar size. This is the logarithmic method of Bentley and Saxe.

/** Each part is over this many times the size of the next, so their number is logarithmic. */
const SIZE_RATIO = 2;

/**
 * The index of the first part to merge with `added` new entries. The parts from `from` on are
 * always merged, and so is each earlier one that is not much larger than all that follows it.
 */
export function firstToMerge(
  parts: readonly { readonly size: number }[],
  from: number,
  added: number,
): number {
  let first = parts.length;
  let size = added;
  while (first > 0 && (first > from || parts[first - 1].size <= size * SIZE_RATIO))
    size += parts[--first].size;
  return first;
}

/** A part is packed again once half of its entries are removed. */
export const needsRepacking = (left: number, packed: number): boolean => left * 2 <= packed;
