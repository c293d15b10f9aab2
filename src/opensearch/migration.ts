// Fills a new index while the old one serves, and then switches the aliases. Writers wait only for
// the last few changes to be copied, and searches never wait.
import { setTimeout as sleep } from 'node:timers/promises';
import { PolytrieError } from '../errors.js';
import { digest } from '../remote/locale-prints.js';
import type { Row } from '../search/field.js';
import { describe } from '../validate.js';
import { BATCH_LENGTH, FIRST_PAGE_LENGTH, nextPageLength, overlapEach } from './batches.js';
import { operation } from './connection.js';
import {
  documentsOf,
  type Entry,
  type Format,
  hidden,
  PROGRESS,
  ROW,
  type Stored,
  TICKET,
} from './documents.js';
import type { Dsl, SearchHit } from './dsl.js';
import { Moved, Setback } from './failures.js';
import type { Copy, Home } from './home.js';
import { type Manifest, signatureOf } from './manifest.js';
import { passCounter } from './tickets.js';

export interface Transfer<T> {
  /** Whether other processes that want the same index may go on with this one's work. */
  readonly isShared: boolean;
  rowOf(json: string, order: number, key: string): Row<T>;
  readonly onProgress: ((share: number) => void) | undefined;
}

/** Writers who are quicker than the copying are made to wait after so many rounds. */
const MAX_ROUNDS = 5;
/** A pause that writers end, for having waited too long, is begun again this often. */
const MAX_PAUSES = 10;
const POLL_MS = 200;

/**
 * Resolves once `from` serves no more, whether this process or another has replaced it. Without a
 * `transfer`, the new index is empty.
 */
export async function replace<T>(
  home: Home,
  from: Copy,
  wanted: Format<T> & { readonly manifest: Manifest },
  transfer?: Transfer<T>,
): Promise<void> {
  const { manifest } = wanted;
  const shared = from.manifest.token + digest([signatureOf(manifest), from.replication]);
  const label = transfer?.isShared ? shared : manifest.token;
  for (let pauses = 0; (await home.read())?.index === from.index; pauses++) {
    if (pauses === MAX_PAUSES) {
      throw new PolytrieError(
        'CONFLICT',
        `The index ${describe(home.name)} is written faster than it can be copied. Run this again when there are fewer writes.`,
      );
    }
    let to: Copy | undefined;
    let pause: string | undefined;
    try {
      to = await home.prepare(label, manifest, wanted, from.replication);
      const copier = transfer && new Copier(home, from, to, wanted, transfer);
      if (to.manifest.token !== manifest.token) await copier?.watch();
      await copier?.catchUp();
      pause = await home.pause(from);
      if (!pause) continue;
      await copier?.finish();
      await home.switch(from, to, pause);
    } catch (error) {
      if (error instanceof Moved) continue;
      // A server that does not answer cannot be tidied, and the work so far is worth keeping.
      if (error instanceof PolytrieError && error.code === 'TIMEOUT') throw error;
      const tidying = [pause && home.resume(from, pause), to && home.abandon(to)];
      await Promise.allSettled(tidying);
      throw error;
    }
  }
  await home.sweep();
  transfer?.onProgress?.(1);
}

interface Statistics {
  readonly indices?: Record<
    string,
    { readonly shards: Record<string, { readonly seq_no?: { global_checkpoint: number } }[]> }
  >;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((all, one) => all + one, 0);

/**
 * Copies each shard's documents in the order in which they were written, so that one which is
 * written again comes again. Any number of processes may do so at once.
 */
class Copier<T> {
  readonly #home: Home;
  readonly #from: Copy;
  readonly #to: Copy;
  readonly #alias: string;
  readonly #format: Format<T>;
  readonly #transfer: Transfer<T>;
  /** By shard: the sequence number below which everything is copied. */
  #done: number[];
  #share = 0;

  constructor(home: Home, from: Copy, to: Copy, format: Format<T>, transfer: Transfer<T>) {
    this.#home = home;
    this.#from = from;
    this.#to = to;
    this.#alias = home.alias(to.manifest, 'build');
    this.#format = format;
    this.#transfer = transfer;
    this.#done = new Array(from.manifest.shards).fill(0);
  }

  /** Leaves the work to another process for as long as that gets on. */
  async watch(): Promise<void> {
    const { patienceMs } = this.#home.connection;
    const ends = await this.#ends();
    let seen: number | undefined;
    for (let since = performance.now(); performance.now() - since < patienceMs; ) {
      const version = await this.#recall();
      if (version !== seen) [seen, since] = [version, performance.now()];
      this.#report(ends);
      await sleep(POLL_MS);
    }
  }

