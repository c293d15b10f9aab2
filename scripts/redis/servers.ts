// Starts real Redis servers on loopback, for tests, evaluation and benchmarks.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Cluster, Redis } from 'ioredis';

export const HOST = '127.0.0.1';
const SLOTS = 16_384;
const PRIMARIES = 3;
const PATIENCE_MS = 30_000;

const running = new Set<ChildProcess>();
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

export async function until(what: string, test: () => Promise<boolean>): Promise<void> {
  for (
    const deadline = Date.now() + PATIENCE_MS;
    !(await test().catch(() => false));
    await sleep(25)
  ) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}.`);
  }
}

export async function freePorts(count: number): Promise<number[]> {
  const listeners = Array.from({ length: count }, () => createServer().listen(0, HOST));
  await Promise.all(listeners.map((listener) => once(listener, 'listening')));
  const ports = listeners.map((listener) => (listener.address() as AddressInfo).port);
  await Promise.all(listeners.map((listener) => once(listener.close(), 'close')));
  return ports;
}

export class Server {
  readonly port: number;
  /** A client for this server alone. */
  readonly admin: Redis;
  readonly #flags: readonly string[];
  readonly #folder = mkdtempSync(join(tmpdir(), 'polytrie-redis-'));
  #child: ChildProcess | undefined;

  constructor(port: number, flags: readonly string[] = []) {
    if (spawnSync('redis-server', ['--version']).error) {
      throw new Error(
        'There is no redis-server. Install it with "apt-get install redis-server" or "brew install redis".',
      );
    }
    this.port = port;
    this.#flags = flags;
    this.admin = new Redis({ host: HOST, port, lazyConnect: true, retryStrategy: () => 25 }).on(
      'error',
      () => {},
    );
  }

  async start(): Promise<this> {
    const flags = ['--bind', HOST, '--port', `${this.port}`, '--save', '', '--dir', this.#folder];
    this.#child = spawn('redis-server', [...flags, ...this.#flags], { stdio: 'ignore' });
    running.add(this.#child);
    await until('redis-server', async () => (await this.admin.ping()) === 'PONG');
    return this;
  }

  /** Stops and resumes it, as a broken network would. */
  signal(name: 'SIGSTOP' | 'SIGCONT'): void {
    this.#child?.kill(name);
  }

  async kill(): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    if (child && running.delete(child) && child.kill('SIGKILL')) await once(child, 'exit');
  }

  async stop(): Promise<void> {
    this.admin.disconnect();
    await this.kill();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}

export async function startServer(): Promise<Server> {
  const [port] = await freePorts(1);
  return new Server(port).start();
}

export interface RunningCluster {
  /** The three primaries, and then the replica of each. */
  readonly servers: readonly Server[];
  readonly client: Cluster;
  stop(): Promise<void>;
}

/** The options with which ioredis rides out a failover. */
const connectCluster = (ports: readonly number[]): Cluster =>
  new Cluster(
    ports.map((port) => ({ host: HOST, port })),
    {
      maxRedirections: 64,
      retryDelayOnFailover: 200,
      retryDelayOnClusterDown: 200,
      retryDelayOnTryAgain: 200,
    },
  ).on('error', () => {});

export async function startCluster(failureMs = 1000): Promise<RunningCluster> {
  const ports = await freePorts(4 * PRIMARIES);
  const [own, buses] = [ports.slice(0, 2 * PRIMARIES), ports.slice(2 * PRIMARIES)];
  const flags =
    `--cluster-enabled yes --cluster-node-timeout ${failureMs} --repl-diskless-sync-delay 0 --repl-ping-replica-period 1`.split(
      ' ',
    );
  const servers = await Promise.all(
    own.map((port, at) => new Server(port, [...flags, '--cluster-port', `${buses[at]}`]).start()),
  );
  const cluster = (server: Server, ...args: (string | number)[]): Promise<string> =>
    server.admin.call('cluster', args) as Promise<string>;
  const everyOne = async (test: (server: Server) => Promise<boolean>): Promise<boolean> =>
    (await Promise.all(servers.map(test))).every(Boolean);
  const edge = (at: number): number => Math.round((at * SLOTS) / PRIMARIES);
  for (const [at, server] of servers.entries()) {
    await cluster(server, 'set-config-epoch', at + 1);
    if (at < PRIMARIES) await cluster(server, 'addslotsrange', edge(at), edge(at + 1) - 1);
    for (let other = 0; other < at; other++)
      await cluster(server, 'meet', HOST, own[other], buses[other]);
  }
  for (const [at, replica] of servers.slice(PRIMARIES).entries()) {
    const id = await cluster(servers[at], 'myid');
    await until(
      'the nodes to meet',
      async () => (await cluster(replica, 'replicate', id)) === 'OK',
    );
  }
  await until('the cluster', () =>
    everyOne(async (server) => {
      const [info, nodes, replication] = await Promise.all([
        cluster(server, 'info'),
        cluster(server, 'nodes'),
        server.admin.info('replication'),
      ]);
      return (
        info.includes('cluster_state:ok') &&
        nodes.match(/slave/g)?.length === PRIMARIES &&
        /state=online|link_status:up/.test(replication)
      );
    }),
  );
  const client = connectCluster(own);
  const stop = async (): Promise<void> => {
    client.disconnect();
    await Promise.all(servers.map((server) => server.stop()));
  };
  return { servers, client, stop };
}
