import { toPairs } from '../../arrays.js';
import { PolytrieError } from '../../errors.js';
import { checkStorable } from '../../search/snapshot/storable.js';
import { compareCodePoints } from '../../trie/order.js';
import type { NearKey } from '../../trie/trie.js';
import {
  check,
  checkedEntries,
  checkOptions,
  describe,
  isString,
  LIMIT,
  type Rule,
} from '../../validate.js';
import { Connection, REDIS_RULES, type RedisClient, type RedisOptions } from '../connection.js';
import {
  allEnded,
  DEFAULT_PARTITIONS,
  partitionOf,
  partitionPrefixes,
  sendByPartition,
} from '../partitions.js';
import { descending } from '../sortable.js';
import { keysForClearing } from '../tickets.js';
import * as scripts from './scripts.js';

/** The paging options of `RedisTrie.keys` and `RedisTrie.entries`. */
export interface PageOptions {
  /** The maximum number of keys. By default, `keys` and `entries` return all of them. */
  limit?: number | undefined;
  /** Returns only the keys after this one. Pass the last key of the previous page. */
  after?: string | undefined;
}

/** One result of `RedisTrie.complete`. */
export interface WeightedKey<V> {
  /** The key that starts with the prefix. */
  key: string;
  /** The value of the key. */
  value: V;
  /** The weight of the key. */
  weight: number;
}

type Row = [key: string, json: string, weight: string, distance: number];

const PAGE_LENGTH = 1000;
const DEFAULT_COMPLETIONS = 10;
const MAX_NEAR_LENGTH = 64;

/** UTF-8 has no form for half a character, so two such keys would become one. */
const TEXT: Rule = [
  (value) => isString(value) && !/\p{Surrogate}/u.test(value),
  'a string without half of a surrogate pair',
];
const WEIGHT: Rule = [
  (value) => Number.isFinite(value) && (value as number) >= 0,
  'a number, 0 or more',
];
const DISTANCE: Rule = [(value) => value === 0 || value === 1 || value === 2, '0, 1 or 2'];
const NEAR_WORD: Rule = [
  (value) => (value as string).length <= MAX_NEAR_LENGTH,
  `at most ${MAX_NEAR_LENGTH} characters long`,
];

const byWeight = ([key, , weight]: Row, [other, , otherWeight]: Row): number =>
  Number(otherWeight) - Number(weight) || compareCodePoints(key, other);

/**
 * A map from strings to JSON values that is stored in Redis, with lookups by prefix and by edit
 * distance. Keys are compared exactly, and are listed in code point order.
 *
 * @example
 * import { RedisTrie } from 'polytrie/redis';
 *
 * // `client` is an ioredis `Redis` or `Cluster`.
 * const words = new RedisTrie(client, 'nouns');
 * await words.setAll([['car', 1], ['cart', 2], ['dog', 3]]);
 * await words.keys('car'); // ['car', 'cart']
 * await words.longestPrefix('cartoon'); // ['cart', 2]
 */
export class RedisTrie<V = unknown> {
  readonly #connection: Connection;
  /** By partition. */
  readonly #keys: readonly (readonly string[])[];
  readonly #writingKeys: readonly (readonly string[])[];

