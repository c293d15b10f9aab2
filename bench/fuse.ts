// Usage: npm run bench:fuse
// One program under both imports, on 300,000 places. Fuse.js is slow, so the searches are few.
import { compare } from './compare.js';
import { drawSearches, loadPlaces } from './places.js';

const SEARCHES = 18;

const places = loadPlaces(300_000);
const [warmUp, searches] = [1, 2].map((seed) => drawSearches(places, SEARCHES, seed));

const script = (module: string): string => `
  const { default: Fuse } = await import('${module}');
  const { places, warmUp, searches } = JSON.parse(readFileSync(0, 'utf8'));
  const before = await megabytes();
  let start = performance.now();
  const fuse = new Fuse(places, { keys: ['name', 'region'] });
  const buildMs = performance.now() - start;
  const added = (await megabytes()) - before;
  // Each warms up for the same time, on other searches.
  start = performance.now();
  for (let at = 0; performance.now() - start < 3000; at++) fuse.search(warmUp[at % warmUp.length].text, { limit: 10 });
  start = performance.now();
  const found = searches.filter(({ text, wanted }) => fuse.search(text, { limit: 10 }).some(({ item }) => item.name === wanted));
  report([(performance.now() - start) / searches.length, found.length, buildMs, added]);`;

compare(
  ['a search, ms', `found, of ${SEARCHES}`, 'build, ms', 'memory, MB'],
  { 'polytrie/fuse': script('polytrie/fuse'), 'Fuse.js': script('fuse.js') },
  JSON.stringify({ places, warmUp, searches }),
  1,
);
