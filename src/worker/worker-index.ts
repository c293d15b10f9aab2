import type { Facets, FindOptions, FindResult } from '../search/page/types.js';
import type {
  ExplainedHit,
  Hit,
  Id,
  SaveOptions,
  SearchOptions,
  SuggestOptions,
} from '../search/types.js';
import { BOOLEAN, check, checkOptions, ITERABLE } from '../validate.js';
import { type AnyWorker, Caller } from './caller.js';

export interface WorkerIndexOptions {
  /** A newer query rejects an older one with `SUPERSEDED`. On by default; a server wants it off. */
  supersede?: boolean | undefined;
}

/** No function reaches a worker. */
type Plain<Options> = Omit<Options, 'filter'>;

/** The calls of `SearchIndex`, on an index in a worker whose module calls `serveIndex`. They run in order. */
export class WorkerIndex<T = unknown, Name extends string = string> {
  readonly #caller: Caller;
  readonly #supersedes: boolean;

  constructor(worker: AnyWorker, options: WorkerIndexOptions = {}) {
    checkOptions('WorkerIndex', options, { supersede: BOOLEAN });
    this.#caller = new Caller(worker);
    this.#supersedes = options.supersede ?? true;
  }

  search(query: string, options?: Plain<SearchOptions<T, Name>>): Promise<Hit<T, Name>[]> {
    return this.#ask('search', query, options);
  }

  explain(
    query: string,
    options?: Plain<SearchOptions<T, Name>>,
  ): Promise<ExplainedHit<T, Name>[]> {
    return this.#ask('explain', query, options);
  }

  count(query: string, options?: Plain<SearchOptions<T, Name>>): Promise<number> {
    return this.#ask('count', query, options);
  }

  find<const Asked extends Facets<T> = []>(
    query: string,
    options?: Plain<FindOptions<T, Name, Asked>>,
  ): Promise<FindResult<T, Name, Asked>> {
    return this.#ask('find', query, options);
  }

  suggest(query: string, options?: Plain<SuggestOptions<T, Name>>): Promise<string[]> {
    return this.#ask('suggest', query, options);
  }

  add(item: T): Promise<void> {
    return this.#caller.call('add', [item]);
  }

  addAll(items: Iterable<T>): Promise<void> {
    return this.#write('addAll', items);
  }

  upsert(item: T): Promise<void> {
    return this.#caller.call('upsert', [item]);
  }

  upsertAll(items: Iterable<T>): Promise<void> {
    return this.#write('upsertAll', items);
  }

  remove(id: Id): Promise<boolean> {
    return this.#caller.call('remove', [id]);
  }

  clear(): Promise<void> {
    return this.#caller.call('clear', []);
  }

  get(id: Id): Promise<T | undefined> {
    return this.#caller.call('get', [id]);
  }

  size(): Promise<number> {
    return this.#caller.call('size', []);
  }

  save(options?: SaveOptions): Promise<Uint8Array<ArrayBuffer>> {
    return this.#caller.call('save', [options]);
  }

  /** Replaces the index. The bytes move to the worker and are empty here, unless they share their buffer. */
  async load(snapshot: Uint8Array | ArrayBuffer): Promise<void> {
    check('The snapshot', snapshot, [
      () => snapshot instanceof Uint8Array || snapshot instanceof ArrayBuffer,
      'a Uint8Array or an ArrayBuffer',
    ]);
    check('The snapshot', snapshot, [
      () => snapshot.byteLength > 0,
      'not empty, as it is once it has moved to a worker',
    ]);
    const bytes = snapshot instanceof Uint8Array ? snapshot : new Uint8Array(snapshot);
    const ownsBuffer =
      bytes.buffer instanceof ArrayBuffer && bytes.length === bytes.buffer.byteLength;
    await this.#caller.call('load', [ownsBuffer ? bytes : new Uint8Array(bytes)]);
  }

  /** Ends the worker. Calls in flight are rejected. */
  terminate(): void {
    this.#caller.stop('The worker was terminated.');
  }

  async #write(call: string, items: Iterable<T>): Promise<void> {
    check('The items', items, ITERABLE);
    await this.#caller.call(call, [[...items]]);
  }

  #ask<Result>(call: string, query: string, options: unknown): Promise<Result> {
    return this.#caller.call(call, [query, options], this.#supersedes ? call : undefined);
  }

  get [Symbol.toStringTag](): string {
    return 'WorkerIndex';
  }
}
