import { PolytrieError } from '../errors.js';
import { checkNames } from '../search/misspelt.js';
import { duplicateId } from '../search/request.js';
import { idOf } from '../search/schema.js';
import type { Id } from '../search/types.js';
import { batchesOf, coalesced, isFull, overlap, overlapEach } from './batches.js';
import { apply, type Change, checkNew, type Mode } from './changes.js';
import { COUNTER, keyOf, ROW, type Stored } from './documents.js';
import type { Follower } from './follower.js';
import type { Opened } from './opening.js';
import { Tickets } from './tickets.js';

/** Items that are read and checked before any of them is written. */
class Group<T> {
  readonly items: T[] = [];
  /** By key. Of two items with one id, the later stands in the place of the earlier. */
  readonly changes = new Map<string | number, Change<T>>();
  characters = 0;

  /** `index` is the item's place among those being written. */
  add({ codec }: Opened<T>, item: T, index: number, mode: Mode): void {
    const { schema } = codec;
    const json = codec.encode(schema.rowOf(item, 0, index), index);
    const id = schema.readId && idOf(schema, item, index);
    const key = id === undefined ? '' : keyOf(id);
    if (id !== undefined && mode === 'add' && this.changes.has(key)) throw duplicateId(id);
    this.changes.set(key || index, { id, key, json, codec, ticket: 0 });
    this.items.push(item);
    this.characters += json.length;
  }
}

const inBatches = <T>(changes: readonly Change<T>[]): Iterable<Change<T>[]> =>
  batchesOf(changes, ({ json }) => json.length);

export class Writer<T> {
  readonly #index: Follower<T>;
  readonly #tickets = new WeakMap<WeakKey, Tickets>();
  readonly #refresh = coalesced(() => {
    const { home } = this.#index;
    return this.#index.read(({ manifest }) =>
      home.connection.refresh(home.alias(manifest, 'read'), manifest.shards),
    );
  });

  constructor(index: Follower<T>) {
    this.#index = index;
  }

  /** An array or a set is read whole before the first wait, and any other iterable a batch at a time. */
  async write(
    items: Iterable<T> | AsyncIterable<T>,
    mode: Mode,
    onProgress?: (count: number) => void,
  ): Promise<void> {
    const index = this.#index;
    const isWhole = Array.isArray(items) || items instanceof Set;
    let group = new Group<T>();
    let [read, written] = [0, 0];
    const report = (count: number): void => {
      written += count;
      onProgress?.(written);
      if (isWhole && isFull(read, 0)) index.options.onProgress?.(written / read);
    };
    /** True if the group is to be sent now. */
    const take = (item: T): boolean => {
      group.add(index.opened, item, read++, mode);
      return !isWhole && isFull(group.items.length, group.characters);
    };
    try {
      await overlap(async (start) => {
        const send = async (isAll = false): Promise<void> => {
          const [begun, ended] = this.#send(group, mode, isAll, report);
          group = new Group();
          await start(ended);
          // A group that waits for its turn must not be overtaken, or the items lose their order.
          await Promise.race([begun, ended]);
        };
        if (Symbol.iterator in items) {
          for (const item of items) if (take(item)) await send();
        } else for await (const item of items) if (take(item)) await send();
        if (group.items.length > 0) await send(group.items.length === read);
      });
    } catch (error) {
      const isAway = error instanceof PolytrieError && error.code === 'TIMEOUT';
      if (written > 0 && !isAway) await Promise.allSettled([this.#refresh()]);
      throw error;
    }
    if (written > 0) await this.#refresh();
  }

  /** False if no item has this id. It leaves a tombstone even then, for a write that is late. */
  async remove(id: Id): Promise<boolean> {
    const { home, opened } = this.#index;
    const change: Change<T> = { id, key: keyOf(id), json: '', codec: opened.codec, ticket: 0 };
    await home.turns.take([change.key], () => this.#commit([change], 'remove'));
    await this.#refresh();
    return change.hadItem === true;
  }

  /** If the group `isAll` of a call, no item is added unless all of them can be. */
  #send(
    group: Group<T>,
    mode: Mode,
    isAll: boolean,
    report: (count: number) => void,
  ): [begun: Promise<void>, ended: Promise<void>] {
    const { home, opened } = this.#index;
    checkNames(opened.codec.schema, group.items);
    const changes = [...group.changes.values()];
    const keys = changes.flatMap(({ key }) => key || []);
    let replaced = group.items.length - changes.length;
    let begin: () => void;
    const begun = new Promise<void>((resolve) => {
      begin = resolve;
    });
    const ended = home.turns.take(keys, async () => {
      begin();
      if (isAll && mode === 'add' && keys.length > 1)
        await overlapEach(inBatches(changes), (batch) => this.#checkNew(batch));
      await overlapEach(inBatches(changes), async (batch) => {
        await this.#commit(batch, mode);
        const count = batch.length + replaced;
        replaced = 0;
        report(count);
      });
    });
    return [begun, ended];
  }

  #checkNew(batch: readonly Change<T>[]): Promise<void> {
    const { home } = this.#index;
    const keys = batch.map(({ key }) => key);
    return this.#index.read(async ({ manifest, codec }) => {
      const found = await home.connection.get<Stored>(home.alias(manifest, 'read'), keys, [ROW]);
      for (const [at, change] of batch.entries()) checkNew(change, codec, found[at]);
    });
  }

  #commit(batch: readonly Change<T>[], mode: Mode): Promise<void> {
    const { home } = this.#index;
    const { connection } = home;
    let epoch: string | undefined;
    return this.#index.write(async (opened) => {
      const alias = home.alias(opened.manifest, 'write');
      if (!epoch) {
        const tickets = this.#tickets.get(opened) ?? new Tickets(connection, alias);
        this.#tickets.set(opened, tickets);
        let ticket = await tickets.take(batch.length);
        for (const change of batch) {
          change.ticket = ticket++;
          change.key ||= `${change.ticket}`;
        }
        epoch = opened.manifest.epoch;
      }
      // The index was cleared after these changes had begun, which has undone them.
      if (epoch !== opened.manifest.epoch) return;
      await apply(connection, alias, opened, batch, mode);
      // If writers are not paused even now, a migration has yet to copy its last changes, and these
      // will be among them. Otherwise this fails, and they are applied again once it is over.
      await connection.get(alias, [COUNTER], []);
    });
  }
}
