import { BOOLEAN, check, checkOptions, ITERABLE, type Rule } from '../validate.js';
import { count, explain, search, suggest } from './calls.js';
import type { Row } from './field.js';
import { searchTrees } from './find/trees.js';
import { countHolders, meanLengthOf } from './find/weighing.js';
import { type IndexFinder, runNow } from './finder.js';
import { INDEX_RULES, indexSchemaOf } from './index-schema.js';
import { checkNames } from './misspelt.js';
import { find } from './page/find.js';
import type { Facets, FindOptions, FindResult } from './page/types.js';
import { duplicateId, requireIds, scopeOf } from './request.js';
import { idOf, type Schema } from './schema.js';
import { type Settings, toOptions, toSettings } from './snapshot/settings.js';
import { readSnapshot, writeSnapshot } from './snapshot/snapshot.js';
import { Ids } from './store/ids.js';
import { Store } from './store/store.js';
import { tableOf } from './table.js';
import type {
  ExplainedHit,
  Hit,
  Id,
  OrKept,
  SaveOptions,
  SearchIndexOptions,
  SearchOptions,
  SuggestOptions,
} from './types.js';

/** The maximum size of a `Map` in V8, which limits the number of ids. */
const MAX_ITEMS = 2 ** 24;
const ROOM: Rule = [(count) => (count as number) <= MAX_ITEMS, `at most ${MAX_ITEMS}`];

const checkRoom = (count: number): void => check('The number of items', count, ROOM);

/** Copies the items before any other work, because the caller's iterator may write to the index. */
function toList<T>(items: Iterable<T>): T[] {
  check('The items', items, ITERABLE);
  if (Array.isArray(items)) checkRoom(items.length);
  return [...items];
}

/**
 * An in-memory search index for a list of strings or objects. It matches prefixes, typos and
 * abbreviations, and with a locale it also matches other forms of a word. Fields are ranked in the
 * order in which you list them.
 *
 * @example
 * import { SearchIndex } from 'polytrie';
 *
 * const assets = [
 *   { symbol: 'MSFT', name: 'Microsoft' },
 *   { symbol: 'BTC', name: 'Bitcoin' },
 * ];
 * const index = new SearchIndex(assets, { fields: ['symbol', 'name'], id: 'symbol' });
 * index.search('mcrsft')[0].item.symbol; // 'MSFT'
 */
export class SearchIndex<T, Name extends string = string> {
  readonly #schema: Schema<T>;
  readonly #settings: Settings;
  #store: Store<T>;
  #ids = new Ids();
  #nextOrder = 0;

  /**
   * Builds an index of the items. A list of strings needs no options, and a list of objects needs
   * `fields`.
   *
   * @throws `INVALID_OPTION` for an unknown or invalid option, and the errors of `addAll`.
   */
  constructor(items: Iterable<T> = [], options: OrKept<SearchIndexOptions<T, Name>, T> = {}) {
    this.#schema = indexSchemaOf(options as SearchIndexOptions<T>);
    this.#settings = toSettings(options as SearchIndexOptions<T>);
    this.#store = new Store(this.#schema.fields);
    this.addAll(items);
  }

  /**
   * Restores an index from a snapshot that `save` returned. The snapshot contains the options,
   * except for locales and functions. Always pass the same locales again. To add or update items,
   * also pass the options that were functions.
   *
   * @throws `LOCALE_MISMATCH` if the locales differ from the saved ones. Unreadable bytes cause
   * `NOT_A_SNAPSHOT`, `SNAPSHOT_TRUNCATED`, `SNAPSHOT_CORRUPT` or `SNAPSHOT_TOO_NEW`.
   *
   * @example
   * import { SearchIndex } from 'polytrie';
   * import { en } from 'polytrie/locales/en';
   *
   * const bytes = new SearchIndex(['Houses'], { locale: en }).save();
   * SearchIndex.load(bytes, { locale: en }).search('house')[0].item; // 'Houses'
   */
  static load<T = unknown, Name extends string = string>(
    bytes: Uint8Array | ArrayBuffer,
    options: OrKept<SearchIndexOptions<T, Name>, T> = {},
  ): SearchIndex<T, Name> {
    checkOptions('load', options, INDEX_RULES);
    const snapshot = readSnapshot<T>(bytes);
    const index = new SearchIndex<T>(
      [],
      toOptions(snapshot.manifest, options as SearchIndexOptions<T>),
    );
    const { fields } = index.#schema;
    index.#store = new Store(fields, snapshot.toSegment(fields));
    index.#ids = new Ids(snapshot.ids);
    index.#nextOrder = index.size;
    return index as SearchIndex<T, Name>;
  }

