import { test } from 'vitest';
import { examplesOf, runExample } from '../support/docs.js';
import { useRedis } from '../support/redis.js';

const redis = useRedis('server');

test.each(examplesOf('redis'))('the example of %s gives what it says', (_, code) =>
  runExample(code, { client: redis.client }),
);
