// How well a locale's tokens agree with the words of a treebank, in scripts without spaces.
import { ja } from '../../locales/ja/index.js';
import { th } from '../../locales/th/index.js';
import type { Locale } from '../../src/text/locale.js';
import { tokenize } from '../../src/text/tokenize.js';
import { isSetAside, readSentences, type Sentence } from '../boundaries/corpus.js';
import { f1 } from './f1.js';

const COUNTED = /(?=\p{L})[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}]/u;

const lengthOf = (text: string): number => text.replace(/\s/g, '').length;

/** The place of a word among the characters that are no space, if the word counts. */
const spanOf = (before: string, word: string): string[] =>
  COUNTED.test(word) ? [`${lengthOf(before)}+${lengthOf(word)}`] : [];

const scoreSentences = (sentences: readonly Sentence[], locale: Locale): number =>
  f1(
    sentences.map(({ text, words }) => [
      words.flatMap((word, at) => spanOf(words.slice(0, at).join(''), word)),
      tokenize(text, locale).flatMap(({ start, end }) =>
        spanOf(text.slice(0, start), text.slice(start, end)),
      ),
    ]),
  );

/** Word F1 by language, on the sentences that the models were not trained on. */
export const scoreBoundaries = (data: string): Record<string, number> =>
  Object.fromEntries(
    [ja, th].map((locale) => [
      locale.code,
      scoreSentences(readSentences(data, locale.code).filter(isSetAside), locale),
    ]),
  );
