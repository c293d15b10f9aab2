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

/** A `Map` holds no more ids. */
const MAX_ITEMS = 2 ** 24;
const ROOM: Rule = [(count) => (count as number) <= MAX_ITEMS, `at most ${MAX_ITEMS}`];

const checkRoom = (count: number): void => check('The number of items', count, ROOM);

/** An iterator is the caller's code, and may write to the index, so it ends before any other work. */
function toList<T>(items: Iterable<T>): T[] {
  check('The items', items, ITERABLE);
  if (Array.isArray(items)) checkRoom(items.length);
  return [...items];
}

/** A forgiving search over a list, by one field and then by the next. */
export class SearchIndex<T, Name extends string = string> {
  readonly #schema: Schema<T>;
  readonly #settings: Settings;
  #store: Store<T>;
  #ids = new Ids();
  #nextOrder = 0;

  constructor(items: Iterable<T> = [], options: OrKept<SearchIndexOptions<T, Name>, T> = {}) {
    this.#schema = indexSchemaOf(options as SearchIndexOptions<T>);
    this.#settings = toSettings(options as SearchIndexOptions<T>);
    this.#store = new Store(this.#schema.fields);
    this.addAll(items);
  }

  /**
   * Opens what `save` made. It needs the same locale again, and for writes the options that were
   * functions.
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
   * The items, options and trees as bytes. It refuses an item with a value that JSON would change.
   *
   * @example
   * const bytes = index.save({ compact: true }); // About the size of the items' JSON.
   */
  save(options: SaveOptions = {}): Uint8Array<ArrayBuffer> {
    checkOptions('save', options, { compact: BOOLEAN });
    const ids = [...this.#ids.orders.keys()];
    return writeSnapshot(this.#settings, this.#store.compact(), ids, options.compact);
  }

  /** With a tag of its own, Vue puts no proxy around it, behind which private fields would fail. */
  get [Symbol.toStringTag](): string {
    return 'SearchIndex';
  }

  get size(): number {
    return this.#store.size;
  }

  /** The best hits, in order. An empty query finds nothing. */
  search(query: string, options: SearchOptions<T, Name> = {}): Hit<T, Name>[] {
    return runNow(search(this.#finder(), query, options)) as Hit<T, Name>[];
  }

  /** As `search`, and each hit says how its words matched and why it is below the one before. */
  explain(query: string, options: SearchOptions<T, Name> = {}): ExplainedHit<T, Name>[] {
    return runNow(explain(this.#finder(), query, options)) as ExplainedHit<T, Name>[];
  }

  /** How many hits `search` has in all. It takes the same options, and ignores the paging. */
  count(query: string, options: SearchOptions<T, Name> = {}): number {
    return runNow(count(this.#finder(), query, options));
  }

  /**
   * A whole page of results: the hits in any order, their total, and the counts of facets. An empty
   * query lists every item.
   *
   * @example
   * const { hits, total, facets } = index.find('table', {
   *   where: { brand: ['Nord', 'Sud'] },
   *   facets: ['brand', { field: 'price', ranges: [50, 100] }],
   *   sort: [{ field: 'price', order: 'asc' }],
   * });
   */
  find<const Asked extends Facets<T> = []>(
    query: string,
    options: FindOptions<T, Name, Asked> = {},
  ): FindResult<T, Name, Asked> {
    return runNow(find<T>(this.#finder(), query, options)) as FindResult<T, Name, Asked>;
  }

  /** The items in the order of insertion, as they are when the loop starts. */
  [Symbol.iterator](): IterableIterator<T> {
    const rows = this.#store.segments().flatMap((segment) => segment.rows());
    return rows
      .sort((a, b) => a.order - b.order)
      .map(({ item }) => item)
      .values();
  }

  /** Completed and corrected queries in lower case, best first. Each of them has a hit. */
  suggest(query: string, options: SuggestOptions<T, Name> = {}): string[] {
    return runNow(suggest(this.#finder(), query, options));
  }

  add(item: T): void {
    this.addAll([item]);
  }

  /** Adds every item, or throws and adds none. */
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

  /** Adds an item, or replaces the one with its id and keeps that one's place among ties. */
  upsert(item: T): void {
    this.upsertAll([item]);
  }

  /** Upserts every item, or throws and changes nothing. Of two items with one id, the later stands. */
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

  /** False if no item has this id. */
  remove(id: Id): boolean {
    requireIds(this.#schema, 'remove');
    const order = this.#ids.orders.get(id);
    if (order !== undefined) this.#store.remove(order);
    return this.#ids.orders.delete(id);
  }

  /** Removes every item, and keeps the options. */
  clear(): void {
    this.#store = new Store(this.#schema.fields);
    this.#ids = new Ids();
  }

  get(id: Id): T | undefined {
    requireIds(this.#schema, 'get');
    const order = this.#ids.orders.get(id);
    return order === undefined ? undefined : this.#store.get(order);
  }

  /** One call sees one list of segments, even if its filter writes to the index. */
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
