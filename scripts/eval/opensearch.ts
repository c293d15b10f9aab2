// OpenSearch against memory, on samples of the sets or on all of each.
import { randomUUID } from 'node:crypto';
import { Client } from '@opensearch-project/opensearch';
import { type Hit, SearchIndex } from '../../src/index.js';
import { OpenSearchIndex } from '../../src/opensearch/index.js';
import { startOpenSearch } from '../opensearch/servers.js';
import type { Item } from './engines.js';
import { type JudgedSet, readJudged, sampleOf, scoreHits } from './judged.js';
import { readSet } from './relevance.js';

export interface Trial {
  readonly client: Client;
  readonly isWhole: boolean;
}

// A sample has about so many queries, and so many characters of items.
const NAMES = [50, 300_000] as const;
const JUDGED = [12, 100_000] as const;

/** The node that TEST_OPENSEARCH_URL names, or a new one. Undefined if none is installed. */
export async function findOpenSearch(): Promise<
  { client: Client; stop(): Promise<void> } | undefined
> {
  const node = process.env.TEST_OPENSEARCH_URL;
  if (node) {
    const client = new Client({ node });
    return { client, stop: () => client.close() };
  }
  return startOpenSearch().catch((error: Error) => {
    if (error.message.startsWith('There is no OpenSearch')) return undefined;
    throw error;
  });
}

/** By query: the ids of its hits on OpenSearch, and in memory. */
async function searchBoth(
  { items, fields, locale, queries }: JudgedSet,
  client: Client,
): Promise<[remote: number[], local: number[]][]> {
  const idsOf = (hits: Hit<Item>[]): number[] => hits.map(({ item }) => item.id);
  const local = new SearchIndex(items, { fields, locale });
  const name = `eval-${randomUUID()}`;
  const remote = await OpenSearchIndex.open<Item>(client, name, { fields, locale, replicas: 0 });
  try {
    await remote.addAll(items);
    const found: [number[], number[]][] = [];
    for (const { text } of queries)
      found.push([idsOf(await remote.search(text)), idsOf(local.search(text))]);
    return found;
  } finally {
    await remote.drop();
  }
}

/** The share of a relevance set's queries with the same first hit as in memory. */
export async function scoreFirstHits(folder: string, { client, isWhole }: Trial): Promise<number> {
  const { queries, ...rest } = await readSet(folder);
  const set = {
    ...rest,
    queries: queries.map(({ query, accept }) => ({
      text: query,
      relevant: Object.fromEntries(accept.map((id) => [id, 1])),
    })),
  };
  const found = await searchBoth(isWhole ? set : sampleOf(set, ...NAMES), client);
  return found.filter(([[remote], [local]]) => remote === local).length / found.length;
}

/** A judged set's score less that in memory. */
export async function scoreBesideMemory(
  folder: string,
  name: string,
  { client, isWhole }: Trial,
): Promise<number> {
  const whole = await readJudged(folder, name);
  const set = isWhole ? whole : sampleOf(whole, ...JUDGED);
  const found = await searchBoth(set, client);
  const gains = found.map(([remote, local], at) => {
    const { relevant } = set.queries[at];
    return scoreHits(name, remote, relevant) - scoreHits(name, local, relevant);
  });
  return gains.reduce((sum, gain) => sum + gain) / gains.length;
}
