import { median } from './median.js';
import type { Place, Search } from './places.js';

export type Engine = (query: string) => Promise<readonly Place[]>;
/** By the name of a table's row. */
export type Figures = Record<string, number>;

/**
 * Types each search a key at a time into every engine. The engines take turns at each key, and at
 * going first, so that whatever slows the machine slows them alike.
 */
export async function typeInto(
  engines: readonly Engine[],
  searches: readonly Search[],
): Promise<Figures[]> {
  const tallies = engines.map((engine) => ({ engine, times: [] as number[], reciprocals: 0 }));
  const turns = [...tallies];
  for (const { text, wanted } of searches) {
    for (let length = 1; length <= text.length; length++) {
      for (const tally of turns) {
        const start = performance.now();
        const hits = await tally.engine(text.slice(0, length));
        tally.times.push(performance.now() - start);
        const rank = hits.findIndex(({ name }) => name === wanted) + 1;
        if (length === text.length && rank > 0) tally.reciprocals += 1 / rank;
      }
      turns.push(...turns.splice(0, 1));
    }
  }
  return tallies.map(({ times, reciprocals }) => ({
    'mean, ms': times.reduce((sum, time) => sum + time) / times.length,
    'median, ms': median(times),
    'p95, ms': times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.95)],
    'MRR@10': reciprocals / searches.length,
  }));
}
