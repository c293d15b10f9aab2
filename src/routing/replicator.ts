import { crc32 } from '../crc32.js';
import { PolytrieError } from '../errors.js';
import { check, checkOptions, FUNCTION, type Rule, STRING } from '../validate.js';
import { attempt } from './attempt.js';
import { HashRangeTrie } from './hash-range-trie.js';

/** The options of one call to the replicas. They override those of the `Replicator`. */
export interface CallOptions {
  /** Cancels the call, which then rejects with the reason of the signal. */
  signal?: AbortSignal | undefined;
  /**
   * The time limit for each replica, in milliseconds. A timeout is always retryable. By default,
   * there is no limit.
   */
  timeoutMs?: number | undefined;
  /**
   * Decides whether a sequential call tries the next replica after this error. By default, it
   * always does.
   */
  isRetryable?: ((error: unknown) => boolean | PromiseLike<boolean>) | undefined;
}

/** The options of the `Replicator` constructor. */
export interface ReplicatorOptions extends Omit<CallOptions, 'signal'> {
  /** The number of servers that store each key. Defaults to 3. */
  replicas?: number | undefined;
  /** Returns the hash of a key as hex digits. Defaults to the CRC-32 of the key's UTF-8 bytes. */
  hash?: ((key: string) => string) | undefined;
}

/** The second argument of the function that a `Replicator` calls for each server. */
export interface Replica {
  /** The position of this server among the key's replicas. The primary is 0. */
  readonly index: number;
  /** Aborts when the caller's signal aborts, or when the time limit is reached. */
  readonly signal: AbortSignal;
}

/** What `next()` gives. Its hidden member keeps any other value from passing for one. */
class Next {
  declare protected readonly isNext: true;
}

/** The second argument of the function that `sequentialAck` calls. */
export interface AckReplica extends Replica {
  /** Returns a marker. Return that marker from your function to skip to the next replica. */
  next(): Next;
}

/** Your function, which a `Replicator` calls with a server and information about the replica. */
type Call<Server, R, Context = Replica> = (server: Server, replica: Context) => R | PromiseLike<R>;

const DEFAULT_REPLICAS = 3;
const SHARED_RULES: Record<string, Rule> = {
  timeoutMs: [
    (value) => typeof value === 'number' && value > 0 && (value < 2 ** 31 || value === Infinity),
    'a number of milliseconds above 0 and below 2 ** 31, or Infinity',
  ],
  isRetryable: FUNCTION,
};
const CALL_RULES: Record<string, Rule> = {
  ...SHARED_RULES,
  signal: [(value) => value instanceof AbortSignal, 'an AbortSignal'],
};

const defaultHash = (key: string): string =>
  crc32(new TextEncoder().encode(key)).toString(16).padStart(8, '0');

/**
 * Calls your function on the servers that store a key. It does not copy or repair data, and it
 * keeps no state about the servers.
 *
 * @example
 * import { HashRangeTrie, Replicator } from 'polytrie/routing';
 *
 * const ranges = new HashRangeTrie({ '0-7': 'a', '8-f': 'b' });
 * const replicator = new Replicator(ranges, { replicas: 2, timeoutMs: 500 });
 * replicator.replicasOf('cy'); // ['a', 'b']
 * await replicator.sequential('cy', async (server) => `read from ${server}`); // 'read from a'
 */
export class Replicator<Server = string> {
  readonly #ranges: HashRangeTrie<Server>;
  readonly #options: ReplicatorOptions;

  /**
   * Creates a replicator for the servers of these ranges.
   *
   * @throws `GAP` if some hashes have no server.
   */
  constructor(ranges: HashRangeTrie<Server>, options: ReplicatorOptions = {}) {
    check('The ranges', ranges, [(value) => value instanceof HashRangeTrie, 'a HashRangeTrie']);
    checkOptions('Replicator', options, {
      ...SHARED_RULES,
      replicas: [
        (value) => Number.isInteger(value) && (value as number) > 0,
        'a whole number above 0',
      ],
      hash: FUNCTION,
    });
    ranges.check();
    this.#ranges = ranges;
    this.#options = { ...options };
  }

