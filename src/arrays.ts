/** The numbers from 0 up to `length`. */
export function identity(length: number): Int32Array {
  const numbers = new Int32Array(length);
  for (let at = 0; at < length; at++) numbers[at] = at;
  return numbers;
}

/** For each number in a permutation, where it stands. */
export function invert(order: Int32Array): Int32Array {
  const places = new Int32Array(order.length);
  for (let at = 0; at < order.length; at++) places[order[at]] = at;
  return places;
}

/** Fills `target` with the values at the indexes in `order`. */
export function gather<V, Target extends { [index: number]: V }>(
  values: ArrayLike<V>,
  order: Int32Array,
  target: Target,
): Target {
  for (let at = 0; at < order.length; at++) target[at] = values[order[at]];
  return target;
}

/** A stable sort of indexes by their keys, which are small whole numbers. */
export function countingSort(indexes: Int32Array, keys: Int32Array): Int32Array {
  let highest = 0;
  for (let at = 0; at < keys.length; at++) highest = Math.max(highest, keys[at]);
  const starts = new Int32Array(highest + 2);
  for (let at = 0; at < keys.length; at++) starts[keys[at] + 1]++;
  for (let key = 1; key < starts.length; key++) starts[key] += starts[key - 1];
  const sorted = new Int32Array(indexes.length);
  for (let at = 0; at < indexes.length; at++) sorted[starts[keys[indexes[at]]]++] = indexes[at];
  return sorted;
}

/** By binary search, how many of `0..length` pass a test that passes a first stretch only. */
export function countWhile(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
