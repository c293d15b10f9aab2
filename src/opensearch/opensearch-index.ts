import { TIMEOUT } from '../remote/options.js';
import { ID } from '../remote/rows.js';
import { INDEX_RULES } from '../search/index-schema.js';
import type { Facets, FindOptions, FindResult } from '../search/page/types.js';
import { requireIds } from '../search/request.js';
import type {
  ExplainedHit,
  FieldPath,
  Hit,
  Id,
  Kept,
  OrKept,
  SearchIndexOptions,
  SearchOptions,
  SuggestOptions,
} from '../search/types.js';
import {
  BOOLEAN,
  COUNT,
  check,
  checkOptions,
  FUNCTION,
  ITERABLE,
  isRecord,
  NAME,
  type Rule,
} from '../validate.js';
import type { OpenSearchClient, OpenSearchOptions } from './connection.js';
import { keyOf } from './documents.js';
import { Follower } from './follower.js';
import { Home } from './home.js';
import { clear, type Options, open, reindex } from './opening.js';
import { count, find } from './page.js';
import { explain, search, suggest } from './ranked.js';
import { getItem, listItems, sizeOf, sourceOf } from './reader.js';
import type { Source } from './source.js';
import { Writer } from './writer.js';

/** The options of `OpenSearchIndex.open` and `OpenSearchIndex.reindex`. */
export interface OpenSearchIndexOptions<T, Name extends string = string>
  extends SearchIndexOptions<T, Name>,
    OpenSearchOptions {
  /**
   * The paths that `where`, `facets`, `sort` and `distinct` may use. By default, there are none.
   */
  filterable?: readonly FieldPath<T>[] | Kept<string> | undefined;
  /** The number of primary shards. Defaults to 1. */
  shards?: number | undefined;
  /**
   * The number of replicas of each shard of a new index. Defaults to 1 if there is a second node.
   */
  replicas?: number | undefined;
  /** Whether `open` creates the index if it does not exist. Defaults to `true`. */
  create?: boolean | undefined;
  /**
   * Whether `open` migrates an index that an earlier release of polytrie created. With `false`, it
   * rejects with `INDEX_MISMATCH` instead. Defaults to `true`.
   */
  migrate?: boolean | undefined;
}

/** The options of `addAll` and `upsertAll`. */
export interface LoadOptions {
  /** Receives the number of items that have been written so far. */
  onProgress?: ((count: number) => void) | undefined;
}

const MAX_SHARDS = 1024;
const RULES: Record<string, Rule> = {
  ...INDEX_RULES,
  filterable: [(value) => Array.isArray(value) && value.every(NAME[0]), 'an array of paths'],
  shards: [
    (value) => Number.isInteger(value) && (value as number) >= 1 && (value as number) <= MAX_SHARDS,
    `a whole number from 1 to ${MAX_SHARDS}`,
  ],
  replicas: COUNT,
  timeoutMs: TIMEOUT,
  create: BOOLEAN,
  migrate: BOOLEAN,
};
const ITEMS: Rule = [
  (value) => ITERABLE[0](value) || (isRecord(value) && Symbol.asyncIterator in value),
  'an array, or another iterable or async iterable',
];

function prepare<T>(
  client: OpenSearchClient,
  name: string,
  given: OpenSearchIndexOptions<T>,
): [Home, Options<T>] {
  checkOptions('OpenSearchIndex', given, RULES);
  const { timeoutMs, create: _create, migrate: _migrate, ...options } = given;
  return [new Home(client, name, { timeoutMs }), options];
}

/**
 * A search index that is stored in OpenSearch, and that any number of processes can search and
 * write. Its methods match those of `SearchIndex`, but return promises. Items must be plain JSON.
 *
 * A call rejects with `TIMEOUT` if OpenSearch does not answer in time, and with `UNAVAILABLE` if
 * OpenSearch rejects the request or the client is closed.
 *
 * @example
 * import { OpenSearchIndex } from 'polytrie/opensearch';
 *
 * // `client` is a `Client` from @opensearch-project/opensearch.
 * const index = await OpenSearchIndex.open(client, 'stocks', { fields: ['name'], id: 'symbol' });
 * await index.upsert({ symbol: 'MSFT', name: 'Microsoft' });
 * (await index.search('mcrsft'))[0].item.symbol; // 'MSFT'
 */
