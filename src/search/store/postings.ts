import { Top } from '../top.js';
import { ATOM, INITIALS, NEXT_VALUE, tagOfEntry, termOfEntry } from './entries.js';

// A posting is one integer: position, then the item's rank, then whether the term is all of its
// value. A lower posting is therefore the better of two equal matches.
const POSITION_SHIFT = 27;
const LAST_POSITION = 15;
const BLOCK_BITS = 6;

export const ALL_BITS = 0x7fffffff;
export const RANK_BITS = (1 << POSITION_SHIFT) - 1;

export const rankOfPosting = (posting: number): number => (posting & RANK_BITS) >>> 1;
export const fillsValue = (posting: number): boolean => (posting & 1) === 1;

/** The highest posting at `position` with a rank below `endRank`, or at an earlier position. */
export function postingCutoff(position: number, endRank: number): number {
  // Late positions share one number, so there the rank decides nothing.
  return position >= LAST_POSITION ? ALL_BITS : (position << POSITION_SHIFT) + 2 * endRank - 1;
}

const ascending = (a: number, b: number): number => a - b;

/** Where each term occurs. Terms lie in id order, so a prefix is one stretch of postings. */
export class Postings {
  /** By term, with one entry more: where its postings start. */
  readonly starts: Int32Array;
  readonly list: Int32Array;
  /** The lowest posting in each block, which lets a scan skip the block. */
  readonly #blockMinima: Int32Array;

  constructor(starts: Int32Array, list: Int32Array) {
    const lowest = new Int32Array((list.length >>> BLOCK_BITS) + 1).fill(ALL_BITS);
    for (let at = 0; at < list.length; at++) {
      if (list[at] < lowest[at >>> BLOCK_BITS]) lowest[at >>> BLOCK_BITS] = list[at];
    }
    this.starts = starts;
    this.list = list;
    this.#blockMinima = lowest;
  }

  /** The number of postings in flat pairs of term ranges. */
  count(ranges: readonly number[]): number {
    let count = 0;
    for (let index = 0; index < ranges.length; index += 2) {
      count += this.starts[ranges[index + 1]] - this.starts[ranges[index]];
    }
    return count;
  }

  /** The lowest `count` postings in flat pairs of term ranges, in order. */
  lowest(ranges: readonly number[], count: number): number[] {
    const top = new Top<number>(count, ascending);
    for (let index = 0; index < ranges.length; index += 2) {
      const to = this.starts[ranges[index + 1]];
      for (let at = this.starts[ranges[index]]; at < to; at++) {
        at = this.seek(at, to, ALL_BITS, top.last ?? ALL_BITS);
        if (at < to) top.offer(this.list[at]);
      }
    }
    return top.sorted();
  }

  /** The first index in `from..to` whose posting, under `mask`, is at most `cutoff`; or `to`. */
  seek(from: number, to: number, mask: number, cutoff: number): number {
    const { list } = this;
    let at = from;
    while (at < to) {
      const block = at >>> BLOCK_BITS;
      const blockEnd = Math.min(to, (block + 1) << BLOCK_BITS);
      if (mask === ALL_BITS && this.#blockMinima[block] > cutoff) at = blockEnd;
      for (; at < blockEnd; at++) if ((list[at] & mask) <= cutoff) return at;
    }
    return to;
  }
}

export function buildPostings(
  termCount: number,
  entries: Int32Array,
  entryStarts: Int32Array,
  ranked: Int32Array,
): Postings {
  const starts = new Int32Array(termCount + 1);
  for (let at = 0; at < entries.length; at++) {
    if (tagOfEntry(entries[at]) !== NEXT_VALUE) starts[termOfEntry(entries[at]) + 1]++;
  }
  for (let term = 0; term < termCount; term++) starts[term + 1] += starts[term];

  const list = new Int32Array(starts[termCount]);
  const free = starts.slice();
  for (let rank = 0; rank < ranked.length; rank++) {
    const end = entryStarts[ranked[rank] + 1];
    let position = 0;
    for (let at = entryStarts[ranked[rank]]; at < end; at++) {
      const tag = tagOfEntry(entries[at]);
      if (tag >= INITIALS) position = 0;
      if (tag === NEXT_VALUE) continue;
      const after = at + tag + 1;
      const alone = position === 0 && (after >= end || tagOfEntry(entries[after]) >= INITIALS);
      list[free[termOfEntry(entries[at])]++] =
        (Math.min(position, LAST_POSITION) << POSITION_SHIFT) | (rank << 1) | (alone ? 1 : 0);
      if (tag === ATOM) position++;
    }
  }
  return new Postings(starts, list);
}
