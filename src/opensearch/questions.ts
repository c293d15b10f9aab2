// The client has no dictionary of the index's words. A kind of match is handed one that has no
// words either, but notes what it is asked, so that the server can be asked the same.
import type { TermSearch } from '../search/finder.js';
import { Dictionary } from '../trie/dictionary.js';
import type { NearKeys } from '../trie/near.js';
import { packTrie } from '../trie/pack.js';
import { type KeyRange, NO_KEYS } from '../trie/packed-trie.js';

/** The words that equal a key, start with it or hold it, with up to so many edits. */
export interface Question {
  readonly extent: 'word' | 'start' | 'inside';
  readonly key: readonly number[];
  readonly edits: number;
}

/** Words of a query are put together up to this many letters. */
const MAX_PREFIX = 32;

const NO_WORDS = /* @__PURE__ */ packTrie([]).trie;

/** Each id that it gives stands for the answer to one question. */
class Questioned extends Dictionary {
  /** By id. A range that ends at 0 means that there are no keys, so that id is left out. */
  readonly questions: (Question | undefined)[] = [undefined];
  readonly needles: Question[] = [];

  override withPrefix(key: readonly number[]): KeyRange {
    if (key.length > MAX_PREFIX) return NO_KEYS;
    const from = this.questions.length;
    // The words of one letter are only asked for to be read one by one.
    if (key.length === 1) return { from, equalEnd: from, end: from };
    this.questions.push({ extent: 'word', key, edits: 0 }, { extent: 'start', key, edits: 0 });
    return { from, equalEnd: from + 1, end: from + 2 };
  }

  /** These are often sifted by their letters, which an id has none of. So they are all taken. */
  override containing(key: readonly number[]): number[] {
    this.needles.push({ extent: 'inside', key, edits: 0 });
    return [];
  }

  override near(key: readonly number[]): NearKeys {
    const rangesOf = (extent: Question['extent']): number[][] =>
      [0, 1, 2].map((edits) => [
        this.questions.length,
        this.questions.push({ extent, key, edits }),
      ]);
    return { whole: rangesOf('word'), started: rangesOf('start') };
  }
}

/** The questions whose answers a search gives. There are none if it reads the words themselves. */
export function questionsOf({ find }: TermSearch): Question[] {
  const words = new Questioned(NO_WORDS);
  const ranges = find(words);
  const asked = words.needles;
  for (let at = 0; at < ranges.length; at += 2)
    for (const one of words.questions.slice(ranges[at], ranges[at + 1])) if (one) asked.push(one);
  return asked;
}
