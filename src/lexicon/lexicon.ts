import { gather } from '../arrays.js';
import { foldAccents, spell } from '../text/fold.js';
import { keyOf } from '../trie/keys.js';
import { packTrie } from '../trie/pack.js';
import type { PackedTrie } from '../trie/packed-trie.js';
import {
  check,
  checkedResult,
  checkOptions,
  FUNCTION,
  ITERABLE,
  isString,
  type Rule,
  STRINGS,
} from '../validate.js';

/** A word, or a word with its frequency. Frequencies must be above 0 and may use any scale. */
export type LexiconEntry = string | readonly [word: string, frequency: number];

/**
 * A word list with the rules of its language, for `splitWords` and `SpellChecker`. A lexicon is
 * read once, when it is first used, so later changes to it have no effect.
 */
export interface Lexicon {
  /** The words. A word without a frequency gets the average frequency of the other words. */
  readonly words: Iterable<LexiconEntry>;
  /** The letters that may link the parts of a compound, such as the `s` in Dutch `stadspark`. */
  readonly links?: readonly string[] | undefined;
  /**
   * Prefixes and suffixes that look like words but must not be split off a compound. Write a prefix
   * as `ver-` and a suffix as `-heid`.
   */
  readonly affixes?: readonly string[] | undefined;
  /**
   * Returns phonetic codes for a word, the most likely first. `SpellChecker` treats words that
   * share a code as sounding alike.
   */
  readonly sounds?: ((word: string) => readonly string[]) | undefined;
}

/** A lexicon, ready for lookups. */
export interface WordTable {
  /** Of the `lexiconKey` of each word. */
  readonly trie: PackedTrie;
  /** By key id: the word as it is listed, where that is not its key. */
  readonly spellings: readonly (string | undefined)[];
  /** By key id: minus the logarithm of the word's share of all frequencies. */
  readonly costs: Float32Array;
  /** The cost of the rarest word. */
  readonly maxCost: number;
  readonly links: readonly string[];
  readonly affixes: ReadonlySet<string>;
  readonly sounds: Lexicon['sounds'];
}

const ENTRY: Rule = [
  (value) =>
    isString(value) ||
    (Array.isArray(value) && isString(value[0]) && Number.isFinite(value[1]) && value[1] > 0),
  'a string, or a string and a frequency above 0',
];
const LEXICON: Rule = [
  (value) => ITERABLE[0]((value as Lexicon | undefined)?.words),
  'a list of words, or a lexicon such as the one from "polytrie/lexicons/en"',
];

const tables = /* @__PURE__ */ new WeakMap<Lexicon, WordTable>();

/** Nearly every word of a large lexicon is its own key, or is so in lower case. */
const PLAIN_WORD = /^[A-Za-z']*$/;

/** In lower case, and without the accents and apostrophes that people leave out. */
export function lexiconKey(word: string): string {
  const folded = PLAIN_WORD.test(word)
    ? word.toLowerCase()
    : foldAccents(spell(word, (text) => text));
  return folded.includes("'") ? folded.replaceAll("'", '') : folded;
}

export const spellingOf = ({ trie, spellings }: WordTable, id: number): string =>
  spellings[id] ?? keyOf(trie, id);

/** A bare list may change between calls, so only a lexicon's table is kept. */
export function tableOf(source: Lexicon | Iterable<LexiconEntry>): WordTable {
  if (ITERABLE[0](source)) return buildTable({ words: source as Iterable<LexiconEntry> });
  const lexicon = source as Lexicon;
  let table = tables.get(lexicon);
  if (!table) {
    check('The lexicon', lexicon, LEXICON);
    checkOptions('a lexicon', lexicon, {
      words: ITERABLE,
      links: STRINGS,
      affixes: STRINGS,
      sounds: FUNCTION,
    });
    table = buildTable(lexicon);
    tables.set(lexicon, table);
  }
  return table;
}

function buildTable({ words, links = [], affixes = [], sounds }: Lexicon): WordTable {
  const keys: string[] = [];
  const spellings: (string | undefined)[] = [];
  const frequencies: number[] = [];
  let total = 0;
  let counted = 0;
  for (const entry of words) {
    check('Each word of a lexicon', entry, ENTRY);
    const word = isString(entry) ? entry : entry[0];
    const frequency = isString(entry) ? 0 : entry[1];
    const key = lexiconKey(word);
    keys.push(key);
    spellings.push(key === word ? undefined : word);
    frequencies.push(frequency);
    total += frequency;
    if (frequency > 0) counted++;
  }
  const average = counted > 0 ? total / counted : 1;
  const { trie, order } = packTrie(keys);
  const costs = gather(
    frequencies.map((frequency) => Math.log((average * keys.length) / (frequency || average))),
    order,
    new Float32Array(keys.length),
  );
  return {
    trie,
    spellings: gather(spellings, order, new Array<string | undefined>(keys.length)),
    sounds: sounds && ((word) => checkedResult('The "sounds" of a lexicon', sounds(word))),
    costs,
    maxCost: costs.reduce((most, cost) => Math.max(most, cost), 0),
    links: links.map(lexiconKey),
    affixes: new Set(affixes.map(lexiconKey)),
  };
}
