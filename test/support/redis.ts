import { Cluster, Redis } from 'ioredis';
import { beforeAll, onTestFinished } from 'vitest';
import { HOST, startCluster, startServer } from '../../scripts/redis/servers.js';
import { examplesFor } from './docs.js';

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

/** What an index has made from its items, less the numbers and times that differ from load to load. */
export async function derivedOf(redis, name, prefix = '') {
  const found = { orders: [], lists: [], postings: [], words: [] };
  for (const [key, { data }] of Object.entries(
    await dump(redis, `${prefix}polytrie:*{${name}:*`),
  )) {
    const kind = key.split(':').at(-1);
    const members = () => data.filter((_, at) => at % 2 === 0);
    if (kind === 'orders') found.orders.push(...Object.keys(data));
    if (kind === 'lists') found.lists.push(...Object.values(data));
    if (kind === 'postings') found.postings.push(...members().map((one) => one.slice(0, -10)));
    if (kind === 'words') found.words.push(...members());
  }
  for (const list of Object.values(found)) list.sort();
  return found;
}

/** A client whose every request goes through `intercept(send, args)`, as through a network. */
export const through = (client, intercept) => ({
  status: 'ready',
  call: (command, args) => intercept(() => client.call(command, args), args),
  pipeline: (commands) => client.pipeline(commands),
});

export const never = () => new Promise(() => {});

/** A client that is logged in as a new user with these rules. */
export async function connectAs({ client, servers }, rules, options = {}) {
  const login = { username: freshName(), password: 'secret' };
  for (const { admin } of servers)
    await admin.acl('SETUSER', login.username, 'on', '>secret', ...rules);
  const nodes = servers.map(({ port }) => ({ host: HOST, port }));
  const own = client.isCluster
    ? new Cluster(nodes, { ...options, redisOptions: login })
    : new Redis({ ...nodes[0], ...login, ...options });
  onTestFinished(() => own.disconnect());
  return own;
}

/** The rules that docs/redis.md gives this user. */
export const documentedRights = (user) =>
  new RegExp(`^ACL SETUSER ${user} on >\\S+ (.*)$`, 'm')
    .exec(examplesFor('redis rights')[0].code)[1]
    .split(' ');
