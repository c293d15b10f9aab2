import { PolytrieError } from '../errors.js';
import { codePoints } from '../text/characters.js';
import { keyCount } from '../trie/keys.js';
import { keyOfNode, ownKeysEnd } from '../trie/packed-trie.js';
import { climbSubsequences } from '../trie/subsequence.js';
import { check, checkOptions, checkQuery, FUNCTION, LIMIT, type Rule } from '../validate.js';
import { DistanceTree, ignoreCase } from './distance-tree.js';
import { Top } from './top.js';

/**
 * The time that one step of a search took, in milliseconds (`ms`). The `phase` is `'tree'` for a
 * whole tree, `'node'` for reaching and reading one matching node, and `'sort'` for the final sort.
 * `tree` is the index of the tree, and `key` is the key of the node.
 */
export type Timing =
  | { phase: 'tree'; tree: number; ms: number }
  | { phase: 'node'; tree: number; key: string; ms: number }
  | { phase: 'sort'; ms: number };

/** The options of the `DistanceTrees` constructor. */
export interface DistanceTreesOptions<T> {
  /** Returns a number that multiplies the item's distances. A factor below 1 moves the item up. */
  factor?: ((item: T) => number) | undefined;
  /** Returns further distances that break ties. Lower values come first. */
  secondary?: ((item: T) => readonly number[]) | undefined;
  /** Returns a number that is compared before any distance. Lower values come first. */
  group?: ((item: T) => number) | undefined;
  /** Receives the time that each step of a search took. */
  timer?: ((timing: Timing) => void) | undefined;
}

/** The options of `DistanceTrees.search`. */
export interface DistanceSearchOptions {
  /** The maximum number of results. By default, all results are returned. */
  limit?: number | undefined;
  /**
   * The time limit in milliseconds, after which the search throws `TIMEOUT`. By default, there is
   * no limit.
   */
  timeoutMs?: number | undefined;
}

/** One result of `DistanceTrees.search`. */
export interface DistanceResult<T> {
  /** The item that matched. */
  item: T;
  /**
   * For each tree, the edit distance from the query to the item's nearest matching key, multiplied
   * by `factor`. It is `null` if none of the item's keys in that tree matches.
   */
  distances: (number | null)[];
}

interface Candidate<T> extends DistanceResult<T> {
  /** The item's index in the first tree that found it. */
  readonly index: number;
  group: number;
  secondary: readonly number[];
}

const KEYS_BETWEEN_CLOCK_READS = 512;
const NO_DISTANCES: readonly number[] = [];

const isNumber = (value: unknown): boolean => typeof value === 'number' && !Number.isNaN(value);
const NUMBER: Rule = [isNumber, 'a number'];
const FINITE: Rule = [(value) => Number.isFinite(value), 'a finite number'];
const NUMBERS: Rule = [
  (value) => Array.isArray(value) && value.every(isNumber),
  'an array of numbers',
];
const DURATION: Rule = [
  (value) => isNumber(value) && (value as number) >= 0,
  'a number, 0 or more',
];
const TREES: Rule = [
  (value) => Array.isArray(value) && value.every((tree) => tree instanceof DistanceTree),
  'an array of DistanceTree',
];

/**
 * Searches several trees of the same items. Results are ranked by their distance in the first tree,
 * then in the second, and so on. It does not tokenize text or correct typos, so use `SearchIndex`
 * for a search box.
 *
 * @example
 * import { DistanceTree, DistanceTrees } from 'polytrie';
 *
 * const assets = [{ symbol: 'BTC', name: 'Bitcoin' }];
 * const trees = new DistanceTrees([
 *   new DistanceTree(assets, (asset) => asset.symbol),
 *   new DistanceTree(assets, (asset) => asset.name),
 * ]);
 * trees.search('btc')[0].distances; // [0, 4]
 */
export class DistanceTrees<T> {
  readonly #trees: readonly DistanceTree<T>[];
  readonly #options: DistanceTreesOptions<T>;

  /** Combines the trees, which are listed in order of priority. */
  constructor(trees: readonly DistanceTree<T>[], options: DistanceTreesOptions<T> = {}) {
    check('The trees', trees, TREES);
    checkOptions('DistanceTrees', options, {
      factor: FUNCTION,
      secondary: FUNCTION,
      group: FUNCTION,
      timer: FUNCTION,
    });
    this.#trees = [...trees];
    this.#options = { ...options };
  }

