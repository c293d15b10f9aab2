import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A sentence as it was written, and its words. */
export interface Sentence {
  readonly text: string;
  readonly words: readonly string[];
}

/** Reads a CoNLL-U or an IOB2 file. Both have the word in their second column. */
export function readSentences(folder: string, file: string): Sentence[] {
  const blocks = readFileSync(join(folder, 'zh', file), 'utf8')
    .trim()
    .split(/\n\s*\n/);
  return blocks.map((block) => {
    const words = [...block.matchAll(/^\d+\t([^\t]+)/gm)].map(([, word]) => word);
    const written = /^# text = (.*)$/m.exec(block)?.[1] ?? '';
    const agrees = written.replace(/\s/g, '') === words.join('');
    return { text: agrees ? written : words.join(''), words };
  });
}

const BLOCK_LENGTH = 25;

/** A third of a corpus is kept from training, in blocks, since neighbours share their words. */
export const isKeptAside = (_: Sentence, index: number): boolean =>
  Math.floor(index / BLOCK_LENGTH) % 3 === 2;

/** The harmonic mean of the precision and the recall of whole words. */
export function wordF1(
  sentences: readonly Sentence[],
  segment: (text: string) => string[],
): number {
  const spans = (words: readonly string[]): string[] => {
    let end = 0;
    return words
      .map((word) => word.replace(/\s/g, ''))
      .filter(Boolean)
      .map(({ length }) => {
        end += length;
        return `${end - length}-${end}`;
      });
  };
  let shared = 0;
  let total = 0;
  for (const { text, words } of sentences) {
    const [gold, found] = [new Set(spans(words)), spans(segment(text))];
    shared += found.filter((span) => gold.has(span)).length;
    total += gold.size + found.length;
  }
  return (2 * shared) / total;
}
