// Builds the inverted index of one field of a segment.
import { identity, idsIn, invert, sortPairs } from '../../arrays.js';
import { codePoints } from '../../text/characters.js';
import { buildInfixFinder, type InfixFinder } from '../../trie/infix.js';
import { firstCode, keyCount, letterBit } from '../../trie/keys.js';
import { packTrie } from '../../trie/pack.js';
import { findKeys, type PackedTrie } from '../../trie/packed-trie.js';
import { check, type Rule } from '../../validate.js';
import {
  ATOM,
  IN_FOLDER,
  INITIALS,
  NEXT_VALUE,
  TAG_BITS,
  tagOfEntry,
  termOfEntry,
  toEntry,
} from '../analysis/entries.js';
import { type FieldText, MAX_RANKED_LENGTH } from '../analysis/field-text.js';
import { INITIALS_MARK } from '../analysis/initials.js';
import { Vocabulary } from '../analysis/vocabulary.js';
import type { FieldSchema, Texts } from '../field.js';
import type { Summary } from '../match/lookups.js';
import type { Column } from '../table.js';
import { type Aliases, type Listed, packAliases, unpackByTerm } from './aliases.js';
import { Postings } from './postings.js';

/** The result of analysing a field's texts. Its terms are not sorted yet. */
export interface Reading extends Pick<Vocabulary, 'keys' | 'spellings'> {
  readonly places: ArrayLike<number>;
  readonly forms: Listed;
  readonly readings: Listed;
  readonly entries: Int32Array;
  readonly entryStarts: Int32Array;
  readonly lengths: Uint16Array;
}

/** One field of one segment: its analysed text, a packed trie of its terms, and their postings. */
export interface FieldTree extends FieldText {
  /** Terms are numbered in key order, so the terms with one prefix form one range of ids. */
  readonly keys: PackedTrie;
  readonly places: Uint8Array;
  /** For each term, the `letterBit` of the first character of every atom that follows it. */
  readonly followers: Int32Array;
  readonly infixes: InfixFinder;
  /** `forms` contains stems and other forms. `sounds` contains the readings of characters. */
  readonly forms: Aliases;
  readonly sounds: Aliases;
  /** For each item, the length of its shortest value, capped at MAX_RANKED_LENGTH. */
  readonly lengths: Uint16Array;
  readonly postings: Postings;
  readonly hasFolders: boolean;
  /** The cache of `summarize`. */
  readonly summaries: Map<Summary, ReturnType<Summary>>;
}

const MAX_TERMS = 2 ** (32 - TAG_BITS);
const TERM_COUNT: Rule = [(count) => (count as number) <= MAX_TERMS, `at most ${MAX_TERMS}`];

const PROGRESS_STEP = 4096;

export function readField(field: FieldSchema, texts: Column<Texts>): Reading {
  const vocabulary = new Vocabulary(field);
  const { keys, spellings, places, forms, readings, entries } = vocabulary;
  const entryStarts = new Int32Array(texts.length + 1);
  const lengths = new Uint16Array(texts.length);
  for (let item = 0; item < texts.length; item++) {
    if (item % PROGRESS_STEP === PROGRESS_STEP - 1) field.onProgress?.(item / texts.length);
    const own = texts.at(item) as Texts;
    vocabulary.read(own);
    entryStarts[item + 1] = entries.length;
    lengths[item] = shortestLength(own);
  }
  check('The number of distinct terms in a field', keys.length, TERM_COUNT);
  return {
    keys,
    spellings,
    forms,
    readings,
    places,
    entries: entries.array.subarray(0, entries.length),
    entryStarts,
    lengths,
  };
}

/** Returns the items in the order of `compareTieBreaks`. */
function rank(lengths: Uint16Array, boostLevels: Int32Array | undefined): Int32Array {
  const ranked = identity(lengths.length);
  sortPairs(new Int32Array(lengths), ranked);
  if (boostLevels)
    sortPairs(
      ranked.map((item) => boostLevels[item]),
      ranked,
    );
  return ranked;
}

