// Stores the posting lists of one field in a single array of integers.
import { accumulate } from '../../arrays.js';
import {
  ATOM,
  endOfWord,
  INITIALS,
  NEXT_VALUE,
  tagOfEntry,
  termOfEntry,
} from '../analysis/entries.js';

const BLOCK_BITS = 6;
/** Bands get this share of the bits left by item numbers, up to a limit. Positions get the rest. */
const BAND_SHARE = 0.7;
const MAX_BAND_BITS = 7;

export const ALL_BITS = 0x7fffffff;

export const fillsValue = (posting: number): boolean => (posting & 1) === 1;

/**
 * Records where each term occurs. The lists are in term order, so the postings of a prefix are
 * contiguous. From its highest bits to its lowest, a posting contains the position, the item's
 * band, the item, and whether the term is the whole value. A band is a group of items that are
 * adjacent in tie-break order, and the best bands are the smallest. Of two equal matches, the one
 * with the lower position or band therefore ranks higher.
 */
export class Postings {
  /** For each term, the index of its first posting. One extra element marks the end of the list. */
  readonly starts: Int32Array;
  readonly list: Int32Array;
  /** The first item of each band. */
  readonly leaders: number[] = [];
  /** A mask of the bits below the band. */
  readonly itemBits: number;
  /** A mask of the bits below the position. It is also the highest posting at position 0. */
  readonly rankBits: number;
  /** The lowest posting in each block, which lets a scan skip the block. */
  readonly #blockMinima: Int32Array;

  /** `ranked` lists the items in the order of `compareTieBreaks`. */
  constructor(termCount: number, entries: Int32Array, entryStarts: Int32Array, ranked: Int32Array) {
    const spare = Math.clz32(ranked.length) - 2;
    const bandBits = Math.min(Math.floor(spare * BAND_SHARE), MAX_BAND_BITS);
    const shift = 31 - spare + bandBits;
    // The last band stays unused, so that no band ends at ALL_BITS.
    const growth = ranked.length ** (1 / (2 ** bandBits - 2));
    const starts = countPostings(termCount, entries);
    accumulate(starts);
    const list = new Int32Array(starts[termCount]);
    const free = starts.slice();
    for (let rank = 0, bandEnd = 0, band = 0; rank < ranked.length; rank++) {
      const item = ranked[rank];
      if (rank >= bandEnd) {
        band = (this.leaders.push(item) - 1) << (31 - spare);
        bandEnd = Math.ceil(rank * growth);
      }
      const own = band | (item << 1);
      addPostings(list, free, entries, entryStarts[item], entryStarts[item + 1], own, shift);
    }
    this.starts = starts;
    this.list = list;
    this.itemBits = ALL_BITS >>> spare;
    this.rankBits = ALL_BITS >>> (31 - shift);
    this.#blockMinima = minimaOf(list);
  }

  itemOf(posting: number): number {
    return (posting & this.itemBits) >>> 1;
  }

  /** Returns the highest posting that is before `position`, or at it in a band below `endBand`. */
  cutoff(position: number, endBand: number): number {
    const start = position * (this.rankBits + 1);
    // All late positions are stored as the same number, so their bands cannot be compared.
    return start + this.rankBits < ALL_BITS ? start + endBand * (this.itemBits + 1) - 1 : ALL_BITS;
  }

  /** Counts the postings of the terms in flat pairs of id ranges. */
  count(ranges: readonly number[]): number {
    let count = 0;
    for (let index = 0; index < ranges.length; index += 2) {
      count += this.starts[ranges[index + 1]] - this.starts[ranges[index]];
    }
    return count;
  }

  /** Returns the lowest `count` postings of the terms in `ranges`, sorted. Suits small counts. */
  lowest(ranges: readonly number[], count: number): number[] {
    const lowest: number[] = [];
    let cutoff = ALL_BITS;
    for (let index = 0; index < ranges.length; index += 2) {
      const to = this.starts[ranges[index + 1]];
      for (let at = this.starts[ranges[index]]; at < to; at++) {
        at = this.seek(at, to, ALL_BITS, cutoff);
        if (at === to) break;
        const posting = this.list[at];
        let place = Math.min(lowest.length, count - 1);
        for (; place > 0 && lowest[place - 1] > posting; place--) lowest[place] = lowest[place - 1];
        lowest[place] = posting;
        if (lowest.length === count) cutoff = lowest[count - 1];
      }
    }
    return lowest;
  }

  /** Returns the first index in `from..to` whose masked posting is at most `cutoff`, or `to`. */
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

/** Counts the postings of each term, and stores the count at index `term + 1`. */
function countPostings(termCount: number, entries: Int32Array): Int32Array {
  const starts = new Int32Array(termCount + 1);
  for (let at = 0; at < entries.length; at++) {
    if (tagOfEntry(entries[at]) !== NEXT_VALUE) starts[termOfEntry(entries[at]) + 1]++;
  }
  return starts;
}

/** Writes an item's postings at each term's next `free` index. `own` has the band and item bits. */
function addPostings(
  list: Int32Array,
  free: Int32Array,
  entries: Int32Array,
  from: number,
  to: number,
  own: number,
  shift: number,
): void {
  for (let at = from, position = 0; at < to; at++) {
    const tag = tagOfEntry(entries[at]);
    if (tag >= INITIALS) position = 0;
    if (tag === NEXT_VALUE) continue;
    const after = tag === INITIALS ? to : endOfWord(entries, at);
    const alone = position === 0 && (after >= to || tagOfEntry(entries[after]) >= INITIALS);
    list[free[termOfEntry(entries[at])]++] =
      (Math.min(position, ALL_BITS >>> shift) << shift) | own | (alone ? 1 : 0);
    if (tag === ATOM) position++;
  }
}

function minimaOf(list: Int32Array): Int32Array {
  const lowest = new Int32Array((list.length >>> BLOCK_BITS) + 1).fill(ALL_BITS);
  for (let at = 0; at < list.length; at++) {
    if (list[at] < lowest[at >>> BLOCK_BITS]) lowest[at >>> BLOCK_BITS] = list[at];
  }
  return lowest;
}
