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

/** The options of the `WorkerIndex` constructor. */
export interface WorkerIndexOptions {
  /**
   * Makes a new query reject an unfinished call of the same method with `SUPERSEDED`. This suits a
   * search box, so turn it off on a server. Defaults to `true`.
   */
  supersede?: boolean | undefined;
}

/** The options without `filter`, because a function cannot be sent to a worker. Use `where`. */
type Plain<Options> = Omit<Options, 'filter'>;

/**
 * Provides the methods of `SearchIndex` for an index that runs in a worker. The worker's module
 * must call `serveIndex`. Calls return promises and run in order, and items are copied. If the
 * worker fails, calls reject with `WORKER_FAILED`.
 *
 * @example
 * import { WorkerIndex } from 'polytrie/worker';
 *
 * const index = new WorkerIndex(new Worker('./search.worker.js', { type: 'module' }));
 * await index.addAll([{ isbn: '0141439580', title: 'Emma' }]);
 * (await index.search('emm'))[0].item.title; // 'Emma'
 * index.terminate();
 */
export class WorkerIndex<T = unknown, Name extends string = string> {
  readonly #caller: Caller;
  readonly #supersedes: boolean;

  /** Connects to a Web Worker, or to a `Worker` from `node:worker_threads`. */
  constructor(worker: AnyWorker, options: WorkerIndexOptions = {}) {
    checkOptions('WorkerIndex', options, { supersede: BOOLEAN });
    this.#caller = new Caller(worker);
    this.#supersedes = options.supersede ?? true;
  }

  /** Returns the best hits, as `SearchIndex.search` does. A newer search may supersede it. */
  search(query: string, options?: Plain<SearchOptions<T, Name>>): Promise<Hit<T, Name>[]> {
    return this.#ask('search', query, options);
  }

  /** Returns the hits with the reasons for their order, as `SearchIndex.explain` does. */
  explain(
    query: string,
    options?: Plain<SearchOptions<T, Name>>,
  ): Promise<ExplainedHit<T, Name>[]> {
    return this.#ask('explain', query, options);
  }

  /** Returns the total number of hits, as `SearchIndex.count` does. */
  count(query: string, options?: Plain<SearchOptions<T, Name>>): Promise<number> {
    return this.#ask('count', query, options);
  }

  /** Returns a page of hits with the total and the facets, as `SearchIndex.find` does. */
  find<const Asked extends Facets<T> = []>(
    query: string,
    options?: Plain<FindOptions<T, Name, Asked>>,
  ): Promise<FindResult<T, Name, Asked>> {
    return this.#ask('find', query, options);
  }

  /** Returns completed and corrected queries, as `SearchIndex.suggest` does. */
  suggest(query: string, options?: Plain<SuggestOptions<T, Name>>): Promise<string[]> {
    return this.#ask('suggest', query, options);
  }

  /** Adds one item. It rejects with `DUPLICATE_ID` if the id is taken. */
  add(item: T): Promise<void> {
    return this.#caller.call('add', [item]);
  }

  /** Adds several items. If one is invalid or its id is taken, no item is added. */
  addAll(items: Iterable<T>): Promise<void> {
    return this.#write('addAll', items);
  }

  /** Adds an item, or replaces the item that has the same id. It requires the `id` option. */
  upsert(item: T): Promise<void> {
    return this.#caller.call('upsert', [item]);
  }

  /** Adds or replaces several items. If two items have the same id, the later one is kept. */
  upsertAll(items: Iterable<T>): Promise<void> {
    return this.#write('upsertAll', items);
  }

  /** Removes the item with this id. Returns `false` if there is no such item. */
  remove(id: Id): Promise<boolean> {
    return this.#caller.call('remove', [id]);
  }

  /** Removes every item. The index keeps its options. */
  clear(): Promise<void> {
    return this.#caller.call('clear', []);
  }

  /** Returns a copy of the item with this id, or `undefined` if there is none. */
  get(id: Id): Promise<T | undefined> {
    return this.#caller.call('get', [id]);
  }

  /** Returns the number of items in the index. */
  size(): Promise<number> {
    return this.#caller.call('size', []);
  }

  /** Returns a snapshot of the index, as `SearchIndex.save` does. */
  save(options?: SaveOptions): Promise<Uint8Array<ArrayBuffer>> {
    return this.#caller.call('save', [options]);
  }

  /**
   * Replaces the index with a snapshot. The bytes are transferred to the worker, so your array is
   * empty afterwards. A view of part of a buffer is copied instead.
   */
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

  /** Stops the worker. Unfinished and later calls reject with `WORKER_FAILED`. */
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
