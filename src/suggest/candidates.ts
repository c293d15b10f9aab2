import { appendTo } from '../arrays.js';
import { lexiconKey, spellingOf, type WordTable } from '../lexicon/lexicon.js';
import { KeyStore } from '../trie/key-store.js';
import { codesOfKey } from '../trie/keys.js';
import { findKeys, type PackedTrie } from '../trie/packed-trie.js';
import { forEachWithin } from '../trie/within.js';

export interface Candidate {
  readonly spelling: string;
  readonly key: readonly number[];
  /** Minus the logarithm of its share of all text. */
  readonly rarity: number;
}

/** The rarity of a word that the user added: that of a word that most readers know. */
const ADDED_RARITY = 11;
/** Only words up to this rarity are found by their sound alone. */
const MAX_SOUNDED_RARITY = 14.5;

/** The words of a lexicon and those that were added, by how near they are to a typed one. */
export class Candidates {
  readonly #table: WordTable;
  readonly #added = new KeyStore<true>(lexiconKey);
  /** By the first letter of a word, and then by its sound. Each letter is done when it is needed. */
  readonly #bySound = new Map<number, Map<string, number[]>>();

  constructor(table: WordTable) {
    this.#table = table;
  }

  add(word: string): void {
    this.#added.set(word, true);
  }

  /** Those that differ in capitals, accents or apostrophes at most. */
  equal(key: readonly number[]): Candidate[] {
    return this.#find((trie, onKey) => {
      const { from, equalEnd } = findKeys(trie, key);
      for (let id = from; id < equalEnd; id++) onKey(id);
    });
  }

  within(key: readonly number[], distance: number, secondEditFrom = 0): Candidate[] {
    return this.#find((trie, onKey) => forEachWithin(trie, key, distance, onKey, secondEditFrom));
  }

  /** The common words with the same sound, among those that start with `firstLetters`. */
  soundingLike(word: string, firstLetters: readonly number[]): Candidate[] {
    const own = new Set(this.#table.sounds?.(word));
    return [...new Set(firstLetters)]
      .flatMap((letter) => [...own].flatMap((sound) => this.#soundsOf(letter).get(sound) ?? []))
      .map((id) => this.#listed(id));
  }

  #soundsOf(letter: number): Map<string, number[]> {
    let words = this.#bySound.get(letter);
    if (!words) {
      const { trie, costs, sounds } = this.#table;
      const { from, end } = findKeys(trie, [letter]);
      words = new Map();
      for (let id = from; sounds && id < end; id++) {
        if (costs[id] <= MAX_SOUNDED_RARITY)
          appendTo(words, sounds(spellingOf(this.#table, id))[0], id);
      }
      this.#bySound.set(letter, words);
    }
    return words;
  }

  #find(visit: (trie: PackedTrie, onKey: (id: number) => void) => void): Candidate[] {
    const found: Candidate[] = [];
    visit(this.#table.trie, (id) => found.push(this.#listed(id)));
    for (const { trie, names } of this.#added.batches()) {
      visit(trie, (id) =>
        found.push({
          spelling: names[id] as string,
          key: codesOfKey(trie, id),
          rarity: ADDED_RARITY,
        }),
      );
    }
    return found;
  }

  #listed(id: number): Candidate {
    const table = this.#table;
    return {
      spelling: spellingOf(table, id),
      key: codesOfKey(table.trie, id),
      rarity: table.costs[id],
    };
  }
}