export class OpenSearchIndex<T, Name extends string = string> {
  readonly #index: Follower<T>;
  readonly #writer: Writer<T>;

  private constructor(index: Follower<T>) {
    this.#index = index;
    this.#writer = new Writer(index);
  }

  /**
   * Opens the index with this name, and creates it if it does not exist. If you leave out `fields`,
   * it uses the stored options, and you only need to pass the locales again. To write, also pass
   * the options that were functions.
   *
   * @throws `INDEX_MISMATCH` or `LOCALE_MISMATCH` if the options differ from the stored ones, or
   * `INDEX_MISSING` if the index does not exist and `create` is `false`.
   *
   * @example
   * import { OpenSearchIndex } from 'polytrie/opensearch';
   *
   * const writer = await OpenSearchIndex.open(client, 'books', { fields: ['title'], id: 'id' });
   * await writer.upsert({ id: 1, title: 'Emma' });
   * const reader = await OpenSearchIndex.open(client, 'books', { create: false });
   * await reader.get(1); // { id: 1, title: 'Emma' }
   */
  static async open<T = unknown, Name extends string = string>(
    client: OpenSearchClient,
    name: string,
    options: OrKept<OpenSearchIndexOptions<T, Name>, T> = {},
  ): Promise<OpenSearchIndex<T, Name>> {
    const [home, own] = prepare(client, name, options as OpenSearchIndexOptions<T>);
    const { create = true, migrate = true } = options;
    return new OpenSearchIndex(new Follower(home, own, await open(home, own, { create, migrate })));
  }

  /**
   * Rebuilds an index from its stored items with new options, and opens it. Searches and writes
   * continue during the rebuild. The `id` option cannot change.
   */
  static async reindex<T = unknown, Name extends string = string>(
    client: OpenSearchClient,
    name: string,
    options: OrKept<OpenSearchIndexOptions<T, Name>, T> = {},
  ): Promise<OpenSearchIndex<T, Name>> {
    const [home, own] = prepare(client, name, options as OpenSearchIndexOptions<T>);
    return new OpenSearchIndex(new Follower(home, own, await reindex(home, own)));
  }

  /** Deletes the index with this name if it exists. You do not need to know its options. */
  static async drop(
    client: OpenSearchClient,
    name: string,
    options: OpenSearchOptions = {},
  ): Promise<void> {
    checkOptions('drop', options, { timeoutMs: TIMEOUT });
    await new Home(client, name, options).drop();
  }

