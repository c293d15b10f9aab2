import type { PackedTrie } from './packed-trie.js';

/** Returns the length of the common prefix of two strings, in UTF-16 units. */
function sharedUnits(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}

/** Like `sharedUnits`, but never ends inside a surrogate pair. */
export function sharedLength(a: string, b: string): number {
  const length = sharedUnits(a, b);
  const isPair = (text: string): boolean => (text.codePointAt(length - 1) ?? 0) > 0xffff;
  return isPair(a) || isPair(b) ? length - 1 : length;
}

/** Unlike `<`, which compares UTF-16 units, this never sorts an emoji before a lower code point. */
export function compareCodePoints(a: string, b: string): number {
  const at = sharedLength(a, b);
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

/** Compares two keys, which may be in different tries, by code point. */
export function compareKeys(
  one: PackedTrie,
  id: number,
  other: PackedTrie,
  otherId: number,
): number {
  const [start, otherStart] = [one.keyStarts[id], other.keyStarts[otherId]];
  const length = one.keyStarts[id + 1] - start;
  const otherLength = other.keyStarts[otherId + 1] - otherStart;
  for (let at = 0; at < Math.min(length, otherLength); at++) {
    const difference = one.codes[start + at] - other.codes[otherStart + at];
    if (difference !== 0) return difference;
  }
  return length - otherLength;
}
