import { expect, test } from 'vitest';
import { sourceDigest } from '../scripts/revision.js';
import { SOURCE_DIGEST } from '../src/opensearch/revision.js';

test('the revision is that of the code that makes documents and mappings', () => {
  const advice = 'Run "npm run revision", so that indexes on OpenSearch are migrated.';
  expect(SOURCE_DIGEST, advice).toBe(sourceDigest('opensearch'));
}, 60_000);
