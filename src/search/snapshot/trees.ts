// Trees are stored as they lie in memory. They are read only by the same analysis that wrote them,
// so their layout may change without a new format version.

import type { PackedTrie } from '../../trie/packed-trie.js';
import { STRINGS } from '../../validate.js';
import { TAG_BITS } from '../analysis/entries.js';
import type { FieldSchema, Texts } from '../field.js';
import type { Aliases } from '../store/aliases.js';
import { type FieldTree, summariesOf, summarize, toFieldTree } from '../store/field-tree.js';
import { Postings } from '../store/postings.js';
import type { Column } from '../table.js';
import { type Block, type BlockReader, checkContents } from './container.js';
import { readColumn, writeColumn } from './json-column.js';
import { areBelow, areStarts, isValidTrie } from './validation.js';

type CodesType = typeof Uint16Array | typeof Uint32Array;

const writeTrie = (trie: PackedTrie): Block[] => [
  trie.codes,
  trie.labels,
  trie.keyStarts,
  trie.letters,
  trie.nodeOfKey,
  trie.depths,

  trie.parents,
  trie.firstChildren,
  trie.firstKeys,
  trie.endKeys,
];

const writeAliases = ({ trie, terms }: Aliases): Block[] => [...writeTrie(trie), terms];

export function writeTree(tree: FieldTree): Block[] {
  return [
    ...writeTrie(tree.keys),
    ...writeAliases(tree.sounds),
    ...writeAliases(tree.forms),
    tree.followers,
    tree.entries,
    tree.entryStarts,
    tree.ranked,
    ...writeColumn(1, () => tree.spellings),
    tree.places,
    tree.rankedLengths,
    tree.infixes.ids,
    tree.infixes.starts,
    tree.postings.starts,
    tree.postings.list,
    ...summariesOf(tree.field).map((summary) => summarize(tree, summary)),
  ];
}

function readTrie(read: BlockReader): PackedTrie {
  const trie = {
    codes: read<CodesType>(Uint16Array, Uint32Array),
    labels: read<CodesType>(Uint16Array, Uint32Array),
    keyStarts: read(Int32Array),
    letters: read(Int32Array),
    nodeOfKey: read(Int32Array),
    depths: read(Int32Array),

    parents: read(Int32Array),
    firstChildren: read(Int32Array),
    firstKeys: read(Int32Array),
    endKeys: read(Int32Array),
  };
  checkContents(isValidTrie(trie));
  return trie;
}

function readAliases(read: BlockReader, termCount: number): Aliases {
  const trie = readTrie(read);
  const terms = read(Int32Array);
  checkContents(terms.length === trie.letters.length && areBelow(terms, termCount));
  return { trie, terms };
}

export function readTree(read: BlockReader, field: FieldSchema, texts: Column<Texts>): FieldTree {
  const keys = readTrie(read);
  const termCount = keys.letters.length;
  const tree = toFieldTree({
    field,
    texts,
    keys,
    sounds: readAliases(read, termCount),
    forms: readAliases(read, termCount),
    followers: read(Int32Array),
    entries: read(Int32Array),
    entryStarts: read(Int32Array),
    ranked: read(Int32Array),
    spellings: readColumn(read, STRINGS[0]).at(0) as string[],
    places: read(Uint8Array),
    rankedLengths: read(Uint16Array),
    infixes: { ids: read(Int32Array), starts: read(Int32Array) },
    postings: new Postings(read(Int32Array), read(Int32Array), texts.length),
  });
  for (const summary of summariesOf(field)) tree.summaries.set(summary, read(Int32Array));
  const { entries, ranked, infixes, postings } = tree;
  checkContents(
    tree.spellings.length === termCount &&
      areStarts(tree.entryStarts, texts.length, entries.length) &&
      // The entry between two values has the term 0, even where there is no term.
      areBelow(entries, termCount || 1, TAG_BITS) &&
      areBelow(ranked, texts.length) &&
      areStarts(infixes.starts, infixes.starts.length - 1, infixes.ids.length) &&
      areBelow(infixes.ids, termCount) &&
      areStarts(postings.starts, termCount, postings.list.length) &&
      areBelow(postings.list, ranked.length, 1, postings.rankBits),
  );
  return tree;
}
