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

export interface OpenSearchIndexOptions<T, Name extends string = string>
  extends SearchIndexOptions<T, Name>,
    OpenSearchOptions {
  /** The paths that `where`, `facets`, `sort` and `distinct` may name. None by default. */
  filterable?: readonly FieldPath<T>[] | Kept<string> | undefined;
  /** How many primary shards the index has. 1 by default. */
  shards?: number | undefined;
  /** How many replicas each shard of a new index has. By default one, if there is a second node. */
  replicas?: number | undefined;
  /** Whether `open` makes an index that is not there. On by default. */
  create?: boolean | undefined;
  /** Whether `open` migrates an index that an earlier release of polytrie made. On by default. */
  migrate?: boolean | undefined;
}

export interface LoadOptions {
  /** Is told how many items have been written so far. */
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

/** A `SearchIndex` that lives on OpenSearch, and that any number of processes search and write. */
export class OpenSearchIndex<T, Name extends string = string> {
  readonly #index: Follower<T>;
  readonly #writer: Writer<T>;

  private constructor(index: Follower<T>) {
    this.#index = index;
    this.#writer = new Writer(index);
  }

  /** Opens the index of this name, or makes it. Without `fields`, it takes the stored options. */
  static async open<T = unknown, Name extends string = string>(
    client: OpenSearchClient,
    name: string,
    options: OrKept<OpenSearchIndexOptions<T, Name>, T> = {},
  ): Promise<OpenSearchIndex<T, Name>> {
    const [home, own] = prepare(client, name, options as OpenSearchIndexOptions<T>);
    const { create = true, migrate = true } = options;
    return new OpenSearchIndex(new Follower(home, own, await open(home, own, { create, migrate })));
  }

  /** Rebuilds an index from its stored items with these options, while it serves, and opens it. */
  static async reindex<T = unknown, Name extends string = string>(
    client: OpenSearchClient,
    name: string,
    options: OrKept<OpenSearchIndexOptions<T, Name>, T> = {},
  ): Promise<OpenSearchIndex<T, Name>> {
    const [home, own] = prepare(client, name, options as OpenSearchIndexOptions<T>);
    return new OpenSearchIndex(new Follower(home, own, await reindex(home, own)));
  }

  /** Removes an index whatever its options, if there is one. */
  static async drop(
    client: OpenSearchClient,
    name: string,
    options: OpenSearchOptions = {},
  ): Promise<void> {
    checkOptions('drop', options, { timeoutMs: TIMEOUT });
    await new Home(client, name, options).drop();
  }

  /** Rebuilds it with the options that this one was opened with. */
  async reindex(): Promise<void> {
    await reindex(this.#index.home, this.#index.options, true);
  }

  size(): Promise<number> {
    return this.#read(sizeOf);
  }

  async search(query: string, options: SearchOptions<T, Name> = {}): Promise<Hit<T, Name>[]> {
    return (await this.#read((source) => search(source, query, options))) as Hit<T, Name>[];
  }

  async explain(
    query: string,
    options: SearchOptions<T, Name> = {},
  ): Promise<ExplainedHit<T, Name>[]> {
    const hits = await this.#read((source) => explain(source, query, options));
    return hits as ExplainedHit<T, Name>[];
  }

  count(query: string, options: SearchOptions<T, Name> = {}): Promise<number> {
    return this.#read((source) => count(source, query, options));
  }

  /** A page of hits with its total and its facets. The properties that it names must be `filterable`. */
  async find<const Asked extends Facets<T> = []>(
    query: string,
    options: FindOptions<T, Name, Asked> = {},
  ): Promise<FindResult<T, Name, Asked>> {
    const result = await this.#read((source) => find<T>(source, query, options));
    return result as FindResult<T, Name, Asked>;
  }

  suggest(query: string, options: SuggestOptions<T, Name> = {}): Promise<string[]> {
    return this.#read((source) => suggest(source, query, options));
  }

  /** The items in the order of insertion, each once. They are fetched a page at a time. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return listItems(this.#index);
  }

  add(item: T): Promise<void> {
    return this.addAll([item]);
  }

  /**
   * Checks every item of an array before it writes any, and takes other iterables a batch at a time.
   * An item that is there already, unchanged, is no duplicate.
   */
  addAll(items: Iterable<T> | AsyncIterable<T>, options: LoadOptions = {}): Promise<void> {
    return this.#load('add', items, options);
  }

  upsert(item: T): Promise<void> {
    return this.upsertAll([item]);
  }

  /** Of two items with one id, the later stands. */
  upsertAll(items: Iterable<T> | AsyncIterable<T>, options: LoadOptions = {}): Promise<void> {
    return this.#load('upsert', items, options);
  }

  /** False if no item has this id. */
  async remove(id: Id): Promise<boolean> {
    this.#checkId('remove', id);
    return this.#writer.remove(id);
  }

  async get(id: Id): Promise<T | undefined> {
    this.#checkId('get', id);
    return getItem(this.#index, keyOf(id));
  }

  /** Removes every item, and keeps the index. */
  clear(): Promise<void> {
    const { home, options } = this.#index;
    return home.turns.take('all', () => clear(home, options));
  }

  /** Removes the index with its aliases. */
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
