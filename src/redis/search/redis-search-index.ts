import { encodeId, ID, itemOf } from '../../remote/rows.js';
import { count, explain, search, suggest } from '../../search/calls.js';
import { type IndexFinder, runAwaiting } from '../../search/finder.js';
import { INDEX_RULES } from '../../search/index-schema.js';
import { find } from '../../search/page/find.js';
import type { Facets, FindOptions, FindResult } from '../../search/page/types.js';
import { requireIds } from '../../search/request.js';
import type {
  ExplainedHit,
  Hit,
  Id,
  OrKept,
  SearchIndexOptions,
  SearchOptions,
  SuggestOptions,
} from '../../search/types.js';
import { BOOLEAN, check, checkOptions, ITERABLE, type Rule } from '../../validate.js';
import { REDIS_RULES, type RedisClient, type RedisOptions } from '../connection.js';
import { partitionOf } from '../partitions.js';
import { redisFinder } from './finder.js';
import { Home } from './keyspace.js';
import { listRows } from './listing.js';
import { knowsIds, type Opened, type Options, open, reindex } from './opening.js';
import * as scripts from './scripts.js';
import type { Source } from './source.js';
import { drop } from './transitions.js';
import { Words } from './words.js';

/** The options of `RedisSearchIndex.open` and `RedisSearchIndex.reindex`. */
export interface RedisSearchIndexOptions<T, Name extends string = string>
  extends SearchIndexOptions<T, Name>,
    RedisOptions {
  /**
   * The number of parts that the index is stored in, which limits how many cluster primaries it can
   * use. It cannot be changed later. Defaults to 12.
   */
  partitions?: number | undefined;
  /** Whether `open` creates the index if it does not exist. Defaults to `true`. */
  create?: boolean | undefined;
  /**
   * Whether `open` migrates an index that an earlier release of polytrie created. With `false`, it
   * rejects with `INDEX_MISMATCH` instead. Defaults to `true`.
   */
  migrate?: boolean | undefined;
}

const MAX_PARTITIONS = 1024;
const RULES: Record<string, Rule> = {
  ...INDEX_RULES,
  ...REDIS_RULES,
  create: BOOLEAN,
  migrate: BOOLEAN,
  partitions: [
    (value) =>
      Number.isInteger(value) && (value as number) >= 1 && (value as number) <= MAX_PARTITIONS,
    `a whole number from 1 to ${MAX_PARTITIONS}`,
  ],
};

function prepare<T>(
  client: RedisClient,
  name: string,
  given: RedisSearchIndexOptions<T>,
): [Home, Options<T>] {
  checkOptions('RedisSearchIndex', given, RULES);
  const { timeoutMs, waitForReplicas, create: _create, migrate: _migrate, ...options } = given;
  return [new Home(client, name, { timeoutMs, waitForReplicas }), options];
}

/**
 * A search index that is stored in Redis, and that any number of processes can search and write.
 * Its methods match those of `SearchIndex`, but return promises. Items must be plain JSON.
 *
 * A call rejects with `TIMEOUT` if Redis does not answer in time, and with `UNAVAILABLE` if Redis
 * rejects the request or the client is closed.
 *
 * @example
 * import { RedisSearchIndex } from 'polytrie/redis';
 *
 * // `client` is an ioredis `Redis` or `Cluster`.
 * const index = await RedisSearchIndex.open(client, 'stocks', { fields: ['name'], id: 'symbol' });
 * await index.upsert({ symbol: 'MSFT', name: 'Microsoft' });
 * (await index.search('mcrsft'))[0].item.symbol; // 'MSFT'
 */
export class RedisSearchIndex<T, Name extends string = string> {
  readonly #index: Opened<T>;
  readonly #options: Options<T>;
  readonly #source: Source<T>;
  readonly #finder: IndexFinder<T>;
  readonly #exhaustiveFinder: IndexFinder<T>;

