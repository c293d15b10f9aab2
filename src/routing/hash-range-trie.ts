import { countWhile } from '../arrays.js';
import { PolytrieError } from '../errors.js';
import { Trie } from '../trie/trie.js';
import {
  check,
  checkedEntries,
  describe,
  ITERABLE,
  isString,
  OBJECT,
  type Rule,
} from '../validate.js';

/**
 * Ranges with their servers, as `[range, server]` pairs or as an object such as `{ '00-7f': 'a' }`.
 */
export type HashRanges<Server> =
  Iterable<readonly [range: string, server: Server]> | Readonly<Record<string, Server>>;

/** From one hash to another, both included. A short bound stands for every hash that starts with it. */
interface HashRange<Server> {
  readonly from: string;
  readonly to: string;
  readonly server: Server;
}

/** Enough for SHA-512. */
const MAX_DIGITS = 128;
/** A double has 13 hex digits after its point. */
const FRACTION_DIGITS = 13;

const HEX: Rule = [
  (value) => isString(value) && value.length <= MAX_DIGITS && /^[\da-f]+$/i.test(value),
  `1 to ${MAX_DIGITS} hex digits`,
];
const RANGE: Rule = [
  (value) => isString(value) && value.split('-').length <= 2 && value.split('-').every(HEX[0]),
  'a range of hex digits, such as "00-7f"',
];
const OFFSET: Rule = [
  (value) => HEX[0](value) || (typeof value === 'number' && value >= 0 && value < 1),
  'a share of the hash space from 0 to below 1, such as 0.5, or hex digits, such as "80"',
];

const toNumber = (hex: string, digits: number, filler: string): bigint =>
  BigInt(`0x${hex.padEnd(digits, filler)}`);
const toHex = (number: bigint, digits: number): string => number.toString(16).padStart(digits, '0');
const sizeOf = (digits: number): bigint => 1n << BigInt(4 * digits);

/**
 * Maps ranges of hexadecimal hashes to servers. A range includes both of its bounds, and a bound
 * stands for every hash that starts with it.
 *
 * @example
 * import { HashRangeTrie } from 'polytrie/routing';
 *
 * const ranges = new HashRangeTrie({ '00-7f': 'a', '80-bf': 'b' });
 * ranges.get('3fa2'); // 'a'
 * ranges.gaps(); // ['c0-ff']
 */
export class HashRangeTrie<Server = string> {
  readonly #prefixes = new Trie<HashRange<Server>>();
  readonly #servers = new Set<Server>();
  /** The prefixes in order, until a write. */
  #sorted: [string, HashRange<Server>][] | undefined;
  /** The length of the longest bound. */
  #digits = 1;

  /**
   * Creates a trie with these ranges.
   *
   * @throws `CONFLICT` if two ranges overlap.
   */
  constructor(ranges: HashRanges<Server> = []) {
    this.addAll(ranges);
  }

  /**
   * Assigns a range to a server, and returns the trie. The range is two bounds, such as `00-7f`, or
   * a single prefix.
   *
   * @throws `CONFLICT` if the range overlaps another.
   */
  add(range: string, server: Server): this {
    return this.addAll([[range, server]]);
  }

  /** Works like `add`, but takes the two bounds as separate arguments. */
  addRange(from: string, to: string, server: Server): this {
    for (const bound of [from, to]) check('A bound', bound, HEX);
    return this.add(`${from}-${to}`, server);
  }

