// Starts real OpenSearch nodes on loopback, for tests, evaluation and benchmarks.
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '@opensearch-project/opensearch';
import { freePorts, HOST } from '../redis/servers.js';

const PATIENCE_MS = 300_000;
/** OpenSearch refuses to run as root, so root runs it as `nobody`. */
const USER = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined;
const LOG_TAIL = 4000;

const running = new Set<ChildProcess>();
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

function findHome(): string {
  const program = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'opensearch'))
    .find(existsSync);
  const home = process.env.OPENSEARCH_HOME || (program && dirname(dirname(realpathSync(program))));
  if (home && existsSync(join(home, 'modules'))) return home;
  throw new Error(
    'There is no OpenSearch. Unpack one from https://opensearch.org/downloads and set OPENSEARCH_HOME to its folder, ' +
      'or run "micromamba create -p <folder> -c conda-forge opensearch" and put <folder>/bin on the PATH.',
  );
}

/** A download has its Java inside it, and a conda environment beside it. */
const findJava = (home: string): string | undefined =>
  process.env.OPENSEARCH_JAVA_HOME ??
  [join(home, 'jdk'), join(home, '../../lib/jvm')].find(existsSync);

export interface NodeOptions {
  heap?: string;
  /** Leaves out the optimizing compiler, which a short test would only wait for. */
  isBrief?: boolean;
}

export class Node {
  readonly url: string;
  readonly #options: NodeOptions;
  readonly #home = findHome();
  /** OpenSearch writes in its home, so each node has one of its own, without plugins. */
  readonly #folder = mkdtempSync(join(tmpdir(), 'polytrie-opensearch-'));
  #child: ChildProcess | undefined;

  constructor(port: number, settings: Record<string, unknown>, options: NodeOptions) {
    this.url = `http://${HOST}:${port}`;
    this.#options = options;
    const [from, to] = [this.#home, this.#folder];
    for (const name of ['bin', 'config'])
      cpSync(join(from, name), join(to, name), { recursive: true, dereference: true });
    for (const name of readdirSync(from).filter((one) => /^(agent|lib|modules)$/.test(one)))
      symlinkSync(join(from, name), join(to, name));
    for (const name of ['logs', 'plugins', 'tmp']) mkdirSync(join(to, name));
    const all = {
      'network.host': HOST,
      'http.port': port,
      'cluster.routing.allocation.disk.threshold_enabled': false,
      ...settings,
    };
    // JSON is YAML too.
    writeFileSync(join(to, 'config/opensearch.yml'), JSON.stringify(all));
    if (USER) execFileSync('chown', ['-hR', `${USER.uid}:${USER.gid}`, to]);
  }

  /** Resolves once the node answers, which may be before it has joined others. */
  async start(): Promise<this> {
    const { heap = '512m', isBrief = true } = this.#options;
    const child = spawn(join(this.#folder, 'bin/opensearch'), {
      ...USER,
      cwd: this.#folder,
      env: {
        PATH: process.env.PATH,
        OPENSEARCH_JAVA_HOME: findJava(this.#home) ?? process.env.JAVA_HOME,
        OPENSEARCH_JAVA_OPTS: `-Xms${heap} -Xmx${heap}${isBrief ? ' -XX:TieredStopAtLevel=1' : ''}`,
        OPENSEARCH_TMPDIR: join(this.#folder, 'tmp'),
      },
    });
    this.#child = child;
    running.add(child);
    let log = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (log = (log + text).slice(-LOG_TAIL)));
    for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(250)) {
      if (await fetch(this.url).catch(() => false)) return this;
      if (child.exitCode !== null || Date.now() > deadline)
        throw new Error(`OpenSearch did not start. It said:\n${log}`);
    }
  }

  async kill(): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    if (child && running.delete(child) && child.kill('SIGKILL')) await once(child, 'exit');
  }

  async stop(): Promise<void> {
    await this.kill();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}

export interface RunningOpenSearch {
  readonly nodes: readonly Node[];
  /** It knows every node. */
  readonly client: Client;
  stop(): Promise<void>;
}

/** Starts one node, or a cluster of several. */
export async function startOpenSearch(
  count = 1,
  options: NodeOptions = {},
): Promise<RunningOpenSearch> {
  const ports = await freePorts(2 * count);
  const transports = ports.slice(count);
  const names = transports.map((_, at) => `node-${at}`);
  const nodes = names.map((name, at) => {
    const settings = {
      'node.name': name,
      'transport.port': transports[at],
      'discovery.seed_hosts': transports.map((port) => `${HOST}:${port}`),
      'cluster.initial_cluster_manager_nodes': names,
    };
    return new Node(ports[at], settings, options);
  });
  const client = new Client({ nodes: nodes.map(({ url }) => url) });
  const stop = async (): Promise<void> => {
    await client.close();
    await Promise.all(nodes.map((node) => node.stop()));
  };
  try {
    await Promise.all(nodes.map((node) => node.start()));
    await client.cluster.health(
      { wait_for_nodes: `${count}`, timeout: '120s', cluster_manager_timeout: '120s' },
      { requestTimeout: PATIENCE_MS },
    );
  } catch (error) {
    await stop();
    throw error;
  }
  return { nodes, client, stop };
}
