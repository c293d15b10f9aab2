import { automatonFor, EditAutomaton } from './edit-automaton.js';
import { gramLength, type InfixFinder } from './infix.js';
import { countLetters, indexInKey, keyCount, lettersOf } from './keys.js';
import { findNearKeys, type NearKeys } from './near.js';
import { findKeys, type KeyRange, ownKeysEnd, type PackedTrie, TrieWalk } from './packed-trie.js';
import { climbSubsequences } from './subsequence.js';

/** Long enough to be rare inside words. Two edits are for words at least three longer. */
const TAIL_LENGTH = 4;
/** All are forgotten at once, so a finished word is worked out again once in this many keystrokes. */
const REMEMBERED = 16;

type Search<Word, Found> = (dictionary: Dictionary, word: Word) => Found;

/** The searches of a packed trie's keys. They give keys as flat pairs of id ranges. */
export class Dictionary {
  readonly keys: PackedTrie;
  readonly #infixes: InfixFinder | undefined;
  readonly #firstKey: number;
  readonly #recent = new Map<unknown, Map<string, unknown>>();

  /** Keys with an id below `firstKey` are found by prefix only. */
  constructor(keys: PackedTrie, infixes?: InfixFinder, firstKey = 0) {
    this.keys = keys;
    this.#infixes = infixes;
    this.#firstKey = firstKey;
  }

  withPrefix(prefix: readonly number[]): KeyRange {
    return findKeys(this.keys, prefix);
  }

  walk(): TrieWalk {
    return new TrieWalk(this.keys);
  }

  /** The keys that hold the word after their start. */
  containing(word: readonly number[]): number[] {
    const { keys } = this;
    const letters = lettersOf(word);
    const found: number[] = [];
    this.#visitHolders(word, (id) => {
      if ((letters & ~keys.letters[id]) === 0 && indexInKey(keys, id, word) > 0)
        found.push(id, id + 1);
    });
    return found;
  }

  /** Visits the keys that start as the word does and have its other letters in order. */
  forEachSupersequence(word: readonly number[], onKeys: (from: number, to: number) => void): void {
    const { keys } = this;
    const { from, end } = findKeys(keys, [word[0]]);
    climbSubsequences(keys, word, from, end, (node) => {
      const last = ownKeysEnd(keys, node);
      if (keys.firstKeys[node] < last) onKeys(keys.firstKeys[node], last);
    });
  }

  /** The keys within one or two edits of the word, as a whole or by their start. */
  near(word: readonly number[], maxEdits: number): NearKeys {
    const { keys } = this;
    if (maxEdits === 1) return findNearKeys(keys, automatonFor(word, 1), this.#firstKey);
    // Near the root, two edits reach every branch. So the walk allows its second edit only in the
    // word's tail, and the keys with both edits before that are found by the tail, which they hold.
    const head = word.length - TAIL_LENGTH;
    const found = findNearKeys(keys, new EditAutomaton(word, head + 1), this.#firstKey);
    const automaton = automatonFor(word, 2);
    const letters = lettersOf(word);
    const tail = word.slice(head);
    const tailLetters = lettersOf(tail);
    this.#visitHolders(tail, (id) => {
      const lacking = letters & ~keys.letters[id];
      if ((lacking & tailLetters) !== 0 || countLetters(lacking) > 2) return;
      const at = indexInKey(keys, id, tail);
      if (at >= 0 && at <= head + 2) this.addIfNear(found, id, automaton, 2);
    });
    return found;
  }

  /** Runs a search, or recalls what it gave for this key. A typist changes one word at a time. */
  remember<Word, Found>(search: Search<Word, Found>, key: string, word: Word): Found {
    let recent = this.#recent.get(search) as Map<string, Found> | undefined;
    let found = recent?.get(key);
    if (found) return found;
    if (!recent || recent.size >= REMEMBERED) {
      recent = new Map();
      this.#recent.set(search, recent);
    }
    found = search(this, word);
    recent.set(key, found);
    return found;
  }

  protected addIfNear(found: NearKeys, id: number, word: EditAutomaton, fewestEdits: number): void {
    const { codes, keyStarts } = this.keys;
    const { whole, started } = word.compare(codes, keyStarts[id], keyStarts[id + 1]);
    if (whole >= fewestEdits) found.whole[whole]?.push(id, id + 1);
    if (started >= fewestEdits) found.started[started]?.push(id, id + 1);
  }

  /** Visits every key that holds the word after its start, and some that do not. */
  #visitHolders(word: readonly number[], onKey: (id: number) => void): void {
    if (this.#infixes && word.length >= gramLength(word[0])) this.#infixes.visit(word, onKey);
    else for (let id = this.#firstKey; id < keyCount(this.keys); id++) onKey(id);
  }
}
