import { test } from 'vitest';
import { HOST } from '../../scripts/redis/servers.js';
import { useCommand } from '../support/command.js';
import { examplesFor, expectOutput, runScript, writeSamples } from '../support/docs.js';
import { useRedis } from '../support/redis.js';

const server = useRedis('server');
const cluster = useRedis('cluster');
const { folder, shell } = useCommand('docs-redis');
writeSamples(folder);

// The examples run in the order of their page, and each finds what those before it stored.
test.each(examplesFor('redis'))('$place gives the values that it shows', (example) =>
  runScript(example, {
    client: server.client,
    nodes: cluster.servers.map(({ port }) => ({ host: HOST, port })),
  }),
);

test.each(examplesFor('redis shell'))('$place: $code', (example) => {
  const REDIS_URL = `redis://${HOST}:${server.servers[0].port}`;
  expectOutput(example, shell(example.code, { REDIS_URL }));
});
