import { crc32 } from '../crc32.js';
import { PolytrieError } from '../errors.js';
import { check, checkOptions, FUNCTION, type Rule, STRING } from '../validate.js';
import { attempt } from './attempt.js';
import { HashRangeTrie } from './hash-range-trie.js';

export interface CallOptions {
  signal?: AbortSignal | undefined;
  /** For each replica. Running out counts as a retryable error. */
  timeoutMs?: number | undefined;
  /** Whether the next replica is worth trying after this error. By default it always is. */
  isRetryable?: ((error: unknown) => boolean | PromiseLike<boolean>) | undefined;
}

export interface ReplicatorOptions extends Omit<CallOptions, 'signal'> {
  /** How many servers hold each key. 3 by default. */
  replicas?: number | undefined;
  /** From a key to hex digits. By default the CRC-32 of its UTF-8. */
  hash?: ((key: string) => string) | undefined;
}

export interface Replica {
  /** 0 for the primary. */
  readonly index: number;
  /** Aborts with the caller's signal, and when the time is up. */
  readonly signal: AbortSignal;
}

/** What `next()` gives. Its hidden member keeps any other value from passing for one. */
class Next {
  declare protected readonly isNext: true;
}

export interface AckReplica extends Replica {
  /** Return its result to pass this replica over. */
  next(): Next;
}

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

/** Calls a function on the servers that hold a key. It moves no data, and keeps no state about them. */
export class Replicator<Server = string> {
  readonly #ranges: HashRangeTrie<Server>;
  readonly #options: ReplicatorOptions;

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

  /** The primary first. They lie evenly round the hash space, and one that repeats gives way to the next. */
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

  /** One at a time, until one succeeds or an error is not retryable. If all fail, the primary's error. */
  async sequential<R>(key: string, call: Call<Server, R>, options: CallOptions = {}): Promise<R> {
    return this.sequentialAck(key, call, options);
  }

  /** As `sequential`, and the function may `return next()`. If no replica failed or answered, `NO_REPLICA`. */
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

  /** All at once, for the first success; the others go on. If all fail, the primary's error. */
  async parallel<R>(key: string, call: Call<Server, R>, options: CallOptions = {}): Promise<R> {
    const running = this.#attempts(key, call, options).map((run) => run());
    return Promise.any(running).catch(({ errors }: AggregateError) => {
      options.signal?.throwIfAborted();
      throw errors[0];
    });
  }

  /** All at once, and waits for every one. Their results in order, or else the first of their errors. */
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
