// Usage: npm run bench -- opensearch [--items 3000000 --small 300000 --searches 150 --shards 1 --heap 2g --url <node>]
// At the small size, it compares a keystroke with plain OpenSearch, and loading and memory with Redis.
// Then it measures OpenSearch alone at the full size. Without --url it starts a node of its own.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { Client } from '@opensearch-project/opensearch';
import { startOpenSearch } from '../scripts/opensearch/servers.js';
import { HOST, startServer } from '../scripts/redis/servers.js';
import { drawSearches, loadPlaces, type Place, type Search } from './places.js';
import { loadPlain } from './plain-opensearch.js';
import type { Job } from './server-client.js';
import { type Engine, type Figures, typeInto } from './typing.js';

const BUILT = 'polytrie/opensearch';
const { OpenSearchIndex }: typeof import('../src/opensearch/index.js') = await import(BUILT);

const { values: flags } = parseArgs({
  options: {
    items: { type: 'string', default: '3000000' },
    small: { type: 'string', default: '300000' },
    searches: { type: 'string', default: '150' },
    shards: { type: 'string', default: '1' },
    heap: { type: 'string', default: '2g' },
    url: { type: 'string' },
  },
});
const [items, searches, shards] = [flags.items, flags.searches, flags.shards].map(Number);
const small = Math.min(items, Number(flags.small));
const WARM_UP_SHARE = 0.4;
const REQUEST_MS = 300_000;

const started = flags.url
  ? undefined
  : await startOpenSearch(1, { heap: flags.heap, isBrief: false });
const url = started?.nodes[0].url ?? String(flags.url);
const client = new Client({ node: url, requestTimeout: REQUEST_MS });
const folder = mkdtempSync(join(tmpdir(), 'polytrie-bench-'));
const name = `bench-${randomUUID()}`;
const columns: Record<string, Figures> = {};

interface Workload {
  readonly places: readonly Place[];
  readonly warmUp: readonly Search[];
  readonly timed: readonly Search[];
}

/** Also writes the files that the client's processes read. */
function prepare(count: number): Workload {
  const places = loadPlaces(count);
  const warmUp = drawSearches(places, Math.ceil(searches * WARM_UP_SHARE), 1);
  const timed = drawSearches(places, searches, 2);
  writeFileSync(join(folder, 'load'), places.map((place) => JSON.stringify(place)).join('\n'));
  writeFileSync(join(folder, 'search'), JSON.stringify([warmUp, timed]));
  return { places, warmUp, timed };
}

async function runClient(task: Job['task'], url: string, count: number): Promise<Figures> {
  const job: Job = { task, url, name, shards, count, file: join(folder, task) };
  const args = ['--expose-gc', '--import', 'tsx', 'bench/server-client.ts', JSON.stringify(job)];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const [json, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
  if (status !== 0) throw new Error(`The client failed to ${task}.`);
  return JSON.parse(json);
}

const rounded = (figure: number, digits = 3): number => Number(figure.toPrecision(digits));

/** Prints figures as soon as they are known, and keeps them for the last table. */
function record(column: string, figures: Figures): void {
  columns[column] = { ...columns[column], ...figures };
  for (const [row, figure] of Object.entries(figures))
    console.log(`${column}: ${row}: ${rounded(figure)}`);
}

/** The ratios are to the first column. */
function printTable(table: Record<string, Figures>): void {
  const all = Object.values(table);
  const [first] = all;
  console.log(`\n| | ${Object.keys(table).join(' | ')} |\n${'|---'.repeat(all.length + 1)}|`);
  for (const row of new Set(all.flatMap(Object.keys))) {
    const cells = all.map((column) => {
      if (!(row in column)) return '';
      const hasRatio = column !== first && row in first;
      return rounded(column[row]) + (hasRatio ? ` (${rounded(column[row] / first[row], 2)}×)` : '');
    });
    console.log(`| ${[row, ...cells].join(' | ')} |`);
  }
  console.log();
}

/** Waits for the merges that loading began, which would slow searches and count twice on disk. */
async function settledBytes(index: string): Promise<number> {
  for (let last = -1; ; await sleep(1000)) {
    await client.indices.flush({ index });
    await client.indices.refresh({ index });
    const { merges, store } = (await client.indices.stats({ index })).body._all.primaries;
    if (merges?.current === 0 && store?.size_in_bytes === last) return last;
    last = store?.size_in_bytes ?? -1;
  }
}

async function compareWithPlain({ places, warmUp, timed }: Workload): Promise<void> {
  const plain = `${name}-plain`;
  try {
    const peers = await loadPlain(client, plain, places, shards);
    const bytes = await settledBytes(plain);
    console.log(`Plain OpenSearch: bytes an item on disk: ${rounded(bytes / places.length)}`);
    const index = await OpenSearchIndex.open<Place>(client, name, { create: false });
    const polytrie: Engine = async (query) => (await index.search(query)).map(({ item }) => item);
    const engines = Object.entries({ ...peers, polytrie });
    const all = engines.map(([, engine]) => engine);
    await typeInto(all, warmUp);
    const figures = await typeInto(all, timed);
    console.log(`\nA keystroke among ${places.length} places, in ${shards} shard(s):`);
    printTable(Object.fromEntries(engines.map(([label], at) => [label, figures[at]])));
  } finally {
    await client.indices.delete({ index: plain, ignore_unavailable: true });
  }
}

async function measureOpenSearch(count: number, meanwhile?: () => Promise<void>): Promise<void> {
  const column = `OpenSearch, ${count}`;
  try {
    record(column, await runClient('load', url, count));
    record(column, { 'bytes an item on disk': (await settledBytes(name)) / count });
    await meanwhile?.();
    record(column, await runClient('search', url, count));
  } finally {
    await OpenSearchIndex.drop(client, name);
  }
}

/** One server, as OpenSearch has one node. */
async function measureRedis(count: number): Promise<void> {
  const column = `Redis, ${count}`;
  const server = await startServer();
  const address = `redis://${HOST}:${server.port}`;
  const usedMemory = async (): Promise<number> =>
    Number(/used_memory:(\d+)/.exec(await server.admin.info('memory'))?.[1]);
  try {
    const empty = await usedMemory();
    record(column, await runClient('load', address, count));
    record(column, { "bytes an item in Redis's memory": ((await usedMemory()) - empty) / count });
    record(column, await runClient('search', address, count));
  } finally {
    await server.stop();
  }
}

try {
  const workload = prepare(small);
  await measureOpenSearch(small, () => compareWithPlain(workload));
  await measureRedis(small);
  if (items > small) {
    prepare(items);
    await measureOpenSearch(items);
  }
  printTable(columns);
} finally {
  rmSync(folder, { recursive: true });
  await client.close();
  await started?.stop();
}
