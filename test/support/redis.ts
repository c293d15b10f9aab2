import { beforeAll } from 'vitest';
import { startCluster, startServer } from '../../scripts/redis/servers.js';

let names = 0;
export const freshName = () => `test${names++}`;

/** Starts a server or a cluster for the tests around it. Its properties are set once they run. */
export function useRedis(kind) {
  const redis = { client: undefined, primaries: [], servers: [] };
  beforeAll(async () => {
    const running = kind === 'cluster' ? await startCluster() : await startServer();
    redis.servers = running.servers ?? [running];
    redis.primaries = redis.servers.slice(0, 3);
    redis.client = running.client ?? running.admin;
    return () => running.stop();
  });
  return redis;
}

/** Every key that matches, with the client of the server that has it. */
export async function keysOf({ primaries }, pattern = '*') {
  const lists = primaries.map(async ({ admin }) =>
    (await admin.keys(pattern)).map((key) => ({ key, admin })),
  );
  return (await Promise.all(lists)).flat();
}

const READERS = {
  hash: (admin, key) => admin.hgetall(key),
  zset: async (admin, key) =>
    (await admin.callBuffer('zrange', key, 0, -1, 'withscores'))
      .flat()
      .map((one) => one.toString('latin1')),
  string: (admin, key) => admin.get(key),
};

/** What those keys hold, as plain data. A sorted set's bytes are read as Latin-1. */
export async function dump(redis, pattern) {
  const entries = (await keysOf(redis, pattern)).map(async ({ key, admin }) => {
    const type = await admin.type(key);
    return [key, { type, data: await READERS[type](admin, key) }];
  });
  return Object.fromEntries((await Promise.all(entries)).sort(([a], [b]) => (a < b ? -1 : 1)));
}

export async function restore(client, dumped) {
  for (const [key, { type, data }] of Object.entries(dumped)) {
    if (type === 'hash') await client.hset(key, data);
    else if (type === 'string') await client.set(key, data);
    else await client.zadd(key, ...data.toReversed().map((one) => Buffer.from(one, 'latin1')));
  }
}