  /**
   * Creates a handle for the trie with this name. Processes that use the same name share its keys.
   */
  constructor(client: RedisClient, name: string, options: RedisOptions = {}) {
    checkOptions('RedisTrie', options, REDIS_RULES);
    const prefixes = partitionPrefixes('trie', name, DEFAULT_PARTITIONS);
    this.#connection = new Connection(client, prefixes[0], options, {
      layout: (version) =>
        new PolytrieError(
          'LAYOUT_TOO_NEW',
          `The trie ${describe(name)} has layout ${describe(version)}, and this polytrie reads ${scripts.TRIE_LAYOUT}. Upgrade polytrie.`,
        ),
    });
    [this.#keys, this.#writingKeys] = [scripts.TRIE_KEYS, scripts.WRITING_KEYS].map((keys) =>
      prefixes.map((prefix) => keys.map((key) => prefix + key)),
    );
  }

  /** Sets the value and the weight of a key. The weight must be 0 or more, and defaults to 0. */
  async set(key: string, value: V, weight?: number): Promise<void> {
    await this.setAll([[key, value, weight]]);
  }

  /**
   * Sets several keys. It validates every entry before it writes any, and writes each entry
   * atomically.
   */
  async setAll(
    entries: Iterable<readonly [key: string, value: V, weight?: number | undefined]>,
  ): Promise<void> {
    const ready = Array.from(checkedEntries(entries, 'A key', TEXT), ([key, value, weight = 0]) => {
      check('A weight', weight, WEIGHT);
      checkStorable(value, `The value of ${describe(key)}`, 'value');
      const args = [key, JSON.stringify(value), weight > 0 ? descending(weight) + weight : ''];
      return [partitionOf(key, this.#keys.length), args] as const;
    });
    await this.#connection.turns.take(
      ready.map(([, [key]]) => key),
      () => sendByPartition(ready, (partition, args) => this.#write(partition, scripts.SET, args)),
    );
  }

  /** Returns the value for a key, or `undefined` if there is none. */
  async get(key: string): Promise<V | undefined> {
    const json = await this.#connection.read<string | null>(scripts.GET, this.#keysFor(key), [key]);
    return json === null ? undefined : JSON.parse(json);
  }

  /** Returns whether the trie contains exactly this key. */
  async has(key: string): Promise<boolean> {
    return (await this.#connection.read(scripts.HAS, this.#keysFor(key), [key])) === 1;
  }

  /** Removes a key. Returns `false` if there is no such key. */
  async delete(key: string): Promise<boolean> {
    const partition = this.#partitionOf(key);
    const remove = (): Promise<number> => this.#write(partition, scripts.DELETE, [key]);
    return (await this.#connection.turns.take([key], remove)) === 1;
  }

  /** Returns the number of keys. */
  async size(): Promise<number> {
    return (await this.#readAll<number>(scripts.SIZE, [])).reduce((sum, size) => sum + size);
  }

  /** Removes every key. */
  async clear(): Promise<void> {
    const clear = async (keys: readonly string[], partition: number): Promise<void> => {
      await this.#write(partition, scripts.CLEAR, [], keysForClearing(keys));
      await this.#connection.send(scripts.TIDY, keys, []);
    };
    await this.#connection.turns.take('all', () => allEnded(this.#writingKeys.map(clear)));
  }

  /** Returns the keys that start with the prefix, in code point order. */
  async keys(prefix = '', options: PageOptions = {}): Promise<string[]> {
    return (await this.#range('keys', prefix, options)).map(([key]) => key);
  }

  /** Returns the `[key, value]` pairs whose keys start with the prefix, in code point order. */
  async entries(prefix = '', options: PageOptions = {}): Promise<[key: string, value: V][]> {
    return (await this.#range('entries', prefix, options)).map(([key, json]) => [
      key,
      JSON.parse(json),
    ]);
  }

  /**
   * Returns the longest key that the text starts with and its value, or `undefined` if there is
   * none.
   */
  async longestPrefix(text: string): Promise<[key: string, value: V] | undefined> {
    check('The text', text, TEXT);
    const found = await this.#readAll<string[]>(scripts.LONGEST_PREFIX, [text]);
    const [longest] = found
      .filter(({ length }) => length > 0)
      .sort(([a], [b]) => b.length - a.length);
    return longest && [longest[0], JSON.parse(longest[1])];
  }

  /**
   * Returns the keys that start with the prefix, the highest weight first. Equal weights are in
   * code point order. `limit` defaults to 10.
   *
   * @example
   * import { RedisTrie } from 'polytrie/redis';
   *
   * const cities = new RedisTrie(client, 'towns');
   * await cities.setAll([['salem', 'US', 180], ['salzburg', 'AT', 155]]);
   * await cities.complete('sal', { limit: 1 }); // [{ key: 'salem', value: 'US', weight: 180 }]
   */
  async complete(
    prefix: string,
    options: Pick<PageOptions, 'limit'> = {},
  ): Promise<WeightedKey<V>[]> {
    check('The prefix', prefix, TEXT);
    checkOptions('complete', options, { limit: LIMIT });
    const { limit = DEFAULT_COMPLETIONS } = options;
    const rows = await this.#readAll<Row[]>(scripts.COMPLETE, [prefix, Math.min(limit, 2 ** 31)]);
    return rows
      .flat()
      .sort(byWeight)
      .slice(0, limit)
      .map(([key, json, weight]) => ({ key, value: JSON.parse(json), weight: Number(weight) }));
  }

  /**
   * Returns the keys that are at most `distance` edits from the word. The nearest come first, and
   * then those with the highest weight.
   *
   * @throws `INVALID_ARGUMENT` if the distance is not 0, 1 or 2, or the word has more than 64
   * characters.
   */
  async within(word: string, distance: number): Promise<NearKey<V>[]> {
    check('The word', word, TEXT);
    check('The word', word, NEAR_WORD);
    check('The distance', distance, DISTANCE);
    const rows: Row[] = [];
    const walk = async (keys: readonly string[], from: string): Promise<void> => {
      const [[last], found] = await this.#connection.read<[string[], Row[]]>(scripts.WITHIN, keys, [
        word,
        distance,
        from,
      ]);
      rows.push(...found);
      if (last !== undefined) await walk(keys, `(${last}`);
    };
    await Promise.all(this.#keys.map((keys) => walk(keys, '-')));
    return rows
      .sort((a, b) => a[3] - b[3] || byWeight(a, b))
      .map(([key, json, , edits]) => ({ key, value: JSON.parse(json), distance: edits }));
  }

  /** Merges a page from each partition. It holds only as far as the first of them that was cut short. */
  async #range(
    call: 'keys' | 'entries',
    prefix: string,
    options: PageOptions,
  ): Promise<[string, string][]> {
    check('The prefix', prefix, TEXT);
    checkOptions(call, options, { limit: LIMIT, after: TEXT });
    const { limit = Infinity } = options;
    const found: [string, string][] = [];
    for (let { after } = options; found.length < limit; ) {
      const count = Math.min(limit - found.length, PAGE_LENGTH);
      const from =
        after !== undefined && compareCodePoints(after, prefix) >= 0 ? `(${after}` : `[${prefix}`;
      const pages = await this.#readAll<string[]>(scripts.RANGE, [
        from,
        prefix,
        count,
        Number(call === 'entries'),
      ]);
      [after] = pages
        .flatMap((page) => (page.length === 2 * count ? page[page.length - 2] : []))
        .sort(compareCodePoints);
      const pairs = pages.flatMap(toPairs);
      for (const pair of pairs.sort(([a], [b]) => compareCodePoints(a, b))) {
        if (after === undefined || compareCodePoints(pair[0], after) <= 0) found.push(pair);
      }
      if (after === undefined) break;
    }
    return found.slice(0, limit);
  }

  #partitionOf(key: string): number {
    check('The key', key, TEXT);
    return partitionOf(key, this.#keys.length);
  }

  #keysFor(key: string): readonly string[] {
    return this.#keys[this.#partitionOf(key)];
  }

  #write(
    partition: number,
    script: string,
    args: readonly string[],
    keys = this.#writingKeys[partition],
  ): Promise<number> {
    return this.#connection.writeWithTicket(
      [scripts.TAKE_TICKET, this.#writingKeys[partition], []],
      [script, keys, args],
    );
  }

  #readAll<Reply>(script: string, args: readonly (string | number)[]): Promise<Reply[]> {
    return Promise.all(this.#keys.map((keys) => this.#connection.read<Reply>(script, keys, args)));
  }
}
