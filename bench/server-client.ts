// Loads or searches one index on a server, and prints the figures as JSON. `opensearch.ts` runs it in
// fresh processes, which never hold the list, so that their memory is that of a client.
import { createReadStream, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { usedBytes } from './memory.js';
import type { Place, Search } from './places.js';
import { type Engine, type Figures, typeInto } from './typing.js';

export interface Job {
  readonly task: 'load' | 'search';
  readonly url: string;
  readonly name: string;
  readonly shards: number;
  /** To load: a place on each line. To search: the searches that warm up, and those that are timed. */
  readonly file: string;
  readonly count: number;
}

type Item = Place & { id: number };

interface Opened {
  load(items: AsyncIterable<Item>): Promise<void>;
  search(query: string): Promise<{ item: Item }[]>;
  size(): Promise<number>;
}

const BUILT = { opensearch: 'polytrie/opensearch', redis: 'polytrie/redis' };
const OPTIONS = { fields: ['name', 'region'], id: 'id', timeoutMs: 120_000 } as const;
const REDIS_BATCH = 10_000;
const SAMPLE_MS = 50;
const CHECKPOINTS = 10;

const { task, url, name, shards, file, count }: Job = JSON.parse(process.argv[2]);

async function onOpenSearch(): Promise<() => Promise<Opened>> {
  const { Client } = await import('@opensearch-project/opensearch');
  const built: typeof import('../src/opensearch/index.js') = await import(BUILT.opensearch);
  return async () => {
    const options = { ...OPTIONS, shards, replicas: 0 };
    const index = await built.OpenSearchIndex.open<Item>(new Client({ node: url }), name, options);
    return {
      load: (items) => index.addAll(items),
      search: (query) => index.search(query),
      size: () => index.size(),
    };
  };
}

async function onRedis(): Promise<() => Promise<Opened>> {
  const { Redis } = await import('ioredis');
  const built: typeof import('../src/redis/index.js') = await import(BUILT.redis);
  return async () => {
    const index = await built.RedisSearchIndex.open<Item>(new Redis(url), name, OPTIONS);
    return {
      // It takes no async iterable.
      async load(items) {
        const batch: Item[] = [];
        for await (const item of items)
          if (batch.push(item) === REDIS_BATCH) await index.addAll(batch.splice(0));
        await index.addAll(batch);
      },
      search: (query) => index.search(query),
      size: () => index.size(),
    };
  };
}

async function load(open: () => Promise<Opened>): Promise<Figures> {
  const before = await usedBytes();
  const idle = process.memoryUsage.rss();
  let [resident, held] = [idle, 0];
  const sampler = setInterval(() => {
    resident = Math.max(resident, process.memoryUsage.rss());
  }, SAMPLE_MS);
  const index = await open();
  const start = performance.now();
  const seconds = (): number => (performance.now() - start) / 1000;
  async function* items(): AsyncIterable<Item> {
    let id = 0;
    for await (const line of createInterface(createReadStream(file))) {
      yield { id, ...JSON.parse(line) };
      if (++id % Math.ceil(count / CHECKPOINTS) > 0) continue;
      const bytes = (await usedBytes()) - before;
      held = Math.max(held, bytes);
      console.error(
        `  ${id} read in ${seconds().toFixed(0)} s, ${Math.round(bytes / 1e6)} MB held`,
      );
    }
  }
  await index.load(items());
  const rate = count / seconds();
  clearInterval(sampler);
  const size = await index.size();
  if (size !== count) throw new Error(`The index has ${size} of ${count} items.`);
  return {
    'items loaded a second': rate,
    'client at its start, MB resident': idle / 1e6,
    'client while loading, most MB resident': resident / 1e6,
    'client while loading, most MB held': held / 1e6,
  };
}

async function search(open: () => Promise<Opened>): Promise<Figures> {
  const [warmUp, timed]: Search[][] = JSON.parse(readFileSync(file, 'utf8'));
  const before = await usedBytes();
  const index = await open();
  const engine: Engine = async (query) => (await index.search(query)).map(({ item }) => item);
  await typeInto([engine], warmUp);
  const [figures] = await typeInto([engine], timed);
  const held = (await usedBytes()) - before;
  // This keeps the index alive until it has been measured.
  await index.size();
  return { ...figures, 'client after searching, MB held': held / 1e6 };
}

const open = await (url.startsWith('redis:') ? onRedis() : onOpenSearch());
const figures = await { load, search }[task](open);
process.stdout.write(JSON.stringify(figures), () => process.exit());
