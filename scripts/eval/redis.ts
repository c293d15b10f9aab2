import { SearchIndex } from '../../src/index.js';
import { type RedisClient, RedisSearchIndex } from '../../src/redis/index.js';
import type { Item } from './engines.js';
import { readSet } from './relevance.js';

/** The share of a relevance set's queries with the same first hit on Redis as in memory. */
export async function scoreAgreement(folder: string, client: RedisClient): Promise<number> {
  const { items, fields, locale, queries } = await readSet(folder);
  const local = new SearchIndex(items, { fields, locale });
  const shared = await RedisSearchIndex.open<Item>(client, folder, { fields, locale, id: 'id' });
  await shared.addAll(items);
  let same = 0;
  for (const { query } of queries) {
    const [first] = await shared.search(query);
    same += Number(first?.item.id === local.search(query)[0]?.item.id);
  }
  await shared.drop();
  return same / queries.length;
}
