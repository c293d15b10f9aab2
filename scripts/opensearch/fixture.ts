// An index of layout 1 as JSON. Later releases must open it, so it is not written again.
import type { Client } from '@opensearch-project/opensearch';
import { en } from '../../locales/en/index.js';
import type { Dsl } from '../../src/opensearch/dsl.js';
import { OpenSearchIndex } from '../../src/opensearch/index.js';

export const FIXTURE = 'test/fixtures/opensearch-layout-1.json';
const NAME = 'polytrie-fixture';

export const SAMPLE = {
  options: {
    fields: [{ name: 'name', weight: 2 }, 'brand'],
    id: 'id',
    boost: 'sold',
    locale: en,
    synonyms: [['sofa', 'couch']],
  },
  items: [
    { id: 1, name: 'Oak table', brand: 'Nord', price: 240, sold: 3 },
    { id: '1', name: 'Side table', brand: 'Sud', price: 60, sold: 9 },
    { id: 'a/b', name: 'Café chair', brand: 'Sud', price: 45.5 },
    { id: 'long '.repeat(110), name: 'Corner sofa', brand: 'Nord', price: 900 },
    { id: 5, name: ['Desk lamp', '銀行 lamp'], brand: 'Nord', price: 30 },
  ],
  removed: { id: 6, name: 'Folding table', brand: 'Ost', price: 20 },
};

interface Fixture {
  readonly index: string;
  readonly definition: Dsl;
  readonly documents: readonly { id: string; version: number; document: Dsl }[];
}

/** OpenSearch gives back only a part of each document, so they are taken as they are sent. */
export async function capture(client: Client): Promise<string> {
  const sent = new Map<string, Dsl>();
  let made: { index: string; definition: Dsl } | undefined;
  client.on('request', (_error, { meta }) => {
    const { method, path, body } = meta.request.params;
    const [, index, call, id] = path.split('/');
    if (method === 'PUT' && call) sent.set(id, JSON.parse(`${body}`));
    else if (method === 'PUT') made = { index, definition: JSON.parse(`${body}`) };
    for (const [, action, document] of call === '_bulk' ? `${body}`.matchAll(/(.+)\n(.+)\n/g) : [])
      sent.set(Object.values<{ _id: string }>(JSON.parse(action))[0]._id, JSON.parse(document));
  });
  const { options, items, removed } = SAMPLE;
  const filterable = ['brand', 'price'];
  const index = await OpenSearchIndex.open<Dsl>(client, NAME, {
    ...options,
    filterable,
    shards: 2,
  });
  try {
    await index.addAll([{ ...items[0], name: 'Draft' }, removed, ...items.slice(1)]);
    await index.upsert(items[0]);
    await index.remove(removed.id);
    const documents = [];
    for (const [id, document] of sent) {
      const { body } = await client.get({ index: NAME, id });
      documents.push({ id, version: body._version, document });
    }
    return `${JSON.stringify({ ...made, documents }, null, 2)}\n`;
  } finally {
    await index.drop();
  }
}

/** Makes the index of a fixture under another name, without any of polytrie's code. */
export async function restore(client: Client, name: string, json: string): Promise<void> {
  const { index, definition, documents }: Fixture = JSON.parse(json.replaceAll(NAME, name));
  await client.indices.create({ index, body: definition });
  const body = documents.flatMap(({ id, version, document }) => [
    { index: { _id: id, version, version_type: 'external' } },
    document,
  ]);
  const reply = await client.bulk({ index, body, refresh: true });
  if (reply.body.errors) throw new Error(`A document was refused: ${JSON.stringify(reply.body)}`);
}
