import { setTimeout as sleep } from 'node:timers/promises';
import { PolytrieError } from '../errors.js';
import { TIMEOUT } from '../remote/options.js';
import { Turns } from '../remote/turns.js';
import { COUNT, check, isFunction, type Rule } from '../validate.js';
import { STALE_TICKET } from './tickets.js';

type Argument = string | number;

/**
 * The part of an ioredis `Redis` or `Cluster` that polytrie uses. You create the client, and you
 * close it.
 */
export interface RedisClient {
  /** The state of the connection. */
  readonly status: string;
  /** Sends one command. */
  call(command: string, args: Argument[]): Promise<unknown>;
  /** Prepares several commands to be sent together. */
  pipeline(commands: unknown[][]): { exec(): Promise<[Error | null, unknown][] | null> };
}

/** The options for requests to Redis. */
export interface RedisOptions {
  /** The time limit for one request and its retries, in milliseconds. Defaults to 10,000. */
  timeoutMs?: number | undefined;
  /**
   * The number of replicas that must confirm a write before it resolves. If too few confirm it in
   * time, the write rejects with `NO_REPLICA`. Defaults to 0.
   */
  waitForReplicas?: number | undefined;
}

export const REDIS_RULES: Record<string, Rule> = {
  timeoutMs: TIMEOUT,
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

/** What Redis says to a user who lacks a command or a key, and a proxy to a command that it lacks. */
const DENIED = /^(?:NOPERM|ERR unknown command|ERR The user executing the script|ERR ACL failure)/;

const replyOf = (error: unknown): string =>
  (error instanceof PolytrieError && (error.cause as Error | undefined)?.message) || '';

/** Whether a request failed for want of a right. */
export const isDenied = (error: unknown): boolean => DENIED.test(replyOf(error));

const REFUSAL = /^POLYTRIE (\w+) ?(.*)/s;

/** Whether a script refused, for what it found on the server. */
export const isRefusal = (error: unknown): boolean => REFUSAL.test(replyOf(error));

/** A script with its keys and its arguments. */
export type Request = readonly [script: string, keys: readonly string[], args: readonly Argument[]];

const flatten = ([script, keys, args]: Request): Argument[] => [
  script,
  keys.length,
  ...keys,
  ...args,
];

interface ClientOptions {
  stringNumbers?: boolean;
  scaleReads?: unknown;
  redisOptions?: ClientOptions;
}

/** How a script refuses, with the error that the caller then gets. */
export type Refusals = Readonly<Record<string, (detail: string) => PolytrieError>>;

/**
 * Runs Lua scripts, each within a time limit. Every script must be safe to run twice. It is sent
 * whole each time, so a server that has lost its script cache needs no special care.
 */
export class Connection {
  readonly timeoutMs: number;
  readonly turns: Turns;
  readonly #client: RedisClient;
  readonly #replicas: number;
  readonly #refusals: Refusals;
  /** By partition: the request for a ticket that is about to go. */
  readonly #issuing = new Map<string, { writes: number; ticket: Promise<number> }>();
  /** The command that reads are sent with. */
  #reading: 'eval' | 'eval_ro';

  /** `name` tells one index or trie from another. */
  constructor(client: RedisClient, name: string, options: RedisOptions, refusals: Refusals) {
    check('The client', client, CLIENT);
    const { options: own } = client as { options?: ClientOptions };
    if (own?.stringNumbers || own?.redisOptions?.stringNumbers) {
      throw new PolytrieError(
        'INVALID_ARGUMENT',
        'The client must give numbers as numbers. Use one without "stringNumbers".',
      );
    }
    this.#client = client;
    this.timeoutMs = options.timeoutMs ?? DEFAULT_TIMEOUT_MS;
    this.turns = new Turns(client, name, this.timeoutMs);
    this.#replicas = options.waitForReplicas ?? 0;
    this.#refusals = refusals;
    // With `scaleReads`, ioredis would send EVAL_RO to a replica, which may lack a resolved write.
    this.#reading = (own?.scaleReads ?? 'master') === 'master' ? 'eval_ro' : 'eval';
  }

  /** For a script that changes nothing. It needs the right to EVAL_RO or to EVAL. */
  read<Reply>(...request: Request): Promise<Reply> {
    const args = flatten(request);
    return this.#persist(async () => {
      const command = this.#reading;
      try {
        return (await this.#client.call(command, args)) as Reply;
      } catch (error) {
        if (!DENIED.test((error as Error).message)) throw error;
        const other = command === 'eval' ? 'eval_ro' : 'eval';
        const reply = await this.#client.call(other, args).catch((second: Error) => {
          throw DENIED.test(second.message) ? error : second;
        });
        this.#reading = other;
        return reply as Reply;
      }
    });
  }

  /** Waits for no replica, so it is for writes that may be lost. */
  send<Reply>(...request: Request): Promise<Reply> {
    return this.#persist(() => this.#eval<Reply>(request));
  }

  /** The script must change something each time, or there is nothing for a replica to confirm. */
  write<Reply>(...request: Request): Promise<Reply> {
    const confirm = this.#confirming<Reply>();
    return this.#persist(() => confirm(request));
  }

  /** A write that takes as its last argument the ticket which `issue` gives. A retry keeps its ticket. */
  writeWithTicket<Reply>(issue: Request, [script, keys, args]: Request): Promise<Reply> {
    const confirm = this.#confirming<Reply>();
    let ticket: number | undefined;
    return this.#persist(async (isLate) => {
      for (;;) {
        ticket ??= await this.#takeTicket(issue);
        // A ticket that comes after the call has failed may be higher than that of a later call.
        if (isLate()) throw this.#timeout(undefined);
        try {
          return await confirm([script, keys, [...args, ticket]]);
        } catch (error) {
          if (isLate() || !(error as Error).message.startsWith(STALE_TICKET)) throw error;
          ticket = undefined;
        }
      }
    });
  }

  /** Writes that ask at once share a ticket. They have their turns, so no two are to the same id. */
  #takeTicket([script, keys, args]: Request): Promise<number> {
    const shared = this.#issuing.get(keys[0]) ?? {
      writes: 0,
      ticket: Promise.resolve().then((): Promise<number> => {
        this.#issuing.delete(keys[0]);
        return this.#eval([script, keys, [...args, shared.writes]]);
      }),
    };
    this.#issuing.set(keys[0], shared);
    shared.writes++;
    return shared.ticket;
  }

  #eval<Reply>(request: Request): Promise<Reply> {
    return this.#client.call('eval', flatten(request)) as Promise<Reply>;
  }

  /** Gives the function that makes each attempt at one write. */
  #confirming<Reply>(): (request: Request) => Promise<Reply> {
    if (this.#replicas === 0) return (request) => this.#eval(request);
    let first: Reply | undefined;
    return async (request) => {
      // WAIT speaks of its own connection's writes, and only a pipeline keeps the two together.
      const [[failure, reply], [waitFailure, replicas]] = (await this.#client
        .pipeline([
          ['eval', flatten(request)],
          ['wait', this.#replicas, WAIT_MS],
          ...EMPTY_TRANSACTION,
        ])
        .exec()) as [Error | null, unknown][];
      // A client learns a slot's new server from a single command, and not from such a pipeline.
      if (failure && REDIRECTION.test(failure.message))
        await this.#eval(['return 0', request[1].slice(0, 1), []]);
      if (failure) throw failure;
      // A second run finds its own work done, and would tell of that.
      first ??= reply as Reply;
      if (waitFailure) throw waitFailure;
      if ((replicas as number) >= this.#replicas) return first;
      throw new PolytrieError(
        'NO_REPLICA',
        `${replicas} of ${this.#replicas} replicas confirmed the write. The primary has it, but a failover may lose it. Check the replicas. ${REPEAT}`,
      );
    };
  }

  async #persist<Reply>(attempt: (isLate: () => boolean) => Promise<Reply>): Promise<Reply> {
    let last: unknown;
    let isLate = false;
    let timer: NodeJS.Timeout | undefined;
    const deadline = new Promise<never>((_, reject) => {
      timer = setTimeout(() => {
        isLate = true;
        reject(last instanceof PolytrieError ? last : this.#timeout(last));
      }, this.timeoutMs);
    });
    const retry = async (): Promise<Reply> => {
      for (;;) {
        try {
          return await attempt(() => isLate);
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
    const [, reason, detail] = REFUSAL.exec(cause.message) ?? [];
    const refusal = this.#refusals[reason]?.(detail);
    return new PolytrieError(
      refusal?.code ?? 'UNAVAILABLE',
      refusal?.message ?? `Redis failed: ${cause.message}`,
      { cause },
    );
  }

  #timeout(cause: unknown): PolytrieError {
    const reason = cause instanceof Error ? ` The last error was: ${cause.message}` : '';
    return new PolytrieError(
      'TIMEOUT',
      `Redis gave no answer within ${this.timeoutMs} ms. A write may still take effect, though not over a later one. ${REPEAT}${reason}`,
      { cause },
    );
  }
}
