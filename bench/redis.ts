// Usage: npm run bench -- redis [[find] <number of items> ...]
// Loads places into a cluster of three primaries with a replica each, and types searches against it.
// With `find`, it measures what a page with a total costs beside a search.
import { startCluster, until } from '../scripts/redis/servers.js';
import type { RedisClient } from '../src/redis/index.js';
import { ENGINES } from './engines.js';
import { usedBytes } from './memory.js';
import { drawSearches, loadPlaces, type Place } from './places.js';

const BUILT = 'polytrie/redis';
const { RedisSearchIndex }: typeof import('../src/redis/index.js') = await import(BUILT);

const IS_FIND = process.argv[2] === 'find';
const GIVEN = process.argv.slice(IS_FIND ? 3 : 2).map(Number);
const SIZES = GIVEN.length > 0 ? GIVEN : IS_FIND ? [50_000] : [300_000, 3_000_000];
/** From few matches to many, and then a typo, a word that nothing is like, and no word. */
const FIND_QUERIES = ['canberra', 'saint', 'san', 's', 'canbera', 'sxqzvk', ''];
const FIND_ROUNDS = 5;
const SEARCHES = 150;
const WARM_UP = 30;
const LOAD_STEP = 50_000;
/** A loaded machine must not pass for a failed node. */
const FAILURE_MS = 60_000;

type Search = (query: string) => Place[] | Promise<Place[]>;

/** Milliseconds per keystroke, sorted, and the share of searches that found their place. */
async function type(
  search: Search,
  places: readonly Place[],
  count: number,
  seed: number,
): Promise<[number[], number]> {
  const times: number[] = [];
  let found = 0;
  for (const { text, wanted } of drawSearches(places, count, seed)) {
    for (let length = 1; length <= text.length; length++) {
      const start = performance.now();
      const hits = await search(text.slice(0, length));
      times.push(performance.now() - start);
      if (length === text.length && hits.some(({ name }) => name === wanted)) found++;
    }
  }
  return [times.sort((a, b) => a - b), found / count];
}

function summary([times, found]: [number[], number]): Record<string, number> {
  return {
    'mean, ms': times.reduce((sum, time) => sum + time) / times.length,
    'median, ms': times[times.length >> 1],
    'p99, ms': times[Math.floor(times.length * 0.99)],
    'found, %': found * 100,
  };
}

/** Counts requests, and the waves of them that a search waits for one after another. */
function counting(client: RedisClient): RedisClient & { requests: number; waves: number } {
  let open = 0;
  return {
    requests: 0,
    waves: 0,
    status: 'ready',
    pipeline: (commands) => client.pipeline(commands),
    call(command, args) {
      this.requests++;
      if (open++ === 0) this.waves++;
      return client.call(command, args).finally(() => open--);
    },
  };
}

async function measureRedis(places: readonly Place[]): Promise<Record<string, number>> {
  const cluster = await startCluster(FAILURE_MS);
  const options = { fields: ['name', 'region'], id: 'id', timeoutMs: FAILURE_MS } as const;
  const writer = await RedisSearchIndex.open<Place & { id: number }>(
    cluster.client,
    'places',
    options,
  );
  const start = performance.now();
  for (let from = 0; from < places.length; from += LOAD_STEP) {
    await writer.addAll(
      places.slice(from, from + LOAD_STEP).map((place, at) => ({ id: from + at, ...place })),
    );
  }
  const seconds = (performance.now() - start) / 1000;
  const primaries = cluster.servers.slice(0, 3);
  const figure = async (name: string, { admin } = primaries[0]): Promise<number> =>
    Number(new RegExp(`${name}:(\\d+)`).exec(await admin.info())?.[1]);
  for (const [at, primary] of primaries.entries()) {
    const written = await figure('master_repl_offset', primary);
    await until(
      'the replicas',
      async () => (await figure('slave_repl_offset', cluster.servers[at + 3])) >= written,
    );
  }

  const before = await usedBytes();
  const client = counting(cluster.client);
  const index = await RedisSearchIndex.open<Place & { id: number }>(client, 'places', options);
  const search: Search = async (query) => (await index.search(query)).map(({ item }) => item);
  const cold = performance.now();
  await search('amsterdamm');
  const coldSeconds = (performance.now() - cold) / 1000;
  await type(search, places, WARM_UP, 1);
  client.requests = client.waves = 0;
  const typed = await type(search, places, SEARCHES, 2);
  const figures = {
    ...summary(typed),
    'round trips': client.waves / typed[0].length,
    requests: client.requests / typed[0].length,
    'items loaded a second': places.length / seconds,
    'MB on the fullest primary':
      Math.max(...(await Promise.all(primaries.map((one) => figure('used_memory', one))))) / 1e6,
    'MB in the client': ((await usedBytes()) - before) / 1e6,
    'first search with a typo, s': coldSeconds,
    items: await index.size(),
  };
  await cluster.stop();
  return figures;
}

