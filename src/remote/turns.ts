import { PolytrieError } from '../errors.js';

/** Settles when a write has ended, with its error if the server left it waiting. */
type Turn = Promise<PolytrieError | undefined>;

/** The writes to one index or trie that have not ended. */
interface Queue {
  readonly all: Set<Turn>;
  readonly lastById: Map<string, Turn>;
  lastClear?: Turn | undefined;
}

const queues = new WeakMap<object, Map<string, Queue>>();

const ifTimedOut = (error: unknown): PolytrieError | undefined =>
  error instanceof PolytrieError && (error.code === 'TIMEOUT' || error.code === 'NO_REPLICA')
    ? error
    : undefined;

/** Makes the writes that go through one client take effect in the order of their calls. */
export class Turns {
  readonly #queues: Map<string, Queue>;
  readonly #name: string;
  readonly #timeoutMs: number;

  /** `name` stands for the index or the trie, which several objects may have opened. */
  constructor(client: object, name: string, timeoutMs: number) {
    this.#queues = queues.get(client) ?? new Map();
    queues.set(client, this.#queues);
    this.#name = name;
    this.#timeoutMs = timeoutMs;
  }

  /** Runs `write` once every earlier write to one of these ids has ended. */
  take<Result>(ids: readonly string[] | 'all', write: () => Promise<Result>): Promise<Result> {
    const queue: Queue = this.#queues.get(this.#name) ?? { all: new Set(), lastById: new Map() };
    this.#queues.set(this.#name, queue);
    const { all, lastById } = queue;
    const own = ids === 'all' ? [] : ids;
    const earlier = new Set<Turn | undefined>(ids === 'all' ? all : [queue.lastClear]);
    for (const id of own) earlier.add(lastById.get(id));
    earlier.delete(undefined);

    const result = earlier.size > 0 ? this.#waitFor(earlier).then(write) : write();
    const turn: Turn = result
      .then(() => undefined, ifTimedOut)
      .finally(() => {
        for (const id of own) if (lastById.get(id) === turn) lastById.delete(id);
        if (queue.lastClear === turn) queue.lastClear = undefined;
        all.delete(turn);
        if (all.size === 0) this.#queues.delete(this.#name);
      });
    all.add(turn);
    for (const id of own) lastById.set(id, turn);
    if (ids === 'all') queue.lastClear = turn;
    return result;
  }

  /** While the server is away, a row of writes fails together, and not one time limit after another. */
  async #waitFor(earlier: Iterable<Turn | undefined>): Promise<void> {
    const start = performance.now();
    const cause = (await Promise.all(earlier)).find(Boolean);
    if (!cause || performance.now() - start < this.#timeoutMs) return;
    throw new PolytrieError(
      'TIMEOUT',
      `The write was not sent, since it waited ${this.#timeoutMs} ms for an earlier one that timed out. It is safe to repeat.`,
      { cause },
    );
  }
}
