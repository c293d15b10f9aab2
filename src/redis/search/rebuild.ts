// Makes all that a partition holds again from its rows, while searches and writes go on.

import { toPairs } from '../../arrays.js';
import { crc32 } from '../../crc32.js';
import { encodeId, itemOf } from '../../remote/rows.js';
import type { Row } from '../../search/field.js';
import { idOf } from '../../search/schema.js';
import { partitionOf, sendByPartition } from '../partitions.js';
import type { Partitions } from './keyspace.js';
import { ORDER_LENGTH } from './postings.js';
import * as scripts from './rebuild-scripts.js';
import type { RowCodec } from './rows.js';
import { SIZE } from './scripts.js';

type Stored = [order: string, json: string];

/** By order: a checksum of an item's postings, in whatever order they come. */
type Sums = Map<string, number>;

const addTo = (sum: number, posting: string): number => (sum + crc32(Buffer.from(posting))) | 0;
const linesOf = (text: string): string[] => text.split('\n').filter(Boolean);

export class Rebuilder<T> {
  readonly #partitions: Partitions;
  readonly #codec: RowCodec<T>;
  readonly #knowsIds: boolean;

  /** `knowsIds` is false if the ids come from a function that this process was not given. */
  constructor(partitions: Partitions, codec: RowCodec<T>, knowsIds: boolean) {
    this.#partitions = partitions;
    this.#codec = codec;
    this.#knowsIds = knowsIds;
  }

  /** Reads every stored item, and writes nothing. False if one gets another id than it is stored under. */
  async rehearse(checksIds: boolean): Promise<boolean> {
    for (const partition of this.#partitions.all) {
      for await (const page of this.#pages(partition)) {
        const rows = this.#read(page);
        if (!checksIds || rows.length === 0) continue;
        const ids = rows.map((row, at) => this.#idOf(row, page[at][0], partition));
        const [hasLostIds, ...orders] = await this.#partitions.read<[number, ...unknown[]]>(
          partition,
          scripts.FIND_ORDERS,
          ids,
        );
        // An item that was removed meanwhile has no order either, so one that has the right one settles it.
        const isFound = orders.some((order, at) => order === page[at][0]);
        if (!isFound && (!hasLostIds || ids.includes(''))) return false;
      }
    }
    return true;
  }

  /** Each step relies on those before it. */
  async run(onProgress?: (share: number) => void): Promise<void> {
    const { all } = this.#partitions;
    for (const partition of all) {
      await this.#sweep(partition, scripts.SWEEP_ORDERS);
      const sums = await this.#rewrite(partition);
      await this.#sweep(partition, scripts.SWEEP_LISTS);
      await this.#prunePostings(partition, sums);
      await this.#sweep(partition, scripts.SWEEP_WORDS);
      await this.#partitions.write(partition, scripts.MEND_TOTALS);
      onProgress?.((partition + 1) / all.length);
    }
  }

  async #rewrite(partition: number): Promise<Sums> {
    const sums: Sums = new Map();
    const pass = async (): Promise<void> => {
      for await (const found of this.#pages(partition)) {
        const page = found.filter(([order]) => !sums.has(order));
        const rows = this.#read(page);
        const entries = this.#codec.postingsOf(rows).map((list, at) => {
          const [order, json] = page[at];
          const fresh = this.#codec.encode(rows[at], at);
          sums.set(order, linesOf(list).reduce(addTo, 0));
          const id = this.#idOf(rows[at], order, partition);
          return [order, json, fresh === json ? '' : fresh, list, id];
        });
        await this.#send(partition, scripts.REWRITE, entries);
      }
    };
    await pass();
    // A cursor means nothing to another server, so a failover makes a pass skip rows.
    if (sums.size < (await this.#partitions.read<number>(partition, SIZE))) await pass();
    return sums;
  }

  /** The server must read an item's whole list to judge one posting, so it is asked only where a sum is off. */
  async #prunePostings(partition: number, expected: Sums): Promise<void> {
    const sums: Sums = new Map();
    for await (const postings of this.#postings(partition)) {
      for (const posting of postings) {
        const order = posting.slice(-ORDER_LENGTH);
        sums.set(order, addTo(sums.get(order) ?? 0, posting.slice(0, -ORDER_LENGTH)));
      }
    }
    for (const [order, sum] of expected) if (sums.get(order) === sum) sums.delete(order);
    if (sums.size === 0) return;
    for await (const postings of this.#postings(partition)) {
      const doubtful = postings.filter((posting) => sums.has(posting.slice(-ORDER_LENGTH)));
      await this.#send(
        partition,
        scripts.PRUNE_POSTINGS,
        doubtful.map((posting) => [posting]),
      );
    }
  }

  #read(page: readonly Stored[]): Row<T>[] {
    return page.map(([, json]) => this.#codec.schema.rowOf(itemOf<T>(json), 0));
  }

  /** Empty if it is not known, or belongs to another partition. */
  #idOf({ item }: Row<T>, order: string, partition: number): string {
    const { schema } = this.#codec;
    if (!this.#knowsIds) return '';
    const id = schema.readId ? encodeId(idOf(schema, item)) : order;
    return partitionOf(id, this.#partitions.all.length) === partition ? id : '';
  }

  #send(partition: number, script: string, entries: readonly string[][]): Promise<void> {
    return sendByPartition(
      entries.map((args) => [partition, args]),
      (_, args) => this.#partitions.write(partition, script, args),
    );
  }

  async #sweep(partition: number, script: string): Promise<void> {
    let cursor = '0';
    do cursor = await this.#partitions.write<string>(partition, script, [cursor]);
    while (cursor !== '0');
  }

  async *#pages(partition: number): AsyncGenerator<Stored[]> {
    let cursor = '0';
    do {
      let flat: string[];
      [cursor, flat] = await this.#partitions.read<[string, string[]]>(
        partition,
        scripts.LIST_ROWS,
        [cursor],
      );
      yield toPairs(flat);
    } while (cursor !== '0');
  }

  async *#postings(partition: number): AsyncGenerator<string[]> {
    for (let from = '-'; ; ) {
      const page = await this.#partitions.read<string[]>(partition, scripts.LIST_POSTINGS, [from]);
      if (page.length === 0) return;
      yield page;
      from = `(${page.at(-1)}`;
    }
  }
}
