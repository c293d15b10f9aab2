// The names of keys. All of this is part of the stored layout.
import { crc32 } from '../crc32.js';
import { check, NAME } from '../validate.js';

const SLOTS = 16_384;

/** Splits evenly over 1, 2, 3, 4, 6 or 12 primaries. */
export const DEFAULT_PARTITIONS = 12;

/** A name with nothing in it that a hash tag, a key pattern or a terminal would read. */
export function escapeName(name: string): string {
  check('The name', name, NAME);
  return name.replace(/[^\w.-]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The cluster's slot for a hash tag in ASCII: its CRC-16/XMODEM. */
function slotOf(tag: string): number {
  let crc = 0;
  for (let at = 0; at < tag.length; at++) {
    crc ^= tag.charCodeAt(at) << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc % SLOTS;
}

/**
 * What each partition's keys start with. They share a hash tag, so one script can change them
 * together. Each tag is salted into its own stretch of slots: left to chance, so few would bunch.
 */
export function partitionPrefixes(kind: 'search' | 'trie', name: string, count: number): string[] {
  const escaped = escapeName(name);
  return Array.from({ length: count }, (_, partition) => {
    for (let salt = 0; ; salt++) {
      const tag = `${escaped}:${partition}:${salt}`;
      if (Math.floor((slotOf(tag) * count) / SLOTS) === partition)
        return `polytrie:${kind}:{${tag}}:`;
    }
  });
}

export const partitionOf = (key: string, count: number): number => crc32(Buffer.from(key)) % count;

/** A script blocks its server, so it gets no more than this many entries, or about this much text. */
const BATCH_LENGTH = 200;
const BATCH_CHARACTERS = 1 << 18;

/** Sends each entry's arguments to its partition, in batches and in order. Partitions run at once. */
export async function sendByPartition(
  entries: readonly (readonly [partition: number, args: readonly string[]])[],
  send: (partition: number, args: string[]) => Promise<unknown>,
): Promise<void> {
  const batches = new Map<number, { args: string[]; length: number; characters: number }[]>();
  for (const [partition, args] of entries) {
    const own = batches.get(partition) ?? [];
    batches.set(partition, own);
    let batch = own.at(-1);
    if (!batch || batch.length === BATCH_LENGTH || batch.characters > BATCH_CHARACTERS) {
      batch = { args: [], length: 0, characters: 0 };
      own.push(batch);
    }
    batch.args.push(...args);
    batch.length++;
    for (const { length } of args) batch.characters += length;
  }
  await allEnded(
    Array.from(batches, async ([partition, own]) => {
      for (const { args } of own) await send(partition, args);
    }),
  );
}

/** As `Promise.all`, but it leaves no write under way once the caller hears of a failure. */
export async function allEnded(writes: readonly Promise<unknown>[]): Promise<void> {
  for (const outcome of await Promise.allSettled(writes)) {
    if (outcome.status === 'rejected') throw outcome.reason;
  }
}
