// A shop's results page over many places, beside Orama.
// Usage: npm run bench -- page [items] [searches]
import { create, insertMultiple, search } from '@orama/orama';
import { SearchIndex } from 'polytrie';
import { seeded } from '../scripts/random.js';
import { drawSearches, keystrokesOf, loadPlaces } from './places.js';
import { shuffled } from './shuffled.js';

const [count = 300_000, searches = 30] = process.argv.slice(2).map(Number);
const BRANDS = 40;
const RANGES = [50, 100, 500];
const ROUNDS = 2;

const random = seeded(1);
const items = shuffled(loadPlaces(count), 2).map((place) => ({
  ...place,
  brand: `Brand ${random(BRANDS)}`,
  price: random(100_000) / 100,
  inStock: random(4) > 0,
}));
const keystrokes = keystrokesOf(drawSearches(items, searches, 2));

const index = new SearchIndex(items, { fields: ['name', 'region'] });
const orama = create({
  schema: { name: 'string', region: 'string', brand: 'enum', price: 'number', inStock: 'boolean' },
  sort: { unsortableProperties: ['name', 'region', 'inStock'] },
} as const);
await insertMultiple(orama, items);

const bounds = [0, ...RANGES, Infinity];
const ranges = bounds.slice(1).map((to, at) => ({ from: bounds[at], to }));
/** With every word needed, prefixes and no typos, which is Orama at its quickest. */
const oramaPage = (term: string, tolerance: number): unknown =>
  search(orama, {
    term,
    tolerance,
    threshold: 0,
    properties: ['name', 'region'],
    where: { inStock: true },
    facets: { brand: {}, price: { ranges } },
  });
const page = (query: string): unknown =>
  index.find(query, {
    where: { inStock: true },
    facets: ['brand', { field: 'price', ranges: RANGES }],
  });

type Run = (query: string) => unknown;

/** The mean time of each, in turns, after one untimed round. */
function meansOf(queries: readonly string[], runs: readonly Run[]): number[] {
  const times = runs.map(() => 0);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [at, run] of runs.entries()) {
      const start = performance.now();
      for (const query of queries) run(query);
      if (round > 0) times[at] += performance.now() - start;
    }
  }
  return times.map((time) => time / ROUNDS / queries.length);
}

function report(name: string, [own, ...peers]: readonly number[]): void {
  const beside = peers.map((time) => `${time.toFixed(2)} ms (${(time / own).toFixed(1)}x)`);
  console.log(`${name}: polytrie ${own.toFixed(2)} ms, Orama ${beside.join(', with typos ')}`);
}

console.log(`${count} items, ${keystrokes.length} keystrokes`);
report(
  'A keystroke with the total, two facets and a filter',
  meansOf(keystrokes, [page, (term) => oramaPage(term, 0), (term) => oramaPage(term, 1)]),
);
report(
  'An empty query sorted by price',
  meansOf(
    ['', '', ''],
    [
      () => index.find('', { sort: ['price'] }),
      () => search(orama, { sortBy: { property: 'price' } }),
    ],
  ),
);
