import { accumulate } from '../arrays.js';
import { type Keys, keyCount } from './keys.js';

/** A Hangul syllable has two or three letters, so two syllables are as selective as a trigram. */
export const gramLength = (first: number): number => (first >= 0xac00 && first <= 0xd7a3 ? 2 : 3);

/**
 * A hashed trigram index that finds keys by a substring. Each trigram after a key's first character
 * is hashed to a bucket. A lookup reads only the smallest bucket among its trigrams.
 */
export interface InfixFinder {
  /** Key ids by bucket, and where each bucket starts. */
  readonly ids: Int32Array;
  readonly starts: Int32Array;
}

/**
 * Visits every key that contains `phrase` after its first character, and some that do not. `phrase`
 * must be at least `gramLength` long.
 */
export function visitInfixes(
  { ids, starts }: InfixFinder,
  phrase: readonly number[],
  onKey: (id: number) => void,
): void {
  let from = 0;
  let to = ids.length;
  for (let at = 0; at + gramLength(phrase[at]) <= phrase.length; at++) {
    const bucket = bucketOf(phrase, at, starts);
    if (starts[bucket + 1] - starts[bucket] >= to - from) continue;
    from = starts[bucket];
    to = starts[bucket + 1];
  }
  for (let at = from; at < to; at++) if (at === from || ids[at] !== ids[at - 1]) onKey(ids[at]);
}

/** Keys with an id below `firstKey` are left out. */
export function buildInfixFinder(trie: Keys, firstKey: number): InfixFinder {
  // About one bucket for every four keys.
  const starts = new Int32Array(2 ** Math.max(1, 30 - Math.clz32(keyCount(trie))) + 1);
  distribute(trie, firstKey, starts);
  accumulate(starts);
  const ids = new Int32Array(starts.at(-1) as number);
  distribute(trie, firstKey, starts, ids);
  return { ids, starts };
}

/** Without `ids`, counts the size of each bucket. With `ids`, fills each bucket backwards. */
function distribute(
  { codes, keyStarts }: Keys,
  firstKey: number,
  starts: Int32Array,
  ids?: Int32Array,
): void {
  for (let id = keyStarts.length - 2; id >= firstKey; id--) {
    for (let at = keyStarts[id] + 1; at < keyStarts[id + 1] - 1; at++) {
      if (at + gramLength(codes[at]) > keyStarts[id + 1]) continue;
      const bucket = bucketOf(codes, at, starts);
      if (ids) ids[--starts[bucket]] = id;
      else starts[bucket]++;
    }
  }
}

function bucketOf(codes: ArrayLike<number>, at: number, starts: Int32Array): number {
  const third = gramLength(codes[at]) === 3 ? codes[at + 2] : 0;
  const hash = Math.imul((codes[at] << 14) ^ (codes[at + 1] << 7) ^ third, 0x9e3779b1);
  return hash >>> (Math.clz32(starts.length - 1) + 1);
}
