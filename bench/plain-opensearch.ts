// OpenSearch as it is set up for a search box without polytrie.
import type { Client } from '@opensearch-project/opensearch';
import type { Place } from './places.js';
import type { Engine } from './typing.js';

const BATCH = 10_000;
const TEXT = {
  type: 'text',
  analyzer: 'folded',
  index_prefixes: { min_chars: 1, max_chars: 5 },
} as const;
const fields = ['name^2', 'region'];

const QUERIES: Record<string, (query: string) => object> = {
  'Fuzzy and prefix': (query) => ({
    bool: {
      should: [
        { multi_match: { query, fields, type: 'most_fields', fuzziness: 'AUTO' } },
        { multi_match: { query, fields, type: 'bool_prefix' } },
      ],
    },
  }),
  // This one is cheaper, since it forgives no typo in the last word.
  'Fuzzy `bool_prefix`': (query) => ({
    multi_match: { query, fields, type: 'bool_prefix', fuzziness: 'AUTO' },
  }),
};

export async function loadPlain(
  client: Client,
  index: string,
  places: readonly Place[],
  shards: number,
): Promise<Record<string, Engine>> {
  const folded = {
    type: 'custom' as const,
    tokenizer: 'standard',
    filter: ['lowercase', 'asciifolding'],
  };
  await client.indices.create({
    index,
    body: {
      settings: {
        number_of_shards: shards,
        number_of_replicas: 0,
        analysis: { analyzer: { folded } },
      },
      mappings: { properties: { name: TEXT, region: TEXT } },
    },
  });
  for (let from = 0; from < places.length; from += BATCH) {
    const body = places.slice(from, from + BATCH).flatMap((place) => [{ index: {} }, place]);
    if ((await client.bulk({ index, body })).body.errors) throw new Error('A place was refused.');
  }
  await client.indices.refresh({ index });
  return Object.fromEntries(
    Object.entries(QUERIES).map(([label, queryOf]) => [
      label,
      async (text) => {
        const body = { query: queryOf(text), size: 10, track_total_hits: false };
        return (await client.search({ index, body })).body.hits.hits.map(
          ({ _source }) => _source as Place,
        );
      },
    ]),
  );
}
