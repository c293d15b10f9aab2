// Lists every row in the order of insertion. The layout keeps no such list, so their numbers are
// read and sorted first, which also keeps a row that is written meanwhile from coming twice.
import type { Row } from '../../search/field.js';
import type { Partitions } from './keyspace.js';
import { encodeOrder } from './rows.js';
import { LIST_ORDERS } from './scripts.js';
import { type Address, fetchRows, MAX_ROWS, type Source } from './source.js';

/** The most addresses that one pass over the partitions keeps, at 8 bytes each. */
const WINDOW = 2 ** 22;
/** An address is packed as its order, and then this many bits for its partition. */
const PARTITION_BITS = 10n;

const pack = (order: string, partition: number): bigint =>
  (BigInt(Number.parseInt(order, 36)) << PARTITION_BITS) | BigInt(partition);

const unpack = (packed: bigint): Address => ({
  partition: Number(BigInt.asUintN(Number(PARTITION_BITS), packed)),
  order: encodeOrder(Number(packed >> PARTITION_BITS)),
});

/** Pages of rows. An index with more items than `window` takes a pass for each so many. */
export async function* listRows<T>(source: Source<T>, window = WINDOW): AsyncGenerator<Row<T>[]> {
  let after = -1n;
  // The newest of the first pass, so that a loop which adds items still ends.
  let last: bigint | undefined;
  do {
    const lowest = new Lowest(window);
    let newest = after;
    await visitAll(source.partitions, (packed) => {
      if (packed <= after || packed > (last ?? packed)) return;
      if (packed > newest) newest = packed;
      lowest.add(packed);
    });
    last = newest;
    const sorted = lowest.sorted();
    for (let from = 0; from < sorted.length; from += MAX_ROWS)
      yield await fetchRows(source, Array.from(sorted.subarray(from, from + MAX_ROWS), unpack));
    after = sorted.at(-1) ?? last;
  } while (after < last);
}

/** Visits each row that is there throughout, at least once. */
async function visitAll(partitions: Partitions, visit: (packed: bigint) => void): Promise<void> {
  await Promise.all(
    partitions.all.map(async (partition) => {
      let [cursor, server, orders] = ['0', '', ''];
      do {
        [cursor, server, orders] = await partitions.read<[string, string, string]>(
          partition,
          LIST_ORDERS,
          [cursor, server],
        );
        for (const order of orders ? orders.split(' ') : []) visit(pack(order, partition));
      } while (cursor !== '0');
    }),
  );
}

/** Keeps the lowest of some numbers, each once. */
class Lowest {
  readonly #capacity: number;
  #numbers = new BigUint64Array(1);
  #length = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  add(number: bigint): void {
    if (this.#length === this.#numbers.length) this.#makeRoom();
    this.#numbers[this.#length++] = number;
  }

  sorted(): BigUint64Array {
    const numbers = this.#numbers.subarray(0, this.#length).sort();
    let length = 0;
    for (let at = 0; at < numbers.length && length < this.#capacity; at++) {
      if (length === 0 || numbers[at] !== numbers[length - 1]) numbers[length++] = numbers[at];
    }
    return numbers.subarray(0, length);
  }

  #makeRoom(): void {
    if (this.#length >= 2 * this.#capacity) this.#length = this.sorted().length;
    else {
      const grown = new BigUint64Array(2 * this.#length);
      grown.set(this.#numbers);
      this.#numbers = grown;
    }
  }
}
