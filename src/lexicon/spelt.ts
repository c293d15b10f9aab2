import { codePoints } from '../text/characters.js';
import { cutClusters } from '../text/cut.js';
import { TrieWalk } from '../trie/packed-trie.js';
import { lexiconKey, type WordTable } from './lexicon.js';

/** A stretch of letters as a lexicon spells it. Places count its characters, marks included. */
export class Spelt {
  readonly length: number;
  readonly #text: string;
  readonly #table: WordTable;
  /** By place, with one entry more: the offset in the text. */
  readonly #offsets: number[] = [0];
  /** By place. Folding may make two letters of one. */
  readonly #codes: number[][] = [];

  constructor(text: string, table: WordTable) {
    const folded = new Map<string, number[]>();
    for (const [start, end] of cutClusters(text)) {
      const character = text.slice(start, end);
      const codes = folded.get(character) ?? codePoints(lexiconKey(character));
      folded.set(character, codes);
      this.#codes.push(codes);
      this.#offsets.push(end);
    }
    this.length = this.#codes.length;
    this.#text = text;
    this.#table = table;
  }

  /** The caller's own characters. */
  slice(from: number, to: number): string {
    return this.#text.slice(this.#offsets[from], this.#offsets[Math.min(to, this.length)]);
  }

  /** Reports each word of the lexicon that starts at `from`, the shortest first. */
  forEachWord(from: number, onWord: (to: number, cost: number) => void): void {
    const { trie, costs } = this.#table;
    const walk = new TrieWalk(trie);
    for (let place = from; place < this.length; place++) {
      for (const code of this.#codes[place]) if (!walk.step(code)) return;
      // An apostrophe has no codes, and no word ends beside one.
      if (this.#codes[place].length === 0 || this.#codes[place + 1]?.length === 0) continue;
      const { keys } = walk;
      let cost = Infinity;
      for (let id = keys.from; id < keys.equalEnd; id++) cost = Math.min(cost, costs[id]);
      if (cost < Infinity) onWord(place + 1, cost);
    }
  }
}
