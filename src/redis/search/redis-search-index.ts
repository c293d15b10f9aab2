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

export interface RedisSearchIndexOptions<T, Name extends string = string>
  extends SearchIndexOptions<T, Name>,
    RedisOptions {
  /** How many parts the index is kept in, and so the most primaries that it can use. 12 by default. */
  partitions?: number | undefined;
  /** Whether `open` makes an index that is not there. On by default. */
  create?: boolean | undefined;
  /** Whether `open` migrates an index that an earlier release of polytrie made. On by default. */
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

/** A `SearchIndex` that lives on Redis, and that any number of processes search and write. */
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

  /** Opens the index of this name, or makes it. Without `fields`, it takes the stored options. */
  static async open<T = unknown, Name extends string = string>(
    client: RedisClient,
    name: string,
    options: OrKept<RedisSearchIndexOptions<T, Name>, T> = {},
  ): Promise<RedisSearchIndex<T, Name>> {
    const [home, own] = prepare(client, name, options as RedisSearchIndexOptions<T>);
    const { create = true, migrate = true } = options;
    return new RedisSearchIndex(await open(home, own, { create, migrate }), own);
  }

  /** Rebuilds an index from its stored items with these options, and opens it. */
  static async reindex<T = unknown, Name extends string = string>(
    client: RedisClient,
    name: string,
    options: OrKept<RedisSearchIndexOptions<T, Name>, T> = {},
  ): Promise<RedisSearchIndex<T, Name>> {
    const [home, own] = prepare(client, name, options as RedisSearchIndexOptions<T>);
    return new RedisSearchIndex(await reindex(home, own), own);
  }

  /** Removes an index whatever its options, if there is one. */
  static async drop(client: RedisClient, name: string, options: RedisOptions = {}): Promise<void> {
    checkOptions('drop', options, REDIS_RULES);
    await drop(new Home(client, name, options));
  }

  /** Rebuilds it with the options that this one was opened with. */
  async reindex(): Promise<void> {
    await reindex(this.#index.home, this.#options, this.#index.manifest);
  }

  async size(): Promise<number> {
    return this.#finder.size();
  }

  async search(query: string, options: SearchOptions<T, Name> = {}): Promise<Hit<T, Name>[]> {
    return (await runAwaiting(search(this.#finder, query, options))) as Hit<T, Name>[];
  }

  async explain(
    query: string,
    options: SearchOptions<T, Name> = {},
  ): Promise<ExplainedHit<T, Name>[]> {
    return (await runAwaiting(explain(this.#finder, query, options))) as ExplainedHit<T, Name>[];
  }

  /** It fetches every hit to count it. */
  async count(query: string, options: SearchOptions<T, Name> = {}): Promise<number> {
    return runAwaiting(count(this.#finder, query, options));
  }

  /**
   * A page of hits with its total and its facets, as from `SearchIndex`. It fetches every item that
   * matches the query, whatever `where` says, and for an empty query every item.
   */
  async find<const Asked extends Facets<T> = []>(
    query: string,
    options: FindOptions<T, Name, Asked> = {},
  ): Promise<FindResult<T, Name, Asked>> {
    const steps = find<T>(this.#exhaustiveFinder, query, options);
    return (await runAwaiting(steps)) as FindResult<T, Name, Asked>;
  }

  /** The items in the order of insertion, each once. They are fetched a page at a time. */
  async *[Symbol.asyncIterator](): AsyncIterableIterator<T> {
    for await (const rows of listRows(this.#source)) for (const { item } of rows) yield item;
  }

  async suggest(query: string, options: SuggestOptions<T, Name> = {}): Promise<string[]> {
    return runAwaiting(suggest(this.#finder, query, options));
  }

  add(item: T): Promise<void> {
    return this.addAll([item]);
  }

  /** Checks every item before it writes any. An item that is there already, unchanged, is no duplicate. */
  async addAll(items: Iterable<T>): Promise<void> {
    check('The items', items, ITERABLE);
    await this.#index.writer.write([...items], 'add');
  }

  upsert(item: T): Promise<void> {
    return this.upsertAll([item]);
  }

  /** Of two items with one id, the later stands. */
  async upsertAll(items: Iterable<T>): Promise<void> {
    requireIds(this.#index.codec.schema, 'upsert');
    check('The items', items, ITERABLE);
    await this.#index.writer.write([...items], 'upsert');
  }

  /** False if no item has this id. */
  async remove(id: Id): Promise<boolean> {
    const [partition, [encoded]] = this.#locate('remove', id);
    return this.#index.writer.remove(partition, encoded);
  }

  async get(id: Id): Promise<T | undefined> {
    const [partition, args] = this.#locate('get', id);
    const json = await this.#index.partitions.read<string | null>(partition, scripts.GET, args);
    return json === null ? undefined : itemOf<T>(json);
  }

  /** Removes every item, and keeps the index. */
  clear(): Promise<void> {
    return this.#index.partitions.clear();
  }

  /** Removes the index, and all of its keys. */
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
