import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { EntityType } from '../../src/zh/labelling/entity-features.js';

/** A sentence as it was written, its words, and for each word the file's columns. */
export interface Sentence {
  readonly text: string;
  readonly words: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

// The columns of a CoNLL-U file, and the one of an IOB2 file.
export const UNIVERSAL_TAG = 3;
export const TREEBANK_TAG = 4;
export const RELATION = 7;
const ENTITY_LABEL = 2;

/** Reads a CoNLL-U or an IOB2 file. Both have the word in their second column. */
export function readSentences(folder: string, file: string): Sentence[] {
  const blocks = readFileSync(join(folder, 'zh', file), 'utf8')
    .trim()
    .split(/\n\s*\n/);
  return blocks.map((block) => {
    const rows = [...block.matchAll(/^\d+\t.*/gm)].map(([line]) => line.split('\t'));
    const words = rows.map(([, word]) => word);
    const written = /^# text = (.*)$/m.exec(block)?.[1] ?? '';
    const agrees = written.replace(/\s/g, '') === words.join('');
    return { text: agrees ? written : words.join(''), words, rows };
  });
}

const BLOCK_LENGTH = 25;

/** A corpus is divided in blocks of sentences, since neighbours share their words. */
export const blockOf = (index: number): number => Math.floor(index / BLOCK_LENGTH);

/** A third of a corpus is kept from training. */
export const isKeptAside = (_: Sentence, index: number): boolean => blockOf(index) % 3 === 2;

/** The rest of the colloquial and the learners' treebank. They are named "test", and are free to train on. */
export const readEverydayTraining = (folder: string): Sentence[] =>
  ['hk', 'cfl'].flatMap((name) =>
    readSentences(folder, `zh_${name}-ud-test.conllu`).filter((one, at) => !isKeptAside(one, at)),
  );

const ENTITY_TYPES: Readonly<Record<string, EntityType>> = {
  PER: 'person',
  LOC: 'place',
  ORG: 'organization',
};

/** A sentence's names, with the indexes of their first and last words. */
export function namesOf({ rows }: Sentence): { first: number; last: number; type: EntityType }[] {
  return rows.flatMap((row, first) => {
    const [position, type] = row[ENTITY_LABEL].split('-');
    if (position !== 'B') return [];
    let last = first;
    while (rows[last + 1]?.[ENTITY_LABEL] === `I-${type}`) last++;
    return [{ first, last, type: ENTITY_TYPES[type] }];
  });
}
