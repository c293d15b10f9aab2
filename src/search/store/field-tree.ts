import { gather, identity, invert, sortPairs } from '../../arrays.js';
import { buildInfixFinder, type InfixFinder } from '../../trie/infix.js';
import { packTrie } from '../../trie/pack.js';
import { findKeys, letterBit, type PackedTrie } from '../../trie/packed-trie.js';
import { check, type Rule } from '../../validate.js';
import type { FieldSchema, Texts } from '../schema.js';
import { type Aliases, aliasesByTerm, packAliases } from './aliases.js';
import {
  ATOM,
  INITIALS,
  NEXT_VALUE,
  TAG_BITS,
  tagOfEntry,
  termOfEntry,
  toEntry,
} from './entries.js';
import { INITIALS_MARK } from './initials.js';
import type { IntList } from './int-list.js';
import { buildPostings, type Postings } from './postings.js';
import { findSoundPairs } from './sound-pairs.js';
import type { Column } from './table.js';
import { Vocabulary } from './vocabulary.js';

/**
 * One field of one segment: a packed trie of its terms, where each term occurs, and each item's
 * own list of terms. A term is a key written one way, so `cafe`, `Cafe` and `café` are neighbours.
 */
export interface FieldTree {
  readonly field: FieldSchema;
  /** By item. */
  readonly texts: Column<Texts>;
  readonly trie: PackedTrie;
  /** The terms below this id are initials. */
  readonly firstWord: number;
  /** By term; empty where the spelling is the key. */
  readonly spellings: readonly string[];
  /** By term: AFTER_START and BEFORE_END. An atom inside a word is another term than it is alone. */
  readonly places: Uint8Array;
  /** By term: the `letterBit` of the first character of each atom that ever follows it. */
  readonly followers: Int32Array;
  readonly infixes: InfixFinder;
  /** Stems and further forms. */
  readonly forms: Aliases;
  /** The readings of characters, and the same by term. A field without pinyin has neither. */
  readonly sounds: Aliases;
  readonly readings: readonly (readonly string[])[];
  /** By rank. */
  readonly soundPairs: Int32Array;
  /** Each item's entries end to end, and by item where they start. */
  readonly entries: Int32Array;
  readonly entryStarts: Int32Array;
  /** The items in tie-break order: by boost, then length, then insertion. Postings hold ranks. */
  readonly ranked: Int32Array;
  /** By rank: the length of the item's shortest value, at most MAX_RANKED_LENGTH. */
  readonly rankedLengths: Uint16Array;
  readonly postings: Postings;
}

/** What it takes to find the terms that are like a word. */
export type TermIndex = Pick<FieldTree, 'trie' | 'infixes' | 'firstWord'>;

export const MAX_RANKED_LENGTH = 0xffff;
const MAX_TERMS = 2 ** (32 - TAG_BITS);
const TERM_COUNT: Rule = [(count) => (count as number) <= MAX_TERMS, `at most ${MAX_TERMS}`];
const PROGRESS_STEP = 4096;

/** `boostLevels` gives each item the number of items with a higher boost. */
export function buildFieldTree(
  field: FieldSchema,
  texts: Column<Texts>,
  boostLevels: Int32Array | undefined,
): FieldTree {
  const vocabulary = new Vocabulary(field);
  const { entryStarts, lengths } = readAll(field, vocabulary, texts);
  check('The number of distinct terms in a field', vocabulary.keys.length, TERM_COUNT);
  const { trie, order } = packTrie(vocabulary.keys);
  const sortedIds = invert(order);
  const entries = renumber(vocabulary.entries, sortedIds);
  const sounds = packAliases(vocabulary.sounds, sortedIds);
  const readings = aliasesByTerm(sounds, field.pinyin ? order.length : 0);
  const firstWord = firstWordOf(trie);
  const ranked = identity(texts.length);
  sortPairs(lengths.slice(), ranked);
  if (boostLevels) sortPairs(gather(boostLevels, ranked, new Int32Array(ranked.length)), ranked);
  return {
    field,
    texts,
    trie,
    firstWord,
    spellings: gather(vocabulary.spellings, order, new Array<string>(order.length)),
    places: gather(vocabulary.places, order, new Uint8Array(order.length)),
    followers: findFollowers(trie, entries, entryStarts),
    infixes: buildInfixFinder(trie, firstWord),
    forms: packAliases(vocabulary.forms, sortedIds),
    sounds,
    readings,
    soundPairs: findSoundPairs({ field, trie, readings, entries, entryStarts, ranked }),
    entries,
    entryStarts,
    ranked,
    rankedLengths: gather(lengths, ranked, new Uint16Array(ranked.length)),
    postings: buildPostings(order.length, entries, entryStarts, ranked),
  };
}

export const firstWordOf = (trie: PackedTrie): number => findKeys(trie, [INITIALS_MARK]).end;

/** What it costs to read an item. */
export const entriesPerItem = ({ entries, ranked }: FieldTree): number =>
  entries.length / ranked.length;

/** An item's text in this field; of an array, the element at `index`. */
export function valueAt(tree: FieldTree, item: number, index: number): string {
  const texts = tree.texts.at(item) as Texts;
  return typeof texts === 'string' ? texts : (texts[index] ?? '');
}

function findFollowers(trie: PackedTrie, entries: Int32Array, entryStarts: Int32Array): Int32Array {
  const followers = new Int32Array(trie.letters.length);
  for (let item = 0; item + 1 < entryStarts.length; item++) {
    let previous = -1;
    for (let at = entryStarts[item]; at < entryStarts[item + 1]; at++) {
      const tag = tagOfEntry(entries[at]);
      if (tag >= INITIALS) previous = -1;
      if (tag !== ATOM) continue;
      const term = termOfEntry(entries[at]);
      if (previous >= 0) followers[previous] |= letterBit(trie.codes[trie.keyStarts[term]]);
      previous = term;
    }
  }
  return followers;
}

function readAll(
  field: FieldSchema,
  vocabulary: Vocabulary,
  texts: Column<Texts>,
): { entryStarts: Int32Array; lengths: Int32Array } {
  const entryStarts = new Int32Array(texts.length + 1);
  const lengths = new Int32Array(texts.length);
  for (let item = 0; item < texts.length; item++) {
    if (item % PROGRESS_STEP === PROGRESS_STEP - 1) field.onProgress?.(item / texts.length);
    const text = texts.at(item) as Texts;
    vocabulary.read(text);
    entryStarts[item + 1] = vocabulary.entries.length;
    lengths[item] =
      typeof text === 'string'
        ? Math.min(text.length, MAX_RANKED_LENGTH)
        : text.reduce((least, { length }) => Math.min(least, length), MAX_RANKED_LENGTH);
  }
  return { entryStarts, lengths };
}

function renumber({ array, length }: IntList, newIds: Int32Array): Int32Array {
  const entries = array.slice(0, length);
  for (let at = 0; at < length; at++) {
    const tag = tagOfEntry(entries[at]);
    if (tag !== NEXT_VALUE) entries[at] = toEntry(newIds[termOfEntry(entries[at])], tag);
  }
  return entries;
}
