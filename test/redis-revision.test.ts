import { expect, test } from 'vitest';
import { shippedDigests, sourceDigest } from '../scripts/revision.js';
import { SOURCE_DIGEST } from '../src/redis/search/revision.js';
import { SHIPPED } from '../src/remote/shipped.js';

test('the revision is that of the code that makes postings', async () => {
  const advice = 'Run "npm run revision", so that indexes on Redis are migrated.';
  expect(SOURCE_DIGEST, advice).toBe(sourceDigest('redis'));
  expect(SHIPPED, advice).toEqual(await shippedDigests());
}, 60_000);