  /**
   * Returns the servers that store a key, the primary first. They are evenly spaced around the hash
   * space. If a server is already chosen, the next one is used instead.
   */
  replicasOf(key: string): Server[] {
    check('The key', key, STRING);
    const { replicas = DEFAULT_REPLICAS, hash = defaultHash } = this.#options;
    const start = hash(key);
    const chosen: Server[] = [];
    while (chosen.length < replicas) {
      const count = chosen.length;
      for (const server of this.#ranges.serversFrom(start, count / replicas)) {
        if (chosen.includes(server)) continue;
        chosen.push(server);
        break;
      }
      if (chosen.length === count) break;
    }
    return chosen;
  }

  /**
   * Calls the replicas one at a time, and returns the first successful result. It rejects
   * immediately with an error that is not retryable. If every replica fails, it rejects with the
   * primary's error.
   */
  async sequential<R>(key: string, call: Call<Server, R>, options: CallOptions = {}): Promise<R> {
    return this.sequentialAck(key, call, options);
  }

  /**
   * Works like `sequential`, but your function can also return `next()` to skip a replica.
   *
   * @throws `NO_REPLICA` if every replica was skipped.
   *
   * @example
   * import { HashRangeTrie, Replicator } from 'polytrie/routing';
   *
   * const replicator = new Replicator(new HashRangeTrie({ '0-7': 'a', '8-f': 'b' }));
   * const read = (server, { index, next }) => (index === 0 ? next() : server);
   * await replicator.sequentialAck('cy', read); // 'b'
   */
  async sequentialAck<R>(
    key: string,
    call: Call<Server, R | Next, AckReplica>,
    options: CallOptions = {},
  ): Promise<R> {
    const attempts = this.#attempts(key, call, options);
    const isRetryable = options.isRetryable ?? this.#options.isRetryable ?? (() => true);
    const errors: unknown[] = [];
    for (const run of attempts) {
      try {
        const result = await run();
        if (!(result instanceof Next)) return result;
      } catch (error) {
        options.signal?.throwIfAborted();
        const isLate = error instanceof PolytrieError && error.code === 'TIMEOUT';
        if (!isLate && !(await isRetryable(error))) throw error;
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
    throw new PolytrieError(
      'NO_REPLICA',
      `All ${attempts.length} replicas asked for the next one.`,
    );
  }

  /**
   * Calls all replicas at once, and returns the first successful result. The other calls keep
   * running. If every replica fails, it rejects with the primary's error.
   */
  async parallel<R>(key: string, call: Call<Server, R>, options: CallOptions = {}): Promise<R> {
    const running = this.#attempts(key, call, options).map((run) => run());
    return Promise.any(running).catch(({ errors }: AggregateError) => {
      options.signal?.throwIfAborted();
      throw errors[0];
    });
  }

  /**
   * Calls all replicas at once, waits for all of them, and returns their results in replica order.
   * If any fail, it rejects with the error of the first failed replica in that order.
   */
  async all<R>(key: string, call: Call<Server, R>, options: CallOptions = {}): Promise<R[]> {
    const outcomes = await Promise.allSettled(
      this.#attempts(key, call, options).map((run) => run()),
    );
    return outcomes.map((outcome) => {
      if (outcome.status === 'fulfilled') return outcome.value;
      options.signal?.throwIfAborted();
      throw outcome.reason;
    });
  }

  /** For each replica, a function that starts its call. */
  #attempts<R>(
    key: string,
    call: Call<Server, R, AckReplica>,
    options: CallOptions,
  ): (() => Promise<R>)[] {
    check('The function', call, FUNCTION);
    checkOptions('a call to replicas', options, CALL_RULES);
    const { timeoutMs = this.#options.timeoutMs ?? Infinity } = options;
    return this.replicasOf(key).map(
      (server, index) => () =>
        attempt(
          (signal) => call(server, { index, signal, next: () => new Next() }),
          options.signal,
          timeoutMs,
        ),
    );
  }
}
