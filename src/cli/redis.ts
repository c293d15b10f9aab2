import type { Cluster, Redis } from 'ioredis';
import { PolytrieError } from '../errors.js';
import { RedisSearchIndex } from '../redis/index.js';
import { Home } from '../redis/search/keyspace.js';
import { CONNECT_MS, type Connection, lacking, printableHost } from './server.js';

export const hostOf = (url: string): string => printableHost(url, '--redis', 'redis');

export async function connectRedis(url: string, name: string): Promise<Connection> {
  const client = await connect(url);
  return {
    name,
    async read() {
      const manifest = await new Home(client, name, {}).read();
      return manifest && manifest.unfinished !== 'drop'
        ? { settings: manifest.settings }
        : undefined;
    },
    open: (options) => RedisSearchIndex.open<unknown>(client, name, options),
    drop: () => RedisSearchIndex.drop(client, name),
    close: () => client.disconnect(),
  };
}

async function connect(url: string): Promise<Redis | Cluster> {
  const host = hostOf(url);
  const { Redis, Cluster } = await import('ioredis').catch(lacking('--redis', 'ioredis'));
  const server = new Redis(url, {
    lazyConnect: true,
    connectTimeout: CONNECT_MS,
    disconnectTimeout: 0,
  });
  await reach(server, host);
  // A server that hides INFO is taken to be alone.
  if (!(await server.info('cluster').catch(() => '')).includes('cluster_enabled:1')) return server;
  server.disconnect();
  const { username, password, tls, port } = server.options;
  const cluster = new Cluster([{ host: server.options.host, port }], {
    lazyConnect: true,
    redisOptions: { username, password, tls },
  });
  await reach(cluster, host);
  return cluster;
}

async function reach(client: Redis | Cluster, host: string): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(reject, CONNECT_MS, new Error('no answer'));
      // The listener stays, or ioredis would print later errors itself.
      client.on('error', reject);
      client.connect().then(resolve, reject);
    });
  } catch (cause) {
    client.disconnect();
    throw new PolytrieError(
      'UNAVAILABLE',
      `Could not connect to Redis at ${host}: ${(cause as Error).message}`,
    );
  } finally {
    clearTimeout(timer);
  }
}
