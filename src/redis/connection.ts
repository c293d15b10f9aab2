import { setTimeout as sleep } from 'node:timers/promises';
import { PolytrieError } from '../errors.js';
import { COUNT, check, isFunction, type Rule } from '../validate.js';

type Argument = string | number;

/** What is used of an ioredis `Redis` or `Cluster`. */
export interface RedisClient {
  readonly status: string;
  call(command: string, args: Argument[]): Promise<unknown>;
  pipeline(commands: unknown[][]): { exec(): Promise<[Error | null, unknown][] | null> };
}

export interface RedisOptions {
  /** How long one request may take, with its retries. 10,000 by default. */
  timeoutMs?: number | undefined;
  /** A write resolves only once this many replicas have it. 0 by default. */
  waitForReplicas?: number | undefined;
}

export const REDIS_RULES: Record<string, Rule> = {
  timeoutMs: [
    (value) => typeof value === 'number' && value >= 1 && value < 2 ** 31,
    'a number of milliseconds, from 1 to 2,147,483,647',
  ],
  waitForReplicas: COUNT,
};

const CLIENT: Rule = [
  (value) =>
    isFunction((value as RedisClient)?.call) && isFunction((value as RedisClient).pipeline),
  'an ioredis client: a Redis or a Cluster',
];

const DEFAULT_TIMEOUT_MS = 10_000;
const REPEAT = 'It is safe to repeat, unless it adds to an index that has no "id".';
const RETRY_DELAY_MS = 200;
/** WAIT holds up the whole connection, so it is kept short and asked again. */
const WAIT_MS = 250;
/** What Redis says during a failover, a restart or the move of a slot. */
const PASSING = /^(?:CLUSTERDOWN|TRYAGAIN|LOADING|READONLY|MASTERDOWN|MOVED|ASK|BUSY|UNBLOCKED)\b/;

/** While a slot moves, a script is stopped at a key that it has emptied itself. A second run ends its work. */
const KEY_GONE = /^ERR Script attempted to access a non local key\b/;

/** The first line of a script that frees memory, which a full server would refuse. */
export const EVEN_IF_FULL = '#!lua flags=allow-oom';

/** ioredis 6 sends a redirected command again without the rest, unless the pipeline has one of these. */
const EMPTY_TRANSACTION = [
  ['call', 'multi'],
  ['call', 'exec'],
];
const REDIRECTION = /^MOVED\b/;

/** How a script refuses, with the error that the caller then gets. */
export type Refusals = Readonly<Record<string, (detail: string) => PolytrieError>>;

/**
 * Runs Lua scripts, each within a time limit. Every script must be safe to run twice. It is sent
 * whole each time, so a server that has lost its script cache needs no special care.
 */
export class Connection {
  readonly #client: RedisClient;
  readonly #timeoutMs: number;
  readonly #replicas: number;
  readonly #refusals: Refusals;

  constructor(client: RedisClient, options: RedisOptions, refusals: Refusals) {
    check('The client', client, CLIENT);
    const { options: own } = client as {
      options?: { stringNumbers?: boolean; redisOptions?: { stringNumbers?: boolean } };
    };
    if (own?.stringNumbers || own?.redisOptions?.stringNumbers) {
      throw new PolytrieError(
        'INVALID_ARGUMENT',
        'The client must give numbers as numbers. Use one without "stringNumbers".',
      );
    }
    this.#client = client;
    this.#timeoutMs = options.timeoutMs ?? DEFAULT_TIMEOUT_MS;
    this.#replicas = options.waitForReplicas ?? 0;
    this.#refusals = refusals;
  }

  /** Waits for no replica, so it is for reads, and for writes that may be lost. */
  read<Reply>(script: string, keys: readonly string[], args: readonly Argument[]): Promise<Reply> {
    const command = [script, keys.length, ...keys, ...args];
    return this.#persist(() => this.#client.call('eval', command) as Promise<Reply>);
  }

  /** The script must change something each time, or there is nothing for a replica to confirm. */
  write<Reply>(script: string, keys: readonly string[], args: readonly Argument[]): Promise<Reply> {
    if (this.#replicas === 0) return this.read(script, keys, args);
    // WAIT speaks of its own connection's writes, and only a pipeline keeps the two together.
    const commands = [
      ['eval', [script, keys.length, ...keys, ...args]],
      ['wait', this.#replicas, WAIT_MS],
      ...EMPTY_TRANSACTION,
    ];
    let first: Reply | undefined;
    return this.#persist(async () => {
      const [[failure, reply], [waitFailure, replicas]] = (await this.#client
        .pipeline(commands)
        .exec()) as [Error | null, unknown][];
      // A client learns a slot's new server from a single command, and not from such a pipeline.
      if (failure && REDIRECTION.test(failure.message))
        await this.#client.call('eval', ['return 0', 1, keys[0]]);
      if (failure) throw failure;
      // A second run finds its own work done, and would tell of that.
      first ??= reply as Reply;
      if (waitFailure) throw waitFailure;
      if ((replicas as number) >= this.#replicas) return first;
      throw new PolytrieError(
        'NO_REPLICA',
        `${replicas} of ${this.#replicas} replicas confirmed the write. The primary has it, but a failover may lose it. Check the replicas. ${REPEAT}`,
      );
    });
  }

  async #persist<Reply>(attempt: () => Promise<Reply>): Promise<Reply> {
    let last: unknown;
    let isLate = false;
    let timer: NodeJS.Timeout | undefined;
    const deadline = new Promise<never>((_, reject) => {
      timer = setTimeout(() => {
        isLate = true;
        reject(last instanceof PolytrieError ? last : this.#timeout(last));
      }, this.#timeoutMs);
    });
    const retry = async (): Promise<Reply> => {
      for (;;) {
        try {
          return await attempt();
        } catch (error) {
          last = error;
          if (!this.#mayPass(error as Error)) throw this.#explain(error as Error);
          await sleep(RETRY_DELAY_MS);
          if (isLate) throw error;
        }
      }
    };
    try {
      return await Promise.race([retry(), deadline]);
    } finally {
      clearTimeout(timer);
    }
  }

  #mayPass({ name, message }: Error): boolean {
    if (name !== 'ReplyError') return this.#client.status !== 'end';
    return PASSING.test(message) || KEY_GONE.test(message);
  }

  #explain(cause: Error): PolytrieError {
    const [, reason, detail] = /^POLYTRIE (\w+) ?(.*)/s.exec(cause.message) ?? [];
    return (
      this.#refusals[reason]?.(detail) ??
      new PolytrieError('UNAVAILABLE', `Redis failed: ${cause.message}`, { cause })
    );
  }

  #timeout(cause: unknown): PolytrieError {
    const reason = cause instanceof Error ? ` The last error was: ${cause.message}` : '';
    return new PolytrieError(
      'TIMEOUT',
      `Redis gave no answer within ${this.#timeoutMs} ms. A write may still take effect. ${REPEAT}${reason}`,
      { cause },
    );
  }
}
