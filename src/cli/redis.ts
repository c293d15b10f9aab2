import type { Cluster, Redis } from 'ioredis';
import { PolytrieError } from '../errors.js';
import type { RedisFlags } from './options.js';

const CONNECT_MS = 5000;

/** Connects to the server or the cluster that the flags name, for the length of `use`. */
export async function withRedis<Result>(
  { redis: url = '', name }: RedisFlags,
  use: (client: Redis | Cluster, name: string) => Promise<Result>,
): Promise<Result> {
  if (!name || !url) {
    throw new PolytrieError('INVALID_OPTION', 'Give both --redis <url> and --name <index>.');
  }
  const client = await connect(url);
  try {
    return await use(client, name);
  } finally {
    client.disconnect();
  }
}

async function connect(url: string): Promise<Redis | Cluster> {
  const host = hostOf(url);
  const { Redis, Cluster } = await import('ioredis').catch((cause) => {
    throw new PolytrieError('UNAVAILABLE', '--redis needs ioredis. Run "npm install ioredis".', {
      cause,
    });
  });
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

/** All of the address that may be printed. */
export function hostOf(url: string): string {
  try {
    const { protocol, host, hostname, username, password } = new URL(url);
    decodeURIComponent(username + password);
    if (
      /^rediss?:$/.test(protocol) &&
      hostname &&
      url.split('@').length <= 2 &&
      !/^[^/?#]*[/?#].*@/s.test(url.slice(protocol.length + 2))
    )
      return host;
  } catch {
    // Its message would quote the password.
  }
  throw new PolytrieError(
    'INVALID_OPTION',
    '--redis cannot read its URL. In a password, percent-encode any @, /, ?, # or %, and start with redis:// or rediss://.',
  );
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