  /** Rebuilds the index from its stored items, with the options that it was opened with. */
  async reindex(): Promise<void> {
    await reindex(this.#index.home, this.#index.options, true);
  }

  /** Returns the number of items in the index. */
  size(): Promise<number> {
    return this.#read(sizeOf);
  }

  /**
   * Returns the best hits, as `SearchIndex.search` does. The paths in `where` must be `filterable`.
   */
  async search(query: string, options: SearchOptions<T, Name> = {}): Promise<Hit<T, Name>[]> {
    return (await this.#read((source) => search(source, query, options))) as Hit<T, Name>[];
  }

  /** Returns the hits with the reasons for their order, as `SearchIndex.explain` does. */
  async explain(
    query: string,
    options: SearchOptions<T, Name> = {},
  ): Promise<ExplainedHit<T, Name>[]> {
    const hits = await this.#read((source) => explain(source, query, options));
    return hits as ExplainedHit<T, Name>[];
  }

  /**
   * Returns the total number of hits. For a large result, it can differ slightly from the count of
   * an in-memory index.
   */
  count(query: string, options: SearchOptions<T, Name> = {}): Promise<number> {
    return this.#read((source) => count(source, query, options));
  }

  /**
   * Returns a page of hits with the total and the facets, as `SearchIndex.find` does.
   *
   * @throws `INVALID_OPTION` if `where`, `facets`, `sort` or `distinct` uses a path that is not
   * `filterable`.
   *
   * @example
   * import { OpenSearchIndex } from 'polytrie/opensearch';
   *
   * const options = { fields: ['name'], id: 'name', filterable: ['brand'] };
   * const index = await OpenSearchIndex.open(client, 'furniture', options);
   * await index.upsert({ name: 'Oak table', brand: 'Nord' });
   * const page = await index.find('table', { facets: ['brand'] });
   * page.facets.brand; // [{ value: 'Nord', count: 1 }]
   */
  async find<const Asked extends Facets<T> = []>(
    query: string,
    options: FindOptions<T, Name, Asked> = {},
  ): Promise<FindResult<T, Name, Asked>> {
    const result = await this.#read((source) => find<T>(source, query, options));
    return result as FindResult<T, Name, Asked>;
  }

  /** Returns completed and corrected queries, as `SearchIndex.suggest` does. */
  suggest(query: string, options: SuggestOptions<T, Name> = {}): Promise<string[]> {
    return this.#read((source) => suggest(source, query, options));
  }

  /** Iterates over the items in insertion order. It fetches them one page at a time. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return listItems(this.#index);
  }

  /**
   * Adds one item. Adding an item that is already stored unchanged has no effect.
   *
   * @throws `DUPLICATE_ID` if a different item has the same id.
   */
  add(item: T): Promise<void> {
    return this.addAll([item]);
  }

  /**
   * Adds several items, as `add` does. An array or a `Set` is validated completely before anything
   * is written, and other iterables are validated one batch at a time. If OpenSearch fails partway,
   * some items stay written. With the `id` option, the call is safe to repeat.
   */
  addAll(items: Iterable<T> | AsyncIterable<T>, options: LoadOptions = {}): Promise<void> {
    return this.#load('add', items, options);
  }

  /** Adds an item, or replaces the item that has the same id. It requires the `id` option. */
  upsert(item: T): Promise<void> {
    return this.upsertAll([item]);
  }

  /** Adds or replaces several items. If two items have the same id, the later one is kept. */
  upsertAll(items: Iterable<T> | AsyncIterable<T>, options: LoadOptions = {}): Promise<void> {
    return this.#load('upsert', items, options);
  }

  /** Removes the item with this id. Returns `false` if there is no such item. */
  async remove(id: Id): Promise<boolean> {
    this.#checkId('remove', id);
    return this.#writer.remove(id);
  }

  /** Returns a copy of the item with this id, or `undefined` if there is none. */
  async get(id: Id): Promise<T | undefined> {
    this.#checkId('get', id);
    return getItem(this.#index, keyOf(id));
  }

  /** Removes every item. The index and its options remain. */
  clear(): Promise<void> {
    const { home, options } = this.#index;
    return home.turns.take('all', () => clear(home, options));
  }

  /** Deletes the index and all of its aliases. */
  drop(): Promise<void> {
    return this.#index.home.drop();
  }

  #read<Result>(call: (source: Source<T>) => Promise<Result>): Promise<Result> {
    return this.#index.read((opened) => call(sourceOf(this.#index.home, opened)));
  }

  async #load(
    mode: 'add' | 'upsert',
    items: Iterable<T> | AsyncIterable<T>,
    options: LoadOptions,
  ): Promise<void> {
    if (mode === 'upsert') requireIds(this.#index.opened.codec.schema, mode);
    check('The items', items, ITEMS);
    checkOptions(`${mode}All`, options, { onProgress: FUNCTION });
    await this.#writer.write(items, mode, options.onProgress);
  }

  #checkId(call: string, id: Id): void {
    requireIds(this.#index.opened.codec.schema, call);
    check('The id', id, ID);
  }
}
