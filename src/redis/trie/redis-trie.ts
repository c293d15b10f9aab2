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

export interface PageOptions {
  /** All by default. */
  limit?: number | undefined;
  /** The last key of the page before. */
  after?: string | undefined;
}

export interface WeightedKey<V> {
  key: string;
  value: V;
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

/** A map from strings to JSON values on Redis, which answers by prefix and in code point order. */
export class RedisTrie<V = unknown> {
  readonly #connection: Connection;
  /** By partition. */
  readonly #keys: readonly (readonly string[])[];
  readonly #writingKeys: readonly (readonly string[])[];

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

  /** Replaces the key's value and its weight. */
  async set(key: string, value: V, weight?: number): Promise<void> {
    await this.setAll([[key, value, weight]]);
  }

  /** Checks every entry before it writes any. Each entry is written whole or not at all. */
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

  async get(key: string): Promise<V | undefined> {
    const json = await this.#connection.read<string | null>(scripts.GET, this.#keysFor(key), [key]);
    return json === null ? undefined : JSON.parse(json);
  }

  async has(key: string): Promise<boolean> {
    return (await this.#connection.read(scripts.HAS, this.#keysFor(key), [key])) === 1;
  }

  async delete(key: string): Promise<boolean> {
    const partition = this.#partitionOf(key);
    const remove = (): Promise<number> => this.#write(partition, scripts.DELETE, [key]);
    return (await this.#connection.turns.take([key], remove)) === 1;
  }

  async size(): Promise<number> {
    return (await this.#readAll<number>(scripts.SIZE, [])).reduce((sum, size) => sum + size);
  }

  async clear(): Promise<void> {
    const clear = async (keys: readonly string[], partition: number): Promise<void> => {
      await this.#write(partition, scripts.CLEAR, [], keysForClearing(keys));
      await this.#connection.send(scripts.TIDY, keys, []);
    };
    await this.#connection.turns.take('all', () => allEnded(this.#writingKeys.map(clear)));
  }

  async keys(prefix = '', options: PageOptions = {}): Promise<string[]> {
    return (await this.#range('keys', prefix, options)).map(([key]) => key);
  }

  async entries(prefix = '', options: PageOptions = {}): Promise<[key: string, value: V][]> {
    return (await this.#range('entries', prefix, options)).map(([key, json]) => [
      key,
      JSON.parse(json),
    ]);
  }

  /** The longest key that the text starts with. */
  async longestPrefix(text: string): Promise<[key: string, value: V] | undefined> {
    check('The text', text, TEXT);
    const found = await this.#readAll<string[]>(scripts.LONGEST_PREFIX, [text]);
    const [longest] = found
      .filter(({ length }) => length > 0)
      .sort(([a], [b]) => b.length - a.length);
    return longest && [longest[0], JSON.parse(longest[1])];
  }

  /** The heaviest keys with this prefix, and of equal weights the first in order. */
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

  /** The keys at most `distance` edits from the word: the nearest first, and then the heaviest. */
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