  /** Copies until little is left. */
  async catchUp(): Promise<void> {
    await this.#recall();
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const ends = await this.#ends();
      const left = sum(ends) - sum(this.#done);
      await this.#copy(ends);
      if (left <= BATCH_LENGTH) break;
    }
    // This leaves little for the refresh that writers wait for.
    await this.#home.connection.refresh(this.#alias, this.#to.manifest.shards);
  }

  /** Copies the rest, while writers wait. */
  async finish(): Promise<void> {
    const { connection } = this.#home;
    await this.#copy();
    await passCounter(connection, this.#from.index, this.#alias);
    await connection.refresh(this.#alias, this.#to.manifest.shards);
  }

  /** Takes up the stored progress, and gives its version. */
  async #recall(): Promise<number | undefined> {
    const [note] = await this.#home.connection.get<Stored>(this.#alias, [PROGRESS], [ROW]);
    if (note?._source.row) this.#done = JSON.parse(note._source.row);
    return note?._version;
  }

  /** By shard: the sequence number below which no write is still under way. */
  async #ends(): Promise<number[]> {
    const { index } = this.#from;
    const path = `/${index}/_stats/docs?level=shards`;
    let ends: number[] = [];
    await this.#home.connection.request<Statistics>('GET', path, undefined, ({ indices }) => {
      ends = this.#done.map((_, shard) => {
        const known = indices?.[index]?.shards[shard]?.flatMap(({ seq_no }) => seq_no ?? []);
        if (!known?.length) throw new Setback('A shard gave no statistics.');
        return Math.max(...known.map(({ global_checkpoint }) => global_checkpoint + 1));
      });
    });
    return ends;
  }

  /** Without `ends` it copies all that there is, and records no progress, since there may be gaps. */
  async #copy(ends?: readonly number[]): Promise<void> {
    const { connection } = this.#home;
    const { index, manifest } = this.#from;
    await connection.refresh(index, manifest.shards);
    await overlapEach(this.#done.keys(), async (shard) => {
      const header = { preference: `_shards:${shard}|_primary` };
      for (let gte = this.#done[shard], size = FIRST_PAGE_LENGTH, isLast = false; !isLast; ) {
        const query = { range: { _seq_no: { gte, lt: ends?.[shard] } } };
        const body = { query, sort: ['_seq_no'], size, track_total_hits: false };
        const [{ hits }] = await connection.search(index, [body], header);
        await connection.bulk(this.#alias, this.#operationsOf(hits.hits));
        isLast = hits.hits.length < size;
        size = nextPageLength(hits.hits);
        gte = Number(hits.hits.at(-1)?.sort?.[0]) + 1;
        if (!ends) continue;
        this.#done[shard] = isLast ? Math.max(ends[shard], this.#done[shard]) : gte;
        const note = hidden({ [ROW]: JSON.stringify(this.#done) });
        await connection.bulk(this.#alias, [operation({ index: { _id: PROGRESS } }, note)]);
        this.#report(ends);
      }
    });
  }

  /** The ticket is the version, so that a late copy never stands over a newer one. */
  #operationsOf(hits: readonly SearchHit[]): string[] {
    const put = (_id: string, version: number, document: Dsl): string =>
      operation({ index: { _id, version, version_type: 'external' } }, document);
    const operations: string[] = [];
    const keys: string[] = [];
    const entries: Entry<T>[] = [];
    for (const { _id, _source } of hits) {
      const { row: json, order = 0, ticket }: Partial<Stored> = _source ?? {};
      if (ticket === undefined) continue;
      if (json === undefined) operations.push(put(_id, ticket, hidden({ [TICKET]: ticket })));
      else {
        const row = this.#transfer.rowOf(json, order, _id);
        keys.push(_id);
        entries.push([row, this.#format.codec.encode(row, 0), ticket]);
      }
    }
    const documents = documentsOf(this.#format, entries);
    return operations.concat(
      entries.map(([, , ticket], at) => put(keys[at], ticket, documents[at])),
    );
  }

  #report(ends: readonly number[]): void {
    const share = sum(this.#done) / sum(ends);
    if (!(share > this.#share && share < 1)) return;
    this.#share = share;
    this.#transfer.onProgress?.(share);
  }
}
