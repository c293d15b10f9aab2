// Stores only the analysed text of a tree, and the rest is rebuilt on loading. Only the analysis
// that wrote this data reads it, so its layout may change without a new format version.

import type { Codes, Keys } from '../../trie/keys.js';
import { STRINGS } from '../../validate.js';
import type { Texts } from '../field.js';
import type { FieldTree, Reading } from '../store/field-tree.js';
import type { Column } from '../table.js';
import { type Block, type BlockReader, corrupt } from './container.js';
import { readColumn, writeColumn } from './json-column.js';

const writeKeys = ({ codes, keyStarts }: Keys): Block[] => [codes, keyStarts];

function readKeys(read: BlockReader): string[] {
  const codes = read<Codes>();
  const starts = read<Int32Array>();
  return Array.from(starts.subarray(1), (end, id) => {
    let key = '';
    for (const code of codes.subarray(starts[id], end)) key += String.fromCodePoint(code);
    return key;
  });
}

export const writeTree = (tree: FieldTree): Block[] => [
  ...writeKeys(tree.keys),
  ...writeColumn([tree.spellings]),
  ...[tree.forms, tree.sounds].flatMap(({ trie, terms }) => [...writeKeys(trie), terms]),
  tree.places,
  tree.entries,
  tree.entryStarts,
  tree.lengths,
];

export function readTree(read: BlockReader, texts: Column<Texts>): Reading {
  const reading = {
    keys: readKeys(read),
    spellings: readColumn<string[]>(read, STRINGS[0]).at(0) as string[],
    forms: { keys: readKeys(read), terms: read<Int32Array>() },
    readings: { keys: readKeys(read), terms: read<Int32Array>() },
    places: read<Uint8Array>(),
    entries: read<Int32Array>(),
    entryStarts: read<Int32Array>(),
    lengths: read<Uint16Array>(),
  };
  const { keys, spellings, entries, entryStarts, lengths } = reading;
  // A checksum detects accidental damage, but not deliberately crafted bytes.
  const isSound =
    spellings.length === keys.length &&
    lengths.length === texts.length &&
    entryStarts.every((start) => start >= 0 && start <= entries.length);
  if (!isSound) throw corrupt();
  return reading;
}
