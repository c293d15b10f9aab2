import type { PackedTrie } from '../../trie/packed-trie.js';

/** The oldest goes first, so a finished word is worked out again once in this many keystrokes. */
const CAPACITY = 16;

/** What a matcher found in each trie for the last few words. A typist changes one word at a time. */
export class Recent<Found> {
  readonly #byTrie = new WeakMap<PackedTrie, Map<string, Found>>();

  get(trie: PackedTrie, word: string): Found | undefined {
    return this.#byTrie.get(trie)?.get(word);
  }

  set(trie: PackedTrie, word: string, found: Found): Found {
    const words = this.#byTrie.get(trie) ?? new Map<string, Found>();
    this.#byTrie.set(trie, words.set(word, found));
    if (words.size > CAPACITY) words.delete(words.keys().next().value as string);
    return found;
  }
}
