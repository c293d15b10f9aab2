// Makes an index's postings again after an upgrade. Items and ids are never touched. Every process
// that opens the index takes part, and the progress is in the data, so any of them may die.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { sendByPartition } from '../partitions.js';
import { type Home, Partitions } from './keyspace.js';
import { isSame, type Manifest } from './manifest.js';
import { BEGIN, CLAIM_PAGE, FILL, PROBE, SEAL, SIGN_OF_LIFE } from './migration-scripts.js';
import type { RowCodec } from './rows.js';
import { advance, sign } from './transitions.js';

type Page = 'done' | 'taken' | [cursor: string, rows: [order: string, json: string][]];

const POLL_MS = 100;
/** How long a process that may not write waits for one that starts beside it to begin. */
const GRACE_MS = 2000;

/** Ends early if another process changes the manifest, so the caller must read that again. */
export async function migrate<T>(
  home: Home,
  stored: Manifest,
  target: Manifest,
  codec: RowCodec<T>,
  onProgress?: (share: number) => void,
): Promise<void> {
  const during: Manifest =
    stored.analysis === target.analysis ? stored : { ...target, unfinished: 'migration' };
  // What would stop it halfway must do so while the index still works.
  if (!stored.unfinished) await new Partitions(home, stored).writeAll(PROBE);
  if (!(await advance(home, stored, during)) || !(await sign(home, during, BEGIN))) return;

  const partitions = new Partitions(home, target);
  const worker = randomUUID();
  const left = new Set(partitions.all);
  while (left.size > 0) {
    for (const partition of left) {
      if (!(await fill(partitions, partition, codec, worker))) continue;
      left.delete(partition);
      onProgress?.(1 - left.size / partitions.all.length);
    }
    if (left.size > 0) await sleep(POLL_MS);
  }
  await partitions.writeAll(SEAL);
  await advance(home, during, target);
}

/** False if another process has the partition. */
async function fill<T>(
  partitions: Partitions,
  partition: number,
  codec: RowCodec<T>,
  worker: string,
): Promise<boolean> {
  for (let cursor = '0'; ; ) {
    const page: Page = await partitions.send<Page>(partition, CLAIM_PAGE, [worker, cursor]);
    if (typeof page === 'string') return page === 'done';
    const [next, stored] = page;
    // A row holds what the options' functions made of its item, so they are neither needed nor run.
    const lists = codec.postingsOf(stored.map(([order, json]) => codec.decode(json, order)));
    await sendByPartition(
      lists.map((list, at) => [partition, [stored[at][0], list]]),
      (_, args) => partitions.send(partition, FILL, args),
    );
    cursor = next;
  }
}

/** For a process that may not write. True once the manifest has changed, and false if nobody is at work. */
export async function waitForWriter(home: Home, stored: Manifest | undefined): Promise<boolean> {
  const { timeoutMs } = home.connection;
  const patience = stored?.unfinished ? timeoutMs : Math.min(timeoutMs, GRACE_MS);
  const partitions = stored?.unfinished === 'migration' ? new Partitions(home, stored) : undefined;
  let [known, since] = ['', performance.now()];
  while (performance.now() - since < patience) {
    await sleep(POLL_MS);
    if (!isSame(await home.read(), stored)) return true;
    const signs = partitions?.all.map((one) => partitions.read(one, SIGN_OF_LIFE)) ?? [];
    const life = String(await Promise.all(signs));
    if (life !== known) [known, since] = [life, performance.now()];
  }
  return false;
}