  /**
   * Returns a snapshot: the items, the options and the search structures as bytes. Use
   * `SearchIndex.load` to restore it.
   *
   * @throws `INVALID_ITEM` if an item contains a value that JSON cannot represent, such as a
   * `Date`.
   *
   * @example
   * import { SearchIndex } from 'polytrie';
   *
   * const bytes = new SearchIndex(['apple', 'pear']).save({ compact: true });
   * SearchIndex.load(bytes).size; // 2
   */
  save(options: SaveOptions = {}): Uint8Array<ArrayBuffer> {
    checkOptions('save', options, { compact: BOOLEAN });
    const ids = [...this.#ids.orders.keys()];
    return writeSnapshot(this.#settings, this.#store.compact(), ids, options.compact);
  }

  /** A custom tag stops Vue from wrapping the index in a proxy, which breaks private fields. */
  get [Symbol.toStringTag](): string {
    return 'SearchIndex';
  }

  /** The number of items in the index. */
  get size(): number {
    return this.#store.size;
  }

  /**
   * Returns the hits for a query, the best first. It returns at most 10 hits unless you set
   * `limit`. An empty query returns no hits.
   *
   * @throws `QUERY_TOO_LONG` if the query is longer than 4,096 characters.
   *
   * @example
   * import { SearchIndex } from 'polytrie';
   *
   * const index = new SearchIndex(['Amsterdam', 'Rotterdam', 'Utrecht']);
   * const [hit] = index.search('amst', { limit: 5 });
   * hit.item; // 'Amsterdam'
   * hit.matches; // [{ field: 'value', value: 'Amsterdam', kind: 'prefix', ranges: [[0, 4]] }]
   */
  search(query: string, options: SearchOptions<T, Name> = {}): Hit<T, Name>[] {
    return runNow(search(this.#finder(), query, options)) as Hit<T, Name>[];
  }

  /**
   * Returns the same hits as `search`, with the reasons for their order. Each hit shows how each
   * word of the query matched, and which rule ranks the hit below the previous one.
   *
   * @example
   * import { SearchIndex } from 'polytrie';
   *
   * const hits = new SearchIndex(['Parish', 'Paris']).explain('paris');
   * hits.map((hit) => hit.words[0].kind); // ['exact', 'prefix']
   * hits[1].lostOn; // 'match'
   */
  explain(query: string, options: SearchOptions<T, Name> = {}): ExplainedHit<T, Name>[] {
    return runNow(explain(this.#finder(), query, options)) as ExplainedHit<T, Name>[];
  }

  /**
   * Returns the total number of hits for a query. It accepts the options of `search`, and ignores
   * `limit` and `offset`. It visits every hit, so it is slower than `search`.
   *
   * @example
   * import { SearchIndex } from 'polytrie';
   *
   * new SearchIndex(['Oak table', 'Pine table', 'Lamp']).count('table'); // 2
   */
  count(query: string, options: SearchOptions<T, Name> = {}): number {
    return runNow(count(this.#finder(), query, options));
  }

  /**
   * Returns everything that a results page shows: one page of hits, the total, and the counts of
   * facets. The hits can be sorted by any property. An empty query matches every item.
   *
   * Unlike `search`, it includes loose matches of a word, such as typos, only if no item has a good
   * match for that word.
   *
   * @example
   * import { SearchIndex } from 'polytrie';
   *
   * const products = [
   *   { name: 'Oak table', brand: 'Nord', price: 180 },
   *   { name: 'Pine table', brand: 'Nord', price: 90 },
   * ];
   * const index = new SearchIndex(products, { fields: ['name'] });
   * const { hits, total, facets } = index.find('table', { facets: ['brand'], sort: ['price'] });
   * hits[0].item.name; // 'Pine table'
   * total; // 2
   * facets.brand; // [{ value: 'Nord', count: 2 }]
   */
  find<const Asked extends Facets<T> = []>(
    query: string,
    options: FindOptions<T, Name, Asked> = {},
  ): FindResult<T, Name, Asked> {
    return runNow(find<T>(this.#finder(), query, options)) as FindResult<T, Name, Asked>;
  }

  /** Iterates over the items in insertion order. Writes during the loop do not affect the loop. */
  [Symbol.iterator](): IterableIterator<T> {
    const rows = this.#store.segments().flatMap((segment) => segment.rows());
    return rows
      .sort((a, b) => a.order - b.order)
      .map(({ item }) => item)
      .values();
  }

  /**
   * Returns completed and corrected versions of a query, in lower case and the best first. Every
   * suggestion has at least one hit.
   *
   * @example
   * import { SearchIndex } from 'polytrie';
   *
   * new SearchIndex(['Bank of America']).suggest('bank of am'); // ['bank of america']
   */
  suggest(query: string, options: SuggestOptions<T, Name> = {}): string[] {
    return runNow(suggest(this.#finder(), query, options));
  }

  /**
   * Adds one item, which the next search can find.
   *
   * @throws `DUPLICATE_ID` if the id is taken, or `INVALID_ITEM` if the item cannot be indexed.
   *
   * @example
   * import { SearchIndex } from 'polytrie';
   *
   * const index = new SearchIndex(['apple']);
   * index.add('pear');
   * index.search('pear')[0].item; // 'pear'
   */
  add(item: T): void {
    this.addAll([item]);
  }

  /**
   * Adds several items. If it throws, no item is added.
   *
   * @throws `DUPLICATE_ID` if an id occurs twice. `INVALID_ITEM` if an item is `null`, lacks its
   * id, has an object in a field, or has a boost that is not a number.
   *
   * @example
   * import { SearchIndex } from 'polytrie';
   *
   * const index = new SearchIndex(['apple']);
   * index.addAll(['pear', 'plum']);
   * index.size; // 3
   */
  addAll(items: Iterable<T>): void {
    const schema = this.#schema;
    const list = toList(items);
    checkRoom(this.size + list.length);
    const table = tableOf(schema.fields.length, list.length, (index) =>
      schema.rowOf(list[index], this.#nextOrder++, index),
    );
    const ids = new Set<Id>();
    for (let index = 0; schema.readId && index < list.length; index++) {
      const id = idOf(schema, list[index], index);
      if (ids.has(id) || this.#ids.orders.has(id)) throw duplicateId(id);
      ids.add(id);
    }
    checkNames(schema, list);
    this.#store.insert(table);
    let row = 0;
    for (const id of ids) this.#ids.orders.set(id, table.orderOf(row++));
  }

  /**
   * Adds an item, or replaces the item that has the same id. A replaced item keeps its place in the
   * insertion order. Call this method after you change an item, so that it is indexed again.
   *
   * @throws `INVALID_OPTION` if the index has no `id` option.
   *
   * @example
   * import { SearchIndex } from 'polytrie';
   *
   * const index = new SearchIndex([{ id: 1, name: 'Lamp' }], { fields: ['name'], id: 'id' });
   * index.upsert({ id: 1, name: 'Desk lamp' });
   * [...index]; // [{ id: 1, name: 'Desk lamp' }]
   */
  upsert(item: T): void {
    this.upsertAll([item]);
  }

  /**
   * Adds or replaces several items, as `upsert` does. If two items have the same id, the later one
   * is kept. If it throws, the index is unchanged.
   *
   * @example
   * import { SearchIndex } from 'polytrie';
   *
   * const index = new SearchIndex([{ id: 1, name: 'Lamp' }], { fields: ['name'], id: 'id' });
   * index.upsertAll([{ id: 1, name: 'Desk lamp' }, { id: 2, name: 'Desk' }]);
   * index.size; // 2
   */
  upsertAll(items: Iterable<T>): void {
    const schema = this.#schema;
    requireIds(schema, 'upsert');
    const list = toList(items);
    const { orders } = this.#ids;
    const firstOrder = this.#nextOrder;
    const rows = new Map<Id, Row<T>>();
    for (const [index, item] of list.entries()) {
      const id = idOf(schema, item, index);
      const order = orders.get(id) ?? rows.get(id)?.order ?? this.#nextOrder++;
      rows.set(id, schema.rowOf(item, order, index));
    }
    checkRoom(this.size + this.#nextOrder - firstOrder);
    checkNames(schema, list);
    this.#store.put([...rows.values()]);
    for (const [id, { order }] of rows) orders.set(id, order);
  }

  /**
   * Removes the item with this id. Returns `false` if there is no such item.
   *
   * @throws `INVALID_OPTION` if the index has no `id` option.
   *
   * @example
   * import { SearchIndex } from 'polytrie';
   *
   * const index = new SearchIndex([{ id: 1, name: 'Lamp' }], { fields: ['name'], id: 'id' });
   * index.remove(1); // true
   * index.remove(1); // false
   */
  remove(id: Id): boolean {
    requireIds(this.#schema, 'remove');
    const order = this.#ids.orders.get(id);
    if (order !== undefined) this.#store.remove(order);
    return this.#ids.orders.delete(id);
  }

  /**
   * Removes every item. The index keeps its options.
   *
   * @example
   * import { SearchIndex } from 'polytrie';
   *
   * const index = new SearchIndex(['apple', 'pear']);
   * index.clear();
   * index.size; // 0
   */
  clear(): void {
    this.#store = new Store(this.#schema.fields);
    this.#ids = new Ids();
  }

  /**
   * Returns the item with this id, or `undefined` if there is none.
   *
   * @throws `INVALID_OPTION` if the index has no `id` option.
   *
   * @example
   * import { SearchIndex } from 'polytrie';
   *
   * const index = new SearchIndex([{ id: 1, name: 'Lamp' }], { fields: ['name'], id: 'id' });
   * index.get(1); // { id: 1, name: 'Lamp' }
   */
  get(id: Id): T | undefined {
    requireIds(this.#schema, 'get');
    const order = this.#ids.orders.get(id);
    return order === undefined ? undefined : this.#store.get(order);
  }

  /** Captures the current segments, so that a filter that writes does not change a call's list. */
  #finder(): IndexFinder<T> {
    const segments = this.#store.segments();
    return {
      scopeOf: (options) => scopeOf(this.#schema.fields, options),
      size: () => this.size,
      items: this,
      ranking: this.#settings.ranking ?? 'auto',
      count: (one) => countHolders(one, segments),
      meanLengths: () => this.#schema.fields.map(({ index }) => meanLengthOf(index, segments)),
      propose: (one) => searchTrees(one, segments),
    };
  }
}
