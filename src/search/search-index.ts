import { PolytrieError } from '../errors.js';
import {
  BOOLEAN,
  COUNT,
  check,
  checkOptions,
  checkQuery,
  describe,
  FUNCTION,
  ITERABLE,
  LIMIT,
  OBJECT,
  type Rule,
} from '../validate.js';
import type { Finds } from './cut-query.js';
import { toExplainedHit } from './present/explanation.js';
import { toHit } from './present/hits.js';
import { toSuggestion } from './present/suggestion.js';
import { parseQuery } from './query.js';
import { rank } from './rank/rank.js';
import type { Ranked } from './rank/ranking.js';
import { FIELDS, type FieldSchema, INDEX_RULES, Schema } from './schema.js';
import { type Settings, toOptions, toSettings } from './snapshot/settings.js';
import { Snapshot, writeSnapshot } from './snapshot/snapshot.js';
import { Ids } from './store/ids.js';
import { Store } from './store/store.js';
import { tableOf } from './store/table.js';
import type { Top } from './top.js';
import type {
  ExplainedHit,
  Hit,
  Id,
  QueryOptions,
  SearchIndexOptions,
  SearchOptions,
  SuggestOptions,
} from './types.js';
import { compileWhere } from './where.js';

const DEFAULT_LIMIT = 10;
/** Many hits can give one suggestion. `suggest` reads this many per suggestion, at most. */
const HITS_PER_SUGGESTION = [4, 100];

const SUGGEST_RULES: Record<string, Rule> = {
  limit: LIMIT,
  fields: FIELDS,
  filter: FUNCTION,
  where: OBJECT,
};
const SEARCH_RULES: Record<string, Rule> = {
  ...SUGGEST_RULES,
  offset: COUNT,
  match: [(value) => ['most', 'all', 'any'].includes(value as string), '"most", "all" or "any"'],
  syntax: BOOLEAN,
};

/** A forgiving search over a list, by one field and then by the next. */
export class SearchIndex<T, Name extends string = string> {
  readonly #schema: Schema<T>;
  readonly #settings: Settings;
  #store: Store<T>;
  #ids = new Ids();
  #nextOrder = 0;

