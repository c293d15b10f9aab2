// The entry point of the in-memory finder. It chooses the algorithm for the search's ranking.
import { bitsFor, hasBit, setBit } from '../../bits.js';
import { Relevance } from '../judge/relevance.js';
import type { Search } from '../judge/search.js';
import { Tally } from '../judge/tally.js';
import type { Segment } from '../store/segment.js';
import { listHits } from './listing.js';
import { retrieve } from './retrieval.js';
import { offerByRelevance } from './weighing.js';

/** Offers the search the candidates from each segment. */
export function searchTrees<T>(search: Search<T>, segments: readonly Segment<T>[]): void {
  for (const segment of segments) {
    const { table, trees } = segment;
    // A filter may start another search, so take the reusable bit set away from the segment.
    const seen = segment.spareBits ?? bitsFor(table.length);
    segment.spareBits = undefined;
    const isNew = (index: number): boolean => {
      if (hasBit(seen, index)) return false;
      setBit(seen, index);
      return segment.has(index) && search.allows(table, trees, index);
    };
    const { ranking } = search;
    const judge = search.judgeOf(table, trees);
    if (ranking instanceof Relevance) offerByRelevance(judge, ranking, isNew);
    else if (ranking instanceof Tally) listHits(judge, ranking, isNew);
    else retrieve(judge, ranking, isNew);
    segment.spareBits = seen.fill(0);
  }
}
