import { test } from 'vitest';
import { apiExamplesFor } from '../support/api-examples.js';
import { runScript } from '../support/docs.js';
import { useRedis } from '../support/redis.js';

const server = useRedis('server');

test.each(apiExamplesFor('redis'))('$place returns the values that it shows', (example) =>
  runScript(example, { client: server.client }),
);