  /**
   * Adds several ranges, and returns the trie.
   *
   * @throws `CONFLICT` if two ranges overlap. No range is added in that case.
   */
  addAll(ranges: HashRanges<Server>): this {
    const entries = OBJECT[0](ranges) && !ITERABLE[0](ranges) ? Object.entries(ranges) : ranges;
    const added = new Trie<HashRange<Server>>();
    let digits = this.#digits;
    for (const [text, server] of checkedEntries(
      entries as Iterable<[string, Server]>,
      'A range',
      RANGE,
    )) {
      check('A server', server, [(value) => value !== undefined, 'given']);
      const [from, to = from] = text.toLowerCase().split('-');
      const range = { from, to, server };
      for (const prefix of prefixesOf(from, to)) {
        const rival = overlapIn(this.#prefixes, prefix) ?? overlapIn(added, prefix);
        if (rival) {
          throw new PolytrieError(
            'CONFLICT',
            `The range ${from}-${to} overlaps ${rival.from}-${rival.to}. Give each hash one server.`,
          );
        }
        added.set(prefix, range);
      }
      digits = Math.max(digits, from.length, to.length);
    }
    for (const [prefix, range] of added) {
      this.#prefixes.set(prefix, range);
      this.#servers.add(range.server);
    }
    this.#sorted = undefined;
    this.#digits = digits;
    return this;
  }

  /**
   * Returns the server for a hash, or `undefined` if no range contains it. `offset` is added to the
   * hash first, and wraps around. It is a fraction of the hash space, such as `0.5`, or hex digits,
   * such as `'80'`.
   */
  get(hash: string, offset: number | string = 0): Server | undefined {
    return this.#prefixes.longestPrefix(this.#shift(hash, offset))?.[1].server;
  }

  /**
   * Iterates lazily over every server once. It starts at the hash plus `offset`, follows the ranges
   * in order, and wraps around.
   */
  *serversFrom(hash: string, offset: number | string = 0): IterableIterator<Server> {
    const start = this.#shift(hash, offset);
    this.#sorted ??= [...this.#prefixes];
    const all = this.#sorted;
    const first = countWhile(all.length, (at) => all[at][0] < start.slice(0, all[at][0].length));
    const seen = new Set<Server>();
    for (let at = 0; at < all.length && seen.size < this.#servers.size; at++) {
      const [, { server }] = all[(first + at) % all.length];
      if (!seen.has(server)) yield server;
      seen.add(server);
    }
  }

  /** Returns the ranges that have no server. */
  gaps(): string[] {
    const digits = this.#digits;
    const gaps: string[] = [];
    let next = 0n;
    const reach = (start: bigint): void => {
      if (start > next) gaps.push(`${toHex(next, digits)}-${toHex(start - 1n, digits)}`);
    };
    for (const prefix of this.#prefixes.keys()) {
      reach(toNumber(prefix, digits, '0'));
      next = toNumber(prefix, digits, 'f') + 1n;
    }
    reach(sizeOf(digits));
    return gaps;
  }

  /**
   * Checks that every hash has a server.
   *
   * @throws `GAP` if some do not. The message lists the missing ranges.
   */
  check(): void {
    const gaps = this.gaps();
    if (gaps.length > 0)
      throw new PolytrieError('GAP', `No server has ${gaps.join(', ')}. Add a range for each gap.`);
  }

  #shift(hash: string, offset: number | string): string {
    check('The hash', hash, HEX);
    check('The offset', offset, OFFSET);
    const distance = isString(offset)
      ? offset
      : toHex(BigInt(Math.floor(offset * 16 ** FRACTION_DIGITS)), FRACTION_DIGITS);
    const digits = Math.max(this.#digits, hash.length, distance.length);
    return toHex(
      (toNumber(hash, digits, '0') + toNumber(distance, digits, '0')) % sizeOf(digits),
      digits,
    );
  }
}

/** Two prefixes share a hash only if one starts with the other. */
const overlapIn = <V>(prefixes: Trie<V>, prefix: string): V | undefined =>
  prefixes.longestPrefix(prefix)?.[1] ?? prefixes.values(prefix).next().value;

function prefixesOf(from: string, to: string): string[] {
  const digits = Math.max(from.length, to.length);
  const end = toNumber(to, digits, 'f') + 1n;
  let start = toNumber(from, digits, '0');
  if (start >= end) {
    throw new PolytrieError(
      'INVALID_ARGUMENT',
      `The range ${describe(`${from}-${to}`)} ends before it starts. Give one that wraps round as two.`,
    );
  }
  const prefixes: string[] = [];
  while (start < end) {
    let free = 0;
    while (free < digits && start % sizeOf(free + 1) === 0n && start + sizeOf(free + 1) <= end)
      free++;
    prefixes.push(toHex(start, digits).slice(0, digits - free));
    start += sizeOf(free);
  }
  return prefixes;
}
