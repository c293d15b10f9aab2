// Usage: npm run bench -- fuse
// One program under both imports, on 300,000 places. Fuse.js is slow, so the searches are few.
import { compare } from './compare.js';
import { drawSearches, loadPlaces } from './places.js';

const SEARCHES = 18;

const places = loadPlaces(300_000);
const [warmUp, searches] = [1, 2].map((seed) => drawSearches(places, SEARCHES, seed));

const script = (module: string): string => `
  const { default: Fuse } = await import('${module}');
  const { places, warmUp, searches } = JSON.parse(readFileSync(0, 'utf8'));
  // Processor time, since a few short searches are easily swamped by other programs.
  const now = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
  const before = await megabytes();
  let start = now();
  const fuse = new Fuse(places, { keys: ['name', 'region'] });
  const buildMs = now() - start;
  const added = (await megabytes()) - before;
  // Each warms up for the same time, on other searches.
  start = now();
  for (let at = 0; now() - start < 3000; at++) fuse.search(warmUp[at % warmUp.length].text, { limit: 10 });
  start = now();
  const found = searches.filter(({ text, wanted }) => fuse.search(text, { limit: 10 }).some(({ item }) => item.name === wanted));
  report([(now() - start) / searches.length, found.length, buildMs, added]);`;

compare(
  ['a search, ms', `found, of ${SEARCHES}`, 'build, ms', 'memory, MB'],
  { 'polytrie/fuse': script('polytrie/fuse'), 'Fuse.js': script('fuse.js') },
  JSON.stringify({ places, warmUp, searches }),
  1,
);