  constructor(items: Iterable<T> = [], options: SearchIndexOptions<T, Name> = {}) {
    this.#schema = new Schema(options as SearchIndexOptions<T>);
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
    options: SearchIndexOptions<T, Name> = {},
  ): SearchIndex<T, Name> {
    checkOptions('load', options, INDEX_RULES);
    const snapshot = new Snapshot<T>(bytes);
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

  /** The items, options and trees as bytes. It refuses an item that JSON would change. */
  save(): Uint8Array<ArrayBuffer> {
    return writeSnapshot(this.#settings, this.#store.compact(), [...this.#ids.orders.keys()]);
  }

  get size(): number {
    return this.#store.size;
  }

  /** The best hits, in order. An empty query finds nothing. */
  search(query: string, options: SearchOptions<T, Name> = {}): Hit<T, Name>[] {
    checkOptions('search', options, SEARCH_RULES);
    const { limit = DEFAULT_LIMIT, offset = 0 } = options;
    const ranked = this.#rank(query, options, offset + limit).sorted();
    return ranked.slice(offset).map(toHit) as Hit<T, Name>[];
  }

  /** As `search`, and each hit says how its words matched and why it is below the one before. */
  explain(query: string, options: SearchOptions<T, Name> = {}): ExplainedHit<T, Name>[] {
    checkOptions('explain', options, SEARCH_RULES);
    const { limit = DEFAULT_LIMIT, offset = 0 } = options;
    const ranked = this.#rank(query, options, offset + limit).sorted();
    const hits = ranked
      .slice(offset)
      .map((one, at) => toExplainedHit(one, ranked[offset + at - 1]));
    return hits as ExplainedHit<T, Name>[];
  }

  /** How many hits `search` has in all. It takes the same options, and ignores the paging. */
  count(query: string, options: SearchOptions<T, Name> = {}): number {
    checkOptions('count', options, SEARCH_RULES);
    return this.#rank(query, options, Infinity).size;
  }

  /** Completed and corrected queries in lower case, best first. Each of them has a hit. */
  suggest(query: string, options: SuggestOptions<T, Name> = {}): string[] {
    checkOptions('suggest', options, SUGGEST_RULES);
    const { limit = DEFAULT_LIMIT } = options;
    let suggestions: string[] = [];
    for (const times of HITS_PER_SUGGESTION) {
      const ranked = this.#rank(query, options, limit * times).sorted();
      suggestions = [...new Set(ranked.map((hit) => toSuggestion(hit, query.endsWith(' '))))];
      if (suggestions.length >= limit || ranked.length < limit * times) break;
    }
    return suggestions.slice(0, limit);
  }

  add(item: T): void {
    this.addAll([item]);
  }

  /** Adds every item, or throws and adds none. */
  addAll(items: Iterable<T>): void {
    check('The items', items, ITERABLE);
    const schema = this.#schema;
    // An iterator is the caller's code, and may write to this index before it is done.
    const list = [...items];
    const table = tableOf(schema.fields.length, list.length, (index) =>
      schema.rowOf(list[index], this.#nextOrder++, index),
    );
    const ids = new Set<Id>();
    for (let index = 0; schema.hasIds && index < list.length; index++) {
      const id = schema.idOf(list[index], index);
      if (ids.has(id) || this.#ids.orders.has(id)) {
        throw new PolytrieError(
          'DUPLICATE_ID',
          `Duplicate id ${describe(id)}. Make the ids unique, or use upsert to replace an item.`,
        );
      }
      ids.add(id);
    }
    this.#store.insert(table);
    let row = 0;
    for (const id of ids) this.#ids.orders.set(id, table.orderOf(row++));
  }

  /** Adds an item, or replaces the one with its id and keeps that one's place among ties. */
  upsert(item: T): void {
    this.#requireIds('upsert');
    const order = this.#ids.orders.get(this.#schema.idOf(item));
    if (order === undefined) this.add(item);
    else this.#store.replace(this.#schema.rowOf(item, order));
  }

  /** False if no item has this id. */
  remove(id: Id): boolean {
    this.#requireIds('remove');
    const order = this.#ids.orders.get(id);
    if (order !== undefined) this.#store.remove(order);
    return this.#ids.orders.delete(id);
  }

  get(id: Id): T | undefined {
    this.#requireIds('get');
    const order = this.#ids.orders.get(id);
    return order === undefined ? undefined : this.#store.get(order);
  }

  #requireIds(call: string): void {
    if (this.#schema.hasIds) return;
    throw new PolytrieError('INVALID_OPTION', `${call} needs an index made with the option "id".`);
  }

  #rank(text: string, options: QueryOptions<T, Name>, capacity: number): Top<Ranked<T>> {
    checkQuery(text);
    const { match = 'most', syntax = false, filter, where } = options;
    const fields = this.#fieldsNamed(options.fields);
    const holds = where && compileWhere(where);
    const scope = {
      segments: this.#store.segments(),
      fields,
      filter: holds ? (item: T) => holds(item) && (!filter || filter(item)) : filter,
    };
    const finds: Finds = (words) =>
      rank({ words, required: [], excluded: [] }, scope, 'some', 1).size > 0;
    return rank(parseQuery(text, fields, { syntax, match }, finds), scope, match, capacity);
  }

  #fieldsNamed(names: readonly string[] | undefined): readonly FieldSchema[] {
    const { fields } = this.#schema;
    if (!names) return fields;
    const known = fields.map(({ name }) => name);
    const isKnown: Rule = [(name) => known.includes(name as string), `one of ${known.join(', ')}`];
    for (const name of names) check('Each of "fields"', name, isKnown, 'INVALID_OPTION');
    return fields.filter(({ name }) => names.includes(name));
  }
}