  /**
   * Returns the items with a key that contains the characters of the query in order, the nearest
   * first. Case is ignored, and an empty query returns no results.
   *
   * @throws `TIMEOUT` if the search takes longer than `timeoutMs`.
   */
  search(query: string, options: DistanceSearchOptions = {}): DistanceResult<T>[] {
    checkQuery(query);
    checkOptions('search', options, { limit: LIMIT, timeoutMs: DURATION });
    const { limit = Infinity, timeoutMs } = options;
    const { timer } = this.#options;
    const checkClock = timeoutMs === undefined ? undefined : startClock(timeoutMs);
    const phrase = codePoints(ignoreCase(query));
    if (phrase.length === 0) return [];

    const candidates = new Map<T, Candidate<T>>();
    for (let tree = 0; tree < this.#trees.length; tree++) {
      const started = timer ? performance.now() : 0;
      this.#searchTree(tree, phrase, candidates, checkClock);
      timer?.({ phase: 'tree', tree, ms: performance.now() - started });
    }

    const started = timer ? performance.now() : 0;
    const top = new Top<Candidate<T>>(limit, compareCandidates);
    for (const candidate of candidates.values()) {
      this.#weigh(candidate);
      top.offer(candidate);
      checkClock?.();
    }
    const results = top.sorted().map(({ item, distances }) => ({ item, distances }));
    timer?.({ phase: 'sort', ms: performance.now() - started });
    checkClock?.();
    return results;
  }

  #searchTree(
    tree: number,
    phrase: readonly number[],
    candidates: Map<T, Candidate<T>>,
    checkClock: (() => void) | undefined,
  ): void {
    const { trie, items, itemOfKey } = this.#trees[tree];
    const { timer } = this.#options;

    const record = (node: number): void => {
      // The key contains the query as a subsequence, so the only edits are insertions.
      const distance = trie.depths[node] - phrase.length;
      for (let id = trie.firstKeys[node], end = ownKeysEnd(trie, node); id < end; id++) {
        const index = itemOfKey[id];
        const item = items[index];
        let candidate = candidates.get(item);
        if (!candidate) {
          const distances = this.#trees.map(() => null);
          candidate = { item, distances, index, group: 0, secondary: NO_DISTANCES };
          candidates.set(item, candidate);
        }
        candidate.distances[tree] = Math.min(distance, candidate.distances[tree] ?? Infinity);
      }
    };

    let visit = record;
    if (timer) {
      let lap = performance.now();
      visit = (node) => {
        record(node);
        const ms = performance.now() - lap;
        timer({ phase: 'node', tree, key: keyOfNode(trie, node), ms });
        lap = performance.now();
      };
    }

    for (let from = 0; from < keyCount(trie); from += KEYS_BETWEEN_CLOCK_READS) {
      const to = Math.min(from + KEYS_BETWEEN_CLOCK_READS, keyCount(trie));
      climbSubsequences(trie, phrase, from, to, visit);
      checkClock?.();
    }
  }

  #weigh(candidate: Candidate<T>): void {
    const { factor, secondary, group } = this.#options;
    const { item, distances } = candidate;
    if (factor) {
      const times = factor(item);
      check('The result of "factor"', times, FINITE, 'INVALID_OPTION');
      candidate.distances = distances.map((distance) => distance && distance * times);
    }
    if (secondary) {
      candidate.secondary = secondary(item);
      check('The result of "secondary"', candidate.secondary, NUMBERS, 'INVALID_OPTION');
    }
    if (group) {
      candidate.group = group(item);
      check('The result of "group"', candidate.group, NUMBER, 'INVALID_OPTION');
    }
  }

  get [Symbol.toStringTag](): string {
    return 'DistanceTrees';
  }
}

function startClock(timeoutMs: number): () => void {
  const deadline = performance.now() + timeoutMs;
  return () => {
    if (performance.now() < deadline) return;
    throw new PolytrieError(
      'TIMEOUT',
      `The search timed out after ${timeoutMs} ms. Raise timeoutMs or use a longer query.`,
    );
  };
}

function compareCandidates<T>(a: Candidate<T>, b: Candidate<T>): number {
  return (
    a.group - b.group ||
    compareDistances(a.distances, b.distances) ||
    compareDistances(a.secondary, b.secondary) ||
    a.index - b.index
  );
}

/** Compares element by element. A missing distance sorts last. */
function compareDistances(a: readonly (number | null)[], b: readonly (number | null)[]): number {
  for (let index = 0; index < a.length || index < b.length; index++) {
    const difference = (a[index] ?? Infinity) - (b[index] ?? Infinity);
    if (difference) return difference;
  }
  return 0;
}
