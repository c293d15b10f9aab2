import { join } from 'node:path';
import { readRows } from '../eval/forms.js';

/** A text, its words, and for each word its universal part of speech. */
export interface Sentence {
  readonly text: string;
  readonly words: readonly string[];
  readonly tags: readonly string[];
}

export const readSentences = (data: string, code: string): Sentence[] =>
  readRows(join(data, 'forms', `${code}-sentences.tsv.gz`)).map(([text, words, tags]) => ({
    text,
    words: words.split(' '),
    tags: tags.split(' '),
  }));

const BLOCK_LENGTH = 10;

/** Deals sentences into `count` parts, in blocks, since neighbours may share their words. */
export const partOf = (index: number, count: number): number =>
  Math.floor(index / BLOCK_LENGTH) % count;

/** An eighth of a corpus is kept from training. */
export const isSetAside = (_: Sentence, index: number): boolean => partOf(index, 8) === 7;