/** Builds a tree. `boostLevels` has, for each item, the number of items with a higher boost. */
export function packTree(
  field: FieldSchema,
  texts: Column<Texts>,
  reading: Reading,
  boostLevels: Int32Array | undefined,
): FieldTree {
  const { entryStarts, lengths } = reading;
  const { trie: keys, order } = packTrie(reading.keys);
  const sortedIds = invert(order);
  const entries = reading.entries.map((entry) =>
    entry === NEXT_VALUE ? entry : toEntry(sortedIds[termOfEntry(entry)], tagOfEntry(entry)),
  );
  const places = new Uint8Array(order.map((term) => reading.places[term]));
  const forms = packAliases(reading.forms, sortedIds);
  const sounds = packAliases(reading.readings, sortedIds);
  return {
    field,
    texts,
    keys,
    spellings: reading.spellings.map((_, term, all) => all[order[term]]),
    places,
    forms,
    sounds,
    entries,
    entryStarts,
    lengths,
    followers: findFollowers(keys, entries, entryStarts),
    infixes: buildInfixFinder(keys, firstWordOf(keys)),
    postings: new Postings(order.length, entries, entryStarts, rank(lengths, boostLevels)),
    readings: unpackByTerm(sounds, field.pinyin ? keyCount(keys) : 0),
    hasFolders: places.some((place) => place & IN_FOLDER),
    summaries: new Map<Summary, ReturnType<Summary>>(),
    termsWith: termFinderOf(keys, forms),
  };
}

/** Defined outside `packTree`, where a closure would keep the temporary data from being freed. */
const termFinderOf =
  (keys: PackedTrie, forms: Aliases): FieldText['termsWith'] =>
  (what, key) => {
    const { from, equalEnd } = findKeys(what === 'key' ? keys : forms.trie, codePoints(key));
    return idsIn([from, equalEnd]).map((id) => (what === 'key' ? id : forms.terms[id]));
  };

/** Returns a function that computes an item's summary on first use and caches it. */
export function summarize(tree: FieldTree, summary: Summary): ReturnType<Summary> {
  if (!tree.summaries.has(summary)) {
    const make = summary(tree);
    const byItem = new Int32Array(tree.lengths.length);
    // 0 means not computed, so store 1 instead. An extra bit only lets more items pass.
    tree.summaries.set(summary, (item) => {
      byItem[item] ||= make(item) || 1;
      return byItem[item];
    });
  }
  return tree.summaries.get(summary) as ReturnType<Summary>;
}

/** Returns the id of the first word. The terms with lower ids are initials. */
export const firstWordOf = (keys: PackedTrie): number => findKeys(keys, [INITIALS_MARK]).end;

/** Returns the mean number of entries per item, which estimates the cost of reading an item. */
export const entriesPerItem = ({ entries, lengths }: FieldTree): number =>
  entries.length / lengths.length;

const shortestLength = (texts: Texts): number =>
  typeof texts === 'string'
    ? Math.min(texts.length, MAX_RANKED_LENGTH)
    : texts.reduce((least, { length }) => Math.min(least, length), MAX_RANKED_LENGTH);

function findFollowers(trie: PackedTrie, entries: Int32Array, entryStarts: Int32Array): Int32Array {
  const followers = new Int32Array(trie.letters.length);
  for (let item = 0; item + 1 < entryStarts.length; item++) {
    let previous = -1;
    for (let at = entryStarts[item]; at < entryStarts[item + 1]; at++) {
      const tag = tagOfEntry(entries[at]);
      if (tag >= INITIALS) previous = -1;
      const term = termOfEntry(entries[at]);
      if (tag !== ATOM || trie.letters[term] === 0) continue;
      if (previous >= 0) followers[previous] |= letterBit(firstCode(trie, term));
      previous = term;
    }
  }
  return followers;
}
