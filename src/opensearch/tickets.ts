// A ticket is a number that rises from write to write, in all processes and by no clock. A write
// leaves alone an id that a higher ticket has written. A new item's ticket is also its order.
import { BATCH_LENGTH } from './batches.js';
import { type Connection, operation } from './connection.js';
import { COUNTER, hidden } from './documents.js';

/** Each version of the counter stands for so many tickets. */
const SPAN = 1024;
/** More versions than requests can be on their way to an index when its writers are paused. */
const GAP = 2 ** 20;

export class Tickets {
  readonly #connection: Connection;
  readonly #path: string;
  #last: Promise<unknown> = Promise.resolve();
  /** The request that is about to go. Tickets are never kept for later, or they would be too low. */
  #next: { taken: number; first: Promise<number> } | undefined;

  constructor(connection: Connection, alias: string) {
    this.#connection = connection;
    this.#path = `/${alias}/_doc/${COUNTER}?require_alias=true`;
  }

  /** The first of `count` tickets in a row, for at most a batch. They rise in the order of the calls. */
  async take(count: number): Promise<number> {
    if (!this.#next || this.#next.taken + count > BATCH_LENGTH) {
      const first: Promise<number> = this.#last.then(async () => {
        if (this.#next?.first === first) this.#next = undefined;
        type Reply = { _version: number };
        return (await this.#connection.request<Reply>('PUT', this.#path, hidden()))._version * SPAN;
      });
      this.#next = { taken: 0, first };
      this.#last = first.catch(() => undefined);
    }
    const { taken, first } = this.#next;
    this.#next.taken += count;
    return (await first) + taken;
  }
}

/** Sets the counter of one index past all tickets of another. */
export async function passCounter(connection: Connection, from: string, to: string): Promise<void> {
  const [counter] = await connection.get(from, [COUNTER], []);
  const version = (counter?._version ?? 0) + GAP;
  const action = { index: { _id: COUNTER, version, version_type: 'external' } };
  await connection.bulk(to, [operation(action, hidden())]);
}
