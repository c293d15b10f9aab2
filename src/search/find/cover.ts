// Chooses the terms whose postings are read to find a word that spans several atoms.
import type { Pieces } from '../match/lookups.js';
import type { Postings } from '../store/postings.js';

/**
 * Returns terms, as flat pairs of id ranges, such that every item that spells the word in
 * consecutive pieces contains one of them. For each way to split the word, it chooses the piece
 * with the fewest postings.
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
