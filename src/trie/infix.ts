import { keyCount, type PackedTrie } from './packed-trie.js';

const BUCKET_BITS = 7;

const bucketOf = (first: number, second: number): number =>
  Math.imul(first * 67 + second, 0x9e3779b1) >>> (32 - BUCKET_BITS);

/** Where `phrase` first stands in the key `id`, or -1. */
export function indexInKey(trie: PackedTrie, id: number, phrase: readonly number[]): number {
  const { codes, keyStarts } = trie;
  const last = keyStarts[id + 1] - phrase.length;
  for (let start = keyStarts[id]; start <= last; start++) {
    let length = 0;
    while (length < phrase.length && codes[start + length] === phrase[length]) length++;
    if (length === phrase.length) return start - keyStarts[id];
  }
  return -1;
}

/**
 * Finds keys by a run of characters from their middle. Each pair of neighbouring characters falls
 * in a bucket with one bit per key, so a few ANDs pick the keys that are worth reading.
 */
export class InfixFinder {
  readonly #trie: PackedTrie;
  readonly #bits: Int32Array;
  readonly #rowSize: number;

  /** Keys with an id below `firstKey` are left out. */
  constructor(trie: PackedTrie, firstKey: number) {
    const { codes, keyStarts } = trie;
    const rowSize = (keyCount(trie) + 31) >>> 5;
    const bits = new Int32Array(rowSize << BUCKET_BITS);
    for (let id = firstKey; id < keyCount(trie); id++) {
      for (let at = keyStarts[id] + 1; at < keyStarts[id + 1]; at++) {
        bits[bucketOf(codes[at - 1], codes[at]) * rowSize + (id >>> 5)] |= 1 << id;
      }
    }
    this.#trie = trie;
    this.#bits = bits;
    this.#rowSize = rowSize;
  }

  /** The keys that hold `phrase`, of two characters or more, as flat pairs of id ranges. */
  find(phrase: readonly number[]): number[] {
    const bits = this.#bits;
    const rowSize = this.#rowSize;
    const rows = phrase.slice(1).map((code, index) => bucketOf(phrase[index], code) * rowSize);
    const first = rows[0];
    const middle = rows[rows.length >> 1];
    const last = rows[rows.length - 1];
    const ranges: number[] = [];
    for (let column = 0; column < rowSize; column++) {
      // Three rows at once leave a branch that is nearly always taken, and so well predicted.
      let keys = bits[first + column] & bits[middle + column] & bits[last + column];
      if (keys === 0) continue;
      for (let row = 1; row < rows.length - 1; row++) keys &= bits[rows[row] + column];
      for (; keys !== 0; keys &= keys - 1) {
        const id = column * 32 + 31 - Math.clz32(keys & -keys);
        if (indexInKey(this.#trie, id, phrase) >= 0) ranges.push(id, id + 1);
      }
    }
    return ranges;
  }
}