  private constructor(index: Opened<T>, options: Options<T>) {
    const { manifest, partitions, codec, ranking } = index;
    this.#index = index;
    this.#options = options;
    this.#source = { partitions, codec, words: new Words(partitions) };
    this.#finder = redisFinder(this.#source, ranking);
    const readId = knowsIds(manifest, options) ? codec.schema.readId : undefined;
    this.#exhaustiveFinder = redisFinder({ ...this.#source, isExhaustive: true, readId }, ranking);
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
   * import { RedisSearchIndex } from 'polytrie/redis';
   *
   * const writer = await RedisSearchIndex.open(client, 'books', { fields: ['title'], id: 'id' });
   * await writer.upsert({ id: 1, title: 'Emma' });
   * const reader = await RedisSearchIndex.open(client, 'books', { create: false });
   * await reader.get(1); // { id: 1, title: 'Emma' }
   */
  static async open<T = unknown, Name extends string = string>(
    client: RedisClient,
    name: string,
    options: OrKept<RedisSearchIndexOptions<T, Name>, T> = {},
  ): Promise<RedisSearchIndex<T, Name>> {
    const [home, own] = prepare(client, name, options as RedisSearchIndexOptions<T>);
    const { create = true, migrate = true } = options;
    return new RedisSearchIndex(await open(home, own, { create, migrate }), own);
  }

  /**
   * Rebuilds an index from its stored items with new options, and opens it. The options `id` and
   * `partitions` cannot change.
   */
  static async reindex<T = unknown, Name extends string = string>(
    client: RedisClient,
    name: string,
    options: OrKept<RedisSearchIndexOptions<T, Name>, T> = {},
  ): Promise<RedisSearchIndex<T, Name>> {
    const [home, own] = prepare(client, name, options as RedisSearchIndexOptions<T>);
    return new RedisSearchIndex(await reindex(home, own), own);
  }

  /** Deletes the index with this name if it exists. You do not need to know its options. */
  static async drop(client: RedisClient, name: string, options: RedisOptions = {}): Promise<void> {
    checkOptions('drop', options, REDIS_RULES);
    await drop(new Home(client, name, options));
  }

  /** Rebuilds the index from its stored items, with the options that it was opened with. */
  async reindex(): Promise<void> {
    await reindex(this.#index.home, this.#options, this.#index.manifest);
  }

  /** Returns the number of items in the index. */
  async size(): Promise<number> {
    return this.#finder.size();
  }

  /**
   * Returns the best hits, as `SearchIndex.search` does. `filter` and `where` run in your process,
   * so a condition that few items pass is slow.
   */
  async search(query: string, options: SearchOptions<T, Name> = {}): Promise<Hit<T, Name>[]> {
    return (await runAwaiting(search(this.#finder, query, options))) as Hit<T, Name>[];
  }

  /** Returns the hits with the reasons for their order, as `SearchIndex.explain` does. */
  async explain(
    query: string,
    options: SearchOptions<T, Name> = {},
  ): Promise<ExplainedHit<T, Name>[]> {
    return (await runAwaiting(explain(this.#finder, query, options))) as ExplainedHit<T, Name>[];
  }

  /** Returns the total number of hits. It fetches every hit, so it is slow for a common word. */
  async count(query: string, options: SearchOptions<T, Name> = {}): Promise<number> {
    return runAwaiting(count(this.#finder, query, options));
  }

  /**
   * Returns a page of hits with the total and the facets, as `SearchIndex.find` does. It fetches
   * every item that matches the query, regardless of `where`. For an empty query, it fetches every
   * item.
   *
   * @example
   * import { RedisSearchIndex } from 'polytrie/redis';
   *
   * const options = { fields: ['name'], id: 'name' };
   * const index = await RedisSearchIndex.open(client, 'furniture', options);
   * await index.upsert({ name: 'Oak table', brand: 'Nord' });
   * const page = await index.find('table', { facets: ['brand'] });
   * page.facets.brand; // [{ value: 'Nord', count: 1 }]
   */
  async find<const Asked extends Facets<T> = []>(
    query: string,
    options: FindOptions<T, Name, Asked> = {},
  ): Promise<FindResult<T, Name, Asked>> {
    const steps = find<T>(this.#exhaustiveFinder, query, options);
    return (await runAwaiting(steps)) as FindResult<T, Name, Asked>;
  }

  /** Iterates over the items in insertion order. It fetches them one page at a time. */
  async *[Symbol.asyncIterator](): AsyncIterableIterator<T> {
    for await (const rows of listRows(this.#source)) for (const { item } of rows) yield item;
  }

  /** Returns completed and corrected queries, as `SearchIndex.suggest` does. */
  async suggest(query: string, options: SuggestOptions<T, Name> = {}): Promise<string[]> {
    return runAwaiting(suggest(this.#finder, query, options));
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
   * Adds several items, as `add` does. It validates every item before it writes any. If Redis fails
   * partway, some items stay written. With the `id` option, the call is safe to repeat.
   */
  async addAll(items: Iterable<T>): Promise<void> {
    check('The items', items, ITERABLE);
    await this.#index.writer.write([...items], 'add');
  }

  /** Adds an item, or replaces the item that has the same id. It requires the `id` option. */
  upsert(item: T): Promise<void> {
    return this.upsertAll([item]);
  }

  /** Adds or replaces several items. If two items have the same id, the later one is kept. */
  async upsertAll(items: Iterable<T>): Promise<void> {
    requireIds(this.#index.codec.schema, 'upsert');
    check('The items', items, ITERABLE);
    await this.#index.writer.write([...items], 'upsert');
  }

  /** Removes the item with this id. Returns `false` if there is no such item. */
  async remove(id: Id): Promise<boolean> {
    const [partition, [encoded]] = this.#locate('remove', id);
    return this.#index.writer.remove(partition, encoded);
  }

  /** Returns a copy of the item with this id, or `undefined` if there is none. */
  async get(id: Id): Promise<T | undefined> {
    const [partition, args] = this.#locate('get', id);
    const json = await this.#index.partitions.read<string | null>(partition, scripts.GET, args);
    return json === null ? undefined : itemOf<T>(json);
  }

  /** Removes every item. The index and its options remain. */
  clear(): Promise<void> {
    return this.#index.partitions.clear();
  }

  /** Deletes the index and all of its Redis keys. */
  drop(): Promise<void> {
    return drop(this.#index.home);
  }

  #locate(call: string, id: Id): [partition: number, args: string[]] {
    requireIds(this.#index.codec.schema, call);
    check('The id', id, ID);
    const encoded = encodeId(id);
    return [partitionOf(encoded, this.#index.manifest.partitions), [encoded]];
  }
}
