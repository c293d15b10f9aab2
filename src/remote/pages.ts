// Pages of hits from a finder that may miss some.
import type { Page, Rank, Ranked, Steps } from '../search/finder.js';

const PAGE_GROWTH = 8;

/** The lengths by which the list grows until it reaches the end of a page. */
export function stepsTo(offset: number, limit: number): number[] {
  const steps = [limit];
  for (let capacity = limit; capacity < offset + limit && limit > 0; steps.push(capacity))
    capacity *= PAGE_GROWTH;
  return steps;
}

/**
 * The hits up to the end of a page. A deeper search may find better ones, so the list grows in
 * fixed steps that keep what the earlier ones gave. Pages of one `limit` then never overlap.
 */
export function* rankInSteps<T>(rank: Rank<T>, offset: number, limit: number): Steps<Page<T>> {
  const hits = new Map<number, Ranked<T>>();
  for (const capacity of stepsTo(offset, limit)) {
    for (const hit of (yield* rank(capacity)).hits) {
      if (hits.size < capacity && !hits.has(hit.order)) hits.set(hit.order, hit);
    }
    if (hits.size < capacity) break;
  }
  return { hits: [...hits.values()].slice(0, offset + limit) };
}