async function measureMiniSearch(places: Place[]): Promise<Record<string, number>> {
  const search = (await ENGINES.MiniSearch())(places);
  await type(search, places, WARM_UP, 1);
  return summary(await type(search, places, SEARCHES, 2));
}

async function timeOf(call: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await call();
  return performance.now() - start;
}

const medianOf = (times: number[]): number => times.sort((a, b) => a - b)[times.length >> 1];
const rounded = (figure: number): number => Number(figure.toPrecision(2));

/** As `usedBytes`, for a callback that cannot wait. */
function heldBytes(): number {
  for (let round = 0; round < 2; round++) globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function reportFind(places: readonly Place[]): Promise<void> {
  const cluster = await startCluster(FAILURE_MS);
  const index = await RedisSearchIndex.open<Place>(cluster.client, 'places', {
    fields: ['name', 'region'],
    timeoutMs: FAILURE_MS,
  });
  await index.addAll(places);
  console.log(`| Query, of ${places.length} | Matches | search, ms | find, ms | MB held |`);
  console.log(`${'|---'.repeat(5)}|`);
  for (const query of FIND_QUERIES) {
    const page = { facets: ['region'], sort: ['name'] } as const;
    await index.search(query);
    const { total } = await index.find(query, page);
    const [searches, finds]: number[][] = [[], []];
    for (let round = 0; round < FIND_ROUNDS; round++) {
      searches.push(await timeOf(() => index.search(query)));
      finds.push(await timeOf(() => index.find(query, page)));
    }
    // The filter is first asked when every match has been fetched.
    const before = await usedBytes();
    let held: number | undefined;
    const filter = (): boolean => {
      held ??= Math.max(0, heldBytes() - before);
      return true;
    };
    await index.find(query, { ...page, filter });
    const [search, find] = [medianOf(searches), medianOf(finds)];
    const cells = query
      ? [`\`${query}\``, total, rounded(search), `${rounded(find)} (${rounded(find / search)}×)`]
      : ['Empty', total, '', rounded(find)];
    console.log(`| ${cells.join(' | ')} | ${held === undefined ? '' : (held / 1e6).toFixed(1)} |`);
  }
  let count = 0;
  const time = await timeOf(async () => {
    for await (const _ of index) count++;
  });
  console.log(`\nA loop over ${count} items takes ${rounded(time)} ms.`);
  await cluster.stop();
}

async function reportTyping(): Promise<void> {
  const columns: Record<string, Record<string, number>> = {};
  for (const size of SIZES) {
    const places = loadPlaces(size);
    columns[`Redis, ${size}`] = await measureRedis(places);
    if (size === SIZES[0] && !process.env.NO_PEERS)
      columns[`MiniSearch, ${size}`] = await measureMiniSearch(places);
  }
  const [first] = Object.values(columns);
  console.log(
    `| | ${Object.keys(columns).join(' | ')} |\n${'|---'.repeat(Object.keys(columns).length + 1)}|`,
  );
  for (const row of Object.keys(first)) {
    const cells = Object.values(columns).map((column) => {
      if (!(row in column)) return '';
      const ratio =
        column === first ? '' : ` (${Number((column[row] / first[row]).toPrecision(2))}×)`;
      return Number(column[row].toPrecision(3)) + ratio;
    });
    console.log(`| ${[row, ...cells].join(' | ')} |`);
  }
}

if (IS_FIND) for (const size of SIZES) await reportFind(loadPlaces(size));
else await reportTyping();
