import { type Hit, SearchIndex } from '../../src/index.js';
import { type RedisClient, RedisSearchIndex } from '../../src/redis/index.js';
import type { Item } from './engines.js';
import { readJudged, sampleOf, scoreHits } from './judged.js';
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

// Loading long texts and searching them are slow on Redis, so a set is cut down to about these sizes.
const JUDGED_QUERIES = 50;
const JUDGED_CHARACTERS = 2_000_000;

/** Each judged set's score on Redis as a share of that in memory, on the same sample of it. */
export async function scoreJudgedOnRedis(
  folder: string,
  names: readonly string[],
  client: RedisClient,
): Promise<Record<string, number>> {
  const shares: Record<string, number> = {};
  for (const name of names) {
    const { items, fields, locale, queries } = sampleOf(
      await readJudged(folder, name),
      JUDGED_QUERIES,
      JUDGED_CHARACTERS,
    );
    const local = new SearchIndex(items, { fields, locale });
    const shared = await RedisSearchIndex.open<Item>(client, name, { fields, locale, id: 'id' });
    await shared.addAll(items);
    let [onRedis, inMemory] = [0, 0];
    for (const { text, relevant } of queries) {
      const score = (hits: Hit<Item>[]): number =>
        scoreHits(
          name,
          hits.map(({ item }) => item.id),
          relevant,
        );
      onRedis += score(await shared.search(text));
      inMemory += score(local.search(text));
    }
    await shared.drop();
    shares[name] = onRedis / inMemory;
  }
  return shares;
}
