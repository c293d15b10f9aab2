import { randomUUID } from 'node:crypto';
import { Client } from '@opensearch-project/opensearch';
import { afterAll, expect, inject, onTestFinished } from 'vitest';
import { OpenSearchIndex } from '../../src/opensearch/index.js';

/** The node that all test files share. */
export function useOpenSearch() {
  const url = inject('openSearchUrl');
  const client = new Client({ node: url });
  afterAll(() => client.close());
  const newName = () => `test-${randomUUID()}`;

  /** A name whose index is dropped when the test ends. */
  function nameForTest() {
    const name = newName();
    onTestFinished(() => OpenSearchIndex.drop(client, name));
    return name;
  }

  /** An index of these items, which is dropped when the test ends. */
  async function indexOf(items, options = {}) {
    const index = await OpenSearchIndex.open(client, nameForTest(), options);
    await index.addAll(items);
    return index;
  }

  /** The real indexes behind a name. */
  const copiesOf = async (name) =>
    Object.keys((await client.indices.get({ index: `${name}*` })).body);
  return { url, client, newName, nameForTest, indexOf, copiesOf };
}

export async function itemsOf(index) {
  const items = [];
  for await (const item of index) items.push(item);
  return items;
}

export const withCode = (code, message = /./) => ({
  code,
  message: expect.stringMatching(message),
});
