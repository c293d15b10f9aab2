import { idsIn } from '../arrays.js';
import { automatonFor, EditAutomaton } from './edit-automaton.js';
import { gramLength, type InfixFinder, visitInfixes } from './infix.js';
import { countLetters, indexInKey, lettersOf } from './keys.js';
import { findNearKeys, type NearKeys, noNearKeys } from './near.js';
import { findKeys, type KeyRange, type PackedTrie } from './packed-trie.js';

/**
 * The length of the word ending that is looked up as an infix. Four letters are rare enough, and
 * only words at least three letters longer may have two edits.
 */
const TAIL_LENGTH = 4;
/** Above this many keys, comparing them one by one is slower than traversing the trie. */
const MAX_NARROWED = 256;
/** The number of cached searches. A full cache is cleared, and its searches must run again. */
const REMEMBERED = 48;

/** Searches the keys of a packed trie. Sets of keys are returned as flat pairs of id ranges. */
export class Dictionary {
  readonly keys: PackedTrie;
  readonly #infixes: InfixFinder | undefined;
  readonly #firstKey: number;
  /**
   * Caches results by search name and word. Each search has its own result type. The values are
   * typed as `never`, because `unknown` would stop the build from renaming their properties.
   */
  readonly #recent = new Map<string, never>();

  /** Keys with an id below `firstKey` are found by prefix only. */
  constructor(keys: PackedTrie, infixes?: InfixFinder, firstKey = 0) {
    this.keys = keys;
    this.#infixes = infixes;
    this.#firstKey = firstKey;
  }

  withPrefix(prefix: readonly number[]): KeyRange {
    return findKeys(this.keys, prefix);
  }

  /** Returns the keys that equal one of the words. */
  equalTo(words: readonly (readonly number[])[]): number[] {
    return words.flatMap((word) => {
      const { from, equalEnd } = this.withPrefix(word);
      return [from, equalEnd];
    });
  }

  /** Returns the keys that contain the word but do not start with it. */
  containing(word: readonly number[]): number[] {
    const found: number[] = [];
    this.#visitHolders(word, (id) => {
      if (indexInKey(this.keys, id, word) > 0) found.push(id, id + 1);
    });
    return found;
  }

  /** Returns the keys that are within one or two edits of the word, or have such a prefix. */
  near(word: readonly number[], maxEdits: number): NearKeys {
    return this.remember(maxEdits, word, () => this.#findNear(word, maxEdits));
  }

  /**
   * Runs a search, or returns its cached result for this name and word. While a user types, all
   * words but one stay the same.
   */
  remember<Found>(name: string | number, word: readonly number[], search: () => Found): Found {
    const recent = this.#recent;
    const key = name + String.fromCodePoint(...word);
    if (!recent.has(key)) {
      if (recent.size >= REMEMBERED) recent.clear();
      recent.set(key, search() as never);
    }
    return recent.get(key) as never;
  }

  #findNear(word: readonly number[], maxEdits: number): NearKeys {
    const { keys } = this;
    const automaton = automatonFor(word, maxEdits);
    const letters = lettersOf(word);
    let found = noNearKeys();
    const compare = (id: number, fewestEdits: number): void => {
      if (countLetters(letters & ~keys.letters[id]) > maxEdits) return;
      const { whole, started } = automaton.compareKey(keys, id);
      if (whole >= fewestEdits) found.whole[whole]?.push(id, id + 1);
      if (started >= fewestEdits) found.started[started]?.push(id, id + 1);
    };
    // Each match has a prefix near the word without its last letter, so filter that cached result.
    const before = this.#recent.get(maxEdits + String.fromCodePoint(...word.slice(0, -1))) as
      | NearKeys
      | undefined;
    const earlier = before?.started[0].concat(before.started[1], before.started[2]);
    if (
      earlier &&
      earlier.reduce((sum, id, at) => (at % 2 ? sum + id : sum - id), 0) <= MAX_NARROWED
    ) {
      for (const id of idsIn(earlier)) compare(id, 0);
      return found;
    }
    // Near the root, two edits can reach every branch. The traversal therefore only allows the
    // second edit in the word's tail. A key with both edits before the tail contains the tail
    // unchanged, so an infix lookup finds it.
    const head = maxEdits === 2 ? word.length - TAIL_LENGTH : word.length;
    found = findNearKeys(keys, new EditAutomaton(word, head + 1), this.#firstKey);
    if (maxEdits === 2) this.#visitHolders(word.slice(head), (id) => compare(id, 2));
    return found;
  }

  /** Visits every key that contains the word after its first character, and some that do not. */
  #visitHolders(word: readonly number[], onKey: (id: number) => void): void {
    const { letters } = this.keys;
    const wanted = lettersOf(word);
    const visit = (id: number): void => {
      if (!(wanted & ~letters[id])) onKey(id);
    };
    if (this.#infixes && word.length >= gramLength(word[0]))
      visitInfixes(this.#infixes, word, visit);
    else for (let id = this.#firstKey; id < letters.length; id++) visit(id);
  }
}
