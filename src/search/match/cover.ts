import type { Postings } from '../store/postings.js';

/**
 * Reports each piece that a word can go on with at an offset: its end, and the terms for it. It
 * gets back whether the word can be finished that way.
 */
export type Pieces = (offset: number, onPiece: (end: number, terms: number[]) => boolean) => void;

/**
 * Terms, as flat pairs of id ranges, such that every item with a row of pieces that makes up the
 * word has one of them. Of each such row, it takes the piece with the fewest postings.
 */
export function findCover(postings: Postings, length: number, pieces: Pieces): number[] {
  const known: (number[] | undefined)[] = [];
  const cover = (offset: number): number[] => {
    let ranges: number[] = [];
    pieces(offset, (end, terms) => {
      const own = postings.count(terms);
      const rest = end < length ? (known[end] ?? cover(end)) : undefined;
      const later = rest ? postings.count(rest) : Infinity;
      ranges = ranges.concat(rest && later < own ? rest : terms);
      return own > 0 && later > 0;
    });
    known[offset] = ranges;
    return ranges;
  };
  return cover(0);
}
