import { randomUUID } from 'node:crypto';
import { Client } from '@opensearch-project/opensearch';
import { afterAll, inject, onTestFinished } from 'vitest';
import { OpenSearchIndex } from '../../src/opensearch/index.js';

/** The node that all test files share. */
export function useOpenSearch() {
  const url = inject('openSearchUrl');
  const client = new Client({ node: url });
  afterAll(() => client.close());
  const newName = () => `test-${randomUUID()}`;

  /** An index of these items, which is dropped when the test ends. */
  async function indexOf(items, options = {}) {
    const index = await OpenSearchIndex.open(client, newName(), options);
    onTestFinished(() => index.drop());
    await index.addAll(items);
    return index;
  }
  return { url, client, newName, indexOf };
}
