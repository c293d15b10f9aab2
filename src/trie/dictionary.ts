import { idsIn } from '../arrays.js';
import { automatonFor, EditAutomaton } from './edit-automaton.js';
import { gramLength, type InfixFinder, visitInfixes } from './infix.js';
import { countLetters, indexInKey, lettersOf } from './keys.js';
import { findNearKeys, type NearKeys, noNearKeys } from './near.js';
import { findKeys, type KeyRange, type PackedTrie } from './packed-trie.js';

/** Long enough to be rare inside words. Two edits are for words at least three longer. */
const TAIL_LENGTH = 4;
/** Comparing more keys than this one by one takes longer than a walk. */
const MAX_NARROWED = 256;
/** All are forgotten at once, so a finished word is worked out again once in this many searches. */
const REMEMBERED = 48;

/** The searches of a packed trie's keys. They give keys as flat pairs of id ranges. */
export class Dictionary {
  readonly keys: PackedTrie;
  readonly #infixes: InfixFinder | undefined;
  readonly #firstKey: number;
  /** By search and word. Each search has results of its own type, and `unknown` would keep the build from shortening their names. */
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

  /** The keys that equal one of the words. */
  equalTo(words: readonly (readonly number[])[]): number[] {
    return words.flatMap((word) => {
      const { from, equalEnd } = this.withPrefix(word);
      return [from, equalEnd];
    });
  }

  /** The keys that hold the word after their start. */
  containing(word: readonly number[]): number[] {
    const found: number[] = [];
    this.#visitHolders(word, (id) => {
      if (indexInKey(this.keys, id, word) > 0) found.push(id, id + 1);
    });
    return found;
  }

  /** The keys within one or two edits of the word, as a whole or by their start. */
  near(word: readonly number[], maxEdits: number): NearKeys {
    return this.remember(maxEdits, word, () => this.#findNear(word, maxEdits));
  }

  /** Runs a search, or recalls what the one of this name gave for the word. A typist changes one word at a time. */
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
    // A key that starts nearly as the word does was as near to it a keystroke ago.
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
    // Near the root, two edits reach every branch. So the walk allows its second edit only in the
    // word's tail, and the keys with both edits before that are found by the tail, which they hold.
    const head = maxEdits === 2 ? word.length - TAIL_LENGTH : word.length;
    found = findNearKeys(keys, new EditAutomaton(word, head + 1), this.#firstKey);
    if (maxEdits === 2) this.#visitHolders(word.slice(head), (id) => compare(id, 2));
    return found;
  }

  /** Visits every key that holds the word after its start, and some that do not. */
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
