import { encodeId } from '../../remote/rows.js';
import type { Row } from '../../search/field.js';
import { checkNames } from '../../search/misspelt.js';
import { duplicateId } from '../../search/request.js';
import { idOf } from '../../search/schema.js';
import { partitionOf, sendByPartition } from '../partitions.js';
import type { Home, Partitions } from './keyspace.js';
import { encodeOrder, type RowCodec } from './rows.js';
import { CHECK_IDS, REMOVE, WRITE } from './scripts.js';

/** How many items are analysed and sent at a time. */
const CHUNK_LENGTH = 2400;

/** Writes items to their partitions. */
export class Writer<T> {
  readonly #home: Home;
  readonly #partitions: Partitions;
  readonly #codec: RowCodec<T>;
  readonly #onProgress: ((share: number) => void) | undefined;

  constructor(
    home: Home,
    partitions: Partitions,
    codec: RowCodec<T>,
    onProgress?: (share: number) => void,
  ) {
    this.#home = home;
    this.#partitions = partitions;
    this.#codec = codec;
    this.#onProgress = onProgress;
  }

  /** Reads every item before it first waits, so a bad one stops all, and later changes to them are safe. */
  async write(items: readonly T[], mode: 'add' | 'upsert'): Promise<void> {
    const { schema } = this.#codec;
    const rows = items.map((item, index) => schema.rowOf(item, 0, index));
    checkNames(schema, items);
    const texts = rows.map((row, index) => this.#codec.encode(row, index));
    const ids = schema.readId
      ? items.map((item, index) => encodeId(idOf(schema, item, index)))
      : [];
    await this.#home.connection.turns.take(ids, () => this.#send(rows, texts, ids, mode));
  }

  /** False if no item has this id. */
  async remove(partition: number, id: string): Promise<boolean> {
    const remove = (): Promise<number> => this.#partitions.writeWithTicket(partition, REMOVE, [id]);
    return (await this.#home.connection.turns.take([id], remove)) === 1;
  }

  async #send(
    rows: readonly Row<T>[],
    texts: readonly string[],
    ids: readonly string[],
    mode: 'add' | 'upsert',
  ): Promise<void> {
    const partitions = this.#partitions;
    const place = (id: string): number => partitionOf(id, partitions.all.length);
    if (mode === 'add' && ids.length > 1) {
      const seen = new Set<string>();
      const twice = ids.find((id) => seen.size === seen.add(id).size);
      if (twice) throw duplicateId(JSON.parse(twice));
      await this.#inChunks(rows.length, (from, to) =>
        sendByPartition(
          ids.slice(from, to).map((id, at) => [place(id), [id, texts[from + at]]]),
          (partition, args) => partitions.read(partition, CHECK_IDS, args),
        ),
      );
    }
    const firstOrder = await this.#home.takeOrders(rows.length);
    await this.#inChunks(rows.length, async (from, to) => {
      const entries = this.#codec.postingsOf(rows.slice(from, to)).map((postings, at) => {
        const order = encodeOrder(firstOrder + from + at);
        const id = ids[from + at] ?? order;
        return [place(id), [id, order, texts[from + at], postings]] as const;
      });
      await sendByPartition(entries, (partition, args) =>
        partitions.writeWithTicket(partition, WRITE, [mode, ...args]),
      );
      if (rows.length > CHUNK_LENGTH) this.#onProgress?.(to / rows.length);
    });
  }

  async #inChunks(
    length: number,
    send: (from: number, to: number) => Promise<void>,
  ): Promise<void> {
    for (let from = 0; from < length; from += CHUNK_LENGTH) {
      await send(from, Math.min(length, from + CHUNK_LENGTH));
    }
  }
}
