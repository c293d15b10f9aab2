/** The numbers from 0 up to `length`. */
export const identity = (length: number): Int32Array => new Int32Array(length).map((_, at) => at);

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

const MAX_INSERTION_SORT = 48;

/** Sorts `keys`, none of them negative, and moves `values` along. Equal keys keep their order. */
export function sortPairs(keys: Int32Array, values: Int32Array, from = 0, to = keys.length): void {
  if (to - from > MAX_INSERTION_SORT) {
    sortByBytes(keys.subarray(from, to), values.subarray(from, to), 0);
    return;
  }
  for (let next = from + 1; next < to; next++) {
    const key = keys[next];
    const value = values[next];
    let at = next;
    for (; at > from && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      values[at] = values[at - 1];
    }
    keys[at] = key;
    values[at] = value;
  }
}

/** A radix sort, by the byte at `shift` and then by each higher one that any key has. */
function sortByBytes(keys: Int32Array, values: Int32Array, shift: number): void {
  const oldKeys = keys.slice();
  const oldValues = values.slice();
  const free = new Int32Array(257);
  let highest = 0;
  for (let at = 0; at < keys.length; at++) {
    free[((keys[at] >> shift) & 255) + 1]++;
    highest |= keys[at];
  }
  accumulate(free);
  for (let at = 0; at < keys.length; at++) {
    const place = free[(oldKeys[at] >> shift) & 255]++;
    keys[place] = oldKeys[at];
    values[place] = oldValues[at];
  }
  if (highest >> shift > 255) sortByBytes(keys, values, shift + 8);
}

/** Turns counts into their running totals. */
export function accumulate(counts: Int32Array): void {
  for (let at = 1; at < counts.length; at++) counts[at] += counts[at - 1];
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

/**
 * `values.map`, for arrays that hot code reads. V8's own gives another kind of array once it is
 * optimized, and every reader of that array then has to be compiled again.
 */
export function mapDense<From, To>(
  values: readonly From[],
  convert: (value: From, at: number) => To,
): To[] {
  const converted: To[] = [];
  for (let at = 0; at < values.length; at++) converted.push(convert(values[at], at));
  return converted;
}

/** Adds a value to the list under a key, which it starts if there is none. */
export function appendTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** The first of the values with each key, in their order. */
export function distinctBy<Value>(
  values: readonly Value[],
  keyOf: (value: Value) => string,
): Value[] {
  const firsts = new Map<string, Value>();
  for (const value of values) {
    const key = keyOf(value);
    if (!firsts.has(key)) firsts.set(key, value);
  }
  return [...firsts.values()];
}

/** The numbers in flat pairs of half-open ranges. */
export function idsIn(ranges: readonly number[]): number[] {
  const ids: number[] = [];
  for (let range = 0; range < ranges.length; range += 2) {
    for (let id = ranges[range]; id < ranges[range + 1]; id++) ids.push(id);
  }
  return ids;
}

/** Of numbers in flat pairs of half-open ranges, those that pass a test, in the same form. */
export function filterRanges(
  ranges: readonly number[],
  passes: (number: number) => boolean,
): number[] {
  const kept: number[] = [];
  for (let range = 0; range < ranges.length; range += 2) {
    for (let number = ranges[range]; number < ranges[range + 1]; number++) {
      if (!passes(number)) continue;
      if (kept.at(-1) === number) kept[kept.length - 1]++;
      else kept.push(number, number + 1);
    }
  }
  return kept;
}

/** The first `most` ways to pick one text from each list, run together. */
export function combinations(lists: readonly (readonly string[])[], most = 8): string[] {
  let ways = [''];
  for (const list of lists) {
    ways = list.flatMap((piece) => ways.map((way) => way + piece)).slice(0, most);
  }
  return ways;
}

/** A flat list of keys and their values, as pairs. */
export const toPairs = (flat: readonly string[]): [string, string][] =>
  Array.from({ length: flat.length / 2 }, (_, at) => [flat[2 * at], flat[2 * at + 1]]);
