// A row of atoms is looked for by the postings of its rarest piece.
import { borrowBits } from '../../bits.js';
import type { Candidates, Pieces } from '../match/lookups.js';
import type { FieldTree } from '../store/field-tree.js';
import type { Postings } from '../store/postings.js';

/**
 * Terms, as flat pairs of id ranges, such that every item with a row of pieces that makes up the
 * word has one of them. Of each such row, it takes the piece with the fewest postings.
 */
export function findCover(postings: Postings, length: number, pieces: Pieces, from = 0): number[] {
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
  return cover(from);
}

/** Going over this many postings takes as long as reading one item. */
const POSTINGS_PER_READ = 64;

/** The items that have both a first piece and a term of the cover of what follows it. */
export function screenCover(
  { postings, ranked }: FieldTree,
  length: number,
  pieces: Pieces,
): NonNullable<Candidates['among']> {
  const bits = borrowBits(ranked.length);
  const halves = borrowBits(ranked.length);
  let count = 0;
  pieces(0, (end, first) => {
    const [few, many] = [first, findCover(postings, length, pieces, end)].sort(
      (a, b) => postings.count(a) - postings.count(b),
    );
    const pays = postings.count(many) < postings.count(few) * POSTINGS_PER_READ;
    if (pays) postings.markRanks(halves, few);
    count += pays ? postings.markRanks(bits, many, halves) : postings.markRanks(bits, few);
    return true;
  });
  return { bits, count };
}
